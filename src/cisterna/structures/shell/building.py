"""The model and loadings of a structure on any of its meshes, as it is or with less stiffness."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from cisterna.design.actions import Weights
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import Rod
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.placing import Placed
from cisterna.structures.shell_results import Theory


@dataclass(frozen=True)
class ShellBuilder:
    joints: Joints
    theory: Theory
    rough: Mesh
    """The mesh that the reported one is compared with, on which members have fewer elements."""
    rods: Sequence[Rod]
    added: Callable[[Placed], Floats] | None = None
    """More loads after the structure's own: spatial vectors, as rows."""

    def place(self, mesh: Mesh) -> Placed:
        return Placed(self.joints, mesh, self.rods, self.theory, halved=mesh is not self.rough)

    def loadings(self, placed: Placed, sums: Sequence[Weights]) -> list[Loading]:
        loadings, loads = [placed.no_load() for _ in sums], self.joints.structure.loads
        added = self.added(placed) if self.added else ()
        for number, weights in enumerate(zip(*sums, strict=True)):
            if number < len(loads):
                part = placed.loading(loads[number].applied)
            else:
                part = placed.no_load()
                part.nodal += added[number - len(loads)].reshape(-1, 3)
            for loading, weight in zip(loadings, weights, strict=True):
                loading.add(weight, part)
        return loadings

    def __call__(self, sums: Sequence[Weights], mesh: Mesh) -> tuple[Model, list[Loading]]:
        placed = self.place(mesh)
        return placed.model(), self.loadings(placed, sums)


def softened(mesh: Mesh, stretching: float, bending: float) -> Mesh:
    """The same mesh, with these shares of each panel's two stiffnesses."""
    thinner = (bending / stretching) ** 0.5
    patches = []
    for patch in mesh.patches:
        panel = patch.panel
        material = replace(panel.material, modulus=panel.material.modulus * stretching / thinner)
        panel = replace(panel, thickness=thinner * panel.thickness, material=material)
        patches.append(replace(patch, panel=panel))
    return Mesh(patches)
