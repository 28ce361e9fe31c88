"""Writing the bars of a design as schedules."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from cisterna.codes.check import CM
from cisterna.codes.standard import MM
from cisterna.design.bars.marks import Mark
from cisterna.design.bars.sets import BarSet
from cisterna.v1.design_pb2 import DesignResult
from cisterna.v1.detailing_pb2 import BarMark, SteelTotal


def mark_message(mark: Mark) -> BarMark:
    diameter, mandrel, first, last, sizes = mark.type
    return BarMark(
        mark=mark.name,
        diameter_mm=round(MM * diameter, 6),
        shape=BarMark.Shape.Value(f"SHAPE_{first.code.name}"),
        legs=[
            BarMark.Leg(
                length_m=leg.length,
                last_length_m=None if other.length == leg.length else other.length,
                radius_m=leg.radius or None,
                last_radius_m=None if other.radius == leg.radius else other.radius,
                turn_deg=leg.turn,
            )
            for leg, other in zip(first.legs, last.legs, strict=True)
        ],
        count=mark.count,
        cut_length_m=first.cut_length,
        last_cut_length_m=last.cut_length if sizes > 1 else None,
        sizes=sizes if sizes > 1 else None,
        total_length_m=round(mark.count * mark.type.mean_length, 4),
        mass_kg=mark.mass,
        mandrel_mm=round(MM * mandrel, 6),
    )


def totals(marks: Sequence[BarMark]) -> Iterator[SteelTotal]:
    for diameter in sorted({mark.diameter_mm for mark in marks}):
        own = [mark for mark in marks if mark.diameter_mm == diameter]
        yield SteelTotal(
            diameter_mm=diameter,
            count=sum(mark.count for mark in own),
            total_length_m=round(sum(mark.total_length_m for mark in own), 4),
            mass_kg=sum(mark.mass_kg for mark in own),
        )


def by_place(marks: Sequence[Mark]) -> list[DesignResult.ScheduleItem]:
    """Part by part, in the order in which each first has a bar."""
    parts: dict[str, list[DesignResult.ScheduleItem]] = defaultdict(list)
    for mark in marks:
        places: dict[tuple[str, str, int | None, float], list[BarSet]] = defaultdict(list)
        for one in mark.sets:
            places[one.part, one.where, one.span, one.spacing].append(one)
        for (part, place, span, spacing), own in places.items():
            count = sum(one.count for one in own)
            parts[part].append(
                DesignResult.ScheduleItem(
                    mark=mark.name,
                    panel=part,
                    place=place,
                    diameter_mm=round(MM * mark.type.diameter, 6),
                    spacing_cm=round(CM * spacing, 6),
                    count=count,
                    length_m=mark.type.mean_length,
                    anchorage_m=own[0].anchorage,
                    mass_kg=count * mark.type.mean_mass,
                    span=span,
                )
            )
    return [item for items in parts.values() for item in items]
