"""Small SAF workbooks. A sheet is a list of rows, each a dict by heading."""

import io

import openpyxl

from cisterna.files.bim.importing import import_model

FREEDOMS = ("ux", "uy", "uz", "fix", "fiy", "fiz")
SQUARE = [(0, 0, 0), (4, 0, 0), (4, 4, 0), (0, 4, 0)]


def row(name, **columns):
    return {"Name": name} | {key.replace("_", " ").strip(): v for key, v in columns.items()}


def held(words):
    """A letter for each freedom."""
    names = {
        "R": "Rigid",
        "F": "Free",
        "S": "Flexible",
        "C": "Compression only",
        "T": "Tension only",
    }
    return dict(zip(FREEDOMS, map(names.get, words), strict=True))


def nodes(points):
    return [
        row(f"N{n}", Coordinate_X=x, Coordinate_Y=y, Coordinate_Z=z)
        for n, (x, y, z) in enumerate(points, 1)
    ]


def surface(name, names, **more):
    lcs = {"LCS Type": "x by vector", "Coordinate X": 1, "Coordinate Y": 0, "Coordinate Z": 0}
    return row(name, Material="M", Thickness=200, Nodes=names) | lcs | row(name, **more)


def slab(more_nodes=(), **sheets):
    """4 by 4 by 0.2 m, simply supported, with an empty case Q. No heading has a unit."""
    concrete = row(
        "M", Type="Concrete", Quality="C25/30", E_modulus=31_000, Poisson_Coefficient=0.2
    )
    return {
        "StructuralMaterial": [concrete | {"Thermal expansion": 1.2e-5}],
        "StructuralPointConnection": nodes([*SQUARE, *more_nodes]),
        "StructuralSurfaceMember": [surface("S", "N1;N2;N3;N4")],
        "StructuralEdgeConnection": [
            row(f"E{n}", _2D_Member="S", Edge=n) | held("RRRFFF") for n in (1, 2, 3, 4)
        ],
        "StructuralLoadCase": [row("Q", Action_type="Variable")],
    } | sheets


def cantilever(section=None, more_nodes=(), bar=(), **sheets):
    """4 m along X, 0.2 wide and 0.4 deep, held at the origin."""
    section = section or {"Shape": "Rectangle", "Parameters": "400;200"}
    return (
        slab(more_nodes)
        | {
            "StructuralSurfaceMember": [],
            "StructuralEdgeConnection": [],
            "StructuralCrossSection": [row("CS", Material="M") | section],
            "StructuralCurveMember": [row("B", Cross_section="CS", Nodes="N1;N2") | dict(bar)],
            "StructuralPointSupport": [row("P", Node="N1") | held("RRRRRR")],
        }
        | sheets
    )


def content_of(sheets):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title[:31])
        if title == "Model":
            lines = list(rows.items())
        else:
            headings = list(dict.fromkeys(heading for one in rows for heading in one))
            lines = [headings, *([one.get(heading) for heading in headings] for one in rows)]
        for line in lines:
            sheet.append(line)
    book.save(out)
    return out.getvalue()


def imported(sheets, language=""):
    return import_model(content_of(sheets), language)


def reasons(model):
    return {(note.name, note.values.get("reason", note.reason)) for note in model.notes}
