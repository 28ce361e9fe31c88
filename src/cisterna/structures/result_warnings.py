"""What the solved cases of a structure of panels give cause to warn of."""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.notices import Notices
from cisterna.structures.shell_results import ShellResults


def warn_of_results(results: ShellResults, pulled_on: set[str], notices: Notices) -> None:
    """Warns of contact that is lost or pulls, and of deflections beyond linear theory.

    `pulled_on` gathers the panels whose springs have been warned of, so that each is named once.
    """
    fractions = results.contact_fractions
    pulled = {own.panel.name: _pulling_cases(own) for own in results.panels}
    bent = {
        own.panel.name: _cases_bent_past(
            own.panel.thickness / 2, own.points, own.values[:, Quantity.DEFLECTION]
        )
        for own in results.panels
    }
    # Case by case, so that their order does not depend on how many cases come at a time.
    for case, name in enumerate(results.cases):
        if fractions is not None and fractions[case] < 1:
            notices.warn("BASE_LIFTS", case=name, share=1 - fractions[case])
        for panel in pulled:
            if case in pulled[panel] and panel not in pulled_on:
                pulled_on.add(panel)
                notices.warn("GROUND_IN_TENSION.panel", panel=panel, case=name)
            if case in bent[panel]:
                notices.warn("LARGE_DEFLECTION.shell", panel=panel)


def _pulling_cases(fields: PanelFields) -> list[int]:
    if not fields.bed or fields.bed.compression_only:
        return []
    pressures = fields.soil_pressure(fields.values[:, Quantity.DEFLECTION])
    return np.flatnonzero(pressures.min(axis=1) < -1e-6).tolist()


def _cases_bent_past(limit: float, points: Floats, deflections: Floats) -> list[int]:
    """Those whose deflections, less the plane that fits them, range so widely."""
    # Taking the plane out lowers the sum of squares, and a range r needs a sum of r² / 2 at least.
    if np.einsum("cp,cp->c", deflections, deflections).max() < limit**2 / 2:
        return []
    plane = np.column_stack([np.ones(len(points)), points])
    bent = deflections - np.linalg.solve(plane.T @ plane, plane.T @ deflections.T).T @ plane.T
    return np.flatnonzero(np.ptp(bent, axis=1) > limit).tolist()
