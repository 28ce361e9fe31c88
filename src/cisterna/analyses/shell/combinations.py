"""Reading the combinations of a shell."""

from collections.abc import Sequence

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.stability import CONDITIONS
from cisterna.analyses.shell.geometry import (
    look_up,
    read_name,
)
from cisterna.analyses.shell.groups import WIND, one_at_a_time
from cisterna.codes.eletrobras import FACTORS
from cisterna.design.actions import Grouping
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.shell.model import (
    CaseLoad,
)


def read_combinations(
    shell: Reader, independent: Sequence[CaseLoad], winds: Sequence[str] = ()
) -> list[Grouping]:
    """`winds` are the load cases that the name `wind` stands for."""
    found: dict[str, Grouping] = {}
    cases = dict.fromkeys([*(load.case for load in independent), *[WIND] * bool(winds)])
    items = shell.children("combinations", 100)
    names_wind = any(name in item.message.factors for item in items for name in (WIND, *winds))
    if winds and items and not names_wind and all(item.message.factored for item in items):
        shell.reject(
            "wind",
            Phrase("is in no combination; give {wind!r} a factor in some of them", wind=WIND),
        )
    for item in items:
        name, given, factored = read_name(item, found), item.message.factors, item.message.factored
        if not given:
            item.reject("factors", "is empty; give a factor for at least one load case")
        for case in sorted(given):
            if look_up(item, "factors", case, cases, Term("load case")) and abs(given[case]) > 100:
                item.reject(
                    "factors",
                    Phrase(
                        "{factor:g} for {case!r} is not within 100 of zero",
                        factor=given[case],
                        case=case,
                    ),
                )
        condition, overall = item.choice("condition", CONDITIONS), None
        if factored and item.has("condition_factor"):
            item.reject("condition_factor", "would factor a combination that is already factored")
        elif condition and not factored:
            overall = item.number("condition_factor", 0.1, 10, default=FACTORS[condition])
        elif (own := item.optional_number("condition_factor", 0.1, 10)) != 1:
            overall = own
        of_winds = dict.fromkeys(winds, given.get(WIND, float(not names_wind and not factored)))
        factors = of_winds | dict(given)
        shares = tuple(factors.get(load.case, 0.0) for load in independent)
        found[name] = Grouping(name, shares, condition, overall, factored)
    return one_at_a_time(shell, list(found.values()), independent)
