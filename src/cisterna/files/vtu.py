"""Nodal results as a VTK unstructured grid, for ParaView."""

from xml.etree import ElementTree

import numpy as np
from numpy.typing import ArrayLike

from cisterna.analyses.registry import own_vtu
from cisterna.analyses.results import meshed_cases
from cisterna.contract.nodes import node_positions
from cisterna.contract.stations import station_positions
from cisterna.errors import InvalidInputError
from cisterna.mechanics.arrays import Ints
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import MemberFields

_TYPES = np.array([0, 0, 3, 5, 9])
"""VTK's line, triangle and quadrilateral, by their number of points."""
_NOT_VALUES = ("x_m", "y_m", "cells", "origin_m", "axes", "distance_m")


def _lines(member: MemberFields) -> Ints:
    """As cells that repeat their last point. None joins the two stations of a joint."""
    return np.asarray(np.flatnonzero(np.diff(member.distance_m) > 0)[:, None] + [0, 1, 1, 1])


def to_vtu(result: Result) -> bytes:
    """Panels share no points, so values jump at a fold. Forces are in each panel's own axes.

    Members are lines. A quantity is 0 on whatever does not have it.
    """
    kind = result.WhichOneof("kind")
    if kind and (own := own_vtu(kind, getattr(result, kind))):
        return own
    cases = meshed_cases(result)
    if not cases:
        raise InvalidInputError.of(
            "",
            "no case has a mesh: the job is not solved by finite elements, "
            "or the structure stands under none of its combinations",
        )
    meshes = [panel.fields for panel in cases[0].panels]
    members = [member.fields for member in cases[0].members]
    places = [*map(node_positions, meshes), *map(station_positions, members)]
    starts = np.cumsum([0, *map(len, places)])
    own_cells = [*(np.reshape(mesh.cells, (-1, 4)) for mesh in meshes), *map(_lines, members)]
    cells = np.concatenate([own + start for own, start in zip(own_cells, starts, strict=False)])
    corners = 4 - (cells[:, 2] == cells[:, 3]) - (cells[:, 1] == cells[:, 2])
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

    add("Points", "position", np.concatenate(places))
    add("Cells", "connectivity", cells[np.arange(4) < corners[:, None]])
    add("Cells", "offsets", np.cumsum(corners))
    add("Cells", "types", _TYPES[corners])
    owners = np.repeat(np.arange(len(own_cells)), [len(own) for own in own_cells])
    add("CellData", "panel", np.where(owners < len(meshes), owners, -1))
    if members:
        add("CellData", "member", np.maximum(owners - len(meshes), -1))
    names = dict.fromkeys(
        field.name
        for kind in (*meshes[:1], *members[:1])
        for field in kind.DESCRIPTOR.fields
        if field.name not in _NOT_VALUES
    )
    for case in cases:
        holders = [*(one.fields for one in case.panels), *(one.fields for one in case.members)]
        columns = {
            name: np.concatenate(
                [
                    getattr(own, name, None) or [0.0] * len(at)
                    for own, at in zip(holders, places, strict=True)
                ]
            )
            for name in names
        }
        columns["displacement_mm"] = np.column_stack(
            [columns.pop(f"displacement_{a}_mm") for a in "xyz"]
        )
        for name, values in columns.items():
            add("PointData", f"{case.name}: {name}", values)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))
