"""Checking a strip whose every node has the steel that was laid there."""

from typing import NamedTuple

import numpy as np

from tests.audit.cracks import crack_utilisation
from tests.audit.shear import shear_utilisation
from tests.audit.strength import strength_utilisation
from tests.audit.strips import Section

_STEPS = np.array([0.01, 0.25, 0.5, 0.75, 1, 1.5, 2])
"""In base meshes."""
_ROUND_OFF = 1e-3


class Sections(NamedTuple):
    base: Section
    steel: np.ndarray
    """In base meshes, by (node, outer or inner, developed or present)."""
    links: np.ndarray
    steel_kept: float

    def section(self, steel, links):
        faces = [
            bars._replace(
                diameter=bars.diameter * self.steel_kept**0.5,
                spacing=bars.spacing / present,
                share=developed / present,
            )
            for bars, (developed, present) in zip(
                (self.base.outer, self.base.inner), np.maximum(steel, _STEPS[0]), strict=True
            )
        ]
        return Section(self.base.thickness, *faces, links * self.steel_kept)


def worst_node(check, rules, strip, rows, sections, known):
    """The utilisation, its row and node, and its forces.

    Nodes are checked together with their steel rounded down to a few steps; then the worst,
    again with what they have. A result of no more than `known` may be left as that upper bound.
    """

    def checked(nodes, steel):
        section = sections.section(steel, sections.links[nodes[0]])
        return _utilisations(check, rules, strip, rows, nodes, section).max(axis=(0, 1))

    steps = np.searchsorted(_STEPS, sections.steel[..., 0] + _ROUND_OFF).clip(1) - 1
    steel = np.repeat(_STEPS[steps][..., None], 2, axis=2)
    groups = np.unique(np.column_stack([steps, sections.links]), axis=0, return_inverse=True)[1]
    found = np.zeros(len(steps))
    for group in np.unique(groups):
        nodes = np.flatnonzero(groups == group)
        found[nodes] = checked(nodes, steel[nodes[0]])
    exact, is_exact = np.maximum(steel, sections.steel.round(3)), np.zeros(len(steps), dtype=bool)
    while not is_exact[node := found.argmax()] and found[node] > known:
        alike = (exact == exact[node]).all(axis=(1, 2)) & (sections.links == sections.links[node])
        steel[alike], is_exact[alike] = exact[node], True
        found[alike] = checked(np.flatnonzero(alike), exact[node])
    section = sections.section(steel[node], sections.links[node])
    again = _utilisations(check, rules, strip, rows, [node], section)
    at = np.unravel_index(again.argmax(), again.shape)
    moments, forces = strip.pairs(rows, [node])
    areas = f"{1e4 * section.outer.area:.2f} and {1e4 * section.inner.area:.2f} cm²/m"
    return found[node], rows[at[1]], node, f"M {moments[at]:.1f}, N {forces[at]:.1f}, with {areas}"


def _utilisations(check, rules, strip, rows, nodes, section):
    """By (choice, combination, node)."""
    moments, forces = strip.pairs(rows, nodes)
    if check == "strength":
        return strength_utilisation(section, rules, moments, forces)
    if check == "shear":
        shears, moments = (own[np.ix_(rows, nodes)][None] for own in (strip.shear, strip.moment))
        return shear_utilisation(section, rules, shears, moments, forces[:1])
    return crack_utilisation(section, rules, strip.heads, moments, forces)
