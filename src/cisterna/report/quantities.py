"""The report's quantities and bar schedule."""

from collections.abc import Iterator

from cisterna.report.blocks import Block, listing, record, table
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DesignResult


def design_quantities(say: Words, design: DesignResult) -> Iterator[Block]:
    if not design.zones and not design.members:
        return
    totals = record(design, ("concrete_m3", "formwork_m2", "steel_kg")) | {
        "tendons_m": design.tendons_m or None
    }
    yield listing(say, "", totals)
    if design.HasField("sized"):
        names = ("wall_thickness_m", "base_thickness_m", "lid_thickness_m", "cost")
        yield listing(say, say("The cheapest size that was found"), record(design.sized, names))
    owner = "name" if design.members else "panel"
    yield table(
        say,
        say("Bar schedule"),
        (
            {
                owner: say.name(item.panel),
                **record(item, ("span",)),
                "place": say(item.place),
                "bars": say.bars(item) if item.spacing_cm else f"φ{say.number(item.diameter_mm)}",
                **record(item, ("count", "length_m", "anchorage_m", "mass_kg")),
            }
            for item in design.schedule
        ),
    )
