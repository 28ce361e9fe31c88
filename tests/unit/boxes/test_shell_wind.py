"""A shell's wind, exclusive groups and loads on part of a panel, against sums by hand."""

import math

import ifcopenshell
import pytest

import cisterna
from cisterna.errors import InvalidInputError
from cisterna.files.bim.ifc.export import with_results
from tests.support import analysis, named, solve, warning_codes

ALL = [f"FREEDOM_{name}" for name in ("X", "Y", "Z", "RX", "RY", "RZ")]
WIND = {"speed_m_s": 40, "statistical_factor": 1}
Q = 0.613 * 40**2 / 1000
"""NBR 6123 at 10 m in category II, where S2 is 1."""


def at(x=0, y=0, z=0):
    return {"x_m": x, "y_m": y, "z_m": z}


def panel(name, *corners, **more):
    return {"name": name, "thickness_m": 0.2, "vertices": [at(*one) for one in corners], **more}


def prism(plan, foot, top):
    """Walls that are clamped at their feet, and a roof."""
    held = ["EDGE_CLAMPED"] + ["EDGE_FREE"] * 3
    walls = [
        panel(f"wall {n}", (*a, foot), (*b, foot), (*b, top), (*a, top), supports=held)
        for n, (a, b) in enumerate(zip(plan, [*plan[1:], plan[0]], strict=True))
    ]
    return [*walls, panel("roof", *((*corner, top) for corner in plan))]


def shell(**fields):
    weight = {"name": "weight", "loads": [{"self_weight": True}]}
    return {"concrete": {"fck_mpa": 30}, "mesh_size_m": 2, "load_cases": [weight]} | fields


def held(result, case, name):
    return sum(getattr(one, name) for one in named(result.shell.cases, case).reactions)


BOX = prism([(0, 0), (6, 0), (6, 4), (0, 4)], -2, 10)


def test_the_force_is_that_on_the_silhouette_above_the_ground():
    inner = panel("inner", (3, 0, -2), (3, 4, -2), (3, 4, 10), (3, 0, 10))
    result = solve(shell=shell(panels=[*BOX, inner], wind=WIND | {"ground_z_m": 0}))
    assert held(result, "all + wind +x", "x_kn") == pytest.approx(-1.5 * Q * 4 * 10)
    assert held(result, "all + wind -y", "y_kn") == pytest.approx(1.5 * Q * 6 * 10)
    assert held(result, "all + wind -x+y", "x_kn") == pytest.approx(0.75 * 1.5 * Q * 4 * 10)
    lift = held(result, "weight", "z_kn") - held(result, "all + wind +x", "z_kn")
    assert lift == pytest.approx(Q * 24)
    assert "WIND_STATIC" in {one.code for one in result.assumptions}


def test_many_facets_are_a_round_tank():
    plan = [(3 * math.cos(n * math.pi / 8), 3 * math.sin(n * math.pi / 8)) for n in range(16)]
    result = solve(shell=shell(panels=prism(plan, 0, 10), wind=WIND))
    assert held(result, "all + wind +x", "x_kn") == pytest.approx(-0.8 * Q * 6 * 10)


def mast(weight, **fields):
    column = {"name": "mast", "start": at(), "end": at(z=10), "width_m": 0.5, "depth_m": 0.6}
    on_top = {"name": "weight", "loads": [{"point_load": {"point": at(z=10), "z_kn": -weight}}]}
    return shell(
        concrete={"fck_mpa": 30, "elastic_modulus_mpa": 30_000},
        theory="SHELL_THEORY_THIN",
        members=[column],
        supports=[{"point": at(), "fixed": ALL}],
        load_cases=[on_top, *fields.pop("more", [])],
        **fields,
    )


def test_a_mast_takes_wind_on_its_breadth_and_warns_of_its_period():
    """T = 2π·√(m·L³/(3·E·I)) for a mass on a cantilever."""
    result = solve(shell=mast(500, wind=WIND))
    assert held(result, "all + wind +x", "my_knm") == pytest.approx(-2.0 * Q * 0.5 * 10**2 / 2)
    assert held(result, "all + wind +y", "y_kn") == pytest.approx(-2.0 * Q * 0.6 * 10)
    period = 2 * math.pi * math.sqrt(500 / 9.81 * 10**3 / (3 * 30e6 * 0.6 * 0.5**3 / 12))
    [warning] = [one for one in result.warnings if one.code == "WIND_MAY_RESONATE"]
    assert float(warning.values["period_s"]) == pytest.approx(period, rel=1e-3)
    assert "WIND_MAY_RESONATE" not in warning_codes(solve(shell=mast(100, wind=WIND)))


def test_wind_joins_combinations_that_do_not_name_it():
    given = [{"name": "use", "factors": {"weight": 1}}]
    result = solve(shell=mast(100, wind=WIND, combinations=given))
    assert [case.name for case in result.shell.cases][:2] == ["use", "use + wind +x"]
    given.append({"name": "storm", "factors": {"weight": 1, "wind": 0.6}})
    result = solve(shell=mast(100, wind=WIND, combinations=given))
    assert [case.name for case in result.shell.cases][:3] == ["use", "storm", "storm + wind +x"]
    assert held(result, "storm + wind +x", "x_kn") == pytest.approx(-0.6 * 2.0 * Q * 0.5 * 10)


def pushes(**fields):
    return [
        {"name": name, "exclusive_group": "cranes", "variable": True, **fields}
        | {"loads": [{"point_load": {"point": at(z=10), "x_kn": force}}]}
        for name, force in (("a", 3), ("b", 5))
    ]


@pytest.mark.parametrize(
    ("given", "names"),
    [
        ([], ["all", "all + a", "all + b"]),
        ([{"name": "c"}], ["c", "c + a", "c + b"]),
        ([{"name": "c", "factored": True}], ["c + a", "c + b"]),
    ],
)
def test_no_case_or_combination_sums_a_group(given, names):
    combinations = [one | {"factors": {"weight": 1, "a": 1, "b": 1}} for one in given]
    result = solve(shell=mast(10, more=pushes(), combinations=combinations, design={}))
    assert [case.name for case in result.shell.cases] == names
    assert [held(result, name, "x_kn") for name in names[-2:]] == pytest.approx([-3, -5])
    designed = [name.split(" (")[0].split() for name in result.shell.design.combinations]
    found = {tuple(sorted({"a", "b"} & {word.rstrip(":") for word in own})) for own in designed}
    assert found - {()} == {("a",), ("b",)}


@pytest.mark.parametrize(
    "cases",
    [
        pushes(variable=False),
        pushes(type="ACTION_TYPE_PRESTRESS"),
        [pushes()[0], pushes(type="ACTION_TYPE_WIND")[1]],
    ],
)
def test_a_group_has_one_type_that_may_be_absent(cases):
    with pytest.raises(InvalidInputError, match=r"load_cases\.1\.exclusive_group"):
        solve(shell=mast(10, more=cases))


def test_a_patch_and_a_cover_keep_their_force_and_its_place():
    hole = {"vertices": [at(1, 1), at(2, 1), at(2, 2), at(1, 2)], "covered": True}
    slab = panel("slab", (0, 0), (4, 0), (4, 3), (0, 3), openings=[hole])
    slab["supports"] = ["EDGE_CLAMPED"] + ["EDGE_FREE"] * 3
    patch = {"area_load": {"z_kpa": -10}, "within": {"low": at(1.3, 0.4), "high": at(3.1, 1.7)}}
    result = solve(shell=shell(panels=[slab], load_cases=[{"name": "p", "loads": [patch]}]))
    force = 10 * 1.8 * 1.3
    assert held(result, "p", "z_kn") == pytest.approx(force)
    assert held(result, "p", "mx_knm") == pytest.approx(force * 1.05)
    assert held(result, "p", "my_knm") == pytest.approx(-force * 0.2)


def test_a_members_results_reach_its_element_in_an_ifc_model():
    model = ifcopenshell.file(schema="IFC4")
    model.createIfcProject(ifcopenshell.guid.new())
    column = model.createIfcColumn(ifcopenshell.guid.new())
    job = analysis(shell=mast(100, design={}))
    job.shell.members[0].source_id = column.GlobalId
    result = cisterna.run(job)
    copy = ifcopenshell.file.from_string(with_results(model.to_string().encode(), job, result))
    found = {p.Name: p.NominalValue.wrappedValue for p in copy.by_type("IfcPropertySingleValue")}
    assert found["min_axial_force_kn"] == pytest.approx(-100)
    assert found["utilisation"] == pytest.approx(result.shell.design.members[0].utilisation)
