"""Crack widths, from the cracked elastic section with the bars of both faces."""

import numpy as np
from structuralcodes.codes import ec2_2004

from tests.audit.rules import KPA

_MODULAR_RATIO = 15
_TURNS = np.linspace(-np.pi, np.pi, 4001)
"""Planes of strain: the cosine is the outer face's strain, and the sine the inner's."""
_CLASSES = 400
"""Of the shape of the strains. Within one, the widest crack goes with the highest stress."""


def _resultants(section, outer, inner):
    """Moment over thickness, and force, for strains given as the stress that steel would have."""
    h = section.thickness
    slope = np.where(abs(outer - inner) < 1e-12, 1e-12, outer - inner) / h
    middle = (outer + inner) / 2
    neutral = np.clip(-middle / slope, -h / 2, h / 2)
    low, high = np.where(slope > 0, -h / 2, neutral), np.where(slope > 0, neutral, h / 2)
    first, second, third = high - low, (high**2 - low**2) / 2, (high**3 - low**3) / 3
    force = (middle * first + slope * second) / _MODULAR_RATIO
    moment = (middle * second + slope * third) / _MODULAR_RATIO
    for area, place in section.layers:
        pull = area * (middle + slope * place)
        force, moment = force + pull, moment + pull * place
    return KPA * moment / h, KPA * force


def face_strains(section, moments, forces):
    """Of the outer and the inner face, times the steel's modulus.

    The forces turn steadily with the plane of strain and grow in proportion to it, so a table of
    planes is read backwards: between two of them, by a linear solve.
    """
    outer, inner = np.cos(_TURNS), np.sin(_TURNS)
    m, n = _resultants(section, outer, inner)
    bearings = np.unwrap(np.arctan2(n, m))
    wanted = (np.arctan2(forces, moments / section.thickness) - bearings[0]) % (2 * np.pi)
    b = np.searchsorted(bearings - bearings[0], wanted).clip(1, len(_TURNS) - 1)
    a, moments = b - 1, moments / section.thickness
    determinant = m[a] * n[b] - n[a] * m[b]
    of_a = (moments * n[b] - forces * m[b]) / determinant
    of_b = (forces * m[a] - moments * n[a]) / determinant
    return of_a * outer[a] + of_b * outer[b], of_a * inner[a] + of_b * inner[b]


def crack_utilisation(section, rules, heads, moments, forces):
    """The worse of the two faces. A crack right through takes the stricter face's limit."""
    h, strains = section.thickness, face_strains(section, moments, forces)
    limits = [rules.crack_limit(head, h) for head in heads]
    worst = np.zeros_like(moments)
    for bars, limit, near, far, moment in (
        (section.outer, limits[0], *strains, moments),
        (section.inner, limits[1], *strains[::-1], -moments),
    ):
        stress = far + (near - far) * bars.depth / h
        at = (stress > 1e-6) & (near > 0)
        near, far, stress = near[at], far[at], stress[at]
        compressed = h * np.maximum(-far, 0) / np.maximum(near - far, 1e-12)
        if rules.is_en:
            evenness = np.clip(np.minimum(near, far) / np.maximum(near, far), 0, 1)
            width = _en_widths(h, bars, rules, stress, compressed, evenness)
        else:
            width = _nbr_width(h, bars, rules, stress)
        found = width / np.where(far > 0, min(limits), limit)
        if rules.is_en and rules.tightness_class >= 2 and heads != (None, None):
            # EN 1992-3, 7.3.1 (112): it stays uncracked, or keeps a zone of compression.
            cracking = (forces[at] / h + 6 * moment[at] / h**2) / (KPA * rules.fctm)
            shallow = min(0.05, 0.2 * h) / np.maximum(compressed, 1e-9)
            found = np.maximum(found, np.minimum(cracking, shallow))
        worst[at] = np.maximum(worst[at], found)
    return worst


def _nbr_width(h, bars, rules, stress):
    """In mm. NBR 6118, 17.3.3.2, with the concrete within 7.5 diameters of each bar."""
    reach = 7.5 * bars.diameter
    height = min(reach, h - bars.depth) + min(reach, bars.depth)
    ratio = bars.area * bars.spacing / (min(bars.spacing, 2 * reach) * height)
    eta_1 = 2.25 if rules.fyk == 500 else 1.0  # Table 8.2: CA-50, or else CA-60.
    common = 1000 * bars.diameter / (12.5 * eta_1) * stress / rules.steel_modulus
    return common * np.minimum(3 * stress / rules.fctm, 4 / ratio + 45)


def _en_widths(h, bars, rules, stress, compressed, evenness):
    """structuralcodes takes one section at a time, so it is given the worst of each class."""
    classes = np.ceil(_CLASSES * compressed / h) - np.floor(_CLASSES * evenness)
    order = np.lexsort((-stress, classes))
    widths = np.zeros_like(stress)
    for at in order[np.unique(classes[order], return_index=True)[1]].tolist():
        widths[at] = _en_width(h, bars, rules, stress[at], compressed[at], evenness[at])
    return widths


def _en_width(h, bars, rules, stress, compressed, evenness):
    """In mm. EN 1992-1-1, 7.3.4, for lasting load."""
    cover = h - bars.depth - bars.diameter / 2
    if compressed > 0:
        height = ec2_2004.hc_eff(h, bars.depth, compressed)
    else:
        height = min(2.5 * (h - bars.depth), h / 2)  # Figure 7.1 (c).
    ratio = bars.area / height
    if bars.spacing > ec2_2004.w_spacing(cover, bars.diameter) + 1e-9:
        spacing = ec2_2004.sr_max_far(h, compressed)
    else:
        spacing = ec2_2004.sr_max_close(cover, bars.diameter, ratio, 0.8, ec2_2004.k2(evenness))
    modulus = rules.steel_modulus
    alpha_e = modulus / rules.secant_modulus
    strain = ec2_2004.eps_sm_eps_cm(stress, alpha_e, ratio, 0.4, rules.fctm, modulus)
    return 1000 * ec2_2004.wk(spacing, strain)
