"""What a report says of a `shell`."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.analyses.shell.figures import shell_sketch
from cisterna.design.actions import Grouping
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.members import member_envelope, member_results, reaction_results
from cisterna.report.panels import by_moment, every_panel_case, panel_results
from cisterna.report.structure_picture import structure_picture
from cisterna.report.words import Words
from cisterna.structures.shell.holders import holders_of
from cisterna.structures.shell.loads import resultant
from cisterna.structures.shell.model import Structure
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.shell_pb2 import Shell, ShellResult

_Calculation = Calculation[Shell, ShellResult]


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield shell_picture(say, calculation.job.joints.structure, calculation.found.cases)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from loads_on(say, calculation.job.joints.structure)


def loads_on(say: Words, structure: Structure) -> Iterator[Block]:
    rows = (_load_case(say, structure, name) for name in structure.load_cases)
    yield table(say, say("Resultant of each load case"), rows)
    if structure.given or structure.is_designed or structure.tank or structure.winds:
        rows = (combination_row(say, structure, case) for case in structure.cases)
        yield table(say, say("Combinations"), rows)


def shell_picture(say: Words, structure: Structure, cases: Sequence[CaseResult]) -> Block:
    # A factored combination that does not stand has no result, but its loads can still be drawn.
    worst = by_moment(cases) or [CaseResult(name=structure.cases[0].name)]
    axes = [structure.origin + member.rod.ends for member in structure.members]
    return structure_picture(say, shell_sketch(structure, worst[0].name), worst[0], axes)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    yield from panel_results(say, found.cases, found.isolated_plates)
    yield member_envelope(say, found.cases)


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    yield from every_panel_case(say, found.cases, found.isolated_plates, found.comparisons)
    yield from members_and_reactions(say, calculation.job.joints.structure, found.cases)


def members_and_reactions(
    say: Words, structure: Structure, cases: Sequence[CaseResult]
) -> Iterator[Block]:
    yield from member_results(say, cases)
    names = [
        one._replace(owner=say.name(one.owner)).named(say(one.kind))
        for one in holders_of(structure)
    ]
    yield from reaction_results(say, cases, names)


def _load_case(say: Words, structure: Structure, name: str) -> dict[str, object]:
    """The user's load case, which may be several independent loads."""
    parts, total = [load for load in structure.loads if load.case == name], np.zeros(3)
    for applied in (part.applied for part in parts):
        for piece, terms in applied.surface.items():
            total += resultant(structure.panels[piece.panel], terms)[0]
        for load in applied.nodal:
            total += load.force * load.extent
        for spread in applied.on_members:
            total += spread.total
    types = dict.fromkeys(part.load.action.type.name.lower().replace("_", " ") for part in parts)
    along = {f"along_{axis}_kn": force for axis, force in zip("xyz", total.tolist(), strict=True)}
    return {"case": say.name(name), "type": ", ".join(map(say, types)), **along}


def combination_row(say: Words, structure: Structure, case: Grouping) -> dict[str, object]:
    factors = {load.case: share for load, share in zip(structure.loads, case.shares, strict=True)}
    terms = (
        f"{say.number(factor, 6)} × {say.name(name)}" for name, factor in factors.items() if factor
    )
    return {
        "case": say.name(case.name),
        "factors": " + ".join(terms),
        "condition": case.condition.name if case.condition else "",
        "condition_factor": case.overall,
        "already_factored": case.factored or None,
    }
