"""Reading a box tank's options, and solving it by each method."""

from dataclasses import dataclass

from cisterna.analyses.box_tank.tank import read_tank
from cisterna.analyses.shared import shells
from cisterna.analyses.shared.design import design_message
from cisterna.analyses.shared.plates import PLATE_METHODS, panel_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_brief, read_fck
from cisterna.analyses.shared.stability import StabilityRequest, read_stability, stability_message
from cisterna.design.panels import Brief
from cisterna.design.stability import check_stability
from cisterna.limits import Limits
from cisterna.notices import Notices
from cisterna.structures.box_tank.design import design_box_tank
from cisterna.structures.box_tank.finite_elements import solve_finite_elements
from cisterna.structures.box_tank.flotation import LASTING, refuse_floating, warn_of_flotation
from cisterna.structures.box_tank.isolated_plates import solve_isolated_plates
from cisterna.structures.box_tank.meshing import OUTER_WALLS, box_panels, count_freedoms
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.structures.box_tank.stability import actions, base_shape
from cisterna.structures.comparison import compare_plates
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.shell_results import Meshing
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.common_pb2 import CaseResult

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
    stability: StabilityRequest | None
    brief: Brief | None


def read(reader: Reader, limits: Limits) -> BoxTankInput:
    tank = read_tank(reader)
    methods = set(reader.message.methods) or (
        _METHODS if tank.is_plain else {pb.BoxTank.METHOD_FEM}
    )
    if pb.BoxTank.METHOD_ISOLATED_PLATES in methods and not tank.is_plain:
        reader.reject("methods", "isolated plates cover neither dividing walls nor an overhang")
    if not methods <= _METHODS:
        reader.reject("methods", "give METHOD_ISOLATED_PLATES, METHOD_FEM or both")
    plate_method = reader.choice("plate_method", PLATE_METHODS)
    meshing = shells.read_meshing(reader)
    by_elements = pb.BoxTank.METHOD_FEM in methods
    if reader.message.include_fields and not by_elements:
        reader.reject("include_fields", "needs METHOD_FEM among the methods")
    stability = read_stability(reader, reader.message.subgrade.allowable_pressure_kpa or None)
    if stability and isinstance(tank.support, Columns):
        reader.reject("stability", "is for a tank on a subgrade")
    reader.finish()
    brief = None
    if design := reader.optional_child("design"):
        names = [outline.name for outline in box_panels(tank)] + [far for _, far in OUTER_WALLS]
        brief = read_brief(design, dict.fromkeys(names, read_fck(reader.child("concrete"))))
    if by_elements:
        shells.refuse_large_mesh(reader, meshing, count_freedoms(tank, meshing), limits)
        reader.finish()
    refuse_floating(tank)
    return BoxTankInput(
        tank,
        plate_method if pb.BoxTank.METHOD_ISOLATED_PLATES in methods else None,
        meshing if by_elements else None,
        reader.message.include_fields,
        stability,
        brief,
    )


def volume(job: BoxTankInput) -> float:
    return job.tank.volume


def estimate_seconds(job: BoxTankInput) -> float:
    seconds = 0.03 if job.plate_method else 0.0
    if job.meshing:
        freedoms = count_freedoms(job.tank, job.meshing)
        seconds += shells.solve_seconds(freedoms, len(job.tank.situations()))
    return seconds * (5 if job.brief else 1)


def solve(job: BoxTankInput, notices: Notices) -> pb.BoxTankResult:
    result = pb.BoxTankResult()
    if job.tank.liquid.depth == 0:
        notices.warn("NO_LIQUID", "liquid.depth_m is 0, so the tank is empty in every case")
    warn_of_flotation(job.tank, notices)
    by_hand = (
        solve_isolated_plates(job.tank, job.plate_method, job.tank.load_cases(), notices)
        if job.plate_method
        else []
    )
    for case in by_hand:
        panels = [panel_message(name, panel) for name, panel in case.panels.items()]
        result.isolated_plates.cases.append(
            CaseResult(name=case.name, panels=panels, vertical_reaction_kn=case.vertical_reaction)
        )
    if job.meshing:
        by_elements = solve_finite_elements(job.tank, job.meshing, job.tank.load_cases(), notices)
        result.fem.cases.extend(shells.case_messages(by_elements, job.include_fields))
        result.fem.mesh.CopyFrom(shells.mesh_message(by_elements))
        for index, case in enumerate(by_hand):
            rows = compare_plates(case.panels, by_elements, index, notices)
            result.comparisons.extend(map(shells.comparison_message, rows))
    if job.brief and (method := job.meshing or job.plate_method):
        design = design_box_tank(job.tank, job.brief, method, notices)
        result.design.CopyFrom(design_message(design, job.brief, notices))
    if request := job.stability:
        for loads in job.tank.load_cases(LASTING):
            found = check_stability(
                base_shape(job.tank),
                actions(job.tank, loads),
                request.ground,
                request.required(),
                notices,
            )
            result.stability.append(stability_message(found))
    return result
