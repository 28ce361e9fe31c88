import numpy as np
import pytest
from pytest import approx

from cisterna.mechanics.shells import assembly
from cisterna.mechanics.shells.bending import shear_length_squared
from cisterna.mechanics.shells.elements import element_groups
from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.shells.loads import Loading, positive_part_forces
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.rigid import RigidMotions
from cisterna.mechanics.shells.supports import Restraint
from tests.unit.shells.plates import MATERIAL, TILTED, on_edge, rectangle, solve

every_element = pytest.mark.parametrize(
    ("shape", "thick"), [(s, t) for s in ("quads", "triangles", "mixed") for t in (False, True)]
)


@every_element
@pytest.mark.parametrize("cells", [1, 3])
@pytest.mark.parametrize("axes", [TILTED, -TILTED], ids=["right-handed", "left-handed"])
def test_exactly_the_six_rigid_motions_store_no_energy(shape, thick, cells, axes):
    mesh = rectangle(cells, (1.3, 0.8), thick=thick, shape=shape, jitter=0.25, axes=axes)
    local = assembly.local_stiffness(element_groups(mesh), len(mesh.points))
    to_local = assembly.spatial_to_local(mesh)
    stiffness = (to_local.T @ local @ to_local).toarray()
    values = np.linalg.eigvalsh(stiffness) / stiffness.max()
    assert (np.abs(values) < 1e-12).sum() == 6
    assert values[6] > 1e-8
    assert np.abs(stiffness @ RigidMotions(mesh).of_whole()).max() < 1e-12 * stiffness.max()


@every_element
def test_a_distorted_patch_carries_any_constant_stress_exactly(shape, thick):
    """The force patch test: edge tractions of a constant state must give that state everywhere."""
    mesh = rectangle(4, (2, 1), thick=thick, shape=shape, jitter=0.3, axes=TILTED)
    moments, forces = np.array([[3.0, 0.7], [0.7, -2.0]]), np.array([[50.0, -20.0], [-20.0, 90.0]])
    plane, normal = TILTED[:2], TILTED[2]
    loading = Loading(mesh, "constant")
    for axis in (0, 1):
        for far, sign in ((0, -1), (1, 1)):
            points = on_edge(mesh, axis, far)
            widths = np.array([0.5, 1, 1, 1, 0.5])[:, None] * (1, 2)[axis] / 4
            loading.add_nodal(mesh.translation[points], sign * widths * (forces[axis] @ plane))
            # The Kirchhoff part of a twisting moment acts as forces at the ends of its edge.
            share = 1 / (1 + shear_length_squared(mesh.panels[0]) / widths[1, 0] ** 2)
            twist = share * moments[0, 1]
            loading.add_nodal(
                mesh.translation[points[[0, -1]]], np.outer([1, -1], sign * twist * normal)
            )
            couple = np.cross(normal, moments[axis] @ plane - twist * plane[1 - axis])
            loading.add_nodal(mesh.rotation[points], sign * widths * couple)
    held = [
        Restraint(mesh.translation[[0]], np.eye(3)),
        Restraint(mesh.translation[[20]], TILTED[1:]),
        Restraint(mesh.translation[[4]], normal),
    ]
    values = solve(Model(mesh, held), [loading]).panels[0].values[0]
    assert approx(np.tile([3, -2, 0.7, 50, 90, -20], (25, 1)), abs=1e-6) == values[:6].T
    assert values[Quantity.VX : Quantity.VY + 1] == approx(0, abs=1e-5)


def test_one_row_of_membranes_bends_like_a_beam():
    """Timoshenko's cantilever, P L³ / 3 E I + P L / (5/6) G A; plain bilinear cells give half."""
    mesh = rectangle((8, 1), (12, 1))
    root, tip = on_edge(mesh, 0, 0), on_edge(mesh, 0, 1)
    clamp = Restraint(np.concatenate([mesh.translation[root], mesh.rotation[root]]), np.eye(3))
    loading = Loading(mesh, "tip")
    loading.add_nodal(mesh.translation[tip], np.tile([0, 0.5, 0], (2, 1)))
    values = solve(Model(mesh, [clamp]), [loading]).panels[0].values[0]
    exact = (12**3 / 3 / (0.1 / 12) + 12 * 2.6 / (0.1 * 5 / 6)) / MATERIAL.modulus
    assert values[Quantity.UY, tip] == approx(exact, rel=0.1)


@pytest.mark.parametrize("shape", ["quads", "triangles"])
def test_a_liquid_surface_inside_a_cell_keeps_the_resultant_and_its_height(shape):
    mesh = rectangle(3, (2, 3), shape=shape, jitter=0.2)
    forces = positive_part_forces(mesh, 0, 1.37 - mesh.points[:, 1])
    assert forces.sum() == approx(2 * 1.37**2 / 2, rel=3e-4)
    assert forces @ mesh.points[:, 1] / forces.sum() == approx(1.37 / 3, rel=1e-3)
