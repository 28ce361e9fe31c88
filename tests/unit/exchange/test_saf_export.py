"""A job that is written as SAF and read again is the same structure under the same loads."""

import io
import math

import numpy as np
import openpyxl
import pytest
from google.protobuf.json_format import ParseDict
from pytest import approx

import cisterna
from cisterna.files.bim.importing import import_model
from cisterna.files.bim.saf.export import to_saf
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.wording import Wording
from tests.support import ROOT


def xyz(x, y, z, turn=0.0):
    c, s = math.cos(turn), math.sin(turn)
    return {"x_m": 500 + c * x - s * y, "y_m": 9000 + s * x + c * y, "z_m": 20 + z}


def tank(turn=0.0, inward=False, **more):
    """4 by 3 by 2 m, with a lid, full of water, and buried to 1.5 m in wet ground."""
    plan = [(0, 0), (4, 0), (4, 3), (0, 3)]
    rings = {"base": [(*at, 0) for at in plan[::-1]], "lid": [(*at, 2) for at in plan]}
    for name, a, b in zip("SENW", plan, [*plan[1:], plan[0]], strict=True):
        rings[name] = [(*a, 0), (*b, 0), (*b, 2), (*a, 2)]
    panels = [
        {"name": name, "thickness_m": 0.2, "vertices": [xyz(*at, turn) for at in ring]}
        for name, own in rings.items()
        for ring in [[own[1], own[0], own[3], own[2]] if inward else own]
    ]
    panels[0]["subgrade"] = {"modulus_kn_m3": 30_000}
    hatch = [xyz(x, y, 2, turn) for x, y in ((0.5, 1), (1.5, 1), (1.5, 2), (0.5, 2))]
    panels[1]["openings"] = [{"vertices": hatch, "covered": True}]
    inside = xyz(2, 1.5, 1, turn)
    earth = {"surface_z_m": 21.5, "unit_weight_kn_m3": 18, "earth_pressure_coefficient": 0.5}
    earth |= {"groundwater_z_m": 20.7, "surcharge_kpa": 5}
    heat = {"uniform_celsius": 5, "difference_celsius": 12, "expansion": 1.2e-5}
    cases = {
        "G": [{"self_weight": True}, {"panels": ["lid"], "area_load": {"z_kpa": -4}}],
        "water": [{"fluid": {"surface_z_m": 21.8, "gradient_kpa_m": 10}, "from_point": inside}],
        "earth": [{"panels": list("SENW"), "earth": earth, "towards_point": inside}],
        "sun": [{"panels": ["lid", "S", "W"], "temperature": heat}],
    }
    shell = {
        "concrete": {"fck_mpa": 30},
        "panels": panels,
        "load_cases": [{"name": name, "loads": loads} for name, loads in cases.items()],
        "combinations": [
            {"name": "full", "factors": {"G": 1.35, "water": 1.5}, "factored": True},
            {"name": "buried", "factors": {"G": 1, "earth": 1, "sun": 0.6}},
        ],
    }
    return ParseDict({"shell": shell | more}, Analysis())


def frame():
    """A slab on two sides, a column and an edge beam, under every other kind of load."""
    slab = [xyz(0, 0, 3), xyz(0, 3, 3), xyz(4, 3, 3), xyz(4, 0, 3)]
    across = {"start": xyz(1, 0.5, 3), "end": xyz(3, 2, 3)}
    arm = {"start": xyz(6, 0, 3), "end": xyz(3, 0, 3)}
    profile = {"area_m2": 4e-3, "inertia_m4": 3e-5, "lateral_inertia_m4": 4e-6}
    members = [
        {"name": "column", "start": xyz(4, 0, 0), "end": xyz(4, 0, 3), "rotation_deg": 30}
        | {"width_m": 0.2, "depth_m": 0.4, "hinged_end": True}
        | {"beds": [{"end_m": 1, "lateral_kn_m2": 5000}]},
        {"name": "arm", "start": xyz(4, 0, 3), "end": xyz(6, 0, 3), "width_m": 0.1, "depth_m": 0.2}
        | {"profile": profile | {"torsion_constant_m4": 1e-7}}
        | {"other_material": {"name": "S235", "elastic_modulus_mpa": 2e5, "unit_weight_kn_m3": 77}},
    ]
    plan = {"start": xyz(1, 0, 0), "end": xyz(3, 1, 0), "start_kpa": 2, "end_kpa": 7}
    patch = [xyz(x, y, 3) for x, y in ((1, 1), (3, 1), (2, 1.5), (3, 2.5), (1, 2.5))]
    point = {"point": xyz(2, 1, 3), "z_kn": -9, "mx_knm": 2, "footprint": {"diameter_m": 0.3}}
    loads = [
        {"line_load": {"line": across, "z_kn_m": -2, "end_z_kn_m": -5, "my_knm_m": 1}},
        {"line_load": {"line": arm, "z_kn_m": -1, "end_z_kn_m": -3}},
        {"point_load": point},
        {"members": ["column"], "member_load": {"start_m": 1.5, "x_kn_m": 1, "end_x_kn_m": 4}},
        {"members": ["column"], "temperature": {"uniform_celsius": 9, "difference_celsius": 20}},
        {"plan_pressure": plan},
        {"area_load": {"z_kpa": -3, "x_kpa": 1}, "region": {"vertices": patch}},
    ]
    sides = ["EDGE_CLAMPED", "EDGE_SIMPLE", "EDGE_FREE", "EDGE_FREE"]
    spring = {"line": {"start": xyz(4, 1, 3), "end": xyz(4, 2, 3)}, "spring_z_kn_m": 4000}
    shell = {
        "concrete": {"fck_mpa": 25},
        "theory": "SHELL_THEORY_THICK",
        "mesh_size_m": 0.5,
        "panels": [{"name": "slab", "thickness_m": 0.2, "vertices": slab, "supports": sides}],
        "members": members,
        "supports": [
            {"point": xyz(4, 0, 0), "fixed": [1, 2, 3, 6], "spring_rx_knm_rad": 900},
            spring | {"compression_only": True},
        ],
        "load_cases": [
            {"name": "G", "loads": [{"self_weight": True}]},
            {"name": "Q", "variable": True, "loads": loads},
        ],
    }
    return ParseDict({"shell": shell}, Analysis())


def moments(result):
    return {
        (case.name, part.name, field.name): [spread.min, spread.centre, spread.max]
        for case in result.cases
        for part in (*case.panels, *case.members)
        for field, spread in part.ListFields()
        if "_knm" in field.name and hasattr(spread, "centre")
    }


def come_back(job):
    return import_model(to_saf(job, Wording())[0])


def assert_same_moments(before, after):
    expected, found = moments(before), moments(after)
    assert expected
    assert list(found) == list(expected)
    for key, values in expected.items():
        assert found[key] == approx(values, abs=1e-3 * np.abs(values).max() + 1e-5), key
    for one, other in zip(before.cases, after.cases, strict=True):
        assert other.vertical_reaction_kn == approx(one.vertical_reaction_kn, rel=1e-4, abs=1e-4)


JOBS = {
    "turned, with a hinged lid": lambda: tank(0.5, mesh_refinement=0.5, hinges=[{"panel": "lid"}]),
    "inward normals": lambda: tank(
        2.0, True, mesh_size_m=0.5, hinges=[{"panel": "lid", "at_panels": ["S"]}]
    ),
    "wind": lambda: tank(mesh_size_m=0.5, wind={"speed_m_s": 35}),
    "frame": frame,
}


@pytest.mark.parametrize("name", JOBS)
def test_a_shell_comes_back_with_the_same_moments(name):
    job = JOBS[name]()
    model = come_back(job)
    assert [note.reason for note in model.notes if note.code != "ASSUMED"] == []
    assert list(model.analysis.shell.hinges) == list(job.shell.hinges)
    assert_same_moments(cisterna.run(job).shell, cisterna.run(model.analysis).shell)


@pytest.mark.parametrize(
    ("example", "size"),
    [("teles_buried_tank", None), ("viana_elevated_tank", 0.5), ("two_cell_tank", 1)],
)
def test_a_box_comes_back_as_the_shell_that_it_stands_for(example, size):
    job = cisterna.load(ROOT / "examples" / f"{example}.yaml")
    job.box_tank.ClearField("design")
    job.box_tank.methods[:] = [job.box_tank.METHOD_FEM]
    if size:
        job.box_tank.mesh_size_m = size
    before = cisterna.run(cisterna.write_out(job)).shell
    assert_same_moments(before, cisterna.run(come_back(job).analysis).shell)


def test_names_stay_text_and_the_bytes_are_the_same_each_time():
    job = frame()
    job.label = job.shell.panels[0].name = "=1+1; a"
    content, notes = to_saf(job, Wording())
    assert to_saf(job, Wording())[0] == content
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert import_model(content).analysis.shell.panels[0].name == "=1+1; a"
    assert {note.key for note in notes} == {
        "ASSUMED.export_profile",
        "ASSUMED.export_one_way",
        "LEFT_OUT.export_field",
    }


def test_another_program_finds_the_load_of_a_cover_on_its_rim():
    book = openpyxl.load_workbook(io.BytesIO(to_saf(tank(), Wording())[0]))
    for sheet in book:  # It ignores the columns that are not SAF's.
        for cell in sheet[1][::-1]:
            if str(cell.value).startswith("Cisterna"):
                sheet.delete_cols(cell.column)
    book.save(out := io.BytesIO())
    job = import_model(out.getvalue()).analysis
    job.shell.mesh_size_m = 1
    assert not job.shell.panels[1].openings[0].covered
    weight = 25 * 0.2 * (12 + 11 + 14 * 2) + 4 * 12
    full = cisterna.run(job).shell.cases[0]
    assert full.vertical_reaction_kn == approx(1.35 * weight + 1.5 * 18 * 12)


@pytest.mark.parametrize("pulls", [True, False])
def test_a_subgrade_still_pulls_or_does_not(pulls):
    job = tank()
    job.shell.panels[0].subgrade.compression_only = not pulls
    assert come_back(job).analysis.shell.panels[0].subgrade == job.shell.panels[0].subgrade
    keys = {note.key for note in to_saf(job, Wording())[1]}
    assert ("ASSUMED.export_pulls" in keys) != pulls


@pytest.mark.parametrize("example", ["wall_plate", "cruz_prestressed_cylinder"])
def test_other_kinds_are_refused(example):
    with pytest.raises(cisterna.InvalidInputError, match="cannot be written as SAF"):
        to_saf(cisterna.load(ROOT / "examples" / f"{example}.yaml"), Wording())
