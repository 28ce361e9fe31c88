"""Sketches against volumes in closed form, and contours and zones against their result."""

import math
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.analyses import runner
from cisterna.analyses.registry import KINDS
from cisterna.analyses.shared.scenery.triangles import MERIDIANS
from cisterna.analyses.writing_out import write_out
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.report.request import with_details
from cisterna.report.words import Words
from cisterna.v1.engine_pb2 import CreateViewResponse
from cisterna.v1.scene_pb2 import Sketch
from cisterna.views import contours as packing
from cisterna.views import scene
from tests.support import EXAMPLES, analysis, named
from tests.validation.random_jobs import random_job

Body = Sketch.Body
BOX = {"length_m": 4, "width_m": 3, "height_m": 2, "wall_thickness_m": 0.2}
BOX |= {"base_thickness_m": 0.3, "concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 1.8}}
ON_GROUND = BOX | {"subgrade": {"modulus_kn_m3": 30_000}}
LID = {"thickness_m": 0.16, "joint": "JOINT_MONOLITHIC"}
SOIL = {"unit_weight_kn_m3": 18, "height_m": 1.5, "friction_angle_deg": 30}
ROUND = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.2, "concrete": {"fck_mpa": 40}}
ROUND |= {"base": "WALL_BASE_MONOLITHIC", "liquid": {"depth_m": 2.5}}
ROUND |= {"slab": {"thickness_m": 0.3, "subgrade": {"modulus_kn_m3": 200_000}}}
CIRCLE = MERIDIANS / 2 * math.sin(2 * math.pi / MERIDIANS)
"""The area of the polygon that stands for a unit circle."""


def sketched(job):
    return scene.sketch_of(runner.validate(job, Limits()), job)


def viewed(**fields):
    job = with_details(analysis(**fields))
    result = runner.run(job, Limits())
    return job, result, *scene.scene_of(job, result, "")


def points(surface):
    return np.frombuffer(surface.positions_m, "<f4").reshape(-1, 3).astype(float)


def corners(surface):
    return points(surface)[np.frombuffer(surface.triangles, "<u4").reshape(-1, 3)]


def of_kind(sketch, kind):
    return np.vstack([corners(one.surface) for one in sketch.bodies if one.kind == kind])


def volume(sketch, kind):
    """By the divergence theorem, so overlaps, gaps and faces turned inwards all show."""
    return np.linalg.det(of_kind(sketch, kind) + 0.37).sum() / 6


def top(sketch, kind):
    return of_kind(sketch, kind)[..., 2].max() + sketch.origin_m[2]


def test_a_box_has_its_real_concrete_liquid_and_ground():
    hatch = {"panel": "lid", "x_m": 1, "y_m": 1, "size_x_m": 0.6, "size_y_m": 0.8}
    more = {"lid": LID, "openings": [hatch], "dividing_walls": [{"x_m": 2.5}]}
    sketch = sketched(
        analysis(box_tank=ON_GROUND | more | {"soil": SOIL | {"groundwater_height_m": 0.4}})
    )
    rooms = (3.8 - 0.2) * 2.8
    concrete = 4.2 * 3.2 * 2.23 - rooms * 1.77 - 0.6 * 0.8 * 0.16
    assert volume(sketch, Body.KIND_CONCRETE) == approx(concrete, rel=1e-5)
    assert volume(sketch, Body.KIND_LIQUID) == approx(rooms * (1.8 - 0.15), rel=1e-5)
    assert top(sketch, Body.KIND_GROUND) == approx(1.5)
    assert top(sketch, Body.KIND_WATER_TABLE) == approx(0.4)
    assert {"lid", "divider_x1", "wall_east"} < {one.surface.part for one in sketch.bodies}
    assert {"length 4 m", "liquid depth 1.8 m"} < {one.text for one in sketch.dimensions}


def test_a_cylinder_has_its_real_concrete_liquid_and_tendons():
    tendons = [{"height_m": height, "force_kn": 100} for height in (0.5, 1.25)]
    sketch = sketched(analysis(cylinder=ROUND | {"tendons": tendons}))
    concrete = CIRCLE * (4.1**2 * 3.15 - 3.9**2 * 2.85)
    assert volume(sketch, Body.KIND_CONCRETE) == approx(concrete, rel=1e-5)
    assert volume(sketch, Body.KIND_LIQUID) == approx(CIRCLE * 3.9**2 * 2.35, rel=1e-5)
    assert top(sketch, Body.KIND_TENDON) == approx(1.25, abs=0.02)


def far_off(message):
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            for item in value if field.is_repeated else [value]:
                far_off(item)
    if message.DESCRIPTOR.name == "Point":
        message.x_m, message.y_m = message.x_m + 712_345.678, message.y_m + 7_654_321.012
    return message


def test_a_shell_at_survey_coordinates_is_sketched_as_its_box_is():
    box = analysis(box_tank=ON_GROUND | {"soil": SOIL})
    sketch = sketched(far_off(write_out(box, Limits())))
    assert sketch.origin_m[1] == approx(7_654_321.012, abs=1e-6)
    assert volume(sketch, Body.KIND_CONCRETE) == approx(4.2 * 3.2 * 2.15 - 3.8 * 2.8 * 1.85, 1e-5)
    assert top(sketch, Body.KIND_GROUND) == approx(1.5)
    liquid = of_kind(sketch, Body.KIND_LIQUID)
    surface = liquid[(abs(liquid[..., 2] - 1.8) < 1e-6).all(axis=1)]
    assert np.linalg.det(surface).sum() / 1.8 / 2 == approx(4 * 3, rel=0.02)


def test_a_refused_shell_is_sketched_only_if_its_parts_are_sound():
    job = write_out(analysis(box_tank=ON_GROUND), Limits())
    for name in ("load_cases", "concrete"):
        job.shell.ClearField(name)
    job.shell.panels[0].source_id = "guid"
    bodies = scene.bare_sketch_of(job).bodies
    assert [one.source_id for one in bodies] == ["guid", "", "", "", ""]
    job.shell.panels[1].vertices[2].z_m = math.nan
    assert scene.bare_sketch_of(job) is None
    assert scene.bare_sketch_of(analysis(shell={})) is None
    assert scene.bare_sketch_of(analysis()) is None


@pytest.fixture
def words(monkeypatch):
    portuguese = Words("pt-BR")
    monkeypatch.setattr(Words, "for_job", lambda _: portuguese)
    return portuguese


def test_every_kind_is_sketched_in_portuguese(words):
    drawn = [analysis(**random_job(kind, seed)) for kind in KINDS for seed in range(2)]
    for job in [*map(cisterna.load, EXAMPLES), *drawn]:
        sketch = scene.sketch_of(runner.describe(job), job)
        solids = [one.surface for one in sketch.bodies if one.kind == Body.KIND_CONCRETE]
        assert min(np.linalg.det(corners(one)).sum() for one in solids) > 0
        assert all(np.isfinite(points(one.surface)).all() for one in sketch.bodies)
    assert all(words(text) != text for pair in packing.QUANTITIES.values() for text in pair)
    assert words.untranslated == set()


def test_sketching_needs_no_matplotlib():
    imports = "; ".join(f"import cisterna.analyses.{kind}.scene" for kind in KINDS)
    code = f"import sys, cisterna.views.scene; {imports}; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.fixture(scope="module")
def on_frame():
    """Its columns are too thin."""
    frame = {"height_m": 5, "column": {"width_m": 0.14}, "base_beam": {"diameter_m": 0.3}}
    return viewed(box_tank=BOX | {"frame": frame, "mesh_size_m": 0.5, "design": {}})


def values_in(contours, case):
    for one in named(contours.cases, case).values:
        part, quantity = contours.meshes[one.mesh].surface.part, contours.quantities[one.quantity]
        yield part, quantity.name, one, np.frombuffer(one.at_nodes, "<f4").astype(float)


def test_contours_hold_the_results_values_within_its_extremes(on_frame):
    _, result, _, contours = on_frame
    case, clamped = named(result.box_tank.fem.cases, "full"), []
    for part, quantity, own, at_nodes in values_in(contours, "full"):
        found = named([*case.panels, *case.members], part)
        spread, nodal = getattr(found, quantity), getattr(found.fields, quantity)
        assert (own.min, own.max) == (spread.min, spread.max)
        assert at_nodes == approx(np.clip(nodal, spread.min, spread.max), rel=1e-6)
        mesh = contours.meshes[own.mesh]
        assert len(at_nodes) * mesh.vertices_per_node == len(points(mesh.surface))
        clamped.append(own.is_clamped)
        assert not own.is_clamped or at_nodes != approx(nodal, rel=1e-4)
    assert len(clamped) == 9 * len(case.panels) + 6 * len(case.members)


def test_nodes_beyond_the_extremes_are_clamped_and_said_to_be(on_frame):
    job, result, *_ = on_frame
    cut = type(result).FromString(result.SerializeToString())
    wall = named(named(cut.box_tank.fem.cases, "full").panels, "wall_south")
    wall.deflection_mm.max /= 10
    contours = scene.scene_of(job, cut, "full")[1]
    [(own, at_nodes)] = [
        row[2:] for row in values_in(contours, "full") if row[:2] == ("wall_south", "deflection_mm")
    ]
    assert own.is_clamped
    assert at_nodes.max() == approx(wall.deflection_mm.max)


def test_a_tanks_mid_surfaces_face_outwards(on_frame):
    for mesh in on_frame[-1].meshes[:5]:
        assert (np.linalg.det(corners(mesh.surface) - [2, 1.5, 1]) > 0).all()


def test_cases_that_do_not_fit_are_named_and_fetched(on_frame, monkeypatch):
    job, result, _, whole = on_frame
    monkeypatch.setattr(packing, "MOST_BYTES", 1)
    first, second = scene.scene_of(job, result, "")[1].cases
    assert (first, second.name, len(second.values)) == (whole.cases[0], "full", 0)
    first, second = scene.scene_of(job, result, "full")[1].cases
    assert (len(first.values), second) == (0, whole.cases[1])
    with pytest.raises(InvalidInputError, match="case_name"):
        scene.scene_of(job, result, "half")


def test_the_zones_that_fail_are_those_of_the_verdict(on_frame):
    _, result, _, contours = on_frame
    failing = {zone.surface.part for zone in contours.zones if zone.fails}
    assert "column_1_1" in failing
    assert failing == {one.panel for one in result.verdict.failures} - {""}
    assert len(failing) < len({zone.surface.part for zone in contours.zones})
    assert max(zone.utilisation for zone in contours.zones) == approx(result.verdict.utilisation)


def test_a_plain_walls_hoop_moment_is_poissons_ratio_times_its_moment():
    own = {row[:2]: row[3] for row in values_in(viewed(cylinder=ROUND)[-1], "full")}
    vertical = own["wall", "meridional_moment_knm_m"]
    assert own["wall", "hoop_moment_knm_m"] == approx(0.2 * vertical, abs=1e-5)


def test_a_views_own_process_takes_a_case_of_any_name():
    name = "-a:\0 é".encode()
    written = write_out(analysis(cylinder=ROUND), Limits())
    written.revolution.combinations[1].name = name
    job = written.SerializeToString()
    result = runner.run(with_details(written), Limits()).SerializeToString()
    module = "cisterna_gateway.helpers.documents"
    command = [sys.executable, "-m", module, f"view:{len(name)}", str(len(name + job))]
    answer = subprocess.run(command, input=name + job + result, capture_output=True, check=True)
    cases = CreateViewResponse.FromString(answer.stdout).contours.cases
    assert [case.name for case in cases if case.values] == [name.decode()]


def test_isolated_plates_give_zones_without_contours():
    methods = {"methods": ["METHOD_ISOLATED_PLATES"], "design": {}}
    _, result, _, contours = viewed(box_tank=ON_GROUND | methods)
    assert not contours.cases
    assert max(one.utilisation for one in contours.zones) == result.box_tank.design.utilisation
    wall = np.vstack([corners(z.surface) for z in contours.zones if z.surface.part == "wall_south"])
    areas = np.cross(wall[:, 1] - wall[:, 0], wall[:, 2] - wall[:, 0])[:, 1] / 2
    assert abs(areas).sum() == approx(4 * 2)


def test_a_search_is_sketched_at_its_thickest_and_viewed_at_its_choice():
    sizing = {"wall": {"min_m": 0.2, "max_m": 0.6, "step_m": 0.2}, "concrete_price_per_m3": 500}
    job, result, sketch, _ = viewed(cylinder=ROUND | {"design": {"sizing": sizing}})
    chosen = result.cylinder.design.sized.wall_thickness_m
    assert chosen < 0.6
    for drawn, thickness in ((sketched(job), 0.6), (sketch, chosen)):
        assert of_kind(drawn, Body.KIND_CONCRETE)[..., 0].max() == approx(4 + thickness / 2)


@pytest.mark.parametrize("thickness", [0.3, 0.12])
def test_the_closed_form_gives_the_contours_of_the_shell_of_revolution(thickness):
    """Which is solved by elements along the meridian. The thin slab lifts when it is empty."""
    tank = ROUND | {"height_m": 9, "slab": ROUND["slab"] | {"thickness_m": thickness}}
    # Only the general job has the wall swell under its weight, which this takes away.
    job, result, _, closed = viewed(
        cylinder=tank | {"concrete": {"fck_mpa": 40, "poisson_ratio": 0}}
    )
    assert thickness > 0.2 or named(result.cylinder.cases, "empty").contact_fraction < 1
    written = write_out(job, Limits())
    by_elements = runner.run(written, Limits())
    general = scene.scene_of(written, by_elements, "")[1]
    for case in ("empty", "full"):
        expected = {row[:2]: row[3] for row in values_in(general, case)}
        for part, quantity, _, at_nodes in values_in(closed, case):
            wanted = expected[part, quantity]
            assert at_nodes == approx(wanted, abs=0.01 * abs(wanted).max() + 1e-6), (part, quantity)
        own, other = (named(one.cases, case).displacements_mm[1] for one in (closed, general))
        wanted = np.frombuffer(other, "<f4").astype(float)
        assert np.frombuffer(own, "<f4") == approx(wanted, abs=0.01 * abs(wanted).max())
