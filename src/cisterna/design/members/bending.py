"""Axial force with bending about both axes, and the ductility of beams."""

from collections.abc import Iterator

import numpy as np

from cisterna.codes.check import CM2, Check, Formula, Values
from cisterna.codes.standard import KPA
from cisterna.design import strip
from cisterna.design.members import shape
from cisterna.design.members.cage import Cage, CageSide
from cisterna.design.members.capacity import resistance
from cisterna.design.members.demand import AXIAL, LATERAL_MOMENT, MOMENT
from cisterna.design.members.loaded import STRUT_ABOVE, LoadedSpan
from cisterna.design.members.second_order import column_moments, compressed_cases
from cisterna.design.members.truss import SpaceTruss
from cisterna.mechanics.arrays import Floats, Ints


def axial_force(loaded: LoadedSpan, cage: Cage, truss: SpaceTruss) -> Check:
    """The tension, with that of torsion, or the compression: whichever uses more of the section."""
    laws, clause, area = loaded.code.laws, loaded.code.clause("bending"), shape.area(cage.section)
    stress = min(laws.fyd, laws.modulus * laws.peak_strain)
    in_tension = KPA * cage.area * laws.fyd
    in_compression = KPA * (laws.peak * area + cage.area * stress)
    pulled, pressed = (truss.axial + truss.pull).clip(0), (-truss.axial).clip(0)
    values: Values = {"As": (CM2 * cage.area, "cm²")}
    if pulled.max() / in_tension > pressed.max() / in_compression:
        formula = Formula(clause, "{As}·{fyd}", values | {"fyd": (laws.fyd, "MPa")})
        return truss.worst(
            Check("axial_force", pulled, in_tension, "kN", formula, "enlarge_member")
        )
    values |= {"σs": (stress, "MPa"), "σcd": (laws.peak, "MPa"), "Ac": (area, "m²")}
    formula = Formula(clause, "{σcd}·{Ac} + {As}·{σs}", values)
    return truss.worst(
        Check("axial_force", pressed, in_compression, "kN", formula, "enlarge_member")
    )


def shifted_moments(loaded: LoadedSpan, truss: SpaceTruss) -> tuple[Floats, Floats]:
    """By the struts, though never past the greatest of their case."""
    moment, lateral = loaded.ultimate.forces[MOMENT], abs(loaded.ultimate.forces[LATERAL_MOMENT])
    more = [web.shear * truss.shift(way) * web.depth for way, web in enumerate(truss.webs)]
    least, most = moment.min(axis=1, keepdims=True), moment.max(axis=1, keepdims=True)
    moment = (moment + np.where(truss.sagging, more[0], -more[0])).clip(least, most)
    return moment, np.minimum(lateral + more[1], lateral.max(axis=1, keepdims=True))


def _at_stations(loaded: LoadedSpan, truss: SpaceTruss) -> Iterator[tuple[Ints, Floats]]:
    moment, lateral = shifted_moments(loaded, truss)
    rows = np.repeat(np.arange(len(moment)), moment.shape[1])
    yield rows, np.array([truss.axial + truss.pull, moment, lateral]).reshape(3, -1)
    # Under much compression, the pull of torsion would help.
    if (helped := ((truss.axial < 0) & (truss.pull > 0)).ravel()).any():
        yield rows[helped], np.array([truss.axial, moment, lateral]).reshape(3, -1)[:, helped]


def _as_column(loaded: LoadedSpan, cage: Cage, truss: SpaceTruss) -> Iterator[tuple[Ints, Floats]]:
    """Each plane's greatest moment with the other's, the imperfections leaning to each in turn."""
    rows, compression = compressed_cases(loaded)
    if not len(rows):
        return
    [across], pulled = column_moments(loaded, cage, 1, rows, compression), truss.axial + truss.pull
    share = loaded.code.least_across
    partly_across = across.perfect + share * (across.total.value - across.perfect)
    for main in column_moments(loaded, cage, 0, rows, compression):
        partly = main.perfect + share * (main.total.value - main.perfect)
        # Less compression may be worse, so that which acts with the moments is tried too.
        for axial in (-compression, np.maximum(pulled[rows, main.peak], pulled[rows, across.peak])):
            yield rows, np.array([axial, main.sign * main.total.value, partly_across])
            yield rows, np.array([axial, main.sign * partly, across.total.value])


def bending(loaded: LoadedSpan, cage: Cage, truss: SpaceTruss) -> tuple[Check, CageSide]:
    """The resultant moment against MRd in its direction, and the face that it pulls most."""
    sets = [*_at_stations(loaded, truss), *_as_column(loaded, cage, truss)]
    rows, forces = np.concatenate([one[0] for one in sets]), np.hstack([one[1] for one in sets])
    surface = resistance(cage, loaded.code.laws)
    offset = surface.offset(forces[0])
    about = forces[1] - forces[0] * offset
    kept = surface.may_govern(forces[0], about, forces[2])
    (axial, moment, lateral), about = forces[:, kept], about[kept]
    values: Values = {"Md": (moment, "kN·m"), "Nd": (axial, "kN"), "e": (offset[kept], "m")}
    values |= {"Md,lat": (lateral, "kN·m")}
    formula = Formula(loaded.code.clause("bending"), "√(({Md} − {Nd}·{e})² + {Md,lat}²)", values)
    capacity = surface.moment(axial, about, lateral)
    check = Check("bending", np.hypot(about, lateral), capacity, "kN·m", formula, "enlarge_member")
    worst = check.ratios.argmax()
    if lateral[worst] / cage.section.width > abs(about[worst]) / cage.section.depth:
        side = CageSide.SIDES
    else:
        side = CageSide.BOTTOM if about[worst] >= 0 else CageSide.TOP
    return check.worst(loaded.ultimate.cases[rows[kept]]), side


def in_each_plane(loaded: LoadedSpan, cage: Cage) -> Iterator[Check]:
    """Shows how a column's moments were found. `bending` has already taken the two together."""
    rows, compression = compressed_cases(loaded)
    surface, none = resistance(cage, loaded.code.laws), np.zeros(len(rows))
    for direction in (0, 1) if len(rows) else ():
        found = []
        for sign, (total, formula), *_ in column_moments(
            loaded, cage, direction, rows, compression
        ):
            if direction:
                capacity = surface.moment(-compression, none, total)
            else:
                capacity = surface.moment(-compression, sign * total, none)
                capacity -= sign * compression * surface.offset(-compression)
            name = "lateral_second_order" if direction else "second_order"
            found.append(Check(name, total, capacity.clip(0), "kN·m", formula, "enlarge_member"))
        yield max(found, key=lambda check: check.ratios.max()).worst(loaded.ultimate.cases[rows])


def ductility(loaded: LoadedSpan, cage: Cage) -> Iterator[tuple[Check, CageSide, bool]]:
    """The moment about a beam's bars, against that at which the neutral axis reaches its limit.

    With each check come the compressed face, and whether it needs that face's bars.
    """
    if loaded.is_column or cage.section.is_round:
        return
    standard, laws, (width, height, _) = loaded.rules.standard, loaded.code.laws, cage.section
    axial, moment = loaded.ultimate.forces[AXIAL], loaded.ultimate.forces[MOMENT]
    as_beam = -axial <= STRUT_ABOVE * loaded.squash_load
    for sign, pressed, row in ((1, CageSide.TOP, cage.top), (-1, CageSide.BOTTOM, cage.bottom)):
        depth, inset = cage.faces[1 - pressed].depth, height - cage.faces[pressed].depth
        about = strip.about_the_bars(moment, axial, height, depth)
        demand = (about.clip(0) * (as_beam & (sign * moment > 0))).max(axis=1)
        if not demand.any():
            continue
        strain = laws.crushing_strain * (1 - inset / (standard.neutral_axis_limit * depth))
        stress = min(max(laws.modulus * strain, 0), laws.fyd)
        plain = width * strip.limit_moment(standard, depth)
        capacity = plain + KPA * row.area * stress * (depth - inset)
        values: Values = {"σcd": (standard.block_stress, "MPa"), "λ": (standard.block_depth, "")}
        values |= {"ξ": (standard.neutral_axis_limit, ""), "b": (width, "m"), "d": (depth, "m")}
        values |= {"As′": (CM2 * row.area, "cm²"), "σs′": (stress, "MPa"), "d′": (inset, "m")}
        text = "{σcd}·{λ}·{ξ}·(1 − {λ}·{ξ}/2)·{b}·{d}² + {As′}·{σs′}·({d} − {d′})"
        formula = Formula(standard.clause("compression_zone"), text, values)
        check = Check("compression_zone", demand, capacity, "kN·m", formula, "enlarge_section")
        yield check.worst(loaded.ultimate.cases), pressed, bool(demand.max() > plain)
