"""The `box_tank` analysis."""

from dataclasses import dataclass

from cisterna.analyses import shell_messages
from cisterna.analyses.common import read_liquid, read_material, read_soil, read_subgrade
from cisterna.analyses.fields import Fields
from cisterna.analyses.plate_messages import PLATE_METHODS, panel_message
from cisterna.limits import Limits
from cisterna.mechanics.shells.fields import Quantity
from cisterna.notices import Notices
from cisterna.structures.box_tank.finite_elements import solve_finite_elements
from cisterna.structures.box_tank.flotation import refuse_floating, warn_of_flotation
from cisterna.structures.box_tank.isolated_plates import HandCase, solve_isolated_plates
from cisterna.structures.box_tank.meshing import count_freedoms
from cisterna.structures.box_tank.model import BoxTank, Columns, Lid
from cisterna.structures.comparison import Comparison, compare, warn_if_unsafe
from cisterna.structures.plates.methods import PlateMethod
from cisterna.structures.shell_results import Meshing, ShellResults
from cisterna.structures.surroundings import Subgrade
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.common_pb2 import CaseResult

_HINGED = {pb.JOINT_HINGED: True, pb.JOINT_MONOLITHIC: False}
_METHODS = {pb.BoxTank.METHOD_ISOLATED_PLATES, pb.BoxTank.METHOD_FEM}
_THICKNESS = (0.03, 5.0)
_LOAD = (0.0, 1000.0)


@dataclass(frozen=True)
class Job:
    tank: BoxTank
    plate_method: PlateMethod | None
    """None without isolated plates."""
    meshing: Meshing | None
    """None without finite elements."""
    include_fields: bool


def read(fields: Fields, limits: Limits) -> Job:
    tank = _read_tank(fields)
    methods = set(fields.message.methods) or _METHODS
    if not methods <= _METHODS:
        fields.reject("methods", "give METHOD_ISOLATED_PLATES, METHOD_FEM or both")
    plate_method = fields.choice("plate_method", PLATE_METHODS)
    meshing = shell_messages.read_meshing(fields)
    by_elements = pb.BoxTank.METHOD_FEM in methods
    if fields.message.include_fields and not by_elements:
        fields.reject("include_fields", "needs METHOD_FEM among the methods")
    fields.finish()
    if by_elements:
        shell_messages.refuse_large_mesh(fields, meshing, count_freedoms(tank, meshing), limits)
        fields.finish()
    refuse_floating(tank)
    return Job(
        tank,
        plate_method if pb.BoxTank.METHOD_ISOLATED_PLATES in methods else None,
        meshing if by_elements else None,
        fields.message.include_fields,
    )


def _read_tank(fields: Fields) -> BoxTank:
    height = fields.number("height_m", 0.2, 100)
    lid, soil = fields.optional_child("lid"), fields.optional_child("soil")
    tank = BoxTank(
        length=fields.number("length_m", 0.2, 200),
        width=fields.number("width_m", 0.2, 200),
        height=height,
        wall_thickness=fields.number("wall_thickness_m", *_THICKNESS),
        base_thickness=fields.number("base_thickness_m", *_THICKNESS),
        material=read_material(fields.child("concrete")),
        liquid=read_liquid(fields.child("liquid"), height),
        support=_read_support(fields),
        base_finishes=fields.number("base_finishes_kpa", *_LOAD),
        lid=_read_lid(lid) if lid else None,
        soil=read_soil(soil, height) if soil else None,
    )
    side = min(tank.length, tank.width)
    if tank.wall_thickness >= side:
        fields.reject(
            "wall_thickness_m", f"{tank.wall_thickness:g} m leaves no room in a side of {side:g} m"
        )
    lid_thickness = tank.lid.thickness if tank.lid else 0.0
    if (tank.base_thickness + lid_thickness) / 2 >= height:
        name = "lid.thickness_m" if lid_thickness > tank.base_thickness else "base_thickness_m"
        fields.reject(name, f"the slabs leave no room in a height of {height:g} m")
    if isinstance(tank.support, Columns):
        if tank.support.width >= side / 2:
            fields.reject("columns.width_m", f"is half or more of the {side:g} m side")
        if soil:
            fields.reject("soil", "a tank on columns has no backfill; give subgrade instead")
    return tank


def _read_lid(fields: Fields) -> Lid:
    return Lid(
        fields.number("thickness_m", *_THICKNESS),
        fields.choice("joint", _HINGED),
        fields.number("finishes_kpa", *_LOAD),
        fields.number("live_load_kpa", *_LOAD),
    )


def _read_support(fields: Fields) -> Subgrade | Columns:
    if fields.has("columns"):
        return Columns(fields.child("columns").number("width_m", 0.05, 5))
    if not fields.has("subgrade"):
        fields.reject("", "has no support; give subgrade or columns")
        fields.finish()
    return read_subgrade(fields.child("subgrade"))


def estimate_seconds(job: Job) -> float:
    by_hand = 0.03 if job.plate_method else 0.0
    if job.meshing is None:
        return by_hand
    return by_hand + shell_messages.solve_seconds(count_freedoms(job.tank, job.meshing))


def solve(job: Job, notices: Notices) -> pb.BoxTankResult:
    result = pb.BoxTankResult()
    if job.tank.liquid.depth == 0:
        notices.warn("NO_LIQUID", "liquid.depth_m is 0, so the tank is empty in every case")
    warn_of_flotation(job.tank, notices)
    by_hand = solve_isolated_plates(job.tank, job.plate_method, notices) if job.plate_method else []
    for case in by_hand:
        panels = [panel_message(name, panel) for name, panel in case.panels.items()]
        result.isolated_plates.cases.append(
            CaseResult(name=case.name, panels=panels, vertical_reaction_kn=case.vertical_reaction)
        )
    if job.meshing:
        by_elements = solve_finite_elements(job.tank, job.meshing, notices)
        result.fem.cases.extend(shell_messages.case_messages(by_elements, job.include_fields))
        result.fem.mesh.CopyFrom(shell_messages.mesh_message(by_elements))
        for index, case in enumerate(by_hand):
            moments = _compare_moments(case, by_elements, index)
            warn_if_unsafe(moments, notices)
            result.comparisons.extend(map(shell_messages.comparison_message, moments))
    return result


def _compare_moments(case: HandCase, by_elements: ShellResults, index: int) -> list[Comparison]:
    hand = {
        (name, quantity): spread
        for name, panel in case.panels.items()
        for quantity, spread in ((Quantity.MX, panel.mx), (Quantity.MY, panel.my))
    }
    return compare(case.name, hand, {key: by_elements.spread(index, *key) for key in hand})
