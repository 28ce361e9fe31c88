"""The links and ties of walls and slabs, worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.deep_beam import DeepBeam, Scheme, design_deep_beam
from cisterna.design.demands import Extent, Zone
from cisterna.design.punching import Punched
from cisterna.design.section import Reinforced
from cisterna.design.shear import Links
from cisterna.notices import Notices
from tests.unit.design.direct.flat_bars import (
    MESH,
    every_bar,
    laid,
    legs,
    level,
    rectangle,
    surface,
    tank,
)
from tests.unit.design.direct.parts import NBR_RULES, bar_area, layer, panel, site

SLAB = surface("panel", level(rectangle(0, 0, 10, 10)))


def count(sets):
    return sum(own.count for own in sets)


def linked(area):
    """The edge zone of x is 1 m wide at each end of a slab of 4 by 3 m."""
    steel = Reinforced(layer(), MESH, [])
    zones = {
        ("panel", Zone(True, 0, True)): replace(steel, links=Links(area, 0.3)),
        ("panel", Zone(False, 0, True)): replace(steel, links=Links(1e-4, 0.2)),
        ("panel", Zone(True, 0, False)): steel,
    }
    demand = replace(panel(), extents={(0, True): Extent(6, 1), (0, False): Extent(6, 2)})
    return laid([surface("panel", level(rectangle(0, 0, 4, 3)))], panels=[demand], zones=zones)


@pytest.mark.parametrize(
    ("area", "bar", "spacing"), [(12e-4, 0.008, 0.2), (13e-4, 0.01, 0.2), (50e-4, 0.0125, 0.15)]
)
def test_the_same_links_serve_both_faces(area, bar, spacing):
    found = linked(area)
    links = found.of("panel", "link")
    assert {(own.place, own.diameter, own.spacing) for own in links} == {
        ("links x edge", bar, spacing)
    }
    assert 1 <= count(links) * spacing**2 / 6 <= 1.1
    assert min(abs(own[1, 0] - 2) for own in every_bar(links)) > 1 - spacing / 2
    assert legs(links[0].first)[1] == approx(0.16 - bar)
    assert found.faults == []


@pytest.mark.parametrize(("steel", "bar"), [(8e-4, 0.008), (8.1e-4, 0.01)])
def test_rings_of_links_round_a_column(steel, bar):
    punched = Punched(site(), "interior", 900, [], 4.6, steel, rings=3, ring_spacing=0.15)
    elsewhere = replace(punched, site=site(panel="other"))
    links = laid([SLAB], punching=[punched, elsewhere]).at("punching links")
    assert [(own.diameter, own.rows) for own in links] == [(bar, 3)] * 16
    beyond = np.maximum(abs(np.array(every_bar(links))[:, 1, :2] - 5) - [0.3, 0.2], 0)
    assert np.hypot(*beyond.T) == approx([0.0975, 0.2475, 0.3975] * 16)


def test_at_an_edge_each_ring_has_its_steel_inside_the_slab():
    punched = Punched(site((0.3, 5)), "edge", 500, [], 2.9, 6e-4, rings=3, ring_spacing=0.15)
    found = laid([SLAB], punching=[punched])
    links = found.at("punching links")
    assert sum(bar_area(own.diameter) for own in links if own.rows == 3) >= 6e-4
    assert found.faults == found.findings == []


@pytest.mark.parametrize(
    ("steel", "bar", "bars"), [(1e-4, 0.008, 4), (9e-4, 0.0125, 4), (30e-4, 0.016, 8)]
)
def test_bars_through_a_column_hold_on_both_sides(steel, bar, bars):
    anchorage = 0.5 + 0.416966 * bar / 0.0125
    punched = Punched(site(), "interior", 900, [], integrity_steel=steel)
    sets = laid([SLAB], punching=[punched]).at("through the column")
    assert [(own.diameter, own.count) for own in sets] == [(bar, bars // 2)] * 2
    for own, size in zip(sets, (0.6, 0.4), strict=True):
        assert 0 <= legs(own.first)[0] - size - 2 * anchorage < 0.1
        assert own.first[0, 2] < 0


def ties(scheme, **fields):
    beam = DeepBeam("wall1", scheme, 4.5, 3, 0.25, 0.5, 100, 60)
    struts = design_deep_beam(beam, NBR_RULES, Notices())
    struts = replace(struts, main_tie=struts.main_tie._replace(**fields))
    return struts, laid(tank(rectangle(0, 0, 4.5, 3)), deep_beams=[struts])


def test_a_deep_beams_tie_runs_past_both_supports():
    struts, found = ties(Scheme.SINGLE)
    tie, sets = struts.main_tie, found.at("bottom tie")
    assert [(own.diameter, own.count) for own in sets] == [(tie.diameter, tie.bars // 2)] * 2
    for own in sets:
        assert own.first[0, 2] < 0 < own.last[0, 2] < tie.depth
        assert sum(legs(own.first)) > 4.25 + 2 * tie.anchorage
    assert not found.at("top tie")


def test_a_continuous_beam_has_a_top_tie_and_a_tie_may_end_in_loops():
    struts, found = ties(Scheme.CONTINUOUS, loops=True)
    assert count(found.at("top tie")) == struts.support_tie.bars
    assert max(own.last[0, 2] for own in found.at("top tie")) > 2.9
    assert {len(own.first) for own in found.at("bottom tie")} == {6}
    assert found.faults == []
