"""A structure on piles: the real solids' loads on them, and what pushes them sideways."""

from collections.abc import Iterator

import numpy as np
import shapely

from cisterna.design.actions import ActionType
from cisterna.design.members.demand import Role
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice, Notices
from cisterna.structures.shell.footing import rigid_loads
from cisterna.structures.shell.loads import resultant
from cisterna.structures.shell.members import ShellMember
from cisterna.structures.shell.model import Applied, NodalLoad, Structure

_Z = 2
_NEXT_TO_NOTHING = 1e-3
"""Of the loads."""


def _piles(structure: Structure) -> list[ShellMember]:
    return [member for member in structure.members if member.role is Role.PILE]


def _is_piled_tank(structure: Structure) -> bool:
    is_bedded = any(panel.subgrade for panel in structure.panels)
    return bool(structure.tank and _piles(structure)) and not is_bedded


def put_solids_on_piles(structure: Structure) -> None:
    """Solids and mid-surfaces differ round the rim, so its piles share that as a rigid cap's do."""
    if not _is_piled_tank(structure):
        return
    heads = np.array([max(pile.rod.ends, key=lambda end: end[_Z]) for pile in _piles(structure)])
    hull = shapely.MultiPoint(heads[:, :_Z]).convex_hull
    if hull.area:
        heads = heads[shapely.dwithin(hull.boundary, shapely.points(heads), structure.tolerance)]
    centre = heads.mean(axis=0)
    statics = np.hstack(
        [np.vstack([np.eye(3), np.cross(at - centre, np.eye(3)).T]) for at in heads]
    )
    shares = np.linalg.pinv(statics, rcond=1e-6)
    for applied in (load.applied for load in structure.loads if load.applied.solid):
        forces = (shares @ _more_on_solids(structure, applied, centre)).reshape(-1, 3)
        applied.on_pile_heads.extend(
            NodalLoad(at[None], force, np.zeros(3)) for at, force in zip(heads, forces, strict=True)
        )


def _more_on_solids(structure: Structure, applied: Applied, centre: Floats) -> Floats:
    """The force, and then its moment about `centre`."""
    force, first = np.zeros(3), np.zeros((3, 3))
    for piece, parts in applied.solid.items():
        modelled = resultant(structure.panels[piece.panel], applied.surface[piece])
        force += sum(part.force for part in parts) - modelled.force
        first += sum(part.first_moments for part in parts) - modelled.first_moments
    moment = (first - first.T)[[1, 2, 0], [2, 0, 1]]
    return np.concatenate([force, moment - np.cross(centre, force)])


def unchecked_push(structure: Structure) -> Iterator[Finding]:
    """Where the loads push sideways, and a pile has no capacity for that."""
    unrated = [pile.name for pile in _piles(structure) if pile.lateral_capacity is None]
    if not unrated:
        return
    loads = rigid_loads(structure, 0.0, as_built=True)
    totals = [loads.under(case.as_given) for case in structure.cases]
    pushes = np.array([np.hypot(*one.horizontal) for one in totals])
    if pushes.max() > max(_NEXT_TO_NOTHING * max(one.weight + one.uplift for one in totals), 1e-6):
        case = structure.cases[int(pushes.round(6).argmax())].name
        notice = Notice("PILES_PUSHED_SIDEWAYS", force_kn=float(pushes.max()), case=case)
        yield Finding("pile_capacity", Place(unrated[0], unrated[0]), notice)


def say_of_piles(structure: Structure, notices: Notices) -> None:
    if not structure.is_designed:
        notices.warnings |= dict.fromkeys(one.notice for one in unchecked_push(structure))
    elif _is_piled_tank(structure) and structure.actions.of_type(ActionType.GROUNDWATER):
        notices.assume("NO_MARGIN_ON_PILES")
