"""A panel's restraint, against tests/tables/checks.json and closed forms."""

import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design.restraint import RestraintBrief, WidthMethod
from tests.unit.codes.worked import assert_worked, said
from tests.unit.design.direct.parts import EN, FCTM, bar_area

C30 = En1992(fck=30)
YOUNG = math.exp(0.25 * (1 - (28 / 3) ** 0.5))
EARLY_SHRINKAGE, LATE_SHRINKAGE = (50e-6 * (1 - math.exp(-0.2 * age**0.5)) for age in (3, 28))
STEEL = bar_area(0.016) / 0.2


def test_c766s_first_example_with_one_restraint_factor():
    brief = RestraintBrief(
        method=WidthMethod.CIRIA_C766, early_drop=26.4, drying=82e-6, factor=0.47
    )
    strain = 0.47 * (0.65 * (12e-6 * 46.4 + LATE_SHRINKAGE) + 0.5 * 82e-6)
    found = brief.on(C30, 0.5, 4).crack_width(0.016, STEEL, 0.04)
    assert_worked(found, 1061.33 * (strain - 0.7 * FCTM / ec2.Ecm(38)), "mm", "CIRIA C766", 1e-5)


def test_the_early_crack_governs_where_little_follows_it():
    brief = RestraintBrief(method=WidthMethod.CIRIA_C766, seasonal_drop=0, drying=0)
    capacity = 0.7 * YOUNG**0.7 * FCTM / ec2.Ecm(38) / 0.65
    strain = 0.65 * 0.5 * (12e-6 * 36 + EARLY_SHRINKAGE) - capacity / 2
    found = brief.on(C30, 0.5, 4).crack_width(0.016, STEEL, 0.04)
    assert found.value == approx(1061.33 * strain, rel=1e-5)


def test_nbrs_least_steel_takes_the_young_concrete_and_the_kind_of_restraint():
    fct = YOUNG * 2.12 * math.log(10.8)
    stress = math.sqrt(28.125 * 210e3 * fct * 0.2 / 48)
    own = RestraintBrief(at_ends=True).on(Nbr6118(fck=90), 0.5, 4)
    assert own.least_steel(0.016, 0.2).value == approx(fct * 0.25 / stress)


def test_drying_and_the_factor_have_defaults():
    """222 microstrain is published with C766's second example."""
    own = RestraintBrief(pour_length=8).on(En1992(fck=32), 0.2, None)
    assert (own.drying, own.factor, own.early_drop) == approx((221.813e-6, 0.5, 28), rel=1e-4)


@pytest.mark.parametrize(("at_ends", "kind"), [(False, "along one edge"), (True, "at both ends")])
def test_the_result_names_the_restraint(at_ends, kind):
    notice = RestraintBrief(at_ends).on(C30, 0.3, 4).assumption()
    assert said(notice) == ("RESTRAINT.steel", {"kind": kind, "clause": EN + "7.3.2"})


def test_the_result_names_the_method_and_its_values():
    common = {"clause": EN + "7.3.2", "method": "CIRIA C766"}
    ends = RestraintBrief(True, WidthMethod.CIRIA_C766).on(C30, 0.3, 4)
    assert said(ends.assumption()) == ("RESTRAINT.ends", common | {"kind": "at both ends"})
    edge = RestraintBrief(False, WidthMethod.CIRIA_C766, drying=1e-4).on(C30, 0.3, 4)
    taken = {"kind": "along one edge", "thickness_m": 0.3, "factor": 0.5}
    taken |= {"early_drop_celsius": 28, "seasonal_drop_celsius": 20}
    taken |= {"expansion_microstrain": 12, "drying_microstrain": 100}
    assert said(edge.assumption()) == ("RESTRAINT.edge", approx(common | taken))
