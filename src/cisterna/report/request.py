"""What a report asks of its job. It imports nothing heavy, so the gateway can use it."""

from cisterna.errors import InvalidInputError
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.box_tank_pb2 import BoxTank

_PROFILE_POINTS = 201


def check_language(language: str) -> None:
    if language not in ("", "en", "pt-BR"):
        raise InvalidInputError.of("language", "give en or pt-BR")


def with_details(analysis: Analysis) -> Analysis:
    """The same job, asking also for the fields and profiles that pictures need."""
    detailed = Analysis()
    detailed.CopyFrom(analysis)
    methods = analysis.box_tank.methods
    if analysis.HasField("shell"):
        detailed.shell.include_fields = True
    elif analysis.HasField("box_tank") and (not methods or BoxTank.METHOD_FEM in methods):
        detailed.box_tank.include_fields = True
    elif analysis.HasField("cylinder"):
        detailed.cylinder.profile_points = _PROFILE_POINTS
    return detailed
