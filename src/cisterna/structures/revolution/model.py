"""A shell of revolution with its loads, which have types as those of a shell of panels do."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.design.actions import ActionType, Grouping, Load
from cisterna.mechanics.revolution.loads import AxialLoad, LoadTerm, NormalPressure, upward_force
from cisterna.mechanics.revolution.model import Meridian
from cisterna.structures.shell.actions import GivenLoad
from cisterna.structures.shell.model import Applied, NodalLoad, Structure

SUCTION = "suction"


class GivenTerm(NamedTuple):
    """One load of a case on one segment or ring, or at one point."""

    term: LoadTerm
    piece: Hashable
    """Terms of one piece, such as soil and its buoyancy, are netted in stability."""
    kind: str
    """The load's field in the job."""
    upward: float

    @property
    def stands_in(self) -> bool:
        """Whether it only stands for the wind's moment, as all of the wind but its suction does."""
        return self.kind == "wind" and self.piece != SUCTION


class Ledger:
    """Lets the rules of a shell of panels sort these loads into actions.

    Those rules see each term as a point load of the same vertical force, whose place is its number.
    """

    def __init__(self, meridian: Meridian) -> None:
        self._meridian = meridian
        self.terms: list[GivenTerm] = []

    def enter(
        self,
        case: str,
        number: int,
        kind: str,
        terms: Sequence[LoadTerm],
        implies: ActionType | None = None,
        part: Load | None = None,
    ) -> GivenLoad:
        tokens = []
        for index, term in enumerate(terms):
            upward = upward_force(self._meridian, term)
            place, force = np.array([[len(self.terms), 0.0, 0.0]]), np.array([0.0, 0.0, upward])
            tokens.append(NodalLoad(place, force, np.zeros(3)))
            self.terms.append(GivenTerm(term, (case, number, index), kind, upward))
            on_ground = (
                isinstance(term, NormalPressure) and self._meridian.segments[term.segment].bed
            )
            if implies is ActionType.LIQUID and on_ground and upward > 0:
                implies = ActionType.GROUNDWATER
        return GivenLoad(number, Applied(nodal=tokens), implies, part)

    def terms_of(self, applied: Applied) -> list[GivenTerm]:
        return [self.terms[int(token.place[0, 0])] for token in applied.nodal]


class UprightSolids(NamedTuple):
    """An upright wall on a flat slab, under whatever roof."""

    wall: int
    slab_thickness: float
    slab_radius: float
    """To the wall's outer face, or to the tip of a toe beyond it."""
    ground_pulls: bool
    bed: float = 0.0
    """The modulus under a slab that is not drawn."""


class Blast(NamedTuple):
    """The wind's resultants, unfactored."""

    pressure: float
    force: float
    overturning: float
    suction: float
    exposed: frozenset[int]
    """The segments that it meets."""
    bare: "Blast | None" = None
    """Without the backfill, if that gives shelter."""


@dataclass(frozen=True)
class RevolvedStructure:
    meridian: Meridian
    loading: Structure
    """Without panels: it holds the independent loads, their actions and the combinations."""
    terms: Sequence[Sequence[GivenTerm]]
    """Of each independent load."""
    cases: Sequence[Grouping]
    """Those whose forces the result gives. They hold no wind."""
    situations: Sequence[Grouping]
    """Those whose stability it gives."""
    backfill_cases: frozenset[str] = frozenset()
    """Those whose stated type is earth or groundwater, so that their fluids wet no face."""
    solids: UprightSolids | None = None
    blast: Blast | None = None
    x_is_radial: frozenset[str] = frozenset()
    """The segments whose bars are named as in a cylinder's slab."""
    rocking: float = 0.0
    """The factored loads, over those at which it buckles as a whole."""

    @cached_property
    def creeping(self) -> list[int]:
        """The loads that act before a joint is closed."""
        return [n for n, one in enumerate(self.loads) if one.is_early and self.meridian.closes_late]

    @cached_property
    def loads(self) -> list[AxialLoad]:
        return [
            AxialLoad([one.term for one in terms], load.load.action.type is ActionType.PRESTRESS)
            for load, terms in zip(self.loading.loads, self.terms, strict=True)
        ]
