"""The quick ways through many combinations, each against the plain one."""

from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.design import from_fields, zone_forces
from cisterna.design.from_fields import FieldSampler
from cisterna.design.layer import GROUPS
from cisterna.design.mirrors import PanelMirrors
from cisterna.design.sectors import SECTOR_COUNT, Sieve
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import ODD_ACROSS, Quantity
from cisterna.structures.panel_analysis import PanelAnalysis
from tests.unit.design.direct.test_fields import BRIEF, FACTORED, IN_SERVICE, ORIGIN, column, grid


@pytest.mark.parametrize("seed", range(3))
def test_a_sieve_keeps_the_largest_pair_of_each_sector(seed):
    random = np.random.default_rng(seed)
    values, axials = random.normal(size=(2, 60, 50)), random.normal(size=(60, 50))
    sieve = Sieve(0.3, [np.full(SECTOR_COUNT, -1.0)] * 2)
    for first in range(7):
        sieve.add(values[:, first::7], axials[first::7])
    for own, found in zip(values, sieve.largest(), strict=True):
        best = {}
        for (point, case), value in np.ndenumerate(own):
            axial = axials[point, case]
            size = abs(value) + 0.3 * abs(axial)
            turn = 0.3 * axial / size
            sector = int(512 * (3 - turn if value < 0 else 1 + turn))
            best[sector] = max(best.get(sector, (0,)), (size, case, value, axial))
        assert found.sectors.tolist() == sorted(best)
        assert np.transpose(found[1:]) == approx(np.array([best[key] for key in sorted(best)]))


def test_of_equal_pairs_that_of_the_earlier_case_stays_whichever_point_comes_first():
    sieve = Sieve(1, [np.full(SECTOR_COUNT, -1.0)])
    sieve.add(np.array([[[1.0, 5 + 1e-9]]]), np.zeros((1, 2)))
    sieve.add(np.array([[[5.0, 1.0]]]), np.zeros((1, 2)))
    assert sieve.largest()[0].cases.tolist() == [0]


def mirrored(fields, load, axis):
    places = fields.points.copy()
    places[:, axis] = places[:, axis].max() - places[:, axis]
    image = load[:, np.lexsort(places.T[::-1].round(9))]
    image[list(ODD_ACROSS[axis])] *= -1
    return image


@pytest.fixture(scope="module", params=["unlike", "mirrored", "one_left_out", "nearly_mirrored"])
def sampled(request):
    """A panel by its loads in small blocks, and by its combinations' own fields in one."""
    random, fields = np.random.default_rng(len(request.param)), grid(step=0.5, thick=True)
    loads = random.normal(size=(4, len(Quantity), len(fields.points)))
    loads[:, Quantity.NX : Quantity.NXY + 1] *= 8
    if request.param != "unlike":
        loads[1] = mirrored(fields, loads[0], 0)
        loads[2:] = [mirrored(fields, load, 1) for load in loads[:2]]
    if request.param == "nearly_mirrored":
        loads[0, Quantity.MXY, -20] += 5
    patterns = np.array(list(product((0.0, 1.0), repeat=4)))[1:]
    weights = np.concatenate([1.4 * patterns, patterns])
    if request.param == "one_left_out":
        weights[[0, 15]] = 0.5
    combinations = [(FACTORED if n < 15 else IN_SERVICE)._replace(name=str(n)) for n in range(30)]
    peaks = [Peak(ORIGIN + np.array([x, y, 0]), 0.5) for x in (0, 6) for y in (0, 4)]
    quick, plain = (FieldSampler(fields, 3.6, peaks, [column()], BRIEF) for _ in range(2))
    distinct, left = PanelMirrors.distinct, []

    def noted(mirrors, zone, *given):
        found = distinct(mirrors, zone, *given)
        left.append(found.zone.shape[0] / zone.shape[0])
        return found

    summed = np.tensordot(weights, loads, 1)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(zone_forces, "_AT_ONCE", 300)
        patch.setattr(from_fields, "_WORTH_MIRRORING", 0)
        patch.setattr(PanelMirrors, "distinct", noted)
        quick.add(combinations, loads, weights)
    assert bool(left) is (request.param == "mirrored")
    assert max(left, default=0) < 0.4
    plain.add(combinations, summed)
    near = quick.at_point(column(), weights, loads, by_load=True)
    assert near == approx(plain.at_point(column(), weights, summed))
    return quick.demand, plain.demand


@pytest.mark.parametrize("group", GROUPS)
def test_combining_the_readings_gives_the_envelopes_of_the_combined_fields(sampled, group):
    quick, plain = (getattr(demand, group) for demand in sampled)
    assert list(quick) == list(plain)
    assert len(quick) == 8
    for zone, envelope in plain.items():
        found, expected = quick[zone].forces, envelope.forces
        assert found.cases.tolist() == expected.cases.tolist()
        assert np.allclose(found[1:], expected[1:], rtol=1e-9, atol=1e-12)
        top = expected.rows(expected.value.argsort()[-5:])
        boxes, wanted = (own.may_reach(*top[1:]) for own in (quick[zone], envelope))
        assert len(wanted[0])
        assert np.array_equal(boxes, wanted)


def test_combining_the_readings_gives_the_panels_other_demands(sampled):
    quick, plain = sampled
    assert quick.tension_on_both_faces == approx(plain.tension_on_both_faces)
    assert quick.crushing.demand == approx(plain.crushing.demand)
    assert quick.crushing.case == plain.crushing.case
    side = np.array([[0.0, 0.0], [6.0, 0.0]])
    assert quick.rim.along(side) == approx(plain.rim.along(side))


def test_a_mirror_image_has_the_demands_that_its_own_fields_give(monkeypatch):
    quick, found = PanelAnalysis.demands, []

    def both_ways(analysis, *given):
        found.append(quick(analysis, *given).panels)
        monkeypatch.setattr(analysis, "_meshed", replace(analysis._meshed, images={}))
        found.append((demands := quick(analysis, *given)).panels)
        return demands

    monkeypatch.setattr(PanelAnalysis, "demands", both_ways)
    cisterna.run(cisterna.load(Path(__file__).parents[4] / "examples" / "first_tank.yaml"))
    assert len({id(panel.ultimate) for panel in found[0]}) == len(found[0]) - 2
    for image, own in zip(*found[:2], strict=True):
        assert (image.name, image.crushing.demand) == (own.name, approx(own.crushing.demand))
        assert image.upright == approx(own.upright)
        for group in GROUPS:
            for zone, envelope in getattr(own, group).items():
                forces = getattr(image, group)[zone].forces
                assert np.max(forces[1:], axis=1) == approx(np.max(envelope.forces[1:], axis=1))
