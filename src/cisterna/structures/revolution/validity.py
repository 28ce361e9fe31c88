"""What a result must say of a shell of revolution that strains its model."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.design.stability import StabilityBrief, check_stability
from cisterna.design.verdict import Place, Verdict
from cisterna.mechanics.revolution.loads import NormalPressure
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice, Notices
from cisterna.structures.revolution.footing import built_footing
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.runs import smooth_runs
from cisterna.structures.revolution.stressing import CREPT
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.structures.shell_results import MAX_SHELL_RATIO, THICK_RATIO

_THICK = 0.1
"""Of thickness to a radius of curvature."""
_SHARES = np.linspace(0, 1, 4)
_MINOR = 1e-3
"""A moment or shear under this share of what the membrane forces could give governs nothing."""


def warn_of_meridian(structure: RevolvedStructure, notices: Notices) -> None:
    meridian = structure.meridian
    for segment, run in zip(meridian.segments, smooth_runs(meridian), strict=True):
        name, t, span = segment.name, max(segment.thicknesses), run.span
        if t > MAX_SHELL_RATIO * span:
            notices.warn("THICK_PANEL.shell", panel=name, thickness_m=t, span_m=span)
        elif t > THICK_RATIO * span and not segment.thick:
            notices.warn("THIN_THEORY_ON_THICK_PANEL", panel=name, thickness_m=t, span_m=span)
        curvature = max(
            abs(segment.curve.curvature), abs(float(segment.middle.sin / segment.middle.r))
        )
        if t * curvature > _THICK:
            notices.warn("THICK_WALL.segment", panel=name)
    if structure.creeping:
        notices.warn("CREEP_AFTER_CLOSING", share=CREPT)
    _warn_of_earth(structure, notices)


def _warn_of_earth(structure: RevolvedStructure, notices: Notices) -> None:
    """Earth presses along the normal, which on a tank's wall is the wrong way."""
    segments = structure.meridian.segments
    walls = [number for number, one in enumerate(segments) if abs(one.middle.sin) > 0.5]
    if not walls:
        return
    number = max(walls, key=lambda wall: float(segments[wall].middle.r))
    wall, points = segments[number], segments[number].curve.evenly()
    outwards = sum(
        float(term.traction(wall, points)[0].sum())
        for terms in structure.terms
        for term, _, kind, _ in terms
        if kind == "earth" and isinstance(term, NormalPressure) and term.segment == number
    )
    if outwards > 0:
        notices.warn("EARTH_PUSHES_OUTWARDS", panel=wall.name)


def warn_of_states(names: Sequence[str], states: MeridianStates, notices: Notices) -> None:
    fractions = states.contact_fractions()
    for name, fraction in zip(names, () if fractions is None else fractions.tolist(), strict=False):
        if fraction < 1 - 1e-6:
            notices.warn("BASE_LIFTS", case=name, share=1 - fraction)
    for number, segment in enumerate(states.mesh.meridian.segments):
        found = states.throughout(number, _SHARES)
        moved = np.ptp(found[[Effect.DISPLACEMENT_R, Effect.DISPLACEMENT_Z]], axis=(1, 2))
        if moved.max() > min(segment.thicknesses) / 2:
            notices.warn("LARGE_DEFLECTION.shell", panel=segment.name)
        least = found[Effect.SOIL_PRESSURE].min(axis=(0, 1))
        if least.min() < -1e-3:
            notices.warn("GROUND_IN_TENSION.panel", panel=segment.name, case=names[least.argmin()])


def mesh_errors(fine: MeridianStates, coarse: MeridianStates) -> list[tuple[float, str]]:
    """For moments and for shears: how far a mesh half as fine differs, and in which segment.

    That is the coarser mesh's error, so it overstates the error of the one that is used.
    """
    gaps, peaks = [], []
    segments = fine.mesh.meridian.segments
    for number, segment in enumerate(segments):
        stations = fine.mesh.points(number, np.array([0.01, 0.5, 0.99])).s.ravel()
        own, other = fine.along(number, stations), coarse.along(number, stations)
        gap, peak = abs(own - other).max(axis=1), abs(own).max(axis=1)
        membrane = _MINOR * peak[Effect.MERIDIONAL_FORCE : Effect.SHEAR].max(axis=0)
        moment, t = peak[: Effect.MERIDIONAL_FORCE].max(axis=0), max(segment.thicknesses)
        gaps.append([gap[: Effect.MERIDIONAL_FORCE].max(axis=0), gap[Effect.SHEAR]])
        shear = np.maximum(peak[Effect.SHEAR], _MINOR * moment / t)
        peaks.append([np.maximum(moment, membrane * t), np.maximum(shear, membrane)])
    shares = (np.array(gaps) / np.maximum(np.max(peaks, axis=0), 1e-2)).max(axis=2)
    return [(float(own.max()), segments[own.argmax()].name) for own in shares.T]


def check_solids(
    structure: RevolvedStructure,
    subject: RevolutionSubject,
    ground: StabilityBrief,
    verdict: Verdict,
    notices: Notices,
) -> None:
    """Mid-surfaces flatter flotation, so the real solids are weighed too."""
    solid = built_footing(structure, len(subject.actions.loads), less_overlaps=True)
    if not solid or structure.solids or not subject.actions.of_type(ActionType.GROUNDWATER):
        return
    own = Verdict()
    check_stability(
        solid, subject.actions, subject.cases, ground, structure.loading.is_designed, own, Notices()
    )
    notices.assume("FLOTATION_BY_MID_SURFACES")
    if not any(one.check == "flotation" for one in (*verdict.failures, *verdict.missing)):
        for failure in [one for one in (*own.failures, *own.missing) if one.check == "flotation"]:
            notice = Notice("FLOTATION_BY_SOLIDS", failure=failure.notice)
            verdict.miss("flotation", Place(failure.place.name), notice)
