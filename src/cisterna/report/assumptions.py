"""What the report says is assumed, and how actions are combined."""

import re
from collections.abc import Iterable, Iterator, Sequence

from cisterna.notices import Notice
from cisterna.report.blocks import Record, Remark, ReportTable, table, text_table
from cisterna.report.grouping import families, grouped, side_by_side
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import AppliedFactor

ELASTIC = Notice("assumption.elastic")
SIGNS = Notice("assumption.signs")
FLAT_SHELLS = Notice("assumption.shells")
UNFACTORED = Notice("assumption.unfactored")
CONVENTIONS = (SIGNS, UNFACTORED)
"""They say how to read the results, so they stand beside those."""
_MOST_LISTED = 30
_REMARK = re.compile(r"( \([^()]*\))")
_SYMBOL = re.compile(r"(?<=\d)[A-Z]\d*\b")
_SYMBOLS = {
    "G": "self weight",
    "P": "prestress",
    "Q": "live load",
    "L": "liquid",
    "E": "earth",
    "S": "surcharge",
    "W": "groundwater",
}


def assumed(
    say: Words, of_model: Iterable[Notice], factors: Sequence[AppliedFactor], result: Result
) -> Iterator[Remark]:
    """What is particular to this job comes first."""
    for one in result.assumptions:
        text = say.message(one)
        yield Remark(f"{text[:1].upper()}{text[1:]}.", one.code)
    yield from (Remark(say.wording(notice)) for notice in of_model if notice not in CONVENTIONS)
    if factors:
        yield Remark(say.wording(Notice("assumption.standard")))


def factors_table(say: Words, factors: Sequence[AppliedFactor]) -> ReportTable:
    rows = (
        {
            "factor": say(factor.name.replace("_", " ")),
            "symbol": factor.symbol,
            "value": say.number(factor.value),
            "clause": say.clause(factor.clause),
            "set_by_the_job": factor.given or None,
        }
        for factor in factors
    )
    return side_by_side(table(say, say("Partial factors"), rows), 2)


def combinations_table(say: Words, names: Sequence[str]) -> ReportTable:
    """With what each of the engine's symbols stands for."""
    used = {found for name in names for found in _SYMBOL.findall(name)} - say.users_names
    legend = [f"{s}: {say(text)}" for s, text in _SYMBOLS.items() if s in {one[0] for one in used}]
    if len(names) > _MOST_LISTED:
        caption = say.wording(Notice("report.combinations", count=len(names)))
        return table(say, caption, _by_situation(say, names), "; ".join(legend))
    rows = [(say.name(name),) for name in names]
    return side_by_side(text_table(say("Combinations of the design"), rows, "; ".join(legend)), 2)


def _by_situation(say: Words, names: Sequence[str]) -> Iterator[Record]:
    """From names such as `full: 1G + 1L (service)`: each term that is in any of them."""
    parsed = []
    for name in names:
        situation, _, terms = name.rpartition(": ")
        terms, *remarks = _REMARK.split(terms)
        parsed.append((situation, " (service)" in remarks, [*terms.split(" + "), *remarks]))
    labels = families(say, (situation for situation, _, _ in parsed))
    for (label, is_service), own in grouped(parsed, lambda one: (labels[one[0]], one[1])).items():
        found = {term.strip(): None for *_, terms in own for term in terms if term.strip()}
        found.pop("(service)", None)
        by_load = grouped(found, lambda term: term.lstrip("0123456789.-"))
        yield {
            "situation": label,
            "limit_state": say("serviceability" if is_service else "ultimate"),
            "count": len(own),
            "terms": "; ".join(say.name(term) for alike in by_load.values() for term in alike),
        }
