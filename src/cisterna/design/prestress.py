"""The limits of stress in tendons and in prestressed concrete. Stresses come in kPa."""

from collections.abc import Iterator

from cisterna.codes.check import Check, Worked
from cisterna.codes.standard import KPA, Standard
from cisterna.design.prestress_losses import Jacking, Losses


def _within(name: str, case: str, stress: float, limit: Worked, advice: str) -> Check:
    return Check(name, stress / KPA, limit.value, "MPa", limit.formula, advice, case)


def tendon_stresses(standard: Standard, jacking: Jacking, lost: Losses) -> Iterator[Check]:
    """At the jack, and once the tendon is anchored."""
    fptk, advice = jacking.strength / KPA, "lower_jacking"
    limit = standard.jacking_limit(fptk, jacking.bonded)
    yield _within("jacking_stress", "transfer", jacking.force / jacking.area, limit, advice)
    anchored = (jacking.force - lost.immediate) / jacking.area
    limit = standard.anchored_limit(fptk, jacking.bonded)
    yield _within("anchored_stress", "transfer", anchored, limit, advice)


def compression_at_transfer(standard: Standard, fckj: float, stress: float) -> Check:
    limit = standard.transfer_compression_limit(fckj)
    return _within("hoop_stress", "transfer", stress, limit, "thicken_or_raise_fck")


def lasting_compression(standard: Standard, case: str, stress: float) -> Check:
    limit = standard.lasting_compression_limit()
    return _within("hoop_stress", case, stress, limit, "thicken_or_raise_fck")


def vertical_tension(standard: Standard, fckj: float, case: str, stress: float) -> Check:
    """For a wall whose vertical bars are not designed."""
    limit = standard.flexural_tension_limit(fckj)
    return _within("vertical_tension", case, stress, limit, "reinforce_or_slide")
