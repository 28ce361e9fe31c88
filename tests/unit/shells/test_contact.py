"""A nearly rigid mat, 6 x 2 m, against statics."""

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import UnsolvableError
from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.supports import Bed
from tests.unit.shells.plates import rectangle, solve


def mat(down, offset=0.0, sideways=0.0, compression_only=True):
    mesh = rectangle((48, 2), (6, 2), thickness=3)
    model = Model(mesh, beds=[Bed(0, 5000, -1, compression_only)])
    loading = Loading(mesh, "load")
    shape = model.point_areas / 12
    arms = mesh.points[:, 0] - 3
    forces = down * shape * (1 + offset * arms / (shape @ arms**2))
    loading.add_surface_forces(0, forces, (0, 0, -1))
    loading.add_surface_forces(0, sideways * shape, (1, 0, 0))
    solution = solve(model, [loading])
    fields = solution.panels[0]
    touching, whole = fields.contact_areas()
    return (
        solution,
        fields.soil_pressure(fields.values[0, Quantity.DEFLECTION]),
        touching[0] / whole,
    )


@pytest.mark.parametrize("offset", [1.3, 2.0, 2.5])
def test_a_load_outside_the_kern_rests_on_three_times_its_distance_to_the_edge(offset):
    solution, pressures, fraction = mat(600, offset)
    length = 3 * (3 - offset)
    assert fraction == approx(length / 6, rel=0.01)
    assert pressures.max() == approx(2 * 600 / (2 * length), rel=0.01)
    assert solution.reactions[0] == approx([0, 0, 600], abs=1e-3)


def test_springs_that_pull_give_the_linear_formula():
    _, pressures, fraction = mat(600, 2.0, compression_only=False)
    assert (pressures.min(), pressures.max(), fraction) == approx((-50, 150, 1), rel=2e-3)


def test_a_sideways_load_goes_into_friction_where_it_acts():
    solution, _, _ = mat(600, sideways=90)
    assert solution.friction[0] == approx([-90, 0, 0], abs=1e-6)
    assert np.abs(solution.panels[0].values[0, Quantity.NX]).max() < 1e-6


@pytest.mark.parametrize(
    ("down", "offset", "reason"), [(-10, 0, "STRUCTURE_FLOATS"), (600, 3.1, "STRUCTURE_OVERTURNS")]
)
def test_loads_that_no_ground_pressure_can_balance_are_refused(down, offset, reason):
    with pytest.raises(UnsolvableError) as caught:
        mat(down, offset)
    assert caught.value.reason == reason


def test_an_unloaded_mat_stays_in_contact():
    _, pressures, fraction = mat(0)
    assert (pressures.max(), fraction) == (0, 1)
