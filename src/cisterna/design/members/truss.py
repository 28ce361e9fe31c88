"""Shear in both directions and torsion, by one truss. Arrays are by (case, station)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import CM2, Check, Formula, Number, Values
from cisterna.codes.standard import KPA
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage, CageSide
from cisterna.design.members.loaded import LoadedSpan
from cisterna.design.members.service import is_pulled_through
from cisterna.mechanics.arrays import Bools, Floats

LEVER = 0.9
"""z / d."""
_TRACE = 0.01
"""Of fctm, a tension too slight to take away the concrete's share; and of the greatest moment, one
too slight to say which face is in tension."""
_TINY = 1e-9


class Web(NamedTuple):
    """For the shear in one direction."""

    shear: Floats
    width: float
    depth: Number
    chord: Number
    """The steel on the side in tension."""


class SpaceTruss:
    def __init__(self, loaded: LoadedSpan, cage: Cage) -> None:
        self._loaded, self.values = loaded, loaded.code.truss
        section, standard = loaded.section, loaded.rules.standard
        self.axial, shear, across, self.torque, moment, lateral = loaded.ultimate.forces
        self.sagging = _sagging(moment)
        bottom, top, side = cage.faces
        depth = np.where(self.sagging, bottom.depth, top.depth)
        self.webs = (
            Web(shear, bottom.width, depth, np.where(self.sagging, bottom.chord, top.chord)),
            Web(across, side.width, side.depth, side.chord),
        )

        solid = shape.area(section) / shape.perimeter(section)
        self.wall = max(loaded.code.tube_wall(solid, cage.inset, shape.lesser_side(section)), 0.001)
        tube = shape.shrunk(section, max(solid / 2, cage.inset))
        self.enclosed = shape.area(tube)
        self._flow = self.torque / (2 * self.enclosed)
        self._twist_pull = self._flow * shape.perimeter(tube)

        strength = KPA * self.values.nu_fcd
        self.crushing = [self.values.in_shear * strength * w.width * w.depth for w in self.webs]
        self._crushing_torque = self.values.in_torsion * strength * self.enclosed * self.wall
        """Both are for struts at 45°."""
        self.tension = self.axial.clip(0) / (KPA * shape.area(section))
        self.cot = self._flattest() if self.values.flattest > 1 else np.ones_like(shear)

        # The two directions share the concrete, as on an ellipse.
        stresses = [web.shear / (web.width * web.depth) for web in self.webs]
        pulled = is_pulled_through(np.array([self.axial, moment, lateral]), section, 0.0)
        pulled &= self.tension > _TRACE * standard.fctm
        carried = KPA * self.values.concrete * ~pulled / np.maximum(np.hypot(*stresses), _TINY)
        self.by_concrete = [web.shear * np.minimum(carried, 1) for web in self.webs]

    def _flattest(self) -> Floats:
        """cot θ that needs least steel, at which the struts hold and the bars need not grow."""
        standard, flattest = self._loaded.rules.standard, self.values.flattest
        used = self.torque / self._crushing_torque
        used = used + sum(w.shear / most for w, most in zip(self.webs, self.crushing, strict=True))
        half = 1 / used.clip(_TINY, 1)  # Of cot θ + tan θ.
        # Tension steepens the cracks, to 45° where it alone would crack the section.
        limits = [
            half + np.sqrt(half**2 - 1),
            flattest - (flattest - 1) * self.tension / standard.fctm,
        ]
        for web in self.webs:
            spare = 2 * web.chord * KPA * standard.fyd - self.axial
            limits.append(spare / np.maximum(web.shear + self._twist_pull, _TINY))
        # Flat struts spare links, but under torsion they ask as much more of the bars.
        of_shear = sum(web.shear / (2 * LEVER * web.depth) for web in self.webs)
        limits.append(np.sqrt(1 + of_shear / np.maximum(self._flow, _TINY)))
        cot: Floats = np.minimum.reduce(limits).clip(1)
        return cot

    @property
    def pull(self) -> Floats:
        """The tension that torsion puts on all the bars together."""
        pull: Floats = self._twist_pull * self.cot
        return pull

    def shift(self, direction: int) -> Floats:
        """al / d. The struts' pull on the chord is the shear times this."""
        shear = self.webs[direction].shear
        by_links = np.maximum(shear - self.by_concrete[direction], shear / 2)
        shift: Floats = self.cot / 2 * shear / np.maximum(by_links, _TINY)
        return shift

    def worst(self, check: Check) -> Check:
        row = int(check.ratios.argmax()) // self.axial.shape[1]
        return check.worst()._replace(case=self._loaded.ultimate.cases[row])

    def struts(self) -> Iterator[Check]:
        """Against crushing: under the shear that comes nearer to it, and under all together."""
        code, values = self._loaded.code, self.values
        slope = 2 / (self.cot + 1 / self.cot)
        each = []
        for web, most in zip(self.webs, self.crushing, strict=True):
            shown: Values = {"ν·fcd": (values.nu_fcd, "MPa"), "bw": (web.width, "m")}
            shown |= {"d": (web.depth, "m"), "cot θ": (self.cot, "")}
            text = f"{2 * values.in_shear:g}·{{ν·fcd}}·{{bw}}·{{d}}/({{cot θ}} + 1/{{cot θ}})"
            formula = Formula(code.clause("shear"), text, shown)
            each.append(Check("shear", web.shear, most * slope, "kN", formula, "enlarge_section"))
        yield self.worst(max(each, key=lambda check: check.ratios.max()))

        used = each[0].ratios + each[1].ratios
        shown = {"Vd": (each[0].demand, "kN"), "VRd": (each[0].capacity, "kN")}
        shown |= {"Vd,lat": (each[1].demand, "kN"), "VRd,lat": (each[1].capacity, "kN")}
        text = "{Vd}/{VRd} + {Vd,lat}/{VRd,lat}"
        if self._loaded.torque > _TINY:
            shown |= {"Td": (self.torque, "kN·m"), "ν·fcd": (values.nu_fcd, "MPa")}
            shown |= {"Ak": (self.enclosed, "m²"), "t": (self.wall, "m"), "sin 2θ": (slope, "")}
            text += f" + {{Td}}/({values.in_torsion:g}·{{ν·fcd}}·{{Ak}}·{{t}}·{{sin 2θ}})"
            used = used + self.torque / (self._crushing_torque * slope)
            formula = Formula(code.clause("torsion"), text, shown)
            yield self.worst(Check("torsion", used, 1.0, "", formula, "enlarge_or_release"))
        elif all(check.demand.max() > _TINY for check in each):
            formula = Formula(code.clause("shear"), text, shown)
            yield self.worst(Check("shear", used, 1.0, "", formula, "enlarge_section"))

    def tie(self) -> tuple[Check, CageSide]:
        """The struts pull on the bars even where there is no moment, as at a hinge."""
        standard, found = self._loaded.rules.standard, []
        for direction, web in enumerate(self.webs):
            shift, axial = self.shift(direction), (self.axial + self.pull) * (web.shear > _TINY)
            needed = (web.shear * shift + axial / 2).clip(0) / (KPA * standard.fyd)
            values: Values = {"Vd": (web.shear, "kN"), "al/d": (shift, "")}
            values |= {"Nd": (axial, "kN"), "fyd": (standard.fyd, "MPa")}
            text = "max({Vd}·{al/d} + {Nd}/2, 0)/{fyd}"
            formula = Formula(standard.clause("shear_tie"), text, values)
            found.append(
                Check("shear_tie", CM2 * needed, CM2 * web.chord, "cm²", formula, "enlarge_member")
            )
        main, lateral = (check.ratios for check in found)
        if lateral.max() > main.max():
            return self.worst(found[1]), CageSide.SIDES
        side = CageSide.BOTTOM if self.sagging.flat[main.argmax()] else CageSide.TOP
        return self.worst(found[0]), side

    @property
    def efficiency(self) -> float:
        """A round link crosses a crack at a slant."""
        return math.pi / 4 if self._loaded.section.is_round else 1.0

    def link_steel(self, direction: int, legs: int) -> Floats:
        """In m²/m, of all the legs in this direction. Torsion loads only the outer two, but all
        are alike."""
        web = self.webs[direction]
        by_links = (web.shear - self.by_concrete[direction]) / (self.efficiency * LEVER * web.depth)
        steel: Floats = (by_links + legs * self._flow) / (KPA * self.values.fywd * self.cot)
        return steel


def _sagging(moment: Floats) -> Bools:
    """Whether the bottom is in tension; where there is no moment, whether it is next to there."""
    nearby = moment.copy()
    nearby[:, 1:] += moment[:, :-1]
    nearby[:, :-1] += moment[:, 1:]
    is_slight = abs(moment) <= _TRACE * abs(moment).max(axis=1, keepdims=True)
    return np.where(is_slight, nearby, moment) >= 0
