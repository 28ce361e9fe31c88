"""Reading the members of a shell, and the loads on them."""

import math
from collections.abc import Collection, Mapping

import numpy as np

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import EXTENT, Space, look_up, read_name
from cisterna.analyses.shell.materials import read_part_material, refuse_long_name
from cisterna.design.members.demand import Role
from cisterna.mechanics.members.elements import ACROSS, ALONG, SLOPES, TWIST
from cisterna.mechanics.members.rods import HINGE, Rod, rod_axes
from cisterna.mechanics.members.sections import Prism, ProfileConstants
from cisterna.notices import Term
from cisterna.phrases import Identifier, Phrase
from cisterna.structures.shell.members import STEEP, MemberBed, MemberLoad, ShellMember
from cisterna.v1.shell_pb2 import Shell

MOST_MEMBERS = 1000
_SIZE, _SPRING, _FORCE = (0.05, 10), (0, 1e9), (-1e7, 1e7)
_ANY_SIZE = (0.001, 10)
_SHORTEST = 0.05
_FREEDOMS = {
    Shell.FREEDOM_X: ALONG,
    Shell.FREEDOM_Y: ACROSS + 1,
    Shell.FREEDOM_Z: ACROSS,
    Shell.FREEDOM_RX: TWIST,
    Shell.FREEDOM_RY: SLOPES,
    Shell.FREEDOM_RZ: SLOPES + 1,
}
_ROLES = {
    Shell.Member.ROLE_UNSPECIFIED: None,
    Shell.Member.ROLE_BEAM: Role.BEAM,
    Shell.Member.ROLE_COLUMN: Role.COLUMN,
    Shell.Member.ROLE_PILE: Role.PILE,
}


def read_members(shell: Reader, space: Space, panels: Collection[str]) -> list[ShellMember]:
    taken, members = set(panels), []
    for item in shell.children("members", MOST_MEMBERS):
        taken.add(name := read_name(item, taken))
        members.append(_read_member(item, _read_rod(item, name, shell, space), space))
    shell.finish()
    return members


def _read_rod(item: Reader, name: str, shell: Reader, space: Space) -> Rod:
    ends = np.array([space.point(item.child(end)) for end in ("start", "end")])
    if abs(ends).max() > EXTENT:
        item.reject(
            "",
            Phrase("lies over {extent} m from the first vertex; is it in metres?", extent=EXTENT),
        )
    if math.dist(*ends) < (least := max(_SHORTEST, 3 * space.tolerance)):
        item.reject("end", Phrase("is less than {least:g} m from start", least=least))
    section, material = _read_section(item), read_part_material(item, shell)
    turn = math.radians(item.number("rotation_deg", -360, 360))
    twisting = item.optional_number("torsion_factor", 0.01, 1) or 1.0
    released = _read_release(item, "start"), _read_release(item, "end")
    item.finish()
    axes = rod_axes(ends, turn, space.tolerance)
    return Rod(name, ends, axes, section, material, released, twisting)


def _read_section(item: Reader) -> Prism:
    constants = None
    if profile := item.optional_child("profile"):
        refuse_long_name(profile)
        in_depth, in_width, twisting = (
            profile.number(f"{name}_m4", 1e-15, 1000)
            for name in ("inertia", "lateral_inertia", "torsion_constant")
        )
        area = profile.number("area_m2", 1e-7, 100)
        constants = ProfileConstants(area, (in_depth, in_width), twisting)
    limits = _ANY_SIZE if profile or item.has("other_material") else _SIZE
    if not item.message.diameter_m:
        width, depth = item.number("width_m", *limits), item.number("depth_m", *limits)
        return Prism(width, depth, profile=constants)
    if item.message.width_m or item.message.depth_m:
        item.reject("diameter_m", "give it or width_m and depth_m, not both")
    diameter = item.number("diameter_m", *limits)
    return Prism(diameter, diameter, is_round=True, profile=constants)


def _read_release(item: Reader, end: str) -> frozenset[int]:
    is_hinged = getattr(item.message, f"hinged_{end}")
    release = item.optional_child(f"{end}_release")
    if release is None:
        return HINGE if is_hinged else frozenset()
    if is_hinged:
        release.reject(
            "", Phrase("give it or {replaced}, not both", replaced=Identifier(f"hinged_{end}"))
        )
    if not set(release.message.free) <= set(_FREEDOMS):
        release.reject("free", "give x, y, z, rx, ry or rz")
        return frozenset()
    return frozenset(_FREEDOMS[one] for one in release.message.free)


def _read_member(item: Reader, rod: Rod, space: Space) -> ShellMember:
    steep = abs(rod.axes[0, 2]) > STEEP
    beds = tuple(_read_bed(bed, rod, steep, space) for bed in item.children("beds", 100))
    role, capacity, lateral = item.choice("role", _ROLES), None, None
    if given := item.optional_child("pile_capacity"):
        capacity = given.number("compression_kn", 1, 1e6), given.number("tension_kn", 0, 1e6)
        lateral = given.optional_number("lateral_kn", 0, 1e6)
        if role not in (None, Role.PILE):
            item.reject("pile_capacity", "is for a pile, and role says that this is none")
    if role is None:
        role = Role.PILE if capacity or (steep and beds) else Role.COLUMN if steep else Role.BEAM
        item.defaults[item.path_to("role")] = role.name.lower()
    is_concrete = not item.has("other_material")
    has_releases = item.has("start_release") or item.has("end_release")
    return ShellMember(rod, role, beds, capacity, lateral, is_concrete, has_releases)


def _read_bed(reader: Reader, rod: Rod, steep: bool, space: Space) -> MemberBed:
    lateral, axial = (reader.number(f"{way}_kn_m2", *_SPRING) for way in ("lateral", "axial"))
    bearing = reader.optional_number("bearing_kn_m2", *_SPRING)
    if not (lateral or axial or bearing):
        reader.reject("", "holds nothing; give lateral_kn_m2, axial_kn_m2 or bearing_kn_m2")
    if bearing is not None and steep:
        reader.reject("bearing_kn_m2", "is for a member that is flatter than 45 degrees")
    if bearing is None and reader.has("compression_only"):
        reader.reject("compression_only", "needs bearing_kn_m2")
    pulls = reader.has("compression_only") and not reader.message.compression_only
    return MemberBed(*_read_extent(reader, rod, space), lateral, axial, bearing, not pulls)


def _read_extent(reader: Reader, rod: Rod, space: Space) -> tuple[float, float]:
    start, end = (
        reader.number("start_m", 0, 4 * EXTENT),
        reader.optional_number("end_m", 0, 4 * EXTENT),
    )
    if end is not None and end > rod.length + space.tolerance:
        reader.reject(
            "end_m",
            Phrase(
                "{end:g} m is past the end of {name!r}, {length:g} m long",
                end=end,
                name=rod.name,
                length=rod.length,
            ),
        )
    end = rod.length if end is None else min(end, rod.length)
    if end - start <= 2 * space.tolerance:
        reader.reject(
            "start_m",
            Phrase(
                "{start:g} m leaves next to nothing of {name!r} before {end:g} m",
                start=start,
                name=rod.name,
                end=end,
            ),
        )
    return start, end


def member_numbers(load: Reader, numbers: Mapping[str, int]) -> list[int]:
    """Those that the load names; all of them if it names no member and no panel."""
    names = list(load.message.members)
    if len(set(names)) < len(names):
        load.reject("members", "names a member twice")
    if not names and not load.message.panels:
        return list(numbers.values())
    return [
        numbers[name] for name in names if look_up(load, "members", name, numbers, Term("member"))
    ]


def read_member_load(reader: Reader, number: int, rod: Rod, space: Space) -> MemberLoad:
    first = [reader.number(f"{axis}_kn_m", *_FORCE) for axis in "xyz"]
    last = [reader.optional_number(f"end_{axis}_kn_m", *_FORCE) for axis in "xyz"]
    forces = np.array([first, [a if b is None else b for a, b in zip(first, last, strict=True)]])
    return MemberLoad(number, *_read_extent(reader, rod, space), forces)


def own_weight(number: int, rod: Rod) -> MemberLoad:
    weight = rod.material.unit_weight * rod.section.area
    return MemberLoad(number, 0.0, rod.length, np.tile([0.0, 0.0, -weight], (2, 1)))
