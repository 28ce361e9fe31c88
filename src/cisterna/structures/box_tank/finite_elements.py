"""A box tank by shell finite elements."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity, reflection
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import solve, solve_and_extrapolate
from cisterna.mechanics.shells.supports import Bed, Restraint
from cisterna.notices import Notices
from cisterna.structures.box_tank import meshing as grid
from cisterna.structures.box_tank.loading import DOWN, loadings
from cisterna.structures.box_tank.model import BoxTank, Columns, LoadCase
from cisterna.structures.shell_results import (
    Meshing,
    MeshSummary,
    ShellResults,
    warn_of_proportions,
    warn_of_results,
)


def solve_finite_elements(
    tank: BoxTank, meshing: Meshing, cases: Sequence[LoadCase], notices: Notices
) -> ShellResults:
    def build(mesh: Mesh) -> tuple[Model, list[Loading]]:
        model = _supported(tank, mesh)
        return model, loadings(tank, model, cases)

    mesh, outlines = grid.mesh_tank(tank, meshing), grid.box_panels(tank)
    solution = solve(*build(mesh)) if meshing.size else solve_and_extrapolate(mesh, build)
    mirrored = grid.mirrored_axes(tank)
    planes = len(mirrored)
    results = ShellResults(
        cases=[case.name for case in cases],
        panels=[
            whole
            for outline, part in zip(outlines, solution.panels, strict=True)
            for whole in _whole_panels(tank, outline, part)
        ],
        peaks=_peaks(tank, notices),
        vertical_reactions=2**planes * solution.reactions[:, 2],
        friction=np.zeros(len(cases)),
        residuals=solution.residuals,
        mesh=MeshSummary.of(solution.model, planes),
        images={grid.OUTER_WALLS[axis][1]: grid.OUTER_WALLS[axis][0] for axis in mirrored},
    )
    for outline, panel in zip(outlines, mesh.panels, strict=True):
        warn_of_proportions(panel, outline.span, meshing, notices)
    warn_of_results(results, notices)
    return results


def _supported(tank: BoxTank, mesh: Mesh) -> Model:
    restraints, mirrored = [], grid.mirrored_axes(tank)
    sides = np.array([tank.length, tank.width])
    for axis in mirrored:
        points = np.flatnonzero(abs(mesh.positions[:, axis] - sides[axis] / 2) < 1e-9)
        restraints += [
            Restraint(mesh.translation[points], np.eye(3)[axis]),
            Restraint(mesh.rotation[points], np.delete(np.eye(3), axis, axis=0)),
        ]
    if not isinstance(tank.support, Columns):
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
    values = whole.values.copy()
    values[:, Quantity.UX :] = reflection(normal) @ values[:, Quantity.UX :]
    opposite = replace(
        part.panel,
        name=grid.OUTER_WALLS[outline.across][1],
        origin=-tank.walls_across(outline.across)[-1] * normal,
        axes=part.panel.axes @ reflection(normal),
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
        notices.warn(
            "POINT_SUPPORT_PEAKS",
            f"forces at a pinned corner have no finite value, so min and max are read {radius:.3g} "
            "m from it (twice that for shears and membrane forces); deflections include a local "
            "part there that grows as the mesh is refined",
        )
    return peaks
