"""What a fixer reads from a view, for bars that are placed by hand."""

import math

import numpy as np
import pytest
import shapely
from google.protobuf.json_format import ParseDict

from cisterna.drawings.captions import Captions
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.paper.items import Lettering, Measurement, Stroke
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import View
from cisterna.drawings.scales import Easel
from cisterna.drawings.views import facet_hoops, joints, panels, schedule
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DesignResult

SAY = Captions(Words("en"))


def wall(name="south", start=(0, 0), end=(14, 0), holes=()):
    """3 m high, with its outer face on the right of the way from its start."""
    run = np.subtract(end, start)
    length = np.linalg.norm(run)
    rings = [{"points": ring} for ring in ([0, 0, length, 0, length, 3, 0, 3], *holes)]
    axes = {"origin": [*start, 0], "x_axis": [*run / length, 0], "y_axis": [0, 0, 1]}
    return {"name": name, "cover_mm": 40, "flat": {**axes, "thickness_m": 0.2, "rings": rings}}


def bars(mark, corners, shift, rows, spacing_cm=20, **fields):
    first = np.array(corners, dtype=float)
    ends = {"first": first.ravel().tolist(), "last": (first + shift).ravel().tolist()}
    usual = {"mark": mark, "part": "south", "role": "base", "face": "outer"}
    return usual | ends | {"rows": rows, "spacing_cm": spacing_cm} | fields


def level(mark, start, end, z=0.1, y=-0.055, rows=15, **fields):
    return bars(mark, [(start, y, z), (end, y, z)], (0, 0, 0.2 * (rows - 1)), rows, **fields)


def upright(y):
    return bars("N9", [(0.1, y, 0.05), (0.1, y, 2.95)], (13.8, 0, 0), 70)


def structure_of(parts, sets):
    marks = [{"mark": one["mark"], "diameter_mm": 10, "cut_length_m": 5} for one in sets]
    given = {"placing": {"parts": parts, "sets": sets}, "bending_schedule": marks}
    return DrawnStructure(ParseDict(given, DesignResult()))


def drawn(parts, sets, views=panels.views):
    easel = Easel(structure_of(parts, sets), SAY, 260, lambda _: True)
    return [tile for tiles in views(easel) for tile in tiles]


def words(tile):
    return " ".join(item.text for item in tile.items if isinstance(item, Lettering))


def figures(tile):
    """From left to right."""
    own = [item for item in tile.items if isinstance(item, Measurement)]
    return [one.figure.text for one in sorted(own, key=lambda one: one.ends[:, 0].mean())]


def test_bars_that_lap_are_drawn_in_one_row_with_their_lap():
    (tile,) = drawn([wall()], [level("N1", 0.05, 9), level("N2", 8.35, 13.95)])
    one, other = (item.path for item in tile.items if getattr(item, "pen", None) is Pen.BARS)
    assert abs(one[0, 1] - other[0, 1]) == pytest.approx(1)
    assert set(figures(tile)) == {"3000", "14000", "650"}


def test_extra_bars_are_set_out_both_ways_even_in_a_crowded_view():
    crowd = [level(f"N{n}", 0.6 * n, 0.6 * n + 0.3, z=2.7, rows=1) for n in range(2, 23)]
    (tile,) = drawn([wall()], [*crowd, level("N1", 3.2, 7, z=0.7, rows=4, role="extra")])
    assert {"3200", "700"} <= set(figures(tile))


def test_a_callout_gives_the_spacing_of_its_own_bars():
    halves = [
        level(mark, 0.05, 13.95, z, rows=14, spacing_cm=10)
        for mark, z in (("N1", 0.1), ("N2", 0.2))
    ]
    (tile,) = drawn([wall()], halves)
    assert words(tile).count("@200 L=5000 alternate") == 2


def test_a_mirrored_pair_of_a_crown_keeps_the_spacing_of_its_mesh():
    pair = bars("N1", [(-1, -0.5, 0), (0, -0.5, 0.05), (1, -0.5, 0)], (0, 1, 0), 2)
    assert "@200" in SAY.callout(structure_of([], [pair]).sets)


@pytest.mark.parametrize(("face", "side"), [("outer", -1), ("inner", 1)])
@pytest.mark.parametrize(("depth", "way"), [(0.045, "across"), (0.065, "up")])
def test_a_view_says_which_layer_is_outermost(face, side, depth, way):
    sets = [level("N1", 0.05, 13.95, y=side * 0.055), upright(side * depth)]
    (tile,) = drawn([wall()], [one | {"face": face} for one in sets])
    assert f"outer layer: the bars drawn {way} the sheet" in words(tile)


def test_an_opening_at_the_west_end_is_on_the_right_when_seen_from_the_north():
    south = wall(holes=[[1, 1, 1.6, 1, 1.6, 2, 1, 2]])
    north = wall("north", (14, 5), (0, 5), [[12.4, 1, 13, 1, 13, 2, 12.4, 2]])
    sets = [level("N1", 0.05, 13.95), level("N1", 0.05, 13.95, y=5.055, part="north")]
    from_south, from_north = map(figures, drawn([south, north], sets))
    assert from_south[-4:] == ["1000", "600", "14000", "12400"]
    assert from_north[-4:] == ["12400", "14000", "600", "1000"]


def test_a_hoops_callout_gives_its_lap():
    sweep = math.tau / 4 + 0.625 / 5
    hoops = bars("N1", [(5, 0, 0), (5, sweep, 0)], (0, 0, 1), 6, about_axis=True, copies=4)
    assert SAY.callout(structure_of([], [hoops]).sets).endswith("(4 per ring, lap 620)")


def test_hoops_round_facets_are_drawn_in_plan_and_in_every_joint():
    def corner(number, radius=3.0):
        return radius * math.cos(math.tau * number / 24), radius * math.sin(math.tau * number / 24)

    parts = [wall(f"w{n}", corner(n), corner(n + 1)) for n in range(6)]
    sets = [
        bars(mark, [(*corner(n, 3.05), 0.1) for n in own], (0, 0, 2.8), 15, part="w0")
        for mark, own in (("N1", range(4)), ("N2", range(2, 7)))
    ]
    assert drawn(parts, sets) == []
    (plan,) = drawn(parts, sets, facet_hoops.views)
    assert "15 N2 φ10 @200 L=5000, +0.100 to +2.900" in words(plan)
    assert "lap 790" in words(plan)  # One side: 2 × 3.05 × sin 7.5°.
    assert all("φ10" in words(tile) for tile in drawn(parts, sets, joints.views))


def test_a_links_sketch_gives_each_size_once_and_names_its_hooks():
    sizes, turns = (0.075, 0.7, 0.4, 0.7, 0.4, 0.075), (135, 90, 90, 90, 135, 0)
    legs = [{"length_m": a, "turn_deg": b} for a, b in zip(sizes, turns, strict=True)]
    design = ParseDict(
        {"bending_schedule": [{"shape": "SHAPE_LINK", "legs": legs}]}, DesignResult()
    )
    table = next(schedule.tables(Easel(DrawnStructure(design), SAY, 260, lambda _: True)))
    assert words(table.rows[0].cells[1]) == "2×75 (135°) 400 700"


def test_a_thin_line_is_broken_where_text_lies_on_it():
    view = View(50, SAY.length)
    view.line([(5, -20), (5, 20)], Pen.RANGES)
    view.near([label := Lettering("12 N1 φ10", np.zeros(2), Pen.CALLOUTS)], [(0, 0)])
    view.settle()
    lines = [shapely.LineString(item.path) for item in view.items if isinstance(item, Stroke)]
    assert len(lines) == 2
    assert not any(shapely.Polygon(label.extent).intersects(lines))
