"""Loads at points and along lines, and temperatures."""

import math

import numpy as np

from cisterna.files.bim.draft.draft import axes_of
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.loads import USUAL_EXPANSION, Loader
from cisterna.files.bim.saf import units
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.extras import EXTRAS, OF_COVER, ROLE, restore
from cisterna.files.bim.saf.routes import (
    bar_of,
    covered_by,
    distance_along,
    from_start,
    point_along,
)
from cisterna.files.bim.saf.source import Face, Leg, SafModel
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_DIRECTIONS = ("x", "y", "z", "mx", "my", "mz")
_MOST_REPEATS = 1000
_EXPANSIONS = (1e-6, 1e-4)


def load_of(record: Record, measure: units.Measure, suffix: str = "") -> Floats:
    """Two rows, the force and the moment, in the row's own axes."""
    load, direction = np.zeros(6), record.word("Direction")
    is_moment = "Moment" in record.title
    if direction == "vector" and len(parts := record.numbers(f"Vector{suffix}", measure)) == 3:
        load[3 * is_moment : 3 * is_moment + 3] = parts
    elif direction in _DIRECTIONS:
        value = record.number(f"Value{suffix}", measure)
        load[_DIRECTIONS.index(direction) % 3 + 3 * is_moment] = value
    else:
        raise RowError(Notice("saf.direction"))
    return load.reshape(2, 3)


def end_loads(record: Record, measure: units.Measure) -> Floats:
    varies = record.choice("Distribution", "uniform", "trapez", "trapezoidal") != "uniform"
    return np.array([load_of(record, measure, end) for end in (" 1", " 2" if varies else " 1")])


def in_job_axes(model: SafModel, record: Record, load: Floats, leg: Leg) -> Floats:
    """For each metre of the leg's true length."""
    if record.choice("Coordinate system", "global", "local") == "local":
        return np.asarray(load @ leg.axes)
    if record.choice("Location", "length", "projection") == "projection":
        load = load * np.sqrt(np.clip(1 - (model.world @ leg.axes[0]) ** 2, 0, 1))
    return np.asarray(load @ model.world)


def face_of(model: SafModel, record: Record) -> Face:
    column = "2D Member Region" if record.text("2D Member Region") else "2D Member"
    face = record.one_of(column, model.surfaces if column == "2D Member" else model.regions)
    if not face.panels:
        raise RowError(Notice("saf.needs", item=face.record.name))
    return face


class LineLoadReader:
    def __init__(self, model: SafModel, loader: Loader) -> None:
        self._model, self._loader = model, loader
        self._has_covers = any(one.covered for p in model.panels.values() for one in p.openings)

    def read(self) -> None:
        for title, step in {
            "StructuralPointAction": self._at_point,
            "StructuralPointMoment": self._at_point,
            "StructuralCurveAction": self._along_line,
            "StructuralCurveMoment": self._along_line,
            "StructuralSurfaceActionThermal": self._surface_temperature,
            "StructuralCurveActionThermal": self._member_temperature,
        }.items():
            self._model.each(title, ModelPart.LOAD, step)

    def _case(self, record: Record) -> Shell.LoadCase:
        return record.one_of("Load case", self._model.cases)

    def _at_point(self, record: Record, entry: Entry) -> None:
        model, case = self._model, self._case(record)
        load = load_of(record, units.MOMENT if "Moment" in record.title else units.FORCE)
        if record.word("Force action") == "onbeam" or not record.text("Reference node"):
            legs = bar_of(model, record, "Reference member")
            count = max(int(record.number("Repeat", default=1)), 1)
            if count > _MOST_REPEATS:
                raise RowError(Notice("saf.bad_value", column="Repeat", text=f"{count:g}"))
            first = distance_along(record, legs, "Position x", None)
            step = distance_along(record, legs, "Delta x", None) if count > 1 else 0
            distances = [from_start(record, legs, first + n * step) for n in range(count)]
            places = [point_along(legs, distance) for distance in distances]
        else:
            node = record.one_of("Reference node", model.nodes)
            places = [(node, Leg(node, model.world))]  # A node has no axes of its own.
        before = len(case.loads)
        for position, leg in places:
            own = in_job_axes(model, record, load, leg).ravel()
            self._loader.at_point(entry, case, position, own)
        for made in case.loads[before:]:
            restore(made.point_load, record.text(EXTRAS))

    def _along_line(self, record: Record, entry: Entry) -> None:
        model, case = self._model, self._case(record)
        if record.word(ROLE) == OF_COVER and self._has_covers:
            entry.in_job = True  # The cover brings it to the rim again.
            return
        given = end_loads(
            record, units.LINE_MOMENT if "Moment" in record.title else units.LINE_FORCE
        )
        arm = np.array([0, *(record.number(f"Eccentricity e{a}", units.SIZE, 0) for a in "yz")])
        for leg, shares in covered_by(model, record, entry):
            loads = in_job_axes(
                model, record, given[0] + np.multiply.outer(shares, given[1] - given[0]), leg
            )
            loads[:, 1] += np.cross(arm @ leg.axes, loads[:, 0])
            if leg.member:
                start = math.dist(model.draft.member_ends[leg.member][0], leg.ends[0])
                span = start, start + leg.length
                self._loader.on_member(entry, case, leg.member, span, loads.reshape(2, 6))
            else:
                self._loader.along_line(entry, case, leg.ends, loads.reshape(2, 6))

    def _heat(self, record: Record, entry: Entry, part: str, mean: float, across: float) -> None:
        expansion = self._model.expansions[part]
        if expansion is None or not _EXPANSIONS[0] <= expansion <= _EXPANSIONS[1]:
            entry.note(Notice("ASSUMED.expansion", expansion=(expansion := USUAL_EXPANSION)))
        self._loader.temperature(entry, self._case(record), part, mean, across, expansion)

    def _surface_temperature(self, record: Record, entry: Entry) -> None:
        face = face_of(self._model, record)
        if record.choice("Variation", "constant", "linear") == "linear":
            top, bottom = _warming(record, "TempT", "T1"), _warming(record, "TempB", "T2")
        else:
            top = bottom = _warming(record, "TempT", "deltaT", "T1")
        for panel, axes in face.panels.items():
            sign = np.sign(axes[2] @ self._model.draft.outlines[panel].axes[2])
            self._heat(record, entry, panel, (top + bottom) / 2, float(sign) * (top - bottom))

    def _member_temperature(self, record: Record, entry: Entry) -> None:
        model = self._model
        if record.choice("Variation", "constant", "linear") == "linear":
            left, right, top, bottom = (_warming(record, f"Temp{side}") for side in "LRTB")
        else:
            left = right = top = bottom = _warming(record, "deltaT")
        gradient = np.array([0, left - right, top - bottom])
        if lateral := gradient[3 - model.depth_axis]:
            entry.note(Notice("ASSUMED.no_lateral_heat", difference=float(abs(lateral))))
        for leg, _ in covered_by(model, record, entry):
            if leg.member:
                share = round(leg.length / math.dist(*model.draft.member_ends[leg.member]), 6)
                if share < 0.999:
                    entry.note(Notice("ASSUMED.spread_heat", percent=round(100 * share)))
                across = float(gradient @ leg.axes @ axes_of(model.members[leg.member])[2])
                mean = (left + right + top + bottom) / 4
                self._heat(record, entry, leg.member, share * mean, share * across)


def _warming(record: Record, *columns: str) -> float:
    """From the first of a column's names that is filled."""
    return record.number(next(filter(record.text, columns), columns[0]), units.WARMING)
