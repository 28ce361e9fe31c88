"""A box tank as the shell that it stands for, and that shell's result in the box's own terms."""

import numpy as np

from cisterna.analyses.box_tank import written_parts as parts
from cisterna.analyses.box_tank.written_loads import WrittenLoads
from cisterna.analyses.box_tank.written_parts import is_drawn_backwards, tidy
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell import job as of_shell
from cisterna.analyses.shell.written_for import sizes_of
from cisterna.design.deep_beam import Scheme
from cisterna.errors import InvalidInputError, Violation, given_violations
from cisterna.limits import Limits
from cisterna.phrases import Phrase, placed
from cisterna.structures.box_tank.features import SIDES, TankFrame
from cisterna.structures.box_tank.layout import spanning_walls
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.box_tank.solids import SolidShares
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.common_pb2 import NodalFields, PanelResult
from cisterna.v1.shell_pb2 import Shell, ShellResult

_KIND = "box_tank"
_SHARED = (
    *("concrete", "mesh_size_m", "theory", "mesh_refinement", "include_fields"),
    *("stability", "design", "wind"),
)
"""Fields that mean the same in both messages."""
_ALONG_X = ("mx_knm_m", "nx_kn_m", "vx_kn_m")
_ODD_IN_X = ("mxy_knm_m", "nxy_kn_m", "vx_kn_m")


def write_shell(tank: BoxTank, given: pb.BoxTank) -> Shell:
    """`given` supplies what a shell takes as it stands. The sizes are those of `tank`."""
    shell = Shell(**{f.name: value for f, value in given.ListFields() if f.name in _SHARED})
    if shell.HasField("design"):
        shell.design.ClearField("sizing")
    shell.panels.extend(parts.panels(tank, given))
    shell.members.extend(parts.members(tank, given))
    shell.supports.extend(parts.supports(tank, given))
    if tank.lid and tank.lid.hinged:
        shell.hinges.add(panel="lid")
    shell.load_cases.extend(WrittenLoads(tank, given, [m.name for m in shell.members]).cases())
    if shell.HasField("wind") and not shell.wind.HasField("ground_z_m"):
        shell.wind.ground_z_m = _ground(tank)
    for low, high in SolidShares(tank).blocks():
        shell.tank.blocks.add(low=parts.point(*low), high=parts.point(*high))
    shell.tank.written_for.extend(sizes_of(shell))
    for wall in spanning_walls(tank):
        shell.tank.deep_walls.add(
            panel=wall.name,
            span_m=tidy(wall.span),
            height_m=tidy(wall.height),
            support_width_m=tidy(wall.bearing),
            share=tidy(wall.share),
            continuous=wall.scheme is Scheme.CONTINUOUS,
            round_the_corner_m=tidy(wall.round_the_corner),
        )
    return shell


def _ground(tank: BoxTank) -> float:
    if isinstance(tank.support, TankFrame):
        return -tank.support.height
    if soil := tank.ground:
        return min(tank.features.fills.get(side, soil.height) for side in SIDES)
    return -tank.base_thickness / 2


def read_as_shell(shell: Shell, limits: Limits, into: Reader | None = None) -> of_shell.ShellInput:
    """Its errors name the box's fields, and `into` gets the defaults that are the box's too."""

    def is_shared(path: str) -> bool:
        return path.removeprefix(f"{_KIND}.").partition(".")[0] in _SHARED

    reader = Reader(shell, _KIND)
    try:
        job = of_shell.read(reader, limits)
    except InvalidInputError as error:
        raise InvalidInputError(
            one if is_shared(one.field) else Violation(_KIND, _of_the_shell(one))
            for one in given_violations(error)
        ) from error
    if into:
        into.defaults |= {path: v for path, v in reader.defaults.items() if is_shared(path)}
        into.sizes |= reader.sizes
    return job


def _of_the_shell(violation: Violation) -> str:
    refusal = placed(violation.field.removeprefix(f"{_KIND}."), violation.description)
    return Phrase("as a shell, {refusal}", refusal=refusal)


def box_result(found: ShellResult) -> pb.BoxTankResult:
    result = pb.BoxTankResult(
        fem=pb.BoxTankResult.Solution(cases=found.cases, mesh=found.mesh),
        stability=found.stability,
        design=found.design if found.HasField("design") else None,
    )
    for panel in (panel for case in result.fem.cases for panel in case.panels):
        if is_drawn_backwards(panel.name):
            _turn_x_round(panel)
        if panel.HasField("fields"):
            _from_the_tanks_origin(panel.fields)
    return result


def _turn_x_round(panel: PanelResult) -> None:
    for spread in (getattr(panel, name) for name in _ALONG_X):
        spread.start, spread.end = spread.end, spread.start
    for own in (getattr(panel, name) for name in _ODD_IN_X):
        own.centre, own.start, own.end = 0 - own.centre, 0 - own.start, 0 - own.end
        own.min, own.max = 0 - own.max, 0 - own.min
    if panel.HasField("fields"):
        fields = panel.fields
        for name in ("x_m", *_ODD_IN_X):
            getattr(fields, name)[:] = (0 - np.array(getattr(fields, name))).tolist()
        fields.axes[:3] = [0 - part for part in fields.axes[:3]]
        # The corners still run anticlockwise, and a triangle still repeats its last.
        fields.cells[:] = np.reshape(fields.cells, (-1, 4))[:, [1, 0, 3, 2]].ravel().tolist()


def _from_the_tanks_origin(fields: NodalFields) -> None:
    axes, origin = np.reshape(fields.axes, (3, 3)), np.array(fields.origin_m)
    x, y, _ = axes @ origin
    fields.x_m[:] = (np.array(fields.x_m) + x).tolist()
    fields.y_m[:] = (np.array(fields.y_m) + y).tolist()
    fields.origin_m[:] = (origin - x * axes[0] - y * axes[1]).round(9).tolist()
