"""Reading the load cases and combinations of a shell."""

from collections.abc import Sequence

import numpy as np

from cisterna.analyses.shared.common import read_earth_coefficient, refuse_buoyant_weight
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.stability import CONDITIONS
from cisterna.analyses.shell.geometry import Space, look_up, panel_numbers, read_name
from cisterna.codes.eletrobras import FACTORS
from cisterna.mechanics.arrays import Floats
from cisterna.structures.shell import loads
from cisterna.structures.shell.model import (
    Combination,
    Heating,
    Loads,
    NodalLoad,
    ShellPanel,
    SurfaceLoad,
)
from cisterna.structures.surroundings import Soil

_PRESSURE = (-1e5, 1e5)
_FORCE = (-1e7, 1e7)
_UNSIDED = ("self_weight", "area_load", "line_load", "point_load")
_MOST_PANEL_LOADS = 20_000


def read_cases(shell: Reader, space: Space, panels: Sequence[ShellPanel]) -> dict[str, Loads]:
    cases: dict[str, Loads] = {}
    items = shell.children("load_cases", 100, 1)
    count = sum(len(load.panels) or len(panels) for i in items for load in i.message.loads)
    if count > _MOST_PANEL_LOADS:
        shell.reject("load_cases", f"put over {_MOST_PANEL_LOADS:,} loads on panels in all")
        shell.finish()
    for item in items:
        case = cases[read_name(item, cases)] = Loads(variable=item.message.variable)
        for load in item.children("loads", 1000, 1):
            _add_load(load, case, space, panels)
    return cases


def _add_load(reader: Reader, case: Loads, space: Space, panels: Sequence[ShellPanel]) -> None:
    kind, side = reader.message.WhichOneof("kind"), reader.message.WhichOneof("side")
    if kind is None or (kind == "self_weight" and not reader.message.self_weight):
        kinds = ", ".join(f.name for f in reader.message.DESCRIPTOR.oneofs_by_name["kind"].fields)
        reader.reject("", f"is no load; give one of {kinds}")
        return
    if side and kind in _UNSIDED:
        reader.reject(side, f"{kind} has its own direction")
    if kind in ("line_load", "point_load"):
        if reader.message.panels:
            reader.reject("panels", f"{kind} acts on whatever lies at its place")
        case.nodal.append(_read_nodal(reader.child(kind), kind.removesuffix("_load"), space))
        return
    numbers = {panel.name: index for index, panel in enumerate(panels)}
    chosen = panel_numbers(reader, "panels", numbers) or list(numbers.values())
    signs = {index: _sign(reader, side, panels[index], space) for index in chosen}
    if kind == "temperature":
        own = reader.child(kind)
        expansion = own.number("expansion", 1e-6, 1e-4, default=1e-5)
        uniform, across = (own.number(f"{n}_celsius", -500, 500) for n in ("uniform", "difference"))
        case.heating.extend(
            Heating(i, expansion * uniform, expansion * across * sign / panels[i].thickness)
            for i, sign in signs.items()
        )
    else:
        pushes = {index: sign * panels[index].outline.axes[2] for index, sign in signs.items()}
        case.surface.extend(_read_surface(reader, kind, pushes, space, panels))
        fluid = reader.message.fluid
        for index, sign in signs.items() if kind == "fluid" else ():
            head = fluid.surface_z_m - space.origin[2] - panels[index].outline.sides[..., 2].min()
            if head > 0:
                case.wetted.append((index, sign * fluid.gradient_kpa_m < 0, float(head)))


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
        return [[loads.uniform(index, -weight * loads.UP)] for index, weight in weights.items()]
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
    if kind == "earth":
        soil = _read_earth(own, space)
        return [loads.earth(index, push, soil) for index, push in pushes.items()]
    places = np.array([space.point(own.child(end)) for end in ("start", "end")])
    ends = [own.number(f"{end}_kpa", *_PRESSURE) for end in ("start", "end")]
    if np.linalg.norm((places[1] - places[0])[:2]) <= space.tolerance:
        own.reject("end", "is at the same place in plan as start")
        return []
    return [loads.between(index, push, places, *ends) for index, push in pushes.items()]


def _read_earth(reader: Reader, space: Space) -> Soil:
    wet = reader.has("groundwater_z_m")
    soil = Soil(
        reader.number("unit_weight_kn_m3", 1, 40),
        space.level(reader, "surface_z_m"),
        read_earth_coefficient(reader),
        space.level(reader, "groundwater_z_m") if wet else -np.inf,
        reader.number("surcharge_kpa", 0, 1000),
    )
    if wet:
        refuse_buoyant_weight(reader, soil)
    return soil


def _read_nodal(reader: Reader, place: str, space: Space) -> NodalLoad:
    per = "_m" if place == "line" else ""
    return NodalLoad(
        space.place(reader, place),
        np.array([reader.number(f"{axis}_kn{per}", *_FORCE) for axis in "xyz"]),
        np.array([reader.number(f"m{axis}_knm{per}", *_FORCE) for axis in "xyz"]),
    )


def read_combinations(shell: Reader, cases: dict[str, Loads]) -> list[Combination]:
    found: dict[str, Combination] = {}
    for item in shell.children("combinations", 100):
        name, given = read_name(item, found), item.message.factors
        if not given:
            item.reject("factors", "is empty; give a factor for at least one load case")
        for case in sorted(given):
            if look_up(item, "factors", case, cases, "load case") and abs(given[case]) > 100:
                item.reject("factors", f"{given[case]:g} for {case!r} is not within 100 of zero")
        condition = item.choice("condition", CONDITIONS)
        usual = FACTORS[condition] if condition else 1.0
        overall = item.number("condition_factor", 0.1, 10, default=usual)
        factors = {case: given[case] for case in cases if case in given}
        found[name] = Combination(name, factors, condition, overall)
    return list(found.values())
