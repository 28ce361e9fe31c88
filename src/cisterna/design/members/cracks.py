"""Cracks in service, from the stresses of the cracked section under a force and two moments."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import KPA, MM, Cracked
from cisterna.design.checks import CRACKS_ABOVE
from cisterna.design.members import service, shape
from cisterna.design.members.cage import Cage, CageSide
from cisterna.design.members.demand import AXIAL, LATERAL_MOMENT, MOMENT, CrossSection
from cisterna.design.members.loaded import Acting, LoadedSpan
from cisterna.mechanics.arrays import Floats

_FIBRES = 24
_MOST_STEPS = 40
"""Of Newton's method, which takes about six."""
_FAR_APART = 5
"""Times the bars' distance from the face. Past it their real spacing counts, not the mean."""
_NO_STRESS = 1e-6


@lru_cache(maxsize=64)
def _concrete(section: CrossSection) -> tuple[Floats, Floats]:
    """Each fibre's levers, by (3, fibre), and its stiffness, by (fibre, 9)."""
    along, across, shares = shape.fibres(section.is_round, _FIBRES)
    levers = np.array(
        [np.ones_like(along), -along * section.depth / 2, -across * section.width / 2]
    )
    return levers, (shape.area(section) * shares * levers * levers[:, None]).reshape(9, -1).T.copy()


def stress_plane(cage: Cage, modular_ratio: float, forces: Floats) -> Floats:
    """For concrete that takes no tension: σ in kPa at the centre, and its rise for each metre
    towards the bottom and towards one side. Both arrays are by (3, set of forces)."""
    levers, of_fibres = _concrete(cage.section)
    along, across, areas = cage.bars
    arms = np.array([np.ones_like(along), -along, -across])
    of_bars = modular_ratio * (arms * areas) @ arms.T
    pressed = np.ones((forces.shape[1], len(of_fibres)), dtype=bool)
    for _ in range(_MOST_STEPS):
        stiffness = of_bars + (pressed.astype(float) @ of_fibres).reshape(-1, 3, 3)
        plane: Floats = np.linalg.solve(stiffness, forces.T[..., None])[..., 0]
        before, pressed = pressed, plane @ levers < 0
        if np.array_equal(before, pressed):
            break
    return plane.T


def in_service(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide]]:
    """The width of cracks and any tightness, each at its worst and with the face that it is on."""
    (cases, forces), rules, section = loaded.service, loaded.rules, loaded.section
    if not len(cases):
        return
    standard, head = rules.standard, loaded.member.head
    centre, downwards, sideways = stress_plane(cage, standard.cracked_modular_ratio, forces)
    bottom, top, side = cage.faces
    corner = centre + abs(sideways) * (side.outer_depth - section.width / 2)
    below = corner + downwards * (bottom.outer_depth - section.depth / 2)
    above = corner - downwards * (top.outer_depth - section.depth / 2)
    at_bars = np.array([below, above, np.maximum(below, above)]).clip(0)
    # From the most compressed corner to the least, the stress changes by this.
    spread = abs(downwards) * section.depth + abs(sideways) * section.width
    pressed = (0.5 - centre / np.maximum(spread, 1e-9)).clip(0, 1)
    pressed[service.is_pulled_through(forces, section, rules.cover)] = 0

    # Cracked, the section bends most where it has least steel, which the moments do not show.
    opened = service.opened_faces(forces, section, rules.cover)
    leans = abs(sideways) * section.width > abs(downwards) * section.depth + _NO_STRESS
    upright = abs(downwards) * section.depth > abs(sideways) * section.width + _NO_STRESS
    opened |= np.array([upright & (downwards > 0), upright & (downwards < 0), leans])
    faces, rows = np.nonzero(opened)
    thickness, _, depth, _, diameter, gap, share, _ = np.array(cage.faces)[faces].T
    stress = standard.cracked_modular_ratio * at_bars[faces, rows] / KPA
    # A section that is all compressed has no crack, and the formulas need some depth in tension.
    axis = np.minimum(pressed[rows] * thickness, depth)
    is_far = gap > _FAR_APART * (thickness - depth)
    spacing = np.where(is_far, np.maximum(gap, share), share)
    if section.is_round:
        # Its concrete in tension is a ring. To take more is not safe, since that relieves the bars.
        ring = loaded.code.tension_ring(section.depth, depth, axis)
        spacing = np.where(is_far, spacing, share * (1 - ring / section.depth))
    width, formula = standard.crack_width(
        Cracked(thickness, depth, diameter, spacing, stress, axis)
    )
    limit = rules.crack_limit(head, shape.lesser_side(section))
    check = Check("crack_width", width, limit, "mm", formula, "thinner_bars_or_thicken")
    yield check.worst(cases[rows]), CageSide(faces[width.argmax()])

    if head is not None and (zone := standard.tight_compression_zone(shape.lesser_side(section))):
        needed = MM * zone.value * service.cracks(forces, section, rules)[rows]
        check = Check("tightness", needed, MM * axis, "mm", zone.formula, "prestress_or_line")
        yield check.worst(cases[rows]), CageSide(faces[check.ratios.argmax()])


def cracked_both_ways(loaded: LoadedSpan, unfactored: Acting) -> Iterator[Check]:
    """Cracks from opposite faces meet, though each by itself leaves a zone of compression."""
    standard, section, span = loaded.rules.standard, loaded.section, loaded.span
    zone = standard.tight_compression_zone(shape.lesser_side(section))
    if zone is None or loaded.member.head is None or not len(unfactored.cases):
        return
    forces = unfactored.forces[..., span.first : span.last + 1]
    axial, none = forces[AXIAL], np.zeros(1)
    stress = 0.0
    for moment, bending in (
        (forces[MOMENT], shape.greatest_stress(section, none, forces[MOMENT], none)),
        (
            forces[LATERAL_MOMENT],
            shape.greatest_stress(section, none, none, forces[LATERAL_MOMENT]),
        ),
    ):
        faces = [axial / shape.area(section) + way * np.sign(moment) * bending for way in (1, -1)]
        stress = max(stress, float(np.max(faces, axis=1).min(axis=0).max()) / KPA)
    values = {"fctm": (standard.fctm, "MPa")}
    formula = Formula(zone.formula.clause, f"{CRACKS_ABOVE:g}·{{fctm}}", values)
    limit = CRACKS_ABOVE * standard.fctm
    yield Check("tightness", stress, limit, "MPa", formula, "cracked_both_ways")
