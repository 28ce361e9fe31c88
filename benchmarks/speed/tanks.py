"""Whole tanks on uniform meshes, in kN and m. The peers import this without Cisterna."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

MODULUS, POISSON, UNIT_WEIGHT, SUBGRADE = 24_150e3, 0.2, 25.0, 31_000.0
WATER, SOIL, EARTH_COEFFICIENT, ON_LID = 10.0, 17.0, 0.33, 1.5
CASES = {"empty": (0, 1), "full": (1, 1), "leak_test": (1, 0)}
"""Whether the water and the backfill are there."""

Index = tuple[int, int, int]


class Face(NamedTuple):
    name: str
    across: int
    share: float
    """Its position, as a share of the tank's side."""
    thickness: float

    @property
    def along(self) -> tuple[int, int]:
        return ((1, 2), (0, 2), (0, 1))[self.across]

    @property
    def outwards(self) -> int:
        return {0: -1, 1: 1}.get(self.share, 0)


@dataclass(frozen=True)
class Tank:
    sides: tuple[float, ...]
    cells: tuple[int, ...]
    faces: tuple[Face, ...]

    def for_run(self, run: int) -> "Tank":
        """New dimensions, so that nothing can be remembered from an earlier run."""
        return replace(self, sides=tuple(side * (1 - run / 2000) for side in self.sides))

    def step(self, axis: int) -> float:
        return self.sides[axis] / self.cells[axis]

    def position(self, index: Index) -> list[float]:
        return [number * self.step(axis) for axis, number in enumerate(index)]

    def quads(self) -> Iterator[tuple[Face, list[Index]]]:
        for face in self.faces:
            level = round(face.share * self.cells[face.across])
            for i, j in product(*(range(self.cells[axis]) for axis in face.along)):
                corners = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))
                yield face, [(*at[: face.across], level, *at[face.across :]) for at in corners]

    def area(self, face: Face) -> float:
        return self.step(face.along[0]) * self.step(face.along[1])

    def traction(self, face: Face, z: float, case: str) -> list[float]:
        water, backfill = CASES[case]
        pressure = (self.sides[2] - z) * (
            water * WATER - backfill * SOIL * EARTH_COEFFICIENT * (face.across < 2)
        )
        found = [0.0, 0.0, -UNIT_WEIGHT * face.thickness - ON_LID * (face.name == "lid")]
        found[face.across] += face.outwards * pressure
        return found

    def held(self, index: Index) -> list[int]:
        """The fewest pins that stop the tank sliding."""
        pins = {(0, 0, 0): [1, 1, 0], (self.cells[0], 0, 0): [0, 1, 0]}
        return [*pins.get(index, [0, 0, 0]), 0, 0, 0]


def _box(*thicknesses: float) -> list[Face]:
    places = {"base": (2, 0), "wall_south": (1, 0), "wall_north": (1, 1)}
    places |= {"wall_west": (0, 0), "wall_east": (0, 1)}
    return [Face(name, *at, t) for (name, at), t in zip(places.items(), thicknesses, strict=True)]


def _lopsided(size: float) -> Tank:
    sides = (8.0, 5.0, 3.0)
    faces = (*_box(0.3, 0.2, 0.25, 0.22, 0.28), Face("divider", 0, 3 / 8, 0.18))
    return Tank(sides, tuple(round(side / size) for side in sides), faces)


_TELES = Tank((4.5, 2.0, 2.5), (36, 16, 20), (*_box(*[0.15] * 5), Face("lid", 2, 1, 0.1)))
TANKS = {
    "teles": _TELES,
    "shell_20k": _lopsided(0.2),
    "shell_80k": _lopsided(0.1),
    "shell_200k": _lopsided(0.0625),
}
