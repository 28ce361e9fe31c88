"""The combinations and demands for the design of a structure of panels."""

from collections.abc import Iterator

from cisterna.codes.eletrobras import Condition
from cisterna.codes.standard import LoadFactors
from cisterna.design.demands import Case
from cisterna.design.from_fields import demand_from_fields
from cisterna.design.panels import Brief, Design, design_panels
from cisterna.design.stability import Ground, Required, check_stability
from cisterna.errors import UnsolvableError
from cisterna.mechanics.meshing.plan import Plan
from cisterna.notices import Notices
from cisterna.structures.shell.finite_elements import solve_finite_elements
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import Combination, Structure
from cisterna.structures.shell.stability import actions, level_base
from cisterna.structures.shell_results import Meshing


def combinations(structure: Structure, factors: LoadFactors) -> Iterator[tuple[Case, Combination]]:
    """All loads unfavourable, then each alone favourable, then each alone unfavourable."""
    for given in structure.situations:
        names = list(given.factors)
        variable = {name for name in names if structure.cases[name].variable}
        choices = [frozenset(names), *(frozenset(names) - {name} for name in names)]
        for choice in dict.fromkeys(choices + [frozenset([name]) for name in names]):
            own = {}
            for name in names:
                usual = factors.variable if name in variable else factors.permanent
                high = given.overall if given.condition or given.overall != 1 else usual
                own[name] = high if name in choice else float(name not in variable)
            yield _named(given, own, True)
        # Cracks matter in the conditions that last.
        if given.condition in (None, Condition.CCN):
            for absent in dict.fromkeys(
                map(frozenset, [(), variable, *([v] for v in sorted(variable))])
            ):
                yield _named(given, {name: float(name not in absent) for name in names}, False)


def _named(given: Combination, own: dict[str, float], ultimate: bool) -> tuple[Case, Combination]:
    factors = {name: factor * given.factors[name] for name, factor in own.items() if factor}
    label = f"{given.name}: {' + '.join(f'{f:g} {name}' for name, f in factors.items()) or '0'}"
    case = Case(label if ultimate else f"{label} (service)", ultimate)
    return case, Combination(case.name, factors)


def design_shell(
    joints: Joints, plan: Plan, meshing: Meshing, brief: Brief, notices: Notices
) -> Design:
    structure = joints.structure
    formed = {
        case: combination
        for case, combination in dict(
            combinations(structure, brief.rules.standard.load_factors)
        ).items()
        if _stays_down(structure, combination, notices)
    }
    cases = list(formed)
    if not any(case.ultimate for case in cases):
        raise UnsolvableError("STRUCTURE_FLOATS", "the structure floats under every factored load")
    results = solve_finite_elements(joints, plan, meshing, list(formed.values()), Notices())
    panels = [
        demand_from_fields(fields, span, cases, results.peaks, brief.averaging_width)
        for fields, span in zip(results.panels, joints.spans, strict=True)
    ]
    for loads in structure.cases.values():
        for index, outer, head in loads.wetted:
            panels[index].heads[outer] = max(head, panels[index].heads.get(outer, 0.0))
    if all(case.ultimate for case in cases):
        notices.warn(
            "CRACKS_NOT_CHECKED", "no combination is for service, so cracks are not checked"
        )
    return Design(panels, design_panels(panels, brief), [case.name for case in cases])


def _stays_down(structure: Structure, combination: Combination, notices: Notices) -> bool:
    panels, base = structure.panels, level_base(structure)
    held = structure.supports or any(
        p.supports or (p.subgrade and not p.subgrade.compression_only) for p in panels
    )
    if held or base is None or not combination.factors:
        return True
    loads = actions(structure, combination, base.level)
    if check_stability(base.shape, loads, Ground(), Required(), Notices()).pressures:
        return True
    notices.warn(
        "COMBINATION_NOT_DESIGNED",
        f"under {combination.name} the structure would leave the ground, so it has no internal "
        "forces to design for; check its stability",
    )
    return False
