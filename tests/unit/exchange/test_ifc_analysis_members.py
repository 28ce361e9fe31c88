"""Curve members of IFC analysis models. Expected values are closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.ifc.profiles import profile_shape
from cisterna.files.bim.ifc.units import Units
from cisterna.v1.shell_pb2 import Shell
from tests.unit.exchange.ifc_analysis_models import FIXED, PINNED, AnalysisModel, reaction

SPAN = ((0, 0, 0), (4, 0, 0))


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
@pytest.mark.parametrize(("z", "inertia"), [((0, 0, 1), 0.2 * 0.4**3), ((0, 1, 0), 0.4 * 0.2**3)])
def test_a_cantilever_bends_about_the_axis_that_it_is_given(schema, z, inertia):
    model = AnalysisModel(schema, millimetres=True)
    beam = model.cantilever(z=z)
    model.action("Point", model.load("SingleForce", 0, 0, -1), beam, model.vertex(SPAN[1]))
    assert model.reasons() == set()
    modulus = 1000 * 5600 * math.sqrt(30)  # NBR 6118, 8.2.8
    job = model.imported().analysis
    job.shell.members[0].concrete.elastic_modulus_mpa = modulus / 1000
    wanted = 1000 * 4**3 / (3 * modulus * inertia / 12)
    assert cisterna.run(job).shell.cases[0].max_displacement_mm == approx(wanted, rel=0.01)


@pytest.mark.parametrize(
    ("kind", "sizes", "area", "centroid_signs"),
    [
        ("Circle", (2,), 4 * math.pi, (0, 0)),
        ("CircleHollow", (2, 1), 3 * math.pi, (0, 0)),
        ("Ellipse", (2, 1), 2 * math.pi, (0, 0)),
        ("RectangleHollow", (4, 6, 1), 16, (0, 0)),
        ("RoundedRectangle", (4, 6, 1), 20 + math.pi, (0, 0)),
        ("IShape", (6, 8, 1, 1, 1), 18 + 4 - math.pi, (0, 0)),
        ("TShape", (8, 6, 1, 1), 13, (0, 1)),
        ("LShape", (8, 6, 1), 13, (-1, -1)),
        ("UShape", (8, 6, 1, 1), 18, (-1, 0)),
        ("ZShape", (8, 6, 1, 1), 18, (0, 0)),
        ("CShape", (8, 6, 1, 2), 20, (-1, 0)),
        ("Trapezium", (4, 2, 3, 1), 9, (0, -1)),
    ],
)
def test_parametric_profiles_have_their_areas_and_face_their_ways(
    kind, sizes, area, centroid_signs
):
    model = AnalysisModel(millimetres=True)
    shape = profile_shape(model.profile(kind, *sizes), Units(model.file, Draft("")))
    assert shape.area == approx(area, rel=1e-3)
    assert tuple(np.sign(np.round(shape.centroid.coords[0], 6))) == centroid_signs


def test_an_arbitrary_profile_with_an_arc_and_a_void_can_be_mirrored():
    model = AnalysisModel()
    file = model.file
    points = file.createIfcCartesianPointList2D([(0.0, -2.0), (2.0, 0.0), (0.0, 2.0)])
    segments = [file.createIfcArcIndex((1, 2, 3)), file.createIfcLineIndex((3, 1))]
    void = file.createIfcPolyline([*map(model.point, [(0.5, 0), (1.5, 0), (0.5, 1), (0.5, 0)])])
    half = file.createIfcArbitraryProfileDefWithVoids(
        "AREA", None, file.createIfcIndexedPolyCurve(points, segments), [void]
    )
    mirrored = file.createIfcMirroredProfileDef("AREA", None, half)
    shape = profile_shape(mirrored, Units(file, Draft("")))
    assert shape.area == approx(2 * math.pi - 0.5, rel=0.004)
    assert shape.bounds == approx((-2, -2, 0, 2))


def test_an_i_section_takes_its_stated_inertia_and_notes_its_cardinal_point():
    model = AnalysisModel()
    file, profile = model.file, model.profile("IShape", 0.2, 0.4, 0.01, 0.02)
    model.cantilever(profile=profile, cardinal=8)
    inertia = (0.2 * 0.4**3 - 0.19 * 0.36**3) / 12
    assert model.shell().members[0].profile.inertia_m4 == approx(inertia, rel=1e-5)
    stated = file.createIfcPropertySingleValue("MomentOfInertiaY", None, file.createIfcReal(3.5e-4))
    file.createIfcProfileProperties("Pset_ProfileMechanical", None, [stated], profile)
    assert model.shell().members[0].profile.inertia_m4 == 3.5e-4
    note = model.imported().notes[0]
    assert (note.reason, note.values["offset_mm"]) == ("ASSUMED.section_offset", "200")


def test_a_turned_rectangle_stays_a_rectangle_and_a_taper_takes_its_mean():
    model = AnalysisModel()
    profile = model.profile()
    way = model.direction((math.sqrt(3), 1))
    profile.Position = model.file.createIfcAxis2Placement2D(model.point((0, 0)), way)
    model.cantilever(profile=profile)
    ends = [model.profile_set(model.profile("Rectangle", 0.2, depth)) for depth in (0.6, 0.2)]
    taper = model.file.createIfcMaterialProfileSetUsageTapering(ends[0], 10, None, ends[1])
    model.cantilever((0, 4, 0)).HasAssociations[0].RelatingMaterial = taper
    found = [(m.width_m, m.depth_m, m.rotation_deg) for m in model.shell().members]
    assert found == [(0.2, 0.4, 30), (0.2, 0.4, 0)]
    assert "ASSUMED.mean_section" in model.reasons()


def test_a_quarter_circle_carries_its_load_at_its_centroid():
    model = AnalysisModel()
    beam = model.member(model.arc((2, 0, 0), (0, 2, 0), (0, 0, 0)))
    model.node((2, 0, 0), FIXED, beam)
    model.action("Curve", model.load("LinearForce", 0, 0, -1), beam)
    assert (len(model.shell().members), model.reasons()) == (12, {"ASSUMED.chords"})
    assert reaction(model.solved())[2:5] == approx([math.pi, 4, 2 * math.pi - 4], rel=0.004)


def test_the_parts_of_a_varying_member_share_its_load_and_its_nodes():
    model = AnalysisModel()
    whole = model.shaped("IfcStructuralCurveMemberVarying", "whole", model.edge(*SPAN))
    halves = [model.member(((x, 0, 0), (x + 2, 0, 0))) for x in (2, 0)]
    model.add("IfcRelAggregates", RelatingObject=whole, RelatedObjects=halves)
    model.node(SPAN[0], FIXED, whole), model.node(SPAN[1], None, whole)
    model.action("Curve", model.varying("LinearForce", [0, -3], [[0], [4]]), whole)
    assert model.reasons() == set()
    assert reaction(model.solved())[2:5] == approx([6, 0, -16], abs=1e-6)


@pytest.mark.parametrize(("free", "moment"), [(4, 2 * 16 / 8), (5, 2 * 16 / 12)])
def test_an_end_is_released_only_about_the_axis_that_is_given(free, moment):
    model = AnalysisModel()
    beam = model.cantilever()
    model.link(beam, model.node(SPAN[1], FIXED), [k != free for k in range(6)])
    assert model.reasons() == set()
    assert model.solved().members[0].moment_knm.start == approx(-moment, rel=0.01)


def test_a_spring_between_a_member_and_its_support_is_kept():
    model = AnalysisModel()
    model.link(model.member(SPAN), model.node(SPAN[0], FIXED), (*FIXED[:4], 5000, True))
    assert (model.shell().supports[0].spring_ry_knm_rad, model.reasons()) == (5000, set())


@pytest.mark.parametrize(
    ("kind", "reasons"), [("PIN_JOINED_MEMBER", set()), ("CABLE", {"ASSUMED.two_way_member"})]
)
def test_a_tie_is_hinged_at_both_ends(kind, reasons):
    model = AnalysisModel()
    model.node(SPAN[1], FIXED, model.cantilever(PredefinedType=kind))
    assert model.reasons() == reasons
    assert model.solved().members[0].moment_knm.centre == approx(2 * 16 / 8)


def test_an_eccentric_beam_reaches_its_column_and_keeps_its_load():
    model = AnalysisModel()
    column, beam = (
        model.cantilever((0, 0, 2.8), z=(1, 0, 0)),
        model.member(((0.2, 0, 3), (4, 0, 3))),
    )
    model.node((0, 0, 3), None, column, beam)
    model.action("Curve", model.load("LinearForce", 0, 0, -1), beam)
    assert model.reasons() == {"ASSUMED.eccentric_end"}
    assert reaction(model.solved())[2:5] == approx([3.8, 0, -3.8 * 2.1], abs=1e-6)


def test_a_line_support_under_a_beam_is_a_bed():
    model = AnalysisModel()
    model.line(SPAN, (1000, 2000, 4000, True, False, False), model.member(SPAN))
    wanted = Shell.Member.Bed(
        axial_kn_m2=1000, lateral_kn_m2=2000, bearing_kn_m2=4000, compression_only=False
    )
    assert list(model.shell().members[0].beds) == [wanted]
    assert model.reasons() == {"ASSUMED.bed_rotation"}
    assert model.solved().max_displacement_mm == approx(1000 * 2 / 4000, rel=1e-3)


def test_members_that_cross_with_no_node_are_noted():
    model = AnalysisModel()
    one, other = model.cantilever(), model.member(((2, -1, 0), (2, 1, 0)))
    model.node((2, -1, 0), PINNED, other)
    assert model.reasons() == {"ASSUMED.joined"}
    model.node((2, 0, 0), None, one, other)
    assert model.reasons() == set()


@pytest.mark.parametrize(
    ("start", "end", "count", "reason"),
    [(3, 1, 3, "ASSUMED.member_overlap"), (0, 4, 1, "LEFT_OUT.twice_drawn")],
)
def test_members_along_one_line_keep_all_their_loads(start, end, count, reason):
    model = AnalysisModel()
    for beam in (model.cantilever(), model.member(((start, 0, 0), (end, 0, 0)), "other")):
        model.action("Curve", model.load("LinearForce", 0, 0, -1), beam)
    total = 4 + abs(end - start)
    assert (len(model.shell().members), model.reasons()) == (count, {reason})
    assert reaction(model.solved())[2:5] == approx([total, 0, -2 * total], abs=1e-6)


@pytest.mark.parametrize(("end", "forces"), [((4, 0, 0), (0, -4, -8)), ((0, 0, 4), (-8, 4, 0))])
def test_without_an_axis_local_z_is_up_or_along_x(end, forces):
    model = AnalysisModel("IFC2X3")
    beam = model.cantilever(end)
    model.file.by_type("IfcRelAssociatesProfileProperties")[0].ProfileOrientation = None
    model.action("Linear", model.load("LinearForce", 0, 1, 2), beam, local=True)
    assert model.shell().members[0].rotation_deg == 0
    assert reaction(model.solved())[:3] == approx(forces, abs=1e-6)
