"""Load groups, cases and combinations."""

import re

import numpy as np

from cisterna.files.bim.draft.cases import add_case, add_combination
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.pressures import type_pressures
from cisterna.files.bim.ifc.analysis.actions import ActionReader
from cisterna.files.bim.ifc.analysis.parts import ReadParts, guarded
from cisterna.files.bim.ifc.analysis.selection import ChosenModel, grouped_in, links_of
from cisterna.files.bim.ifc.file import Entity, in_order, name_of
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_ACTION_TYPES = {
    "WIND_W": Shell.ACTION_TYPE_WIND,
    "TEMPERATURE_T": Shell.ACTION_TYPE_TEMPERATURE,
    "PRESTRESSING_P": Shell.ACTION_TYPE_PRESTRESS,
    "BUOYANCY": Shell.ACTION_TYPE_GROUNDWATER,
}
_PERMANENT_SOURCES = ("DEAD_LOAD_G", "COMPLETION_G1", "PRESTRESSING_P")
_COMBINATIONS = ("LOAD_COMBINATION", "LOAD_COMBINATION_GROUP")
# In English, Portuguese, Spanish, French and German. Not `\b`, which would miss ULS1 and EN_ULS.
_ULTIMATE = re.compile(
    r"(?<![^\W\d_])(uls|(?-i:ALS)|elu|gzt|ultimate|[uú]ltim[aoe])(?![^\W\d_])", re.I
)
_SERVICE = re.compile(
    r"(?<![^\W\d_])(sls|els|gzg|service(ability)?|servi[cç]i?o)(?![^\W\d_])", re.I
)

Factored = dict[int, float]
"""By an entity's number."""


class LoadReader:
    def __init__(self, parts: ReadParts, model: Entity, chosen: ChosenModel) -> None:
        self._parts, self._model, self._chosen = parts, model, chosen
        self._actions = ActionReader(parts)
        self._entries = {one.id(): parts.enter(ModelPart.LOAD, one) for one in chosen.actions}
        self._unplaced = dict.fromkeys(self._entries)
        self._cases: dict[int, str] = {}
        self._contents: dict[tuple[int, bool], Factored] = {}

    def read(self) -> None:
        parts, groups = self._parts, self._chosen.groups
        for group in groups:
            if group.PredefinedType == "LOAD_CASE":
                self._case(group, parts.enter(ModelPart.LOAD_CASE, group))
        inner = {item.id() for group in groups for item in grouped_in(group)}
        for group in groups:
            kind, is_outermost = group.PredefinedType, group.id() not in inner
            if kind == "LOAD_COMBINATION" or (kind in _COMBINATIONS and is_outermost):
                entry = parts.enter(ModelPart.COMBINATION, group)
                with guarded(entry):
                    self._combination(group, entry)
            elif is_outermost and kind != "LOAD_CASE":
                self._loose_group(group)
        if self._unplaced:
            case = add_case(parts.draft, Entry("ungrouped loads"), True, None)
            self._fill(case, dict.fromkeys(self._unplaced, 1.0), is_loose=True)

    def _loose_group(self, group: Entity) -> None:
        """One that holds cases is only a folder."""
        with guarded(Entry("")):  # Its loads then arrive as ungrouped.
            held = self._held(group, of_combination=True)
            if self._cases.keys() & held.keys() - {group.id()} or not held:
                return
            self._case(group, Entry(name_of(group)), is_loose=True)

    def _case(self, group: Entity, entry: Entry, is_loose: bool = False) -> None:
        with guarded(entry):
            is_action = group.is_a("IfcStructuralAction")
            held = {group.id(): 1.0} if is_action else self._held(group, of_combination=False)
            gravity = np.zeros(3)
            for number, factor in ({group.id(): 1.0} | held).items():
                own = getattr(self._model.by_id(number), "SelfWeightCoefficients", None)
                gravity += factor * np.array(own or (0, 0, 0))
            kind, source = getattr(group, "ActionType", ""), getattr(group, "ActionSource", "")
            is_permanent = kind == "PERMANENT_G" or (
                kind not in ("VARIABLE_Q", "EXTRAORDINARY_A")
                and (source in _PERMANENT_SOURCES or gravity.any())
            )
            if kind == "EXTRAORDINARY_A":
                entry.note(Notice("ASSUMED.accidental_as_variable"))
            # A type would let the weight come and go with the rest.
            stated = None if gravity.any() else _ACTION_TYPES.get(source)
            case = add_case(self._parts.draft, entry, not is_permanent, stated)
            self._cases[group.id()] = case.name
            axes = self._parts.topology.shared.axes
            self._actions.loader.weight(case, (gravity @ axes).round(9) + 0.0)
            self._fill(case, held, is_loose)
            type_pressures(self._parts.draft, case, [])

    def _fill(self, case: Shell.LoadCase, held: Factored, is_loose: bool) -> None:
        for number, factor in held.items():
            if entry := self._entries.get(number):
                self._unplaced.pop(number, None)
                if is_loose:
                    entry.note(Notice("ASSUMED.own_case", case=case.name))
                with guarded(entry):
                    self._actions.read(self._model.by_id(number), entry, case, factor)

    def _combination(self, group: Entity, entry: Entry) -> None:
        held = self._held(group, of_combination=True)
        for item in map(self._model.by_id, held):
            if item.id() not in self._cases:
                self._case(item, Entry(name_of(item)), is_loose=True)
        factors = [(self._cases[number], factor) for number, factor in held.items()]
        add_combination(self._parts.draft, entry, factors, _is_ultimate(group))

    def _held(self, group: Entity, of_combination: bool, within: tuple[int, ...] = ()) -> Factored:
        """Through nested groups, with the product of their factors. What comes twice adds up.

        A combination's list stops at its cases. A case's has its actions and its groups.
        """
        if group.id() in within:
            raise ValueError("a group holds itself")
        if (key := (group.id(), of_combination)) in self._contents:
            return self._contents[key]
        found: Factored = {}
        coefficient = 1.0 if group.Coefficient is None else group.Coefficient
        for link in links_of(group):
            factor = coefficient * getattr(link, "Factor", 1.0)
            for item in in_order(link.RelatedObjects):
                is_group, inner = item.is_a("IfcStructuralLoadGroup"), {}
                opens = is_group and (not of_combination or _holds_cases(item))
                if opens:
                    inner = self._held(item, of_combination, (*within, group.id()))
                if (is_group or item.is_a("IfcStructuralAction")) and not (
                    opens and of_combination
                ):
                    inner = inner | {item.id(): 1.0}
                for number, more in inner.items():
                    found[number] = found.get(number, 0.0) + factor * more
        self._contents[key] = found
        return found


def _holds_cases(group: Entity) -> bool:
    if group.PredefinedType == "LOAD_CASE":
        return False
    kinds = [getattr(item, "PredefinedType", None) for item in grouped_in(group)]
    return group.PredefinedType in _COMBINATIONS or "LOAD_CASE" in kinds


def _is_ultimate(combination: Entity) -> bool | None:
    """IFC has only free text for a limit state. None if that names neither, or both."""
    for text in filter(None, (combination.Purpose, combination.Name)):
        ultimate, service = bool(_ULTIMATE.search(text)), bool(_SERVICE.search(text))
        if ultimate != service:
            return ultimate
    return None
