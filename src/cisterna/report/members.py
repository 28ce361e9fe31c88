"""The report's tables of the forces in members, and of the reactions of supports."""

from collections.abc import Iterator, Sequence

from cisterna.analyses.shared.headlines import largest
from cisterna.report.blocks import Block, table
from cisterna.report.grouping import envelope, families, merged
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult, MemberResult

_REACTIONS = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")
_ROUND_OFF = 6


def member_envelope(say: Words, cases: Sequence[CaseResult]) -> Block:
    labels = families(say, (member.name for case in cases for member in case.members))
    rows = (_member(labels[member.name], member) for case in cases for member in case.members)
    caption = f"{say('Extremes over all cases')} ({say('Members', 'chapter').lower()})"
    return table(say, caption, envelope(rows, "member"))


def member_results(say: Words, cases: Sequence[CaseResult]) -> Iterator[Block]:
    for case in cases:
        rows = (_member(say.name(member.name), member) for member in case.members)
        yield merged(table(say, f"{say('Members')}: {say.name(case.name)}", rows))


def _member(label: str, member: MemberResult) -> dict[str, object]:
    return {
        "member": label,
        "N_min_kn": member.axial_force_kn.min,
        "N_max_kn": member.axial_force_kn.max,
        "M_min_knm": member.moment_knm.min,
        "M_max_knm": member.moment_knm.max,
        "|M|_lateral_knm": largest([member], "lateral_moment_knm"),
        "|V|_kn": largest([member], "shear_kn", "lateral_shear_kn"),
        "|T|_knm": largest([member], "torsion_knm"),
        "|u|_mm": member.displacement_mm.max,
    }


def reaction_results(
    say: Words, cases: Sequence[CaseResult], names: Sequence[str]
) -> Iterator[Block]:
    """`names` are those of the supports, in the report's language."""
    for case in cases:
        rows = (
            {"support": name, **{key: round(getattr(one, key), _ROUND_OFF) for key in _REACTIONS}}
            for name, one in zip(names, case.reactions, strict=False)
        )
        yield merged(table(say, f"{say('Reactions')}: {say.name(case.name)}", rows))
