"""Where extra bars are needed, and how much steel would just pass."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from cisterna.design.bars.choice.boxes import few_boxes
from cisterna.design.bars.choice.extra import short_of_steel
from cisterna.design.bars.choice.need import least_area, with_ends_and_laps
from cisterna.design.bars.choice.spots import Spots
from cisterna.design.bars.meshes import MeshPlace
from cisterna.design.demands import Demands, Extent, Zone
from cisterna.design.layer import Bars, Forces
from cisterna.design.panels import layers_of
from cisterna.design.restraint import RestraintBrief
from cisterna.design.rules import Brief, Buildable
from cisterna.design.section import ratios_under, reinforce
from cisterna.design.shear import without_links
from tests.unit.design.direct.parts import (
    BARS,
    EN_RULES,
    FACTORED,
    IN_SERVICE,
    NBR_RULES,
    bar_area,
    forces,
    layer,
    moment_carried,
    panel,
    site,
)
from tests.unit.design.direct.test_assessment import Structure, loaded
from tests.unit.design.direct.test_buildable_bars import tie
from tests.unit.design.direct.test_fields import sampled
from tests.unit.design.direct.test_transfer import STEP

EDGE, OUTER_X = Zone(True, 0, True), MeshPlace("panel", True, 0)
PLACES = np.linspace(0, 10, 201)


def designed(own, rules=NBR_RULES, points=(), **brief):
    """With bars of 10 mm at 15 cm, or half that."""
    brief = Brief(replace(rules, diameters=(0.01,)), buildable=Buildable((0.15, 0.075)), **brief)
    return Structure(Demands([own], points=points)).assessed(brief).design


def strip(**fields):
    own = panel(**fields)
    own.spots[0, True] = Spots.on_meridian([PLACES])
    return own


def short(own, rules=NBR_RULES):
    boxes = short_of_steel(own, EDGE, layers_of(own, rules)[EDGE], BARS)
    return few_boxes(boxes, 0, 0)[..., 0]


@pytest.mark.parametrize("rules", [NBR_RULES, EN_RULES])
@pytest.mark.parametrize("group", ["ultimate", "service", "shears"])
def test_every_point_at_which_the_base_fails_is_found_and_few_others(rules, group):
    """Against the checks themselves, at each point under each of its own combinations."""
    rng, own = np.random.default_rng(1), strip(heads={True: 3}, buckling_length=5)
    cracking = (45, 500) if rules is NBR_RULES else (30, 150)
    sizes = {"ultimate": (70, 500), "service": cracking, "shears": (170, 300)}[group]
    values, axials = (
        size * rng.uniform(0, 1, len(PLACES)) * rng.uniform(-1, 1, (12, len(PLACES)))
        for size in sizes
    )
    own.add(0, True, [FACTORED], *np.zeros((2, 1, len(PLACES))), None)
    for rows in (slice(0, 5), slice(5, 12)):
        cases = [IN_SERVICE if group == "service" else FACTORED] * len(values[rows])
        moments, shears = (
            (0 * values[rows], values[rows]) if group == "shears" else (values[rows], None)
        )
        own.add(0, True, cases, moments, axials[rows], shears)
    real = layers_of(own, rules)[EDGE]
    every = Forces(np.zeros(values.size), values.ravel(), axials.ravel())
    if group == "shears":
        ratios = without_links(replace(real, shears=every._replace(value=abs(every.value))), BARS)
        ratios = ratios.ratios
    else:
        ratios = ratios_under(replace(real, **{group: every}), group, BARS)
    worst = ratios.reshape(values.shape).max(axis=0)
    boxes = short_of_steel(own, EDGE, real, BARS)
    found = (own.spots[0, True].boxes[:, None] == boxes).all(axis=(2, 3)).any(axis=1)
    assert (worst > 1).sum() > 5
    assert found[worst > 1].all()
    assert not found[worst < 0.5].any()


def test_extra_bars_reach_to_where_the_moment_falls_to_what_the_base_carries():
    own, moments = strip(), 2 * moment_carried(BARS.area) * abs(1 - PLACES[None] / 5)
    own.add(0, True, [FACTORED], moments, 0 * moments, None)
    (start, first), (second, end) = short(own)
    assert (start, end) == (0, 10)
    assert 2.5 <= first <= 2.7
    assert second == approx(10 - first)


def test_young_concrete_may_need_extra_bars_where_the_old_would_not():
    """It fails in shear under the last tenth of this load."""
    own = strip(young=(15, panel()))
    young = replace(NBR_RULES.standard, fck=15).shear_capacity(0.2, BARS.area, 0).value
    own.add(0, True, [STEP], *np.zeros((2, 1, len(PLACES))), young * PLACES[None] / 9)
    ((start, end),) = short(own)
    assert (8.5 <= start <= 9, end) == (True, 10)


def test_a_base_that_is_under_the_least_steel_needs_extra_bars_in_the_whole_zone():
    own, rules = strip(heads={True: 3}), replace(NBR_RULES, restraint=RestraintBrief())
    own.add(0, True, [FACTORED], 80 * (PLACES[None] < 1), 0 * PLACES[None], None)
    assert short(own).tolist() == [[0, 1]]
    assert short(own, replace(rules, liquid_crack_limit=0.1)).tolist() == [[0, 10]]


def test_memory_does_not_grow_with_the_combinations():
    own, sizes = strip(), []
    for count in (2, 50):
        own.add(0, True, [FACTORED] * count, *np.ones((2, count, len(PLACES))), None)
        sizes.append(sum(sides.size for sides in own.ultimate[EDGE]._polygons.values()))
    assert sizes[0] == sizes[1]


def hogging_at_one_corner(x, y):
    return 55.0 * (x < 0.45) * (y < 1.05)


def test_on_a_mesh_extra_bars_reach_the_next_points_in_the_fields_own_axes():
    mesh = designed(sampled(mx=hogging_at_one_corner)).meshes[OUTER_X]
    assert mesh.base == (0.01, 0.15)
    assert mesh.extra.equals(shapely.box(0, 0, 0.6, 1.2))


def test_punching_keeps_the_zones_bars_for_three_depths_round_a_column():
    column = site((5.5, 3.0), (0.4, 0.4))
    for force, covered in ((50, True), (-50, False)):
        design = designed(sampled(mx=hogging_at_one_corner), points=[loaded(column, force)])
        reach = 0.2 + 3 * 0.15 - 1e-5
        box = shapely.box(5.5 - reach, 3 - reach, 5.5 + reach, 3 + reach)
        assert design.meshes[OUTER_X].extra.covers(box) is covered


def test_with_no_fields_the_extra_bars_fill_their_zone():
    design = designed(tie("panel", 5, 10))
    ends = shapely.box(0, 0, 0.75, 3) | shapely.box(3.25, 0, 4, 3)
    assert design.meshes[OUTER_X].extra.equals(ends)
    assert designed(tie("panel", 10, 5)).meshes[OUTER_X].extra.bounds == (0.75, 0, 3.25, 3)
    assert designed(tie("panel", 10, 10)).meshes[OUTER_X].extra.is_empty


def test_a_ring_of_small_boxes_becomes_a_few_that_cover_it_but_not_its_middle():
    turn = np.linspace(0, 2 * math.pi, 400)
    centres = 10 * np.c_[np.cos(turn), np.sin(turn)]
    few = few_boxes(np.stack([centres - 0.5, centres + 0.5], axis=1), 0, 0.4)
    region = shapely.union_all(shapely.box(*few.reshape(-1, 4).T))
    assert len(few) <= 16
    assert region.covers(shapely.MultiPoint([*(centres - 0.499), *(centres + 0.499)]))
    assert not region.intersects(shapely.Point(0, 0).buffer(5))


@pytest.mark.parametrize("ignore_layers", [False, True])
@pytest.mark.parametrize(("rules", "depths"), [(NBR_RULES, 1.5), (EN_RULES, 1)])
def test_a_mesh_has_its_real_place_and_the_standards_shift(rules, depths, ignore_layers):
    """NBR 6118, 19.4.1; EN 1992-1-1, 6.2.2 (5)."""
    meshes = designed(tie("panel", 5), rules, ignore_layers=ignore_layers).meshes
    assert [meshes["panel", True, axis].inset for axis in (0, 1)] == approx([0.05, 0.06])
    assert meshes[OUTER_X].shift == approx(depths * 0.2)


# The need


@pytest.mark.parametrize("rules", [NBR_RULES, EN_RULES])
@pytest.mark.parametrize(
    "fields",
    [
        {},
        {"moment": 70},
        {"service": forces(*((35 - n, 5 * n) for n in range(30))), "head": 3},
        {"shears": forces((200, 300))},
        {"restraint": RestraintBrief().on(NBR_RULES.standard, 0.25, None), "head": 3},
    ],
)
def test_the_least_area_passes_and_two_per_cent_less_does_not(rules, fields):
    own = layer(rules=rules, **fields)
    need = least_area(reinforce(own, Bars(0.0125, 0.06)))

    def passes(area):
        found = reinforce(own, Bars(0.0125, bar_area(0.0125) / area)).checks
        return all(check.passes for check in found if check.name != "spacing")

    assert (passes(need), passes(0.98 * need)) == (True, False)


def test_bars_that_fail_have_a_need_above_their_area():
    own = layer(service=forces((40, 0)), head=3)
    by_bars = [least_area(reinforce(own, Bars(0.01, spacing))) for spacing in (0.15, 0.05)]
    assert by_bars[0] == approx(by_bars[1], rel=0.02)
    assert by_bars[0] > Bars(0.01, 0.15).area


@pytest.mark.parametrize(
    ("extent", "laps"),
    [
        (Extent(30, 1, ends=6, run=11.3), 0),
        (Extent(30, 1, ends=6, run=11.4), 1),
        (Extent(30, 1, ends=6, run=23), 2),
        (Extent(30, 11.3, closed=True), 1),
        (Extent(30, 11.4, closed=True), 2),
    ],
)
def test_anchorages_at_the_sides_and_the_laps_that_the_stock_forces(extent, laps):
    """A bar of 10 mm in C30 has lb = 0.3336 m by NBR 6118, 9.4.2.4, and laps by twice that."""
    length = extent.run or extent.length
    expected = 30 * (1 + laps * 0.6672 / length) + extent.ends * 0.3336
    assert with_ends_and_laps(extent, layer(), 0.01, 12) == approx(expected, rel=1e-4)


def test_the_required_steel_of_a_slab_by_hand():
    """Each face has 5 cm²/m in 13.5 m² of span, and 8 in 10.5 m² of edge and 14 m of anchorage."""
    design = designed(tie("panel", 5, 8))
    volume = 2e-4 * (5 * 13.5 + 8 * (10.5 + 14 * 0.3336))
    assert design.required_steel == approx(7850 * volume, rel=1e-4)
