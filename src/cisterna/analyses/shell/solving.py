"""Solving a shell, and writing its result."""

from collections.abc import Iterator

from cisterna.analyses.shared import shells
from cisterna.analyses.shared.design import design_message
from cisterna.analyses.shared.plates import panel_message
from cisterna.analyses.shared.stability import stability_message
from cisterna.analyses.shell.job import ShellInput
from cisterna.design.stability import check_stability
from cisterna.notices import Notices
from cisterna.structures.comparison import compare_plates
from cisterna.structures.shell.design import design_shell
from cisterna.structures.shell.finite_elements import solve_finite_elements
from cisterna.structures.shell.hand_method import solve_by_hand
from cisterna.structures.shell.stability import actions, level_base
from cisterna.v1.common_pb2 import CaseResult, Spread
from cisterna.v1.shell_pb2 import ShellResult


def solve(job: ShellInput, notices: Notices) -> ShellResult:
    structure = job.joints.structure
    combinations = structure.combinations
    for case in structure.cases:
        if not any(case in combination.factors for combination in combinations):
            notices.warn("UNUSED_LOAD_CASE", f"load case {case!r} is in no combination")
    results = solve_finite_elements(job.joints, job.plan, job.meshing, combinations, notices)
    result = ShellResult(
        cases=shells.case_messages(results, job.include_fields),
        mesh=shells.mesh_message(results),
    )
    if len(combinations) > 1:
        result.envelopes.extend(_envelopes(list(result.cases)))
    if job.hand_method:
        for index, panels in enumerate(solve_by_hand(job.joints, job.hand_method, notices)):
            result.isolated_plates.add(
                name=combinations[index].name,
                vertical_reaction_kn=results.vertical_reactions[index],
                panels=[panel_message(name, panel) for name, panel in panels.items()],
            )
            rows = compare_plates(panels, results, index, notices, with_deflections=True)
            result.comparisons.extend(map(shells.comparison_message, rows))
    if job.brief:
        design = design_shell(job.joints, job.plan, job.meshing, job.brief, notices)
        result.design.CopyFrom(design_message(design, job.brief, notices))
    if job.stability and (base := level_base(structure)):
        for combination in combinations:
            found = check_stability(
                base.shape,
                actions(structure, combination, base.level),
                job.stability.ground,
                job.stability.required(combination.condition),
                notices,
            )
            result.stability.append(stability_message(found, tuple(structure.origin[:2])))
    return result


def _envelopes(cases: list[CaseResult]) -> Iterator[ShellResult.Envelope]:
    for index, panel in enumerate(cases[0].panels):
        for field, value in panel.ListFields():
            if isinstance(value, Spread):
                spreads = {case.name: getattr(case.panels[index], field.name) for case in cases}
                least = min(spreads, key=lambda name: spreads[name].min)
                most = max(spreads, key=lambda name: spreads[name].max)
                yield ShellResult.Envelope(
                    panel=panel.name,
                    quantity=field.name,
                    min=spreads[least].min,
                    min_case=least,
                    max=spreads[most].max,
                    max_case=most,
                )
