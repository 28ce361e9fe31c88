"""How one zone fares with every listed diameter and spacing."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import fields, replace

import numpy as np

from cisterna.codes.check import ALLOWED
from cisterna.design.bars.choice.options import OptionGrid, Ratios, placed
from cisterna.design.layer import GROUPS, Forces, Layer
from cisterna.design.section import AS_NEAR_AS_CAN_BE, Reinforced, checks_under, likeliest
from cisterna.design.verdict import DETAILING
from cisterna.mechanics.arrays import Bools, Floats

__all__ = ["ZoneTable", "placed"]

_CANNOT_BE_BUILT, _FAILS, _BY_FAR = 5000, 200, 100
"""What a fault weighs: bars that can be built come first, then few failures, then near misses."""
_AT_ONCE = 8
"""Zones in one call of the checks. More would only take more memory."""
_OF_NO_FORCE = {*DETAILING, "restraint"} - {"shear_tie", "links"}
"""The checks of which the forces have nothing to teach."""
_OF_THE_SECTION = [
    one.name for one in fields(Layer) if one.name not in (*GROUPS, "transfer", "two_way_span")
]
"""The fields in which layers must be alike to be checked together."""


class _Record:
    """What is known so far of a zone's options."""

    def __init__(self, broken: Floats, whatever_the_forces: Ratios) -> None:
        self._broken, self._worst = broken, dict(whatever_the_forces)
        self._faults: Floats | None = None

    def note(self, found: Ratios, at: tuple[slice, ...] = ()) -> None:
        for name, ratios in found.items():
            # Zones may share the arrays that they start with, so none is changed in place.
            known = self._worst[name].copy() if name in self._worst else 0 * self._broken
            known[at] = np.maximum(known[at], ratios)
            self._worst[name], self._faults = known, None

    @property
    def faults(self) -> Floats:
        if self._faults is None:
            self._faults = _CANNOT_BE_BUILT * self._broken
            if self._worst:
                ratios = np.maximum.accumulate(np.array([*self._worst.values()]), axis=3)
                by_far = np.array([_BY_FAR * (name in AS_NEAR_AS_CAN_BE) for name in self._worst])
                by = np.rint(by_far[:, None, None, None] * (1 - 1 / np.maximum(ratios, 1)))
                self._faults += ((ratios > ALLOWED) * (_FAILS + by)).sum(axis=0)
        return self._faults


class ZoneTable:
    """Its arrays are by (diameter of the bars over these, diameter, spacing from the closest).

    It starts from the few pairs of forces that are likeliest to govern, so it may pass too much.
    Bars that are chosen from it are checked under all the pairs, and it learns from any that fail.
    It is filled when first read, unless `fill_together` has done that for less.
    """

    def __init__(
        self,
        layer: Layer,
        overs: Sequence[float],
        diameters: Sequence[float],
        spacings: Sequence[float],
        ignore_layers: bool,
    ) -> None:
        self.layer, self._lists = layer, (tuple(overs), tuple(diameters), tuple(spacings))
        self._ignore_layers = ignore_layers
        self._filled: tuple[Bools, _Record] | None = None

    @property
    def fails_anywhere(self) -> Bools:
        """Where the bars fail whatever the forces."""
        return self._contents()[0]

    @property
    def faults(self) -> Floats:
        """Whole numbers, 0 where every check passes. A spacing passes only if closer ones do."""
        return self._contents()[1].faults

    def learn(self, steel: Reinforced, over: float) -> bool:
        """From bars that fail under all the forces. Says whether the table had thought better."""
        failures = {check.name for check in steel.checks if not check.passes}
        if failures <= _OF_NO_FORCE:
            return False
        at, record = tuple(map(tuple.index, self._lists, (over, *steel.bars))), self._contents()[1]
        before, alike = record.faults[at], tuple(slice(index, index + 1) for index in at[:2])
        every = OptionGrid(*self._lists, self._ignore_layers)
        as_deep = OptionGrid([over], [steel.bars.diameter], self._lists[2], self._ignore_layers)
        ages = (self.layer, *self.layer.young), (steel.layer, *steel.layer.young)
        for age, real in zip(*ages, strict=True):
            failed = [{group: _failed_under(real, group, steel) for group in GROUPS}]
            record.note(every.under(age, failed)[0])
            # The harm that the other face does is known only for bars at this depth.
            record.note(as_deep.under(replace(age, behind=real.behind), failed)[0], alike)
        return bool(record.faults[at] > before)

    @staticmethod
    def fill_together(tables: Iterable["ZoneTable"]) -> None:
        """Zones that differ only in their forces, as those of like walls do, share the work."""
        alike: dict[Hashable, list[ZoneTable]] = defaultdict(list)
        for table in tables:
            layer = table.layer
            section = tuple(getattr(layer, name) for name in _OF_THE_SECTION)
            young = layer.transfer and layer.transfer.fck
            alike[section, young, table._lists, table._ignore_layers].append(table)
        for own in alike.values():
            for start in range(0, len(own), _AT_ONCE):
                ZoneTable._fill(own[start : start + _AT_ONCE])

    @staticmethod
    def _fill(tables: Sequence["ZoneTable"]) -> None:
        grid = OptionGrid(*tables[0]._lists, tables[0]._ignore_layers)
        restraint = grid.against_restraint(tables[0].layer)
        kinds = {table.layer.two_way_span: table.layer for table in tables}
        broken = {kind: grid.broken(layer) for kind, layer in kinds.items()}
        anywhere = {kind: _Record(own, restraint).faults > 0 for kind, own in broken.items()}
        for table in tables:
            kind = table.layer.two_way_span
            table._filled = anywhere[kind], _Record(broken[kind], restraint)
        for layers in zip(*((one.layer, *one.layer.young) for one in tables), strict=True):
            found = grid.under(layers[0], [_likeliest_of(layer) for layer in layers])
            for table, ratios in zip(tables, found, strict=True):
                table._contents()[1].note(ratios)

    def _contents(self) -> tuple[Bools, _Record]:
        if self._filled is None:
            self._fill([self])
        assert self._filled
        return self._filled


def _likeliest_of(layer: Layer) -> dict[str, Forces]:
    groups: dict[str, Forces] = {group: getattr(layer, group) for group in GROUPS}
    return {group: own.rows(likeliest(own, layer.thickness)) for group, own in groups.items()}


def _failed_under(layer: Layer, group: str, steel: Reinforced) -> Forces:
    """The worst pair of this group for each check that fails."""
    every = (check.ratios for check in checks_under(layer, group, steel.bars))
    forces: Forces = getattr(layer, group)
    return forces.rows(np.array([own.argmax() for own in every if own.max() > ALLOWED], int))
