"""Laying views and tables on sheets, in order, from the top left."""

from copy import copy
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from cisterna.drawings.paper.items import SheetItem, Tile
from cisterna.drawings.paper.tables import RunningTable

GAP = 14.0
_FEWEST_ROWS = 5
_MOST_SPREAD = 1.12
_MOST_PIECES = 4
_NEARLY_LEVEL = 25.0


class Berth(NamedTuple):
    """A rectangle, measured rightwards and downwards from the top left of the drawing area."""

    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def meets(self, other: "Berth") -> bool:
        gap = GAP - 1e-6
        across = self.left < other.right + gap and other.left < self.right + gap
        return across and self.top < other.bottom + gap and other.top < self.bottom + gap


@dataclass
class SheetArea:
    """The drawing area of one sheet, whose bottom right corner is kept for its title."""

    width: float
    height: float
    kept: Berth
    placed: list[tuple[Berth, Tile]] = field(default_factory=list)
    subjects: dict[str, None] = field(default_factory=dict)

    def room_for(self, width: float, height: float, after: Berth | None = None) -> Berth | None:
        """The highest, then the leftmost; or first the nearest that follows `after`."""
        taken = [berth for berth, _ in self.placed]
        lefts = sorted({0.0, *(one.right + GAP for one in taken)})
        tops = sorted({0.0, *(one.bottom + GAP for one in taken)})
        berths = [Berth(left, top, width, height) for top in tops for left in lefts]
        if after:
            berths.sort(key=lambda one: (one.left < after.left, abs(one.left - after.left)))
        highest = next(filter(self.is_free, berths), None)
        if after or not highest:
            return highest
        # Views that stand nearly level are read from the left.
        level = [one for one in berths if highest.top <= one.top <= highest.top + _NEARLY_LEVEL]
        return next(filter(self.is_free, sorted(level)))

    def copied(self) -> "SheetArea":
        return replace(self, placed=[*self.placed], subjects={})

    def has_room(self, tiles: list[Tile]) -> bool:
        trial = self.copied()
        for tile in tiles:
            if not (berth := trial.room_for(tile.width, tile.height)):
                return False
            trial.placed.append((berth, tile))
        return True

    def is_free(self, berth: Berth) -> bool:
        inside = berth.right <= self.width and berth.bottom <= self.height
        return inside and not any(map(berth.meets, [self.kept, *(one for one, _ in self.placed)]))

    def items(self, left: float, top: float) -> list[SheetItem]:
        """With the spare room shared out between the views."""
        berths = [berth for berth, _ in self.placed]
        for axis in (0, 1):
            for step in range(10, 0, -1):
                factor = 1 + (_MOST_SPREAD - 1) * step / 10
                spread = [
                    one._replace(top=one.top * factor)
                    if axis
                    else one._replace(left=one.left * factor)
                    for one in berths
                ]
                if all(map(SheetArea(self.width, self.height, self.kept).is_free, spread)):
                    berths = spread
                    break
        return [
            item
            for berth, (_, tile) in zip(berths, self.placed, strict=True)
            for item in tile.at(left + berth.left, top - berth.top)
        ]


class NoRoomError(Exception):
    """Not even an empty sheet holds it."""


class Binder:
    def __init__(self, width: float, height: float, first: Tile, others: Tile) -> None:
        """`first` and `others` are what the corner of those sheets must hold."""
        self._size, self._corners = (width, height), (first, others)
        self.leaves = [self._leaf(first)]
        self._last_table = Berth(0, 0, 0, 0)

    def holds(self, tile: Tile) -> bool:
        return self._leaf(self._corners[1]).room_for(tile.width, tile.height) is not None

    def add(self, tiles: list[Tile], subject: str) -> None:
        """Views that belong together stay on one sheet, and side by side, where they can."""
        fresh = self._leaf(self._corners[1])
        if not self.leaves[-1].has_room(tiles) and fresh.has_room(tiles):
            self.leaves.append(fresh)
        width = sum(tile.width + GAP for tile in tiles) - GAP
        height = max((tile.height for tile in tiles), default=0.0)
        row = self.leaves[-1].room_for(width, height)
        left = row.left if row else 0.0
        for tile in tiles:
            if row:
                berth, left = Berth(left, row.top, tile.width, tile.height), left + tile.width + GAP
            else:
                berth = self._berth(tile.width, tile.height)
            self._place(berth, tile, subject)

    def run(self, tables: list[RunningTable], subject: str) -> None:
        """They start a sheet, unless the room that is left holds them all in a few pieces."""
        trial, last = copy(self), self.leaves[-1]
        trial.leaves = [last.copied()]
        for table in tables:
            trial._run(table, subject)
        pieces = len(trial.leaves[0].placed) - len(last.placed)
        if len(trial.leaves) > 1 or pieces > _MOST_PIECES:
            self.leaves.append(self._leaf(self._corners[1]))
        for table in tables:
            self._run(table, subject)

    def _run(self, table: RunningTable, subject: str) -> None:
        rows = table.rows
        while rows:
            count = _FEWEST_ROWS if len(rows) >= 2 * _FEWEST_ROWS else len(rows)
            while count > 1 and not self.holds(
                Tile([], table.width, table.height_of(rows[:count]))
            ):
                count -= 1
            if self.leaves[-1].room_for(table.width, table.height_of(rows)):
                count = len(rows)
            berth = self._berth(table.width, table.height_of(rows[:count]), self._last_table)
            while count < len(rows):
                more = len(rows) - count if len(rows) - count <= _FEWEST_ROWS else 1
                height = berth.height + sum(row.height for row in rows[count : count + more])
                if not self.leaves[-1].is_free(longer := berth._replace(height=height)):
                    break
                berth, count = longer, count + more
            self._place(berth, table.tile(rows[:count]), subject)
            self._last_table, rows = berth, rows[count:]

    def _place(self, berth: Berth, tile: Tile, subject: str) -> None:
        self.leaves[-1].placed.append((berth, tile))
        self.leaves[-1].subjects[subject] = None

    def _berth(self, width: float, height: float, after: Berth | None = None) -> Berth:
        if berth := self.leaves[-1].room_for(width, height, after):
            return berth
        self.leaves.append(self._leaf(self._corners[1]))
        if berth := self.leaves[-1].room_for(width, height):
            return berth
        raise NoRoomError

    def _leaf(self, corner: Tile) -> SheetArea:
        width, height = self._size
        # The corner touches the frame, which is half a gap outside the drawing area.
        left, top = width + GAP / 2 - corner.width, height + GAP / 2 - corner.height
        return SheetArea(width, height, Berth(left, top, corner.width, corner.height))
