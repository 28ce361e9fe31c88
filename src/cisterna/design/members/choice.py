"""Choosing the lightest cage that passes; if none does, the one that comes nearest."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import ALLOWED, Check
from cisterna.codes.standard import KPA
from cisterna.design.members import bending, detailing, layouts, shape
from cisterna.design.members.cage import Cage, CageSide
from cisterna.design.members.capacity import resistance
from cisterna.design.members.cracks import in_service
from cisterna.design.members.demand import AXIAL, LATERAL_MOMENT, MOMENT, Role
from cisterna.design.members.layouts import Stock
from cisterna.design.members.loaded import LoadedSpan
from cisterna.design.members.second_order import least_as_column
from cisterna.design.members.truss import SpaceTruss
from cisterna.mechanics.arrays import Floats

_ORDER = (
    "clear_spacing",
    "maximum_steel",
    "spacing",
    "side_bars",
    "minimum_steel",
    "restraint",
    "axial_force",
    "compression_zone",
    "shear_tie",
    "bending",
    "crack_width",
    "tightness",
)
"""Bars that can be built come first, and then strength."""
_NEARLY_HEAVIEST = 0.9
"""Such cages are always tried in full, so that one of them can be shown to fail."""


class Trial(NamedTuple):
    cage: Cage
    failure: Check | None = None
    """The first."""
    side: CageSide | None = None
    """Where more steel would mend it; None if anywhere, or nowhere."""

    @property
    def shortfall(self) -> tuple[int, float]:
        """The less, the better."""
        if self.failure is None:
            return -len(_ORDER), self.cage.area
        return -_ORDER.index(self.failure.name), float(self.failure.ratios)


def on_bars(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide | None]]:
    """Every check that other bars might mend, the quickest first."""
    yield from detailing.room(loaded, cage)
    yield from detailing.least_steel(loaded, cage)
    truss = SpaceTruss(loaded, cage)
    yield bending.axial_force(loaded, cage, truss), None
    yield from ((check, side) for check, side, _ in bending.ductility(loaded, cage))
    yield truss.tie()
    yield bending.bending(loaded, cage, truss)
    yield from in_service(loaded, cage)


def _try(loaded: LoadedSpan, cage: Cage) -> Trial:
    for check, side in on_bars(loaded, cage):
        # No bars give a zone of compression to a section that is pulled right through.
        if not check.passes and (check.name != "tightness" or check.capacity):
            return Trial(cage, check, side)
    return Trial(cage)


def _least_area(loaded: LoadedSpan) -> float:
    """Of steel, below which no cage need be tried."""
    laws, area = loaded.code.laws, shape.area(loaded.section)
    force = max(loaded.tension, loaded.compression - KPA * laws.peak * area)
    least = force / (KPA * laws.fyd)
    if loaded.is_strut:
        is_pile = loaded.member.role is Role.PILE
        least = max(least, loaded.code.least_column_steel(area, loaded.compression, is_pile).value)
    return least


def _peaks(loaded: LoadedSpan) -> Floats:
    """The axial force and both moments, of first order, where each case bends the span most."""
    forces = loaded.ultimate.forces[[AXIAL, MOMENT, LATERAL_MOMENT]]
    stations = shape.greatest_stress(loaded.section, *forces).argmax(axis=1)
    return np.hstack([forces[:, np.arange(len(stations)), stations], *least_as_column(loaded)])


def _is_too_weak(loaded: LoadedSpan, cage: Cage, peaks: Floats) -> bool:
    """A quick test, of first order, that spares most symmetric cages the whole trial."""
    strength = resistance(cage, loaded.code.laws).moment(*peaks)
    return bool((np.hypot(*peaks[1:]) > ALLOWED * strength).any())


def _symmetric(loaded: LoadedSpan, stock: Stock, lighter_than: float = np.inf) -> Iterator[Trial]:
    cages, least = layouts.symmetric_cages(stock), _least_area(loaded) * (1 - 1e-9)
    most = loaded.code.greatest_steel_ratio * shape.area(loaded.section)
    allowed = [cage for cage in cages if cage.area <= most] or cages[:1]
    allowed = [cage for cage in allowed if cage.area >= least] or allowed
    peaks, cracks_govern, cracked, too_light = _peaks(loaded), False, [], []

    def is_worth_trying(cage: Cage) -> bool:
        is_heavy = cage.area >= _NEARLY_HEAVIEST * allowed[-1].area
        return is_heavy or not _is_too_weak(loaded, cage, peaks)

    for cage in allowed:
        if cage.area >= lighter_than:
            continue
        # Least steel rules out most of a ring's cages, and is far quicker to check than strength.
        if not all(check.passes for check, _ in detailing.least_steel(loaded, cage)):
            too_light.append(cage)
            continue
        if not is_worth_trying(cage):
            continue
        if cracks_govern and not all(c.passes for c, _ in islice(in_service(loaded, cage), 1)):
            cracked.append(cage)
            continue
        yield (trial := _try(loaded, cage))
        if trial.failure is None:
            return
        cracks_govern |= trial.failure.name == "crack_width"
    # Those that were set aside fail, so they matter only if nothing passes, to find the nearest.
    if lighter_than == np.inf:
        yield from (_try(loaded, cage) for cage in [*filter(is_worth_trying, too_light), *cracked])


def _as_beam(loaded: LoadedSpan, stock: Stock) -> Iterator[Trial]:
    """Each face takes its next heavier bars for as long as a check fails there."""
    flanges, sides = layouts.flange_rows(stock), layouts.side_rows(stock)
    options = flanges, flanges, sides
    axial, moment = loaded.ultimate.forces[AXIAL], loaded.ultimate.forces[MOMENT]
    at = [0, 0, 0]
    for side, sign in ((CageSide.BOTTOM, 1), (CageSide.TOP, -1)):
        # No lever arm is as long as the depth, so no less steel will do.
        pull = float((sign * moment / loaded.section.depth + np.minimum(axial, 0) / 2).max())
        least = pull / (KPA * loaded.rules.standard.fyd) - sides[0].area
        at[side] = min(sum(row.area < least for row in flanges), len(flanges) - 1)
    while True:
        trial = _try(loaded, stock.cage(flanges[at[0]], flanges[at[1]], sides[at[2]]))
        yield trial
        if trial.failure is None or trial.failure.name in ("clear_spacing", "maximum_steel"):
            return
        grown = CageSide(int(at[1] < at[0])) if trial.side is None else trial.side
        at[grown] += 1
        if at[grown] == len(options[grown]):
            return


def _lightest(loaded: LoadedSpan, stock: Stock) -> Cage:
    if loaded.member.role is not Role.BEAM or loaded.section.is_round:
        return min(_symmetric(loaded, stock), key=lambda trial: trial.shortfall).cage
    trials = list(_as_beam(loaded, stock))
    last = trials[-1]
    # A strut, a tie or a beam that is bent sideways may do better with bars all round.
    is_bent_alone = not any(
        trial.side is None or (trial.failure.case and trial.side is CageSide.SIDES)
        for trial in trials
        if trial.failure
    )
    if last.failure or loaded.is_strut or not is_bent_alone:
        trials += _symmetric(loaded, stock, np.inf if last.failure else last.cage.area)
    return min(trials, key=lambda trial: trial.shortfall).cage


def likeliest(loaded: LoadedSpan) -> set[str]:
    """The cases with the greatest of each force, and in service with the greatest stress."""
    (cases, forces), (served, cracking) = loaded.ultimate, loaded.service
    found = {*cases[forces.max(axis=2).argmax(axis=1)], *cases[forces.min(axis=2).argmin(axis=1)]}
    if len(served):
        stress = shape.greatest_stress(loaded.section, *cracking)
        found |= {served[(stress * sign).argmax()] for sign in (cracking[1] >= 0, cracking[1] < 0)}
    return found


def choose_cage(loaded: LoadedSpan, stock: Stock) -> tuple[Cage, list[Check]]:
    """Chooses for a few cases, and again with any other that the cage fails under.

    The checks that come with it are for every case.
    """
    cases = likeliest(loaded)
    while True:
        cage = _lightest(loaded.only(cases), stock)
        checks = [check for check, _ in on_bars(loaded, cage)]
        missed = {check.case for check in checks if check.case and not check.passes} - cases
        if not missed:
            return cage, checks
        cases |= missed
