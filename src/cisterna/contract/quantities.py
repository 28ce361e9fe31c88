"""Names, units and numbers as an engineer writes them."""

import math
import re
from collections.abc import Sequence
from typing import Any

_UNITS = {
    "celsius": "C",
    "cm": "cm",
    "cm2": "cm2",
    "cm2_m": "cm2/m",
    "cm2_m2": "cm2/m2",
    "deg": "deg",
    "kg": "kg",
    "kn": "kN",
    "kn_m": "kN/m",
    "kn_m3": "kN/m3",
    "knm": "kNm",
    "knm_m": "kNm/m",
    "kpa": "kPa",
    "m": "m",
    "m2": "m2",
    "m3": "m3",
    "m_s": "m/s",
    "mm": "mm",
    "mpa": "MPa",
    "percent": "%",
    "rad": "rad",
    "seconds": "s",
}
_FIGURES = 4
_MOST_DECIMALS = 6
_ROUND_OFF = 1e-9
_LONGEST_LIST = 8


def name_and_unit(field_name: str) -> tuple[str, str]:
    """`base_shear_kn_m` is `base shear` in `kN/m`."""
    words = field_name.split("_")
    for split in range(1, len(words)):
        if unit := _UNITS.get("_".join(words[split:])):
            return " ".join(words[:split]), unit
    return " ".join(words), ""


def short_enum_name(enum: Any, name: str) -> str:
    """`WALL_BASE_FIXED` of the enum `WallBase` is `fixed`."""
    prefix = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", enum.name).upper()
    return name.removeprefix(f"{prefix}_").lower()


def numbers(values: Sequence[float]) -> list[str]:
    """With the same decimals, enough for four figures of the largest, which hides round-off."""
    largest = max(map(abs, values), default=0.0)
    if largest < _ROUND_OFF:
        return ["0"] * len(values)
    decimals = max(0, _FIGURES - 1 - math.floor(math.log10(largest)))
    if decimals > _MOST_DECIMALS:
        return [f"{value:z.2e}" for value in values]
    return [f"{value:z.{decimals}f}" for value in values]


def words(field: Any, values: Sequence[Any]) -> list[str]:
    """Values of one field that is not a message."""
    if enum := field.enum_type:
        names = {value.number: short_enum_name(enum, value.name) for value in enum.values}
        return [names.get(value, str(value)) for value in values]
    if field.type == field.TYPE_BOOL:
        return ["yes" if value else "no" for value in values]
    if field.type == field.TYPE_DOUBLE:
        return numbers(values)
    return [str(value) for value in values]


def phrase(field: Any, value: Any) -> str:
    """One value, a short list in full, or the length and range of a long list of numbers."""
    if not field.is_repeated:
        return words(field, [value])[0]
    if len(value) <= _LONGEST_LIST or field.enum_type or field.type == field.TYPE_STRING:
        return ", ".join(words(field, value))
    low, high = words(field, [min(value), max(value)])
    return f"{len(value)} values, {low} to {high}"


def word(message: Any, name: str) -> str:
    return words(message.DESCRIPTOR.fields_by_name[name], [getattr(message, name)])[0]
