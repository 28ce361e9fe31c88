"""Spans that are alike share the spacing of their links, where that costs little."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

from cisterna.codes.check import CM
from cisterna.design.members.designed import DesignedMember, DesignedSpan

_MOST_ADDED = 0.2
"""Of a span's links."""


def with_few_spacings(members: Sequence[DesignedMember]) -> list[DesignedMember]:
    """Links only ever come closer, which no check minds."""

    def kind(member: DesignedMember, span: DesignedSpan) -> Hashable:
        return member.demand.role, member.outline, span.links.diameter

    used: dict[Hashable, set[float]] = defaultdict(set)
    for member in members:
        for span in member.spans:
            used[kind(member, span)].add(span.links.spacing)
    shared = {}
    for own, spacings in used.items():
        kept = 0.0
        for spacing in sorted(spacings):
            kept = kept if spacing <= (1 + _MOST_ADDED) * kept + 1e-9 else spacing
            shared[own, spacing] = kept
    return [
        replace(
            one,
            spans=[_at(span, shared[kind(one, span), span.links.spacing]) for span in one.spans],
        )
        for one in members
    ]


def _at(span: DesignedSpan, spacing: float) -> DesignedSpan:
    """With its checks for that spacing."""
    if spacing == span.links.spacing:
        return span
    checks = []
    for check in span.checks:
        if check.name == "links":
            checks.append(check._replace(capacity=check.capacity * span.links.spacing / spacing))
        elif check.name == "link_spacing":
            checks.append(check._replace(demand=CM * spacing))
        else:
            checks.append(check)
    return span._replace(links=span.links._replace(spacing=spacing), checks=checks)
