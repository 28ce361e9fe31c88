"""Counts and lengths of bars, worked by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.design.deep_beam import DeepBeam, Scheme, design_deep_beam
from cisterna.design.demands import Extent, Zone
from cisterna.design.layer import Bars
from cisterna.design.panels import Design
from cisterna.design.punching import Punched
from cisterna.design.rules import Brief
from cisterna.design.schedule import Item, schedule
from cisterna.design.section import Reinforced
from cisterna.design.shear import Links
from cisterna.notices import Notices
from tests.unit.design.direct.parts import NBR_RULES, bar_area, layer, panel, site

STEEL = Reinforced(layer(), Bars(0.0125, 0.15), [])
"""It anchors in 0.42 m and laps in 0.84 m, by tests/tables/checks.json."""
ZONE, EXTENT = Zone(True, 0, True), Extent(12, 4)


def scheduled(zones=None, extent=EXTENT, rules=NBR_RULES, **others):
    zones = zones or {}
    own = panel(extents={(zone.axis, zone.edge): extent for zone in zones})
    every = {("panel", zone): steel for zone, steel in zones.items()} | {("other", ZONE): None}
    brief = Brief(replace(NBR_RULES, cover=0), {"panel": rules})
    return list(schedule(Design([own], every, {}, [], **others), brief))


def test_the_mass_of_bars():
    assert Item("", "", 0.02, 0.1, 5, 3, 0).mass == approx(15 * 7850 * math.pi * 1e-4)


@pytest.mark.parametrize(
    ("extent", "count", "length"),
    [
        (Extent(12, 4), 21, 4.84),
        (Extent(26, 13), 15, 14.68),
        (Extent(39, 13, closed=True), 21, 14.68),
    ],
)
def test_straight_bars_are_anchored_and_rings_are_lapped(extent, count, length):
    expected = ("panel", "outer x edge", 0.0125, 0.15, count, length, 0.42)
    assert scheduled({ZONE: STEEL}, extent) == [approx(expected)]


def test_zones_run_from_the_outer_face_and_from_y():
    zones = [Zone(False, 1, False), ZONE, Zone(True, 0, False), Zone(True, 1, True)]
    assert [item.place for item in scheduled(dict.fromkeys(zones, STEEL))] == list(
        map(str, zones[::-1])
    )


@pytest.mark.parametrize(
    ("area", "diameters", "bar", "count"),
    [
        (12e-4, NBR_RULES.diameters, 0.008, 300),
        (13e-4, NBR_RULES.diameters, 0.01, 300),
        (50e-4, NBR_RULES.diameters, 0.0125, math.ceil(0.06 / bar_area(0.0125))),
        (12e-4, (0.016, 0.02), 0.016, 300),
    ],
)
def test_the_same_links_serve_both_faces(area, diameters, bar, count):
    zones = {
        ZONE: replace(STEEL, links=Links(area, 0.3)),
        Zone(False, 0, True): replace(STEEL, links=Links(1e-4, 0.2)),
        Zone(True, 1, False): replace(STEEL, links=Links(1e-4, 0.1)),
        Zone(True, 0, False): STEEL,
    }
    edge, span = scheduled(zones, rules=replace(NBR_RULES, diameters=diameters))[4:]
    assert edge == approx(("panel", "links x edge", bar, 0.2, count, 0.16 + 20 * bar, 10 * bar))
    assert (span.place, span.bars) == ("links y span", 1200)


@pytest.mark.parametrize(("steel", "bar"), [(8e-4, 0.008), (8.1e-4, 0.01)])
def test_rings_of_links_round_a_column(steel, bar):
    punched = Punched(site(), "interior", 900, [], 4.6, steel, rings=3, ring_spacing=0.15)
    elsewhere = replace(punched, site=site(panel="other"))
    expected = ("panel", "punching links", bar, 0.15, 48, 0.16 + 20 * bar, 10 * bar)
    assert scheduled(punching=[punched, elsewhere]) == [approx(expected)]


@pytest.mark.parametrize(
    ("steel", "bar", "count"), [(1e-4, 0.008, 4), (9e-4, 0.0125, 4), (30e-4, 0.016, 8)]
)
def test_bars_through_a_column_hold_on_both_sides(steel, bar, count):
    anchorage = 0.5 + 0.416966 * bar / 0.0125
    expected = ("panel", "through the column", bar, 0, count, 0.6 + 2 * anchorage, anchorage)
    punched = Punched(site(), "interior", 900, [], integrity_steel=steel)
    assert scheduled(punching=[punched]) == [approx(expected)]


def test_a_deep_beams_tie_runs_past_both_supports():
    beam = DeepBeam("wall", Scheme.SINGLE, 4.5, 3, 0.2, 0.5, 100, 60)
    struts = design_deep_beam(beam, NBR_RULES, Notices())
    end = struts.main_tie.anchorage
    assert scheduled(deep_beams=[struts]) == [
        ("wall", "bottom tie", 0.01, 0, 12, 4.5 + 2 * end, end)
    ]
