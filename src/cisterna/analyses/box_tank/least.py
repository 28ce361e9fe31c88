"""What a box tank costs at least, and where it fails, as far as is known without designing it."""

from collections import Counter
from collections.abc import Iterator

from cisterna.analyses.box_tank.general import GeneralBox
from cisterna.analyses.box_tank.job import BoxTankInput
from cisterna.analyses.shared.sizing.kind import Bill
from cisterna.design.bars.marks import STEEL_DENSITY
from cisterna.design.least.failures import failure_without_forces, unstable
from cisterna.design.least.flat import dowel_steel_at_least, laid_steel
from cisterna.design.least.meshes import BarLists, without_forces
from cisterna.notices import Notice
from cisterna.structures.box_tank.footing import as_built
from cisterna.structures.box_tank.least import box_faces, rectangles, sump_quantities
from cisterna.structures.shell.footing import footing_of
from cisterna.structures.surroundings import Subgrade


def least(job: BoxTankInput | GeneralBox) -> Iterator[Bill | Notice]:
    """The bars for any load, first with roughly its heads of liquid; then stability."""
    tank, brief = job.tank, job.brief
    assert brief
    faces = box_faces(tank, as_shell=isinstance(job, GeneralBox))
    lists = {name: BarLists.of(brief, name) for name in faces}
    concrete, formwork = sump_quantities(tank)
    concrete += sum(face.area * face.bare.thickness for face in faces.values())
    formwork += sum(face.area * face.formed_faces for face in faces.values())
    if isinstance(job, GeneralBox):
        of_members = job.member_quantities()
        concrete, formwork = concrete + of_members[0], formwork + of_members[1]

    before = None
    for is_rough in (True, False):
        meshes = {}
        for name, face in faces.items():
            own = lists[name]
            bare = face.bare.roughly(own.rules) if is_rough else face.bare
            if failure := failure_without_forces(name, bare, own, False):
                yield failure_without_forces(name, face.bare, own, False) or failure
                return
            meshes[name] = without_forces(bare, own)
        if meshes == before:
            continue
        steel, before = 0.0, meshes
        for panel, count in Counter(rectangles(tank, faces, meshes)).items():
            laid = laid_steel(panel, brief.buildable.stock_length)
            steel += count * (laid + dowel_steel_at_least(panel))
        yield Bill(concrete, formwork, STEEL_DENSITY * steel)

    if failure := _unstable(job):
        yield failure


def _unstable(job: BoxTankInput | GeneralBox) -> Notice | None:
    tank = job.tank
    if not isinstance(tank.support, Subgrade):
        return None
    if isinstance(job, BoxTankInput):
        return unstable(as_built(tank, tank.support), tank.actions, tank.situations, job.stability)
    shell = job.shell
    structure = shell.joints.structure
    footing = footing_of(structure, as_built=True)
    return unstable(footing, structure.actions, structure.cases, shell.stability)
