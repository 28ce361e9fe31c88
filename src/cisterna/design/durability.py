"""The cover and the concrete's class, against the exposure."""

from cisterna.codes.check import Check, Formula, Number
from cisterna.codes.standard import MM
from cisterna.design.rules import Rules


def cover(rules: Rules, given: Number, is_wet: bool, in_soil: bool = False) -> Check:
    return against(rules, rules.standard.least_cover(is_wet and not rules.lined, in_soil), given)


def against(rules: Rules, least_cover: float, given: Number) -> Check:
    least = MM * least_cover
    formula = Formula(rules.standard.clause("cover"), "{cnom}", {"cnom": (least, "mm")})
    return Check("durability", least, MM * given, "mm", formula, "more_cover")


def strength(rules: Rules, is_prestressed: bool = False) -> Check:
    standard = rules.standard
    least = standard.least_strength(is_prestressed)
    formula = Formula(standard.clause("strength"), "{fck,min}", {"fck,min": (least, "MPa")})
    return Check("durability", least, standard.fck, "MPa", formula, "stronger_concrete")
