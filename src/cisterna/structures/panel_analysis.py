"""A structure of panels by finite elements: solved once, then read for its cases and its design."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from cisterna.design.combinations import Combination
from cisterna.design.demands import Demands
from cisterna.design.from_fields import FieldSampler
from cisterna.design.from_lots import LotSampler
from cisterna.design.point_sites import PointSite
from cisterna.design.punching import PointDemand
from cisterna.design.rules import Brief
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.accuracy import Accuracy
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.solver import Solution
from cisterna.mechanics.shells.superposition import Superposition
from cisterna.notices import Notices
from cisterna.structures import mesh_error
from cisterna.structures.gauging import GaugedSolver
from cisterna.structures.meshed import Meshed
from cisterna.structures.result_warnings import warn_of_results
from cisterna.structures.shell_results import Case, MeshSummary, ShellResults


class PanelAnalysis:
    def __init__(self, meshed: Meshed, cases: Sequence[Case], for_design: bool) -> None:
        self._meshed, self._cases = meshed, cases
        self._weights = np.array([case.weights for case in cases])
        basis = np.eye(self._weights.shape[1])
        if not for_design and len(cases) <= len(basis):
            # It is cheaper to solve these few cases than each load in them.
            basis, self._weights = self._weights, np.eye(len(cases))
        build = partial(meshed.build, [tuple(row) for row in basis.tolist()])
        self._solved = Superposition(meshed.mesh, build, meshed.check, for_design)
        self._panels = meshed.whole(self._solved.unloaded())
        self.mesh = MeshSummary.of(self._solved.model, meshed.symmetry_planes, self._panels)
        frame = self._solved.model.frame
        self.stations = frame.stations if frame else None
        self._gauged = GaugedSolver(meshed, self._solved, self._panels)

    @property
    def accuracy(self) -> Accuracy:
        """The worst of all that has been solved so far."""
        return self._gauged.accuracy

    @property
    def each_in_members(self) -> Floats:
        """The members' forces under each load by itself, with every spring in contact."""
        return self._solved.each_in_members

    def results(self, notices: Notices) -> Iterator[ShellResults]:
        """The cases in order, a few at a time. A factored one is left out if it does not stand."""
        meshed, names = self._meshed, [case.name for case in self._cases]
        unsolved = dict.fromkeys(names)
        pulled: set[str] = set()
        factored = [case.factored for case in self._cases]
        for lot in self._gauged.solve(names, self._weights, factored, enveloped=False):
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
        for lot in self._gauged.solve(names, weights, [True] * len(names), enveloped=True):
            numbers, is_summed = lot.numbers, lot.weights is not None
            panels = each if is_summed else sampled_of(lot.solution.panels)
            sampled.add(numbers, None if is_summed else panels)
            if points:
                own = [combinations[number] for number in numbers]
                at_points = lot.without_panels.at_points
                for sampler, fields in zip(samplers, panels, strict=True):
                    for number, point in points:
                        if (site := point.site).panel == fields.panel.name:
                            near = sampler.at_point(
                                site, weights[numbers], fields.values, is_summed
                            )
                            point.add(own, np.hstack([at_points[:, number], near]))
            if gather:
                gather(numbers, lot.solution if gathers_panels else lot.without_panels)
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
