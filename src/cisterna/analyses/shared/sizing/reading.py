"""Reading `design.sizing`."""

import math
from collections.abc import Container
from itertools import product
from typing import Any

from cisterna.analyses.shared.common import read_level
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.choices import Choices, SizingJob
from cisterna.analyses.shared.sizing.kind import PARTS, Bill, Shapeable, Sizable, Size
from cisterna.analyses.shared.sizing.shapes import Containing, Steps, own_dimension
from cisterna.errors import InvalidInputError, JobError, UnsolvableError, given_message
from cisterna.limits import Limits
from cisterna.phrases import Identifier, Phrase, either, listed, translatable

MOST_THICKNESSES = 400
THICKNESS_LIMITS = (0.05, 5.0)
USUAL_STEP = 0.05
_MOST_SIZES = 10_000
_PRICES = (
    "concrete_price_per_m3",
    "formwork_price_per_m2",
    "steel_price_per_kg",
    "tendon_price_per_m",
)
_PLANS_READ = 40
"""How many shapes may be refused before the job is. Validation must stay quick."""


def read_sizing(reader: Reader, limits: Limits, kind: Sizable) -> SizingJob:
    sizing = reader.child("design").child("sizing")
    thicknesses = _read_thicknesses(reader, sizing, kind)
    prices = Bill(*(sizing.number(name, 0, 1e9) for name in _PRICES))
    shape = sizing.optional_child("shape")
    if not (thicknesses or shape) or not any(prices):
        sizing.reject("", "give at least one price, and `shape` or one range of thickness")
    _refuse_many(sizing, count := math.prod(map(len, thicknesses.values())), MOST_THICKNESSES)
    runners_up = sizing.number("runners_up", 0, 10, default=3 if shape else 0)
    plans: list[Size] = [{}]
    holding, most_designs = None, float(count)
    if shape:
        _check_own_thicknesses(reader, kind, thicknesses)
        holding = _read_holding(reader, shape, kind.shapeable)
        most_designs = shape.number("most_designs", 10, 2000, default=200)
        plans = _read_plans(reader, shape, kind.shapeable, count)
    reader.finish()
    choices = Choices(kind, reader.message, reader.path, limits, thicknesses, plans, holding)
    fallback, thickest = _read_thickest(reader, choices)
    return SizingJob(choices, fallback, thickest, prices, int(runners_up), int(most_designs))


def _read_thicknesses(reader: Reader, sizing: Reader, kind: Sizable) -> dict[str, list[float]]:
    found = {}
    for part in PARTS:
        if own := sizing.optional_child(part):
            owner, _, _ = kind.paths[part].rpartition(".")
            if owner and not reader.has(owner):
                own.reject("", Phrase("the structure has no {part} to size", part=Identifier(part)))
            found[part] = _read_steps(own, *THICKNESS_LIMITS, USUAL_STEP).values()
    return found


def _check_own_thicknesses(reader: Reader, kind: Sizable, ranged: Container[str]) -> None:
    """The room inside is worked out from them before any shape is read."""
    for part, path in kind.paths.items():
        owner, _, field = path.rpartition(".")
        own = reader.optional_child(owner) if owner else reader
        if own and part not in ranged and getattr(own.message, field):
            own.number(field, 0.03, 5)


def _read_steps(reader: Reader, least: float, most: float, usual_step: float) -> Steps:
    low, high = reader.number("min_m", least, most), reader.number("max_m", least, most)
    step = reader.number("step_m", 0.005, most, default=usual_step)
    if high < low:
        reader.reject("max_m", "is below min_m")
    reader.finish()
    return Steps(low, high, step)


def _refuse_many(reader: Reader, count: int, most: int) -> None:
    if count > most:
        reader.reject(
            "",
            Phrase(
                "has {count} combinations; the limit is {most}, so widen the steps",
                count=count,
                most=most,
            ),
        )


def _read_holding(reader: Reader, shape: Reader, kind: Shapeable) -> Containing:
    kind.check(reader)
    if soil := reader.optional_child("soil"):
        read_level(soil, "height_m", own_dimension(reader, "height_m", "the ground"))
    heights = _read_steps(shape.child("height"), 0.2, 200, usual_step=0.05)
    freeboard = shape.number("freeboard_m", 0, 10, default=0.3)
    return Containing(shape.number("volume_m3", 0.01, 1e6), freeboard, heights)


def _read_plans(reader: Reader, shape: Reader, kind: Shapeable, for_each: int) -> list[Size]:
    ranges = {}
    for name in ("length", "width", "radius"):
        if own := shape.optional_child(name):
            if name not in kind.plan:
                own.reject(
                    "",
                    Phrase(
                        "the structure has no {name}; give {plan}",
                        name=Identifier(name),
                        plan=either(map(Identifier, kind.plan)),
                    ),
                )
            ranges[name] = _read_steps(own, 0.2, 200, usual_step=0.5)
    for name in kind.plan:
        if name in ranges:
            continue
        if getattr(reader.message, f"{name}_m"):
            reader.number(f"{name}_m", 0.2, 200)
        else:
            shape.reject(
                name,
                Phrase(
                    "is missing; give this range, or {name}",
                    name=Identifier(reader.path_to(name) + "_m", name),
                ),
            )
    _refuse_many(shape, for_each * math.prod(one.number for one in ranges.values()), _MOST_SIZES)
    reader.finish()
    plans = list(product(*(steps.values() for steps in ranges.values())))
    if len(ranges) > 1 and kind.turns_alike(reader.message):
        every = set(plans)
        plans = [plan for plan in plans if plan >= plan[::-1] or plan[::-1] not in every]
    return [dict(zip(ranges, plan, strict=True)) for plan in plans]


def _read_thickest(reader: Reader, choices: Choices) -> tuple[Size, Any]:
    """A job may leave out what it sizes. Whatever room the thickest size leaves, the others do."""
    fitted = [size for plan in choices.plans if (size := choices.thickest(plan)) is not None]
    if not fitted:
        raise InvalidInputError.of(
            f"{reader.path}.design.sizing.shape.volume_m3",
            "does not fit in the largest shape, with its freeboard; widen the ranges",
        )
    refusals = []
    for size in _spread(fitted):
        message = choices.message(size)
        assert message is not None
        try:
            job = choices.kind.read(own := Reader(message, reader.path), choices.limits)
            own.finish()
        except JobError as error:
            refusals.append((size, error))
        else:
            reader.defaults.update(own.defaults)
            reader.sizes.update(own.sizes)
            return size, job
    size, refusal = refusals[0]
    if choices.holding and isinstance(refusal, UnsolvableError):
        named = listed(
            Phrase("{name} {value:g}", name=Identifier(name), value=value)
            for name, value in choices.dimensions(size).items()
        )
        raise UnsolvableError(
            refusal.reason,
            Phrase(
                "no shape that was read can be solved ({tried} of {count}); with {size}, {refusal}",
                tried=len(refusals),
                count=len(fitted),
                size=named,
                refusal=translatable(given_message(refusal)),
            ),
        )
    raise refusal


def _spread(sizes: list[Size]) -> list[Size]:
    """From the middle outwards. The two ends are the likeliest to be refused, but may be the only
    shapes that stay down or have room for an opening, so they are always among them."""
    last = len(sizes) - 1
    places = sorted({round(last * step / (_PLANS_READ - 1)) for step in range(_PLANS_READ)})
    return [sizes[place] for place in sorted(places, key=lambda at: abs(at - len(sizes) // 2))]
