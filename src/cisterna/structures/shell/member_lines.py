"""Members beside panels: those that nearly meet one, and those stiff enough to support one."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.mechanics.meshing.regions import Region
from cisterna.mechanics.meshing.segments import places_on
from cisterna.phrases import Phrase
from cisterna.structures.shell.model import Structure
from cisterna.structures.shell.skeleton import CROSSES, Skeleton

_IN_LINE, _ANOTHER_PLANE = 0.999, 0.7


def refuse_member_misses(structure: Structure, network: Network, skeleton: Skeleton) -> None:
    """A loose end within other concrete, or an axis just off a panel's, was meant to meet it."""
    tolerance, rods = network.tolerance, skeleton.rods

    def refuse(member: int, other: str, gap: float) -> None:
        raise UnsolvableError(
            "NEAR_MISS",
            Phrase(
                "member {name!r} passes {gap:.3g} mm from {other} without meeting it; gaps up to "
                "{tolerance:g} mm are welded, so draw it to the mid-surface or axis, or raise "
                "weld_tolerance_m",
                name=rods[member].name,
                gap=1000 * gap,
                other=other,
                tolerance=1000 * tolerance,
            ),
        )

    def is_clear(vertex: int) -> bool:
        return not network.panels_touching(vertex)

    loose = [v for v, arms in skeleton.arms.items() if len(arms) == 1 and is_clear(v)]
    loose = [v for v in loose if not skeleton.supports_at[v]]
    owners = np.array([skeleton.arms[v][0].reach.member for v in loose], dtype=int)
    ends = network.vertices[loose]
    clear = [one for one in skeleton.reaches if all(map(is_clear, one.vertices))]
    sides = network.vertices[np.array([one.vertices for one in clear], dtype=int).reshape(-1, 2)]
    for panel in structure.panels:
        name, reach = Phrase("panel {name!r}", name=panel.name), panel.thickness / 2 + tolerance
        gaps = panel.outline.distances(ends, reach)
        for index in np.flatnonzero(gaps <= reach):
            refuse(owners[index], name, gaps[index])
        gaps = panel.outline.distances(sides.mean(axis=1), reach)
        parallel = np.ptp(panel.outline.local(sides)[..., 2], axis=1) <= tolerance
        for index in np.flatnonzero((gaps <= reach) & parallel):
            refuse(clear[index].member, name, gaps[index])
    for number, rod in enumerate(rods if loose else ()):
        gaps = places_on(rod.ends, ends)[1]
        for index in np.flatnonzero(gaps <= rod.section.sizes.max() / 2 + tolerance):
            joined = skeleton.arms[skeleton.arms[loose[index]][0].far]
            if all(arm.reach.member != number for arm in joined):
                refuse(owners[index], Phrase("member {name!r}", name=rod.name), gaps[index])


class SupportLines:
    """A member along a panel supports it if, between its own supports, it deflects less.

    That is EI ≥ D·L·(L/B)³ for its span L and the slab's span B beside it, with B at most L. For a
    square bay it is ACI 318's α·l2/l1 ≥ 1, from which a beam takes all of the slab's shear.
    """

    def __init__(
        self,
        structure: Structure,
        network: Network,
        skeleton: Skeleton,
        regions: Sequence[Sequence[Region]],
    ) -> None:
        self._structure, self._network, self._skeleton = structure, network, skeleton
        self._regions = regions
        self._along = {
            (p, link) for link in skeleton.reach_on for p in network.panels_at.get(link, ())
        }
        lines = [one.place for one in structure.supports if len(one.place) > 1 and self._along]
        self._supported = {link for line in lines for link in network.edges_along(line)}
        self.stiff: set[tuple[int, Link]] = set()
        """By panel and edge."""
        # A beam that has proved stiff holds those that rest on it.
        while added := {one for one in self._along - self.stiff if self._is_stiff(*one)}:
            self.stiff |= added

    def slack(self, panel: int) -> list[Link]:
        """The lines in the panel's face that have nothing on them but a member that is too soft."""
        network, outline = self._network, self._network.outlines[panel]
        return [
            link
            for own, link in sorted(self._along - self.stiff)
            if own == panel
            and network.panels_at[link] == [panel]
            and link not in self._supported
            and outline.polygon.boundary.distance(
                shapely.Point(outline.flat(network.vertices[list(link)]).mean(axis=0))
            )
            > 2 * network.tolerance
        ]

    def _is_stiff(self, panel: int, link: Link) -> bool:
        own, reach = self._structure.panels[panel], self._skeleton.reach_on[link]
        rod, normal = self._skeleton.rods[reach.member], own.outline.axes[2]
        lengths, held = zip(
            *(
                self._to_support(vertex, sign * rod.axes[0], normal)
                for vertex, sign in zip(reach.vertices, (-1, 1), strict=True)
            ),
            strict=True,
        )
        span = (reach.length + sum(lengths)) * (1 if all(held) else 2)
        beside = max((one.span for one in self._regions[panel] if link in one.edges), default=span)
        needed = own.material.bending_stiffness(own.thickness) * span * max(span / beside, 1) ** 3
        return any(held) and bool(rod.rigidities @ (rod.axes[1:] @ normal) ** 2 >= needed)

    def _to_support(self, vertex: int, way: Floats, normal: Floats) -> tuple[float, bool]:
        """How far members run on this way, and whether they end at a support."""
        length = 0.0
        while not self._holds(vertex, way, normal):
            ahead = [arm for arm in self._skeleton.arms[vertex] if arm.direction @ way > _IN_LINE]
            if not ahead:
                return length, False
            length, vertex = length + ahead[0].reach.length, ahead[0].far
        return length, True

    def _holds(self, vertex: int, way: Floats, normal: Floats) -> bool:
        skeleton, outlines = self._skeleton, self._network.outlines
        in_plane = {
            one: abs(outlines[one].axes[2] @ normal) > _ANOTHER_PLANE
            for one in self._network.panels_touching(vertex)
        }
        return (
            skeleton.is_propped(vertex, normal)
            or any(support.holds_along(normal) for support in skeleton.supports_at[vertex])
            or any(
                not same and abs(outlines[one].axes[2] @ way) > CROSSES
                for one, same in in_plane.items()
            )
            or any(
                same and (one, arm.reach.link) in self.stiff and abs(arm.direction @ way) < _IN_LINE
                for arm in skeleton.arms[vertex]
                for one, same in in_plane.items()
            )
        )
