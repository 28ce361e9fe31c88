"""Loads over panels: uniform on a whole one, or else free loads that are each linear."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.saf.clipping import positive_part
from cisterna.files.bim.saf.extras import OF_COVER, OWN_WEIGHT, ROLE
from cisterna.files.bim.saf.writing.context import ExportContext, extent
from cisterna.files.bim.saf.writing.rows import add_line_load, components
from cisterna.files.bim.saf.writing.tables import Row, decimal, listed
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.structures.shell.loads import integrals_over, part_of, plane_on
from cisterna.structures.shell.model import ShellPanel, SurfaceLoad

_LEAST_WIDTH = 1e-4
"""A loaded strip that is narrower is round-off, as at the top of a wall that is just full."""


def write_pressures(context: ExportContext, common: Row, terms: Sequence[SurfaceLoad]) -> None:
    """Where a pressure bends, as at the water table, a further load starts and adds to it."""
    for term in terms:
        panel = context.structure.panels[term.panel]
        whole, plane = shapely.Polygon(panel.outline.rings[0]), plane_on(panel, term)
        loaded = positive_part(part_of(whole, term.region), plane)
        row = common if term.on_covers else common | {"Type": "Self weight", ROLE: OWN_WEIGHT}
        factor = np.array([1.0, 0.0, 0.0]) if term.stepped else plane
        for part in _without_holes(loaded):
            on_panel = part.intersection(panel.outline.polygon)
            if on_panel.area > _LEAST_WIDTH * on_panel.length:
                is_whole = part.area > (1 - 1e-6) * whole.area
                ring = panel.outline.rings[0] if is_whole else _corners(part)
                _write_part(context, row, term, ring, factor[0] + ring @ factor[1:], is_whole)
        if term.on_covers:
            _write_covers(context, common, panel, term)


def _without_holes(shape: BaseGeometry) -> Iterator[shapely.Polygon]:
    for part in shapely.get_parts(shape):
        if not part.interiors:
            yield part
            continue
        x = shapely.Polygon(part.interiors[0]).representative_point().x
        for sign in (1, -1):
            yield from _without_holes(positive_part(part, sign * np.array([-x, 1.0, 0.0])))


def _corners(part: shapely.Polygon) -> Floats:
    return shapely.get_coordinates(part.simplify(1e-7).exterior)[:-1]


def _directions(context: ExportContext, term: SurfaceLoad) -> list[tuple[Row, float]]:
    """Global where one axis will do, and else along the surface's z if it is a pressure."""
    parts, z = list(components(term.traction[None])), context.local_z(term.panel)
    if len(parts) > 1 and np.linalg.norm(np.cross(term.traction, z)) < 1e-9 * abs(
        term.traction @ z
    ):
        return [({"Direction": "Z", "Coordinate system": "Local"}, float(term.traction @ z))]
    return [({"Direction": axis, "Coordinate system": "Global"}, own[0]) for axis, own in parts]


def _write_part(
    context: ExportContext, row: Row, term: SurfaceLoad, ring: Floats, factors: Floats, whole: bool
) -> None:
    is_uniform = np.ptp(factors) <= 1e-9 * abs(factors).max()
    outline = context.structure.panels[term.panel].outline
    corners = outline.in_space(ring) + context.structure.origin
    for direction, size in _directions(context, term):
        own, values = row | direction | {"Location": "Length"}, size * factors
        if is_uniform and whole:
            own |= {"Force action": "On 2D member", "2D Member": context.panel_names[term.panel]}
            context.tables.add("StructuralSurfaceAction", own | {"Value [kN/m2]": values[0]}, "SF")
            continue
        q = "; ".join(f"C{at + 1}:{decimal(values[at])}" for at in _wide_triangle(ring))
        own |= {
            "Distribution": "Uniform" if is_uniform else "DirectionXY",
            "q [kN/m2]": values[0] if is_uniform else q,
            "Validity": "Z zero",
            "Local Z direction": "Positive",
            **{f"Coordinate {axis} [m]": listed(corners[:, n]) for n, axis in enumerate("XYZ")},
            "Edges": "; ".join(["Line"] * len(ring)),
        }
        context.tables.add("StructuralSurfaceActionFree", own, "SFF")


def _wide_triangle(ring: Floats) -> list[int]:
    """Three vertices that are far from being in line."""
    runs = ring - ring[0]
    second = int(np.hypot(*runs.T).round(9).argmax())
    third = int(abs(runs @ [runs[second, 1], -runs[second, 0]]).round(9).argmax())
    return sorted([0, second, third])


def _write_covers(
    context: ExportContext, common: Row, panel: ShellPanel, term: SurfaceLoad
) -> None:
    """What falls on a cover goes to its rim, as a linear load with the same sum and centre."""
    near = panel.outline.polygon.buffer(context.structure.tolerance)
    for cover in panel.covers:
        integrals = integrals_over(part_of(cover, term.region), plane_on(panel, term), term.stepped)
        if integrals[0] <= 1e-9:
            continue
        ring = shapely.get_coordinates(cover)
        sides = {n: np.array(own) for n, own in enumerate(pairwise(ring), 1)}
        sides = {n: own for n, own in sides.items() if near.covers(shapely.Point(own.mean(axis=0)))}
        arms = {n: np.insert(own, 0, 1.0, axis=1) for n, own in sides.items()}
        simpson = np.array([[2, 1], [1, 2]]) / 6
        gram = sum(a.T @ simpson @ a * np.linalg.norm(a[1] - a[0]) for a in arms.values())
        plane = np.linalg.lstsq(np.reshape(gram, (3, 3)), integrals, rcond=None)[0]
        opening = _opening_name(context, term.panel, cover)
        for number, own in arms.items():
            place = {
                "Force action": "On opening edge",
                "2D Member Opening": opening,
                "Edge": number,
            }
            row = common | place | extent(0, 1) | {ROLE: OF_COVER}
            add_line_load(context.tables, row, np.outer((own @ plane).round(9), term.traction))
        context.note(Notice("ASSUMED.export_cover"))


def _opening_name(context: ExportContext, panel: int, cover: shapely.Polygon) -> str:
    rows = context.tables.sheets["StructuralSurfaceMemberOpening"]
    names = [row["Name"] for row in rows if row["2D Member"] == context.panel_names[panel]]
    rings = context.structure.panels[panel].outline.rings[1:]
    pairs = zip(names, rings, strict=True)
    return str(next(name for name, ring in pairs if cover.equals(shapely.Polygon(ring))))
