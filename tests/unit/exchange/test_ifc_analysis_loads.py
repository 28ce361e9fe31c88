"""Loads, cases and combinations of IFC analysis models. Expected values are from statics."""

import math

import pytest
from pytest import approx

from cisterna.v1.shell_pb2 import Shell
from tests.unit.exchange.ifc_analysis_models import FIXED, SQUARE, WALL, AnalysisModel, reaction

CORNER = [(2, 2, 0), (4, 2, 0), (4, 4, 0), (2, 4, 0)]


def force_and_arm(model):
    """Of the loads on a cantilever along x."""
    _, _, force, _, moment, _ = reaction(model.solved())
    return force, -moment / force


def force_and_centre(model):
    """Of the loads on a square on three props."""
    first, second, third = (one.z_kn for one in model.solved().reactions)
    total = first + second + third
    return total, 4 * second / total, 4 * third / total


def on_three_props(model):
    slab = model.surface(SQUARE)
    for corner in (0, 1, 3):
        model.node(SQUARE[corner], (True, True, True, False, False, False), slab)
    return slab


@pytest.mark.parametrize(
    ("shape", "kind", "values", "locations", "force", "arm"),
    [
        ("CONST", "LinearForce", -3, None, 12, 2),
        ("LINEAR", "LinearForce", [0, -3], [[1], [4]], 4.5, 3),
        ("POLYGONAL", "LinearForce", [0, -3, 0], [[0], [1], [4]], 6, 5 / 3),
        ("EQUIDISTANT", "LinearForce", [0, 0, -3], None, 3, 10 / 3),
        ("DISCRETE", "SingleForce", [-1, -3], [[1], [3]], 4, 2.5),
        ("SINUS", "LinearForce", -3, None, 24 / math.pi, 2),
        ("PARABOLA", "LinearForce", -3, None, 8, 2),
    ],
)
def test_each_distribution_along_a_member(shape, kind, values, locations, force, arm):
    model = AnalysisModel()
    is_list = isinstance(values, list)
    load = model.varying(kind, values, locations) if is_list else model.load(kind, 0, 0, values)
    model.action("Curve", load, model.cantilever(), PredefinedType=shape)
    assert force_and_arm(model) == approx((force, arm))
    assert model.reasons() == ({"ASSUMED.wave_load"} if shape in ("SINUS", "PARABOLA") else set())


def test_a_load_with_its_own_edge_runs_its_own_way_along_part_of_a_member():
    model = AnalysisModel(millimetres=True)
    load = model.varying("LinearForce", [0, -0.003], [[0], [3]])
    model.action("Curve", load, model.cantilever(), model.edge((4, 0, 0), (1, 0, 0)))
    assert force_and_arm(model) == approx((4.5, 2))


def test_ifc2x3_gives_a_varying_loads_places_in_a_shape_aspect():
    model = AnalysisModel("IFC2X3")
    file = model.file
    first, last = (model.load("LinearForce", 0, 0, value) for value in (0, -3))
    action = model.action("Linear", first, model.cantilever(), grouped=False)
    varying = model.add(
        "IfcStructuralLinearActionVarying", AppliedLoad=first, SubsequentAppliedLoads=[last]
    )
    places = [file.createIfcShapeRepresentation(Items=[model.point((x, 0, 0))]) for x in (1, 4)]
    varying.VaryingAppliedLoadLocation = file.createIfcShapeAspect(places)
    file.by_type("IfcRelConnectsStructuralActivity")[0].RelatedStructuralActivity = varying
    file.remove(action)
    model.group("Q", "LOAD_CASE", varying)
    assert force_and_arm(model) == approx((4.5, 3))


@pytest.mark.parametrize(
    ("options", "forces"),
    [
        ({}, (0, 0, 5)),
        ({"ProjectedOrTrue": "PROJECTED_LENGTH"}, (0, 0, 4)),
        ({"local": True}, (-3, 0, 4)),
    ],
)
@pytest.mark.parametrize("on_surface", [False, True])
def test_a_slope_takes_true_projected_and_local_loads(options, forces, on_surface):
    model = AnalysisModel()
    if on_surface:
        ramp = model.surface([(0, 0, 0), (4, 0, 3), (4, 1, 3), (0, 1, 0)])
        model.line(((0, 0, 0), (0, 1, 0)), FIXED, ramp)
        model.action("Planar", model.load("PlanarForce", 0, 0, -1), ramp, **options)
    else:
        beam = model.cantilever((4, 0, 3))
        model.action("Curve", model.load("LinearForce", 0, 0, -1), beam, **options)
    assert reaction(model.solved())[:3] == approx(forces, abs=1e-6)


@pytest.mark.parametrize("is_linked", [True, False])
@pytest.mark.parametrize(
    ("kind", "load", "drawn", "wanted"),
    [
        ("Point", "SingleForce", lambda m: m.vertex((1, 2, 0)), (1, 1, 2)),
        ("Curve", "LinearForce", lambda m: m.edge((1, 1, 0), (3, 1, 0)), (2, 2, 1)),
        ("Surface", "PlanarForce", lambda m: m.face(CORNER), (4, 3, 3)),
        (
            "Surface",
            "PlanarForce",
            lambda m: m.face(SQUARE, [(1, 1, 0), (2, 1, 0), (2, 2, 0), (1, 2, 0)]),
            (15, 30.5 / 15, 30.5 / 15),
        ),
    ],
)
def test_a_load_on_part_of_a_slab(kind, load, drawn, wanted, is_linked):
    model = AnalysisModel()
    slab = on_three_props(model)
    model.action(kind, model.load(load, 0, 0, -1), slab if is_linked else None, drawn(model))
    assert model.reasons() == set()
    assert force_and_centre(model) == approx(wanted)


@pytest.mark.parametrize(
    ("shape", "kind", "values", "locations", "wanted"),
    [
        ("BILINEAR", "PlanarForce", [0, -3, 0], [(0, 0), (4, 0), (0, 4)], (24, 8 / 3, 2)),
        ("DISCRETE", "SingleForce", [-1, -3], [(1, 1), (3, 1)], (4, 2.5, 1)),
    ],
)
def test_each_distribution_over_a_slab(shape, kind, values, locations, wanted):
    model = AnalysisModel()
    load = model.varying(kind, values, locations)
    model.action("Surface", load, on_three_props(model), PredefinedType=shape)
    assert force_and_centre(model) == approx(wanted)


def test_a_load_is_linear_between_its_contours():
    model = AnalysisModel()
    file, plane = model.file, model.file.createIfcPlane(model.axes())
    lines = [file.createIfcPolyline([model.point((x, 0)), model.point((x, 4))]) for x in (0, 1, 4)]
    contours = file.createIfcGeometricCurveSet([file.createIfcPcurve(plane, one) for one in lines])
    load = model.varying("PlanarForce", [0, -3, 0])
    model.action("Surface", load, on_three_props(model), contours, PredefinedType="ISOCONTOUR")
    assert force_and_centre(model) == approx((24, 5 / 3, 2))


def test_a_bilinear_pressure_on_a_wall_is_its_water():
    model = AnalysisModel()
    wall = model.surface(WALL)
    model.line((WALL[0], WALL[1]), FIXED, wall)
    load = model.varying("PlanarForce", [30, 30, 0], [(0, 0), (4, 0), (0, 3)])
    model.action("Surface", load, wall, local=True, PredefinedType="BILINEAR")
    assert model.shell().load_cases[0].loads[0].fluid == Shell.Fluid(
        surface_z_m=3, gradient_kpa_m=10
    )
    assert reaction(model.solved())[1] == approx(180)


def test_a_temperatures_difference_follows_the_planes_normal_and_not_the_vertices():
    model = AnalysisModel()
    slab = model.surface(model.face(SQUARE, plane=model.axes(z=(0, 0, -1))))
    model.action("Planar", model.load("Temperature", 5, 0, 20), slab)
    shell = model.shell()
    assert shell.load_cases[0].loads[0].temperature == Shell.Temperature(
        uniform_celsius=5, difference_celsius=20
    )
    assert [(at.x_m, at.y_m) for at in shell.panels[0].vertices] == [(0, 0), (0, 4), (4, 4), (4, 0)]


def test_a_settlement_is_left_out_and_a_reaction_is_no_load():
    model = AnalysisModel()
    beam, tip = model.cantilever(), model.node((4, 0, 0))
    model.action("Point", model.load("SingleForce", 0, 0, -1), tip)
    model.action("Point", model.load("SingleDisplacement", 0, 0, -0.01), tip)
    result = model.add("IfcStructuralCurveReaction", AppliedLoad=model.load("LinearForce", 0, 0, 9))
    model.add(
        "IfcRelConnectsStructuralActivity", RelatingElement=beam, RelatedStructuralActivity=result
    )
    model.assign(model.default_case, result)
    assert model.reasons() == {"LEFT_OUT.displacement"}
    assert force_and_arm(model) == approx((1, 4))


def loose_load(model, beam, value=-1):
    return model.action("Curve", model.load("LinearForce", 0, 0, value), beam, grouped=False)


def test_factors_multiply_through_groups_and_add_up_but_spare_the_weight():
    model = AnalysisModel()
    pattern = model.group("A", "LOAD_GROUP", loose_load(model, model.cantilever()), Coefficient=2.0)
    case = model.group(
        "G", "LOAD_CASE", (pattern, 3), Coefficient=1.5, SelfWeightCoefficients=(0.0, 0.0, -1.0)
    )
    inner = model.group("inner", "LOAD_COMBINATION", (case, 0.25), Coefficient=2.0)
    model.group("ULS", "LOAD_COMBINATION", (case, 1), inner)
    shell = model.shell()
    weight, load = shell.load_cases[0].loads
    assert (weight.self_weight, load.member_load.z_kn_m) == (True, -9)
    assert [dict(one.factors) for one in shell.combinations] == [{"G": 0.5}, {"G": 1.5}]
    assert model.reasons() == set()


def test_loads_in_no_case_still_arrive():
    model = AnalysisModel()
    beam = model.cantilever()
    model.group("alone", "LOAD_GROUP", loose_load(model, beam))
    model.group(
        "SLS",
        "LOAD_COMBINATION",
        (model.group("direct", "LOAD_GROUP", loose_load(model, beam, -2)), 0.5),
    )
    loose_load(model, beam, -3)
    shell = model.shell()
    found = {case.name: case.loads[0].member_load.z_kn_m for case in shell.load_cases}
    assert found == {"alone": -1, "direct": -2, "ungrouped loads": -3}
    assert dict(shell.combinations[0].factors) == {"direct": 0.5}
    assert model.reasons() == {"ASSUMED.own_case"}


def test_a_group_that_holds_itself_is_left_out():
    model = AnalysisModel()
    case = model.group("Q", "LOAD_CASE", loose_load(model, model.cantilever()))
    loop = model.group("loop", "LOAD_COMBINATION", case)
    model.assign(loop, loop)
    assert model.reasons() == {"LEFT_OUT.unread"}


@pytest.mark.parametrize(
    ("name", "purpose", "factored", "assumed"),
    [
        ("EN_ULS1", None, True, False),
        ("Combinação última 2", None, True, False),
        ("C1", "Ultimate limit state", True, False),
        ("C1", "ALS", True, False),
        ("ULS", "Serviceability", False, False),
        ("ELS-2", None, False, False),
        ("Eigengewicht als Last", None, True, True),
        ("Impulse on panels", None, True, True),
    ],
)
def test_a_combination_is_factored_by_its_purpose_its_name_or_its_factors(
    name, purpose, factored, assumed
):
    model = AnalysisModel()
    case = model.group("Q", "LOAD_CASE", loose_load(model, model.cantilever()))
    model.group(name, "LOAD_COMBINATION", (case, 1.5), Purpose=purpose)
    assert model.shell().combinations[0].factored == factored
    assert ("ASSUMED.factored" in model.reasons()) == assumed


@pytest.mark.parametrize(
    ("source", "stated", "variable"),
    [
        ("WIND_W", Shell.ACTION_TYPE_WIND, True),
        ("TEMPERATURE_T", Shell.ACTION_TYPE_TEMPERATURE, True),
        ("BUOYANCY", Shell.ACTION_TYPE_GROUNDWATER, True),
        ("LIVE_LOAD_Q", Shell.ACTION_TYPE_UNSPECIFIED, True),
        ("DEAD_LOAD_G", Shell.ACTION_TYPE_UNSPECIFIED, False),
    ],
)
def test_the_action_source_sets_the_type(source, stated, variable):
    model = AnalysisModel()
    model.group("Q", "LOAD_CASE", loose_load(model, model.cantilever()), ActionSource=source)
    (case,) = model.shell().load_cases
    assert (case.type, case.variable) == (stated, variable)
