"""The cases that a shell's result names. None sums two load cases of one exclusive group.

`names` holds the load case of each of the structure's loads.
"""

from collections.abc import Collection, Iterator, Sequence

from cisterna.design.actions import Actions, ActionType, Grouping, Load, Weights


def rivals(loads: Sequence[Load], names: Sequence[str], shares: Weights) -> list[list[str]]:
    """The load cases of each group that has more than one among these shares."""
    groups: dict[str, dict[str, None]] = {}
    for load, name, share in zip(loads, names, shares, strict=True):
        if share and load.action.group:
            groups.setdefault(load.action.group, {})[name] = None
    return [list(own) for own in groups.values() if len(own) > 1]


def without(whole: Grouping, names: Sequence[str], absent: Collection[str]) -> Grouping:
    shares = (0.0 if name in absent else s for name, s in zip(names, whole.shares, strict=True))
    return whole._replace(shares=tuple(shares))


def _with_each(whole: Grouping, names: Sequence[str], choices: Sequence[str]) -> Iterator[Grouping]:
    for chosen in choices:
        own = without(whole, names, set(choices) - {chosen})
        yield own._replace(name=f"{whole.name} + {chosen}")


def of_combinations(actions: Actions, names: Sequence[str]) -> list[Grouping]:
    """One that holds rivals is given without them, and then with each in turn."""
    found = []
    for given in actions.given:
        choices = [name for own in rivals(actions.loads, names, given.shares) for name in own]
        rest = without(given, names, choices)
        found += [rest] * (any(rest.shares) or not choices)
        found += _with_each(given, names, choices)
    return found


def of_situations(actions: Actions, names: Sequence[str]) -> list[Grouping]:
    """A tank's situations, and then empty and full with each load case of a group."""
    grouped = [bool(load.action.group) for load in actions.loads]
    choices = list(dict.fromkeys(name for name, own in zip(names, grouped, strict=True) if own))
    lasting = Actions([load for load in actions.loads if not load.action.group])
    whole = []
    for situation in lasting.situations():
        shares = iter(situation.shares)
        whole.append(situation._replace(shares=tuple(1.0 if g else next(shares) for g in grouped)))
    extremes = [one for one in whole if one.name in ("empty", "full")]
    added = (case for one in extremes for case in _with_each(one, names, choices))
    return [*(without(one, names, choices) for one in whole), *added]


def of_load_cases(
    actions: Actions, names: Sequence[str], winds: Sequence[str], is_designed: bool
) -> list[Grouping]:
    """Each by itself or, for a design, all together. `winds` act on it full, and empty."""
    everything = Grouping("all", (1.0,) * len(names))
    own = [name for name in dict.fromkeys(names) if name not in winds]
    choices = [name for group in rivals(actions.loads, names, everything.shares) for name in group]
    if is_designed and len(own) > 1:
        rest = without(everything, names, choices)
        found = [rest] * any(rest.shares) + list(_with_each(everything, names, choices))
    else:
        found = [Grouping(one, tuple(float(name == one) for name in names)) for one in own]
        found += _with_each(without(everything, names, set(choices) - set(winds)), names, winds)
    if winds and actions.of_type(ActionType.LIQUID):
        dry = tuple(float(load.action.type is not ActionType.LIQUID) for load in actions.loads)
        empty = without(Grouping("empty", dry), names, set(choices) - set(winds))
        found += _with_each(empty, names, winds)
    return found
