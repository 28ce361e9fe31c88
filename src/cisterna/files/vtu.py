"""Nodal results as a VTK unstructured grid, for ParaView."""

from xml.etree import ElementTree

import numpy as np
from numpy.typing import ArrayLike

from cisterna.analyses.results import meshed_cases
from cisterna.contract.nodes import node_positions
from cisterna.errors import InvalidInputError
from cisterna.v1.analysis_pb2 import Result

_QUAD, _TRIANGLE = 9, 5
_NOT_VALUES = ("x_m", "y_m", "cells", "origin_m", "axes")


def to_vtu(result: Result) -> bytes:
    """Panels share no points, so values jump at a fold. Forces are in each panel's own axes."""
    cases = meshed_cases(result)
    if not cases:
        raise InvalidInputError.of(
            "",
            "no case has a mesh: the job is not solved by finite elements, "
            "or the structure stands under none of its combinations",
        )
    meshes = [panel.fields for panel in cases[0].panels]
    starts = np.cumsum([0, *(len(mesh.x_m) for mesh in meshes)])
    cells = np.concatenate(
        [np.reshape(m.cells, (-1, 4)) + s for m, s in zip(meshes, starts, strict=False)]
    )
    corners = 4 - (cells[:, 2] == cells[:, 3])
    root = ElementTree.Element("VTKFile", type="UnstructuredGrid", version="1.0")
    grid = ElementTree.SubElement(root, "UnstructuredGrid")
    piece = ElementTree.SubElement(
        grid, "Piece", NumberOfPoints=str(starts[-1]), NumberOfCells=str(len(cells))
    )
    parts = {
        name: ElementTree.SubElement(piece, name)
        for name in ("PointData", "CellData", "Points", "Cells")
    }

    def add(part: str, name: str, content: ArrayLike) -> None:
        values = np.asarray(content)
        kind = "Float64" if values.dtype.kind == "f" else "Int64"
        name = "".join(c if c.isprintable() else " " for c in name)
        array = ElementTree.SubElement(
            parts[part], "DataArray", type=kind, Name=name, format="ascii"
        )
        if values.ndim > 1:
            array.set("NumberOfComponents", "3")
        array.text = " ".join(map(repr, values.ravel().tolist()))

    add("Points", "position", np.concatenate([node_positions(mesh) for mesh in meshes]))
    add("Cells", "connectivity", cells[np.arange(4) < corners[:, None]])
    add("Cells", "offsets", np.cumsum(corners))
    add("Cells", "types", np.where(corners == 4, _QUAD, _TRIANGLE))
    add("CellData", "panel", np.repeat(np.arange(len(meshes)), [len(m.cells) // 4 for m in meshes]))
    for case in cases:
        columns = {
            field.name: np.concatenate(
                [getattr(p.fields, field.name) or [0.0] * len(p.fields.x_m) for p in case.panels]
            )
            for field in meshes[0].DESCRIPTOR.fields
            if field.name not in _NOT_VALUES
        }
        columns["displacement_mm"] = np.column_stack(
            [columns.pop(f"displacement_{a}_mm") for a in "xyz"]
        )
        for name, values in columns.items():
            add("PointData", f"{case.name}: {name}", values)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
