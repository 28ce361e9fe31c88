"""A box tank that is solved as a general shell."""

import math

from cisterna.analyses.box_tank.as_shell import box_result, read_as_shell, write_shell
from cisterna.analyses.box_tank.features import shell_fields
from cisterna.analyses.box_tank.written_parts import members
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.analyses.shell import job as of_shell
from cisterna.analyses.shell import solving
from cisterna.design.members import shape
from cisterna.design.members.demand import CrossSection
from cisterna.design.rules import Brief
from cisterna.limits import Limits
from cisterna.phrases import Identifier, Phrase, listed
from cisterna.structures.box_tank.features import SIDES
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.box_tank.wheels import has_few, spread_size
from cisterna.structures.surroundings import Subgrade
from cisterna.v1 import box_tank_pb2 as pb


class GeneralBox:
    def __init__(
        self,
        tank: BoxTank,
        given: pb.BoxTank,
        brief: Brief | None,
        limits: Limits,
        shell: of_shell.ShellInput | None = None,
    ) -> None:
        self.tank, self.given, self._limits, self._shell = tank, given, limits, shell
        self.brief = brief

    @property
    def shell(self) -> of_shell.ShellInput:
        """A search reads only the sizes that it comes to, and keeps none of them."""
        return self._shell or read_as_shell(write_shell(self.tank, self.given), self._limits)

    def member_quantities(self) -> tuple[float, float]:
        """The concrete and the formwork of its columns, beams and piles, as a design takes them."""
        concrete = formwork = 0.0
        for one in members(self.tank, self.given):
            start, end = ((at.x_m, at.y_m, at.z_m) for at in (one.start, one.end))
            size = one.diameter_m
            section = CrossSection(size or one.width_m, size or one.depth_m, bool(size))
            open_top = section.width * (start[2] == end[2] and not section.is_round)
            concrete += shape.area(section) * math.dist(start, end)
            formwork += (
                (shape.perimeter(section) - open_top) * math.dist(start, end) * (not one.beds)
            )
        return concrete, formwork

    def estimate_seconds(self) -> float:
        return of_shell.estimate_seconds(self.shell)

    def solve(self, findings: Findings) -> pb.BoxTankResult:
        tank, notices = self.tank, findings.notices
        if (wheel := tank.features.wheel) and tank.lid:
            notices.assume("ONE_WHEEL", force_kn=wheel.load, size_m=spread_size(wheel, tank.lid))
            if (own := tank.features.lid_columns) and not own.hinged and not has_few(own):
                notices.assume("WHEEL_SPREAD_BY_COLUMNS")
        if tank.soil and len({tank.features.fills.get(s, tank.soil.height) for s in SIDES}) > 1:
            notices.assume("FILLS_ACT_TOGETHER")
        return box_result(solving.solve(self.shell, findings))


def read_general(reader: Reader, tank: BoxTank, limits: Limits) -> GeneralBox:
    given = reader.message
    beyond = [Identifier(name) for name in shell_fields(given)]
    if set(given.methods) - {pb.BoxTank.METHOD_FEM}:
        reader.reject(
            "methods",
            Phrase(
                "isolated plates do not cover {beyond}; give METHOD_FEM alone",
                beyond=listed(beyond),
            ),
        )
    elif given.plate_method:
        reader.reject(
            "plate_method",
            Phrase("isolated plates do not cover {beyond}; leave it out", beyond=listed(beyond)),
        )
    if reader.has("stability") and not isinstance(tank.support, Subgrade):
        reader.reject("stability", "is for a tank on a subgrade")
    if stability := reader.optional_child("stability"):
        for item in stability.children("required", 5):
            if item.message.condition:
                item.reject("condition", "a tank's cases have no condition; leave it out")
    reader.finish()
    shell = read_as_shell(write_shell(tank, given), limits, reader)
    return GeneralBox(tank, given, shell.brief, limits, shell)
