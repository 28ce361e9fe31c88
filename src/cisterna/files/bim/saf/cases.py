"""Load groups, load cases and combinations."""

import re
from collections import defaultdict

import numpy as np

from cisterna.files.bim.draft.cases import add_case, add_combination
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.draft.pressures import type_pressures
from cisterna.files.bim.saf.book import Record, RowError, named
from cisterna.files.bim.saf.extras import EXTRAS, restore
from cisterna.files.bim.saf.source import SafModel, attempt
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_ACTION_TYPES = {
    "wind": Shell.ACTION_TYPE_WIND,
    "temperature": Shell.ACTION_TYPE_TEMPERATURE,
    "prestress": Shell.ACTION_TYPE_PRESTRESS,
}
_IMPLIED = {"fluid": Shell.ACTION_TYPE_LIQUID, "temperature": Shell.ACTION_TYPE_TEMPERATURE}
_ALWAYS_THERE = (Shell.ACTION_TYPE_WEIGHT, Shell.ACTION_TYPE_PRESTRESS)
# By the start of a combination's category. An accidental one is an ultimate state too.
_IS_ULTIMATE = {"uls": True, "als": True, "sls": False}
_CAUSES = {
    Shell.ACTION_TYPE_LIQUID: "water",
    Shell.ACTION_TYPE_GROUNDWATER: "water",
    Shell.ACTION_TYPE_EARTH: "soil",
}
"""The word in the Type of their loads."""
_LOAD_SHEETS = [
    f"Structural{on}Action{free}" for on in ("Point", "Curve", "Surface") for free in ("", "Free")
]


class CaseReader:
    def __init__(self, model: SafModel, loader: Loader) -> None:
        self._model, self._loader = model, loader
        self._groups = model.table("StructuralLoadGroup", lambda record: record)
        self._exclusive: dict[str, list[Shell.LoadCase]] = defaultdict(list)
        self._as_given: list[set[str]] = []
        """The cases of each combination that is no rule."""
        self._causes: dict[str, list[str]] = defaultdict(list)
        """Of each load, by its case: "water", "soil" or nothing."""

    def read_cases(self) -> None:
        model = self._model

        def cause(record: Record, _: Entry) -> None:
            words = (word for word in _CAUSES.values() if word in record.word("Type"))
            self._causes[record.text("Load case")].append(next(words, ""))

        for record in (record for title in _LOAD_SHEETS for record in model.rows(title)):
            attempt(record, Entry(record.name), cause)
        model.each("StructuralLoadCase", ModelPart.LOAD_CASE, self._case)

    def read_combinations(self) -> None:
        """After the loads."""
        for name, case in self._model.cases.items():
            type_pressures(self._model.draft, case, [own == "water" for own in self._causes[name]])
        self._model.each("StructuralLoadCombination", ModelPart.COMBINATION, self._combination)
        for group, cases in self._exclusive.items():
            self._make_exclusive(group, [case for case in cases if case.loads])

    def _case(self, record: Record, entry: Entry) -> None:
        action = record.choice("Action type", "variable", "permanent", "accidental")
        kind, group = record.word("Load type"), self._groups.get(record.text("Load group"))
        if kind == "selfweight" and not record.text("Action type"):
            action = "permanent"
        stated = _ACTION_TYPES.get(kind) or _ACTION_TYPES.get(
            group.word("Load type") if group else ""
        )
        case = add_case(self._model.draft, entry, action != "permanent", stated)
        self._model.define(self._model.cases, record, case)
        if kind == "selfweight":
            self._loader.weight(case, np.array([0.0, 0.0, -1.0]))
        if action == "accidental" or kind in ("seismic", "dynamic", "fire", "moving"):
            entry.note(Notice("ASSUMED.ordinary_case"))
        if group and group.word("Relation") == "exclusive":
            self._exclusive[group.name].append(case)
        if not stated and kind != "selfweight":
            _type_by_loads(case, record, set(self._causes[record.name]))

    def _make_exclusive(self, group: str, cases: list[Shell.LoadCase]) -> None:
        names = {case.name for case in cases}
        types = {
            case.type
            or _IMPLIED.get(load.WhichOneof("kind") or "")
            or (Shell.ACTION_TYPE_LIVE_LOAD if case.variable else Shell.ACTION_TYPE_WEIGHT)
            for case in cases
            for load in case.loads
        }
        if len(cases) < 2:
            return
        is_overruled = any(len(names & own) > 1 for own in self._as_given)
        if is_overruled or len(types) > 1 or types.intersection(_ALWAYS_THERE):
            self._model.draft.ledger.note(group, Notice("ASSUMED.not_exclusive"))
            return
        for case in cases:
            case.exclusive_group = group[:200]

    def _combination(self, record: Record, entry: Entry) -> None:
        category, standard = record.word("Category"), record.word("National standard")
        by_standard = category.startswith("according")
        is_rule = record.choice("Type", "linear", "envelope", "nonlinear") == "envelope"
        ultimate = _IS_ULTIMATE.get(category[:3])
        terms = self._terms(record, by_standard)
        largest = max((abs(factor) for _, factor, _ in terms), default=1.0)
        is_accidental = category[:3] == "als" or (
            by_standard and re.search("accid|seism", standard)
        )
        if (by_standard or is_rule) and is_accidental:
            entry.note(Notice("ASSUMED.all_together"))
            ultimate = True
        elif by_standard or (is_rule and ultimate is not False and largest > 1):
            entry.note(Notice("ASSUMED.combination_rule"))
            terms, ultimate = [(case, np.sign(f), m) for case, f, m in terms], False
        elif is_rule:
            entry.note(Notice("ASSUMED.envelope"))
        else:
            self._as_given.append({case for case, f, m in terms if f * m})
        parts = [(case, float(f * m)) for case, f, m in terms]
        add_combination(self._model.draft, entry, parts, ultimate)

    def _terms(self, record: Record, by_standard: bool) -> list[tuple[str, float, float]]:
        """Each case's name in the job, its factor and its multiplier."""
        numbered = [re.fullmatch(r"(\D+)(\d+)", column) for column in record.columns()]
        terms = []
        for match in filter(None, numbered):
            if match[1] not in ("loadcasename", "loadfactor", "multiplier"):
                raise RowError(Notice("saf.column", column=match[0][:40]))
            if match[1] == "loadcasename":
                case = named(record.text(match[0]), self._model.cases)
                factor = 1.0 if by_standard else record.number(f"Load factor {match[2]}")
                terms.append(
                    (case.name, factor, record.number(f"Multiplier {match[2]}", default=1))
                )
        return terms


def _type_by_loads(case: Shell.LoadCase, record: Record, causes: set[str]) -> None:
    """The type that an export kept counts only while SAF's own columns still agree with it."""
    restore(kept := Shell.LoadCase(), record.text(EXTRAS))
    plain = Shell.ACTION_TYPE_LIVE_LOAD if case.variable else Shell.ACTION_TYPE_WEIGHT
    if kept.type in (plain, *_CAUSES) and causes <= {_CAUSES.get(kept.type, "")}:
        case.MergeFrom(kept)
    elif causes == {"soil"}:
        case.type = Shell.ACTION_TYPE_EARTH
