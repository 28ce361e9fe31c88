"""What holds an imported structure, and what must not be counted on to."""

import math

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.errors import UnsolvableError
from cisterna.files.bim.draft.draft import axes_of
from cisterna.v1.verdict_pb2 import Verdict
from tests.unit.exchange.ifc_analysis_models import FIXED, SQUARE, WALL, AnalysisModel

START, END = (0, 0, 0), (4, 0, 0)
COS, SIN = math.cos(math.pi / 6), math.sin(math.pi / 6)


def no_tension(model):
    lifts = model.file.createIfcFailureConnectionCondition(TensionFailureZ=0.0)
    return {"AdditionalConditions": lifts}


@pytest.mark.parametrize(("end", "depth"), [(END, (0, SIN, COS)), ((0, 0, 3), (COS, -SIN, 0))])
def test_an_angle_turns_a_section_as_ifc2x3_says(end, depth):
    """The directions are those of IfcRelAssociatesProfileProperties, for beams and columns."""
    model = AnalysisModel("IFC2X3")
    model.cantilever(end)
    link = model.file.by_type("IfcRelAssociatesProfileProperties")[0]
    link.ProfileOrientation = model.file.createIfcPlaneAngleMeasure(math.pi / 6)
    assert abs(axes_of(model.shell().members[0])[2] @ np.array(depth)) == approx(1)


def test_a_beam_with_a_haunch_at_each_end_is_not_taken_as_uniform():
    model = AnalysisModel("IFC2X3")
    beam = model.cantilever(profile=model.profile("Rectangle", 0.2, 0.8))
    for depth in (0.4, 0.8):
        profile = model.profile("Rectangle", 0.2, depth)
        model.add(
            "IfcRelAssociatesProfileProperties",
            RelatedObjects=[beam],
            RelatingProfileProperties=model.file.createIfcGeneralProfileProperties(None, profile),
        )
    assert model.reasons() == {"ASSUMED.mean_section"}
    assert model.shell().members[0].depth_m == approx(0.6)


def test_a_pin_joined_member_that_slides_is_still_pinned():
    model = AnalysisModel()
    beam = model.cantilever(PredefinedType="PIN_JOINED_MEMBER")
    model.link(beam, model.node(END, FIXED), (False, *FIXED[1:]))
    assert model.solved().members[0].moment_knm.centre == approx(2 * 4**2 / 8)


def test_a_beam_that_is_free_to_twist_at_both_ends_carries_weight_but_no_torque():
    model = AnalysisModel()
    beam = model.member((START, END))
    for end in (START, END):
        model.link(beam, model.node(end, FIXED), [k != 3 for k in range(6)])
    assert model.solved().members[0].moment_knm.start == approx(-2 * 4**2 / 12)
    model.action("Curve", model.load("LinearForce", 0, 0, 0, 1), beam)
    with pytest.raises(UnsolvableError, match="mechanism"):
        model.solved()


@pytest.mark.parametrize(("both", "reasons"), [(True, set()), (False, {"ASSUMED.one_way_for_all"})])
def test_a_support_that_only_one_of_its_members_can_leave_is_noted(both, reasons):
    model = AnalysisModel()
    node = model.node(END, (False, False, True, False, False, False))
    model.link(model.cantilever(), node, **no_tension(model))
    model.link(model.member((END, (8, 0, 0)), "other"), node, **no_tension(model) if both else {})
    assert model.reasons() == reasons


def test_the_side_of_a_wall_that_its_soil_is_taken_to_lie_on_is_noted():
    model = AnalysisModel()
    wall = model.surface(WALL)
    model.line((START, END), FIXED, wall)
    model.link(wall, model.soil(30000), **no_tension(model))
    (note,) = (one for one in model.imported().notes if one.reason == "ASSUMED.one_way")
    assert "(0; 1; 0)" in note.message


def designed(job):
    job.shell.design.rules.exposure_class = 2
    return cisterna.run(job).verdict


@pytest.mark.parametrize(("uplift", "missing"), [(4, []), (12, ["support_tension"])])
def test_a_subsoil_that_holds_a_slab_down_keeps_its_design_incomplete(uplift, missing):
    """The slab weighs 5 kPa, and its loaded edges keep it from floating as a whole."""
    model = AnalysisModel()
    slab = model.surface(SQUARE)
    model.soil(300_000, slab)
    loads = [model.action("Planar", model.load("PlanarForce", 0, 0, uplift), slab, grouped=False)]
    for side in (SQUARE[:2], SQUARE[2:]):
        load = model.load("LinearForce", 0, 0, -5 * (uplift - 4) - 0.1)
        loads.append(model.action("Curve", load, slab, model.edge(*side), grouped=False))
    model.group("G", "LOAD_CASE", *loads, SelfWeightCoefficients=(0.0, 0.0, -1.0))
    assert [one.check for one in designed(model.imported().analysis).missing] == missing


@pytest.mark.parametrize("one_way", [False, True])
def test_a_column_is_not_braced_by_a_support_that_it_can_leave(one_way):
    model = AnalysisModel()
    model.cantilever((0, 0, 3), z=(1, 0, 0))
    job = model.imported().analysis
    job.shell.imported.Clear()
    job.shell.supports.add(
        point={"z_m": 3},
        spring_z_kn_m=1e6,
        compression_only=one_way,
        axes={"x": [0, 0, 1], "z": [0, 1, 0]},
    )
    assert designed(job).outcome == (
        Verdict.OUTCOME_INCOMPLETE if one_way else Verdict.OUTCOME_PASSES
    )


def test_the_end_of_a_hinge_on_a_clamped_side_is_left_out_of_the_extremes():
    """Elasticity gives no finite moment there. Wholly clamped, the strip has 10·4²/8."""
    model = AnalysisModel()
    slab = model.surface(SQUARE)
    model.line((START, END), FIXED, slab)
    model.line(tuple(SQUARE[2:]), (True, True, True, False, False, False), slab)
    model.link(slab, model.line((START, (2, 0, 0))), [k != 3 for k in range(6)])
    model.action("Planar", model.load("PlanarForce", 0, 0, -10), slab)
    assert 20 < model.solved().panels[0].my_knm_m.max < 50
