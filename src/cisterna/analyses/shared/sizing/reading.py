"""Reading `design.sizing`."""

import math
from itertools import product
from typing import Any

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.choices import Choices, SizingJob
from cisterna.analyses.shared.sizing.kind import PARTS, Bill, Shapeable, Sizable, Size
from cisterna.analyses.shared.sizing.shapes import Containing, Steps, needs_own
from cisterna.errors import InvalidInputError, JobError
from cisterna.limits import Limits

_MOST_THICKNESSES = 400
_MOST_SIZES = 10_000
_PRICES = (
    "concrete_price_per_m3",
    "formwork_price_per_m2",
    "steel_price_per_kg",
    "tendon_price_per_m",
)
_PLANS_READ = 8
"""How many shapes may be refused before the job is. Validation must stay quick."""


def read_sizing(reader: Reader, limits: Limits, kind: Sizable) -> SizingJob:
    sizing = reader.child("design").child("sizing")
    thicknesses = _read_thicknesses(reader, sizing, kind)
    prices = Bill(*(sizing.number(name, 0, 1e9) for name in _PRICES))
    shape = sizing.optional_child("shape")
    if not (thicknesses or shape) or not any(prices):
        sizing.reject("", "give at least one price, and `shape` or one range of thickness")
    _refuse_many(sizing, count := math.prod(map(len, thicknesses.values())), _MOST_THICKNESSES)
    runners_up = sizing.number("runners_up", 0, 10, default=3 if shape else 0)
    plans: list[Size] = [{}]
    holding, most_designs = None, float(count)
    if shape:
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
                own.reject("", f"the structure has no {part} to size")
            found[part] = _read_steps(own, 0.05, 5, usual_step=0.05).values()
    return found


def _read_steps(reader: Reader, least: float, most: float, usual_step: float) -> Steps:
    low, high = reader.number("min_m", least, most), reader.number("max_m", least, most)
    step = reader.number("step_m", 0.005, most, default=usual_step)
    if high < low:
        reader.reject("max_m", "is below min_m")
    reader.finish()
    return Steps(low, high, step)


def _refuse_many(reader: Reader, count: int, most: int) -> None:
    if count > most:
        reader.reject("", f"has {count} combinations; the limit is {most}, so widen the steps")


def _read_holding(reader: Reader, shape: Reader, kind: Shapeable) -> Containing:
    kind.check(reader)
    if reader.has("soil"):
        needs_own(reader, "height_m", "the ground")
    heights = _read_steps(shape.child("height"), 0.2, 200, usual_step=0.05)
    freeboard = shape.number("freeboard_m", 0, 10, default=0.3)
    return Containing(shape.number("volume_m3", 0.01, 1e6), freeboard, heights)


def _read_plans(reader: Reader, shape: Reader, kind: Shapeable, for_each: int) -> list[Size]:
    ranges = {}
    for name in ("length", "width", "radius"):
        if own := shape.optional_child(name):
            if name not in kind.plan:
                own.reject("", f"the structure has no {name}; give {' or '.join(kind.plan)}")
            ranges[name] = _read_steps(own, 0.2, 200, usual_step=0.5)
    for name in kind.plan:
        if name not in ranges and not getattr(reader.message, f"{name}_m"):
            shape.reject(name, f"is missing; give this range, or {reader.path_to(name)}_m")
    _refuse_many(shape, for_each * math.prod(one.number for one in ranges.values()), _MOST_SIZES)
    reader.finish()
    plans = list(product(*(steps.values() for steps in ranges.values())))
    if len(ranges) > 1 and kind.turns_alike(reader.message):
        every = set(plans)
        plans = [plan for plan in plans if plan >= plan[::-1] or plan[::-1] not in every]
    return [dict(zip(ranges, plan, strict=True)) for plan in plans]


def _read_thickest(reader: Reader, choices: Choices) -> tuple[Size, Any]:
    """A job may leave out what it sizes. Whatever room the thickest size leaves, the others do."""
    sizes = map(choices.thickest, choices.plans)
    fitted = [(size, message) for size in sizes if (message := choices.message(size))]
    if not fitted:
        raise InvalidInputError.of(
            f"{reader.path}.design.sizing.shape.volume_m3",
            "does not fit in the largest shape with the thickest walls; widen the ranges",
        )
    # From the middle outwards, since the extremes are the likeliest to be refused.
    spread = fitted[:: math.ceil(len(fitted) / _PLANS_READ)]
    order = sorted(range(len(spread)), key=lambda index: abs(index - len(spread) // 2))
    refusals = []
    for size, message in (spread[index] for index in order):
        try:
            job = choices.kind.read(own := Reader(message, reader.path), choices.limits)
            own.finish()
        except JobError as error:
            refusals.append(error)
        else:
            reader.defaults.update(own.defaults)
            reader.sizes.update(own.sizes)
            return size, job
    raise refusals[0]
