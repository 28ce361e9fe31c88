"""How one zone fares with every listed diameter and spacing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.codes.check import ALLOWED, Check, Number
from cisterna.design import checks
from cisterna.design.layer import GROUPS, Bars, Layer
from cisterna.design.section import AS_NEAR_AS_CAN_BE, Reinforced, likeliest, under_load
from cisterna.mechanics.arrays import Floats, Ints

_CANNOT_BE_BUILT, _FAILS, _BY_FAR = 5000, 200, 100
"""What a fault weighs: bars that can be built come first, then few failures, then near misses."""


def placed(layer: Layer, over: Number, ignore_layers: bool) -> Layer:
    """The layer behind bars of the diameter `over`."""
    if not ignore_layers:
        return replace(layer, outer_layer=over)
    return layer if layer.inner_layer is None else replace(layer, inner_layer=over)


class ZoneTable:
    """Its arrays are by (diameter of the bars over these, diameter, spacing from the closest).

    It starts from the few pairs of forces that are likeliest to govern, so it may pass too much.
    Bars that are chosen from it are checked under all the pairs, and it learns from any that fail.
    """

    def __init__(
        self,
        layer: Layer,
        overs: Sequence[float],
        diameters: Sequence[float],
        spacings: Sequence[float],
        ignore_layers: bool,
    ) -> None:
        self.layer, self._lists = layer, (list(overs), list(diameters), list(spacings))
        over, *bars = np.meshgrid(overs, diameters, spacings, indexing="ij")
        self._shape = over.shape
        self._options = Bars(*(own.ravel() for own in bars))
        self._placed = placed(layer, over.ravel(), ignore_layers)
        rules = checks.detailing(self._placed, self._options)
        self._broken = sum(self._ratios(check) > ALLOWED for check in rules)
        self._worst: dict[str, Floats] = {}
        rows = {name: likeliest(getattr(layer, name), layer.thickness) for name in GROUPS}
        self._note(checks.against_restraint(self._placed, self._options))
        self.fails_anywhere = self.faults > 0
        """Where the bars fail whatever the forces."""
        for young in self._placed.young:
            early = {name: likeliest(getattr(young, name), layer.thickness) for name in GROUPS}
            self._note(self._under(young, early))
        self._note(self._under(self._placed, rows))

    @property
    def faults(self) -> Floats:
        """Whole numbers, 0 where every check passes. A spacing passes only if closer ones do."""
        found = _CANNOT_BE_BUILT * np.array(self._broken, dtype=float)
        for name, own in self._worst.items():
            ratios = np.maximum.accumulate(own, axis=2)
            by = np.round(_BY_FAR * (1 - 1 / np.maximum(ratios, 1))) * (name in AS_NEAR_AS_CAN_BE)
            found += (ratios > ALLOWED) * (_FAILS + by)
        return found

    def learn(self, steel: Reinforced, over: float) -> bool:
        """From bars that fail under all the forces. Says whether the table had thought better."""
        at = tuple(map(list.index, self._lists, (over, *steel.bars)))
        before, ages = self.faults[at], (self._placed, *self._placed.young)
        alike = np.zeros(self._shape, dtype=bool)
        alike[at[:2]] = True
        for age, real in zip(ages, (steel.layer, *steel.layer.young), strict=True):
            failed = [
                (name, int(check.ratios.argmax()))
                for name, check in under_load(real, steel.bars)
                if check.ratios.max() > ALLOWED
            ]
            # A layer is never without a pair for strength.
            failed.append(("ultimate", 0))
            rows = {own: np.array([r for name, r in failed if name == own], int) for own in GROUPS}
            self._note(self._under(age, rows))
            # The harm that the other face does is known only for bars at this depth.
            self._note(self._under(replace(age, behind=real.behind), rows), alike)
        return bool(self.faults[at] > before)

    def _under(self, layer: Layer, rows: dict[str, Ints]) -> Iterator[Check]:
        few = replace(layer, **{name: getattr(layer, name).rows(own) for name, own in rows.items()})
        return (check for _, check in under_load(few, self._options))

    def _ratios(self, check: Check) -> Floats:
        ratios = np.atleast_2d(check.ratios + 0 * self._options.spacing)
        return np.asarray(ratios.max(axis=0).reshape(self._shape))

    def _note(self, found: Iterator[Check], where: Number = True) -> None:
        for check in found:
            known = self._worst.get(check.name, 0.0)
            self._worst[check.name] = np.maximum(known, where * self._ratios(check))
