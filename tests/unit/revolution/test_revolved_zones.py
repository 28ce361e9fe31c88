"""The forces that a shell of revolution's bars are designed for, against closed forms."""

from pytest import approx

from cisterna.analyses import runner
from cisterna.analyses.revolution.solving import subject_of
from cisterna.design.combinations import Purpose, combine
from cisterna.limits import Limits
from tests.support import analysis
from tests.unit.revolution.meridians import POISSON, TURN, R, Z, held, job, segment, water


def full_wall(*fixed, **taper):
    """What is asked of a wall 8 m in radius and 10 m high, whose water is factored by 1.4."""
    wall = segment("wall", (8, 0), (8, 10), 0.25, **taper)
    fields = job([wall], [water(10)], [held((8, 0), *fixed)], design={})
    read = runner.validate(analysis(revolution=fields), Limits()).job
    subject = subject_of(read)
    formed = list(combine(subject.actions, Purpose.STRENGTH, read.brief.rules.standard.factors))
    [panel] = subject.demands(formed, read.brief).panels
    return panel


def test_a_fixed_foot_takes_timoshenkos_shear():
    """Q0 = γ·(2·β·H − 1)/(2·β²). Theory of Plates and Shells, article 117."""
    beta = (3 * (1 - POISSON**2) / (8 * 0.25) ** 2) ** 0.25
    shears = full_wall(R, Z, TURN).shears.values()
    shear = max((one.forces.value.max() for one in shears), default=0)
    assert shear == approx(1.4 * 10 * (20 * beta - 1) / (2 * beta**2), rel=2e-3)


def test_the_thin_end_of_a_taper_keeps_its_stress_at_the_bands_thickness():
    """A foot that slides has the hoop force of a membrane, γ·H·R."""
    panel = full_wall(Z, end_thickness_m=0.28)
    hoop = max(one.forces.axial.max() for zone, one in panel.ultimate.items() if not zone.axis)
    assert (panel.thickness, hoop) == approx((0.28, 1.4 * 800 * 0.28 / 0.25), rel=2e-3)
