"""The revolved surface with its results, as a VTK unstructured grid."""

from xml.etree import ElementTree

import numpy as np
from numpy.typing import ArrayLike

from cisterna.mechanics.arrays import Floats
from cisterna.v1.revolution_pb2 import RevolutionResult

_MERIDIANS, _QUAD = 36, 9
_NOT_VALUES = ("distance_m", "r_m", "z_m", "displacement_r_mm", "displacement_z_mm")


def _column(case: RevolutionResult.Case, name: str) -> Floats:
    profiles = (segment.profile for segment in case.segments)
    return np.concatenate([getattr(own, name) or [0.0] * len(own.r_m) for own in profiles])


def _revolved(radial: Floats, vertical: Floats) -> Floats:
    turned = np.outer(radial, np.exp(2j * np.pi * np.arange(_MERIDIANS) / _MERIDIANS)).ravel()
    return np.column_stack([turned.real, turned.imag, np.repeat(vertical, _MERIDIANS)])


def revolved_vtu(found: RevolutionResult) -> bytes:
    """Segments share no points, so values jump at a fold. Cells face along the normal."""
    first = found.cases[0]
    points = _revolved(_column(first, "r_m"), _column(first, "z_m"))
    grid = np.arange(len(points)).reshape(len(first.segments), -1, _MERIDIANS)
    beside = np.roll(grid, -1, axis=2)
    cells = np.stack([grid[:, :-1], beside[:, :-1], beside[:, 1:], grid[:, 1:]], -1).reshape(-1, 4)
    root = ElementTree.Element("VTKFile", type="UnstructuredGrid", version="1.0")
    piece = ElementTree.SubElement(
        ElementTree.SubElement(root, "UnstructuredGrid"),
        "Piece",
        NumberOfPoints=str(len(points)),
        NumberOfCells=str(len(cells)),
    )
    parts = {
        n: ElementTree.SubElement(piece, n) for n in ("PointData", "CellData", "Points", "Cells")
    }

    def add(part: str, name: str, content: ArrayLike) -> None:
        values = np.asarray(content)
        ElementTree.SubElement(
            parts[part],
            "DataArray",
            type="Float64" if values.dtype.kind == "f" else "Int64",
            Name="".join(c if c.isprintable() else " " for c in name),
            NumberOfComponents=str(values[0].size),
            format="ascii",
        ).text = " ".join(map(repr, values.ravel().tolist()))

    add("Points", "position", points)
    add("Cells", "connectivity", cells.ravel())
    add("Cells", "offsets", 4 * np.arange(1, len(cells) + 1))
    add("Cells", "types", np.full(len(cells), _QUAD))
    add("CellData", "segment", np.repeat(np.arange(len(grid)), len(cells) // len(grid)))
    for case in found.cases:
        for name in (field.name for field in RevolutionResult.Profile.DESCRIPTOR.fields):
            if name not in _NOT_VALUES:
                add("PointData", f"{case.name}: {name}", np.repeat(_column(case, name), _MERIDIANS))
        moved = _revolved(_column(case, "displacement_r_mm"), _column(case, "displacement_z_mm"))
        add("PointData", f"{case.name}: displacement_mm", moved)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
