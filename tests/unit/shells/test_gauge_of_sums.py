"""The mesh's error over many sums of the loads, against gauging each of them."""

from dataclasses import replace

import numpy as np
import pytest

from cisterna.mechanics.shells.accuracy import GAUGED, Gauge, Layout
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch, grid_cells
from cisterna.mechanics.shells.sums import Sums


@pytest.mark.parametrize("is_extrapolated", [True, False])
@pytest.mark.parametrize("noise", [0.003, 0.05, 1])
@pytest.mark.parametrize("seed", range(3))
def test_the_envelope_is_that_of_every_sum(seed, noise, is_extrapolated):
    random = np.random.default_rng(seed)
    panel = Panel("panel", np.zeros(3), np.eye(3), 0.2, None, False)
    points = np.array([(x, y) for x in range(9) for y in range(7)], float)
    coarse = Patch(panel, points, grid_cells(9, 7), np.arange(len(points)))
    subdivision = Subdivision(Mesh([coarse]))
    (fine,) = subdivision.mesh.patches
    waves = random.normal(size=(5, len(Quantity), 2))
    values = np.cos(waves @ fine.points.T / 2 + random.normal(size=(5, len(Quantity), 1)))
    other = values[:, GAUGED, : len(points)] + noise * random.normal(size=(5, 4, len(points)))
    each = PanelFields(panel, fine.points, fine.cells, values)
    rough = PanelFields(panel, points, coarse.cells, other)
    second = subdivision if is_extrapolated else Layout([rough], [rough])
    gauge = Gauge(Layout([each], [each]), second, [Peak(np.zeros(3), 0.8)])
    weights, loads = random.choice([-0.3, 0, 1, 1.4], size=(80, 5)), 1e4 * random.random(5)

    summed = replace(each, values=np.tensordot(weights, values, 1))
    plain = gauge.read([summed], [np.tensordot(weights, other, 1)], abs(weights) @ loads)
    found = gauge.envelope([each], [other], loads, Sums(weights))
    np.testing.assert_allclose(found, plain.envelope(), rtol=1e-10)
    moments = plain.reported[:, :, :2].max(axis=(2, 3))
    np.testing.assert_allclose(gauge.greatest_moments([each], Sums(weights)), moments, rtol=1e-10)
