"""The limits of stress in tendons and in prestressed concrete. Stresses come in kPa."""

from collections.abc import Iterator

from cisterna.codes.check import Check, Worked
from cisterna.codes.standard import KPA, Standard
from cisterna.design.actions import Actions, ActionType
from cisterna.design.combinations import Combination, Purpose, combine
from cisterna.design.prestress_losses import Jacking, anchored


def for_stresses(actions: Actions, standard: Standard) -> Iterator[Combination]:
    """Those of service, save that prestress takes the standard's factor while it is applied."""
    gamma_p = standard.factors.prestress_at_transfer.value
    factors = [gamma_p if x.action.type is ActionType.PRESTRESS else 1.0 for x in actions.loads]
    for one in combine(actions, Purpose.CRACKS):
        factored = tuple(a * b for a, b in zip(factors, one.weights, strict=True))
        yield one._replace(weights=factored) if one.grouping.stressing else one


def _within(name: str, case: str, stress: float, limit: Worked, advice: str) -> Check:
    return Check(name, stress / KPA, limit.value, "MPa", limit.formula, advice, case)


def tendon_stresses(standard: Standard, jacking: Jacking, radius: float) -> Iterator[Check]:
    """At the jack, and where it is greatest in the last tendon once that is anchored."""
    fptk, advice = jacking.strength / KPA, "lower_jacking"
    limit = standard.jacking_limit(fptk, jacking.bonded)
    yield _within("jacking_stress", "transfer", jacking.force / jacking.area, limit, advice)
    stress = anchored(jacking, radius).greatest / jacking.area
    limit = standard.anchored_limit(fptk, jacking.bonded)
    yield _within("anchored_stress", "transfer", stress, limit, advice)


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


def hoop_tension(standard: Standard, fckj: float, case: str, stress: float) -> Check:
    """For a wall whose hoop bars are not designed."""
    limit = standard.flexural_tension_limit(fckj)
    return _within("hoop_tension", case, stress, limit, "reinforce_or_reorder")
