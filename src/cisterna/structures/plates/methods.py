"""Solving one panel by the method asked for, or exactly where that method does not apply."""

from dataclasses import dataclass, replace
from enum import Enum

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

    def warn(code: str, message: str) -> None:
        notices.warn(code, f"{name}: {message}")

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
        warn(
            "MARCUS_NOT_APPLICABLE",
            "Marcus' method needs a uniform pressure and no free edge; the exact method was used",
        )
    elif ratio > marcus.MAX_RATIO:
        warn(
            "MARCUS_BEYOND_RANGE",
            f"the sides are {ratio:.3g} to 1; past {marcus.MAX_RATIO:g} to 1 Marcus' method "
            "understates the moments in the long direction",
        )
    return solution


def _by_bares(plate: Plate, pressure: Pressure, warn: Warn) -> tuple[PlateSolution | None, str]:
    reading = bares.read_bares(replace(plate, pressure=pressure))
    if reading is None:
        warn(
            "BARES_NO_TABLE",
            "no Bares table has these edges, proportions and shape of load; "
            "the exact method was used",
        )
        return None, ""
    table = f"Bares table {reading.table_type}"
    if plate.pressure.shape != pressure.shape:
        warn(
            "EQUIVALENT_LOAD",
            f"{table} was read for a load of equal resultant and peak {pressure.peak:.4g} kPa",
        )
    if reading.beyond_table:
        warn(
            "BARES_BEYOND_TABLE",
            f"the sides are {plate.longer_side / plate.shorter_side:.3g} to 1, past the end of "
            f"{table}; its row for a long panel was used",
        )
    if reading.corrected:
        warn(
            "BARES_SUSPECT_ENTRY",
            f"{table} prints a value here that is over 5 % from theory; theory's value was used",
        )
    if abs(plate.material.poisson - bares.POISSON) > _POISSON_TOLERANCE:
        warn(
            "BARES_POISSON_RATIO",
            f"the tables hold for a Poisson's ratio of {bares.POISSON:g}, "
            f"not {plate.material.poisson:g}",
        )
    return reading.solution, reading.table_type
