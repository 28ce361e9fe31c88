"""The end of a span whose bars are short of a full anchorage.

A bar's anchorage goes with its stress (NBR 6118, 9.4.2.5; EN 1992-1-1, 8.4.3), so each is given the
stress that its length anchors, and the section must carry the forces at that end with those.
"""

from collections.abc import Iterator

import numpy as np

from cisterna.codes.check import Check, Formula, Values
from cisterna.design.members.bending import shifted_moments
from cisterna.design.members.cage import Cage
from cisterna.design.members.capacity import Resistance
from cisterna.design.members.demand import LATERAL_MOMENT, MOMENT
from cisterna.design.members.loaded import LoadedSpan
from cisterna.design.members.second_order import column_moments, compressed_cases, least_as_column
from cisterna.design.members.truss import SpaceTruss
from cisterna.mechanics.arrays import Floats, Ints

_TRACE = 1e-3
"""Of fyd, left to a bar that has no anchorage, so that a trace of a force does not fail it."""


def anchorage_check(loaded: LoadedSpan, cage: Cage, end: int, shares: Floats) -> Check:
    """`shares` of fyd are by (tension or compression, bar)."""
    along, across, _ = cage.bars
    # The section's strength is worked out for one side only, so twins take the lesser share.
    twins = np.hypot(along - along[:, None], across + across[:, None]).argmin(axis=1)
    pulled, pressed = np.minimum(shares, shares[:, twins]).clip(_TRACE)
    surface = Resistance(cage, loaded.code.laws, pulled, pressed)
    sets = list(_forces_at(loaded, cage, -end))
    cases = loaded.ultimate.cases[np.concatenate([rows for rows, _ in sets])]
    axial, moment, lateral = np.hstack([forces for _, forces in sets])
    clause, offset = loaded.rules.standard.clause("tie_anchorage"), surface.offset(axial)

    formula = Formula(clause, "{Nd}", {"Nd": (abs(axial), "kN")})
    strength = np.where(axial > 0, surface.tension, surface.compression)
    along_it = Check("bar_anchorage", abs(axial), strength, "kN", formula, "room_to_anchor")
    if along_it.ratios.max() >= 1:
        return along_it.worst(cases)
    values: Values = {"Md": (moment, "kN·m"), "Nd": (axial, "kN"), "e": (offset, "m")}
    values |= {"Md,lat": (lateral, "kN·m")}
    formula = Formula(clause, "√(({Md} − {Nd}·{e})² + {Md,lat}²)", values)
    about = moment - axial * offset
    demand, capacity = np.hypot(about, lateral), surface.moment(axial, about, lateral)
    bent = Check("bar_anchorage", demand, capacity, "kN·m", formula, "room_to_anchor")
    return max(bent, along_it, key=lambda check: check.ratios.max()).worst(cases)


def _forces_at(loaded: LoadedSpan, cage: Cage, station: int) -> Iterator[tuple[Ints, Floats]]:
    """Cases, with their axial force and both moments. The shift holds the pull of the struts."""
    truss = SpaceTruss(loaded, cage)
    moments = [own[:, station] for own in shifted_moments(loaded, truss)]
    for axial in (truss.axial + truss.pull, truss.axial):
        yield np.arange(len(axial)), np.array([axial[:, station], *moments])
    rows, compression = compressed_cases(loaded)
    if not loaded.is_column or not len(rows):
        return
    # A column's end has its least moments too, and if it sways those of second order.
    peaks = abs(loaded.ultimate.forces[[MOMENT, LATERAL_MOMENT]][:, rows]).max(axis=2)
    flawed, perfect = np.zeros((2, 2, len(rows)))
    for plane, least in enumerate(least_as_column(loaded)):
        buckling = loaded.span.in_width if plane else loaded.span.in_depth
        if buckling and buckling.sways:
            [own] = column_moments(loaded, cage, plane, rows, compression)
            flawed[plane] = (own.total.value - least[1 + plane]).clip(0)
            perfect[plane] = (own.perfect - peaks[plane]).clip(0)
    for plane, forces in enumerate(least_as_column(loaded, [station])):
        forces[0] = truss.axial[rows, station]
        forces[1:] += np.where(np.arange(2)[:, None] == plane, flawed, perfect)
        forces[1] *= np.where(moments[0][rows] < 0, -1, 1)
        yield rows, forces
