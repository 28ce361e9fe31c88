"""The report's quantities and bending schedule."""

from collections.abc import Iterator

from cisterna.contract.quantities import word
from cisterna.report.blocks import Block, Record, listing, table
from cisterna.report.grouping import grouped
from cisterna.report.words import Numeral, Words
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.detailing_pb2 import BarMark

_CM = 100
_MOST_PARTS = 2
_SHAPES = {"l": "L", "u": "U", "z": "Z"}


def design_quantities(say: Words, design: DesignResult) -> Iterator[Block]:
    if not design.zones and not design.members:
        return
    need = design.required_steel_kg
    totals = {
        "concrete_m3": say.fixed(design.concrete_m3, 2),
        "formwork_m2": say.fixed(design.formwork_m2, 1),
        "tendons_m": say.fixed(design.tendons_m, 1) if design.tendons_m else None,
        "steel_as_detailed_kg": say.fixed(design.steel_kg, 1),
        "steel_in_theory_kg": say.fixed(need, 1) if need else None,
        "steel_over_the_theory_percent": (
            say.fixed(design.steel_over_required_percent, 1) if need else None
        ),
        "steel_for_each_m³_of_concrete_kg": say.fixed(design.steel_kg / design.concrete_m3, 1),
    }
    yield listing(say, "", totals)
    rows = [
        (say.number(one.diameter_mm), one.count, one.total_length_m, one.mass_kg)
        for one in design.steel_by_diameter
    ]
    if rows:
        _, counts, lengths, masses = zip(*rows, strict=True)
        rows.append((Numeral(say("total")), sum(counts), sum(lengths), sum(masses)))
    records = (
        {
            "φ_mm": diameter,
            "count": count,
            "total_length_m": say.fixed(length, 1),
            "mass_kg": say.fixed(mass, 1),
        }
        for diameter, count, length, mass in rows
    )
    yield table(say, say("Steel by diameter"), records)


def shape_name(say: Words, mark: BarMark) -> str:
    return say(_SHAPES.get(shape := word(mark, "shape"), shape), "bar")


def _varying(say: Words, first: float, last: float | None) -> Numeral:
    """In cm."""
    ends = dict.fromkeys(say.number(round(_CM * abs(end), 1), 5) for end in (first, last or first))
    return Numeral("…".join(ends))


def _leg(say: Words, leg: BarMark.Leg) -> str:
    length = _varying(say, leg.length_m, leg.last_length_m)
    return (
        f"{length} (R {_varying(say, leg.radius_m, leg.last_radius_m)})" if leg.radius_m else length
    )


def bending_schedule(say: Words, design: DesignResult) -> Iterator[Block]:
    places = grouped(design.schedule, lambda item: item.mark)
    sets = grouped(design.placing.sets, lambda one: one.mark)

    def row(mark: BarMark) -> Record:
        parts = [*dict.fromkeys(say.name(item.panel) for item in places.get(mark.mark, ()))]
        more = f" (+{len(parts) - _MOST_PARTS})" * (len(parts) > _MOST_PARTS)
        uses = dict.fromkeys(say(one.role, "bar") for one in sets.get(mark.mark, ()))
        return {
            "mark": mark.mark,
            "in": ", ".join(parts[:_MOST_PARTS]) + more,
            "use": ", ".join(uses),
            "φ_mm": say.number(mark.diameter_mm),
            "shape": shape_name(say, mark),
            "dimensions_cm": " + ".join(_leg(say, leg) for leg in mark.legs),
            "count": mark.count,
            "cut_length_cm": _varying(say, mark.cut_length_m, mark.last_cut_length_m),
            "total_length_m": say.fixed(mark.total_length_m, 1),
            "mass_kg": say.fixed(mark.mass_kg, 1),
        }

    note = say(
        "Dimensions are over the outside of the bar, and the cut length is along its centre. "
        "A range is of bars that vary evenly; R is the radius of a curved leg."
    )
    yield table(say, "", map(row, design.bending_schedule), note)
