"""Reading a box tank's options, and solving it by each method."""

from dataclasses import dataclass, replace
from functools import partial

from cisterna.analyses.box_tank.features import shell_fields
from cisterna.analyses.box_tank.general import GeneralBox, read_general
from cisterna.analyses.box_tank.tank import read_tank
from cisterna.analyses.shared import shells
from cisterna.analyses.shared.design import design_message
from cisterna.analyses.shared.plates import PLATE_METHODS, panel_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.refining import on_fine_enough_mesh
from cisterna.analyses.shared.rules import read_brief, read_fck
from cisterna.analyses.shared.sizing.kind import Size
from cisterna.analyses.shared.stability import read_stability, stability_message
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.assessment import assess
from cisterna.design.flotation import refuse_floating, warn_of_flotation
from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.limits import Limits
from cisterna.notices import Notices
from cisterna.structures.box_tank.finite_elements import mesh_box_tank
from cisterna.structures.box_tank.footing import as_built
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.meshing import OUTER_WALLS, box_panels, count_freedoms
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.structures.box_tank.subject import BoxSubject
from cisterna.structures.comparison import compare_plates
from cisterna.structures.panel_analysis import PanelAnalysis
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.shell_results import Case, Meshing
from cisterna.structures.surroundings import Subgrade
from cisterna.v1 import box_tank_pb2 as pb

THICKNESSES = {"wall": "wall_thickness_m", "base": "base_thickness_m", "lid": "lid.thickness_m"}
_METHODS = {pb.BoxTank.METHOD_ISOLATED_PLATES, pb.BoxTank.METHOD_FEM}


@dataclass(frozen=True)
class BoxTankInput:
    tank: BoxTank
    plate_method: PlateMethod | None
    """None without isolated plates."""
    meshing: Meshing | None
    """None without finite elements."""
    include_fields: bool
    stability: StabilityBrief
    brief: Brief | None


def read(reader: Reader, limits: Limits) -> BoxTankInput | GeneralBox:
    tank = read_tank(reader)
    if shell_fields(reader.message):
        return read_general(reader, tank, limits)
    methods = set(reader.message.methods) or (
        _METHODS if tank.is_plain else {pb.BoxTank.METHOD_FEM}
    )
    if pb.BoxTank.METHOD_ISOLATED_PLATES in methods and not tank.is_plain:
        reader.reject("methods", "isolated plates cover neither dividing walls nor an overhang")
    if not methods <= _METHODS:
        reader.reject("methods", "give METHOD_ISOLATED_PLATES, METHOD_FEM or both")
    plate_method = reader.choice("plate_method", PLATE_METHODS)
    meshing = shells.read_meshing(reader, limits)
    by_elements = pb.BoxTank.METHOD_FEM in methods
    if reader.message.include_fields and not by_elements:
        reader.reject("include_fields", "needs METHOD_FEM among the methods")
    stability = read_stability(reader, reader.message.subgrade.allowable_pressure_kpa or None)
    if stability.asked and isinstance(tank.support, Columns):
        reader.reject("stability", "is for a tank on a subgrade")
    reader.finish()
    brief = None
    if design := reader.optional_child("design"):
        names = [outline.name for outline in box_panels(tank)] + [far for _, far in OUTER_WALLS]
        brief = read_brief(design, dict.fromkeys(names, read_fck(reader.child("concrete"))))
    reader.finish()
    job = BoxTankInput(
        tank,
        plate_method if pb.BoxTank.METHOD_ISOLATED_PLATES in methods else None,
        meshing if by_elements else None,
        reader.message.include_fields,
        stability,
        brief,
    )
    reader.sizes["freedoms"] = _freedoms_if_solvable(job, limits)
    return job


def _freedoms_if_solvable(job: BoxTankInput, limits: Limits) -> int:
    """0 where no mesh is needed. Raises `JobError` for too large a mesh, or a tank that floats."""
    tank, freedoms = job.tank, 0
    if job.meshing and limits.needs_mesh:
        freedoms = count_freedoms(tank, job.meshing)
        shells.refuse_large_mesh("box_tank", job.meshing, freedoms, limits)
    if tank.water_table and isinstance(tank.support, Subgrade):
        refuse_floating(tank.actions, as_built(tank, tank.support))
    return freedoms


def resized(
    job: BoxTankInput | GeneralBox, size: Size, limits: Limits
) -> BoxTankInput | GeneralBox:
    tank = job.tank
    wall = size.get("wall", tank.wall_thickness)
    across_x, across_y = (
        tuple(one._replace(thickness=wall) if one.as_walls else one for one in own)
        for own in tank.dividers
    )
    tank = replace(
        tank,
        wall_thickness=wall,
        dividers=(across_x, across_y),
        base_thickness=size.get("base", tank.base_thickness),
        lid=tank.lid and replace(tank.lid, thickness=size.get("lid", tank.lid.thickness)),
    )
    if isinstance(job, GeneralBox):
        return GeneralBox(tank, job.given, job.brief, limits)
    job = replace(job, tank=tank)
    _freedoms_if_solvable(job, limits)
    return job


def estimate_seconds(job: BoxTankInput | GeneralBox) -> float:
    if isinstance(job, GeneralBox):
        return job.estimate_seconds()
    seconds = 0.035 if job.plate_method else 0.0
    if job.meshing:
        freedoms = count_freedoms(job.tank, job.meshing)
        seconds += shells.solve_seconds(freedoms, len(job.tank.situations), job.include_fields)
    return 0.12 + 1.8 * seconds if job.brief else seconds


def solve(job: BoxTankInput | GeneralBox, findings: Findings) -> pb.BoxTankResult:
    _warn_of_loads(job.tank, findings.notices)
    if isinstance(job, GeneralBox):
        return job.solve(findings)
    if job.meshing is None:
        return _solve(job, findings)
    return on_fine_enough_mesh(
        lambda meshing, own: _solve(replace(job, meshing=meshing), own),
        partial(count_freedoms, job.tank),
        job.meshing,
        findings,
    )


def _solve(job: BoxTankInput, findings: Findings) -> pb.BoxTankResult:
    tank, notices, result = job.tank, findings.notices, pb.BoxTankResult()
    if tank.water_table and isinstance(tank.support, Subgrade):
        warn_of_flotation(tank.actions, as_built(tank, tank.support), notices)
    by_hand = {}
    if job.plate_method:
        for case in solve_isolated_plates(tank, job.plate_method, tank.load_cases(), notices):
            by_hand[case.name] = case.panels
            result.isolated_plates.cases.add(
                name=case.name,
                panels=[panel_message(*named) for named in case.panels.items()],
                vertical_reaction_kn=case.vertical_reaction,
            )
    analysis = None
    if job.meshing:
        cases = [Case(situation.name, situation.shares) for situation in tank.situations]
        meshed = mesh_box_tank(tank, job.meshing, notices)
        analysis = PanelAnalysis(meshed, cases, for_design=job.brief is not None)
        for results in analysis.results(notices):
            result.fem.cases.extend(shells.case_messages(results, job.include_fields))
            for index, name in enumerate(results.cases if by_hand else ()):
                rows = compare_plates(by_hand[name], results, index, notices)
                result.comparisons.extend(map(shells.comparison_message, rows))
    elif job.brief:
        notices.warn("DESIGNED_BY_HAND_METHOD")

    method = analysis or job.plate_method
    assert method
    subject = BoxSubject(tank, method)
    design, stability = assess(subject, job.brief, job.stability, findings.verdict, notices)
    if analysis and job.meshing:
        result.fem.mesh.CopyFrom(shells.mesh_message(analysis, job.meshing, notices))
    result.stability.extend(stability_message(case, findings.say) for case in stability)
    if design and job.brief:
        result.design.CopyFrom(design_message(design, job.brief, findings))
    return result


def _warn_of_loads(tank: BoxTank, notices: Notices) -> None:
    if tank.liquid.depth == 0:
        notices.warn("NO_LIQUID")
    if tank.water_table > tank.height and not tank.lid:
        notices.warn("GROUNDWATER_OVER_WALLS")
