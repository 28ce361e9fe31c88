"""Writing the cases of a shell of revolution."""

import math
from collections.abc import Sequence

import numpy as np

from cisterna.analyses.shared.common import fill_spread
from cisterna.codes.standard import MM
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.v1.revolution_pb2 import RevolutionResult

_FIELDS = {
    Effect.MERIDIONAL_MOMENT: "meridional_moment_knm_m",
    Effect.HOOP_MOMENT: "hoop_moment_knm_m",
    Effect.MERIDIONAL_FORCE: "meridional_force_kn_m",
    Effect.HOOP_FORCE: "hoop_force_kn_m",
    Effect.SHEAR: "shear_kn_m",
    Effect.DEFLECTION: "deflection_mm",
    Effect.DISPLACEMENT_R: "displacement_r_mm",
    Effect.DISPLACEMENT_Z: "displacement_z_mm",
    Effect.SOIL_PRESSURE: "soil_pressure_kpa",
}
_UNITS = np.array([MM if name.endswith("_mm") else 1.0 for name in _FIELDS.values()])[:, None, None]
_SHARES = np.linspace(0, 1, 17)
"""Of each element: close enough to meet every peak within 0.03 %."""


def _tidy(values: Floats) -> Floats:
    """Rounding clears the residue of the end conditions, so that a free edge reads exactly 0."""
    return values.round(8) + 0.0


def case_messages(
    names: Sequence[str], states: MeridianStates, reactions: Floats, profile_points: int
) -> list[RevolutionResult.Case]:
    meridian, fractions = states.mesh.meridian, states.contact_fractions()
    cases = [
        RevolutionResult.Case(
            name=name,
            vertical_reaction_kn=_tidy(reactions)[column],
            contact_fraction=None if fractions is None else fractions[column],
        )
        for column, name in enumerate(names)
    ]
    for number in range(len(meridian.segments)):
        _add_segment(cases, states, number, profile_points)
    for number, ring in enumerate(meridian.rings):
        for case, force, moment in zip(cases, *map(_tidy, states.ring_forces(number)), strict=True):
            case.rings.add(name=ring.name, hoop_force_kn=force, moment_knm=moment)
    for support, own in zip(meridian.supports, _tidy(states.reactions), strict=True):
        r, z = meridian.sites.positions[support.site]
        for case, (radial, vertical, moment) in zip(cases, own.T.tolist(), strict=True):
            case.reactions.add(
                r_m=r,
                z_m=z,
                r_kn_m=radial,
                z_kn_m=vertical,
                moment_knm_m=moment,
                vertical_kn=2 * math.pi * r * vertical,
            )
    return cases


def _add_segment(
    cases: Sequence[RevolutionResult.Case], states: MeridianStates, number: int, points: int
) -> None:
    segment = states.mesh.meridian.segments[number]
    fields = {
        e: name for e, name in _FIELDS.items() if segment.bed or e is not Effect.SOIL_PRESSURE
    }
    probes = states.along(number, segment.curve.length * np.array([0.5, 0, 1]))
    every = states.throughout(number, _SHARES).reshape(len(Effect), -1, len(cases))
    every = np.hstack([probes, every])
    extremes = [every.min(axis=1, keepdims=True), every.max(axis=1, keepdims=True)]
    spreads = _tidy(_UNITS * np.hstack([probes, *extremes]))
    stations = segment.curve.evenly(points)
    profiles = _tidy(_UNITS * states.along(number, stations.s)) if points else None
    for column, case in enumerate(cases):
        message = case.segments.add(name=segment.name)
        for effect, name in fields.items():
            if name in message.DESCRIPTOR.fields_by_name:
                fill_spread(getattr(message, name), spreads[effect, :, column].tolist())
            if profiles is not None:
                getattr(message.profile, name).extend(profiles[effect, :, column].tolist())
        for name, values in zip(
            ("distance_m", "r_m", "z_m"), stations if points else (), strict=False
        ):
            getattr(message.profile, name).extend(_tidy(values).tolist())
