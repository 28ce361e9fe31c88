"""Each quick way against the plain one."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.mechanics.shells import model as models
from cisterna.mechanics.shells import sampling
from cisterna.mechanics.shells.elements import Elements, element_groups
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.rectangles import Rectangles
from cisterna.mechanics.shells.supports import Bed
from cisterna.structures.result_warnings import _cases_bent_past
from tests.unit.shells.plates import TILTED, rectangle


def folded(shape="quads"):
    """A tilted floor and a wall of another thickness, on unequal cells."""
    [floor] = rectangle((3, 4), (1.3, 2.0), shape=shape, axes=TILTED).patches
    floor = replace(floor, points=floor.points**1.5)
    panel = replace(floor.panel, name="wall", axes=TILTED[[2, 1, 0]], thickness=0.17)
    nodes = np.where(floor.points[:, 0] == 0, floor.nodes, floor.nodes + 100)
    return Mesh([floor, replace(floor, panel=panel, nodes=nodes)])


def test_rectangles_are_the_general_elements():
    mesh = Subdivision(folded()).mesh  # Its cells start at every corner.
    [quick] = element_groups(mesh)
    assert isinstance(quick, Rectangles)
    plain = Elements(mesh, quick.cells)
    moved = np.random.default_rng(1).normal(size=(2, len(mesh.points), 3, 2))

    def given_by(group):
        gradients = group.corner_gradients(moved[0, :, 0])
        return [*group.stiffness(), group.corner_forces(*moved), gradients, group.corner_areas]

    for ours, wanted in zip(given_by(quick), given_by(plain), strict=True):
        assert abs(ours - wanted).max() < 1e-12 * abs(wanted).max()


@pytest.mark.parametrize("changes", [{"thick": True}, {"jitter": 1e-6}, {"shape": "triangles"}])
def test_no_other_cell_is_taken_for_a_thin_rectangle(changes):
    assert [type(group) for group in element_groups(rectangle(3, **changes))] == [Elements]


def test_the_remembered_sums_give_the_matrix_of_the_sparse_products(monkeypatch):
    mesh, beds = folded("mixed"), [Bed(0, 30_000, 1), Bed(1, 9000, -1)]
    active = np.random.default_rng(2).random(len(mesh.points)) < 0.6
    quick = models.Model(mesh, beds=beds).matrix(active).toarray()
    monkeypatch.setattr(models, "_PLANNED_POINTS", 0)
    plain = models.Model(mesh, beds=beds).matrix(active).toarray()
    assert abs(quick - plain).max() < 1e-13 * abs(plain).max()


def test_loads_on_all_panels_at_once_are_those_put_on_one_by_one():
    mesh = folded()
    pushing, downward = np.random.default_rng(3).normal(size=(2, 1, len(mesh.points)))
    [quick], plain = Loading.of_surfaces(mesh, [""], pushing, downward), Loading(mesh, "")
    for panel in (0, 1):
        plain.add_pressure(panel, pushing[0, mesh.points_of(panel)])
        plain.add_surface_forces(panel, downward[0, mesh.points_of(panel)], (0, 0, -1))
    assert quick.surface == approx(plain.surface)
    assert (quick.upward, quick.downward) == approx((plain.upward, plain.downward))


def test_panels_read_together_give_what_each_gives_alone(monkeypatch):
    rng, panels = np.random.default_rng(4), []
    for cells, shape, jitter in ((4, "quads", 0), (5, "mixed", 0.2), (6, "triangles", 0)):
        [patch] = rectangle(cells, (cells / 3, 1), shape=shape, jitter=jitter).patches
        values = rng.normal(size=(2, len(Quantity), len(patch.points)))
        panels.append(PanelFields(patch.panel, patch.points, patch.cells, values))
    peaks = [Peak(np.array([2.0, 0.5, 0.0]), 0.25)]  # It does not reach the first.
    together = sampling.spreads(panels, peaks)
    monkeypatch.setattr(sampling, "_probed_points", lambda *_: np.zeros(0, dtype=int))
    for fields, found in zip(panels, together, strict=True):
        assert found == approx(sampling.spreads([fields], peaks)[0])


def test_the_bound_on_bending_hides_none():
    """Opposite deflections of two points that no plane can follow: the bound's worst case."""
    points, deflections = np.array([[0, 0], [0, 0], [1, 0], [0, 1]]), np.array([[1.0, -1, 0, 0]])
    assert _cases_bent_past(1.999, points, deflections)
    assert not _cases_bent_past(2.001, points, deflections)
