"""Reading a shell of revolution, and refusing what can be refused before it is solved."""

from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from cisterna.analyses.revolution.geometry import read_meridian
from cisterna.analyses.revolution.loads import read_cases
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_brief, read_fck
from cisterna.analyses.shared.stability import read_stability
from cisterna.analyses.shell.loads import read_combinations
from cisterna.design.actions import BACKFILL
from cisterna.design.combinations import Purpose, combine
from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.errors import UnsolvableError
from cisterna.limits import Limits
from cisterna.mechanics.revolution.loads import AxialLoad
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.model import Meridian
from cisterna.structures.revolution.model import Ledger, RevolvedStructure
from cisterna.structures.revolution.stressing import TendonStep, tendon_steps
from cisterna.structures.revolution.zones import bands_of
from cisterna.structures.shell.actions import are_too_many, independent_loads
from cisterna.structures.shell.model import Structure

_MOST_FORMED = 20_000
_MOST_ELEMENT_LOADS = 1_000_000
"""Elements times loads, with an element's own matrices as 30 loads. Each takes about 1 kB."""
_MOST_PROFILE_POINTS = 500_000


@dataclass(frozen=True)
class RevolutionInput:
    structure: RevolvedStructure
    steps: list[TendonStep]
    loads: list[AxialLoad]
    """The structure's, and then one for each step."""
    mesh: MeridianMesh
    refinement: float
    profile_points: int
    stability: StabilityBrief
    brief: Brief | None
    transfer_strength: float | None
    formed: int
    """How many combinations the design takes for strength."""


def read(reader: Reader, limits: Limits) -> RevolutionInput:
    structure = _read_structure(reader)
    meridian, loading = structure.meridian, structure.loading
    refinement = reader.number("mesh_refinement", 0.25, 10, default=1.0)
    points = reader.number("profile_points", 2, 2001, default=0)
    if points * len(meridian.segments) * len(loading.cases) > _MOST_PROFILE_POINTS:
        reader.reject("profile_points", f"gives over {_MOST_PROFILE_POINTS:,} points in all")
    allowed = [segment.subgrade.allowable_pressure_kpa for segment in reader.message.segments]
    stability = read_stability(reader, min(filter(None, allowed), default=None), True)
    if stability.asked and not any(segment.is_floor for segment in meridian.segments):
        reader.reject("stability", "needs a floor on a subgrade")
    young = reader.optional_number("transfer_strength_mpa", 10, 90)
    if young and young > reader.message.concrete.fck_mpa:
        reader.reject("transfer_strength_mpa", "is above concrete.fck_mpa; give at most that")
    brief, formed = _read_design(reader, meridian), 0
    reader.finish()
    if brief:
        every = combine(loading.actions, Purpose.STRENGTH, brief.rules.standard.factors)
        formed = sum(1 for _ in islice(every, _MOST_FORMED + 1))
        if formed > _MOST_FORMED:
            reader.reject(
                "design", f"would form over {_MOST_FORMED:,} combinations; merge some load cases"
            )
    steps = list(tendon_steps(structure)) if brief else []
    loads = [*structure.loads, *(step.at_transfer for step in steps)]
    mesh = MeridianMesh(meridian, loads, refinement)
    reader.sizes["freedoms"] = mesh.freedoms
    size = len(mesh.sizes) * (len(loads) + len(loading.cases) + 30)
    if size > _MOST_ELEMENT_LOADS or mesh.freedoms > limits.max_freedoms:
        reader.reject(
            "",
            f"{mesh.freedoms:,} freedoms under {len(loads)} loads are too many; "
            "lower mesh_refinement, or give fewer segments or loads",
        )
    reader.finish()
    _refuse_mechanisms(meridian)
    return RevolutionInput(
        structure, steps, loads, mesh, refinement, int(points), stability, brief, young, formed
    )


def _read_structure(reader: Reader) -> RevolvedStructure:
    meridian = read_meridian(reader)
    ledger = Ledger(meridian)
    cases = read_cases(reader, meridian, ledger)
    loads = independent_loads(cases, [])
    loading = Structure(
        origin=np.zeros(3),
        panels=[],
        hinges=[],
        supports=[],
        loads=loads,
        given=read_combinations(reader, loads),
        tolerance=0.0,
        is_designed=reader.has("design"),
        loads_are_tied=are_too_many(cases),
    )
    terms = [ledger.terms_of(load.applied) for load in loads]
    backfill = frozenset(case.name for case in cases if case.stated in BACKFILL)
    return RevolvedStructure(meridian, loading, terms, backfill)


def _read_design(reader: Reader, meridian: Meridian) -> Brief | None:
    design = reader.optional_child("design")
    if design is None:
        return None
    if design.has("sizing"):
        design.reject("sizing", "is for box tanks and cylinders")
    names = [one.name for one in meridian.segments] + [one.name for one in meridian.rings]
    brief = read_brief(design, dict.fromkeys(names, read_fck(reader.child("concrete"))))
    by_panel = dict(brief.by_panel)
    for segment in meridian.segments:
        for band in bands_of(segment).keys() - {segment.name}:
            if band in names:
                reader.reject("segments", f"{band!r} names a band of a taper; give another name")
            by_panel[band] = brief.rules_of(segment.name)
    return replace(brief, by_panel=by_panel)


def _refuse_mechanisms(meridian: Meridian) -> None:
    for part in meridian.parts:
        segments = [meridian.segments[number] for number in sorted(part)]
        if not meridian.is_anchored(part) and not any(one.is_floor for one in segments):
            raise UnsolvableError(
                "MECHANISM",
                f"the structure is a mechanism: nothing holds {segments[0].name!r} along z; give "
                "it a support or a subgrade, or end it on a segment that has one",
            )


def estimate_seconds(job: RevolutionInput) -> float:
    segments = job.structure.meridian.segments
    may_lift = any(segment.bed and not segment.bed_pulls for segment in segments)
    sums = 2 * len(job.structure.loading.cases) + 2 * job.formed + 4 * len(job.steps)
    analysis = len(job.mesh.sizes) * (
        2e-4 + 2e-6 * len(job.loads) + sums * (5e-5 if may_lift else 1e-5)
    )
    return 0.01 + analysis + 0.05 * sum(len(bands_of(one)) for one in segments) * bool(job.brief)
