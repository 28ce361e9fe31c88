"""The report's tables of the forces in members, and of the reactions of supports."""

from collections.abc import Iterator, Sequence

from cisterna.analyses.shared.headlines import largest
from cisterna.report.blocks import Block, table
from cisterna.report.grouping import envelope, families, kindred_cases, merged
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult, MemberResult

_REACTIONS = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")
_ROUND_OFF = 6


def member_envelope(say: Words, cases: Sequence[CaseResult]) -> Block:
    labels = families(say, (member.name for case in cases for member in case.members))
    rows = (_member(labels[member.name], member) for case in cases for member in case.members)
    caption = f"{say('Extremes over all cases')} ({say('Members', 'chapter').lower()})"
    return merged(table(say, caption, envelope(rows, "member")))


def member_results(say: Words, cases: Sequence[CaseResult]) -> Iterator[Block]:
    for label, own in kindred_cases(say, cases).items():
        rows = (_member(say.name(one.name), one) for case in own for one in case.members)
        yield merged(table(say, f"{say('Members')}: {label}", envelope(rows, "member")))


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
    """`names` are those of the supports, in the report's language.

    No case is left to an envelope, since a foundation needs the forces that act together.
    """
    rows = (
        {
            "support": name,
            "case": say.name(case.name),
            **{key: round(getattr(one, key), _ROUND_OFF) for key in _REACTIONS},
        }
        for case in cases
        for name, one in zip(names, case.reactions, strict=False)
    )
    yield merged(table(say, say("Reactions"), rows))
