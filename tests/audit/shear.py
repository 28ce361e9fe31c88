"""Shear through the thickness, by the concrete alone or by the links."""

import math
from dataclasses import replace

import numpy as np
from structuralcodes.codes import ec2_2004

from tests.audit.rules import KPA

_STRUT_ANGLES = np.linspace(21.81, 45, 117)
"""In degrees. EN 1992-1-1, (6.7N)."""


def shear_utilisation(section, rules, shears, moments, forces):
    """The bars that count are those that the moment stretches; with no moment, the better."""
    plain, linked = (_en_plain, _en_links) if rules.is_en else (_nbr_plain, _nbr_links)
    capacity = np.zeros_like(shears)
    for own, moment in ((section, moments), (section.flipped, -moments)):
        at = (moment > -1e-6) & (shears > 0)
        found = plain(own, rules, forces[at])
        if own.links and (short := found < shears[at]).any():
            by_links = linked(own, rules, moment[at][short], forces[at][short])
            found[short] = np.maximum(found[short], by_links)
        capacity[at] = np.maximum(capacity[at], found)
    return shears / np.maximum(capacity, 1e-9)


def _en_plain(section, rules, forces):
    """VRd,c of 6.2.2. It is linear in the force, from where it vanishes to where σcp is capped."""
    h, bars = section.thickness, section.outer

    def capacity(force):
        section_mm = 1000 * bars.depth, 1e6 * bars.area, 1000
        return ec2_2004.VRdc(rules.fck, *section_mm, -1000 * force, 1e6 * h, rules.fcd) / 1000

    knots = [-0.2 * KPA * rules.fcd * h, 0, capacity(0) / (capacity(-1) - capacity(0))]
    return np.interp(forces, knots, [capacity(force) for force in knots])


def _en_links(section, rules, moments, forces):
    """6.2.3, at the best angle whose pull the bars can take."""
    z, area, best = 900 * section.outer.depth, 1e6 * section.thickness, 0
    spare = 2 * KPA * rules.fyd * section.outer.area - np.maximum(forces, 0)
    for angle in _STRUT_ANGLES:
        links = ec2_2004.VRds(1e6 * section.links, 1000, z, angle, rules.fyk)
        struts = ec2_2004.VRdmax(1000, z, rules.fck, angle, 0, area, rules.fcd)
        tie = spare * math.tan(math.radians(angle))
        best = np.maximum(best, np.minimum(min(links, struts) / 1000, tie))
    return best


def _nbr_plain(section, rules, forces):
    """VRd1 of 19.4.1."""
    depth, fctd = section.outer.depth, 0.7 * replace(rules, fck=min(rules.fck, 60)).fctm / 1.4
    ratio = min(section.outer.area / depth, 0.02)
    stress = KPA * 0.25 * fctd * max(1.6 - depth, 1) * (1.2 + 40 * ratio)
    return np.maximum(stress - 0.15 * forces / section.thickness, 0) * depth


def _nbr_links(section, rules, moments, forces):
    """Model I of 17.4.2.2, with the stress in a slab's links of 19.4.2."""
    h, depth = section.thickness, section.outer.depth
    fywd = min(rules.fyd, float(np.clip(250 + 185 * (h - 0.15) / 0.2, 250, 435)))
    wholly_pulled = moments < forces * (depth - h / 2)
    concrete = np.where(wholly_pulled, 0, 0.6 * 0.7 * rules.fctm / 1.4)
    struts = 0.27 * (1 - rules.fck / 250) * rules.fcd
    by_truss = KPA * depth * np.minimum(concrete + 0.9 * section.links * fywd, struts)
    return np.minimum(by_truss, 2 * KPA * rules.fyd * section.outer.area - np.maximum(forces, 0))
