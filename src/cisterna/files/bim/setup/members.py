"""What holds the columns and piles, and how much of a member lies within the panels."""

import math

import numpy as np

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import axes_of
from cisterna.files.bim.setup.site import Premises
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.segments import places_on
from cisterna.notices import Notice
from cisterna.structures.shell.members import STEEP
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Shell

_MOVES = [Shell.FREEDOM_X, Shell.FREEDOM_Y, Shell.FREEDOM_Z]
_TURNS = [Shell.FREEDOM_RX, Shell.FREEDOM_RY, Shell.FREEDOM_RZ]
_NEAR_THE_BOTTOM = 0.5
_FEET_APART = 2.0
"""A foot higher than this above the lowest may be that of a hanger, or have lost its beam."""


def section_area(member: Shell.Member) -> float:
    gross = math.pi * member.diameter_m**2 / 4 + member.width_m * member.depth_m
    return member.profile.area_m2 or gross


def steep_members(site: Premises) -> list[int]:
    rises = (np.ptp(axis[:, 2]) / math.dist(*axis) for axis in site.axes)
    return [index for index, rise in enumerate(rises) if rise > STEEP]


def is_pile(member: Shell.Member) -> bool:
    return member.role == Shell.Member.ROLE_PILE or (not member.role and bool(member.beds))


def _loose_feet(site: Premises) -> dict[int, Floats]:
    """By member: lower ends that rest on no panel, member or support. A tie beam holds none up."""
    steep, reach = steep_members(site), 2 * site.tolerance
    feet = np.reshape([site.axes[n][site.axes[n][:, 2].argmin()] for n in steep], (-1, 3))
    held = site.touching(feet)
    for index, axis in enumerate(site.axes):
        is_lower = axis[:, 2].min() < feet[:, 2] - reach
        carries = is_lower if index in steep else feet[:, 2] > site.bottom + _NEAR_THE_BOTTOM
        held |= carries & (places_on(axis, feet)[1] <= reach)
    for support in site.draft.shell.supports:
        if support.HasField("point"):
            held |= np.linalg.norm(feet - site.local(support.point), axis=1) <= reach
    found: dict[int, Floats] = {}
    for index, foot, is_held in zip(steep, feet, held, strict=True):
        is_new = all(math.dist(foot, other) > reach for other in found.values())
        if is_new and not is_held and not site.members[index].beds:
            found[index] = foot
    return found


def hold_members(site: Premises, ground: ModelSetup.Ground) -> None:
    shell, feet = site.draft.shell, _loose_feet(site)
    has_feet, has_piles = ground.HasField("feet"), ground.HasField("piles")
    for index in feet if has_piles and not has_feet else ():
        site.members[index].role = site.members[index].role or Shell.Member.ROLE_PILE
    piles = [member for member in site.members if is_pile(member)]
    of_columns = [foot for index, foot in feet.items() if not is_pile(site.members[index])]
    if has_piles and not piles:
        raise InvalidInputError.of("setup.ground.piles", "the model has no piles")
    if has_feet and not of_columns:
        raise InvalidInputError.of("setup.ground.feet", "no column of the model stands on nothing")
    for index, foot in feet.items():
        member = site.members[index]
        if not (has_piles if is_pile(member) else has_feet):
            site.draft.ledger.note(member.name, Notice("ASSUMED.loose_foot"))
        elif not is_pile(member):
            if (rise := foot[2] - min(one[2] for one in of_columns)) > _FEET_APART:
                high = Notice("ASSUMED.high_foot", rise_m=round(float(rise), 2))
                site.draft.ledger.note(member.name, high)
            support = shell.supports.add(
                name=site.draft.support_names.take(f"foot of {member.name}"),
                point=site.point(foot),
                fixed=_MOVES + _TURNS * (not ground.feet.pinned),
            )
            if ground.feet.HasField("tension_capacity_kn"):
                support.tension_capacity_kn = ground.feet.tension_capacity_kn
        elif spring := ground.piles.toe_spring_kn_m:
            name = site.draft.support_names.take(f"toe of {member.name}")
            shell.supports.add(name=name, point=site.point(foot), spring_z_kn_m=spring)
    for pile in piles if has_piles else ():
        given = ground.piles
        if not pile.beds:
            pile.beds.add(lateral_kn_m2=given.lateral_kn_m2, axial_kn_m2=given.axial_kn_m2)
        if given.HasField("capacity"):
            pile.pile_capacity.CopyFrom(given.capacity)


def overlaps(site: Premises) -> Floats:
    """By panel: the volume that members share with it, and that times its centre's x and y."""
    found, reach = np.zeros((len(site.panels), 3)), 2 * site.tolerance
    if not site.members:
        return found
    places = np.array([[start, (start + end) / 2, end] for start, end in site.axes])
    gaps = np.array([one.distances(places.reshape(-1, 3), reach) for one in site.outlines])
    on = (gaps <= reach).reshape(len(site.panels), -1, 3)
    thicknesses = np.array([panel.thickness_m for panel in site.panels])
    for index, member in enumerate(site.members):
        area, along = section_area(member), on[:, index].all(axis=1)
        if along.any():
            panel = int((thicknesses * along).argmax())
            sizes = abs(axes_of(member)[1:] @ site.outlines[panel].axes[2])
            across = member.diameter_m or float(sizes @ [member.width_m, member.depth_m])
            volume = area * math.dist(*site.axes[index]) * min(1, thicknesses[panel] / across)
            found[panel] += volume * np.array([1, *places[index, 1, :2]])
            continue
        for end in (end for end in (0, 2) if on[:, index, end].any()):
            panel = int((thicknesses * on[:, index, end]).argmax())
            found[panel] += area * thicknesses[panel] / 2 * np.array([1, *places[index, end, :2]])
    return found
