"""A structure of panels by finite elements: solved once, then read for its cases and its design."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from cisterna.design.actions import Weights
from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands
from cisterna.design.from_fields import FieldSampler
from cisterna.design.from_lots import LotSampler
from cisterna.design.point_sites import PointSite
from cisterna.design.punching import PointDemand
from cisterna.design.rules import Brief
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members import accuracy as of_members
from cisterna.mechanics.members.stations import RunEnd
from cisterna.mechanics.shells.accuracy import Accuracy, Gauge, Layout, Readings
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import Solution
from cisterna.mechanics.shells.sums import Sums
from cisterna.mechanics.shells.superposition import Lot, Superposition
from cisterna.notices import Notices, Term
from cisterna.progress import reached
from cisterna.structures import mesh_error
from cisterna.structures.shell_results import (
    Case,
    Meshing,
    MeshSummary,
    ShellResults,
    warn_of_results,
)

BuildSums = Callable[[Sequence[Weights], Mesh], tuple[Model, list[Loading]]]

_FEW_VALUES = 6000
"""Combinations times a panel's points: up to this, gauging each is quicker than bounding them."""


@dataclass(frozen=True)
class Meshed:
    """What a structure gives to be solved."""

    mesh: Mesh
    build: BuildSums
    """Puts the supports, and these sums of the loads, on this mesh or a finer one."""
    meshing: Meshing
    check: Mesh | None
    """What a uniform mesh is compared with. None for the graded one, which is extrapolated."""
    peaks: list[Peak]
    spans: dict[str, float]
    """Of each panel of the whole structure."""
    origin: Floats | float = 0.0
    symmetry_planes: int = 0
    whole: Callable[[list[PanelFields]], list[PanelFields]] = list
    """The panels of the whole structure, from those of the part that is modelled."""
    images: dict[str, str] = field(default_factory=dict)
    """For each panel that is a mirror image, the one whose forces it repeats."""
    holders: Sequence[str] = ()
    """The names of the supports whose reactions its models give."""
    singular_ends: Sequence[RunEnd] = ()
    """Of members, in which no shear is reported."""


class PanelAnalysis:
    def __init__(self, meshed: Meshed, cases: Sequence[Case], for_design: bool) -> None:
        self._meshed, self._cases = meshed, cases
        self._weights = np.array([case.weights for case in cases])
        basis = np.eye(self._weights.shape[1])
        if not for_design and len(cases) <= len(basis):
            # It is cheaper to solve these few cases than each load in them.
            basis, self._weights = self._weights, np.eye(len(cases))
        build = partial(meshed.build, [tuple(row) for row in basis.tolist()])
        self._solved = Superposition(meshed.mesh, build, meshed.check)
        self._panels = meshed.whole(self._solved.unloaded())
        self.mesh = MeshSummary.of(self._solved.model, meshed.symmetry_planes, self._panels)
        self.accuracy = Accuracy()
        """The worst of all that has been solved so far."""
        second = self._solved.second_unloaded
        self._gauge = Gauge(
            Layout(self._solved.unloaded(), self._panels),
            self._solved.subdivision or Layout(second, meshed.whole(second)),
            meshed.peaks,
        )
        own, other = self._solved.model, self._solved.second_model
        self.stations = own.frame.stations if own.frame else None
        self._member_gauge = None
        if own.frame and other.frame:
            left = of_members.LEFT_BY_HALVING + (other.mesh.node_count > own.mesh.node_count)
            left = of_members.LEFT_BY_EXTRAPOLATION if self._solved.subdivision else left
            self._member_gauge = of_members.MemberGauge(
                own.frame.stations, other.frame.stations, left
            )

    @property
    def each_in_members(self) -> Floats:
        """The members' forces under each load by itself, with every spring in contact."""
        return self._solved.each_in_members

    def _gauged(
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
                own = self._without_panels(lot)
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

    def _without_panels(self, lot: Lot) -> Solution:
        """Its solution, for a reader that needs no panel's fields."""
        if lot.weights is None:
            return lot.solution
        return replace(self._solved.each, panels=[]).summed(lot.weights)

    def results(self, notices: Notices) -> Iterator[ShellResults]:
        """The cases in order, a few at a time. A factored one is left out if it does not stand."""
        meshed, names = self._meshed, [case.name for case in self._cases]
        unsolved = dict.fromkeys(names)
        pulled: set[str] = set()
        factored = [case.factored for case in self._cases]
        for lot in self._gauged(names, self._weights, factored, enveloped=False):
            numbers, solution = lot.numbers, lot.solution
            members = solution.members
            if self.stations:
                members = self.stations.shears_outside(members, meshed.singular_ends)
            results = ShellResults(
                cases=[names[number] for number in numbers],
                panels=meshed.whole(solution.panels),
                peaks=meshed.peaks,
                vertical_reactions=2**meshed.symmetry_planes * solution.reactions[:, 2],
                friction=np.linalg.norm(solution.friction, axis=1).round(9),
                residuals=solution.residuals,
                members=members,
                supports=solution.supports,
                stations=self.stations,
                holders=meshed.holders,
                origin=meshed.origin,
                images=meshed.images,
            )
            warn_of_results(results, pulled, notices)
            for name in results.cases:
                del unsolved[name]
            yield results
        for name in unsolved:
            notices.warn("COMBINATION_NOT_SOLVED", case=name)

    def demands(
        self,
        combinations: Sequence[Combination],
        brief: Brief,
        sites: Iterable[tuple[int, PointSite]] = (),
        slack: Mapping[str, Floats] | None = None,
        gather: Callable[[list[int], Solution], None] | None = None,
        gathers_panels: bool = False,
    ) -> Demands:
        """Each site comes with its number among the points that the model watches.

        `slack` is `FieldSampler`'s, by panel. `gather` is shown each solution, with its numbers;
        it has the panels' fields only if `gathers_panels`.
        """
        points = [(number, PointDemand(site)) for number, site in sites]
        every = [point.site for _, point in points if not point.site.round_a_drop]
        meshed, names = self._meshed, [one.name for one in combinations]
        weights = np.array([one.weights for one in combinations])
        # A mirror image has its original's demands, unless something tells the two apart.
        twins = {
            image: original
            for image, original in meshed.images.items()
            if not points and not slack and brief.rules_of(image) == brief.rules_of(original)
        }

        def sampled_of(parts: list[PanelFields]) -> list[PanelFields]:
            return [own for own in meshed.whole(parts) if own.panel.name not in twins]

        samplers = [
            FieldSampler(
                fields, meshed.spans[name], meshed.peaks, every, brief, (slack or {}).get(name)
            )
            for fields in self._panels
            if (name := fields.panel.name) not in twins
        ]
        each = sampled_of(self._solved.each.panels)
        sampled = LotSampler(samplers, each, combinations, weights)
        solved: set[int] = set()
        for lot in self._gauged(names, weights, [True] * len(names), enveloped=True):
            numbers, is_summed = lot.numbers, lot.weights is not None
            panels = each if is_summed else sampled_of(lot.solution.panels)
            sampled.add(numbers, None if is_summed else panels)
            if points:
                own = [combinations[number] for number in numbers]
                at_points = self._without_panels(lot).at_points
                for sampler, fields in zip(samplers, panels, strict=True):
                    for number, point in points:
                        if (site := point.site).panel == fields.panel.name:
                            near = sampler.at_point(
                                site, weights[numbers], fields.values, is_summed
                            )
                            point.add(own, np.hstack([at_points[:, number], near]))
            if gather:
                gather(numbers, lot.solution if gathers_panels else self._without_panels(lot))
            solved.update(numbers)
        sampled.finish()
        unsolved = [name for number, name in enumerate(names) if number not in solved]
        found = {sampler.demand.name: sampler.demand for sampler in samplers}
        for image, original in twins.items():
            found[image] = replace(found[original], name=image, heads={})
        return Demands(
            [found[fields.panel.name] for fields in self._panels],
            points=[point for _, point in points],
            unsolved=unsolved,
            missing=list(
                mesh_error.missing_for_design(self.accuracy, meshed.meshing, self.mesh.freedoms)
            ),
        )
