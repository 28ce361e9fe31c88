"""Actions that never act together."""

from cisterna.design.actions import Action, Actions, ActionType, Load, none_or_all, patterns
from cisterna.design.combinations import Purpose, combine
from cisterna.notices import Notices

WINDS = [Action(f"V{side}", ActionType.WIND, group="wind") for side in range(8)]


def acting(actions, notices=None):
    loads = [Load(action.name, action) for action in actions]
    formed = combine(Actions(loads), Purpose.CRACKS, notices=notices)
    return [
        {a.name for a, weight in zip(actions, one.weights, strict=True) if weight} for one in formed
    ]


def test_each_wind_acts_alone_on_the_empty_and_the_full_tank():
    notices = Notices()
    found = acting(
        [Action("G", ActionType.WEIGHT), Action("L", ActionType.LIQUID), *WINDS], notices
    )
    winds = [set(), *({wind.name} for wind in WINDS)]
    assert found == [tank | wind for tank in ({"G"}, {"G", "L"}) for wind in winds]
    assert not notices.assumptions


def test_a_group_is_one_action_among_the_others_of_its_type():
    wheels = [Action(name, ActionType.LIVE_LOAD, group="wheel") for name in "ab"]
    family = [wheels[0], Action("Q", ActionType.LIVE_LOAD), wheels[1]]
    assert none_or_all(family) == [(0, 0, 0), (1, 1, 0), (0, 1, 1)]
    assert patterns(family) == [*none_or_all(family), (1, 0, 0), (0, 0, 1), (0, 1, 0)]


def test_sampled_patterns_still_meet_every_wind():
    kinds = (ActionType.LIQUID, ActionType.LIVE_LOAD)
    others = [Action(f"{kind.name}{n}", kind) for kind in kinds for n in range(4)]
    notices = Notices()
    found = acting([*others, *WINDS], notices)
    assert [one.code for one in notices.assumptions] == ["PATTERNS_SAMPLED"]
    assert max(len(on & {wind.name for wind in WINDS}) for on in found) == 1
    assert all({"LIQUID0", "LIQUID2", wind.name} in found for wind in WINDS)


def test_an_action_in_a_group_is_never_counted_on():
    assert Action("a", ActionType.LIQUID, group="a").is_variable
    assert not Action("a", ActionType.LIQUID).is_variable
