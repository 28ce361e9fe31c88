"""A box tank by shell finite elements."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product

import numpy as np

from cisterna.design.actions import Weights
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity, reflection
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.supports import Bed, Restraint
from cisterna.notices import Notices
from cisterna.structures.box_tank import meshing as grid
from cisterna.structures.box_tank.loading import DOWN, loadings
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.structures.mesh_error import check_mesh
from cisterna.structures.meshed import Meshed
from cisterna.structures.shell_results import (
    Meshing,
    warn_of_proportions,
)
from cisterna.structures.surroundings import Subgrade

_AXES = np.eye(3)


def mesh_box_tank(tank: BoxTank, meshing: Meshing, notices: Notices) -> Meshed:
    load_case = cache(partial(tank.load_case, ""))  # Both meshes take the same.

    def build(sums: Sequence[Weights], mesh: Mesh) -> tuple[Model, list[Loading]]:
        model = _supported(tank, mesh)
        return model, loadings(tank, model, [load_case(tuple(weights)) for weights in sums])

    def whole(parts: list[PanelFields]) -> list[PanelFields]:
        pairs = zip(outlines, parts, strict=True)
        return [own for outline, part in pairs for own in _whole_panels(tank, outline, part)]

    mesh, outlines = grid.mesh_tank(tank, meshing), grid.box_panels(tank)
    peaks = _peaks(tank, notices)
    for outline, panel in zip(outlines, mesh.panels, strict=True):
        warn_of_proportions(panel, outline.span, meshing, notices)
    mirrored = grid.mirrored_axes(tank)
    images = {grid.OUTER_WALLS[axis][1]: grid.OUTER_WALLS[axis][0] for axis in mirrored}
    spans = {outline.name: outline.span for outline in outlines}
    return Meshed(
        mesh,
        build,
        meshing,
        check_mesh(mesh, meshing, lambda size: grid.mesh_tank(tank, replace(meshing, size=size))),
        peaks=peaks,
        spans=spans | {image: spans[original] for image, original in images.items()},
        symmetry_planes=len(mirrored),
        whole=whole,
        images=images,
    )


def _supported(tank: BoxTank, mesh: Mesh) -> Model:
    restraints, mirrored = [], grid.mirrored_axes(tank)
    sides = np.array([tank.length, tank.width])
    for axis in mirrored:
        points = (abs(mesh.positions[:, axis] - sides[axis] / 2) < 1e-9).nonzero()[0]
        restraints += [
            Restraint(mesh.translation[points], _AXES[axis]),
            Restraint(mesh.rotation[points], _AXES[[1 - axis, 2]]),
        ]
    if isinstance(tank.support, Subgrade):
        return Model(
            mesh, restraints, [Bed(0, tank.support.modulus, 1, tank.support.compression_only)]
        )
    # Slender columns cannot stop the corners spreading: in plan they only keep the tank in place.
    for x, y in product(*([0] if axis in mirrored else [0, 1] for axis in (0, 1))):
        corner = np.linalg.norm(mesh.positions - [*sides * (x, y), 0], axis=1).argmin()
        directions = [DOWN]
        if not y:
            directions += [(1.0, 0.0, 0.0)] * (not x and 0 not in mirrored)
            directions += [(0.0, 1.0, 0.0)] * (1 not in mirrored)
        restraints.append(Restraint(mesh.translation[[corner]], directions))
    return Model(mesh, restraints)


def _whole_panels(tank: BoxTank, outline: grid.BoxPanel, part: PanelFields) -> list[PanelFields]:
    mirrored, whole = grid.mirrored_axes(tank), part
    for local, axis in enumerate(outline.along):
        if axis in mirrored:
            whole = whole.with_mirror_image(local)
    if outline.across not in mirrored:
        return [whole]
    normal = part.panel.axes[2]
    values, mirror = whole.values.copy(), reflection(normal)
    values[:, Quantity.UX :] = mirror @ values[:, Quantity.UX :]
    opposite = replace(
        part.panel,
        name=grid.OUTER_WALLS[outline.across][1],
        origin=-tank.walls_across(outline.across)[-1] * normal,
        axes=part.panel.axes @ mirror,
    )
    return [whole, replace(whole, panel=opposite, values=values)]


def _peaks(tank: BoxTank, notices: Notices) -> list[Peak]:
    radius = max(tank.wall_thickness, grid.shortest_side(tank) / 10)
    corners = list(product((0.0, tank.length), (0.0, tank.width)))
    peaks = [
        Peak(np.array([x, y, z]), radius, bool(tank.lid or not z or (x, y) not in corners))
        for x, y, z in product(tank.walls_across(0), tank.walls_across(1), (0.0, tank.height))
    ]
    if isinstance(tank.support, Columns):
        radius = 1.5 * max(radius, tank.support.width)
        peaks += [Peak(np.array([x, y, 0.0]), radius) for x, y in corners]
        notices.warn("POINT_SUPPORT_PEAKS.corner", radius_m=radius)
    return peaks
