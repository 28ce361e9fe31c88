"""Random frames with slabs: statics, and invariance under turning, mirroring and reversing."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from tests.unit.frames.framing import FIXED, PINNED, case_of, force, member, support
from tests.unit.panels.building import panel


def solved(seed, matrix=None, reverse=False):
    """The case, the places of its supports, and the force and moment of its loads by hand."""
    rng, matrix = np.random.default_rng(seed), np.eye(3) if matrix is None else matrix
    a, b, h = rng.uniform(3, 6, 3)
    heads = np.array([(0, 0, h), (a, 0, h), (a, b, h), (0, b, h), (0.4 * a, 0.55 * b, h)])
    feet = heads * [1, 1, 0] + rng.uniform(0.1, 0.4, (5, 3))
    axes = [*zip(feet, heads, strict=True)]
    axes += [pair for pair in pairwise(heads[[0, 1, 2, 3, 0]]) if rng.random() < 0.6]
    axes += [
        ((feet[0] + heads[0]) / 2, (feet[1] + heads[1]) / 2),
        (heads[4], heads[4] + [0.3, 0, 1.5]),
    ]
    members, loads = [], [(heads[:4].mean(axis=0), np.array([0, 0, -5 * a * b]))]
    for number, (start, end) in enumerate(axes):
        size, hinged = rng.uniform(0.25, 0.45), 1 < number < 5 and rng.random() < 0.4
        ends = (matrix @ start, matrix @ end)[:: -1 if reverse else 1]
        hinge = {"hinged_start" if reverse else "hinged_end": bool(hinged)}
        members.append(member(f"m{number}", *ends, diameter_m=size, **hinge))
        loads.append(
            ((start + end) / 2, [0, 0, -25 * np.pi * size**2 / 4 * np.linalg.norm(end - start)])
        )
    loads.append((axes[-1][1], rng.uniform(-20, 20, 3)))
    push = force(
        matrix @ loads[-1][0],
        **dict(zip(("x_kn", "y_kn", "z_kn"), matrix @ loads[-1][1], strict=True)),
    )
    supports = [support(matrix @ foot, PINNED if n == 1 else FIXED) for n, foot in enumerate(feet)]
    panels = [panel("slab", heads[:4] @ matrix.T)]
    case = case_of(
        members, supports, {"self_weight": True}, push, panels=panels, mesh_refinement=0.5
    )
    return case, feet, sum(np.concatenate([f, np.cross(at, f)]) for at, f in loads)


@pytest.mark.parametrize("seed", range(5))
def test_reactions_balance_the_loads_and_the_columns(seed):
    case, feet, loads = solved(seed)
    rows = np.array(
        [[r.x_kn, r.y_kn, r.z_kn, r.mx_knm, r.my_knm, r.mz_knm] for r in case.reactions]
    )
    total = np.concatenate(
        [rows[:, :3].sum(axis=0), (rows[:, 3:] + np.cross(feet, rows[:, :3])).sum(axis=0)]
    )
    assert total == approx(-loads, abs=1e-3)
    assert case.equilibrium_residual < 1e-7
    for row, own in zip(rows, case.members, strict=False):
        forces = own.axial_force_kn, own.shear_kn, own.lateral_shear_kn
        moments = own.torsion_knm, own.moment_knm, own.lateral_moment_knm
        for part, spreads in ((row[:3], forces), (row[3:], moments)):
            assert np.linalg.norm([one.start for one in spreads]) == approx(
                np.linalg.norm(part), abs=1e-4
            )


def test_turning_mirroring_and_reversing_change_nothing():
    def values(case):
        return [
            v
            for m in case.members
            for s in (m.axial_force_kn, m.moment_knm)
            for v in (s.min, s.max)
        ]

    turned = np.array([[0.6, -0.8, 0], [0.8, 0.6, 0], [0, 0, 1]])
    plain = values(solved(7)[0])
    assert values(solved(7, reverse=True)[0]) == approx(plain, abs=1e-4)
    for matrix in (turned, np.diag([-1.0, 1, 1])):
        assert values(solved(7, matrix)[0]) == approx(plain, abs=0.02)
