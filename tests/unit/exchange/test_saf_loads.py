"""Reading SAF's loads, cases and combinations. Expected values are from statics."""

import pytest
from pytest import approx

import cisterna
from cisterna.v1.shell_pb2 import Shell
from tests.support import warning_codes
from tests.unit.exchange.saf_models import cantilever, imported, nodes, reasons, row, slab, surface

ON_SLAB = row("L", Direction="Z", Value=-10, _2D_Member="S", Load_case="Q")


def loads_of(sheets):
    return imported(sheets).analysis.shell.load_cases[0].loads


def solved(sheets):
    job = imported(sheets).analysis
    if job.shell.panels:
        job.shell.mesh_size_m = 1
    return cisterna.run(job).shell.cases[0]


def free(points, **more):
    columns = zip("XYZ", zip(*points, strict=True), strict=True)
    lists = {f"Coordinate {axis}": "; ".join(map(str, own)) for axis, own in columns}
    return row("L", **{"Load_case": "Q", "Direction": "Z"} | more) | lists


@pytest.mark.parametrize("order", ["N1;N2;N3;N4", "N1;N4;N3;N2"])
@pytest.mark.parametrize(
    ("place", "pushed"),
    [
        (lambda a, b: (a, b, 0), "z_kpa"),
        (lambda a, b: (a, 0, b), "y_kpa"),
        (lambda a, b: (0, a, b), "x_kpa"),
    ],
)
def test_local_z_does_not_follow_the_nodes(order, place, pushed):
    sheets = slab(
        StructuralPointConnection=nodes([place(*at) for at in ((0, 0), (4, 0), (4, 4), (0, 4))]),
        StructuralSurfaceMember=[surface("S", order)],
        StructuralSurfaceAction=[ON_SLAB | {"Coordinate system": "Local"}],
    )
    assert loads_of(sheets)[0].area_load == Shell.AreaLoad(**{pushed: -10})


@pytest.mark.parametrize(
    ("title", "load", "force", "moment"),
    [
        ("CurveAction", row("L", Value_1=-3), 12, 24),
        ("CurveAction", row("L", Value_1=0, Value_2=-3, Distribution="Trapez"), 6, 16),
        (
            "CurveAction",
            row(
                "L", Value_1=0, Value_2=-3, Distribution="Trapez", Origin="From end", End_point=0.75
            ),
            4.5,
            9,
        ),
        ("CurveAction", row("L", Direction="Vector") | {"Vector 1(X;Y;Z)": "(1;0;-3)"}, 12, 24),
        ("CurveMoment", row("L", Direction="My", Value_1=2), 0, 8),
        (
            "PointAction",
            row("L", Value=-2, Position_x=0.5, Delta_x=0.25) | {"Repeat (n)": 3},
            6,
            18,
        ),
        ("PointMoment", row("L", Direction="My", Value=5, Reference_node="N2"), 0, 5),
    ],
)
def test_loads_on_a_cantilever(title, load, force, moment):
    common = row("L", Direction="Z", Member="B", Reference_member="B", Load_case="Q")
    case = solved(cantilever(**{f"Structural{title}": [common | load]}))
    assert case.vertical_reaction_kn == approx(force, abs=1e-6)
    assert case.members[0].moment_knm.min == approx(-moment)


def test_a_projected_load_is_for_the_plan_of_a_bent_member():
    load = row("L", Direction="Z", Value_1=-2, Member="B", Load_case="Q", Location="Projection")
    sheets = cantilever(None, [(7, 0, 4)], {"Nodes": "N1;N2;N5"}, StructuralCurveAction=[load])
    assert solved(sheets).vertical_reaction_kn == approx(2 * 7)


def test_the_top_of_a_slab_or_a_beam_is_its_local_z():
    heat = row("T", Variation="Linear", TempT=30, TempB=10, TempL=20, TempR=20, Load_case="Q")
    expected = Shell.Temperature(uniform_celsius=20, difference_celsius=20, expansion=1.2e-5)
    on_slab = slab(StructuralSurfaceActionThermal=[heat | {"2D Member": "S"}])
    on_beam = cantilever(StructuralCurveActionThermal=[heat | {"Member": "B"}])
    assert loads_of(on_slab)[0].temperature == loads_of(on_beam)[0].temperature == expected


def test_a_free_load_that_grows_with_depth_is_a_fluid():
    wall = [(0, 0, 0), (0, 4, 0), (0, 4, 3), (0, 0, 3)]
    water = free(
        wall, Direction="X", Distribution="DirectionY", q="C1:30; C4:0", Type="Water Pressure"
    )
    model = imported(
        slab(StructuralPointConnection=nodes(wall), StructuralSurfaceActionFree=[water])
    )
    assert model.analysis.shell.load_cases[0].loads[0].fluid == Shell.Fluid(
        surface_z_m=3, gradient_kpa_m=10
    )
    assert not model.notes


@pytest.mark.parametrize(
    ("validity", "acts"),
    [
        ({}, False),
        ({"Validity": "All"}, True),
        ({"Validity": "Minus Z"}, True),
        ({"Validity": "Plus Z zero"}, False),
        ({"Validity": "Plus Z", "Local_Z_direction": "Negative"}, True),
        ({"Validity": "From to", "Validity_from": -3, "Validity_to": -1}, True),
        ({"Validity": "From to", "Validity_from": -1, "Validity_to": 1}, False),
    ],
)
def test_a_free_load_reaches_what_it_is_valid_for(validity, acts):
    above = [(2, 1, 2), (6, 1, 2), (6, 2, 2), (2, 2, 2)]
    load = free(above, Distribution="DirectionX", q="C1:0; C2:-8", **validity)
    sheets = slab(StructuralSurfaceActionFree=[load])
    if acts:
        assert solved(sheets).vertical_reaction_kn == approx(2 * 4 / 2)
    else:
        assert ("L", "LEFT_OUT.load_off_structure") in reasons(imported(sheets))


def test_free_points_and_lines_load_the_panels_under_them():
    line = free([(2, 1, 0), (6, 1, 0)], Distribution="Trapez", Value_1=0, Value_2=-8)
    point = free([(1, 3, 5)], Value=-7, Validity="Minus Z")
    sheets = slab(StructuralCurveActionFree=[line], StructuralPointActionFree=[point])
    assert solved(sheets).vertical_reaction_kn == approx(4 + 7)
    assert reasons(imported(sheets)) == {("L", "ASSUMED.partly_off")}


@pytest.mark.parametrize(("way", "per_metre"), [("Two way", [-10] * 4), ("One way - X", [-20] * 2)])
def test_a_load_panel_hands_its_load_to_its_edges(way, per_metre):
    panel = surface("P", "N1;N2;N3;N4", Type="Edges", Distribution_to=way)
    load = row("L", Direction="Z", Value=-10, _2D_Member_Distribution="P", Load_case="Q")
    loads = loads_of(slab(StructuralSurfaceActionDistri=[panel], StructuralSurfaceAction=[load]))
    assert [one.line_load.z_kn_m for one in loads] == approx(per_metre)
    assert way == "Two way" or {one.line_load.line.start.x_m for one in loads} == {0, 4}


def combined(factors=(1.35, 1.5), **columns):
    terms = {"Load Factor 1": factors[0], "Load Case name 1": "G"}
    terms |= {"Load Factor 2": factors[1], "Load Case name 2": "Q"}
    return slab(
        StructuralLoadCase=[
            row("G", Action_type="Permanent", Load_type="Self weight"),
            row("Q", Action_type="Variable", Load_group="LG"),
        ],
        StructuralSurfaceAction=[ON_SLAB],
        StructuralLoadCombination=[row("C", **columns) | terms],
    )


@pytest.mark.parametrize(
    ("columns", "given", "taken", "factored", "note"),
    [
        ({"Category": "ULS (Ultimate Limit State)"}, (1, 1), (1, 1), True, None),
        ({"Category": "ALS", "Load_Multiplier_2": 2}, (1, 0.5), (1, 1), True, None),
        ({"Category": "SLS (Serviceability Limit State)"}, (1, 1.1), (1, 1.1), False, None),
        ({}, (1, -1.5), (1, -1.5), True, "factored"),
        ({}, (1, 0.6), (1, 0.6), False, None),
        ({"Category": "ULS", "Type": "Envelope"}, (1.35, 1.5), (1, 1), False, "combination_rule"),
        (
            {"Category": "According national standard", "Multiplier_1": 1.1},
            (None, None),
            (1.1, 1),
            False,
            "combination_rule",
        ),
    ],
)
def test_a_combination_is_factored_by_its_category_or_else_its_factors(
    columns, given, taken, factored, note
):
    model = imported(combined(given, **columns))
    (combination,) = model.analysis.shell.combinations
    assert (combination.factors["G"], combination.factors["Q"]) == taken
    assert combination.factored == factored
    assert reasons(model) == ({("C", f"ASSUMED.{note}")} if note else set())


@pytest.mark.parametrize("factor", [None, "=1+0.5"])
def test_a_missing_factor_is_never_taken_as_one(factor):
    model = imported(combined((1.35, factor), Category="ULS"))
    assert not model.analysis.shell.combinations
    assert [(note.name, note.code) for note in model.notes] == [("C", "LEFT_OUT")]


def test_an_ultimate_combination_is_designed_as_it_stands():
    job = imported(combined(Category="ULS (Ultimate Limit State)")).analysis
    job.shell.design.SetInParent()
    job.shell.mesh_refinement = 0.5
    result = cisterna.run(job)
    assert list(result.shell.design.combinations) == ["C: 1.35G + 1.5Q"]
    assert "FACTORED_TWICE" not in warning_codes(result)


@pytest.mark.parametrize(("kind", "group"), [("Envelope", "LG"), ("Linear", "")])
def test_a_group_is_exclusive_unless_a_combination_overrules_it(kind, group):
    sheets = combined((1, 1), Category="SLS", Type=kind, Load_Factor_3=1, Load_Case_name_3="W")
    sheets["StructuralLoadGroup"] = [row("LG", Relation="Exclusive", Load_type="Wind")]
    sheets["StructuralLoadCase"].append(row("W", Action_type="Variable", Load_group="LG"))
    sheets["StructuralSurfaceAction"] = [ON_SLAB, ON_SLAB | {"Load case": "W"}]
    model = imported(sheets)
    cases = model.analysis.shell.load_cases[1:]
    assert {(one.type, one.exclusive_group) for one in cases} == {(Shell.ACTION_TYPE_WIND, group)}
    assert (("LG", "ASSUMED.not_exclusive") in reasons(model)) == (not group)
