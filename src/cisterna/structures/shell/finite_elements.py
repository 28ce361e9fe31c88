"""A structure of panels by shell finite elements."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.meshing.mesher import make_mesh
from cisterna.mechanics.meshing.plan import Needs, Plan
from cisterna.mechanics.shells.grading import bending_length
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh, Panel
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import solve, solve_and_extrapolate
from cisterna.notices import Notices
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import Combination
from cisterna.structures.shell.placing import Placed
from cisterna.structures.shell_results import (
    Meshing,
    MeshSummary,
    ShellResults,
    warn_of_proportions,
    warn_of_results,
)


def plan_mesh(joints: Joints, meshing: Meshing) -> Plan:
    needs = [
        Needs(p.thickness, bending_length(p.material, p.thickness, p.subgrade.modulus))
        if p.subgrade
        else Needs(p.thickness)
        for p in joints.structure.panels
    ]
    return Plan(joints.network, joints.regions, needs, meshing.size, meshing.refinement)


def count_freedoms(plan: Plan, meshing: Meshing) -> int:
    return 6 * plan.count_nodes() * (1 if meshing.size else 4)


def solve_finite_elements(
    joints: Joints,
    plan: Plan,
    meshing: Meshing,
    combinations: Sequence[Combination],
    notices: Notices,
) -> ShellResults:
    structure = joints.structure
    panels = []
    for panel, span in zip(structure.panels, joints.spans, strict=True):
        outline, thick = panel.outline, meshing.theory.is_thick(panel.thickness, span)
        panels.append(
            Panel(panel.name, outline.origin, outline.axes, panel.thickness, panel.material, thick)
        )
        warn_of_proportions(panels[-1], span, meshing, notices)

    def build(mesh: Mesh) -> tuple[Model, list[Loading]]:
        placed = Placed(joints, mesh)
        model = placed.model()
        cases = {name: placed.loading(name, loads) for name, loads in structure.cases.items()}
        return model, [
            Loading.combined(
                mesh, one.name, [(f, cases[name]) for name, f in one.factored().items()]
            )
            for one in combinations
        ]

    mesh = make_mesh(plan, panels, joints.rigid_at)
    solution = solve(*build(mesh)) if meshing.size else solve_and_extrapolate(mesh, build)
    results = ShellResults(
        cases=[one.name for one in combinations],
        panels=solution.panels,
        peaks=joints.peaks(),
        vertical_reactions=solution.reactions[:, 2],
        friction=np.linalg.norm(solution.friction, axis=1),
        residuals=solution.residuals,
        mesh=MeshSummary.of(solution.model),
        origin=structure.origin,
    )
    warn_of_results(results, notices)
    if len(joints.points):
        notices.warn(
            "POINT_SUPPORT_PEAKS",
            "forces at a point support or point load have no finite value, so min and max are read "
            "a short way from it; deflections there can grow as the mesh is refined",
        )
    return results
