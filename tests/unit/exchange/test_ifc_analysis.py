"""Surfaces, supports and releases of IFC analysis models."""

import pytest
from pytest import approx

from cisterna.files.bim.importing import import_model
from cisterna.v1.shell_pb2 import Shell
from tests.unit.exchange.ifc_analysis_models import (
    FIXED,
    PINNED,
    SQUARE,
    WALL,
    AnalysisModel,
    reaction,
    sides,
)

NEXT_SPAN = [(x + 4, y, z) for x, y, z in SQUARE]


def press(model, slab, value=-10):
    return model.action("Planar", model.load("PlanarForce", 0, 0, value / model.metre**2), slab)


@pytest.mark.parametrize(
    "options",
    [
        {"schema": "IFC2X3"},
        {"millimetres": True},
        {"schema": "IFC4X3", "x": (3, 4, 0), "origin": (4.5e5, 7.4e6, 760)},
    ],
)
def test_a_clean_slab_has_no_note_and_matches_naviers_series(options):
    model = AnalysisModel(**options)
    press(model, model.supported_slab())
    assert model.reasons() == set()
    # Timoshenko and Woinowsky-Krieger, table 8: 0.0479 for ν = 0.3, so 0.0442 for 0.2.
    assert model.solved().panels[0].mx_knm_m.centre == approx(-0.0442 * 10 * 4**2, rel=0.01)


def test_global_loads_and_point_supports_turn_with_the_placement():
    model = AnalysisModel(x=(0, 1, 0))
    wall = model.surface(WALL)
    model.node(WALL[2], (True, *[False] * 5), wall)
    model.action("Planar", model.load("PlanarForce", 0, 10, 0), wall)
    shell = model.shell()
    assert list(shell.supports[0].fixed) == [Shell.FREEDOM_Y]
    assert shell.load_cases[0].loads[0].area_load == Shell.AreaLoad(x_kpa=-10)


def test_a_raft_with_an_opening_listed_first_and_a_distant_plane_settles_evenly():
    model = AnalysisModel(millimetres=True)
    face = model.face([(1, 1, 0), (2, 1, 0), (1, 2, 0)], SQUARE, plane=model.axes((0, 0, 7)))
    model.soil(2e-5, model.surface(face))
    case = model.solved()
    assert case.vertical_reaction_kn == approx(25 * 0.2 * 15.5)
    assert case.max_displacement_mm == approx(1000 * 25 * 0.2 / 20_000)


def test_subsoil_lifts_only_if_it_fails_in_tension_and_a_partial_one_is_noted():
    model = AnalysisModel()
    slab = model.surface(SQUARE)
    model.soil(20_000, slab, ring=[(0, 0, 0), (1, 0, 0), (1, 4, 0), (0, 4, 0)])
    subgrade = model.shell().panels[0].subgrade
    assert (subgrade.modulus_kn_m3, subgrade.HasField("compression_only")) == (5000, True)
    assert not subgrade.compression_only
    assert model.reasons() == {"ASSUMED.spread_subsoil"}
    failure = model.file.createIfcFailureConnectionCondition(TensionFailureZ=0.0)
    slab.ConnectedBy[0].AdditionalConditions = failure
    assert model.shell().panels[0].subgrade.compression_only


def test_a_face_of_many_cells_is_one_panel():
    model = AnalysisModel()
    cells = [[(x + i, y + j, 0) for x, y, _ in SQUARE] for i in (0, 4) for j in (0, 4)]
    model.soil(20_000, model.surface(model.face(*cells)))
    assert [len(panel.vertices) for panel in model.shell().panels] == [4]
    assert model.solved().vertical_reaction_kn == approx(25 * 0.2 * 64)


@pytest.mark.parametrize("has_seam", [True, False])
def test_a_round_tank_becomes_facets_on_a_polygon(has_seam):
    model = AnalysisModel()
    file, foot, top = model.file, (2, 0, 0), (2, 0, 1)
    lower, upper = model.arc(foot, foot, (0, 0, 0)), model.arc(top, top, (0, 0, 1), False)
    loops = [[lower, model.edge(foot, top), upper, model.edge(top, foot)]]
    bounds = [*map(model.bound, loops if has_seam else [[lower], [upper]])]
    cylinder = file.createIfcCylindricalSurface(model.axes(), 2.0)
    wall = model.surface(file.createIfcFaceSurface(bounds, cylinder, True), "wall")
    floor = file.createIfcFaceSurface(
        [model.bound([lower])], file.createIfcPlane(model.axes()), True
    )
    model.soil(20_000, model.surface(floor))
    model.action("Planar", model.load("PlanarForce", 0, 0, 10), wall, local=True)
    shell = model.shell()
    assert (len(shell.panels), len(shell.panels[-1].vertices)) == (49, 48)
    assert model.reasons() == {"ASSUMED.chords"}
    for panel, load in zip(shell.panels, shell.load_cases[0].loads, strict=False):
        x, y = (sum(getattr(v, axis) for v in panel.vertices) / 4 for axis in ("x_m", "y_m"))
        assert load.area_load.x_kpa * x + load.area_load.y_kpa * y == approx(20, rel=0.003)


def test_thickness_comes_from_offset_layers_or_a_varying_members_values():
    model = AnalysisModel("IFC2X3")
    layers = model.file.createIfcMaterialLayerSet(
        [model.file.createIfcMaterialLayer(model.concrete, 0.3)]
    )
    usage = model.file.createIfcMaterialLayerSetUsage(layers, "AXIS3", "POSITIVE", 0.0)
    model.soil(20_000, model.surface(SQUARE, material=usage, thickness=None))
    model.surface(NEXT_SPAN, kind="Varying").SubsequentThickness = [0.2, 0.35]
    assert [panel.thickness_m for panel in model.shell().panels] == [0.3, 0.25]
    assert model.reasons() == {"ASSUMED.layer_offset", "ASSUMED.mean_thickness"}
    usage.OffsetFromReferenceLine = -0.15
    assert model.reasons() == {"ASSUMED.mean_thickness"}


@pytest.mark.parametrize(
    ("free", "over_support", "reasons"),
    [
        (5, 20, {"ASSUMED.no_hinge"}),
        (4, 0, set()),  # The slab's y runs along the joint.
        (3, 0, {"ASSUMED.release_axes"}),
    ],
)
def test_only_a_turn_about_the_joint_makes_a_hinge(free, over_support, reasons):
    model = AnalysisModel()
    left, right = model.surface(SQUARE), model.surface(NEXT_SPAN)
    model.line(sides(SQUARE)[3], PINNED, left)
    model.line(sides(NEXT_SPAN)[1], PINNED, right)
    model.link(left, model.line(sides(SQUARE)[1], PINNED, right), [k != free for k in range(6)])
    press(model, left), press(model, right)
    assert model.reasons() == reasons
    # q·l²/8 over the middle of two spans.
    assert model.solved().panels[0].mx_knm_m.end == approx(over_support, abs=1.5)


def test_the_release_of_a_lone_panel_frees_its_support():
    model = AnalysisModel()
    wall = model.surface(WALL)
    model.link(
        wall, model.line(sides(WALL)[0], (True, True, 300, *FIXED[3:])), (False, 600, *FIXED[2:])
    )
    (support,) = model.shell().supports
    assert list(support.fixed) == [
        Shell.FREEDOM_Y,
        Shell.FREEDOM_RX,
        Shell.FREEDOM_RY,
        Shell.FREEDOM_RZ,
    ]
    assert support.spring_z_kn_m == approx(1 / (1 / 300 + 1 / 600))


@pytest.mark.parametrize(
    ("held", "fixed", "reasons"),
    [
        ((-1, -1, -1, 0, 0, 0), [1, 2, 3], {"ASSUMED.negative_stiffness"}),
        ((True, True, True, None, None, None), [1, 2, 3], {"ASSUMED.unset_free"}),
    ],
)
def test_odd_stiffnesses_are_noted(held, fixed, reasons):
    model = AnalysisModel()
    model.line(sides(SQUARE)[0], held, model.supported_slab())
    assert list(model.shell().supports[-1].fixed) == fixed
    assert model.reasons() == reasons


def test_a_line_support_skips_a_doorway():
    model = AnalysisModel()
    wall = model.surface([(0, 0, 0), (1, 0, 0), (1, 0, 2), (2, 0, 2), (2, 0, 0), *WALL[1:]])
    model.line(sides(WALL)[0], FIXED, wall)
    spans = [(one.line.start.x_m, one.line.end.x_m) for one in model.shell().supports]
    assert spans == [(0, 1), (2, 4)]
    assert model.reasons() == {"LEFT_OUT.part_off_structure"}


@pytest.mark.parametrize(("load", "share"), [(-10, 1), (10, 0)])
def test_a_prop_that_takes_no_tension_lifts(load, share):
    model = AnalysisModel()
    beam, tip = model.cantilever(), model.node((4, 0, 0), (False, False, True, False, False, False))
    failure = model.file.createIfcFailureConnectionCondition(TensionFailureZ=0.0)
    model.link(beam, tip, AdditionalConditions=failure)
    model.action("Point", model.load("SingleForce", 0, 0, load), tip)
    assert model.reasons() == set()
    assert model.solved().reactions[1].z_kn == approx(10 * share, abs=0.01)


def test_a_skew_roller_pushes_along_its_own_axis():
    model = AnalysisModel()
    beam, slope = model.member(((0, 0, 0), (4, 0, 0))), model.axes(z=(-1, 0, 1), x=(1, 0, 1))
    model.node((0, 0, 0), (*FIXED[:4], False, False), beam)
    model.node((4, 0, 0), (False, *PINNED[1:]), beam, ConditionCoordinateSystem=slope)
    roller = model.solved().reactions[1]
    assert (roller.x_kn, roller.z_kn) == approx((-4, 4))  # Half of 25·0.2·0.4·4.


def test_a_wall_that_stops_under_a_slab_is_drawn_up_to_it():
    model = AnalysisModel()
    wall = model.surface([(0, 0, -3), (4, 0, -3), (4, 0, -0.1), (0, 0, -0.1)])
    model.line(((0, 0, -3), (4, 0, -3)), FIXED, wall)
    model.line(sides(SQUARE)[0], None, wall, model.surface(SQUARE))
    assert model.reasons() == {"ASSUMED.eccentric_side"}
    assert reaction(model.solved())[2] == approx(5 * (12 + 16))


def test_a_slab_above_its_node_is_joined_by_an_arm():
    model = AnalysisModel()
    column = model.cantilever((0, 0, 3), z=(1, 0, 0))
    slab = model.surface([(x - 2, y - 2, 3.2) for x, y, _ in SQUARE])
    model.node((0, 0, 3), None, column, slab)
    assert model.reasons() == {"ASSUMED.rigid_arm"}
    assert model.solved().vertical_reaction_kn == approx(80 + 6)


def test_panels_with_separate_connections_in_one_place_are_noted():
    model = AnalysisModel()
    model.supported_slab()
    model.line(sides(SQUARE)[1], None, model.surface(NEXT_SPAN))
    assert model.reasons() == {"ASSUMED.joined"}


def test_one_of_two_analysis_models_is_read_and_physical_elements_get_one_note():
    model = AnalysisModel()
    other, slab = model.surface(NEXT_SPAN, "other"), model.supported_slab()
    press(model, slab), press(model, other)
    model.assign(model.add("IfcStructuralAnalysisModel", "small"), other)
    large = model.add("IfcStructuralAnalysisModel", "large")
    for item in (slab, *model.file.by_type("IfcStructuralConnection")):
        model.assign(large, item)
    model.add("IfcWall"), model.add("IfcSlab")
    imported = model.imported()
    assert [panel.name for panel in imported.analysis.shell.panels] == ["slab"]
    assert {(t.part, t.in_model) for t in imported.tallies if t.left_out} == {
        ("surface", 2),
        ("load", 2),
    }
    assert model.reasons() == {
        f"LEFT_OUT.{what}" for what in ("analysis_model", "of_other_model", "physical_elements")
    }


def test_an_absurd_modulus_is_named_and_not_used():
    model = AnalysisModel()
    model.supported_slab()
    modulus = model.file.createIfcPropertySingleValue(
        "YoungModulus", None, model.file.createIfcReal(3e10)
    )
    model.file.createIfcMaterialProperties(None, None, [modulus], model.concrete)
    assert model.reasons() == {"IMPLAUSIBLE.material"}
    assert not model.shell().panels[0].concrete.HasField("elastic_modulus_mpa")


def test_a_missing_entity_neither_crashes_the_import_nor_loses_the_other_parts():
    model = AnalysisModel()
    slab, beam = model.surface(SQUARE[:3]), model.cantilever((-4, 0, 0))
    model.link(slab, model.line(sides(SQUARE)[0], PINNED), PINNED)
    model.soil(20_000, slab)
    model.surface(NEXT_SPAN, material=model.file.createIfcMaterial("Concrete C25"))
    model.action("Curve", model.varying("LinearForce", [1, 2], [[0], [2]]), beam)
    model.group("ULS", "LOAD_COMBINATION", (model.default_case, 1.5))
    lines = model.content().splitlines()
    first = next(at for at, line in enumerate(lines) if b"IFCMATERIAL(" in line)
    for at in range(first, len(lines) - 2, 3):
        shell = import_model(b"\n".join(lines[:at] + lines[at + 1 :])).analysis.shell
        is_whole = (len(shell.panels), len(shell.members)) == (2, 1)
        assert (
            is_whole
            or any(note.reason.startswith("LEFT_OUT") for note in shell.imported.notes)
            or b"IFCSTRUCTURAL" in lines[at]
        )


def test_a_slab_drawn_on_another_weighs_once_and_both_keep_their_loads():
    model = AnalysisModel()
    press(model, model.supported_slab())
    press(model, model.surface([(0, 0, 0), (1, 0, 0), (1, 2, 0), (0, 2, 0)], thickness=0.4))
    model.default_case.SelfWeightCoefficients = (0.0, 0.0, -1.0)
    assert model.reasons() == {"ASSUMED.panel_overlap"}
    assert model.solved().vertical_reaction_kn == approx(10 * 18 + 5 * 14 + 10 * 2)


def test_an_ifc2x3_line_that_holds_z_holds_it_upwards():
    model = AnalysisModel("IFC2X3")
    model.line(sides(SQUARE)[1], (False, False, True, False, False, False), model.supported_slab())
    assert list(model.shell().supports[-1].fixed) == [Shell.FREEDOM_Z]
    assert model.reasons() == set()
