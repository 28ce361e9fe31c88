"""Cases that are settled together, against Newton's method on the whole model for each."""

from dataclasses import fields

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import UnsolvableError
from cisterna.mechanics.shells import condensing, contact, lifting, searching, subspace
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import Solution, Solver
from cisterna.mechanics.shells.superposition import Superposition
from cisterna.mechanics.shells.supports import Bed, Restraint, Springs
from tests.support import solve
from tests.unit.frames.framing import force, frame, member
from tests.unit.panels.building import GROUND, panel, slab
from tests.unit.shells.plates import on_edge, rectangle

SIZE = np.array([6.0, 4.0])


def loadings(model):
    """Weight, two moments, a push with a twist, and a curl."""
    mesh, areas = model.mesh, model.point_areas
    x, y = (2 * mesh.points / SIZE - 1).T
    each = [Loading(mesh, "") for _ in range(5)]
    for loading, pressure in zip(each, (np.ones_like(x), x, y), strict=False):
        loading.add_surface_forces(0, 20 * areas * pressure, (0, 0, -1))
    each[3].add_surface_forces(0, areas * (3 + y), (1, 0.5, 0))
    each[4].add_free_strain(0, 1e-5, 1e-4)
    return each


def raft(mesh, modulus=30_000):
    return Model(mesh, beds=[Bed(0, modulus, -1)])


def on_rock(mesh):
    return raft(mesh, 2e6)


def hinged(mesh):
    edge = Restraint(mesh.translation[on_edge(mesh, 0, False)], np.eye(3))
    return Model(mesh, [edge], [Bed(0, 30_000, -1)])


def guided(mesh):
    """It can slide in one way only."""
    edge = Restraint(mesh.translation[on_edge(mesh, 0, False)], np.eye(3)[:1])
    return Model(mesh, [edge], [Bed(0, 30_000, -1)])


def on_bearings(mesh):
    """Two edges rest on supports that do not pull, and one of them is held in plan."""
    near, far = (mesh.translation[on_edge(mesh, 0, end)] for end in (False, True))
    triples = np.concatenate([near, far])
    stiffness = np.full(len(triples), 4e5 / len(triples))
    bearings = Springs.alike(triples, np.array([0, 0, -1.0]), stiffness, True, -1)
    return Model(mesh, [Restraint(near, np.eye(3)[:2])], springs=[bearings])


def anchored(mesh):
    corner = mesh.translation[np.flatnonzero(~mesh.points.any(axis=1))]
    anchor = Springs.alike(corner, np.array([0, 0, -1.0]), np.array([5e4]), False, -1)
    return Model(mesh, beds=[Bed(0, 30_000, -1)], springs=[anchor])


def solved(support, check=False):
    def build(mesh):
        model = support(mesh)
        return model, loadings(model)

    mesh, finer = (rectangle(n, SIZE, 0.4, shape="mixed", jitter=0.2) for n in ((6, 4), (7, 5)))
    return Superposition(mesh, build, finer if check else None)


def sums(count, seed):
    """Most of them lift. The second does not, the third floats, and the fourth has no push."""
    weights = np.random.default_rng(seed).uniform(-1, 1, (count, 5)) * [0, 1.2, 0.8, 1, 2]
    weights[:, 0] = 1
    weights[:, 2] += 0.8 * np.sign(weights[:, 2])
    weights[1, 1:], weights[2, 0], weights[3, 3] = 0, -1, 0
    return weights


def in_lots(cases, weights, may_fail=True):
    names = [str(number) for number in range(len(weights))]
    return list(cases.solve(names, weights, [may_fail] * len(names)))


def by_newton(cases, weights, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(searching.JointSearch, "found", lambda *_: np.zeros(len(weights), bool))
        return in_lots(cases, weights)


def arrays(lots):
    whole = Solution.joined([lot.solution for lot in lots])
    names = [field.name for field in fields(whole)[1:] if field.name != "unbalanced"]
    return [
        *whole.panels[0].values.transpose(1, 0, 2),
        np.concatenate([lot.second[0] for lot in lots]),
        *(getattr(whole, name) for name in names),
    ]


def assert_same(lots, plain):
    assert [n for lot in lots for n in lot.numbers] == [n for lot in plain for n in lot.numbers]
    for found, expected in zip(arrays(lots), arrays(plain), strict=True):
        assert abs(found - expected).max(initial=0) <= 1e-6 * abs(expected).max(initial=1e-4)
    assert max(lot.solution.residuals.max() for lot in lots) < 1e-8


@pytest.fixture
def newtons(monkeypatch):
    """The names of the cases that Newton's method on a whole model was asked for."""
    asked, settle = set(), contact.settle

    def recorded(model, loading, *rest):
        asked.add(loading.name)
        return settle(model, loading, *rest)

    monkeypatch.setattr(contact, "settle", recorded)
    return asked


@pytest.mark.parametrize(
    ("seed", "support", "check"),
    [
        (1, raft, False),
        (2, raft, True),
        (3, on_rock, False),
        (4, hinged, False),
        (5, on_bearings, False),
        (6, anchored, True),
        (7, guided, False),
    ],
)
def test_both_short_cuts_give_what_newton_gives(seed, support, check, newtons, monkeypatch):
    weights, cases = sums(9, seed), solved(support, check)
    plain = by_newton(cases, weights, monkeypatch)
    stood = {str(number) for lot in plain for number in lot.numbers}
    assert len(stood & newtons) >= 3
    for owner in (subspace, condensing.Condensed):
        newtons.clear()
        with monkeypatch.context() as patch:
            patch.setattr(owner, "settle", lambda *_: None)
            assert_same(in_lots(cases, weights), plain)
        assert not stood & newtons


def test_members_on_ground_of_their_own_lift_with_a_raft(newtons, monkeypatch):
    beds = [{"lateral_kn_m2": 5000, "axial_kn_m2": 5000, "bearing_kn_m2": 20_000}]
    members = [member("c", (0, 0, 0), (0, 0, 4)), member("b", (1, 0, 0), (3, 0, 0), beds=beds)]
    shell = frame(members, [], panels=[panel("r", slab(-1, 1, -1, 1), 0.5, subgrade=GROUND)])
    shell["mesh_refinement"] = 0.5
    shell["load_cases"] = [
        {"name": name, "loads": [force((0, 0, 4), x_kn=push, y_kn=4, z_kn=-100)]}
        for name, push in (("a", -14), ("b", -18), ("c", 30))
    ]

    def values():
        return [
            value
            for case in solve(shell=shell).shell.cases
            for value in (
                case.contact_fraction,
                case.panels[0].mx_knm_m.max,
                case.members[1].moment_knm.start,
                case.members[1].deflection_mm.end,
                *(one.z_kn for one in case.reactions),
            )
        ]

    together = values()
    assert not newtons
    monkeypatch.setattr(searching.JointSearch, "found", lambda *_: np.zeros(3, bool))
    assert together == approx(values(), rel=1e-6, abs=1e-6)
    assert len(newtons) == 3


def test_cases_stay_in_order_across_searches_and_lots(monkeypatch):
    monkeypatch.setattr(searching, "_SPRINGS_AT_ONCE", 5 * 117)
    monkeypatch.setattr("cisterna.mechanics.shells.solver._VALUES_AT_ONCE", 2200)
    monkeypatch.setattr("cisterna.mechanics.linear.factorisation._BAND_UNKNOWNS", 0)
    weights, cases = sums(16, 7), solved(raft)
    lots = in_lots(cases, weights)
    assert max(len(lot.numbers) for lot in lots if lot.weights is None) == 3
    assert_same(lots, by_newton(cases, weights, monkeypatch))


@pytest.mark.parametrize(
    ("refused", "reason"),
    [([-1, 0, 0, 0, 0], "STRUCTURE_FLOATS"), ([1, 3.2, 0, 0, 0], "STRUCTURE_OVERTURNS")],
)
def test_a_case_that_does_not_stand_is_refused_or_left_out(refused, reason):
    weights, cases = np.array([[1, 1.5, 0, 1, 0], refused, [1, 0, 1.5, 1, 0]]), solved(raft)
    assert [lot.numbers for lot in in_lots(cases, weights)] == [[0], [2]]
    with pytest.raises(UnsolvableError) as caught:
        in_lots(cases, weights, may_fail=False)
    assert caught.value.reason == reason


def test_a_wrong_search_is_caught_on_the_whole_solution(newtons, monkeypatch):
    weights, cases = np.array([[1, 1.5, 0, 1, 0]]), solved(raft)
    search = lifting.Lifter.search

    def spoilt(*arguments):
        contacts = search(*arguments)
        contacts.cancelling[:] *= 1.0001
        return contacts

    monkeypatch.setattr(lifting.Lifter, "search", spoilt)
    lots = in_lots(cases, weights)
    assert newtons == {"0"}
    assert_same(lots, by_newton(cases, weights, monkeypatch))


def test_factors_serve_again_only_for_the_same_springs():
    model = raft(rectangle((4, 3), SIZE, 0.4))
    solver = Solver(model, loadings(model))
    moved, active = solver.state(np.array([1.0, 0, 0, 0, 0]))
    loads = (model.compression.T @ model.springs.stiffness)[:, None]
    serial = model.factoriser.serial
    assert model.compression @ model.solve(loads, active) == approx(1)
    assert model.compression @ moved == approx(20 / 30_000)
    assert model.factoriser.serial == serial
    fewer = active & (np.arange(len(active)) != 7)
    assert (model.compression @ model.solve(loads, fewer))[7] > 1.01
