"""A cylinder as it was read."""

from dataclasses import dataclass

from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.design.verdict import Place
from cisterna.design.wind import WindBrief
from cisterna.limits import Limits
from cisterna.notices import Term
from cisterna.structures.cylinder.model import Cylinder
from cisterna.structures.cylinder.prestress import Prestress
from cisterna.v1 import cylinder_pb2 as pb

TENDONS = Place(Term("prestress"), "wall")


@dataclass(frozen=True)
class CylinderInput:
    tank: Cylinder
    profile_points: int
    stability: StabilityBrief
    prestress: Prestress | None
    brief: Brief | None
    wind: WindBrief | None
    given: pb.Cylinder
    """For what passes unchanged into the revolution that it stands for."""
    limits: Limits

    @property
    def is_revolved(self) -> bool:
        """Whether it is beyond the closed form."""
        return self.wind is not None or not self.tank.is_plain
