"""The rules for a member's bars that hold whatever the moments."""

import math
from collections.abc import Iterator

from cisterna.codes.check import CM, CM2, Check, Formula, Values
from cisterna.codes.standard import MM
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage, CageSide
from cisterna.design.members.demand import Role
from cisterna.design.members.loaded import LoadedSpan

_PRACTICE = "good practice"
_THINNEST_BAR = 0.008
_WIDEST_IN_A_BEAM = 0.3
BAR_OVER_LINK = 4
_TIE_ABOVE = 250.0
"""kPa for each MPa of fctm: a factored tension of a quarter of that which cracks the section."""


def thinnest_bar(loaded: LoadedSpan) -> float:
    if loaded.is_strut:
        return loaded.code.thinnest_column_bar(loaded.member.role is Role.PILE)
    return _THINNEST_BAR


def thickest_bar(loaded: LoadedSpan, link: float) -> tuple[float, Formula]:
    standard = loaded.rules.standard
    limits = [standard.thickest_bar(loaded.rules.cover + link)]
    if loaded.is_column:
        limits.append(standard.max_diameter(shape.lesser_side(loaded.section)))
    return min(limits, key=lambda limit: limit.value)


def widest_gaps(loaded: LoadedSpan) -> tuple[float, float]:
    """Between the bars' centres: along the top and bottom, and along the sides."""
    code, section = loaded.code, loaded.section
    across, down = math.inf, math.inf
    if not loaded.is_column:
        across, down = _WIDEST_IN_A_BEAM, code.side_bars(section.width, section.depth)[1]
    every = code.twisted_bar_spacing if loaded.is_twisted else math.inf
    if loaded.is_strut:
        is_pile = loaded.member.role is Role.PILE
        every = min(every, code.column_bar_spacing(shape.lesser_side(section), is_pile))
    return min(across, every), min(down, every)


def is_tie(loaded: LoadedSpan) -> bool:
    return loaded.tension > _TIE_ABOVE * loaded.rules.standard.fctm * shape.area(loaded.section)


def least_steel(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide | None]]:
    """Each with the face whose bars it is about, or None if it is about them all."""
    standard, code, section = loaded.rules.standard, loaded.code, loaded.section
    area, steel = shape.area(section), CM2 * cage.area
    if loaded.is_strut or section.is_round:
        is_pile = loaded.member.role is Role.PILE
        least, formula = code.least_column_steel(area, loaded.compression, is_pile)
        yield Check("minimum_steel", CM2 * least, steel, "cm²", formula, "enlarge_member"), None
    if not loaded.is_column:
        yield from _least_in_a_beam(loaded, cage)
    if is_tie(loaded):
        # The bars must not yield as the first crack forms.
        values = {"fctm": (standard.fctm, "MPa"), "Ac": (area, "m²"), "fyk": (standard.fyk, "MPa")}
        formula = Formula(standard.clause("restraint"), "{fctm}·{Ac}/{fyk}", values)
        least = standard.fctm * area / standard.fyk
        yield Check("minimum_steel", CM2 * least, steel, "cm²", formula, "enlarge_member"), None
    head, restraint = loaded.member.head, loaded.rules.restraint
    if restraint and head is not None and not loaded.is_column:
        # As a wall of its lesser side would need on its two faces.
        side = shape.lesser_side(section)
        limit, length = loaded.rules.crack_limit(head, side), 2 * area / side
        each, formula = restraint.on(standard, side, None).least_steel(max(cage.diameters), limit)
        formula = _times(formula, "u", length)
        yield (
            Check("restraint", CM2 * each * length, steel, "cm²", formula, "restraint").worst(),
            None,
        )


def _times(formula: Formula, symbol: str, length: float) -> Formula:
    """Of a rule for each metre."""
    values = formula.values | {symbol: (length, "m")}
    return Formula(formula.clause, f"{{{symbol}}}·{formula.text}", values)


def _least_in_a_beam(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide]]:
    width, depth, is_round = loaded.section
    for side, row in ((CageSide.BOTTOM, cage.bottom), (CageSide.TOP, cage.top))[: 2 - is_round]:
        face = cage.faces[side]
        each, formula = loaded.rules.standard.minimum_steel(depth, face.depth, False)
        least, steel = CM2 * float(each) * width, CM2 * (face.chord if is_round else row.area)
        formula = _times(formula, "b", width)
        yield Check("minimum_steel", least, steel, "cm²", formula, "enlarge_member"), side
    least = CM2 * loaded.code.side_bars(width, depth)[0]
    if least and not is_round:
        formula = Formula(loaded.code.clause("side_bars"), "{As,min}", {"As,min": (least, "cm²/m")})
        steel = CM2 * cage.sides.area / depth
        yield Check("side_bars", least, steel, "cm²/m", formula, "enlarge_member"), CageSide.SIDES


def room(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide | None]]:
    """Whether the bars can be placed and cast round."""
    standard, code = loaded.rules.standard, loaded.code
    across, down = widest_gaps(loaded)
    sides = [CageSide.BOTTOM] if cage.section.is_round else list(CageSide)
    sizes = cage.bottom.diameter, cage.top.diameter, max(*cage.diameters, cage.sides.diameter)
    needs = [standard.least_spacing(size) for size in sizes]
    side = min(sides, key=lambda one: cage.faces[one].gap / needs[one].value)
    closest, gap = CM * float(needs[side].value), CM * max(cage.faces[side].gap, 0)
    yield Check("clear_spacing", closest, gap, "cm", needs[side].formula, "widen_member"), None

    ratio, area = code.greatest_steel_ratio, shape.area(cage.section)
    formula = Formula(code.clause("maximum_steel"), f"{ratio:g}·{{Ac}}", {"Ac": (area, "m²")})
    steel, most = CM2 * cage.area, CM2 * ratio * area
    yield Check("maximum_steel", steel, most, "cm²", formula, "enlarge_section"), None

    limits = across, across, down
    side = max(sides, key=lambda one: cage.faces[one].gap / limits[one])
    gap, widest = CM * cage.faces[side].gap, CM * limits[side]
    formula = Formula(code.clause("spacing"), "{smax}", {"smax": (widest, "cm")})
    yield Check("spacing", gap, widest, "cm", formula, "enlarge_member"), side


def diameter_checks(loaded: LoadedSpan, cage: Cage) -> Iterator[Check]:
    """They fail only where the job offers no diameter that suits."""
    clause, thickest = loaded.code.clause("bar_diameter"), MM * max(cage.diameters)
    limit, formula = thickest_bar(loaded, cage.link)
    yield Check("bar_diameter", thickest, MM * limit, "mm", formula, "other_diameters")

    least = MM * thinnest_bar(loaded)
    formula = Formula(clause if loaded.is_strut else _PRACTICE, "{φmin}", {"φmin": (least, "mm")})
    yield Check("bar_diameter", least, MM * min(cage.diameters), "mm", formula, "other_diameters")

    values: Values = {"φt,min": (MM * loaded.code.thinnest_link, "mm"), "φ": (thickest, "mm")}
    formula = Formula(clause, f"max({{φt,min}}, {{φ}}/{BAR_OVER_LINK})", values)
    least = max(MM * loaded.code.thinnest_link, thickest / BAR_OVER_LINK)
    yield Check("bar_diameter", least, MM * cage.link, "mm", formula, "other_diameters")
