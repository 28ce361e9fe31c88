"""What the gateway, spreadsheets and exports need of a `shell`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import of_design, of_members, of_panels
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.shell_pb2 import Shell, ShellResult

"""Its mesh is planned, which takes milliseconds however few its bytes."""


def ask_for_details(given: Shell) -> None:
    given.include_fields = True


def meshed_cases(found: ShellResult) -> Sequence[CaseResult]:
    return found.cases


def headlines(found: ShellResult) -> dict[str, object]:
    panels = [panel for case in found.cases for panel in case.panels]
    members = [member for case in found.cases for member in case.members]
    forces = [reaction.z_kn for case in found.cases for reaction in case.reactions]
    reactions = {"min_reaction_kn": min(forces), "max_reaction_kn": max(forces)} if forces else {}
    return of_panels(panels) | of_members(members) | reactions | of_design(found.design)
