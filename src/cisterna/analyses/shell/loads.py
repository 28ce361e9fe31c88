"""Reading the load cases of a shell."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.earth import read_earth
from cisterna.analyses.shell.extent import LoadExtent
from cisterna.analyses.shell.geometry import (
    Space,
    panel_numbers,
    read_footprint,
    read_name,
)
from cisterna.analyses.shell.members import member_numbers, own_weight, read_member_load
from cisterna.analyses.shell.pressures import read_surface, read_varying, sign_of, wetted_by
from cisterna.design.actions import ActionType
from cisterna.mechanics.arrays import Floats
from cisterna.phrases import Identifier, Phrase, listed
from cisterna.structures.shell.actions import GivenCase, GivenLoad
from cisterna.structures.shell.members import MemberHeating, ShellMember
from cisterna.structures.shell.model import (
    Applied,
    Heating,
    NodalLoad,
    Piece,
    ShellPanel,
)
from cisterna.v1.shell_pb2 import Shell

_FORCE = (-1e7, 1e7)
_UNSIDED = ("self_weight", "area_load", "varying_load", "line_load", "point_load", "member_load")
_ON_MEMBERS = ("self_weight", "temperature", "member_load")
_NOT_SPREAD = ("line_load", "point_load", "member_load", "temperature")
_MOST_PANEL_LOADS = 20_000
ACTION_TYPES = {Shell.ACTION_TYPE_UNSPECIFIED: None} | {
    Shell.ActionType.Value(f"ACTION_TYPE_{kind.name}"): kind for kind in ActionType
}


class _Parts(NamedTuple):
    panels: Sequence[ShellPanel]
    members: Sequence[ShellMember]
    blocks: Sequence[Floats]
    panel_numbers: dict[str, int]
    member_numbers: dict[str, int]


def read_cases(
    shell: Reader,
    space: Space,
    panels: Sequence[ShellPanel],
    members: Sequence[ShellMember] = (),
    blocks: Sequence[Floats] = (),
) -> list[GivenCase]:
    cases: dict[str, GivenCase] = {}
    items = shell.children("load_cases", 100, 1)
    count = sum(
        len(load.panels) + len(load.members) or len(panels) + len(members)
        for i in items
        for load in i.message.loads
    )
    if count > _MOST_PANEL_LOADS:
        shell.reject(
            "load_cases",
            Phrase("put over {most:,} loads on panels and members in all", most=_MOST_PANEL_LOADS),
        )
        shell.finish()
    parts = _Parts(
        panels,
        members,
        blocks,
        {panel.name: number for number, panel in enumerate(panels)},
        {member.name: number for number, member in enumerate(members)},
    )
    for item in items:
        name, stated = read_name(item, cases), item.choice("type", ACTION_TYPES)
        given = [
            part
            for number, load in enumerate(item.children("loads", 1000, 1))
            for part in _read_load(load, Piece(name, number, 0), space, parts)
        ]
        cell = None
        if place := item.optional_child("cell"):
            if stated is not ActionType.LIQUID:
                place.reject("", "is for a case whose type is liquid")
            place.number("column", 0, 100), place.number("row", 0, 100)
            cell = place.message.column, place.message.row
        group = item.message.exclusive_group
        cases[name] = GivenCase(name, given, item.message.variable, stated, group, cell)
    shell.finish()
    return list(cases.values())


def _read_load(reader: Reader, piece: Piece, space: Space, parts: _Parts) -> Iterator[GivenLoad]:
    """The load, or each part of it if it is earth."""
    panels, members, blocks, numbers, _ = parts
    kind, side = reader.message.WhichOneof("kind"), reader.message.WhichOneof("side")
    if kind is None or (kind == "self_weight" and not reader.message.self_weight):
        kinds = listed(
            Identifier(f.name) for f in reader.message.DESCRIPTOR.oneofs_by_name["kind"].fields
        )
        reader.reject("", Phrase("is no load; give one of {kinds}", kinds=kinds))
        return
    if side and kind in _UNSIDED:
        reader.reject(side, Phrase("{kind} has its own direction", kind=Identifier(kind)))
    if reader.message.members and kind not in _ON_MEMBERS:
        reader.reject(
            "members",
            Phrase("{kind} does not act on named members; use member_load", kind=Identifier(kind)),
        )
    for name in ("within", "region", "solid"):
        if reader.has(name) and (kind in _NOT_SPREAD or reader.message.members):
            reader.reject(name, "is for weight, pressure, fluid, earth or an area load, on panels")
    on_members = member_numbers(reader, parts.member_numbers) if kind in _ON_MEMBERS else []
    if kind == "member_load":
        if reader.message.panels or not members:
            reader.reject("panels" if members else kind, "member_load acts on members only")
        spread = [
            read_member_load(reader.child(kind), n, members[n].rod, space) for n in on_members
        ]
        yield GivenLoad(piece.load, Applied(on_members=spread))
        return
    if kind in ("line_load", "point_load"):
        if reader.message.panels:
            reader.reject(
                "panels", Phrase("{kind} acts on whatever lies at its place", kind=Identifier(kind))
            )
        nodal = _read_nodal(reader.child(kind), kind.removesuffix("_load"), space)
        yield GivenLoad(piece.load, Applied(nodal=[nodal]))
        return
    chosen = panel_numbers(reader, "panels", numbers)
    if not chosen and not reader.message.members:
        chosen = list(numbers.values())
    if not panels and kind not in _ON_MEMBERS:
        reader.reject(kind, "acts on panels, and there are none; use member_load")
    extent = LoadExtent(reader, space, panels, chosen, blocks)
    for name in ("within", "region"):
        if reader.has(name) and on_members:
            reader.reject(name, "does not cut members; name the panels")
    signs = {index: sign_of(reader, side, panels[index], space) for index in extent.chosen}
    pushes = {index: sign * panels[index].outline.axes[2] for index, sign in signs.items()}

    if kind == "temperature":
        heating = _read_heating(reader.child(kind), signs, panels)
        expansion, uniform, across = _read_temperature(reader.child(kind))
        # Only a member that is named has a face that the difference can refer to.
        across *= bool(reader.message.members or not panels)
        in_members = [
            MemberHeating(n, expansion * uniform, expansion * across / members[n].rod.section.depth)
            for n in on_members
        ]
        own = Applied(heating=heating, member_heating=in_members)
        yield GivenLoad(piece.load, own, ActionType.TEMPERATURE)
    elif kind == "earth":
        earth = read_earth(reader.child(kind), space)
        real = earth.shallower(*extent.drops)
        for which in earth.soil.parts():
            own = extent.applied(piece, earth.on(which, pushes, panels), real.on(which, pushes))
            yield GivenLoad(piece.load, own, ActionType.EARTH, which)
    elif kind == "varying_load":
        own = extent.applied(piece, read_varying(reader.child(kind), space, extent))
        yield GivenLoad(piece.load, own)
    else:
        own = extent.applied(piece, read_surface(reader, kind, pushes, space, panels))
        own.on_members.extend(own_weight(n, members[n].rod) for n in on_members)
        if kind == "fluid":
            own.wetted.extend(wetted_by(reader.message.fluid, signs, space, panels))
        yield GivenLoad(piece.load, own, ActionType.LIQUID if kind == "fluid" else None)


def _read_temperature(reader: Reader) -> tuple[float, float, float]:
    expansion = reader.number("expansion", 1e-6, 1e-4, default=1e-5)
    uniform, across = (reader.number(f"{n}_celsius", -500, 500) for n in ("uniform", "difference"))
    return expansion, uniform, across


def _read_heating(
    reader: Reader, signs: dict[int, float], panels: Sequence[ShellPanel]
) -> list[Heating]:
    expansion, uniform, across = _read_temperature(reader)
    return [
        Heating(index, expansion * uniform, expansion * across * sign / panels[index].thickness)
        for index, sign in signs.items()
    ]


def _read_nodal(reader: Reader, place: str, space: Space) -> NodalLoad:
    per, where = "_m" if place == "line" else "", space.place(reader, place)
    names = [f"{axis}_kn{per}" for axis in "xyz"] + [f"m{axis}_knm{per}" for axis in "xyz"]
    first = np.array([reader.number(name, *_FORCE) for name in names])
    if place == "point":
        return NodalLoad(where, first[:3], first[3:], read_footprint(reader))
    given = [reader.optional_number(f"end_{name}", *_FORCE) for name in names]
    rise = np.array([0.0 if b is None else b - a for a, b in zip(first, given, strict=True)])
    mean = first + rise / 2
    return NodalLoad(where, mean[:3], mean[3:], rise=rise.reshape(2, 3) if rise.any() else None)
