"""What holds a mesh: rigid restraints, springs and the ground."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.assembly import component_rows, components
from cisterna.mechanics.shells.mesh import Mesh

# Directions within about a thousandth of a radian count as one.
_INDEPENDENT = 1e-7


@dataclass(frozen=True)
class Restraint:
    """No movement of these triples along, or about, any of these directions."""

    triples: Ints
    directions: ArrayLike
    holder: int = -1
    """The number of the support whose reaction it is part of."""
    is_turned: bool = False
    """Whether that support has axes of its own."""


@dataclass(frozen=True)
class Bed:
    """Winkler springs under one panel, along its normal."""

    panel: int
    modulus: float
    side: float
    """1 if the normal points into the ground, else -1."""
    compression_only: bool = True
    holder: int = -1


@dataclass(frozen=True)
class Springs:
    """One spring a row. It is compressed by a movement along its direction."""

    triples: Ints
    directions: Floats
    stiffness: Floats
    compression_only: Bools
    areas: Floats
    """Of ground that it stands for, where friction can act."""
    holders: Ints
    turning: Ints
    levers: Floats
    """One that lies off its node is also compressed by this times the rotations `turning`."""

    def compression(self, mesh: Mesh) -> Matrix:
        """Of each, from a spatial vector."""
        found = components(mesh, self.triples, self.directions)
        return found + components(mesh, self.turning, self.levers) if self.levers.any() else found

    @property
    def in_beds(self) -> Bools:
        return self.areas > 0

    @classmethod
    def of_bed(cls, mesh: Mesh, bed: Bed, point_areas: Floats) -> "Springs":
        rows = mesh.points_of(bed.panel)
        areas = point_areas[rows]
        return cls(
            mesh.translation[rows],
            bed.side * mesh.axes[rows, 2],
            bed.modulus * areas,
            np.full(len(areas), bed.compression_only),
            areas,
            np.full(len(areas), bed.holder),
            mesh.rotation[rows],
            np.zeros((len(areas), 3)),
        )

    @classmethod
    def alike(
        cls,
        triples: Ints,
        direction: Floats,
        stiffness: Floats,
        compression_only: bool,
        holder: int,
    ) -> "Springs":
        """All in one direction, and with no friction."""
        count = len(triples)
        return cls(
            triples,
            np.tile(direction, (count, 1)),
            stiffness,
            np.full(count, compression_only),
            np.zeros(count),
            np.full(count, holder),
            triples,
            np.zeros((count, 3)),
        )

    @classmethod
    def joined(cls, parts: Sequence["Springs"]) -> "Springs":
        if len(parts) == 1:
            return parts[0]
        none = cls.alike(np.zeros(0, int), np.zeros(3), np.zeros(0), False, -1)
        columns = zip(*(vars(part).values() for part in (none, *parts)), strict=True)
        return cls(*(np.concatenate(column) for column in columns))


def free_and_held(
    mesh: Mesh, restraints: Sequence[Restraint], tied: Ints | None = None
) -> tuple[Matrix, Matrix]:
    """The components of a spatial vector that may move, and those that may not.

    A triple keeps the axes of a panel that it belongs to, so that away from folds membrane and
    bending stay uncoupled however the structure is turned.
    A triple that is `tied` to others is in neither.
    """
    fixed = [(one.triples, np.asarray(one.directions)) for one in restraints]
    return _free_and_held(
        mesh.panel_axes, mesh.panel_of, mesh.owner, mesh.triple_count, fixed, tied
    )


@remembered
def _free_and_held(
    axes: Floats,
    panel_of: Ints,
    owner: Ints,
    count: int,
    fixed: list[tuple[Ints, Floats]],
    tied: Ints | None,
) -> tuple[Matrix, Matrix]:
    of_members = np.tile(np.eye(3), (count - len(owner), 1, 1))
    bases = np.concatenate([axes[panel_of[owner]], of_members])
    strength = np.zeros((len(bases), 3, 3))
    for triples, given in fixed:
        directions = np.atleast_2d(given)
        strength[triples] += directions.T @ directions
    touched = np.flatnonzero(strength.any(axis=(1, 2)))
    own = bases[touched]
    values, vectors = np.linalg.eigh(own @ strength[touched] @ own.transpose(0, 2, 1))
    bases[touched] = vectors.transpose(0, 2, 1) @ own
    held = np.zeros((len(bases), 3), dtype=bool)
    held[touched] = values > _INDEPENDENT
    free = ~held
    if tied is not None:
        free[tied] = False
    return (
        component_rows(count, np.nonzero(free)[0], bases[free]),
        component_rows(count, np.nonzero(held)[0], bases[held]),
    )
