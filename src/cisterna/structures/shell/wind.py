"""The wind on panels and members, from each side in turn."""

import math
from collections.abc import Collection, Iterator
from itertools import product

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.codes.wind import Body
from cisterna.design.members.demand import Role
from cisterna.design.wind import WindBrief
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.members.rods import Rod
from cisterna.structures.shell.blocks import blocks_holding, shadow_of
from cisterna.structures.shell.loads import UP, part_of, region_within, resultant, uniform
from cisterna.structures.shell.members import MemberLoad
from cisterna.structures.shell.model import Applied, Piece, Resultant, Structure, SurfaceLoad

_Z = 2
_WINDWARD = 0.6
"""Of the force, on the faces that the wind meets; the rest is suction behind. As 0.8 to 0.5."""
_ON_EACH_AXIS = 0.75
"""Of the force along each axis, when the wind is diagonal. After ASCE 7's third case of wind."""
_ROUND_FROM_CORNERS, _ROUND_FROM_AREA = 16, 0.95
_EDGE_ON = 1e-3
_LEAST_AREA = 1e-4
_FAR = 1e4
_SIGNS = {"+": 1.0, "-": -1.0}


class Exposed:
    """What stands above the ground. The panels in `wetted` are floors and walls, and no roof."""

    def __init__(
        self, structure: Structure, brief: WindBrief, ground: float, wetted: Collection[int]
    ) -> None:
        self._structure, self._brief, self._ground, self._wetted = structure, brief, ground, wetted
        self._clear = ground + 2 * structure.tolerance
        sides = [p.outline.sides[:, 0] for p in structure.panels]
        ends = [member.rod.ends for member in structure.members]
        panels, members = (
            [one for one in own if one[:, _Z].max() > self._clear] for own in (sides, ends)
        )
        self._corners = np.concatenate(panels or members or [np.array([[0, 0, ground]])])
        self.top = float(self._corners[:, _Z].max() - ground)

    def body(self, axis: int) -> Body:
        """For wind along this axis."""
        least = [2 * member.rod.section.sizes.min() for member in self._structure.members]
        sizes = np.maximum(np.ptp(self._corners, axis=0), min(least, default=0.1))
        plan = shapely.MultiPoint(self._corners[:, :_Z]).convex_hull.simplify(1e-3)
        circle = math.pi * shapely.minimum_bounding_radius(plan) ** 2
        is_round = (
            shapely.get_num_coordinates(plan) > _ROUND_FROM_CORNERS
            and plan.area > _ROUND_FROM_AREA * circle
        )
        width, depth, height = sizes[[1 - axis, axis, _Z]].tolist()
        return Body(width, depth, min(height, self.top), self.top, bool(is_round))

    @property
    def _diagonals_may_govern(self) -> bool:
        """They do at a corner's column, pile or support, and at the corner of a tower's base."""
        structure, body = self._structure, self.body(0)
        lowest = self._corners[:, _Z].min() - structure.tolerance
        return (
            any(
                one.role is not Role.BEAM
                and (one.rod.ends[:, _Z].min() < lowest or not structure.panels)
                for one in structure.members
            )
            or any(len(support.place) == 1 for support in structure.supports)
            or body.top > min(body.width, body.depth)
        )

    def cases(self) -> Iterator[tuple[str, Applied]]:
        ways = [{axis: sign} for axis, sign in product((0, 1), _SIGNS)]
        if self._diagonals_may_govern:
            ways += [{0: x, 1: y} for x, y in product(_SIGNS, _SIGNS)]
        faces, shifts = {}, {}
        for key in product((0, 1), (1.0, -1.0)):
            faces[key], shifts[key] = self._as_built(list(self._seen(*key)), key[0])
        members = [list(self._on_members(axis)) for axis in (0, 1)]
        lift = max(self._brief.on_roof(self.body(axis)) for axis in (0, 1))
        roofs = [
            term
            for term in self._seen(_Z, -1.0)
            if lift
            and term.panel not in self._wetted
            and not self._structure.panels[term.panel].subgrade
        ]
        roofs = [t._replace(traction=lift * t.traction) for t in self._as_built(roofs, _Z)[0]]
        for way in ways:
            name = "wind " + "".join(sign + "xy"[axis] for axis, sign in way.items())
            applied = Applied({Piece(name, _Z, term.panel): [term] for term in roofs})
            for axis, mark in way.items():
                share = _SIGNS[mark] * (_ON_EACH_AXIS if len(way) > 1 else 1.0)
                pressure = share * self._brief.on_silhouette(self.body(axis))
                for side, part in ((_SIGNS[mark], _WINDWARD), (-_SIGNS[mark], 1 - _WINDWARD)):
                    for term in faces[axis, side]:
                        own = term._replace(traction=part * pressure * term.traction)
                        piece = Piece(name, axis, term.panel)
                        applied.surface.setdefault(piece, []).append(own)
                        if (shift := shifts[axis, side]) is not None:
                            force, first = resultant(self._structure.panels[term.panel], [own])
                            real = Resultant(force, first + np.outer(shift, force))
                            applied.solid.setdefault(piece, []).append(real)
                applied.on_members.extend(
                    load._replace(forces=share * load.forces) for load in members[axis]
                )
            yield name, applied

    def _as_built(
        self, seen: list[SurfaceLoad], axis: int
    ) -> tuple[list[SurfaceLoad], Floats | None]:
        """Raised to the silhouette of a tank's real solids, and how far its centroid is off."""
        structure, across = self._structure, [one for one in range(3) if one != axis]
        if not (seen and structure.tank and (blocks := structure.tank.blocks)):
            return seen, None
        if axis == _Z:
            blocks = [b for t in seen for b in blocks_holding(structure.panels[t.panel], blocks)]
        above = shapely.box(-_FAR, -_FAR if axis == _Z else self._ground, _FAR, _FAR)
        real = part_of(shadow_of(blocks, lambda positions: positions[:, across]), above)
        parts = [resultant(structure.panels[term.panel], [term]) for term in seen]
        area = sum(part.force[axis] for part in parts)
        if real.area <= area:
            return seen, None
        centroid = sum(part.first_moments[across, axis] for part in parts) / area
        shift = np.insert(shapely.get_coordinates(real.centroid)[0] - centroid, axis, 0)
        return [term._replace(traction=term.traction * real.area / area) for term in seen], shift

    def _seen(self, axis: int, sign: float) -> Iterator[SurfaceLoad]:
        """A unit pressure along the axis, on all that is seen by looking that way or against it."""
        panels, across = self._structure.panels, [one for one in range(3) if one != axis]
        facing = [
            index
            for index, panel in enumerate(panels)
            if abs(panel.outline.axes[2, axis]) > _EDGE_ON
            and panel.outline.sides[..., _Z].max() > self._clear
        ]
        hidden: BaseGeometry = shapely.Polygon()
        if axis != _Z:
            hidden = shapely.box(-_FAR, -_FAR, _FAR, self._ground)
        for index in sorted(facing, key=lambda i: sign * panels[i].outline.sides[..., axis].mean()):
            panel = panels[index]
            shape = self._projected(index, across)
            seen, hidden = shapely.difference(shape, hidden), shapely.union(hidden, shape)
            if seen.area > _LEAST_AREA:
                region = None
                if seen.area < shape.area - _LEAST_AREA:
                    bounds = np.insert(np.reshape(seen.bounds, (2, 2)), axis, [-_FAR, _FAR], axis=1)
                    region = region_within(panel, bounds, self._structure.tolerance)
                spread = seen.area / part_of(panel.with_covers, region).area
                yield uniform(index, spread * np.eye(3)[axis])._replace(region=region)

    def _projected(self, index: int, across: list[int]) -> BaseGeometry:
        panel = self._structure.panels[index]
        return shapely.transform(
            panel.with_covers,
            lambda xy: panel.outline.in_space(xy)[:, across].round(9).astype(np.float64),
        )

    def _on_members(self, axis: int) -> Iterator[MemberLoad]:
        wind, body = np.eye(3)[axis], self.body(axis)
        stretches = {
            number: own
            for number, member in enumerate(self._structure.members)
            if (own := self._above_ground(member.rod))
        }
        rods = [self._structure.members[number].rod for number in stretches]
        marks = [
            rod.at(at)
            for rod, own in zip(rods, stretches.values(), strict=True)
            for at in np.linspace(*own, 7)[1::2]
        ]
        sheltered = self._between_panels(np.reshape(marks, (-1, 3)), axis).reshape(-1, 3)
        for (number, stretch), rod, inside in zip(stretches.items(), rods, sheltered, strict=True):
            # Across both the member and the wind, and as long as the sine of their angle.
            sideways = np.cross(rod.axes[0], wind)
            breadth = float(abs(rod.axes[1:] @ sideways) @ rod.section.sizes)
            if rod.section.is_round:
                breadth = rod.section.depth * float(np.linalg.norm(sideways))
            if not inside.all() and breadth > _EDGE_ON:
                top = float(rod.ends[:, _Z].max() - self._ground)
                force = breadth * self._brief.on_member(top, rod.section.is_round, body) * wind
                yield MemberLoad(number, *stretch, np.tile(force, (2, 1)))

    def _above_ground(self, rod: Rod) -> tuple[float, float] | None:
        """Distances from its start. A stretch of under a twentieth of it is not worth a node."""
        first, last = rod.ends @ UP - self._ground
        if max(first, last) <= self._clear - self._ground:
            return None
        buried = max(-min(first, last), 0) / max(abs(last - first), 1e-12)
        if buried > 0.95:
            return None
        hidden = float(buried * rod.length) if buried > 0.05 else 0.0
        return (hidden, rod.length) if first < last else (0.0, rod.length - hidden)

    def _between_panels(self, positions: Floats, axis: int) -> Bools:
        """Whether each has a panel both upwind and downwind of it."""
        across, near = [one for one in range(3) if one != axis], self._structure.tolerance
        before, behind = np.zeros((2, len(positions)), dtype=bool)
        for index, panel in enumerate(self._structure.panels if len(positions) else ()):
            if abs(slant := panel.outline.axes[2, axis]) > _EDGE_ON:
                shadow = shapely.buffer(self._projected(index, across), near)
                in_line = shapely.contains_xy(shadow, *positions[:, across].T)
                gaps = panel.outline.local(positions)[:, 2] / slant
                before |= in_line & (gaps > near)
                behind |= in_line & (gaps < -near)
        return np.asarray(before & behind)
