"""The links of one span: a closed one, and any legs inside it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM, CM2, Check, Formula, Values, Worked
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage, bar_area
from cisterna.design.members.loaded import LoadedSpan
from cisterna.design.members.truss import LEVER, SpaceTruss

CLOSEST = 0.075
"""That a poker vibrator passes. Only a standard's own limit sets links closer."""
_NEVER_CLOSER = 0.05
_STEP = 0.025
"""Every spacing is a multiple of it."""
_WIDEST = 0.3
_LEGS_APART = 0.08
"""The least, where legs are added for strength."""


class MemberLinks(NamedTuple):
    diameter: float
    spacing: float
    legs: tuple[int, int]
    """Those that run along the depth, and along the width."""


class LinkDesign:
    """For one cage. `holds_bars` is whether they must keep compressed bars from buckling."""

    def __init__(self, loaded: LoadedSpan, cage: Cage, truss: SpaceTruss, holds_bars: bool) -> None:
        self._loaded, self._cage, self._truss, self._holds_bars = loaded, cage, truss, holds_bars
        self._room = shape.shrunk(loaded.section, cage.cover + cage.link / 2)[:2]
        self._is_web = [self._needs_links(0) or not loaded.is_column, self._needs_links(1)]
        """Whether a beam's rules hold, in each direction."""

    def _needs_links(self, direction: int) -> bool:
        """Whether a slab would, under this shear."""
        web, standard = self._truss.webs[direction], self._loaded.rules.standard
        plain = standard.shear_capacity(web.depth, web.chord / web.width, -self._truss.tension)
        return bool((web.shear > np.maximum(plain.value * web.width, 1e-6)).any())

    def _depth_and_use(self, direction: int) -> tuple[float, float]:
        web = self._truss.webs[direction]
        return float(np.min(web.depth)), float((web.shear / self._truss.crushing[direction]).max())

    def _widest(self) -> Worked:
        loaded, code = self._loaded, self._loaded.code
        side = shape.lesser_side(loaded.section)
        limits = [
            code.link_spacing(*self._depth_and_use(way)) for way in (0, 1) if self._is_web[way]
        ]
        if self._holds_bars:
            limits.append(code.column_link_spacing(side, min(self._cage.diameters)))
        if loaded.is_twisted:
            limits.append(code.link_spacing(*self._depth_and_use(0)))
            limits += filter(
                None, [code.twisted_link_spacing(shape.perimeter(loaded.section), side)]
            )
        return min(limits, key=lambda limit: limit.value)

    def _least_legs(self, direction: int) -> int:
        cage, code, legs = self._cage, self._loaded.code, 2
        if cage.section.is_round:
            return legs
        if self._is_web[direction]:
            apart = code.leg_spacing(*self._depth_and_use(direction))
            legs = max(legs, math.ceil(self._room[direction] / apart - 1e-9) + 1)
        rows = [(cage.sides.bars + 2, cage.faces[2])] if direction and self._loaded.is_strut else []
        if self._holds_bars and not direction:
            rows = [(cage.bottom.bars, cage.faces[0]), (cage.top.bars, cage.faces[1])]
        for bars, face in rows:
            # A leg holds its own bar, and the next on each side if that is near enough.
            is_near = face.gap <= code.held_within(cage.link)
            legs = max(legs, math.ceil((bars + 2) / 3) if is_near else bars)
        return legs

    def _least_steel(self, direction: int) -> float:
        is_needed = self._is_web[direction] or (self._loaded.is_twisted and not direction)
        return self._truss.values.least_links * self._loaded.section[direction] * is_needed

    def _spacing_for(self, direction: int, legs: int) -> float:
        needed = max(self._truss.link_steel(direction, legs).max(), self._least_steel(direction))
        return legs * bar_area(self._cage.link) / max(float(needed), 1e-12)

    def choose(self) -> MemberLinks:
        """The fewest legs that can be set far enough apart, at the widest spacing that serves."""
        spacing = _in_whole_steps(min(self._widest().value, _WIDEST))
        closest, legs = min(CLOSEST, spacing), []
        for direction in (0, 1):
            count = self._least_legs(direction)
            most = 2 if self._cage.section.is_round else self._room[direction] / _LEGS_APART + 1
            while self._spacing_for(direction, count) < closest and count + 1 <= most:
                count += 1
            spacing = min(spacing, _in_whole_steps(self._spacing_for(direction, count)))
            legs.append(count)
        return MemberLinks(
            self._cage.link, max(spacing, closest, _NEVER_CLOSER), (legs[0], legs[1])
        )

    def checks(self, links: MemberLinks) -> Iterator[Check]:
        truss, code = self._truss, self._loaded.code
        for direction, (web, legs) in enumerate(zip(truss.webs, links.legs, strict=True)):
            if direction and not web.shear.max() > 1e-6:
                continue
            least = self._least_steel(direction)
            needed = np.maximum(truss.link_steel(direction, legs), least)
            values: Values = {"Vd": (web.shear, "kN"), "Vc": (truss.by_concrete[direction], "kN")}
            values |= {"z": (truss.efficiency * LEVER * web.depth, "m"), "n": (legs, "")}
            values |= {"Td": (truss.torque, "kN·m"), "Ak": (truss.enclosed, "m²")}
            values |= {"fywd": (truss.values.fywd, "MPa"), "cot θ": (truss.cot, "")}
            values |= {"Asw,min": (CM2 * least, "cm²/m")}
            text = "max((({Vd} − {Vc})/{z} + {n}·{Td}/(2·{Ak}))/({fywd}·{cot θ}), {Asw,min})"
            formula = Formula(code.clause("shear"), text, values)
            given = CM2 * legs * bar_area(links.diameter) / links.spacing
            yield truss.worst(
                Check("links", CM2 * needed, given, "cm²/m", formula, "enlarge_member")
            )
        widest, formula = self._widest()
        yield Check(
            "link_spacing", CM * links.spacing, CM * widest, "cm", formula, "enlarge_member"
        )


def _in_whole_steps(length: float) -> float:
    return round(math.floor(length / _STEP + 1e-9) * _STEP, 3)
