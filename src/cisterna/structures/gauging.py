"""Solving cases while gauging the error that the mesh leaves in them."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members import accuracy as of_members
from cisterna.mechanics.shells.accuracy import Accuracy, Gauge, Layout, Readings
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.sums import Sums
from cisterna.mechanics.shells.superposition import Lot, Superposition
from cisterna.notices import Term
from cisterna.progress import reached
from cisterna.structures import mesh_error
from cisterna.structures.meshed import Meshed

_FEW_VALUES = 6000
"""Combinations times a panel's points: up to this, gauging each is quicker than bounding them."""


class GaugedSolver:
    def __init__(self, meshed: Meshed, solved: Superposition, panels: list[PanelFields]) -> None:
        """`panels` are those of the whole structure, with no case."""
        self._meshed, self._solved = meshed, solved
        self.accuracy = Accuracy()
        """The worst of all that has been solved so far."""
        second = solved.second_unloaded
        self._gauge = Gauge(
            Layout(solved.unloaded(), panels),
            solved.subdivision or Layout(second, meshed.whole(second)),
            meshed.peaks,
        )
        own, other = solved.model, solved.second_model
        self._member_gauge = None
        if own.frame and other.frame:
            left = of_members.LEFT_BY_HALVING + (other.mesh.node_count > own.mesh.node_count)
            left = of_members.LEFT_BY_EXTRAPOLATION if solved.subdivision else left
            self._member_gauge = of_members.MemberGauge(
                own.frame.stations, other.frame.stations, left
            )

    def solve(
        self, names: Sequence[str], weights: Floats, may_fail: Sequence[bool], enveloped: bool
    ) -> Iterator[Lot]:
        """Solves, and adds to `accuracy` the error of each case or of their envelope."""
        readings: list[Readings] = []
        in_members: list[of_members.MemberReadings] = []
        each, done = self._solved.each, 0
        # The envelope of plain sums needs none of their fields, but only those of the loads.
        points = [len(own.points) for own in each.panels]
        by_load = enveloped and len(names) * sum(points) > _FEW_VALUES * len(points)
        summed: list[int] = []
        moduli = np.array([own.panel.thickness**2 / 6 for own in each.panels])
        if by_load and self._member_gauge:
            of_sums = self._gauge.greatest_moments(each.panels, Sums(weights))
        for lot in self._solved.solve(names, weights, may_fail):
            numbers, moments = lot.numbers, None
            if by_load and lot.weights is not None:
                summed += numbers
                moments = of_sums[numbers] if self._member_gauge else None
            elif lot.second is None:
                unknown = mesh_error.UNKNOWN._replace(panel=next(iter(self._meshed.spans), ""))
                self.accuracy = self.accuracy.or_worse(Accuracy(unknown, unknown))
            elif lot.second:
                own = lot.solution
                readings.append(self._gauge.read(own.panels, lot.second, own.magnitudes))
                moments = readings[-1].reported[:, :, :2].max(axis=(2, 3))
            if self._member_gauge and lot.second_members is not None:
                stresses = np.zeros(len(numbers)) if moments is None else (moments / moduli).max(1)
                own = lot.without_panels
                in_members.append(
                    self._member_gauge.read(
                        own.members, lot.second_members, stresses, own.magnitudes
                    )
                )
            if enveloped and readings:
                readings = [Readings.joined(readings).envelope()]
            reached(Term("solving combinations"), done := done + len(numbers), len(names))
            yield lot
        if summed:
            second, sums = self._solved.second_each, Sums(weights[summed])
            readings.append(self._gauge.envelope(each.panels, second, each.magnitudes, sums))
            readings = [Readings.joined(readings).envelope()]
        if readings:
            self.accuracy = self.accuracy.or_worse(self._gauge.accuracy(Readings.joined(readings)))
        if self._member_gauge and in_members:
            miss = self._member_gauge.miss(in_members, enveloped)
            self.accuracy = self.accuracy.or_worse(Accuracy(miss))
        share = self.accuracy.moments.share
        if self._meshed.meshing.on_trial and share > mesh_error.MOMENT_LIMIT:
            raise mesh_error.MeshTooCoarseError(share)
