"""What one job leaves in memory may save the next one time, and change nothing else."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from cisterna.mechanics import remembering
from cisterna.mechanics.linear import factorisation
from cisterna.mechanics.remembering import bytes_held, forget, remembered
from cisterna.mechanics.shells.assembly import spatial_to_local
from tests.support import solve
from tests.unit.shells.plates import rectangle


def tank(**changes):
    given = {
        "length_m": 4.5,
        "width_m": 2.0,
        "height_m": 2.5,
        "wall_thickness_m": 0.15,
        "base_thickness_m": 0.15,
        "lid": {"thickness_m": 0.1, "joint": "JOINT_HINGED"},
        "concrete": {"fck_mpa": 30},
        "liquid": {"depth_m": 2.3},
        "subgrade": {"modulus_kn_m3": 30_000},
        "methods": ["METHOD_FEM"],
        "mesh_refinement": 0.35,
        "include_fields": True,
    }
    result = solve(box_tank=given | changes)
    result.ClearField("metrics")
    return result.SerializeToString(deterministic=True)


VARIANTS = [
    {},
    {"length_m": 4.51, "height_m": 2.49},
    {"wall_thickness_m": 0.3},
    {"lid": {"thickness_m": 0.1, "joint": "JOINT_MONOLITHIC"}},
    {"concrete": {"fck_mpa": 30, "poisson_ratio": 0}},
    {"length_m": 2.0, "width_m": 4.5},
    {"dividing_walls": [{"x_m": 2.0}]},
]


def test_a_result_is_the_same_bytes_whatever_ran_before_or_runs_beside_it(monkeypatch):
    alone = []
    for changes in VARIANTS:
        forget()
        alone.append(tank(**changes))
    assert len(set(alone)) == len(VARIANTS)
    assert [tank(**changes) for changes in VARIANTS] == alone
    monkeypatch.setattr(remembering, "MOST_BYTES", 2**19)  # So that much is forgotten midway.
    forget()
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda changes: tank(**changes), VARIANTS)) == alone


@pytest.mark.parametrize("most_in_a_band", [7000, 0], ids=["band", "fronts"])
def test_other_thicknesses_and_lengths_need_nothing_new(monkeypatch, most_in_a_band):
    monkeypatch.setattr(factorisation, "_BAND_UNKNOWNS", most_in_a_band)
    forget()
    tank()
    held = bytes_held()
    tank(wall_thickness_m=0.18, base_thickness_m=0.17)
    tank(length_m=4.503, width_m=2.002)
    assert bytes_held() == held > 0


def test_the_memory_is_bounded_and_forgets_the_least_used():
    made = []

    @remembered
    def block(number, size):
        made.append(number)
        return np.zeros(size)

    for number in range(1, 40):
        block(0, 2**17)
        block(number, 2**17)
        assert bytes_held() <= remembering.MOST_BYTES
    block(1, 2**17)
    assert (made.count(0), made.count(1)) == (1, 2)
    held = bytes_held()
    block(-1, 2**20)
    assert bytes_held() == held


def test_the_key_is_an_arrays_contents_type_and_shape():
    copied = remembered(lambda values: values.copy())
    values = np.zeros((2, 2), dtype=np.int64)
    first = copied(values)
    assert copied(values.copy()) is first
    assert copied(values.ravel()).shape == (4,)
    assert copied(values.astype(float)).dtype == float
    values[0, 1] = 7
    assert (copied(values)[0, 1], copied(values.T)[0, 1]) == (7, 0)


def test_what_is_remembered_cannot_be_changed():
    mesh = rectangle(2)
    for shared in (mesh.cells, mesh.translation, spatial_to_local(mesh).data):
        with pytest.raises(ValueError, match="read-only"):
            shared[0] = 1
