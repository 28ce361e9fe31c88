"""A box tank by shell finite elements."""

from dataclasses import replace

import numpy as np

from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity, reflection
from cisterna.mechanics.shells.loads import Loading, positive_part_forces
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import solve, solve_and_extrapolate
from cisterna.mechanics.shells.supports import Bed, Restraint
from cisterna.notices import Notices
from cisterna.structures.box_tank.meshing import faces, mesh_quarter
from cisterna.structures.box_tank.model import BoxTank, Columns, LoadCase
from cisterna.structures.shell_results import (
    Meshing,
    MeshSummary,
    ShellResults,
    warn_of_proportions,
    warn_of_results,
)

_DOWN = (0.0, 0.0, -1.0)


def solve_finite_elements(tank: BoxTank, meshing: Meshing, notices: Notices) -> ShellResults:
    cases = tank.load_cases()

    def build(mesh: Mesh) -> tuple[Model, list[Loading]]:
        model = _supported(tank, mesh)
        return model, [_loading(model, case) for case in cases]

    mesh = mesh_quarter(tank, meshing)
    solution = solve(*build(mesh)) if meshing.size else solve_and_extrapolate(mesh, build)
    model = solution.model
    results = ShellResults(
        cases=[case.name for case in cases],
        panels=[whole for part in solution.panels for whole in _whole_panels(tank, part)],
        peaks=_peaks(tank, notices),
        vertical_reactions=4 * solution.reactions[:, 2],
        friction=np.zeros(len(cases)),
        residuals=solution.residuals,
        mesh=MeshSummary.of(model, symmetry_planes=2),
    )
    for face, panel in zip(faces(tank), model.mesh.panels, strict=True):
        warn_of_proportions(panel, face.span, meshing, notices)
    warn_of_results(results, notices)
    return results


def _supported(tank: BoxTank, mesh: Mesh) -> Model:
    restraints = []
    for axis, side in enumerate((tank.length, tank.width)):
        points = np.flatnonzero(mesh.positions[:, axis] == side / 2)
        restraints += [
            Restraint(mesh.translation[points], np.eye(3)[axis]),
            Restraint(mesh.rotation[points], np.delete(np.eye(3), axis, axis=0)),
        ]
    if isinstance(tank.support, Columns):
        # Slender columns cannot stop the corners spreading, so they take vertical force alone.
        return Model(mesh, [*restraints, Restraint(mesh.translation[:1], _DOWN)])
    return Model(mesh, restraints, [Bed(0, tank.support.modulus, 1, tank.support.compression_only)])


def _loading(model: Model, case: LoadCase) -> Loading:
    mesh = model.mesh
    loading = Loading(mesh, case.name)
    on_slabs = {"base": case.base_pressure, "lid": case.lid_pressure}
    for index, panel in enumerate(mesh.panels):
        weight = panel.material.unit_weight * panel.thickness + on_slabs.get(panel.name, 0.0)
        loading.add_surface_forces(index, weight * model.point_areas[mesh.span(index)], _DOWN)
        if panel.name not in on_slabs:
            heights = mesh.points[mesh.span(index), 1]
            for ramp in case.wall_pressure:
                # A tank's ramps all fall to zero.
                shape = positive_part_forces(mesh, index, 1 - heights / ramp.extent)
                loading.add_pressure(index, ramp.start * shape)
    return loading


def _whole_panels(tank: BoxTank, part: PanelFields) -> list[PanelFields]:
    whole = part.with_mirror_image(0)
    if part.panel.name in ("base", "lid"):
        return [whole.with_mirror_image(1)]
    name, gap = (
        ("wall_north", tank.width) if "south" in part.panel.name else ("wall_east", tank.length)
    )
    normal = part.panel.axes[2]
    mirror = reflection(normal)
    values = whole.values.copy()
    values[:, Quantity.UX :] = mirror @ values[:, Quantity.UX :]
    opposite = replace(part.panel, name=name, origin=-gap * normal, axes=part.panel.axes @ mirror)
    return [whole, replace(whole, panel=opposite, values=values)]


def _peaks(tank: BoxTank, notices: Notices) -> list[Peak]:
    corners = [(x, y) for x in (0, tank.length) for y in (0, tank.width)]
    top = foot = max(tank.wall_thickness, min(tank.length, tank.width, tank.height) / 10)
    if isinstance(tank.support, Columns):
        foot = 1.5 * max(top, tank.support.width)
        notices.warn(
            "POINT_SUPPORT_PEAKS",
            f"forces at a pinned corner have no finite value, so min and max are read {foot:.3g} m "
            "from it (twice that for shears and membrane forces); deflections include a local "
            "part there that grows as the mesh is refined",
        )
    return [
        *(Peak(np.array([x, y, 0.0]), foot) for x, y in corners),
        *(Peak(np.array([x, y, tank.height]), top, tank.lid is not None) for x, y in corners),
    ]
