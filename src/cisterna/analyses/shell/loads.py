"""Reading the load cases and combinations of a shell."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.stability import CONDITIONS
from cisterna.analyses.shell.earth import read_earth
from cisterna.analyses.shell.extent import LoadExtent
from cisterna.analyses.shell.geometry import (
    Space,
    look_up,
    panel_numbers,
    read_footprint,
    read_name,
)
from cisterna.analyses.shell.groups import WIND, one_at_a_time
from cisterna.analyses.shell.members import member_numbers, own_weight, read_member_load
from cisterna.codes.eletrobras import FACTORS
from cisterna.design.actions import ActionType, Grouping
from cisterna.mechanics.arrays import Floats
from cisterna.structures.shell import loads
from cisterna.structures.shell.actions import GivenCase, GivenLoad
from cisterna.structures.shell.members import MemberHeating, ShellMember
from cisterna.structures.shell.model import (
    Applied,
    CaseLoad,
    Heating,
    NodalLoad,
    Piece,
    ShellPanel,
    SurfaceLoad,
)
from cisterna.v1.shell_pb2 import Shell

_PRESSURE = (-1e5, 1e5)
_FORCE = (-1e7, 1e7)
_UNSIDED = ("self_weight", "area_load", "line_load", "point_load", "member_load")
_ON_MEMBERS = ("self_weight", "temperature", "member_load")
_NOT_SPREAD = ("line_load", "point_load", "member_load", "temperature")
_MOST_PANEL_LOADS = 20_000
ACTION_TYPES = {Shell.ACTION_TYPE_UNSPECIFIED: None} | {
    Shell.ActionType.Value(f"ACTION_TYPE_{kind.name}"): kind for kind in ActionType
}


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
            "load_cases", f"put over {_MOST_PANEL_LOADS:,} loads on panels and members in all"
        )
        shell.finish()
    for item in items:
        name, stated = read_name(item, cases), item.choice("type", ACTION_TYPES)
        given = [
            part
            for number, load in enumerate(item.children("loads", 1000, 1))
            for part in _read_load(load, Piece(name, number, 0), space, panels, members, blocks)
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


def _read_load(
    reader: Reader,
    piece: Piece,
    space: Space,
    panels: Sequence[ShellPanel],
    members: Sequence[ShellMember] = (),
    blocks: Sequence[Floats] = (),
) -> Iterator[GivenLoad]:
    """The load, or each part of it if it is earth."""
    kind, side = reader.message.WhichOneof("kind"), reader.message.WhichOneof("side")
    if kind is None or (kind == "self_weight" and not reader.message.self_weight):
        kinds = ", ".join(f.name for f in reader.message.DESCRIPTOR.oneofs_by_name["kind"].fields)
        reader.reject("", f"is no load; give one of {kinds}")
        return
    if side and kind in _UNSIDED:
        reader.reject(side, f"{kind} has its own direction")
    if reader.message.members and kind not in _ON_MEMBERS:
        reader.reject("members", f"{kind} does not act on named members; use member_load")
    for name in ("within", "solid"):
        if reader.has(name) and (kind in _NOT_SPREAD or reader.message.members):
            reader.reject(name, "is for weight, pressure, fluid, earth or an area load, on panels")
    on_members = member_numbers(reader, members) if kind in _ON_MEMBERS else []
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
            reader.reject("panels", f"{kind} acts on whatever lies at its place")
        nodal = _read_nodal(reader.child(kind), kind.removesuffix("_load"), space)
        yield GivenLoad(piece.load, Applied(nodal=[nodal]))
        return
    numbers = {panel.name: index for index, panel in enumerate(panels)}
    chosen = panel_numbers(reader, "panels", numbers)
    if not chosen and not reader.message.members:
        chosen = list(numbers.values())
    if not panels and kind not in _ON_MEMBERS:
        reader.reject(kind, "acts on panels, and there are none; use member_load")
    extent = LoadExtent(reader, space, panels, chosen, blocks)
    if reader.has("within") and on_members:
        reader.reject("within", "does not cut members; name the panels")
    signs = {index: _sign(reader, side, panels[index], space) for index in extent.chosen}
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
    else:
        own = extent.applied(piece, _read_surface(reader, kind, pushes, space, panels))
        own.on_members.extend(own_weight(n, members[n].rod) for n in on_members)
        if kind == "fluid":
            own.wetted.extend(_wetted(reader.message.fluid, signs, space, panels))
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


def _wetted(
    fluid: Shell.Fluid, signs: dict[int, float], space: Space, panels: Sequence[ShellPanel]
) -> Iterator[tuple[int, bool, float]]:
    for index, sign in signs.items():
        head = fluid.surface_z_m - space.origin[2] - panels[index].outline.sides[..., 2].min()
        if head > 0:
            yield index, sign * fluid.gradient_kpa_m < 0, float(head)


def _sign(reader: Reader, side: str | None, panel: ShellPanel, space: Space) -> float:
    if side is None:
        return 1.0
    height = panel.outline.local(space.point(reader.child(side)))[2]
    if abs(height) <= space.tolerance:
        reader.reject(side, f"lies in the plane of panel {panel.name!r}, so on neither side of it")
    return 1.0 if (height < 0) == (side == "from_point") else -1.0


def _read_surface(
    reader: Reader, kind: str, pushes: dict[int, Floats], space: Space, panels: Sequence[ShellPanel]
) -> list[list[SurfaceLoad]]:
    if kind == "self_weight":
        weights = {i: panels[i].material.unit_weight * panels[i].thickness for i in pushes}
        return [
            [loads.uniform(index, -weight * loads.UP)._replace(on_covers=False)]
            for index, weight in weights.items()
        ]
    if kind == "pressure_kpa":
        pressure = reader.number(kind, *_PRESSURE)
        return [[loads.uniform(index, pressure * push)] for index, push in pushes.items()]
    own = reader.child(kind)
    if kind == "area_load":
        traction = np.array([own.number(f"{axis}_kpa", *_PRESSURE) for axis in "xyz"])
        return [[loads.uniform(index, traction)] for index in pushes]
    if kind == "fluid":
        level, gradient = space.level(own, "surface_z_m"), own.number("gradient_kpa_m", -1e3, 1e3)
        if gradient == 0:
            own.reject("gradient_kpa_m", "is missing or zero; water has 10")
        return [[loads.below(index, level, gradient * push)] for index, push in pushes.items()]
    places = np.array([space.point(own.child(end)) for end in ("start", "end")])
    ends = [own.number(f"{end}_kpa", *_PRESSURE) for end in ("start", "end")]
    if np.linalg.norm((places[1] - places[0])[:2]) <= space.tolerance:
        own.reject("end", "is at the same place in plan as start")
        return []
    return [loads.between(index, push, places, *ends) for index, push in pushes.items()]


def _read_nodal(reader: Reader, place: str, space: Space) -> NodalLoad:
    per = "_m" if place == "line" else ""
    return NodalLoad(
        space.place(reader, place),
        np.array([reader.number(f"{axis}_kn{per}", *_FORCE) for axis in "xyz"]),
        np.array([reader.number(f"m{axis}_knm{per}", *_FORCE) for axis in "xyz"]),
        read_footprint(reader) if place == "point" else None,
    )


def read_combinations(
    shell: Reader, independent: Sequence[CaseLoad], winds: Sequence[str] = ()
) -> list[Grouping]:
    """`winds` are the load cases that the name `wind` stands for."""
    found: dict[str, Grouping] = {}
    cases = dict.fromkeys([*(load.case for load in independent), *[WIND] * bool(winds)])
    items = shell.children("combinations", 100)
    names_wind = any(name in item.message.factors for item in items for name in (WIND, *winds))
    if winds and items and not names_wind and all(item.message.factored for item in items):
        shell.reject("wind", f"is in no combination; give {WIND!r} a factor in some of them")
    for item in items:
        name, given, factored = read_name(item, found), item.message.factors, item.message.factored
        if not given:
            item.reject("factors", "is empty; give a factor for at least one load case")
        for case in sorted(given):
            if look_up(item, "factors", case, cases, "load case") and abs(given[case]) > 100:
                item.reject("factors", f"{given[case]:g} for {case!r} is not within 100 of zero")
        condition, overall = item.choice("condition", CONDITIONS), None
        if factored and item.has("condition_factor"):
            item.reject("condition_factor", "would factor a combination that is already factored")
        elif condition and not factored:
            overall = item.number("condition_factor", 0.1, 10, default=FACTORS[condition])
        elif (own := item.optional_number("condition_factor", 0.1, 10)) != 1:
            overall = own
        of_winds = dict.fromkeys(winds, given.get(WIND, float(not names_wind and not factored)))
        factors = of_winds | dict(given)
        shares = tuple(factors.get(load.case, 0.0) for load in independent)
        found[name] = Grouping(name, shares, condition, overall, factored)
    return one_at_a_time(shell, list(found.values()), independent)
