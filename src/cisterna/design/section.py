"""Checking the bars of one face in one direction, and choosing the lightest that pass."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from cisterna.codes.check import ALLOWED, CM2, Check
from cisterna.design import checks, shear, strip
from cisterna.design.layer import GROUPS, Bars, Forces, Layer
from cisterna.design.shear import Links
from cisterna.design.slenderness import design_moments
from cisterna.design.verdict import DETAILING
from cisterna.mechanics.arrays import Floats, Ints

_CHOSEN_SPACINGS = np.arange(25, 6, -1) / 100
"""Whole centimetres, down to the closest that a poker vibrator passes."""
AS_NEAR_AS_CAN_BE = ("bending", "crack_width", "restraint")
"""Where no bars pass these, those that fail least are chosen. No other failure asks for more."""
ROUNDS = 4
"""Of choosing one face's bars again for the other's. Bars that still fail are reported so."""
_MORE_THAN_LEAST = np.geomspace(1, 30, 2000)
"""Multiples of the least steel against restraint, among which that for the width is sought."""
_FIRST_GUESSES = np.array([(1, arm) for arm in (-3, -0.3, 0, 0.2, 0.35, 0.5, 3)] + [(0, 1)])
"""Weights of the moment, and of force times thickness, that find the pairs likeliest to govern."""


@dataclass(frozen=True)
class Reinforced:
    layer: Layer
    bars: Bars
    checks: list[Check]
    links: Links | None = None
    need: float | None = None
    """In a structure: the least area in m²/m that would pass."""

    @cached_property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks)

    @property
    def governing(self) -> Check:
        loads = (check for check in self.checks if check.name not in DETAILING)
        return max(loads, key=lambda check: check.utilisation)

    def demand_of(self, name: str) -> float | None:
        """That of the first check of this name, if there is one."""
        return next((check.demand for check in self.checks if check.name == name), None)

    @cached_property
    def depth(self) -> float:
        return float(self.layer.depth_of(self.bars.diameter))

    @cached_property
    def strength_steel(self) -> float:
        """In cm²/m, for moment and axial force."""
        layer, checked = self.layer, self.demand_of("bending")
        if checked is not None and not (layer.transfer or layer.added_steel):
            return checked
        moments, axials = design_moments(layer), layer.ultimate.axial
        needed = strip.strength_steel(
            layer.rules.standard, moments, axials, layer.thickness, self.depth, layer.behind
        )
        return CM2 * float(needed.max())

    @property
    def bending_steel(self) -> float:
        """In cm²/m, for the moment alone."""
        layer, moment = self.layer, self.layer.ultimate.value.max()
        return CM2 * float(
            strip.strength_steel(layer.rules.standard, moment, 0.0, layer.thickness, self.depth)
        )

    @cached_property
    def restraint_steel(self) -> float | None:
        """In cm²/m, of bars of this diameter: the least, or more if the cracks' width needs it."""
        layer, diameter = self.layer, self.bars.diameter
        if layer.restraint is None:
            return None
        least = float(layer.restraint.least_steel(diameter, layer.crack_limit).value)
        if layer.restraint.brief.method is None:
            return CM2 * least
        areas = least * _MORE_THAN_LEAST
        width = layer.restraint.crack_width(diameter, areas, layer.cover_of(diameter))
        too_few = np.count_nonzero(width.value > layer.through_crack_limit) if width else 0
        return CM2 * float(areas[min(too_few, len(areas) - 1)])

    @property
    def anchorage(self) -> float:
        standard = self.layer.rules.standard
        return _whole_centimetres(standard.anchorage(self.bars.diameter, self.layer.good_bond))

    @property
    def lap(self) -> float:
        standard = self.layer.rules.standard
        return _whole_centimetres(standard.lap(self.bars.diameter, self.layer.good_bond))


def _whole_centimetres(length: float) -> float:
    return math.ceil(100 * length - 1e-6) / 100


def reinforce(layer: Layer, bars: Bars | None = None) -> Reinforced:
    """Checks these bars, or else the lightest that pass; if none does, those that fail least."""
    bars = bars or _choose(layer)
    found, links = _for_strength(layer, bars)
    for young in layer.young:
        early, more = _for_strength(young, bars)
        if links and more:
            more = Links(max(links.area, more.area), min(links.spacing, more.spacing))
        by_use = sorted([*found, *early], key=lambda check: check.utilisation)
        worst = {check.name: check for check in by_use}
        found = [worst[name] for name in dict.fromkeys(one.name for one in [*found, *early])]
        links = more or links
    found += [check.worst(layer.service.cases) for check in checks.for_service(layer, bars)]
    found += [check.worst() for check in checks.against_restraint(layer, bars)]
    found += [check.worst() for check in checks.detailing(layer, bars)]
    return Reinforced(layer, bars, found, links)


def _for_strength(layer: Layer, bars: Bars) -> tuple[list[Check], Links | None]:
    found = [check.worst(layer.ultimate.cases) for check in checks.for_strength(layer, bars)]
    if layer.shears.is_empty:
        return found, None
    of_shear, links = shear.design_shear(layer, bars)
    return found + of_shear, links


def facing(steel: Reinforced, other: Reinforced) -> Reinforced:
    """The same bars, checked with those that the other face really has."""
    behind = strip.Behind(float(other.bars.area), other.depth)
    if behind == steel.layer.behind:
        return steel
    return reinforce(replace(steel.layer, behind=behind), steel.bars)


def _choose(layer: Layer) -> Bars:
    """Chooses for a few pairs of forces, and again with any other that those bars fail under."""
    grid = np.meshgrid(layer.rules.diameters, _CHOSEN_SPACINGS)
    options = Bars(*(axis.ravel() for axis in grid))
    groups = {name: getattr(layer, name) for name in GROUPS}
    rows = {name: likeliest(forces, layer.thickness) for name, forces in groups.items()}
    while True:
        few = replace(layer, **{name: groups[name].rows(own) for name, own in rows.items()})
        best = _lightest(few, options)
        bars = Bars(float(options.diameter[best]), float(options.spacing[best]))
        if all(len(rows[name]) == len(forces.cases) for name, forces in groups.items()):
            return bars
        missed = [
            (name, row)
            for name, check in under_load(layer, bars)
            if check.ratios.max() > ALLOWED and (row := check.ratios.argmax()) not in rows[name]
        ]
        if not missed:
            return bars
        for name, row in missed:
            rows[name] = np.union1d(rows[name], row)


def likeliest(forces: Forces, thickness: float) -> Ints:
    if forces.is_empty:
        return np.zeros(0, dtype=int)
    rows = (_FIRST_GUESSES @ np.array([forces.value, thickness * forces.axial])).argmax(axis=1)
    return np.array(sorted(set(rows.tolist())))


def checks_under(layer: Layer, group: str, bars: Bars) -> Iterable[Check]:
    """Those whose rows are this group of the layer's forces."""
    if getattr(layer, group).is_empty:
        return ()
    if group == "shears":
        return (shear.on_bars(layer, bars),)
    return (checks.for_strength if group == "ultimate" else checks.for_service)(layer, bars)


def under_load(layer: Layer, bars: Bars) -> Iterator[tuple[str, Check]]:
    """Each check, with the name of the layer's forces that its rows are."""
    for group in ("ultimate", "service", "shears"):
        yield from ((group, check) for check in checks_under(layer, group, bars))


def ratios_under(layer: Layer, group: str, bars: Bars) -> Floats:
    """The highest utilisation by (pair of this group of forces, choice of bars)."""
    return np.asarray(reduce(np.maximum, (one.ratios for one in checks_under(layer, group, bars))))


def _lightest(layer: Layer, options: Bars) -> int:
    """Each check in turn narrows the choice: bars that can be built first, and then strength."""
    loaded = [check for age in (layer, *layer.young) for _, check in under_load(age, options)]
    loaded += checks.against_restraint(layer, options)
    loaded.sort(key=lambda check: check.name not in AS_NEAR_AS_CAN_BE)
    left = np.ones(len(options.spacing), dtype=bool)
    for check in (*checks.detailing(layer, options), *loaded):
        ratios = np.atleast_2d(check.ratios + 0 * options.spacing).max(axis=0)
        least = ratios[left].min()
        if least <= ALLOWED or check.name in AS_NEAR_AS_CAN_BE:
            left &= ratios <= max(least, ALLOWED)
    return int(np.where(left, options.area.round(12), np.inf).argmin())
