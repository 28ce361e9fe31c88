"""The combinations and demands for the design of a box tank."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from cisterna.codes.standard import LoadFactors
from cisterna.design.deep_beam import DeepBeam, Scheme, design_deep_beam
from cisterna.design.demands import Case
from cisterna.design.from_fields import demand_from_fields
from cisterna.design.panels import Brief, Design, design_panels
from cisterna.notices import Notices
from cisterna.structures.box_tank.finite_elements import solve_finite_elements
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.meshing import OUTER_WALLS, TWINS, box_panels
from cisterna.structures.box_tank.model import BoxTank, Columns, Factors, LoadCase
from cisterna.structures.box_tank.plate_demands import demand_from_plates
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.shell_results import Meshing
from cisterna.structures.surroundings import Subgrade

_ALMOST_AFLOAT = 0.98


def design_box_tank(
    tank: BoxTank, brief: Brief, method: Meshing | PlateMethod, notices: Notices
) -> Design:
    formed = dict(_combinations(tank, brief.rules.standard.load_factors))
    cases = list(formed)
    # The analysis has already warned of the model, for loads that the user can recognise.
    if isinstance(method, Meshing):
        results = solve_finite_elements(tank, method, list(formed.values()), Notices())
        spans = {outline.name: outline.span for outline in box_panels(tank)}
        panels = [
            demand_from_fields(
                fields,
                spans.get(fields.panel.name) or spans[TWINS[fields.panel.name]],
                cases,
                results.peaks,
                brief.averaging_width,
            )
            for fields in results.panels
        ]
    else:
        notices.warn(
            "DESIGNED_BY_HAND_METHOD",
            "the bars follow isolated plates, which can be unsafe; add METHOD_FEM to design by it",
        )
        solved = solve_isolated_plates(tank, method, list(formed.values()), Notices())
        panels = [demand_from_plates(tank, name, cases, solved) for name in solved[0].panels]

    beams = [
        design_deep_beam(beam, brief.rules_of(beam.name), notices)
        for beam in _deep_beams(tank, [loads for case, loads in formed.items() if case.ultimate])
    ]
    hangers = {struts.beam.name: struts.hangers / 2 for struts in beams}
    for panel in panels:
        wet = (
            (True, False)
            if panel.name.startswith("divider")
            else ()
            if panel.name == "lid"
            else (False,)
        )
        panel.heads = dict.fromkeys(wet, tank.liquid.depth)
        panel.added_steel = 0.0, hangers.get(panel.name, 0.0)
    return Design(panels, design_panels(panels, brief), [case.name for case in cases], beams)


def _combinations(tank: BoxTank, unfavourable: LoadFactors) -> Iterator[tuple[Case, LoadCase]]:
    """Weight, live load and backfill each take their favourable factor in turn."""
    heavy, variable, liquid = unfavourable
    live_loads = (1, 0) if tank.lid and tank.lid.live_load else (0,)
    for name, (filled, backfilled) in tank.situations().items():
        earths = (1, 0) if tank.soil and backfilled else (None,)
        for ultimate, weight, live, earth in product((True, False), (1, 0), live_loads, earths):
            if not ultimate and (not weight or earth == 0):
                continue
            g, q, w = (heavy, variable, liquid) if ultimate else (1.0, 1.0, 1.0)
            e = 0.0 if earth is None else g if earth else 1.0
            factors = Factors(
                g if weight else 1.0, q * live, w * any(filled), e, q * bool(earth), e
            )
            terms = zip("GQLE", factors, strict=False)
            label = f"{name}: {' + '.join(f'{f:g}{symbol}' for symbol, f in terms if f)}"
            case = Case(label if ultimate else f"{label} (service)", ultimate)
            yield case, _kept_down(tank, tank.load_case(case.name, filled, factors))


def _kept_down(tank: BoxTank, case: LoadCase) -> LoadCase:
    """Water cannot press on the base with more than the tank weighs, whatever its factor."""
    if not isinstance(tank.support, Subgrade) or not tank.support.compression_only:
        return case
    weight = tank.vertical_load(case) / tank.base_area + case.uplift
    return replace(case, uplift=min(case.uplift, _ALMOST_AFLOAT * weight))


def _deep_beams(tank: BoxTank, cases: list[LoadCase]) -> Iterator[DeepBeam]:
    """Each outer wall carries the slabs' load, and any dividers', within 45° of its corners."""
    if not isinstance(tank.support, Columns):
        return
    case = max(cases, key=tank.vertical_load)
    weight, thickness = case.weight_factor * tank.material.unit_weight, tank.wall_thickness
    lid = tank.lid.thickness if tank.lid else 0.0
    on_lid, own = weight * lid + case.lid_pressure, weight * thickness * tank.height
    walls = 2 * (tank.length + tank.width) * own
    hung = (tank.vertical_load(case) - walls) / tank.plan_area - on_lid
    # Two walls share the part of a column that lies under their corner.
    column = tank.support.width
    bearing = column - thickness / 2 if thickness < column else column**2 / (2 * thickness)
    height, shorter = tank.height + (tank.base_thickness + lid) / 2, min(tank.length, tank.width)
    for names, span in zip(OUTER_WALLS, (tank.width, tank.length), strict=True):
        share = shorter / 2 * (1 - shorter / (2 * span))
        for name in names:
            loads = share * on_lid + own / 2, share * hung + own / 2
            yield DeepBeam(name, Scheme.SINGLE, span, height, thickness, bearing, *loads)
