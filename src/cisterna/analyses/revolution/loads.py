"""Reading the load cases of a shell of revolution."""

from collections.abc import Iterator, Sequence

from cisterna.analyses.revolution.geometry import read_point, read_site
from cisterna.analyses.shared.common import read_earth_coefficient, refuse_buoyant_weight
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import look_up, read_name
from cisterna.analyses.shell.loads import ACTION_TYPES
from cisterna.design.actions import ActionType, Load
from cisterna.mechanics.revolution.loads import (
    CircleLoad,
    Gravity,
    HoopBand,
    LoadTerm,
    NormalPressure,
    RingHeat,
    SegmentHeat,
)
from cisterna.mechanics.revolution.model import WELD, Meridian
from cisterna.notices import Term
from cisterna.phrases import Identifier, Phrase, listed
from cisterna.structures.revolution.model import Ledger
from cisterna.structures.shell.actions import GivenCase
from cisterna.structures.surroundings import Soil

_PRESSURE, _FORCE, _LEVEL = (-1e5, 1e5), (-1e7, 1e7), (-1e8, 1e8)
_MOST_TERMS, _MOST_TENDONS, _MOST_BANDS = 2000, 600, 20
_MOST_RING_LOADS = 200
_TENDONS = ("tendons", "tendon_band")
_PLACED = ("ring_load", *_TENDONS)
_IMPLIED = {
    "fluid": ActionType.LIQUID,
    "earth": ActionType.EARTH,
    "temperature": ActionType.TEMPERATURE,
} | dict.fromkeys(_TENDONS, ActionType.PRESTRESS)


def read_cases(reader: Reader, meridian: Meridian, ledger: Ledger) -> list[GivenCase]:
    items = reader.children("load_cases", 100, 1)
    _refuse_too_many(reader, items, meridian)
    cases: dict[str, GivenCase] = {}
    for item in items:
        name, stated = read_name(item, cases), item.choice("type", ACTION_TYPES)
        given, first_tendon = [], None
        for number, load in enumerate(item.children("loads", 1000, 1)):
            kind, own_number = load.message.WhichOneof("kind"), number
            if kind in _TENDONS:  # Those of one case are one action.
                own_number = first_tendon = number if first_tendon is None else first_tendon
            for part, terms in list(_read_load(load, kind, meridian)):
                load.finish()
                given.append(ledger.enter(name, own_number, kind, terms, _IMPLIED.get(kind), part))
        is_other = item.message.variable or stated not in (None, ActionType.PRESTRESS)
        if first_tendon is not None and is_other:
            item.reject("", "has tendons, which are prestress; give them a case of their own")
        cases[name] = GivenCase(name, given, item.message.variable, stated)
    reader.finish()
    return list(cases.values())


def _refuse_too_many(reader: Reader, items: Sequence[Reader], meridian: Meridian) -> None:
    loads = [load for item in items for load in item.message.loads]
    spread = [load for load in loads if load.WhichOneof("kind") not in _PLACED]
    for count, most, what in (
        (
            sum(len(x.segments) or len(meridian.segments) for x in spread),
            _MOST_TERMS,
            Term("loads on segments"),
        ),
        (sum(len(load.tendons.points) for load in loads), _MOST_TENDONS, Term("tendons")),
        (sum(load.HasField("ring_load") for load in loads), _MOST_RING_LOADS, Term("ring loads")),
        (
            sum(load.HasField("tendon_band") for load in loads),
            _MOST_BANDS,
            Term("bands of tendons"),
        ),
    ):
        if count > most:
            reader.reject(
                "load_cases", Phrase("have over {most:,} {what} in all", most=most, what=what)
            )
    reader.finish()


def _chosen(reader: Reader, field: str, names: list[str]) -> list[int]:
    what = Term(field[:-1])
    given = list(getattr(reader.message, field))
    if len(set(given)) < len(given):
        reader.reject(field, Phrase("names a {what} twice", what=what))
    if not reader.message.segments and not reader.message.rings:
        return list(range(len(names)))
    return [names.index(name) for name in given if look_up(reader, field, name, names, what)]


def _read_load(
    reader: Reader, kind: str | None, meridian: Meridian
) -> Iterator[tuple[Load | None, list[LoadTerm]]]:
    """The load, or each part of it if it is earth."""
    message = reader.message
    if kind is None or (kind == "self_weight" and not message.self_weight):
        kinds = listed(
            Identifier(field.name) for field in message.DESCRIPTOR.oneofs_by_name["kind"].fields
        )
        reader.reject("", Phrase("is no load; give one of {kinds}", kinds=kinds))
        return
    if message.against_normal and kind in ("self_weight", "vertical_load", *_PLACED):
        reader.reject(
            "against_normal", Phrase("{kind} has its own direction", kind=Identifier(kind))
        )
    if message.rings and kind not in ("self_weight", "temperature"):
        reader.reject("rings", "is for self_weight and temperature")
    if kind in _PLACED:
        if message.segments:
            reader.reject(
                "segments",
                Phrase("{kind} acts on whatever lies at its place", kind=Identifier(kind)),
            )
        yield None, _read_placed(reader.child(kind), kind, meridian)
        return
    segments = _chosen(reader, "segments", [segment.name for segment in meridian.segments])
    rings = _chosen(reader, "rings", [ring.name for ring in meridian.rings])
    sign = -1.0 if message.against_normal else 1.0
    if kind == "self_weight":
        weight, beams = -meridian.material.unit_weight, [meridian.rings[n] for n in rings]
        of_rings = [CircleLoad(ring.site, 0.0, weight * ring.area) for ring in beams]
        yield None, [*(Gravity(n, on_volume=weight) for n in segments), *of_rings]
    elif kind == "pressure_kpa":
        pressure = sign * reader.number(kind, *_PRESSURE)
        yield None, [NormalPressure(n, pressure) for n in segments]
    elif kind == "earth":
        for which, part in _read_earth(reader.child(kind)).parts().items():
            values = sign * part.surcharge, sign * part.unit_weight, part.level, part.coefficient
            yield which, [NormalPressure(n, *values) for n in segments]
    else:
        yield None, _read_spread(reader.child(kind), kind, sign, segments, rings)


def _read_spread(
    reader: Reader, kind: str, sign: float, segments: list[int], rings: list[int]
) -> list[LoadTerm]:
    if kind == "fluid":
        level, gradient = (
            reader.number("surface_z_m", *_LEVEL),
            reader.number("gradient_kpa_m", -1e3, 1e3),
        )
        if gradient == 0:
            reader.reject("gradient_kpa_m", "is missing or zero; water has 10")
        return [NormalPressure(n, 0.0, sign * gradient, level) for n in segments]
    if kind == "vertical_load":
        load = reader.number("z_kpa", *_PRESSURE)
        on_surface, on_plan = (0.0, load) if reader.message.on_plan else (load, 0.0)
        return [Gravity(n, 0.0, on_surface, on_plan) for n in segments]
    expansion = reader.number("expansion", 1e-6, 1e-4, default=1e-5)
    strain, difference = (
        expansion * reader.number(f"{name}_celsius", -500, 500)
        for name in ("uniform", "difference")
    )
    of_rings = [RingHeat(n, strain) for n in rings]
    return [*(SegmentHeat(n, strain, sign * difference) for n in segments), *of_rings]


def _read_earth(reader: Reader) -> Soil:
    soil = Soil(
        reader.number("unit_weight_kn_m3", 1, 40),
        reader.number("surface_z_m", *_LEVEL),
        read_earth_coefficient(reader),
        reader.optional_number("groundwater_z_m", *_LEVEL),
        reader.number("surcharge_kpa", 0, 1000),
    )
    if soil.groundwater_height is not None:
        refuse_buoyant_weight(reader, soil)
    return soil


def _read_placed(reader: Reader, kind: str, meridian: Meridian) -> list[LoadTerm]:
    sites = meridian.sites
    if kind == "ring_load":
        site = read_site(reader.child("point"), sites)
        return [
            CircleLoad(site, reader.number("r_kn_m", *_FORCE), reader.number("z_kn_m", *_FORCE))
        ]
    if kind == "tendons":
        force = reader.number("force_kn", 1, 1e5)
        found = [read_site(point, sites) for point in reader.children("points", _MOST_TENDONS, 1)]
        return [CircleLoad(site, -force / sites.radius(site), 0.0) for site in found]
    first = reader.number("force_kn_m", 0, 1e5)
    forces = first, reader.number("end_force_kn_m", 0, 1e5, default=first)
    if not any(forces):
        reader.reject("force_kn_m", "is missing or zero")
    ends = [read_point(reader.child(name)) for name in ("start", "end")]
    for number, segment in enumerate(meridian.segments if all(r for r, _ in ends) else ()):
        (a, first_gap), (b, last_gap) = map(segment.curve.nearest, ends)
        if max(first_gap, last_gap) <= WELD < abs(b - a):
            return [
                HoopBand(number, (a, b), forces)
                if a < b
                else HoopBand(number, (b, a), forces[::-1])
            ]
    reader.reject("", "start and end must be two points of one segment, off the axis")
    return []
