"""A compressed span's least eccentricity and second-order moments, for its stated lengths."""

import math

import numpy as np

from tests.audit.rules import KPA

_CREEP = 2.5
_ROUND_THE_ELLIPSE = np.linspace(0, np.pi, 13)


def column_forces(cage, rules, span, forces):
    """From forces by (combination, station), further ones by (combination, choice)."""
    push = np.maximum(-forces[..., 0].min(axis=1), 1e-9)
    lengths = span.effective_length_m, span.lateral_effective_length_m
    planes = [
        (_en if rules.is_en else _nbr)(
            cage, rules, axis, length, push, *_first_order(forces[..., 1 + axis], sways)
        )
        for axis, (length, sways) in enumerate(
            zip(lengths, (span.sways, span.sways_laterally), strict=True)
        )
    ]
    (bare, total, least), (bare_across, total_across, least_across) = planes
    if rules.is_en:
        # The imperfection acts in one plane at a time: 5.8.9 (2).
        pairs = [(total, bare_across), (bare, total_across), (least, 0), (0, least_across)]
    else:
        pairs = [(total, total_across)]
        pairs += [(least * np.cos(a), least_across * np.sin(a)) for a in _ROUND_THE_ELLIPSE]
    sense = np.where(forces[..., 1].max(axis=1) > -forces[..., 1].min(axis=1), 1, -1)
    return np.stack(
        [np.column_stack(np.broadcast_arrays(-push, sense * m, across)) for m, across in pairs], 1
    )


def _first_order(moments, sways):
    """The greatest, and the other end's over it: 1 if it sways or is bent most between its ends."""
    greatest, first, last = abs(moments).max(axis=1), moments[:, 0], moments[:, -1]
    at_an_end = np.maximum(abs(first), abs(last))
    ratio = first * last / np.maximum(at_an_end, 1e-9) ** 2
    return greatest, np.where(sways | (greatest > 1.001 * at_an_end), 1, ratio)


def _nbr(cage, rules, axis, length, push, greatest, ratio):
    """15.8.2 and 15.8.3.3.2: at mid-height twice, and from the least moment of 11.3.3.4.3."""
    h, slenderness = cage.sizes[axis], length / math.sqrt(cage.inertias[axis] / cage.area)
    least, nu = push * (0.015 + 0.03 * h), push / (KPA * rules.fcd * cage.area)
    added = push * length**2 / 10 * 0.005 / (h * np.maximum(nu + 0.5, 1))

    def second(moment, alpha_b):
        return added * (slenderness > np.clip((25 + 12.5 * moment / push / h) / alpha_b, 35, 90))

    alpha_b = np.where(greatest < least, 1, np.maximum(0.6 + 0.4 * ratio, 0.4))
    total = alpha_b * greatest + second(greatest, alpha_b)
    return total, total, least + second(least, 1)


def _en(cage, rules, axis, length, push, greatest, ratio):
    """5.8.3.1 and 5.8.8: at mid-height without and with the imperfection, and the worst alone."""
    h, slenderness = cage.sizes[axis], length / math.sqrt(cage.inertias[axis] / cage.area)
    squash = KPA * rules.fcd * cage.area
    n, omega = push / squash, KPA * rules.fyd * cage.areas.sum() / squash
    depth = h / 2 + math.sqrt(np.average(cage.places[:, axis] ** 2, weights=cage.areas))
    k_r = np.clip((1 + omega - n) / (0.6 + omega), 0, 1)
    k_phi = max(1, 1 + (0.35 + rules.fck / 200 - slenderness / 150) * _CREEP)
    added = push * length**2 / 10 * k_r * k_phi * rules.fyd / rules.steel_modulus / (0.45 * depth)
    found = []
    for crooked in (0, push * length / 400):
        m02, m01 = greatest + crooked, ratio * greatest + crooked
        c = 1.7 - np.where(m02 > 1e-6, m01 / np.maximum(m02, 1e-9), 1)
        limit = 20 * math.sqrt(1 + 2 * omega) * c / (1 + 0.2 * _CREEP) / np.sqrt(n)
        m2 = added * (slenderness > limit)
        found.append(np.maximum(0.6 * m02 + 0.4 * m01, 0.4 * m02) + m2)
    least = push * max(h / 30, 0.02)
    return *found, np.maximum.reduce([found[1], m02, abs(m01) + m2 / 2, least])
