"""What a cylinder costs at least, and where it fails, as far as is known without designing it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from cisterna.analyses.cylinder.input import TENDONS, CylinderInput
from cisterna.analyses.shared.sizing.kind import Bill
from cisterna.design.assessment import combinations_for_design
from cisterna.design.bars.marks import STEEL_DENSITY
from cisterna.design.least.failures import (
    failure_of,
    failure_without_forces,
    unstable,
    worst_failure,
)
from cisterna.design.least.meshes import BarLists, LeastMeshes, least_meshes, without_forces
from cisterna.design.rules import Brief
from cisterna.notices import Notice, Notices
from cisterna.structures.cylinder.least import fewest_tendons, round_faces, round_steel
from cisterna.structures.cylinder.prestress import prestress
from cisterna.structures.cylinder.stages import Stages
from cisterna.structures.cylinder.subject import CylinderSubject


def least(job: CylinderInput) -> Iterator[Bill | Notice]:
    """The bars for any load; then stability and the tendons; then the bars for its forces."""
    assert job.brief
    for found in _LeastCylinder(job, job.brief).steps():
        if found is not None:
            yield found
        if isinstance(found, Notice):
            return


class _LeastCylinder:
    def __init__(self, job: CylinderInput, brief: Brief) -> None:
        self._job, self._brief, self._faces = job, brief, round_faces(job.tank)
        self._tendons = fewest_tendons(job.tank, job.prestress)
        self._meshes: dict[str, LeastMeshes] = {}

    def steps(self) -> Iterator[Bill | Notice | None]:
        for is_rough in (True, False):
            for name, face in self._faces.items():
                lists, is_prestressed = self._lists(name), self._tendons > 0
                bare = face.bare.roughly(lists.rules) if is_rough else face.bare
                if failure := failure_without_forces(name, bare, lists, is_prestressed):
                    yield failure_without_forces(name, face.bare, lists, is_prestressed) or failure
                self._meshes[name] = without_forces(bare, lists)
            yield self._bill(self._meshes)
        yield from self._revolved() if self._job.is_revolved else self._in_closed_form()

    def _lists(self, panel: str) -> BarLists:
        """A band has the rules of its wall."""
        return BarLists.of(self._brief, panel.partition(" ")[0])

    def _bill(self, meshes: Mapping[str, LeastMeshes]) -> Bill:
        tank, faces = self._job.tank, self._faces
        girth = 2 * math.pi * tank.wall.radius
        concrete = sum(face.concrete for face in faces.values())
        formwork = sum(face.area * face.formed_faces for face in faces.values())
        if tank.roof and (ring := tank.roof.ring):  # A beam's top is open.
            concrete += girth * ring.width * ring.depth
            formwork += girth * (ring.width + 2 * ring.depth)
        steel = round_steel(tank, faces, meshes, self._brief.buildable.stock_length)
        return Bill(concrete, formwork, STEEL_DENSITY * steel, girth * self._tendons)

    def _in_closed_form(self) -> Iterator[Bill | Notice | None]:
        """The design's own forces, which take far less time than its bars."""
        job = self._job
        stages = Stages(job.tank, None)
        if job.prestress:
            found = prestress(job.tank, job.prestress, has_design=True)
            stages, self._tendons = found.stages, len(found.stages.tank.tendons)
            yield worst_failure([(TENDONS, check) for check in found.checks])
            yield self._bill(self._meshes)
        subject = CylinderSubject(stages)
        yield unstable(subject.as_built, subject.actions, subject.cases, job.stability)
        demands = subject.demands(
            combinations_for_design(subject, self._brief, Notices()), self._brief
        )
        yield worst_failure(demands.checks)
        for panel in demands.panels:
            lists = self._lists(panel.name)
            own = self._meshes[panel.name] = least_meshes(panel, lists)
            yield failure_of(panel, lists, self._tendons > 0, has_bars=bool(own.thickest))
        yield self._bill(self._meshes)

    def _revolved(self) -> Iterator[Bill | Notice | None]:
        # They need SciPy, and most tanks do not.
        from cisterna.analyses.cylinder import revolved
        from cisterna.analyses.revolution.solving import subject_of

        job = self._job
        if found := revolved.stress_tendons(job):
            self._tendons = fewest_tendons(
                replace(job.tank, tendons=found.stages.tank.tendons), None
            )
            yield worst_failure([(TENDONS, check) for check in found.checks])
            yield self._bill(self._meshes)
        if job.tank.slab:
            # A subject has a solver, and so a mesh.
            with_mesh = replace(job, limits=replace(job.limits, needs_mesh=True))
            subject = subject_of(revolved.read_revolved(with_mesh, found))
            yield unstable(subject.as_built, subject.actions, subject.cases, job.stability)
