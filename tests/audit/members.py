"""Auditing beams, columns, piles and rings: every span, station and combination."""

import math
from typing import NamedTuple

import numpy as np

from tests.audit.cage_cracks import crack_utilisation
from tests.audit.cage_shear import truss
from tests.audit.cages import Cage, strength_utilisation
from tests.audit.frame_buckling import Bar, buckling
from tests.audit.revolution_forces import head_on, segments_at
from tests.audit.rules import KPA
from tests.audit.shell_forces import position
from tests.audit.slender import column_forces

_FORCES = ("axial_force_kn", "moment_knm", "lateral_moment_knm")
_FORCES += ("shear_kn", "lateral_shear_kn", "torsion_knm")
_CRACKED = {True: 0.4, False: 0.2}
"""Of a column's stiffness and of a beam's, as docs/members.md gives them."""


class Span(NamedTuple):
    name: str
    design: object
    cage: Cage
    forces: np.ndarray
    """By (combination, station, force)."""
    head: float | None
    ends: np.ndarray | None = None
    is_upright: bool = False
    clear: np.ndarray | bool = True
    """By station: whether it is outside the supports, so that its shear counts."""
    capacity: dict | None = None


def ring_spans(job, design, cases, steel_kept):
    members = {member.name: member for member in design.members}
    for number, ring in enumerate(job.get("rings", [])):
        (span,) = members[ring["name"]].spans
        forces = np.zeros((len(cases), 1, 6))
        forces[:, 0, :2] = [
            (r.hoop_force_kn, r.moment_knm) for r in (c.rings[number] for c in cases)
        ]
        underside = ring["centre"]["z_m"] - ring["depth_m"] / 2
        head = head_on(job, segments_at(job, ring["centre"]), underside)
        yield Span(
            ring["name"], span, Cage.of(members[ring["name"]], span, steel_kept), forces, head
        )


def member_spans(job, design, cases, steel_kept):
    for number, (given, member) in enumerate(zip(job["members"], design.members, strict=True)):
        fields = [case.members[number].fields for case in cases]
        forces = np.array([[getattr(own, name)[:] for name in _FORCES] for own in fields])
        along, axis = np.array(fields[0].distance_m[:]), np.array(fields[0].axes[:3])
        limits = [0, *(span.end_m for span in member.spans)]
        assert np.allclose(limits, [*(span.start_m for span in member.spans), along[-1]])
        for count, span in enumerate(member.spans, 1):
            first = np.searchsorted(along, span.start_m + 1e-6) - 1
            own = slice(first, np.searchsorted(along, span.end_m - 1e-6) + 1)
            ends = position(given["start"]) + np.outer([span.start_m, span.end_m], axis)
            is_upright = abs(axis[2]) > 0.7
            faces = [0 if is_upright else _half_column(job, at, axis) for at in ends]
            clear = (along[own] >= span.start_m + faces[0]) & (along[own] <= span.end_m - faces[1])
            yield Span(
                f"{member.name}, span {count}",
                span,
                Cage.of(member, span, steel_kept),
                forces[..., own].transpose(0, 2, 1),
                _head(job, ends),
                ends,
                is_upright,
                clear,
                given.get("pile_capacity"),
            )


def _half_column(job, place, axis):
    side = "depth_m" if abs(axis[0]) > 0.7 else "width_m"
    for member in job["members"]:
        if np.allclose([position(member[end])[:2] for end in ("start", "end")], place[:2]):
            return member.get(side, member.get("diameter_m")) / 2
    return 0


def _head(job, ends):
    """These tanks hold their liquid above z = 0."""
    for case in job["load_cases"]:
        if case["name"] == "L" and ends[:, 2].mean() >= 0:
            return case["loads"][0]["fluid"]["surface_z_m"] - ends[:, 2].min()
    return None


def check_span(report, rules, formed, span):
    def note(check, found, rows):
        row, at = np.unravel_index(found.argmax(), found.shape)
        report.note(check, found[row, at], f"{span.name}, place {at}, {formed[rows[row]]}")

    ultimate, service = (
        [row for row, one in enumerate(formed) if one.for_strength == own] for own in (True, False)
    )
    cage, forces = span.cage, span.forces[ultimate]
    report.spans += 1
    report.stations += span.forces[..., 0].size
    web = truss(cage, rules, forces[..., :3], forces[..., 3:5], forces[..., 5])
    note("links", web.utilisation * span.clear, ultimate)
    bent = forces[..., :3] + (web.pull_of_torsion * span.clear)[..., None] * [1, 0, 0]
    note("bars", strength_utilisation(cage, rules, bent), ultimate)
    # The bars are the same all along, so the shift of moments matters only where there are none.
    tie = (forces[..., 0] + web.pull_of_torsion + web.pull_of_shear) * span.clear
    note("bars", tie / (KPA * rules.fyd * cage.areas.sum()), ultimate)
    if span.is_upright:
        slender = column_forces(cage, rules, span.design, forces[..., :3])
        note("bars", strength_utilisation(cage, rules, slender), ultimate)
    lasting = span.forces[service]
    note("member cracks", crack_utilisation(cage, rules, span.head, lasting[..., :3]), service)
    if span.capacity:
        pull = lasting[..., 0] / span.capacity.get("tension_kn", 1)
        note("piles", np.maximum(-lasting[..., 0] / span.capacity["compression_kn"], pull), service)


def with_sway(report, job, rules, formed, spans):
    """Checks a frame's effective lengths, and adds to its beams what tilt and sway add to wind."""
    if "V" not in formed[0].factors or not job["supports"]:
        return spans
    top = max(span.ends[1, 2] for span in spans)
    heads = [span for span in spans if span.is_upright and span.ends[1, 2] > top - 1e-6]
    weights = -sum(span.forces[:, -1, 0] for span in heads)
    calm = int(np.argmax([w * (not c.factors["V"]) for w, c in zip(weights, formed, strict=True)]))
    factors = [_check_lengths(report, rules, spans, calm, axis) for axis in (0, 1)]
    windy = next(n for n, one in enumerate(formed) if one.factors["V"])
    still = formed.index(formed[windy]._replace(factors=formed[windy].factors | {"V": 0}))

    def of_wind(span):
        return (span.forces[windy] - span.forces[still]) / formed[windy].factors["V"]

    thrust = np.linalg.norm(sum(of_wind(span)[-1, 3:5] for span in heads))
    tilt = np.clip(0.01 / math.sqrt(top - job["supports"][0]["point"]["z_m"]), 1 / 300, 1 / 200)
    wind = np.array([one.factors["V"] * one.for_strength for one in formed])
    grown = (wind + tilt * weights / thrust) / (1 - weights / weights[calm] / max(factors))
    more = ((grown - wind) * (wind > 0))[:, None, None]
    return [
        span if span.is_upright else span._replace(forces=span.forces + more * of_wind(span))
        for span in spans
    ]


def _check_lengths(report, rules, spans, row, axis):
    """The storey that leans most must not be taken as stronger than the frame. Gives its factor."""
    modulus, bars, lengths = KPA * rules.secant_modulus, [], []
    for span in spans:
        if abs(np.diff(span.ends[:, 1 - axis])) < 1e-6:
            bending = _CRACKED[span.is_upright] * span.cage.inertias[axis * span.is_upright]
            push = -span.forces[row, :, 0].mean() * span.is_upright
            ends = span.ends[:, [axis, 1 - axis, 2]]
            bars.append(Bar(*ends, modulus * span.cage.area, modulus * bending, push))
            lengths.append(getattr(span.design, ("", "lateral_")[axis] + "effective_length_m"))
    factor, sways = buckling(bars)
    level = bars[sways.argmax()].start[2]
    storey = [n for n, bar in enumerate(bars) if bar.push and abs(bar.start[2] - level) < 1e-6]
    stated = sum(math.pi**2 * bars[n].bending / max(lengths[n], 1e-3) ** 2 for n in storey)
    found = math.sqrt(stated / (factor * sum(bars[n].push for n in storey)))
    report.note("lengths", found, f"the storey from z = {level:g}, along {'xy'[axis]}")
    return factor
