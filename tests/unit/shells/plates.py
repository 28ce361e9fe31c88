"""Single flat panels on structured and distorted meshes."""

import numpy as np
from scipy.spatial.transform import Rotation

from cisterna.mechanics.material import Material
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch, grid_cells
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import Solver
from cisterna.mechanics.shells.superposition import Superposition
from cisterna.mechanics.shells.supports import Restraint

MATERIAL = Material(30e6, 0.3)
TILTED = Rotation.from_rotvec([0.4, -0.7, 1.1]).as_matrix()


def solve(model, loadings):
    """The one loading, on the springs that stay in contact."""
    return Solver(model, loadings).settled("load", np.ones(1))


def solve_and_extrapolate(mesh, build):
    return next(Superposition(mesh, build, None).solve(["load"], np.ones((1, 1)), [False])).solution


def rectangle(cells, size=(1, 1), thickness=0.1, thick=False, shape="quads", jitter=0, axes=None):
    columns, rows = np.broadcast_to(cells, 2) + 1
    points = np.indices((columns, rows)).reshape(2, -1).T.astype(float)
    inside = ((points > 0) & (points < (columns - 1, rows - 1))).all(axis=1)
    points[inside] += np.random.default_rng(7).uniform(-jitter, jitter, (inside.sum(), 2))
    quads = grid_cells(columns, rows)
    cut = {"quads": 0, "mixed": len(quads) // 2, "triangles": len(quads)}[shape]
    cells = np.concatenate([quads[cut:], quads[:cut, [0, 1, 2, 2]], quads[:cut, [0, 2, 3, 3]]])
    axes = np.eye(3) if axes is None else axes
    panel = Panel("plate", np.zeros(3), axes, thickness, MATERIAL, thick)
    return Mesh([Patch(panel, points * size / points.max(axis=0), cells, np.arange(len(points)))])


def on_edge(mesh, axis, far):
    return np.flatnonzero(np.isclose(mesh.points[:, axis], far * mesh.points[:, axis].max()))


def under_pressure(mesh, edges):
    """Model and loadings for 1 kPa; `edges` has S, C or F for x0, x1, y0, y1."""
    restraints = []
    for index, edge in enumerate(edges):
        points = on_edge(mesh, *divmod(index, 2))
        turning = np.eye(3) if edge == "C" else mesh.panels[0].axes[index // 2]
        if edge != "F":
            restraints += [
                Restraint(mesh.translation[points], np.eye(3)),
                Restraint(mesh.rotation[points], turning),
            ]
    model = Model(mesh, restraints)
    loading = Loading(mesh, "pressure")
    loading.add_pressure(0, model.point_areas)
    return model, [loading]
