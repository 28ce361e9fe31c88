"""Walls and slabs as architects draw them. Mid-planes and volumes are worked out by hand."""

import math

import numpy as np
import pytest

import cisterna
from cisterna.files.bim.importing import import_model
from tests.support import named, solve
from tests.unit.exchange.ifc_physical_models import TANK, WALLS, Drawing, X, Y, Z
from tests.unit.exchange.ifc_physical_results import Imported

NO_WALLS = dict.fromkeys(WALLS)
AREAS = sorted([4.8 * 3.8, *[4.8 * 3.15, 3.8 * 3.15] * 2])
RING = [(0, 0), (5, 0), (5, 4), (0, 4)], [(0.2, 0.2), (4.8, 0.2), (4.8, 3.8), (0.2, 3.8)]


def is_the_control(tank):
    return sorted(map(tank.area, tank.panels)) == pytest.approx(AREAS, abs=2e-3)


def tank_of(**changes):
    drawing = Drawing()
    drawing.tank(**changes)
    return Imported(drawing)


@pytest.mark.parametrize(
    "how",
    [
        ("IFC4",),
        ("IFC2X3", 0.001, (5e5, 7.4e6, 700), 0.5),
        ("IFC4X3", 0.3048, (3e5, 9e6, 0), 2.0, True),
    ],
)
def test_a_clean_tank_is_five_panels_with_no_note(how):
    drawing = Drawing(*how)
    items = drawing.tank()
    tank = Imported(drawing)
    assert is_the_control(tank)
    assert not tank.notes
    assert {n: p.source_id for n, p in tank.panels.items()} == {
        n: i.GlobalId for n, i in items.items()
    }
    assert [p.thickness_m for p in tank.shell.panels] == [0.3, 0.2, 0.2, 0.2, 0.2]
    centre = tank.outline("base").sides.mean(axis=(0, 1))
    for name in WALLS:
        assert tank.outline(name).axes[1] == pytest.approx(Z, abs=1e-5)
        assert tank.outline(name).local(centre)[2] < 0
    assert import_model(drawing.content()) == tank.response


def test_walls_in_one_ring_and_a_tank_in_one_solid():
    ring, whole = Drawing(), Drawing()
    ring.tank(**NO_WALLS)
    ring.add("IfcWall", "walls", ring.prism(RING[0], 3, holes=RING[1:]))
    block = whole.add("IfcBuildingElementProxy", "tank", whole.box((0, 0, -0.3), (5, 4, 3)))
    whole.cut(block, whole.box((0.2, 0.2, 0), (4.8, 3.8, 4)))
    for tank in map(Imported, (ring, whole)):
        assert is_the_control(tank)
        assert not tank.notes


def test_solids_that_touch_in_one_element():
    drawing = Drawing()
    drawing.add("IfcWall", "tank", *(drawing.box(*box) for box in TANK.values()))
    assert is_the_control(Imported(drawing))


def test_mitred_ends():
    drawing = Drawing()
    drawing.tank(**NO_WALLS)
    for i, (outer, inner) in enumerate(zip(*RING, strict=True)):
        drawing.add(
            "IfcWall", f"{i}", drawing.prism([RING[0][i - 1], outer, inner, RING[1][i - 1]], 3)
        )
    tank = Imported(drawing)
    assert is_the_control(tank)
    assert not tank.notes


def test_a_haunched_channel_with_a_toe_and_a_middle_wall():
    drawing = Drawing()
    outline = [(-0.5, 0), (6, 0), (6, 2), (5.8, 2), (5.8, 0.5), (5.6, 0.3), (3.3, 0.3), (3.1, 0.5)]
    outline += [
        (3.1, 2),
        (2.9, 2),
        (2.9, 0.5),
        (2.7, 0.3),
        (0.4, 0.3),
        (0.2, 0.5),
        (0.2, 2),
        (0, 2),
    ]
    drawing.add("IfcWall", "channel", drawing.along_y([*outline, (0, 0.3), (-0.5, 0.3)], 0, 6))
    channel = Imported(drawing)
    assert sorted(map(channel.box, channel.panels)) == [
        [-0.5, 0, 0.15, 5.9, 6, 0.15],
        *([x, 0, 0.15, x, 6, 2] for x in (0.1, 3, 5.9)),
    ]
    assert channel.reasons == {("channel", "haunches")}


def test_a_fall_and_a_taper_take_their_mean_and_stay_square():
    drawing = Drawing()
    drawing.tank(base=None, east=None)
    drawing.add(
        "IfcSlab", "base", drawing.along_y([(0, -0.3), (5, -0.3), (5, -0.05), (0, 0)], 0, 4)
    )
    drawing.add("IfcWall", "east", drawing.along_y([(4.7, 0), (5, 0), (5, 3), (4.8, 3)], 0.2, 3.8))
    tank = Imported(drawing)
    assert (tank.panels["base"].thickness_m, tank.panels["east"].thickness_m) == (0.275, 0.25)
    assert tank.box("east") == pytest.approx([4.875, 0.1, -0.1625, 4.875, 3.9, 3], abs=1e-3)
    assert tank.reasons == {("base", "tapers"), ("east", "tapers")}


def test_a_sloping_lid_meets_sloping_tops():
    drawing = Drawing()
    drawing.tank(**NO_WALLS)

    def wall(start, end):
        return [(start, 0), (end, 0), (end, 3 + end / 5), (start, 3 + start / 5)]

    for name, (low, high) in WALLS.items():
        drawing.add("IfcWall", name, drawing.along_y(wall(low[0], high[0]), low[1], high[1]))
    lid = drawing.add("IfcSlab", "lid", drawing.along_y([(0, 3), (5, 4), (5, 4.2), (0, 3.2)], 0, 4))
    drawing.aggregate(drawing.add("IfcRoof", "roof"), lid)
    tank = Imported(drawing)
    assert not tank.notes
    assert tank.box("lid") == [0.1, 0.1, 3.12, 4.9, 3.9, 4.08]
    assert tank.box("south") == [0.1, 0.1, -0.15, 4.9, 0.1, 4.08]


def test_junctions_of_every_kind_need_no_note():
    drawing = Drawing()
    drawing.tank(landing=((0.2, 0.2, 1.4), (2.4, 3.8, 1.6)), lid=((0, 0, 3), (5, 4, 3.2)))
    drawing.add("IfcWall", "middle", drawing.box((2.4, 0.2, 0), (2.6, 3.8, 3)))
    drawing.add("IfcWall", "cross", drawing.box((2.6, 1.9, 0), (4.8, 2.1, 1)))
    drawing.add("IfcWall", "on cross", drawing.box((2.6, 1.9, 1), (4.8, 2.1, 2)))
    drawing.add("IfcWall", "parapet", drawing.box((0, 0, 3.2), (5, 0.2, 4)))
    tank = Imported(drawing)
    assert not tank.notes
    assert tank.box("landing") == [0.1, 0.1, 1.5, 2.5, 3.9, 1.5]
    assert tank.box("cross") == [2.5, 2, -0.15, 4.9, 2, 1]
    assert tank.box("parapet") == [0, 0.1, 3.1, 5, 0.1, 4]


@pytest.mark.parametrize(("gap", "top"), [(0.03, 3.9), (0.3, 3.5)])
def test_a_gap_is_closed_only_within_the_tolerance(gap, top):
    tank = tank_of(west=((0, 0.2, 0), (0.2, 3.8 - gap, 3)))
    assert tank.box("west")[4] == top
    assert [n.message for n in tank.notes] == [
        "it ends 30 mm from the face of north, and is joined to it"
    ] * (gap < 0.05)


@pytest.mark.parametrize(("start", "reason"), [(2.5, "aligned"), (2.52, "gap"), (2.2, "overlap")])
def test_bases_flush_at_the_top_go_into_one_plane_and_keep_their_names(start, reason):
    tank = tank_of(base=((0, 0, -0.3), (2.5, 4, 0)), thin=((start, 0, -0.25), (5, 4, 0)))
    assert tank.box("thin") == [2.5, 0.1, -0.15, 4.9, 3.9, -0.15]
    assert tank.reasons == {("thin", "aligned"), ("thin", reason)}
    assert "25 mm" in tank.message("aligned")


def test_walls_in_line_with_one_face_flush():
    drawing = Drawing()
    drawing.tank(south=((0, 0, 0), (2, 0.2, 3)))
    drawing.add("IfcWall", "thick", drawing.box((2, -0.1, 0), (5, 0.2, 3)))
    tank = Imported(drawing)
    assert tank.box("south") == [0.1, 0.05, -0.15, 2, 0.05, 3]
    assert tank.reasons == {("south", "aligned")}
    assert tank.run(mesh_refinement=0.5).cases


def test_a_deep_strip_footing_is_level():
    drawing = Drawing()
    drawing.add("IfcFooting", "footing", drawing.box((0, -0.25, -0.6), (5, 0.25, 0)))
    drawing.add("IfcWall", "wall", drawing.box((0, -0.1, 0), (5, 0.1, 3)))
    model = Imported(drawing)
    assert model.box("footing") == [0, -0.25, -0.3, 5, 0.25, -0.3]
    assert (model.panels["footing"].thickness_m, model.box("wall")[2]) == (0.6, -0.3)


@pytest.mark.parametrize(("sense", "order"), [("POSITIVE", 1), ("NEGATIVE", -1)])
def test_a_layered_wall_is_its_concrete_layer(sense, order):
    drawing = Drawing(unit=0.001)
    drawing.tank(south=None)
    f = drawing.file
    layers = [
        f.createIfcMaterialLayer(drawing.material(n), t)
        for n, t in (("XPS", 100.0), ("C35/45", 200.0))
    ]
    usage = f.createIfcMaterialLayerSetUsage(
        f.createIfcMaterialLayerSet(layers[::order]), "AXIS2", sense, 0.0
    )
    drawing.add("IfcWall", "south", drawing.box((0, -0.1, 0), (5, 0.2, 3)), material=usage)
    tank = Imported(drawing)
    assert is_the_control(tank)
    assert (tank.panels["south"].thickness_m, tank.panels["south"].concrete.fck_mpa) == (0.2, 35)
    assert tank.reasons == {("south", "layers")}


def test_a_wall_of_parts_keeps_its_own_name_and_its_concrete():
    drawing = Drawing()
    drawing.tank(south=None)
    boxes = [((0, 0, 0), (2, 0.2, 3)), ((2, 0, 0), (5, 0.2, 3)), ((0, -0.1, 0), (5, 0, 3))]
    parts = [
        drawing.add("IfcBuildingElementPart", "part", drawing.box(*box), material=material)
        for box, material in zip(boxes, ("C25/30", "C25/30", "EPS"), strict=True)
    ]
    drawing.aggregate(drawing.add("IfcWall", "south", material=None), *parts)
    tank = Imported(drawing)
    assert is_the_control(tank)
    assert tank.reasons == {("south", "layers")}


def test_every_element_is_accounted_for():
    drawing = Drawing()
    drawing.tank(south=None)
    drawing.add("IfcWall", "south", drawing.box(*WALLS["south"]), material="Default Wall")
    drawing.add("IfcSlab", "lean", drawing.box((0, 0, -0.35), (5, 4, -0.3)), material="Magerbeton")
    drawing.add("IfcWall", "brick", drawing.box((9, 0, 0), (9.2, 4, 3)), material="Brick")
    drawing.add("IfcWall", "empty")
    drawing.add("IfcDoor", "door")
    drawing.add("IfcReinforcingBar", "bar")
    tank = Imported(drawing)
    assert is_the_control(tank)
    assert tank.reasons == {
        *(("south", "concrete"), ("south", "strength"), ("lean", "blinding")),
        *(("brick", "material"), ("empty", "no_solid"), ("door", "not_a_surface")),
    }
    assert [(t.in_model, t.left_out) for t in tank.response.tallies] == [(8, 3), (1, 1)]


def test_strengths_from_properties_types_and_property_sets():
    drawing = Drawing("IFC2X3")
    drawing.tank(**NO_WALLS)
    f = drawing.file
    walls = {n: drawing.add("IfcWall", n, drawing.box(*b), material=None) for n, b in WALLS.items()}
    f.createIfcMechanicalConcreteMaterialProperties(
        drawing.material("mix"), CompressiveStrength=4e7
    )
    drawing.associate(walls["south"], drawing.material("mix"))
    drawing.associate(kind := drawing.rooted("IfcWallType"), drawing.material("HA-35"))
    drawing.rooted("IfcRelDefinesByType", RelatedObjects=[walls["north"]], RelatingType=kind)
    grade = f.createIfcPropertySingleValue("StrengthClass", None, f.createIfcLabel("C45/55"))
    pset = drawing.rooted(
        "IfcPropertySet", Name="Pset_ConcreteElementGeneral", HasProperties=[grade]
    )
    drawing.rooted(
        "IfcRelDefinesByProperties", RelatedObjects=[walls["west"]], RelatingPropertyDefinition=pset
    )
    assert [p.concrete.fck_mpa for p in Imported(drawing).shell.panels] == [25, 40, 35, 45, 30]


def round_tank(toe=0.0):
    drawing = Drawing(origin=(5e5, 7e6, 0), turn=0.3)
    drawing.add("IfcSlab", "base", drawing.prism(2.6 + toe, 0.3, (0, 0, -0.3)))
    return drawing, drawing.add("IfcWall", "wall", drawing.prism(2.6, 3, holes=[2.4]))


def wall_area(tank, name="wall"):
    return sum(tank.area(one) for one in tank.panels if one.startswith(name))


@pytest.mark.parametrize("toe", [0.0, 0.5])
def test_a_round_tank_is_facets_that_meet_its_base_and_lid(toe):
    drawing, wall = round_tank(toe)
    drawing.add("IfcSlab", "lid", drawing.prism(2.4, 0.2, (0, 0, 2.8)))
    drawing.cut(wall, drawing.pipe(np.array([2.5, 0, 1]), 0.3, X))
    tank = Imported(drawing)
    assert tank.reasons == {("wall", "facets")}
    assert len(tank.panels["lid"].vertices) == 24
    assert wall_area(tank) == pytest.approx(2 * math.pi * 2.5 * 3.05 - 0.07, rel=0.004)
    assert tank.area("base") == pytest.approx(math.pi * (3.1 if toe else 2.5) ** 2, rel=0.012)


@pytest.mark.parametrize("roof", ["cone", "dome"])
def test_a_cone_and_a_dome_meet_the_wall(roof):
    drawing, _ = round_tank()
    if roof == "cone":
        outline, area = [(0, 4), (2.6, 3), (2.6, 3.15), (0, 4.15)], math.pi * 2.5 * 2.5 * 1.0714
    else:
        angles = np.linspace(0, math.asin(2.5 / 4), 13)
        arcs = [[(r * math.sin(a), r * math.cos(a) - 0.08) for a in angles] for r in (3.94, 4.06)]
        outline, area = arcs[0] + arcs[1][::-1], 2 * math.pi * 16 * (1 - math.cos(angles[-1]))
    drawing.add("IfcRoof", "roof", drawing.revolved(outline))
    tank = Imported(drawing)
    assert tank.reasons == {("wall", "facets"), ("roof", "facets"), ("roof", "flat_apex")}
    assert wall_area(tank, "roof") == pytest.approx(area, rel=0.02)


def test_an_opening_in_a_cone_is_filled_with_a_note_of_its_size_and_place():
    drawing = Drawing()
    outline = [(0.8, 3.7), (2.6, 3), (2.6, 3.15), (0.8, 3.85)]
    roof = drawing.add("IfcRoof", "roof", drawing.revolved(outline, count=24))
    drawing.cut(roof, drawing.box((1.2, 0.2, 2), (1.8, 0.8, 5)))
    (note,) = (one for one in Imported(drawing).notes if one.reason == "ASSUMED.filled_opening")
    assert "600 mm wide around x = 1.50, y = 0.50" in note.message


def test_a_round_tank_in_one_tessellation_runs():
    drawing = Drawing()
    outline = [(0, -0.3), (2.6, -0.3), (2.6, 3), (2.4, 3), (2.4, 0), (0, 0)]
    drawing.add("IfcWall", "tank", drawing.revolved(outline))
    tank = Imported(drawing)
    assert sorted(p.thickness_m for p in tank.shell.panels) == [0.2] * 24 + [0.3]
    assert tank.run(mesh_refinement=0.5).cases


def test_a_wall_that_curves_in_plan():
    drawing = Drawing()
    drawing.add("IfcSlab", "base", drawing.box((-1, -1, -0.3), (5, 5, 0)))
    outline = [(3.9, 0), (4.1, 0), (4.1, 3), (3.9, 3)]
    drawing.add("IfcWall", "wall", drawing.revolved(outline, 30, math.pi / 2))
    model = Imported(drawing)
    assert model.reasons == {("wall", "facets")}
    assert wall_area(model) == pytest.approx(2 * math.pi * 3.15, rel=0.003)


def test_columns_piles_and_downstand_beams_meet_the_mid_surfaces():
    drawing = Drawing()
    drawing.add("IfcSlab", "deck", drawing.box((0, 0, 3), (5, 4, 3.2)))
    for x in (0, 4.7):
        drawing.add("IfcBeam", f"beam {x}", drawing.box((x, 0.4, 2.6), (x + 0.3, 3.6, 3)))
        for y in (0, 3.6):
            drawing.add(
                "IfcColumn", f"column {x} {y}", drawing.box((x, y, 0), (x + 0.3, y + 0.4, 3))
            )
    drawing.add("IfcFooting", "cap", drawing.box((-0.5, -0.5, -0.6), (0.8, 0.9, 0)))
    drawing.add("IfcPile", "pile", drawing.prism(0.2, 5.5, (0.15, 0.2, -6)))
    model = Imported(drawing)
    assert model.reasons == {("beam 0", "in_plane"), ("beam 4.7", "in_plane")}
    assert "300 mm" in model.message("in_plane")
    assert model.ends("beam 0") == [0.15, 0.2, 3.1, 0.15, 3.8, 3.1]
    assert model.ends("column 0 0") == [0.15, 0.2, -0.3, 0.15, 0.2, 3.1]
    assert model.ends("pile") == pytest.approx([0.15, 0.2, -6, 0.15, 0.2, -0.3], abs=1e-3)
    beam, column, pile = (model.members[name] for name in ("beam 0", "column 0 0", "pile"))
    assert (beam.width_m, beam.depth_m, column.width_m, column.depth_m) == (0.3, 0.4, 0.4, 0.3)
    assert (beam.rotation_deg, column.rotation_deg) == (0, 0)
    assert pile.diameter_m == pytest.approx(0.4, abs=1e-3)


def test_a_steel_beam_on_columns_keeps_its_section():
    drawing = Drawing()
    half = [(0.1, -0.15), (0.1, -0.13), (0.005, -0.13), (0.005, 0.13), (0.1, 0.13), (0.1, 0.15)]
    shape = half + [(-y, -z) for y, z in half]
    drawing.add("IfcBeam", "beam", drawing.prism(shape, 4, (0, 0, 3.15), X, Y), material="S355")
    for x in (0, 3.7):
        drawing.add("IfcColumn", f"{x}", drawing.box((x, -0.15, 0), (x + 0.3, 0.15, 3)))
    model = Imported(drawing)
    assert model.ends("beam") == [0.15, 0, 3.15, 3.85, 0, 3.15]
    assert model.ends("0")[3:] == [0.15, 0, 3.15]
    inertia = (0.2 * 0.3**3 - 0.19 * 0.26**3) / 12
    assert model.members["beam"].profile.inertia_m4 == pytest.approx(inertia, rel=1e-3)


def test_a_beam_that_rests_on_walls_or_on_a_beam_is_lowered_to_them():
    drawing = Drawing()
    drawing.tank()
    drawing.add("IfcBeam", "tie", drawing.box((1, 0, 3), (1.3, 4, 3.4)))
    drawing.add("IfcBeam", "jib", drawing.box((3, -1, 3), (3.3, 5, 3.4)))
    drawing.add("IfcBeam", "arm", drawing.box((4, 0, 3), (4.3, 5, 3.4)))
    drawing.add("IfcBeam", "rail", drawing.box((0.5, 2, 3.4), (3.6, 2.2, 3.6)))
    tank = Imported(drawing)
    assert tank.ends("tie") == [1.15, 0.1, 3, 1.15, 3.9, 3]
    assert tank.ends("jib") == [3.15, -1, 3, 3.15, 5, 3]
    assert tank.ends("arm") == [4.15, 0.1, 3, 4.15, 5, 3]
    assert tank.ends("rail") == [0.5, 2.1, 3, 3.6, 2.1, 3]
    rests = {(name, "rests") for name in ("jib", "arm", "rail")}
    assert tank.reasons == {("tie", "to_rim"), ("arm", "to_rim"), *rests}


def test_an_imported_tank_has_the_moments_of_the_same_box_tank():
    tank = tank_of()
    tank.panels["base"].subgrade.modulus_kn_m3 = 30_000
    water = {"surface_z_m": 3, "gradient_kpa_m": 10}
    tank.shell.load_cases[0].loads.add(fluid=water, from_point={"x_m": 2, "y_m": 2, "z_m": 1})
    (case,) = cisterna.run(tank.response.analysis).shell.cases
    box = {"length_m": 4.8, "width_m": 3.8, "height_m": 3.15, "liquid": {"depth_m": 3.15}}
    box |= {"wall_thickness_m": 0.2, "base_thickness_m": 0.3, "concrete": {"fck_mpa": 25}}
    box |= {"subgrade": {"modulus_kn_m3": 30_000}, "methods": ["METHOD_FEM"]}
    wanted = named(solve(box_tank=box).box_tank.fem.cases, "full")
    assert case.vertical_reaction_kn == pytest.approx(wanted.vertical_reaction_kn)
    for panel in wanted.panels:
        for name in ("mx_knm_m", "my_knm_m"):
            got = getattr(named(case.panels, panel.name.removeprefix("wall_")), name)
            own = getattr(panel, name)
            peak = max(-own.min, own.max)
            assert (got.min, got.max) == pytest.approx((own.min, own.max), abs=0.01 * peak)
