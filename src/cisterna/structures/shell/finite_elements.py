"""A structure of panels by shell finite elements."""

import math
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


def _needs(joints: Joints, index: int) -> Needs:
    panel, facet = joints.structure.panels[index], joints.facets.get(index)
    modulus = panel.subgrade.modulus if panel.subgrade else 0.0
    if facet:
        # Hoop forces hold a curved surface as a bed of modulus E t / R² would.
        modulus += panel.material.modulus * panel.thickness / facet.radius**2
    needs = Needs(
        panel.thickness,
        bending_length(panel.material, panel.thickness, modulus) if modulus else math.inf,
        joints.spans[index] if joints.spans[index] < joints.widths[index] else math.inf,
    )
    if facet and len(facet.seams) > 1 and len(panel.outline.rings) == 1:
        return needs._replace(surface_span=facet.span, graded_seams=facet.seams_to_rim)
    return needs


def plan_mesh(joints: Joints, meshing: Meshing) -> Plan:
    needs = [_needs(joints, index) for index in range(len(joints.structure.panels))]
    return Plan(
        joints.network, joints.regions, needs, meshing.size, meshing.refinement, meshing.focus
    )


def count_freedoms(plan: Plan, meshing: Meshing) -> int:
    return 6 * plan.count_nodes() * (1 if meshing.size else 4)


def _panels(joints: Joints, meshing: Meshing, notices: Notices) -> list[Panel]:
    """With their theory, and warnings of their proportions: once for all facets of a surface."""
    panels, facets = [], joints.facets
    surfaces: dict[int, list[str]] = {}
    for index, facet in sorted(facets.items()):
        surfaces.setdefault(facet.surface, []).append(joints.structure.panels[index].name)
    for index, own in enumerate(joints.structure.panels):
        # Not the span between point supports: a plate that deforms in shear sinks on a point
        # without limit as its mesh is refined.
        span = facets[index].span if index in facets else joints.widths[index]
        outline, thick = own.outline, meshing.theory.is_thick(own.thickness, span)
        panel = Panel(own.name, outline.origin, outline.axes, own.thickness, own.material, thick)
        panels.append(panel)
        if index in facets:
            names = surfaces[facets[index].surface]
            panel = replace(panel, name=f"{names[0]} … {names[-1]}")
        warn_of_proportions(panel, span, meshing, notices)
    if curved := sorted(index for index, facet in facets.items() if facet.radius < math.inf):
        notices.warn("FACETED_SURFACE", count=len(curved), panel=panels[curved[0]].name)
    return panels


def mesh_shell(joints: Joints, plan: Plan, meshing: Meshing, notices: Notices) -> Meshed:
    structure, panels = joints.structure, _panels(joints, meshing, notices)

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
