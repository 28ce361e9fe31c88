from copy import deepcopy

import ifcopenshell
import pytest
import shapely
from ifcopenshell import validate
from ifcopenshell.util import element
from pytest import approx

import cisterna
from cisterna.files.bim.comparing import hold_to_model
from cisterna.files.bim.ifc.export import with_results
from cisterna.files.bim.importing import import_model
from cisterna.v1.shell_pb2 import Shell
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, solve
from tests.unit.exchange.ifc_models import Model, solid_tank, supported_slab

BOX = {
    "length_m": 4,
    "width_m": 3,
    "height_m": 2.5,
    "wall_thickness_m": 0.2,
    "base_thickness_m": 0.25,
    "concrete": {"fck_mpa": 35},
    "liquid": {"depth_m": 2.5},
    "subgrade": {"modulus_kn_m3": 30_000},
    "methods": ["METHOD_FEM"],
}


def notes(imported):
    return {(note.code, note.name) for note in imported.notes}


def filled(model, origin=(0, 0, 0)):
    job = import_model(model.content()).analysis
    named(job.shell.panels, "base").subgrade.modulus_kn_m3 = 30_000
    x, y, z = (part / 1000 for part in origin)
    job.shell.load_cases[0].loads.add(
        fluid={"surface_z_m": z + 2.5, "gradient_kpa_m": 10},
        from_point={"x_m": x + 2, "y_m": y + 1.5, "z_m": z + 1},
    )
    return job


@pytest.mark.parametrize(
    ("schema", "origin"), [("IFC2X3", (0, 0, 0)), ("IFC4", (4.5e8, 7.4e9, 7.6e5))]
)
def test_a_tank_of_solids_in_millimetres_equals_the_box_tank(schema, origin):
    (case,) = cisterna.run(filled(solid_tank(schema, origin), origin)).shell.cases
    wanted = named(solve(box_tank=BOX).box_tank.fem.cases, "full")
    assert case.vertical_reaction_kn == approx(wanted.vertical_reaction_kn)
    for panel in wanted.panels:
        for name in ("mx_knm_m", "my_knm_m"):
            got, own = getattr(named(case.panels, panel.name), name), getattr(panel, name)
            peak = max(-own.min, own.max)
            assert (got.min, got.max) == approx((own.min, own.max), abs=0.01 * peak)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_results_go_back_by_global_id_into_a_valid_file(schema):
    model = solid_tank(schema)
    job = filled(model)
    job.shell.design.SetInParent()
    result = cisterna.run(job)
    once = with_results(model.content(), job, result)
    copy = ifcopenshell.file.from_string(with_results(once.encode(), job, result))
    log = validate.json_logger()
    validate.validate(copy, log)
    assert log.statements == []
    assert len(copy.by_type("IfcPropertySet")) == 5
    wall = next(wall for wall in model.file.by_type("IfcWall") if wall.Name == "wall_west")
    values = element.get_psets(copy.by_guid(wall.GlobalId))["Cisterna_Results"]
    assert values["min_mx_knm_m"] == approx(
        named(result.shell.cases[0].panels, wall.Name).mx_knm_m.min
    )
    assert 0 < values["utilisation"] <= 1
    assert values["steel_inner_x_cm2_m"] > 0
    with pytest.raises(cisterna.InvalidInputError, match="imported from"):
        with_results(solid_tank(schema).content(), job, result)


def test_an_opening_is_cut_and_a_column_becomes_a_member():
    model = solid_tank("IFC4")
    hole = model.box("IfcOpeningElement", "pipe", (1000, -200, 1000), (1600, 200, 1500))
    wall = model.file.by_type("IfcWall")[0]
    model.add("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=hole)
    model.box("IfcColumn", "P1", (1900, 1400, 125), (2100, 1600, 2500))
    imported = import_model(model.content())
    (opening,) = named(imported.analysis.shell.panels, "wall_south").openings
    assert shapely.Polygon([(at.x_m, at.z_m) for at in opening.vertices]).area == approx(0.3)
    assert [one.name for one in imported.analysis.shell.members] == ["P1"]
    assert {("ASSUMED", "P1"), ("INCOMPLETE", "supports")} <= notes(imported)


def test_an_analysis_model_matches_naviers_series():
    imported = import_model(supported_slab().content())
    assert notes(imported) == {("LEFT_OUT", "B1")}
    (case,) = cisterna.run(imported.analysis).shell.cases
    # Timoshenko and Woinowsky-Krieger, table 8.
    rigidity = 30e6 * 0.12**3 / 12 / (1 - 0.3**2)
    assert case.name == "ULS"
    assert case.panels[0].mx_knm_m.centre == approx(-0.0479 * 7.5 * 4**2, rel=0.01)
    assert case.max_displacement_mm == approx(4.06 * 7.5 * 4**4 / rigidity, rel=0.01)


def test_an_absurd_modulus_is_named_and_not_used():
    imported = import_model(supported_slab(modulus=3e7).content())
    assert {("IMPLAUSIBLE", "slab"), ("ASSUMED", "slab")} <= notes(imported)
    assert not imported.analysis.shell.panels[0].concrete.HasField("elastic_modulus_mpa")


def test_subsoil_and_openings_of_an_analysis_model():
    model = Model()
    outer = [(0, 0, 0), (4000, 0, 0), (4000, 4000, 0), (0, 4000, 0)]
    slab = model.surface("raft", 300, [(1000, 1000, 0), (2000, 1000, 0), (1000, 2000, 0)], outer)
    modulus = model.file.createIfcModulusOfSubgradeReactionMeasure(0.02)
    condition = model.file.createIfcBoundaryFaceCondition(None, None, None, modulus)
    soil = model.add("IfcStructuralSurfaceConnection", "soil", AppliedCondition=condition)
    model.add(
        "IfcRelConnectsStructuralMember",
        RelatingStructuralMember=slab,
        RelatedStructuralConnection=soil,
    )
    (case,) = cisterna.run(import_model(model.content()).analysis).shell.cases
    # A raft under its own weight settles evenly.
    assert case.vertical_reaction_kn == approx(25 * 0.3 * 15.5)
    assert case.max_displacement_mm == approx(1000 * 25 * 0.3 / 20_000)


def only_a_door():
    model = Model()
    model.box("IfcDoor", "P1", (0, 0, 0), (900, 50, 2100))
    return model.content()


def without_a_load():
    model = supported_slab()
    model.file.remove(model.file.by_type("IfcStructuralLoad")[0])
    return model.content()


def test_a_malformed_load_is_left_out_and_the_rest_arrives():
    imported = import_model(without_a_load())
    (loads,) = (one for one in imported.tallies if one.part == "load")
    assert (loads.in_model, loads.left_out, len(imported.analysis.shell.panels)) == (1, 1, 1)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (only_a_door, "no flat surfaces.*IfcDoor"),
        (lambda: only_a_door()[:900], "cut short"),
        (lambda: b"%PDF-1.7", "neither an IFC model nor a SAF workbook"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(content, message):
    with pytest.raises(cisterna.InvalidInputError, match=message):
        import_model(content())


def test_a_refusal_stays_english():
    with pytest.raises(cisterna.InvalidInputError, match="it is an IfcDoor"):
        import_model(only_a_door(), "pt-BR")


@pytest.mark.parametrize(
    ("name", "purpose", "factored", "assumed"),
    [
        ("EN_ULS1", None, True, False),
        ("Combinação última 2", None, True, False),
        ("C1", "Ultimate limit state", True, False),
        ("ULS", "Serviceability", False, False),
        ("ELS-2", None, False, False),
        ("Impulse on panels", None, True, True),
    ],
)
def test_a_combination_is_factored_by_its_purpose_its_name_or_its_factors(
    name, purpose, factored, assumed
):
    model = supported_slab()
    (group,) = model.file.by_type("IfcStructuralLoadGroup", include_subtypes=False)
    group.Name, group.Purpose = name, purpose
    imported = import_model(model.content())
    assert imported.analysis.shell.combinations[0].factored == factored
    assert (("ASSUMED", name) in notes(imported)) == assumed


@pytest.mark.parametrize(
    ("source", "stated"),
    [
        ("WIND_W", Shell.ACTION_TYPE_WIND),
        ("TEMPERATURE_T", Shell.ACTION_TYPE_TEMPERATURE),
        ("LIVE_LOAD_Q", Shell.ACTION_TYPE_UNSPECIFIED),
    ],
)
def test_wind_and_temperature_keep_their_type(source, stated):
    model = supported_slab()
    model.file.by_type("IfcStructuralLoadCase")[0].ActionSource = source
    assert import_model(model.content()).analysis.shell.load_cases[0].type == stated


def exported(model, job, result):
    copy = ifcopenshell.file.from_string(with_results(model.content(), job, result))
    items = [*copy.by_type("IfcWall"), *copy.by_type("IfcSlab")]
    return {item.Name: element.get_psets(item)["Cisterna_Results"] for item in items}


@pytest.fixture(scope="module")
def designed():
    model = solid_tank("IFC4")
    job = filled(model)
    job.shell.design.SetInParent()
    job.shell.stability.allowable_pressure_kpa = 150
    return model, job, cisterna.run(job)


@pytest.mark.parametrize(
    ("outcome", "passes"),
    [("passes", True), ("fails", False), ("incomplete", False), ("unspecified", None)],
)
def test_an_element_passes_only_if_the_whole_structure_does(outcome, passes, designed):
    model, job, solved = designed
    assert all(zone.steel.passes for zone in solved.shell.design.zones)
    result = cisterna.Result(shell=solved.shell, verdict={"outcome": f"OUTCOME_{outcome.upper()}"})
    for values in exported(model, job, result).values():
        assert (values.get("passes"), values["outcome"]) == (passes, outcome)


def test_a_result_with_no_case_and_no_zone_gives_each_element_its_findings(designed):
    model, job, _ = designed
    failures = [{"message": "it floats"}, {"message": "too thin", "panel": "base"}]
    verdict = {"outcome": "OUTCOME_FAILS", "failures": failures}
    found = exported(model, job, cisterna.Result(shell={"design": {}}, verdict=verdict))
    assert found["base"]["failures"] == "it floats\ntoo thin"
    assert (found["wall_west"]["failures"], found["wall_west"]["passes"]) == ("it floats", False)


def test_a_design_is_incomplete_until_the_notes_of_its_import_are_accepted(designed):
    _, job, result = designed
    (missing,) = result.verdict.missing
    assert (missing.check, missing.values["reason"]) == ("import", "ASSUMED.self_weight")
    assert result.verdict.outcome == Verdict.OUTCOME_INCOMPLETE
    assert not result.shell.design.passes
    accepted = deepcopy(job)
    accepted.shell.imported.notes[0].accepted = True
    result = cisterna.run(accepted)
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert "IMPORT_NOTE" not in {one.code for one in result.warnings}
    assert "IMPORT_NOTE_ACCEPTED" in {one.code for one in result.assumptions}


def test_an_analysis_warns_of_what_its_import_left_out():
    result = cisterna.run(import_model(supported_slab().content()).analysis)
    (warning,) = (one for one in result.warnings if one.code == "IMPORT_NOTE")
    assert (warning.values["names"], warning.values["reason"][:8]) == ("B1", "LEFT_OUT")
    assert result.verdict.outcome == Verdict.OUTCOME_ANALYSIS_ONLY


@pytest.mark.parametrize(("thickness", "outcome"), [(0.2, "PASSES"), (0.25, "INCOMPLETE")])
def test_a_model_does_not_pass_on_a_thickness_that_only_the_job_has(thickness, outcome, designed):
    model, job, _ = designed
    edited, result = deepcopy(job), cisterna.Result(verdict={"outcome": "OUTCOME_PASSES"})
    named(edited.shell.panels, "wall_west").thickness_m = thickness
    hold_to_model(result, edited, model.content())
    assert Verdict.Outcome.Name(result.verdict.outcome) == f"OUTCOME_{outcome}"
    assert [one.place for one in result.verdict.missing] == ["wall_west"] * (thickness > 0.2)
