"""Crack widths in a member, from its cracked elastic section under a force and two moments."""

import numpy as np
from structuralcodes.codes import ec2_2004

from tests.audit.cages import levers
from tests.audit.rules import KPA

_MODULAR_RATIO = 15
_WORST_OF_EACH_FACE = 12
"""structuralcodes takes one section at a time, so it is given those of the highest stress."""


def strain_planes(cage, forces):
    """Each times `levers` is the stress that steel would have there."""
    places, areas = cage.fibres()
    arms, of_bars = levers(places), levers(cage.places)
    steel = of_bars.T * cage.areas @ of_bars
    concrete = np.einsum("f,fi,fj->fij", areas / _MODULAR_RATIO, arms, arms).reshape(-1, 9)
    compressed = np.ones((len(forces), len(areas)), dtype=bool)
    for _ in range(40):
        stiffness = steel + (compressed @ concrete).reshape(-1, 3, 3)
        planes = np.linalg.solve(stiffness, forces[..., None] / KPA)[..., 0]
        before, compressed = compressed, planes @ arms.T < -1e-9
        if (before == compressed).all():
            return planes
    raise AssertionError("the cracked section was not found")


def crack_utilisation(cage, rules, head, forces):
    """A wet member takes the liquid's limit on every face."""
    turned = cage.turned(forces)
    rows = turned.reshape(-1, 3)
    planes = strain_planes(cage, rows)
    stresses = np.maximum(planes @ levers(cage.places).T, 0)
    if rules.is_en:
        found = _en_utilisation(cage, rules, head, planes, stresses.max(axis=1))
        if head is not None and rules.tightness_class >= 2:
            found = np.maximum(found, _tightness(cage, rules, rows, planes))
    else:
        found = _nbr_widths(cage, rules, stresses) / rules.crack_limit(head, cage.depth)
    return found.reshape(turned.shape[:-1]).max(axis=0)


def _nbr_widths(cage, rules, stresses):
    """17.3.3.2, bar by bar, each with the nearest concrete within 7.5 of its diameters."""
    places, areas = cage.fibres(120)
    apart = places[:, None] - cage.places
    nearest = np.linalg.norm(apart, axis=2).argmin(axis=1)
    within = (
        abs(apart[np.arange(len(places)), nearest]).max(axis=1) <= 7.5 * cage.diameters[nearest]
    )
    ratios = cage.areas / np.bincount(nearest, areas * within)
    eta_1 = 2.25 if rules.fyk == 500 else 1.0
    common = 1000 * cage.diameters / (12.5 * eta_1) * stresses / rules.steel_modulus
    return (common * np.minimum(3 * stresses / rules.fctm, 4 / ratios + 45)).max(axis=1)


def _compressed_share(cage, planes):
    reach = np.maximum(cage.reach(planes[:, 1:]), 1e-12)
    return np.clip((reach - planes[:, 0]) / (2 * reach), 0, 1)


def _tightness(cage, rules, forces, planes):
    """EN 1992-3, 7.3.1 (112): it stays uncracked, or keeps a zone of compression."""
    stress = forces[:, 0] / cage.area + cage.reach(forces[:, 1:] / cage.inertias)
    h = cage.sizes[(abs(planes[:, 1:]) * cage.sizes).argmax(axis=1)]
    shallow = np.minimum(0.05, 0.2 * h) / np.maximum(h * _compressed_share(cage, planes), 1e-9)
    return np.minimum(stress / (KPA * rules.fctm), shallow)


def _en_utilisation(cage, rules, head, planes, stress):
    """7.3.4, on the face that is stretched most, with the stress of the worst bar."""
    found, share = np.zeros(len(planes)), _compressed_share(cage, planes)
    reach = cage.reach(planes[:, 1:])
    evenness = np.clip((planes[:, 0] - reach) / np.maximum(planes[:, 0] + reach, 1e-12), 0, 1)
    across = (abs(planes[:, 1:]) * cage.sizes).argmax(axis=1)
    for axis, side in ((0, -1), (0, 1), (1, -1), (1, 1)):
        own = np.flatnonzero((across == axis) & (side * planes[:, 1 + axis] <= 0) & (stress > 1e-6))
        for at in own[np.argsort(-stress[own])[:_WORST_OF_EACH_FACE]].tolist():
            width = _en_width(cage, rules, axis, side, stress[at], share[at], evenness[at])
            found[at] = width / rules.crack_limit(head, cage.sizes[axis])
    return found


def _en_width(cage, rules, axis, side, stress, share, evenness):
    h, places = cage.sizes[axis], cage.places
    under = h / 2 - (np.linalg.norm(places, axis=1) if cage.is_round else side * places[:, axis])
    outer = under < under.min() + cage.diameters.max() / 2
    # Further layers count if they are rows, and not the bars of the sides.
    layers = under < under.min() + 2.01 * (cage.diameters[outer].max() + 0.025)
    pitches = (under - under.min()) / (cage.diameters[outer].max() + 0.025)
    own = outer | (layers & (abs(pitches - pitches.round()) < 0.03) & (axis == 0))
    inset = np.average(under[own], weights=cage.areas[own])
    height = min(2.5 * inset, h * (1 - share) / 3 if share else h / 2)
    own |= under <= height
    if cage.is_round:
        ratio = cage.areas.sum() / (np.pi * (h - height) * height)
        gap = np.linalg.norm(places[1] - places[0])
    else:
        ratio = cage.areas[own].sum() / (cage.sizes[1 - axis] * height)
        gap = np.diff(np.sort(places[outer, 1 - axis])).max()
    diameter = (cage.diameters[own] ** 2).sum() / cage.diameters[own].sum()
    if gap > ec2_2004.w_spacing(cage.cover, diameter) + 1e-9:
        spacing = ec2_2004.sr_max_far(h, h * share)
    else:
        spacing = ec2_2004.sr_max_close(cage.cover, diameter, ratio, 0.8, ec2_2004.k2(evenness))
    modulus = rules.steel_modulus
    alpha_e = modulus / rules.secant_modulus
    strain = ec2_2004.eps_sm_eps_cm(stress, alpha_e, ratio, 0.4, rules.fctm, modulus)
    return 1000 * ec2_2004.wk(spacing, strain)
