"""What acts on a structure, by type and unfactored.

An *action* comes and goes as a whole, and takes one partial factor. It is made of *loads*, for each
of which a linear structure is solved once. Every case or combination is a list of *weights*, one
for each load.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import chain, compress, product
from typing import NamedTuple

from cisterna.codes.eletrobras import Condition

_ALL_PATTERNS_UP_TO = 4

Weights = tuple[float, ...]


class ActionType(Enum):
    WEIGHT = auto()
    PRESTRESS = auto()
    LIVE_LOAD = auto()
    LIQUID = auto()
    EARTH = auto()
    GROUNDWATER = auto()
    TEMPERATURE = auto()
    WIND = auto()


_VARIABLE_BY_NATURE = (ActionType.LIVE_LOAD, ActionType.TEMPERATURE, ActionType.WIND)
BACKFILL = (ActionType.EARTH, ActionType.GROUNDWATER)


class Action(NamedTuple):
    name: str
    type: ActionType
    stated_variable: bool = False
    cell: tuple[int, int] | None = None
    """Column and row, for the liquid in one cell of a grid."""
    group: str = ""
    """Actions of one type and group never act together, as winds from several sides."""

    @property
    def is_variable(self) -> bool:
        """Whether it can never be counted on to help."""
        return self.stated_variable or bool(self.group) or self.type in _VARIABLE_BY_NATURE


class Load(NamedTuple):
    symbol: str
    """What stands for it in the name of a combination; empty if another load does."""
    action: Action
    needs: Action | None = None
    """Without which it does not act, as a surcharge needs the earth that it stands on."""


class Grouping(NamedTuple):
    """Loads that may act together: a user's combination, a situation, or all of them."""

    name: str
    shares: Weights
    """Of each load, before any partial factor."""
    condition: Condition | None = None
    overall: float | None = None
    """The factor that replaces the standard's on every unfavourable action."""
    factored: bool = False
    """Whether the shares already hold the partial factors."""
    stressing: bool = False
    """Whether it is a step in the stressing of tendons."""
    whole: bool = False
    """Whether its liquid, earth and groundwater are all known to be there."""

    @property
    def as_given(self) -> Weights:
        return tuple((self.overall or 1.0) * share for share in self.shares)


@dataclass(frozen=True)
class Actions:
    loads: Sequence[Load]
    given: Sequence[Grouping] = ()
    """Empty if every load may act with every other."""

    @property
    def groupings(self) -> Sequence[Grouping]:
        return self.given or [Grouping("", (1.0,) * len(self.loads))]

    @cached_property
    def all(self) -> list[Action]:
        return list(dict.fromkeys(load.action for load in self.loads))

    def of_type(self, *types: ActionType) -> list[Action]:
        return [action for action in self.all if action.type in types]

    def weights(self, factors: Mapping[Action, float]) -> Weights:
        """The weight of each load, from the factor on each action that is there."""
        return tuple(
            factors.get(load.action, 0.0) if not load.needs or factors.get(load.needs) else 0.0
            for load in self.loads
        )

    def situations(self) -> list[Grouping]:
        """Empty, full, each pattern of cells, and the leak test of each if there is backfill."""
        liquids, backfill = self.of_type(ActionType.LIQUID), self.of_type(*BACKFILL)

        def situation(name: str, absent: list[Action]) -> Grouping:
            there = {action: 1.0 for action in self.all if action not in absent}
            return Grouping(name, self.weights(there), whole=True)

        found = []
        for filled in patterns(liquids):
            dry = [action for action, full in zip(liquids, filled, strict=True) if not full]
            found.append(situation(situation_name(filled, leak_test=False), dry))
            if backfill and any(filled):
                found.append(situation(situation_name(filled, leak_test=True), dry + backfill))
        return found if liquids else [*found, situation("full", [])]


def situation_name(filled: Sequence[bool], leak_test: bool) -> str:
    """A digit for each cell follows where only some are full: `full_10`."""
    if not any(filled):
        return "empty"
    digits = "" if all(filled) else "_" + "".join(str(int(full)) for full in filled)
    return ("leak_test" if leak_test else "full") + digits


def patterns(actions: Sequence[Action]) -> list[tuple[bool, ...]]:
    """Which of these actions are on: none, all, and then every other choice.

    A group counts as one action, for which each of its own stands in turn.
    """
    groups = _groups(actions)
    return _one_of_each(actions, groups, _patterns([own[0] for own in groups]))


def none_or_all(actions: Sequence[Action]) -> list[tuple[bool, ...]]:
    groups = _groups(actions)
    return _one_of_each(actions, groups, [(False,) * len(groups), (True,) * len(groups)])


def _groups(actions: Sequence[Action]) -> list[list[Action]]:
    found: dict[str | Action, list[Action]] = {}
    for action in actions:
        found.setdefault(action.group or action, []).append(action)
    return list(found.values())


def _one_of_each(
    actions: Sequence[Action], groups: list[list[Action]], switches: Sequence[Sequence[bool]]
) -> list[tuple[bool, ...]]:
    chosen = chain.from_iterable(product(*compress(groups, row)) for row in switches)
    return [tuple(action in on for action in actions) for on in chosen]


def _patterns(actions: Sequence[Action]) -> list[tuple[bool, ...]]:
    """Past four all are too many: then chequers, stripes, and each against the rest."""
    count = len(actions)
    if covers_every_pattern(actions):
        mixed = list(product((True, False), repeat=count))
    else:
        cells = [action.cell or (index, 0) for index, action in enumerate(actions)]
        mixed = [
            tuple((by_column * column + by_row * row) % 2 == 0 for column, row in cells)
            for by_column, by_row in ((1, 1), (1, 0), (0, 1))
        ]
        mixed += [tuple(index == one for index in range(count)) for one in range(count)]
        mixed += [tuple(not on for on in pattern) for pattern in mixed]
    return list(dict.fromkeys([(False,) * count, (True,) * count, *mixed]))


def covers_every_pattern(actions: Sequence[Action]) -> bool:
    return len(_groups(actions)) <= _ALL_PATTERNS_UP_TO
