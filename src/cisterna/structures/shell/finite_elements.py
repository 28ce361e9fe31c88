"""A structure of panels by shell finite elements."""

from collections.abc import Sequence
from dataclasses import replace

from cisterna.design.actions import Weights
from cisterna.mechanics.meshing.mesher import make_mesh
from cisterna.mechanics.meshing.plan import Needs, Plan
from cisterna.mechanics.shells.grading import bending_length
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh, Panel
from cisterna.mechanics.shells.model import Model
from cisterna.notices import Notices
from cisterna.structures.mesh_error import check_mesh
from cisterna.structures.panel_analysis import Meshed
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.placing import Placed
from cisterna.structures.shell_results import (
    Meshing,
    warn_of_proportions,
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


def mesh_shell(joints: Joints, plan: Plan, meshing: Meshing, notices: Notices) -> Meshed:
    structure = joints.structure
    panels = []
    for panel, span in zip(structure.panels, joints.spans, strict=True):
        outline, thick = panel.outline, meshing.theory.is_thick(panel.thickness, span)
        panels.append(
            Panel(panel.name, outline.origin, outline.axes, panel.thickness, panel.material, thick)
        )
        warn_of_proportions(panels[-1], span, meshing, notices)

    def build(sums: Sequence[Weights], mesh: Mesh) -> tuple[Model, list[Loading]]:
        placed = Placed(joints, mesh)
        loadings = [Loading(mesh, "") for _ in sums]
        for load, weights in zip(structure.loads, zip(*sums, strict=True), strict=True):
            part = placed.loading(load.applied)
            for loading, weight in zip(loadings, weights, strict=True):
                loading.add(weight, part)
        return placed.model(), loadings

    if len(joints.points):
        notices.warn("POINT_SUPPORT_PEAKS.point")

    def of_size(size: float) -> Mesh:
        return make_mesh(plan_mesh(joints, replace(meshing, size=size)), panels, joints.rigid_at)

    mesh = make_mesh(plan, panels, joints.rigid_at)
    return Meshed(
        mesh,
        build,
        meshing,
        check_mesh(mesh, meshing, of_size),
        peaks=joints.peaks(),
        spans={panel.name: span for panel, span in zip(panels, joints.spans, strict=True)},
        origin=structure.origin,
    )
