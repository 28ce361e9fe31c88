"""The parts of a structure that are analysed but not designed: other materials, and profiles."""

from cisterna.design.demands import Demands
from cisterna.design.verdict import Finding, Place
from cisterna.notices import Notice
from cisterna.structures.shell.model import Structure


def without_unchecked(structure: Structure, demands: Demands) -> Demands:
    """The demands on the rest, and one finding for them all."""
    if not structure.unchecked:
        return demands
    names, first = set(structure.unchecked), structure.unchecked[0]
    notice = Notice("PART_NOT_CHECKED", name=first, count=len(names))
    return demands._replace(
        panels=[one for one in demands.panels if one.name not in names],
        members=[one for one in demands.members if one.name not in names],
        deep_beams=[one for one in demands.deep_beams if one.name not in names],
        missing=[*demands.missing, Finding("bending", Place(first, first), notice)],
    )
