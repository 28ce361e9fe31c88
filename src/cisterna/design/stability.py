"""Flotation, overturning, sliding and ground pressure, under unfactored loads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.codes import eletrobras
from cisterna.codes.check import utilisation
from cisterna.codes.eletrobras import Condition
from cisterna.design.actions import Actions, Grouping
from cisterna.design.combinations import Combination, Purpose, combine
from cisterna.design.footing import Footing
from cisterna.design.verdict import Finding, Place, Verdict
from cisterna.mechanics.rigid_body import Pressures, Resultants
from cisterna.notices import Notice, Notices, Term

_ROUND_OFF = 1e-9
_CANNOT_SLIDE = 1e-3
"""Of the vertical loads: any ground holds a horizontal load this small a hundred times over."""
_OPEN_ROUND_OFF = 1e-6


class Required(NamedTuple):
    """The least factors of safety, and the most of the base that may open."""

    flotation: float = 1.0
    overturning: float = 1.0
    sliding: float = 1.0
    on_friction_and_cohesion: tuple[float, float] | None = None
    open_share: float | None = None


@dataclass(frozen=True)
class StabilityBrief:
    """What the job says of the ground, and asks of the structure on it."""

    asked: bool = False
    """Whether the job has a `stability` block. A design is checked without one too."""
    allowable_pressure: float | None = None
    friction: float | None = None
    """tan φ."""
    cohesion: float = 0.0
    by_condition: Mapping[Condition | None, Required] = field(default_factory=dict)

    def required(self, condition: Condition | None) -> Required:
        found = self.by_condition.get(condition) or self.by_condition.get(None, Required())
        if found.open_share is None and condition in eletrobras.OPEN_SHARES:
            return found._replace(open_share=eletrobras.OPEN_SHARES[condition])
        return found


class Tipping(NamedTuple):
    """About one side of the base's convex hull."""

    start: tuple[float, float]
    end: tuple[float, float]
    holding: float
    overturning: float
    factor: float | None


class Balance:
    """The structure under one combination. A factor is None where nothing acts against it."""

    def __init__(
        self, footing: Footing, loads: Resultants, combination: Combination, brief: StabilityBrief
    ) -> None:
        self._base, self._loads, self._brief = footing.base, loads, brief
        self._required = brief.required(combination.grouping.condition)
        self.case = combination.name
        self.weight, self.uplift = self._loads.weight, self._loads.uplift
        self.horizontal = float(np.hypot(*self._loads.horizontal))
        self.flotation = self._factor(self.weight, self.uplift)

    def _factor(self, resisting: float, acting: float) -> float | None:
        noise = _ROUND_OFF * (self.weight + self.uplift + self.horizontal)
        return resisting / acting if acting > noise else None

    @cached_property
    def edges(self) -> list[Tipping]:
        corners = [(x, y) for x, y in self._base.hull.tolist()]
        holding, tipping = (moments.tolist() for moments in self._base.turning(self._loads))
        sides = zip(corners[:-1], corners[1:], holding, tipping, strict=True)
        return [Tipping(*side, self._factor(side[2], side[3])) for side in sides]

    @property
    def overturning(self) -> float | None:
        return min((edge.factor for edge in self.edges if edge.factor is not None), default=None)

    @cached_property
    def pressures(self) -> Pressures | None:
        return self._base.pressures(self._loads)

    @property
    def open_share(self) -> float:
        return self.pressures.open_share if self.pressures else 1.0

    def _sliding(self, on_friction: float, on_cohesion: float) -> float | None:
        if self._brief.friction is None:
            return None
        friction = self._brief.friction * max(self.weight - self.uplift, 0)
        cohesion = self._brief.cohesion * self._base.shape.area * (1 - self.open_share)
        resistance = eletrobras.sliding_resistance(friction, cohesion, on_friction, on_cohesion)
        return self._factor(resistance, self.horizontal)

    @property
    def sliding(self) -> float | None:
        return self._sliding(1.0, 1.0)

    @property
    def factored_sliding(self) -> float | None:
        factors = self._required.on_friction_and_cohesion
        return self._sliding(*factors) if factors else None

    @property
    def bears(self) -> bool:
        return self.weight > self.uplift

    @property
    def may_slide(self) -> bool:
        return self.horizontal > _CANNOT_SLIDE * (self.weight + self.uplift)

    # The checks

    def _finding(self, check: str, used: float, key: str, **values: float) -> Finding:
        notice = Notice(f"STABILITY_FAILS.{key}", case=self.case, **values)
        return Finding(check, Place(self.case), notice, used)

    def _safety(
        self, check: str, factor: float | None, least: float, key: str
    ) -> Iterator[Finding]:
        safety = math.inf if factor is None else factor
        yield self._finding(check, utilisation(least, safety), key, factor=safety, least=least)

    def check_flotation(self) -> Iterator[Finding]:
        yield from self._safety("flotation", self.flotation, self._required.flotation, "flotation")

    def check_pressure(self) -> Iterator[Finding]:
        allowed = self._brief.allowable_pressure
        if allowed and self.pressures:
            greatest = self.pressures.greatest
            yield self._finding(
                "ground_pressure",
                utilisation(greatest, allowed),
                "ground_pressure",
                pressure_kpa=greatest,
                allowable_kpa=allowed,
            )

    def check_standing(self) -> Iterator[Finding]:
        """Only that it does not overturn outright; one that floats fails flotation."""
        if self.bears and not self.pressures:
            yield from self._safety("overturning", self.overturning, 1.0, "overturning")

    def check_footing(self) -> Iterator[Finding]:
        """Overturning, sliding and the open share, against what the job requires."""
        required = self._required
        yield from self._safety(
            "overturning", self.overturning, required.overturning, "overturning"
        )
        yield from self._safety("sliding", self.sliding, required.sliding, "sliding")
        yield from self._safety("sliding", self.factored_sliding, 1.0, "factored_sliding")
        if (most := required.open_share) is not None:
            used = utilisation(self.open_share - _OPEN_ROUND_OFF, most)
            yield self._finding("open_share", used, "open_share", share=self.open_share, most=most)


@dataclass(frozen=True)
class CaseStability:
    """One case, with and without each of its variable loads."""

    name: str
    balances: Sequence[Balance]
    failures: Sequence[Finding]

    def worst(self, factor: str) -> Balance:
        """The balance in which this factor is least; the most loaded where none has it."""
        return min(
            self.balances,
            key=lambda one: (
                math.inf if (value := getattr(one, factor)) is None else value,
                -one.weight,
            ),
        )


def check_stability(
    footing: Footing,
    actions: Actions,
    cases: Sequence[Grouping],
    brief: StabilityBrief,
    derive: bool,
    verdict: Verdict,
    notices: Notices,
) -> list[CaseStability]:
    """Checks each case as it is given and, if `derive`, without its liquid or backfill too.

    The verdict gets each check once, where it is worst.
    """
    checked, balances, findings = [], [], []
    for case in cases:
        given = replace(actions, given=[_unfactored(case)._replace(whole=True)])
        own = _balances(footing, given, Purpose.BEARING, brief)
        found = [finding for one in own for finding in _checks(one, brief)]
        checked.append(CaseStability(case.name, own, [f for f in _worst(found) if f.fails]))
        balances += own
        findings += found
        required = brief.required(case.condition)
        if (brief.asked or not footing.braced) and any(one.may_slide for one in own):
            if required.overturning == 1:
                notices.assume("NO_MARGIN_ON_OVERTURNING")
            factors = required.sliding, *(required.on_friction_and_cohesion or ())
            if brief.friction is not None and max(factors) == 1:
                notices.assume("NO_MARGIN_ON_SLIDING")
        if required.flotation == 1 and any(one.flotation for one in own):
            notices.assume("NO_MARGIN_ON_FLOTATION")
    if derive:
        actions = replace(actions, given=[*map(_unfactored, actions.given)])
        for one in _balances(footing, actions, Purpose.FLOTATION, brief):
            findings += one.check_flotation()
        # Whether it floats is for those combinations to say.
        standing = [b for b in _balances(footing, actions, Purpose.BEARING, brief) if b.bears]
        findings += [finding for one in standing for finding in _on_ground(one, brief)]
        balances += standing

    for finding in _worst(findings):
        _judge(finding, footing, brief, verdict)
    pushed = next((one.case for one in balances if one.may_slide), None)
    if pushed and brief.friction is None and (brief.asked or not footing.held_in_plan):
        verdict.miss("sliding", Place(pushed), Notice("SLIDING_NOT_CHECKED", case=pushed))
    return checked


def _balances(
    footing: Footing, actions: Actions, purpose: Purpose, brief: StabilityBrief
) -> list[Balance]:
    """One for each combination, and another where a variable load both pushes and holds down.

    A surcharge that pushes on a wall may stop short of its heel.
    """
    is_variable = np.array([load.action.is_variable for load in actions.loads])
    formed, found = list(combine(actions, purpose)), []
    for one in [one for one in formed if any(one.weights)] or formed:
        loads = footing.loads.under(one.weights)
        found.append(Balance(footing, loads, one, brief))
        variable = footing.loads.under(is_variable * np.array(one.weights))
        holding = variable.vertical * (variable.vertical[:, :1] > 0)
        pushing = variable.uplift + np.hypot(*variable.horizontal)
        if (
            holding.any()
            and pushing > _ROUND_OFF * variable.weight
            and loads.weight > variable.weight
        ):
            unhelped = loads._replace(vertical=loads.vertical - holding)
            found.append(Balance(footing, unhelped, one, brief))
    return found


def _judge(finding: Finding, footing: Footing, brief: StabilityBrief, verdict: Verdict) -> None:
    """A rigid body on the ground alone can prove safe a structure with supports, but not unsafe."""
    is_overturning = finding.check == "overturning"
    may_be_held = footing.anchored if finding.check == "flotation" else footing.braced
    if (
        not finding.fails
        or brief.asked
        or not (may_be_held or (is_overturning and footing.ground_pulls))
    ):
        verdict.add(finding)
    # Where the ground does not pull, the analysis has shown that the supports stop it tipping.
    elif not is_overturning or footing.ground_pulls or brief.allowable_pressure:
        name = Term(finding.check.replace("_", " "))
        notice = Notice("SUPPORTS_NOT_CHECKED", check=name, failure=finding.notice)
        verdict.miss(finding.check, finding.place, notice)


def _unfactored(case: Grouping) -> Grouping:
    """A combination that holds its partial factors counts without them."""
    if not case.factored:
        return case
    return case._replace(shares=tuple(np.clip(case.shares, -1, 1).tolist()), factored=False)


def _checks(balance: Balance, brief: StabilityBrief) -> Iterator[Finding]:
    yield from balance.check_flotation()
    yield from _on_ground(balance, brief)


def _on_ground(balance: Balance, brief: StabilityBrief) -> Iterator[Finding]:
    yield from balance.check_pressure()
    yield from balance.check_footing() if brief.asked else balance.check_standing()


def _worst(findings: Sequence[Finding]) -> list[Finding]:
    """One for each check; the first wins a tie."""
    found: dict[str, Finding] = {}
    for finding in findings:
        held = found.setdefault(finding.check, finding)
        if finding.utilisation > held.utilisation * (1 + _ROUND_OFF):
            found[finding.check] = finding
    return list(found.values())
