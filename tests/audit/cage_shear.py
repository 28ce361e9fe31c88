"""Shear and torsion in a member: its links and struts, and what they ask of its bars."""

import math
from typing import NamedTuple

import numpy as np

from tests.audit.rules import KPA

_TRACE = 0.01
"""Of fctm. Less tension is none, or any trace would count where the moment passes through zero."""


class Truss(NamedTuple):
    utilisation: np.ndarray
    """Of the links or the struts."""
    pull_of_torsion: np.ndarray
    pull_of_shear: np.ndarray
    """Both are on all the bars together."""


def _web(cage, axis, moments):
    """Its width and depth, and the steel of the half in tension. A round one is as documented."""
    if cage.is_round:
        radius = np.linalg.norm(cage.places[0])
        return math.sqrt(cage.area), cage.depth / 2 + 2 * radius / math.pi, cage.areas.sum() / 2
    depths, chords = [], []
    for side in (-1, 1):
        out = side * cage.places[:, axis]
        row = out > (0.55 if axis == 0 else 0.9) * out.max()
        depths.append(cage.sizes[axis] / 2 + np.average(out[row], weights=cage.areas[row]))
        chords.append(cage.areas[out > -1e-9].sum())
    return cage.sizes[1 - axis], *(np.where(moments > 0, *own) for own in (depths, chords))


def _tube(cage, rules):
    """The wall, the area inside its middle, and that perimeter. EN 6.3.2; NBR 17.5.1.4."""
    girth = (math.pi / 2 if cage.is_round else 2) * cage.sizes.sum()
    to_bars, solid = cage.cover + cage.diameters.max() / 2, cage.area / girth
    inside = cage.sizes - max(solid, 2 * to_bars)
    wall = max(solid, 2 * to_bars) if rules.is_en else solid
    return wall, cage.area * np.prod(inside / cage.sizes), girth * inside.sum() / cage.sizes.sum()


def truss(cage, rules, forces, shears, torque):
    """`forces` ends in (N, M, lateral M), and `shears` in the two shears."""
    axial, moments, shears = forces[..., 0], forces[..., 1:], abs(shears)
    if cage.is_round:
        moments, shears = (np.linalg.norm(own, axis=-1)[..., None] for own in (moments, shears))
    wall, enclosed, girth = _tube(cage, rules)
    flow, soft = abs(torque) / (2 * enclosed), KPA * (1 - rules.fck / 250) * rules.fcd
    fctd = KPA * 0.7 * rules.fctm / (1.5 if rules.is_en else 1.4)
    leg = cage.leg * KPA * (rules.fyd if rules.is_en else min(rules.fyd, 435))
    links, struts, plain = flow / leg, 0, 0
    for axis in range(shears.shape[-1]):
        shear, (width, depth, chord) = shears[..., axis], _web(cage, axis, moments[..., axis])
        if rules.is_en:
            by_concrete, crushing = 0, 0.9 * 0.6 * soft / 2
            stress = _en_plain(rules, depth, chord / (width * depth), -axial / cage.area)
            plain = np.hypot(plain, shear / np.maximum(stress * width * depth, 1e-9))
        else:
            # Model I of 17.4.2.2: the concrete has no share if the whole section is pulled.
            pulled = abs(moments[..., axis]) < axial * (depth - cage.sizes[axis] / 2)
            pulled &= axial > _TRACE * KPA * rules.fctm * cage.area
            by_concrete, crushing = ~pulled * 0.6 * fctd * width * depth, 0.27 * soft
        across = np.maximum(shear - by_concrete, 0) / (0.9 * depth)
        across /= math.pi / 4 if cage.is_round else 1
        links = np.maximum(links, (across + 2 * flow) / (cage.legs[axis] * leg))
        struts = np.hypot(struts, shear / (crushing * width * depth))
    struts = struts + flow / (wall * soft * (0.3 if rules.is_en else 0.25))
    flattest = 2.5 if rules.is_en else 1
    cot = np.clip(links, 1, flattest)  # The steepest struts that the links allow.
    found = np.maximum(links / flattest, struts * (cot + 1 / cot) / 2)
    if rules.is_en:
        unaided = plain + flow / (wall * fctd)  # (6.31).
        found, cot = np.minimum(found, unaided), np.where(unaided <= 1, 1, cot)
    return Truss(found, flow * girth * cot, np.linalg.norm(shears, axis=-1) * cot)


def _en_plain(rules, depth, ratio, compression):
    """vRd,c of 6.2.2, in kPa."""
    k = np.minimum(1 + np.sqrt(0.2 / depth), 2)
    by_bars = 0.12 * k * np.cbrt(100 * np.minimum(ratio, 0.02) * rules.fck)
    least = 0.035 * k**1.5 * math.sqrt(rules.fck)
    return KPA * np.maximum(by_bars, least) + 0.15 * np.minimum(compression, 0.2 * KPA * rules.fcd)
