"""Solving one panel by the method asked for, or exactly where that method does not apply."""

from dataclasses import dataclass, replace
from enum import Enum
from functools import partial

from cisterna.mechanics.plates.exact import solve_exact
from cisterna.mechanics.plates.model import Plate, PlateSolution
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.spread import Spread
from cisterna.notices import Notices
from cisterna.structures.plates import bares, marcus
from cisterna.structures.plates.reactions import Reaction, edge_reactions
from cisterna.structures.plates.validity import Warn, warn_if_below_exact, warn_of_theory

_POISSON_TOLERANCE = 0.051


class PlateMethod(Enum):
    EXACT = "exact"
    BARES = "Bares"
    MARCUS = "Marcus"


@dataclass(frozen=True)
class PanelResult:
    solution: PlateSolution
    reactions: tuple[Reaction, ...]
    method: PlateMethod
    """The one that was used."""
    table_type: str = ""
    mean_pressure: float | None = None

    def transposed(self) -> "PanelResult":
        """With x and y exchanged."""
        moved = self.reactions[2:] + self.reactions[:2]
        reactions = [
            new._replace(side=old.side) for old, new in zip(self.reactions, moved, strict=True)
        ]
        return replace(self, solution=self.solution.transposed(), reactions=tuple(reactions))

    @property
    def mx(self) -> Spread:
        return self.solution.bending_x.spread

    @property
    def my(self) -> Spread:
        return self.solution.bending_y.spread


def solve_panel(
    name: str,
    plate: Plate,
    method: PlateMethod,
    notices: Notices,
    table_pressure: Pressure | None = None,
) -> PanelResult:
    """`name` heads the warnings. A table is read for `table_pressure`, if that is given."""
    warn = partial(notices.warn, panel=name)
    # Always solved: it takes milliseconds, and shows where a hand method falls short.
    exact = solve_exact(plate)
    solution, table_type = None, ""
    if method is PlateMethod.MARCUS and plate.pressure.peak:
        solution = _by_marcus(plate, warn)
    elif method is PlateMethod.BARES and plate.pressure.peak:
        solution, table_type = _by_bares(plate, table_pressure or plate.pressure, warn)
    warn_of_theory(plate, exact, warn, reported=solution is None)
    if solution is None:
        return PanelResult(exact, edge_reactions(plate), PlateMethod.EXACT)
    warn_if_below_exact(method.value, solution, exact, warn)
    return PanelResult(solution, edge_reactions(plate), method, table_type)


def _by_marcus(plate: Plate, warn: Warn) -> PlateSolution | None:
    solution = marcus.solve_marcus(plate)
    ratio = plate.longer_side / plate.shorter_side
    if solution is None:
        warn("MARCUS_NOT_APPLICABLE")
    elif ratio > marcus.MAX_RATIO:
        warn("MARCUS_BEYOND_RANGE", ratio=ratio, limit=marcus.MAX_RATIO)
    return solution


def _by_bares(plate: Plate, pressure: Pressure, warn: Warn) -> tuple[PlateSolution | None, str]:
    reading = bares.read_bares(replace(plate, pressure=pressure))
    if reading is None:
        warn("BARES_NO_TABLE")
        return None, ""
    table = reading.table_type
    if plate.pressure.shape != pressure.shape:
        warn("EQUIVALENT_LOAD.table", table=table, peak_kpa=pressure.peak)
    if reading.beyond_table:
        warn("BARES_BEYOND_TABLE", table=table, ratio=plate.longer_side / plate.shorter_side)
    if reading.corrected:
        warn("BARES_SUSPECT_ENTRY", table=table)
    if abs(plate.material.poisson - bares.POISSON) > _POISSON_TOLERANCE:
        warn("BARES_POISSON_RATIO", tabulated=bares.POISSON, given=plate.material.poisson)
    return reading.solution, reading.table_type
