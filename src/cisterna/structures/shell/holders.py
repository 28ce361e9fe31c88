"""Everything that holds a structure, in the order in which its reactions are given."""

from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.shell.model import Structure

SUPPORT, SIDE, SUBGRADE, BED = "support", "side", "subgrade", "bed"


class Holder(NamedTuple):
    kind: str
    """One of the four labels above."""
    owner: str
    """The name of its panel or member, or the support's own."""
    number: int | None
    centre: Floats

    def named(self, kind: str) -> str:
        """With this word for its kind."""
        if self.kind == SUPPORT and self.owner:
            return self.owner
        return f"{self.owner} {kind} {'' if self.number is None else self.number}".strip()

    @property
    def name(self) -> str:
        return self.named(self.kind)


def holders_of(structure: Structure) -> list[Holder]:
    panels = structure.panels
    return [
        *(
            Holder(SUPPORT, one.name, number, one.place.mean(axis=0))
            for number, one in enumerate(structure.supports)
        ),
        *(
            Holder(SIDE, panel.name, side, panel.outline.side(side).mean(axis=0))
            for panel in panels
            for side, held in enumerate(panel.supports)
            if held is not Edge.FREE
        ),
        *(
            Holder(SUBGRADE, panel.name, None, panel.outline.in_space(middle))
            for panel in panels
            if panel.subgrade
            for middle in np.array(panel.outline.polygon.centroid.coords)
        ),
        *(Holder(BED, m.name, None, m.rod.ends.mean(axis=0)) for m in structure.members if m.beds),
    ]
