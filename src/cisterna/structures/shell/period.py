"""Whether a structure on a frame is stiff enough for a static wind."""

import math

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.stations import MOVEMENTS
from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.shells.solver import Solver
from cisterna.notices import Notices
from cisterna.structures.meshed import Meshed
from cisterna.structures.shell.building import ShellBuilder
from cisterna.structures.shell.model import Applied, Structure

_GRAVITY = 9.81
_LONGEST_PERIOD = 1.0
"""In s. Past it NBR 6123 asks for the dynamic response."""
_MASSES = (ActionType.WEIGHT, ActionType.LIQUID)


def warn_of_resonance(structure: Structure, meshed: Meshed, notices: Notices) -> None:
    in_wind = (own.applied for own in structure.loads if own.case in structure.winds)
    has_frame = any(applied.on_members for applied in in_wind)
    if has_frame and (period := _period(structure, meshed)) > _LONGEST_PERIOD:
        notices.warn("WIND_MAY_RESONATE", period_s=period)


def _period(structure: Structure, meshed: Meshed) -> float:
    """2π·√(δ/g), where δ is the sway under its weight turned sideways, with uncracked sections.

    That is exact for one mass, and a little long for several. All the liquid moves with the tank.
    """
    assert isinstance(meshed.build, ShellBuilder)
    placed = meshed.build.place(meshed.mesh)
    turned = [placed.loading(_turned(structure, np.eye(3)[axis])) for axis in (0, 1)]
    solution = Solver(placed.model(), turned).each()
    sways = [np.linalg.norm(solution.members[..., MOVEMENTS], axis=-1).max()]
    sways += [abs(own.values[:, Quantity.UX : Quantity.UZ]).max() for own in solution.panels]
    return 2 * math.pi * math.sqrt(max(sways) / _GRAVITY)


def _turned(structure: Structure, way: Floats) -> Applied:
    def turn(forces: Floats) -> Floats:
        return np.asarray(-forces[..., 2:] * way)

    found = Applied()
    for own in (one.applied for one in structure.loads if one.load.action.type in _MASSES):
        for piece, terms in own.surface.items():
            found.surface[piece] = [term._replace(traction=turn(term.traction)) for term in terms]
        for load in own.nodal:
            rise = None if load.rise is None else turn(load.rise) * [[1], [0]]
            found.nodal.append(load._replace(force=turn(load.force), moment=np.zeros(3), rise=rise))
        found.on_members.extend(one._replace(forces=turn(one.forces)) for one in own.on_members)
    return found
