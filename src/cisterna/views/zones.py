"""How fully each zone of a panel, and each span of a member, is used."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.analyses.results import design_of
from cisterna.analyses.shared.scenery.parts import Scenery, SeenPanel, SeenSegment
from cisterna.analyses.shared.scenery.triangles import (
    Triangles,
    revolved,
    revolved_solid,
    sheet,
    together,
)
from cisterna.contract.quantities import word
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import Check, DesignResult
from cisterna.v1.scene_pb2 import Contours
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.views.surfaces import surface_message

_EDGE = 0.25
"""Of the span, as `DesignResult.PART_EDGE` has it."""
_CHECKED = (Verdict.OUTCOME_PASSES, Verdict.OUTCOME_INCOMPLETE, Verdict.OUTCOME_FAILS)


class _Use(NamedTuple):
    """The greater of two is the worse."""

    fails: bool
    utilisation: float
    """0 if it fails by no number that the result gives."""
    check: str
    place: str = ""


class _Uses:
    """Those of each part: by zone, and of the whole of it."""

    def __init__(self, result: Result, say: Words) -> None:
        design = design_of(result)
        # A rule of detailing may be met exactly, so it counts only if it fails, as in the verdict.
        self._of_load = {one.check.name for one in result.governing_checks if not one.is_detailing}
        self.zones: dict[tuple[str, bool], list[_Use]] = defaultdict(list)
        self.whole: dict[str, list[_Use]] = defaultdict(list)
        for zone in design.zones:
            steel = zone.steel
            place = say(" ".join(word(zone, name) for name in ("face", "direction", "part")))
            own = _Use(not steel.passes, steel.utilisation, steel.governing_check, place)
            failed = self.of([one for one in steel.checks if not one.passes], place)
            self.zones[zone.panel, zone.part == DesignResult.PART_EDGE] += failed or [own]
        for name, checks in (
            *((one.panel, one.checks) for one in design.panel_checks),
            *((one.panel, one.checks) for one in design.punching),
            *((one.name, one.checks) for one in design.deep_beams),
            *((one.name, one.checks) for one in design.members),
        ):
            self.whole[name] += self.of(checks)
        failing = {name for (name, _), uses in self.zones.items() if max(uses).fails}
        failing |= {name for name, uses in self.whole.items() if any(one.fails for one in uses)}
        failing |= {one.name for one in design.members if any(not s.passes for s in one.spans)}
        for failure in result.verdict.failures:
            if failure.panel not in failing:
                failing.add(failure.panel)
                self.whole[failure.panel].append(_Use(True, 0.0, failure.check))

    def of(self, checks: Iterable[Check], place: str = "") -> list[_Use]:
        counted = (one for one in checks if not one.passes or one.name in self._of_load)
        return [_Use(not one.passes, one.utilisation, one.name, place) for one in counted]


def zones_of(
    result: Result, scenery: Scenery, verdict_is_of: str, say: Words
) -> Iterator[Contours.Zone]:
    uses, verdict = _Uses(result, say), result.verdict
    if verdict_is_of and verdict.outcome in _CHECKED:
        names = [one.check for one in verdict.failures]
        names += [one.check.name for one in result.governing_checks if not one.is_detailing]
        own = _Use(bool(verdict.failures), verdict.utilisation, names[0] if names else "")
        uses.whole[verdict_is_of] = [own]
    incomplete = {one.panel for one in verdict.missing}
    for name, triangles, own_uses in _pieces(result, scenery, uses, say):
        every = [*own_uses, *uses.whole[name]]
        if every and len(triangles.corners):
            worst = max(every)
            words = [worst.place, say.check(worst.check)]
            words += [say("a check is missing")] * (name in incomplete)
            yield Contours.Zone(
                surface=surface_message(triangles, name, say),
                utilisation=None if worst.fails and not worst.utilisation else worst.utilisation,
                fails=worst.fails,
                governing=", ".join(filter(None, words)),
            )


def _pieces(
    result: Result, scenery: Scenery, uses: _Uses, say: Words
) -> Iterator[tuple[str, Triangles, list[_Use]]]:
    parts: list[SeenPanel | SeenSegment] = [*scenery.panels, *scenery.segments]
    for part in parts:
        span, edge = uses.zones[part.name, False], uses.zones[part.name, True]
        share = _EDGE if span and edge else 0.0
        middle, rim = _flat(part, share) if isinstance(part, SeenPanel) else _curved(part, share)
        if len(middle.corners):
            yield part.name, middle, span or edge
            yield part.name, rim, edge
        else:
            yield part.name, rim, span + edge
    members = {one.name: one for one in scenery.members}
    rings = {one.name: one for one in scenery.rings}
    for member in design_of(result).members:
        name, spans = member.name, []
        for number, one in enumerate(member.spans, 1):
            place = f"{say('span')} {number}" if len(member.spans) > 1 else ""
            spans.append(_Use(not one.passes, one.utilisation, one.governing_check, place))
            if name in members:
                yield name, members[name].solid(one.start_m, one.end_m), spans[-1:]
        if name in rings:
            yield name, revolved_solid(rings[name].cross_section), spans
        elif not spans:
            yield name, members[name].solid(), []


def _flat(part: SeenPanel, share: float) -> tuple[Triangles, Triangles]:
    """Its middle, and what lies within this share of its span from its outline."""
    whole, ring = part.outline.polygon, part.outline.rings[0]
    reach = share * np.ptp(ring, axis=0).min()
    inner = shapely.Polygon(ring).buffer(-reach, join_style="mitre") if share else whole
    return part.in_space(sheet(whole & inner)), part.in_space(sheet(whole - inner))


def _curved(part: SeenSegment, share: float) -> tuple[Triangles, Triangles]:
    """An end on the axis is no edge."""
    start, end = (share * (r > 1e-3) for r, _ in (part.curve.start, part.curve.end))
    ends = [(0, start)] * bool(start) + [(1 - end, 1)] * bool(end)
    return revolved(part.line(start, 1 - end)), together(revolved(part.line(*one)) for one in ends)
