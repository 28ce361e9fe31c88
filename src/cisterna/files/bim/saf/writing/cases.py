"""The sheets of load groups, load cases and combinations."""

from collections import Counter, defaultdict

from cisterna.design.actions import ActionType
from cisterna.files.bim.saf.extras import EXTRAS, extras_of
from cisterna.files.bim.saf.writing.context import ExportContext
from cisterna.files.bim.saf.writing.loads import LoadWriter
from cisterna.files.bim.saf.writing.tables import Row
from cisterna.notices import Notice
from cisterna.structures.shell.model import CaseLoad
from cisterna.v1.shell_pb2 import Shell

_LOAD_TYPES = {
    ActionType.WIND: "Wind",
    ActionType.TEMPERATURE: "Temperature",
    ActionType.PRESTRESS: "Prestress",
}
_VARIABLE = {ActionType.LIVE_LOAD, ActionType.WIND, ActionType.TEMPERATURE}


def write_cases(context: ExportContext) -> None:
    """A case is split by type of action, and where the result's cases factor its loads apart."""
    structure, writer = context.structure, LoadWriter(context)
    columns = zip(*(case.as_given for case in structure.cases), strict=True)
    together: dict[tuple[str, ActionType, tuple[float, ...]], list[CaseLoad]] = defaultdict(list)
    for load, factors in zip(structure.loads, columns, strict=True):
        together[load.case, load.load.action.type, factors].append(load)
    counts, written = Counter(case for case, *_ in together), {}
    given = {case.name: case for case in context.shell.load_cases}
    groups: dict[tuple[str, str], str] = {}
    for (case, _, factors), loads in together.items():
        symbol = next(filter(None, (load.load.symbol for load in loads)), case)
        name = context.name("case", symbol if counts[case] > 1 else case)
        written[name] = factors
        own = given.get(case, Shell.LoadCase())
        is_own_weight = list(own.loads) == [Shell.Load(self_weight=True)] and not own.variable
        row = _case_row(context, own, loads, groups)
        is_own_weight &= row["Action type"] == "Permanent"
        row |= {"Load type": "Self weight"} if is_own_weight else {}
        context.tables.add("StructuralLoadCase", {"Name": name} | row)
        for load in () if is_own_weight else loads:
            writer.write(name, load)
    _write_combinations(context, written)


def _case_row(
    context: ExportContext,
    given: Shell.LoadCase,
    loads: list[CaseLoad],
    groups: dict[tuple[str, str], str],
) -> Row:
    only, group = loads[0].load.action.type, loads[0].load.action.group
    is_variable = given.variable or bool(group) or only in _VARIABLE
    action, kind = "Variable" if is_variable else "Permanent", "Standard"
    if is_variable != (only is ActionType.PRESTRESS):
        kind = _LOAD_TYPES.get(only, kind)
    kept = Shell.LoadCase(type=Shell.ActionType.Value(f"ACTION_TYPE_{only.name}"))
    if given.HasField("cell"):
        kept.cell.CopyFrom(given.cell)
    if (key := (group or action, kind if is_variable and not group else "")) not in groups:
        row = {"Load group type": action, "Relation": "Exclusive" if group else "Standard"}
        if is_variable:
            row["Load type"] = kind if kind != "Standard" else "Storage"
        if group:
            row["Name"] = context.name("group", group)
        groups[key] = context.tables.add("StructuralLoadGroup", row, "LG")["Name"]
    return {
        "Description": only.name.lower().replace("_", " "),
        "Action type": action,
        "Load group": groups[key],
        "Load type": kind,
        "Duration": ("Short" if only is ActionType.WIND else "Long") if is_variable else "",
        EXTRAS: extras_of(kept),
    }


def _write_combinations(context: ExportContext, written: dict[str, tuple[float, ...]]) -> None:
    """One for each case of the result, unless those are just the load cases."""
    cases = context.structure.cases
    terms = [
        {name: own[at] for name, own in written.items() if own[at]} for at in range(len(cases))
    ]
    if all(own == {case.name: 1} for case, own in zip(cases, terms, strict=True)) and not (
        context.shell.combinations
    ):
        return
    for case, own in zip(cases, terms, strict=True):
        is_ultimate = case.factored or (case.overall or 1) != 1
        row: Row = {
            "Name": context.name("combination", case.name),
            "Category": "ULS (Ultimate Limit State)"
            if is_ultimate
            else "SLS (Serviceability Limit State)",
            "Type": "Linear",
        }
        for number, (name, factor) in enumerate(own.items(), 1):
            row |= {f"Load factor {number}": factor, f"Multiplier {number}": 1}
            row[f"Load case name {number}"] = name
        context.tables.add("StructuralLoadCombination", row)
        if case.condition:
            context.note(Notice("LEFT_OUT.export_field", field="condition"))
