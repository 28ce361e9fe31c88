"""Which action each load case is, and what an edit to an exported workbook does."""

import io

import openpyxl
import pytest
from pytest import approx

import cisterna
from cisterna.files.bim.importing import import_model
from cisterna.files.bim.saf.export import to_saf
from cisterna.v1.shell_pb2 import Shell
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording
from tests.support import ROOT
from tests.unit.exchange.saf_models import imported, nodes, reasons, row, slab, surface
from tests.unit.exchange.test_saf_export import frame, tank

PLAN = [(0, 0), (6, 0), (6, 4), (0, 4)]
LIQUID, EARTH = Shell.ACTION_TYPE_LIQUID, Shell.ACTION_TYPE_EARTH
GROUNDWATER = Shell.ACTION_TYPE_GROUNDWATER


def on_base(case, value, cause):
    return row(f"{case} {value}", Direction="Z", Value=value, _2D_Member="base") | {
        "Load case": case,
        "Type": cause,
    }


def open_tank(outwards, on_floor, cause):
    """6 by 4 by 3 m and 0.2 thick, so 420 kN. Case P presses on its walls and its floor."""
    sides = list(zip(PLAN, [*PLAN[1:], PLAN[0]], "YXYX", (-1, 1, 1, -1), strict=True))
    walls = [
        row(f"F{n}", Direction=axis, Distribution="DirectionY", q=f"C1:{way * outwards};C4:0")
        | {"Coordinate X": f"{a[0]};{b[0]};{b[0]};{a[0]}", "Coordinate Z": "0;0;3;3"}
        | {"Coordinate Y": f"{a[1]};{b[1]};{b[1]};{a[1]}", "Load case": "P", "Type": cause}
        for n, (a, b, axis, way) in enumerate(sides)
    ]
    rings = {"base": (1, 2, 3, 4), "S": (1, 2, 6, 5), "N": (4, 3, 7, 8)}
    rings |= {"W": (1, 4, 8, 5), "E": (2, 3, 7, 6)}
    return slab(
        StructuralPointConnection=nodes([(*at, z) for z in (0, 3) for at in PLAN]),
        StructuralSurfaceMember=[
            surface(name, ";".join(f"N{n}" for n in ring)) for name, ring in rings.items()
        ],
        StructuralEdgeConnection=[],
        StructuralSurfaceConnection=[row("soil", _2D_Member="base", C1z=30)],
        StructuralLoadCase=[
            row("G", Action_type="Permanent", Load_type="Self weight"),
            row("P", Action_type="Permanent"),
        ],
        StructuralSurfaceActionFree=walls,
        StructuralSurfaceAction=[on_base("P", value, cause) for value in on_floor],
    )


@pytest.mark.parametrize(
    ("outwards", "on_floor", "cause", "action", "note"),
    [
        (30, [-30], "Water Pressure", LIQUID, None),
        (-30, [30], "Water Pressure", GROUNDWATER, None),
        (-30, [], "Water Pressure", GROUNDWATER, None),
        (-27, [], "Soil Pressure", EARTH, None),
        (30, [-29], "Standard", LIQUID, "ASSUMED.case_of_liquid"),
        (-30, [30], "Standard", GROUNDWATER, "ASSUMED.case_of_groundwater"),
        (-27, [], "Standard", EARTH, "ASSUMED.case_of_earth"),
        (30, [-30, -2], "Standard", 0, "ASSUMED.water_as_weight"),
        (30, [-30, 10], "Water Pressure", 0, "ASSUMED.water_as_weight"),
    ],
)
def test_a_case_of_pressures_is_one_action(outwards, on_floor, cause, action, note):
    model = imported(open_tank(outwards, on_floor, cause))
    assert model.analysis.shell.load_cases[1].type == action
    assert {why for name, why in reasons(model) if name == "P"} == {note} - {None}


def test_the_water_in_a_tank_does_not_hold_it_down():
    sheets = open_tank(30, [-30], "Water Pressure")
    sheets["StructuralLoadCase"].append(row("U", Action_type="Permanent"))
    sheets["StructuralSurfaceAction"].append(on_base("U", 20, "Water Pressure"))
    job = imported(sheets).analysis
    job.shell.mesh_size_m = 2
    job.shell.design.SetInParent()
    verdict = cisterna.run(job).verdict
    assert verdict.outcome == Verdict.OUTCOME_FAILS
    assert [failure.check for failure in verdict.failures] == ["flotation"]
    assert verdict.utilisation == approx(20 * 6 * 4 / 420)  # The uplift over the empty tank.


def test_one_bad_cell_does_not_turn_steel_into_concrete():
    steel = row("M", Type="Steel", E_modulus=210_000, Poisson_Coefficient="n/a", Unit_mass=7850)
    model = imported(slab(StructuralMaterial=[steel]))
    assert model.analysis.shell.panels[0].other_material.elastic_modulus_mpa == 210_000
    assert [note.code for note in model.notes if note.name == "M"] == ["LEFT_OUT"]


def edited(job, title, edit):
    """`edit` takes each row as its cells by heading."""
    book = openpyxl.load_workbook(io.BytesIO(to_saf(job, Wording())[0]))
    headings, *rows = book[title].rows
    for cells in rows:
        edit({heading.value: cell for heading, cell in zip(headings, cells, strict=True)})
    book.save(out := io.BytesIO())
    return import_model(out.getvalue()).analysis.shell


@pytest.mark.parametrize("times", [1, 3])
def test_edited_loads_on_a_rim_take_the_place_of_the_cover(times):
    def scale(cells):
        cells["Value 1 [kN/m]"].value *= times

    shell = edited(tank(), "StructuralCurveAction", scale)
    on_rim = sum(load.line_load.z_kn_m for load in shell.load_cases[0].loads)
    assert shell.panels[1].openings[0].covered == (times == 1)
    assert on_rim == approx(0 if times == 1 else -4 * times)  # 4 kPa on 1 m², over sides of 1 m.


def test_an_edited_type_of_case_stands():
    def to_wind(cells):
        if cells["Name"].value == "G":
            cells["Action type"].value, cells["Load type"].value = "Variable", "Wind"

    types = {c.name: c.type for c in edited(tank(), "StructuralLoadCase", to_wind).load_cases}
    assert types == {
        "G": Shell.ACTION_TYPE_WIND,
        "water": LIQUID,
        "earth": EARTH,
        "earth (groundwater)": GROUNDWATER,
        "earth (surcharge)": Shell.ACTION_TYPE_LIVE_LOAD,
        "sun": Shell.ACTION_TYPE_TEMPERATURE,
    }


def test_edited_axes_of_a_side_stand():
    def to_global(cells):
        cells["Coordinate system"].value = "Global"

    shell = edited(frame(), "StructuralEdgeConnection", to_global)
    assert not shell.panels[0].supports
    assert Shell.FREEDOM_RY in next(s for s in shell.supports if s.name == "slab edge 2").fixed


def test_the_export_of_a_box_says_that_its_mesh_differs():
    _, notes = to_saf(cisterna.load(ROOT / "examples" / "teles_buried_tank.yaml"), Wording())
    assert "ASSUMED.export_box_mesh" in {note.key for note in notes}
