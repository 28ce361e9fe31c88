import io
import math

import openpyxl
import pytest
import shapely
from pytest import approx

import cisterna
from cisterna.files.bim.importing import import_model
from cisterna.v1.shell_pb2 import Shell
from tests.support import named, warning_codes

NODES = [(0, 0), (4, 0), (6, 2), (4, 4), (0, 4), (1, 1), (2, 1), (2, 2), (1, 2)]
RAFT = {
    "StructuralPointConnection": [
        ["Name", *(f"Coordinate {axis} [m]" for axis in "XYZ")],
        *([f"N{number}", x, y, 0] for number, (x, y) in enumerate(NODES, 1)),
    ],
    "StructuralMaterial": [
        ["Name", "Quality", "E modulus [MPa]", "Poisson Coefficient", "Unit mass [kg/m3]"],
        ["M", "C25/30", 31_000, 0.2, 2500],
    ],
    "StructuralSurfaceMember": [
        ["Name", "Material", "Thickness [mm]", "Nodes", "Edges"],
        ["raft", "M", "300", "N1; N2; N3; N4; N5", "Line;Circular Arc;Line;Line"],
    ],
    "StructuralSurfaceMemberOpening": [
        ["Name", "2D Member", "Nodes"],
        ["O", "raft", "N6;N7;N8;N9"],
    ],
    "StructuralSurfaceConnection": [["Name", "2D Member", "C1z [MN/m3]"], ["soil", "raft", 20]],
    "StructuralCurveMember": [["Name"], ["B1"]],
    "StructuralLoadCase": [
        ["Name", "Action type", "Load type"],
        ["G", "Permanent", "Self weight"],
        ["Q", "Variable", "Static"],
    ],
    "StructuralSurfaceAction": [
        ["Name", "Direction", "Value [kN/m2]", "2D Member", "Load case", "Coordinate system"],
        ["SF1", "Z", -5, "raft", "Q", "Global"],
    ],
    "StructuralLoadCombination": [
        ["Name", "Load Factor 1", "Load Case name 1", "Load Factor 2", "Load Case name 2"],
        ["ULS", 1.35, "G", 1.5, "Q"],
    ],
}


def imported(sheets, language=""):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title[:31])
        for row in rows:
            sheet.append(row)
    book.save(out)
    return import_model(out.getvalue(), language)


def test_a_raft_with_an_arc_and_an_opening_settles_evenly():
    model = imported(RAFT)
    (panel,) = model.analysis.shell.panels
    outline = shapely.Polygon([(at.x_m, at.y_m) for at in panel.vertices])
    assert outline.area == approx(16 + 2 * math.pi, rel=1e-3)
    assert [note.name for note in model.notes if note.code == "LEFT_OUT"] == ["B1"]
    (case,) = cisterna.run(model.analysis).shell.cases
    pressure = 1.35 * 0.3 * 2.5 * 9.80665 + 1.5 * 5
    assert case.vertical_reaction_kn == approx(pressure * (outline.area - 1), rel=1e-5)
    assert case.max_displacement_mm == approx(1000 * pressure / 20_000, rel=1e-4)


def test_edges_count_from_one_and_springs_are_in_meganewtons():
    supports = [
        ["Name", "2D Member", "Edge", "ux", "uy", "uz", "fix", "fiy", "fiz", "Stiffness Z [MN/m2]"],
        ["S1", "raft", 1, "Rigid", "Rigid", "Flexible", "Free", "Free", "Free", 5],
        ["S2", "missing", 1, *["Rigid"] * 6],
    ]
    model = imported(RAFT | {"StructuralEdgeConnection": supports})
    (support,) = model.analysis.shell.supports
    assert (support.line.start.x_m, support.line.end.x_m, support.line.end.y_m) == (0, 4, 0)
    assert (support.fixed, support.spring_z_kn_m) == ([1, 2], 5000)
    assert "S2" in {note.name for note in model.notes}


def test_a_workbook_without_surfaces_is_refused():
    with pytest.raises(cisterna.InvalidInputError, match=r"no flat surfaces.*CurveMember"):
        imported({"StructuralCurveMember": RAFT["StructuralCurveMember"]})
    with pytest.raises(cisterna.InvalidInputError, match="not SAF"):
        imported({"Budget": [["Item"]]})


def with_category(category, *factors):
    header = [*RAFT["StructuralLoadCombination"][0], "Category"]
    row = ["C", factors[0], "G", factors[1], "Q", category]
    return RAFT | {"StructuralLoadCombination": [header, row]}


@pytest.mark.parametrize(
    ("category", "factors", "factored", "assumed"),
    [
        ("ULS (Ultimate Limit State)", (1.35, 1.5), True, False),
        ("ULS (Ultimate Limit State)", (1, 1), True, False),
        ("ALS (Accidental Limit State)", (1, 0.5), True, False),
        ("SLS (Serviceability Limit State)", (1, 1.1), False, False),
        (None, (1.35, 1.5), True, True),
        (None, (1, -1.5), True, True),
        (None, (1, 0.6), False, False),
    ],
)
def test_a_combination_is_factored_by_its_category_or_else_its_factors(
    category, factors, factored, assumed
):
    model = imported(with_category(category, *factors))
    assert model.analysis.shell.combinations[0].factored == factored
    notes = [(note.code, dict(note.values)) for note in model.notes if note.name == "C"]
    assert notes == [("ASSUMED", {"factor": "1.5"})] * assumed


def test_an_ultimate_combination_is_designed_as_it_stands():
    job = imported(with_category("ULS (Ultimate Limit State)", 1.35, 1.5)).analysis
    job.shell.design.SetInParent()
    job.shell.mesh_refinement = 0.5
    result = cisterna.run(job)
    assert list(result.shell.design.combinations) == ["C: 1.35G + 1.5Q"]
    assert "FACTORED_TWICE" not in warning_codes(result)
    assert [finding.check for finding in result.verdict.missing] == ["crack_width"]


@pytest.mark.parametrize(
    ("of_case", "of_group", "stated"),
    [
        ("Wind", "Domestic", Shell.ACTION_TYPE_WIND),
        ("Static", "Wind", Shell.ACTION_TYPE_WIND),
        ("Temperature", None, Shell.ACTION_TYPE_TEMPERATURE),
        ("Static", "Snow", Shell.ACTION_TYPE_UNSPECIFIED),
    ],
)
def test_wind_and_temperature_keep_their_type(of_case, of_group, stated):
    cases = [["Name", "Action type", "Load type", "Load group"], ["Q", "Variable", of_case, "LG"]]
    groups = [["Name", "Load type"], ["LG", of_group]]
    model = imported(RAFT | {"StructuralLoadCase": cases, "StructuralLoadGroup": groups})
    assert [case.type for case in model.analysis.shell.load_cases] == [stated]


def test_notes_are_worded_in_the_language_asked_for_with_the_same_values():
    header = RAFT["StructuralSurfaceAction"][0]
    loads = [
        header,
        ["unreadable", "Z", "1.2.3", "raft", "Q"],
        ["{skew}", "Vector", 1, "raft", "Q"],
        ["lost", "Z", 1, "{roof}", "Q"],
        *RAFT["StructuralSurfaceAction"][1:],
    ]
    sheets = RAFT | {"StructuralSurfaceAction": loads}
    english, portuguese = (imported(sheets, language).notes for language in ("", "pt-BR"))
    for one, other in zip(english, portuguese, strict=True):
        assert (one.code, one.name, one.values) == (other.code, other.name, other.values)
        assert one.message != other.message
    assert named(english, "unreadable").values["reason"] == "saf.bad_value"
    assert named(english, "{skew}").values["reason"] == "saf.direction"
    assert "depende de '{roof}'" in named(portuguese, "lost").message
    assert "coeficiente de 1,5" in named(portuguese, "ULS").message
    with pytest.raises(cisterna.InvalidInputError, match="language"):
        imported(RAFT, "fr")
