"""Reading SAF's units, surfaces, members and supports. Expected values are closed forms."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

import cisterna
from cisterna.files.bim.draft.draft import axes_of
from cisterna.files.bim.saf.shapes import SHAPES
from cisterna.v1.shell_pb2 import Shell
from tests.support import named
from tests.unit.exchange.saf_models import (
    SQUARE,
    cantilever,
    held,
    imported,
    nodes,
    reasons,
    row,
    slab,
    surface,
)

LOAD = row("L", Direction="Z", Value=-10, _2D_Member="S", Load_case="Q")
FOOT, KIP = 0.3048, 4.4482216152605


def loaded(sheets, **load):
    return sheets | {"StructuralSurfaceAction": [LOAD | row("L", **load)]}


def area(ring):
    return shapely.Polygon([(at.x_m, at.y_m) for at in ring.vertices]).area


def test_a_clean_slab_has_no_note_and_timoshenkos_moment():
    model = imported(loaded(slab()))
    assert not model.notes
    assert [(t.part, t.carried_over) for t in model.tallies] == [
        ("surface", 1),
        ("support", 4),
        ("load", 1),
        ("load case", 1),
    ]
    (case,) = cisterna.run(model.analysis).shell.cases
    assert case.panels[0].mx_knm_m.centre == approx(-0.0442 * 10 * 16, rel=0.01)


def test_the_model_sheet_gives_imperial_units():
    sheets = loaded(slab(), Value=-10 * FOOT**2 / KIP) | {
        "Model": {"System of units": "Imperial"},
        "StructuralPointConnection": nodes(np.divide(SQUARE, FOOT).tolist()),
        "StructuralSurfaceMember": [surface("S", "N1;N2;N3;N4", Thickness=200 / 25.4)],
    }
    sheets["StructuralMaterial"][0]["E modulus"] = 31_000 / 6.894757293168
    assert imported(sheets).analysis.shell.panels == imported(slab()).analysis.shell.panels
    assert imported(sheets).analysis.shell.load_cases[0].loads[0].area_load.z_kpa == approx(-10)


def test_a_model_with_y_up_is_turned_upright():
    sheets = loaded(slab(), Direction="Y") | {
        "Model": {"Global coordinate system": "Y vertical"},
        "StructuralPointConnection": nodes([(x, 3, -y) for x, y, _ in SQUARE]),
    }
    shell = imported(sheets).analysis.shell
    assert [(at.x_m, at.y_m, at.z_m) for at in shell.panels[0].vertices] == [
        (x, y, 3) for x, y, _ in SQUARE
    ]
    assert shell.load_cases[0].loads[0].area_load == Shell.AreaLoad(z_kpa=-10)


def test_numbers_in_text_are_read_as_a_batch_reads_them():
    (load,) = imported(loaded(slab(), Value="-1 000,5")).analysis.shell.load_cases[0].loads
    assert load.area_load.z_kpa == -1000.5
    with pytest.raises(cisterna.InvalidInputError, match="'L', Value: '-1,000' could be"):
        imported(loaded(slab(), Value="-1,000"))


@pytest.mark.parametrize(
    ("load", "reason"),
    [
        ({"Value": "=2*5"}, "saf.uncalculated"),
        ({"Value": "1.2.3"}, "saf.bad_value"),
        ({"Direction": "Vector"}, "saf.direction"),
        ({"Coordinate_system": "Polar"}, "saf.choice"),
        ({"_2D_Member": "{roof}"}, "saf.needs"),
    ],
)
def test_a_bad_row_is_left_out_with_its_reason_in_either_language(load, reason):
    english, portuguese = (imported(loaded(slab(), **load), own) for own in ("", "pt-BR"))
    assert ("L", reason) in reasons(english) & reasons(portuguese)
    assert named(english.notes, "L").message != named(portuguese.notes, "L").message


def test_what_is_not_a_model_is_refused():
    with pytest.raises(cisterna.InvalidInputError, match=r"no flat surfaces.*CurveMember"):
        imported({"StructuralCurveMember": [row("B1")]})
    with pytest.raises(cisterna.InvalidInputError, match="not SAF"):
        imported({"Budget": [row("Item")]})


def test_a_repeated_node_and_an_unknown_sheet_are_noted():
    sheets = loaded(slab(StructuralPointSupportDef=[row("D")]))
    sheets["StructuralPointConnection"] += nodes([SQUARE[0], (9, 9, 9)])
    assert reasons(imported(sheets)) == {("N2", "ASSUMED.repeated_name"), ("D", "LEFT_OUT.sheet")}


def test_a_material_goes_by_its_type_and_its_design_properties():
    timber = row("M", Type="Timber", Quality="C24")
    assert (
        imported(slab(StructuralMaterial=[timber]))
        .analysis.shell.panels[0]
        .HasField("other_material")
    )
    weak = row("M", Type="Concrete", Quality="C25/30", Design_properties="7|28; 6|20")
    assert imported(slab(StructuralMaterial=[weak])).analysis.shell.panels[0].concrete.fck_mpa == 20


@pytest.mark.parametrize(
    ("more", "names", "edges", "added"),
    [
        ([(6, 2, 0)], "N5", "Circular Arc", 2 * math.pi),
        ([(5, 2, 0)], "N5", "Parabolic arc", 2 / 3 * 4),
        ([(16 / 3, 4 / 3, 0), (16 / 3, 8 / 3, 0)], "N5;N6", "Bezier", 2 / 3 * 4),
        ([(5, 2, 0)], "N5", "Spline-3", 2 / 3 * 4),
    ],
)
def test_curved_edges_enclose_their_area(more, names, edges, added):
    own = surface("S", f"N1;N2;{names};N3;N4", Edges=f"Line;{edges};Line;Line")
    (panel,) = imported(slab(more, StructuralSurfaceMember=[own])).analysis.shell.panels
    assert area(panel) - 16 == approx(added, rel=0.02)


@pytest.mark.parametrize(
    ("names", "edges"), [("N5;N6", "Circle and Point"), ("N6;N7;N8", "Circle by 3 points")]
)
@pytest.mark.parametrize("radius", [0.025, 0.2])
def test_a_round_opening_stays_round(names, edges, radius):
    more = [(2, 2, 0), (2 + radius, 2, 0), (2, 2 + radius, 0), (2 - radius, 2, 0)]
    holes = [row("O", _2D_Member="S", Nodes=names, Edges=edges)]
    model = imported(loaded(slab(more, StructuralSurfaceMemberOpening=holes)))
    assert area(model.analysis.shell.panels[0].openings[0]) == approx(math.pi * radius**2, rel=0.03)
    assert not model.notes


def test_a_region_has_its_own_thickness_load_and_subsoil():
    sheets = slab(
        [(1, 1, 0), (2, 1, 0), (2, 3, 0), (1, 3, 0)],
        StructuralSurfaceMemberRegion=[
            row("R", _2D_Member="S", Nodes="N5;N6;N7;N8", Thickness=300)
        ],
        StructuralSurfaceConnection=[
            row("hard", _2D_Member="S", _2D_Member_Region="R", C1z=80),
            row("soft", _2D_Member="S", C1z=20),
        ],
        StructuralSurfaceAction=[LOAD, LOAD | {"2D Member Region": "R", "Value": -7}],
    )
    job = imported(sheets).analysis
    found = {p.name: (p.thickness_m, p.subgrade.modulus_kn_m3) for p in job.shell.panels}
    assert found == {"R": (0.3, 80_000), "S": (0.2, 20_000)}
    job.shell.mesh_size_m = 1
    assert cisterna.run(job).shell.cases[0].vertical_reaction_kn == approx(160 + 14)


def test_a_curved_wall_becomes_facets():
    points = [(x, y, z) for z in (0, 3) for x, y in ((2, 0), (0, 2), (-2, 0))]
    wall = surface("S", "N1;N2;N3;N6;N5;N4", Edges="Circular Arc;Line;Circular Arc;Line")
    sheets = slab(StructuralPointConnection=nodes(points), StructuralSurfaceMember=[wall])
    shell = imported(loaded(sheets, Coordinate_system="Local")).analysis.shell
    assert len(shell.panels) == 24
    pushes = sum(load.area_load.y_kpa for load in shell.load_cases[0].loads)
    assert abs(pushes) * 4 * math.sin(math.pi / 48) == approx(10 * 4)


@pytest.mark.parametrize("column", ["Eccentricity ez", "Analysis Z Eccentricity"])
def test_an_eccentric_slab_is_noted(column):
    sheets = loaded(slab())
    sheets["StructuralSurfaceMember"][0] |= {column: 30, "System plane at": "Bottom"}
    assert dict(named(imported(sheets).notes, "S").values) == {"offset_mm": "130"}


def test_an_edge_support_has_its_own_axes_extent_and_springs():
    own = row("E", _2D_Member="S", Edge=2, Coordinate_system="Local", Origin="From end")
    own |= {"Coordinate definition": "Absolute", "Start point": 1, "End point": 2.5}
    own |= held("SFCFRF") | {"Stiffness X": 5}
    (support,) = imported(slab(StructuralEdgeConnection=[own])).analysis.shell.supports
    assert (support.line.start.y_m, support.line.end.y_m) == (1.5, 3)
    assert (support.spring_y_kn_m, support.fixed) == (5000, [Shell.FREEDOM_RX])
    assert support.compression_only


@pytest.mark.parametrize(
    ("edges", "hinges"),
    [((1, 2), [Shell.Hinge(panel="S")]), ((2,), [Shell.Hinge(panel="S", at_panels=["E"])])],
)
def test_hinges_along_whole_joints_become_one(edges, hinges):
    sheets = slab(
        [(0, 0, -2), (4, 0, -2), (4, 4, -2)],
        StructuralEdgeConnection=[],
        RelConnectsSurfaceEdge=[row("H", _2D_Member="S", Edge=n) | held("RRRFRR") for n in edges],
    )
    sheets["StructuralSurfaceMember"] += [surface("F", "N5;N6;N2;N1"), surface("E", "N6;N7;N3;N2")]
    assert list(imported(sheets).analysis.shell.hinges) == hinges
    sheets["RelConnectsSurfaceEdge"][-1]["End point"] = 0.5
    assert imported(sheets).analysis.shell.hinges[-1].line.end.y_m == 2


@pytest.mark.parametrize(
    ("bar", "model", "depth"),
    [
        ({}, {}, (0, 0, 1)),
        ({"LCS": "y by vector", "Coordinate Z": 1}, {}, (0, -1, 0)),
        ({"LCS": "z by point", "Coordinate X": 2, "Coordinate Y": 5}, {}, (0, 1, 0)),
        ({"LCS Rotation": 30}, {}, (0, -0.5, math.sqrt(0.75))),
        ({}, {"LCS of cross-section": "YMinusZX"}, (0, 1, 0)),
    ],
)
def test_a_members_depth_follows_its_local_axes(bar, model, depth):
    (member,) = imported(cantilever(bar=bar, Model=model)).analysis.shell.members
    assert (member.width_m, member.depth_m) == (0.2, 0.4)
    assert axes_of(member)[2] == approx(depth, abs=1e-6)


@pytest.mark.parametrize(
    ("profile", "area_cm2", "inertia_cm4"),
    [("IPE180", 23.9, 1317), ("HE 200 A", 53.8, 3692), ("HEB300", 149.1, 25_170)],
)
def test_a_rolled_section_has_the_properties_in_the_makers_tables(profile, area_cm2, inertia_cm4):
    section = {"Cross-section Type": "Manufactured", "Profile": profile}
    found = imported(cantilever(section)).analysis.shell.members[0].profile
    assert (found.area_m2 * 1e4, found.inertia_m4 * 1e8) == approx(
        (area_cm2, inertia_cm4), rel=0.005
    )


@pytest.mark.parametrize(
    ("shape", "sizes", "expected"),
    [
        ("isection", (500, 200, 300, 30, 20, 10), 200 * 20 + 300 * 30 + 450 * 10),
        ("tsection", (500, 300, 100, 120), 300 * 100 + 400 * 120),
        ("channel", (200, 80, 10, 6, 3), 2 * 800 + 180 * 6),
        ("tube", (200, 100, 8, 6, 2), 200 * 100 - 184 * 84),
        ("pipe", (150, 8), math.pi * 142 * 8),
    ],
)
def test_a_parametric_section_has_its_area(shape, sizes, expected):
    assert SHAPES[shape](*sizes).area == approx(expected, rel=1e-3)


def test_a_general_section_may_have_a_hole():
    contours = row("G", Polygon_contour_1="0;0|300;0|300;200|0;200")
    contours["Polygon contour 2"] = "50;50|50;150|250;150|250;50"
    sheets = cantilever(
        {"Cross-section Type": "General", "Profile": "G"}, CompositeShapeDef=[contours]
    )
    profile = imported(sheets).analysis.shell.members[0].profile
    assert (profile.area_m2, profile.inertia_m4) == approx(
        (0.04, (0.3 * 8e-3 - 2e-4) / 12), rel=1e-5
    )


def test_a_varying_member_is_made_of_steps():
    spans = row("V", Cross_sections_1="CS", Span_1=0.5, Cross_sections_2="CS,thin", Span_2=0.5)
    sheets = cantilever(bar={"Arbitrary definition": "V"}, StructuralCurveMemberVarying=[spans])
    sheets["StructuralCrossSection"].append(
        row("thin", Material="M", Shape="Rectangle", Parameters="200;200")
    )
    model = imported(sheets)
    assert [m.depth_m for m in model.analysis.shell.members] == [0.4, 0.375, 0.325, 0.275, 0.225]
    assert ("B", "ASSUMED.stepped") in reasons(model)


def test_a_rib_is_a_member_whose_offset_is_noted():
    rib = row("rib", _2D_Member="S", Cross_section="CS", Nodes="N1;N3", Alignment="Bottom")
    sections = cantilever()["StructuralCrossSection"]
    model = imported(slab(StructuralCurveMemberRib=[rib], StructuralCrossSection=sections))
    assert model.analysis.shell.members[0].depth_m == 0.4
    assert dict(named(model.notes, "rib").values) == {"offset_mm": "300"}


def test_parts_that_nothing_holds_are_left_out_with_what_is_on_them():
    more = [(9, 0, 0), (9, 2, 0), (12, 0, 0), (12, 2, 0), (5, 4, 0)]
    ends = {"afloat": "N5;N6", "on one pin": "N7;N8", "swinging": "N3;N9"}
    sheets = loaded(slab(more)) | {
        "StructuralCrossSection": cantilever()["StructuralCrossSection"],
        "StructuralCurveMember": [
            row(name, Cross_section="CS", Nodes=at) for name, at in ends.items()
        ],
        "StructuralPointSupport": [row("pin", Node="N7") | held("RRRFFF")],
        "RelConnectsStructuralMember": [
            row("H", Member="swinging", Position="Begin") | held("RRRRFR")
        ],
        "StructuralPointAction": [
            row("F", Direction="Z", Value=-1, Reference_node="N6", Load_case="Q")
        ],
    }
    model = imported(sheets)
    assert reasons(model) == {
        ("afloat", "LEFT_OUT.loose"),
        ("on one pin", "LEFT_OUT.mechanism"),
        ("swinging", "LEFT_OUT.swinging"),
        *((name, "LEFT_OUT.on_loose_part") for name in ("pin", "H", "F")),
    }
    assert cisterna.run(model.analysis).shell.cases[0].vertical_reaction_kn == approx(160)

    sheets["StructuralEdgeConnection"] = []
    sheets["StructuralPointSupport"][0] |= held("RRRRRR")
    assert [panel.name for panel in imported(sheets).analysis.shell.panels] == ["S"]
