"""Solving a model for its loadings, with a check of statics on each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells import contact
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.recovery import recover

MAX_RESIDUAL = 1e-4


@dataclass(frozen=True)
class Solution:
    """The first index of every array is the loading."""

    model: Model
    panels: list[PanelFields]
    reactions: Floats
    """Along x, y and z, from restraints, springs and friction."""
    friction: Floats
    residuals: Floats
    """Unbalanced force and moment, as a share of the sum of the loads' magnitudes."""


def solve(model: Model, loadings: Sequence[Loading], guess: Floats | None = None) -> Solution:
    """One factorisation serves every loading under which nothing lifts.

    `guess` holds spatial vectors near the displacements, which shorten the search for contact.
    """
    surface = np.column_stack([loading.surface.ravel() for loading in loadings])
    nodal = np.column_stack([loading.nodal.ravel() for loading in loadings])
    free = np.column_stack([loading.free.ravel() for loading in loadings])
    loads = model.to_local.T @ (surface + model.local_stiffness @ free) + nodal
    everywhere = np.ones(len(model.springs.triples), dtype=bool)
    friction = model.friction(loads, everywhere)
    try:
        displacements = model.solve(loads + friction, everywhere)
    except LinAlgError as error:
        raise _ill_conditioned() from error

    active = np.ones((len(everywhere), len(loadings)), dtype=bool)
    for case, loading in enumerate(loadings):
        if not contact.is_settled(model, displacements[:, case], everywhere):
            start = contact.touching(model, (displacements if guess is None else guess)[:, case])
            displacements[:, case], active[:, case] = contact.settle(
                model, loading, loads[:, case], start
            )
            friction[:, case] = model.friction(loads[:, case], active[:, case])
        displacements[:, case] = model.without_slip(displacements[:, case], active[:, case])
    model.factoriser.forget()  # Recovering the forces needs the memory.

    spring_forces = model.springs.stiffness[:, None] * active * (model.compression @ displacements)
    from_ground = friction - model.compression.T @ spring_forces
    unbalanced = model.internal_forces(displacements) - loads - from_ground
    reactions = from_ground + model.held.T @ (model.held @ unbalanced)
    whole = model.rigid.of_whole().T
    magnitude = np.maximum(np.abs(whole).max(axis=0) @ np.abs(loads), np.finfo(float).tiny)
    residuals = np.linalg.norm(whole @ (loads + reactions), axis=0) / magnitude
    if not (residuals <= MAX_RESIDUAL).all():
        raise _ill_conditioned()
    return Solution(
        model,
        recover(model, displacements, free, surface + model.bed_loads(spring_forces, friction)),
        (whole[:3] @ reactions).T,
        (whole[:3] @ friction).T,
        residuals,
    )


def solve_and_extrapolate(
    coarse: Mesh, build: Callable[[Mesh], tuple[Model, Sequence[Loading]]]
) -> Solution:
    """The solution on the subdivided mesh, with its fields carried on towards a vanishing one."""
    rough = solve(*build(coarse)).panels
    subdivision = Subdivision(coarse)
    close = solve(*build(subdivision.mesh), guess=subdivision.translations(rough))
    return replace(close, panels=subdivision.extrapolate(rough, close.panels))


def _ill_conditioned() -> UnsolvableError:
    return UnsolvableError(
        "ILL_CONDITIONED",
        "the equations cannot be solved to equilibrium: the structure is nearly a mechanism, or "
        "its stiffnesses differ too widely; check the supports, thicknesses and units",
    )
