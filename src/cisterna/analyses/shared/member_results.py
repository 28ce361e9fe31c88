"""Writing the forces in members, and the reactions of supports."""

from collections.abc import Iterator

from cisterna.analyses.shared.common import fill_spread
from cisterna.codes.standard import MM
from cisterna.mechanics.members.stations import MOVEMENTS
from cisterna.structures.shell_results import ShellResults
from cisterna.v1 import common_pb2 as pb

_FORCES = (
    "axial_force_kn",
    "shear_kn",
    "lateral_shear_kn",
    "torsion_knm",
    "moment_knm",
    "lateral_moment_knm",
)
_MOVEMENTS = ("deflection_mm", "lateral_deflection_mm", "displacement_mm")
_REACTIONS = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")


def member_messages(
    results: ShellResults, case: int, include_fields: bool
) -> Iterator[pb.MemberResult]:
    if (stations := results.stations) is None:
        return
    for number, rod in enumerate(stations.rods):
        message = pb.MemberResult(name=rod.name)
        spreads = results.member_spreads[case, number].tolist()
        for name, spread in zip(_FORCES, spreads, strict=False):
            fill_spread(getattr(message, name), spread)
        for name, spread in zip(_MOVEMENTS, spreads[-len(_MOVEMENTS) :], strict=True):
            fill_spread(getattr(message, name), spread, MM)
        if include_fields:
            own, fields = stations.of_rod(number), message.fields
            values = results.members[case, own]
            fields.distance_m.extend(stations.distances[own].tolist())
            for name, column in zip(_FORCES, values.T, strict=False):
                getattr(fields, name).extend(column.tolist())
            for axis, column in zip("xyz", (MM * values[:, MOVEMENTS] @ rod.axes).T, strict=True):
                getattr(fields, f"displacement_{axis}_mm").extend(column.tolist())
            fields.origin_m.extend((results.origin + rod.ends[0]).tolist())
            fields.axes.extend((rod.axes.ravel() + 0.0).tolist())
        yield message


def reaction_messages(results: ShellResults, case: int) -> Iterator[pb.SupportReaction]:
    for name, row in zip(results.holders, (results.supports[case] + 0.0).tolist(), strict=True):
        yield pb.SupportReaction(name=name, **dict(zip(_REACTIONS, row, strict=True)))
