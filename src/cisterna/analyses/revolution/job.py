"""Reading a shell of revolution, and refusing what can be refused before it is solved."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import islice

from cisterna.analyses.revolution.structure import blown, read_structure
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import STANDARDS, read_brief, read_fck
from cisterna.analyses.shared.stability import read_stability
from cisterna.analyses.shared.wind import read_wind
from cisterna.codes.check import ALLOWED
from cisterna.design.combinations import Purpose, combine
from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.design.verdict import Finding, Place
from cisterna.design.wind import WindBrief
from cisterna.limits import Limits
from cisterna.mechanics.revolution.loads import AxialLoad
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.model import Meridian
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.structures.cylinder.prestress import ASSUMED_TRANSFER_RATIO
from cisterna.structures.cylinder.stressing import ForceRatios
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.rocking import rocking_index
from cisterna.structures.revolution.stressing import StressingPlan, as_if_held, tendon_steps
from cisterna.structures.revolution.zones import bands_of
from cisterna.v1.revolution_pb2 import Revolution

_MOST_FORMED = 20_000
_MOST_ELEMENT_LOADS = 1_000_000
"""Elements times loads, with an element's own matrices as 30 loads. Each takes about 1 kB."""
_MOST_PROFILE_POINTS = 500_000


@dataclass(frozen=True)
class RevolutionInput:
    structure: RevolvedStructure
    plan: StressingPlan
    loads: list[AxialLoad]
    """The structure's, those that creep as if held, and then one for each step."""
    meshed: Callable[[], MeridianMesh]
    refinement: float
    profile_points: int
    stability: StabilityBrief
    brief: Brief | None
    wind: WindBrief | None
    assumes_losses: bool
    reservations: list[Finding]
    formed: int
    """How many combinations the design takes for strength."""

    @property
    def mesh(self) -> MeridianMesh:
        return self.meshed()


def read(reader: Reader, limits: Limits) -> RevolutionInput:
    structure, wind = read_structure(reader), read_wind(reader)
    brief, formed = _read_design(reader, structure.meridian), 0
    factors = (brief.rules.standard if brief else STANDARDS[0]).factors
    structure = replace(structure, rocking=rocking_index(structure, factors))
    structure = blown(reader, structure, wind) if wind else structure
    meridian, loading = structure.meridian, structure.loading
    refinement = reader.number("mesh_refinement", 0.25, 10, default=1.0)
    points = reader.number("profile_points", 2, 2001, default=0)
    if points * len(meridian.segments) * len(structure.cases) > _MOST_PROFILE_POINTS:
        reader.reject(
            "profile_points", Phrase("gives over {most:,} points in all", most=_MOST_PROFILE_POINTS)
        )
    allowed = [segment.subgrade.allowable_pressure_kpa for segment in reader.message.segments]
    allowed.append(reader.message.solids.subgrade.allowable_pressure_kpa)
    stability = read_stability(reader, min(filter(None, allowed), default=None), True)
    has_base = structure.solids or any(segment.is_floor for segment in meridian.segments)
    if stability.asked and not has_base:
        reader.reject("stability", "needs a floor on a subgrade")
    plan, reservations = _read_plan(reader, structure), _read_reservations(reader)
    reader.finish()
    if brief:
        every = combine(loading.actions, Purpose.STRENGTH, brief.rules.standard.factors)
        formed = sum(1 for _ in islice(every, _MOST_FORMED + 1))
        if formed > _MOST_FORMED:
            reader.reject(
                "design",
                Phrase(
                    "would form over {most:,} combinations; merge some load cases",
                    most=_MOST_FORMED,
                ),
            )
        formed *= 2 if structure.creeping else 1
    held = as_if_held(structure.loads[number] for number in structure.creeping)
    loads = [*structure.loads, *held, *(step.at_transfer for step in plan.steps)]
    meshed = cache(partial(MeridianMesh, meridian, loads, refinement))
    if limits.needs_mesh:
        _refuse_large_mesh(reader, meshed(), len(loads), len(structure.cases), limits)
    reader.finish()
    assumes_losses = not reader.message.stressing.HasField("transfer_ratio")
    return RevolutionInput(
        structure,
        plan,
        loads,
        meshed,
        refinement,
        int(points),
        stability,
        brief,
        wind,
        assumes_losses,
        reservations,
        formed,
    )


def _refuse_large_mesh(
    reader: Reader, mesh: MeridianMesh, loads: int, cases: int, limits: Limits
) -> None:
    reader.sizes["freedoms"] = mesh.freedoms
    size = len(mesh.sizes) * (loads + cases + 30)
    if size > _MOST_ELEMENT_LOADS or mesh.freedoms > limits.max_freedoms:
        reader.reject(
            "",
            Phrase(
                "{freedoms:,} freedoms under {loads} loads are too many; lower mesh_refinement, "
                "or give fewer segments or loads",
                freedoms=mesh.freedoms,
                loads=loads,
            ),
        )


def _read_plan(reader: Reader, structure: RevolvedStructure) -> StressingPlan:
    young = reader.optional_number("transfer_strength_mpa", 10, 90)
    if young and young > reader.message.concrete.fck_mpa:
        reader.reject("transfer_strength_mpa", "is above concrete.fck_mpa; give at most that")
    given = reader.optional_child("stressing")
    own = given or Reader(Revolution.Stressing())
    ratios = ForceRatios(
        own.number("transfer_ratio", 1, 10, default=ASSUMED_TRANSFER_RATIO),
        own.number("least_ratio", 0.1, 1, default=1.0),
        own.number("greatest_ratio", 1, 10, default=1.0),
    )
    is_staged = given or reader.has("design")
    steps = list(tendon_steps(structure, ratios.at_transfer)) if is_staged else []
    if given and not steps:
        given.reject("", "needs tendons")
    return StressingPlan(steps, ratios, own.message.as_listed, young)


def _read_reservations(reader: Reader) -> list[Finding]:
    found = []
    for item in reader.children("reservations", 50):
        for name, most in (("check", 200), ("reason", 2000)):
            if not 0 < len(getattr(item.message, name)) <= most:
                item.reject(name, Phrase("give 1 to {most:,} characters", most=most))
        used = item.optional_number("utilisation", 1, 1e9)
        if used and used <= ALLOWED:
            item.reject("utilisation", "does not fail; give over 1, or leave the reservation out")
        notice = Notice("RESERVATION", reason=item.message.reason)
        found.append(Finding(item.message.check, Place(""), notice, used or 0.0))
    return found


def _read_design(reader: Reader, meridian: Meridian) -> Brief | None:
    design = reader.optional_child("design")
    if design is None:
        return None
    if design.has("sizing"):
        design.reject("sizing", "is for box tanks and cylinders")
    names = [one.name for one in meridian.segments] + [one.name for one in meridian.rings]
    fck = read_fck(reader.child("concrete"))
    panels, rings = ({one.name: fck for one in own} for own in (meridian.segments, meridian.rings))
    brief = read_brief(design, panels, rings)
    by_panel = dict(brief.by_panel)
    for segment in meridian.segments:
        for band in bands_of(segment).keys() - {segment.name}:
            if band in names:
                reader.reject(
                    "segments",
                    Phrase("{band!r} names a band of a taper; give another name", band=band),
                )
            by_panel[band] = brief.rules_of(segment.name)
    return replace(brief, by_panel=by_panel)


def estimate_seconds(job: RevolutionInput) -> float:
    segments = job.structure.meridian.segments
    may_lift = any(segment.bed and not segment.bed_pulls for segment in segments)
    sums = 2 * len(job.structure.cases) + 2 * job.formed + 4 * len(job.plan.steps)
    analysis = len(job.mesh.sizes) * (
        2e-4 + 2e-6 * len(job.loads) + sums * (3e-5 if may_lift else 1e-5)
    )
    return 0.01 + analysis + 0.03 * sum(len(bands_of(one)) for one in segments) * bool(job.brief)
