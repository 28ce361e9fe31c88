"""A structure of panels by shell finite elements."""

import math
from dataclasses import replace

import numpy as np

from cisterna.design.members.demand import Role
from cisterna.mechanics.meshing.mesher import make_mesh
from cisterna.mechanics.meshing.plan import Needs, Plan
from cisterna.mechanics.shells.grading import bending_length
from cisterna.mechanics.shells.mesh import Mesh, Panel
from cisterna.notices import Notices
from cisterna.structures.mesh_error import check_mesh
from cisterna.structures.meshed import Meshed
from cisterna.structures.shell.building import ShellBuilder
from cisterna.structures.shell.holders import holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.member_cells import count_member_nodes
from cisterna.structures.shell.member_faces import singular_ends
from cisterna.structures.shell.singular import peaks_of, small_openings
from cisterna.structures.shell.struts import stacks_of
from cisterna.structures.shell.tank import peaks_under_walls
from cisterna.structures.shell_results import (
    Meshing,
    warn_of_proportions,
)

_DEEP_BEAM = 2
"""Length over depth, below which plane sections are far from plane."""
_NEARLY_PLUMB = 1 / 20
"""A lean up to which a member may have been meant to be vertical."""
_SAME_WAY = math.cos(math.radians(5))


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


def plan_mesh(joints: Joints, meshing: Meshing) -> Plan | None:
    """None for a frame with no panels."""
    if not joints.structure.panels:
        return None
    needs = [_needs(joints, index) for index in range(len(joints.structure.panels))]
    return Plan(
        joints.network,
        joints.regions,
        needs,
        joints.points,
        meshing.size,
        meshing.refinement,
        meshing.focus,
    )


def count_freedoms(joints: Joints, plan: Plan | None, meshing: Meshing) -> int:
    of_panels = plan.count_nodes() * (1 if meshing.size else 4) if plan else 0
    return 6 * (of_panels + count_member_nodes(joints.structure.members, joints.skeleton))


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


def _say_of_members(joints: Joints, notices: Notices) -> None:
    skeleton, members = joints.skeleton, joints.structure.members
    if along := [reach.member for reach in skeleton.reaches if reach.on_panel]:
        notices.assume("MEMBERS_WITH_PANELS", member=members[along[0]].name)
    if skeleton.contacts:
        notices.assume("MEMBERS_MEET_PANELS")
    for rod in (member.rod for member in members):
        run = rod.ends[1] - rod.ends[0]
        lean = math.hypot(*run[:2])
        # The depth points up, and so against the lean.
        if joints.network.tolerance < lean <= _NEARLY_PLUMB * abs(run[2]):
            along_x = -run[0] * np.sign(run[2]) / lean
            if along_x < _SAME_WAY:
                turn = math.degrees(math.acos(max(along_x, -1)))
                notices.warn("OUT_OF_PLUMB", member=rod.name, lean_mm=1000 * lean, turn_deg=turn)
    if released := [one.name for one in members if one.rod.twisting_share < 1]:
        notices.assume("TORSION_RELEASED", member=released[0])
    stacks = stacks_of(joints) if members else np.zeros(0, dtype=int)
    in_line = np.bincount(stacks, [span.whole.length for span in skeleton.spans])
    for span, length in zip(skeleton.spans, in_line[stacks], strict=True):
        member = members[span.whole.member]
        if member.role is Role.BEAM and length < _DEEP_BEAM * member.rod.section.depth:
            notices.warn("DEEP_MEMBER", member=member.name)


def mesh_shell(joints: Joints, plan: Plan | None, meshing: Meshing, notices: Notices) -> Meshed:
    structure, panels = joints.structure, _panels(joints, meshing, notices)
    if len(joints.given_points):
        notices.warn("POINT_SUPPORT_PEAKS.point")
    if pierced := [panel.name for panel in structure.panels if small_openings(panel)]:
        notices.assume("SMALL_OPENINGS", panel=pierced[0])
    _say_of_members(joints, notices)

    def made(own: Plan | None) -> Mesh:
        return make_mesh(own, panels, joints.rigid_at) if own else Mesh([])

    mesh = made(plan)
    check = check_mesh(
        mesh, meshing, lambda size: made(plan_mesh(joints, replace(meshing, size=size)))
    )
    return Meshed(
        mesh,
        ShellBuilder(joints, meshing.theory, check or mesh, joints.skeleton.rods),
        meshing,
        check,
        peaks=[*peaks_of(joints), *peaks_under_walls(joints)],
        spans={panel.name: span for panel, span in zip(panels, joints.spans, strict=True)},
        origin=structure.origin,
        holders=[holder.name for holder in holders_of(structure)],
        singular_ends=list(singular_ends(joints)),
    )
