"""Layers, panels and loads that are built by hand, with no job and no analysis."""

import math

import numpy as np
import shapely

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design.actions import Action, Actions, ActionType, Grouping, Load
from cisterna.design.bars.choice.chosen import choose_bars
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import PanelDemand
from cisterna.design.footing import Footing
from cisterna.design.layer import Bars, Forces, Layer
from cisterna.design.point_sites import Footprint, PointSite
from cisterna.design.rules import Brief, Buildable, Rules
from cisterna.mechanics.rigid_body import RigidBase, RigidLoads
from cisterna.structures.box_tank.plate_demands import lay_out_zones

NBR, EN = "NBR 6118:2023, ", "EN 1992-1-1, "
DIAMETERS = (0.008, 0.01, 0.0125, 0.016)
NBR_RULES = Rules(Nbr6118(fck=30), 0.045, DIAMETERS, 0.3)
EN_RULES = Rules(En1992(fck=30), 0.045, DIAMETERS, 0.3)
FYD, FCTM, BLOCK = 500 / 1.15, 0.3 * 30 ** (2 / 3), 0.85 * 30 / 1.4
STRUT = 0.6 * 0.88 * 30 / 1.4
BARS = Bars(0.01, 0.1)
AREA = math.pi * 0.01**2 / 4 / 0.1
WALL, SLAB = (0, 1, 0), (0, 0, 1)


def bar_area(diameter):
    return math.pi * diameter**2 / 4


def forces(*pairs):
    """Each pair is a case of its own: a, b, c and so on."""
    return Forces.of((chr(ord("a") + row), *pair) for row, pair in enumerate(pairs))


def layer(moment=0.0, axial=0.0, rules=NBR_RULES, thickness=0.25, **fields):
    """With `BARS`, its effective depth is 0.2 m."""
    return Layer(rules, thickness, forces((moment, axial)), **fields)


def only(checks, name):
    (found,) = (check for check in checks if check.name == name)
    return found


def moment_carried(steel, depth=0.2):
    """By NBR's rectangular block, in kN·m/m."""
    pull = steel * FYD
    return 1000 * pull * (depth - pull / BLOCK / 2)


def combination(name, purpose=Purpose.STRENGTH):
    return Combination(name, purpose, (1.0,), Grouping("", (1.0,)))


FACTORED, IN_SERVICE = combination("factored"), combination("service", Purpose.CRACKS)


def panel(upright=SLAB, thickness=0.25, name="panel", **fields):
    """It is 4 m along x and 3 m along y, with edge zones of 0.75 m."""
    own = PanelDemand(name, thickness, 12.0, 24.0, upright, **({"two_way": False} | fields))
    for axis in (0, 1):
        lay_out_zones(own, axis, np.array([4.0, 3.0]), 0.75)
    return own


def design_panel(own, rules, ignore_layers=False, **buildable):
    brief = Brief(rules, ignore_layers=ignore_layers, buildable=Buildable(**buildable))
    return {zone: steel for (_, zone), steel in choose_bars([own], brief).zones.items()}


def bent(demand, moments=(20.0, 10.0), axial=0.0, shear=None, under=FACTORED):
    """The panel, with one moment along x and one along y in every zone."""
    for axis, moment in enumerate(moments):
        for edge in (True, False):
            shears = None if shear is None else np.array([[shear]])
            demand.add(axis, edge, [under], np.array([[moment]]), np.array([[axial]]), shears)
    return demand


def pairs(envelope):
    """Its forces as sorted (case, value, axial force), without round-off."""
    cases, values, axials = envelope.forces
    return sorted(zip(cases, values.round(9).tolist(), axials.round(9).tolist(), strict=True))


_TYPES = {"G": "WEIGHT", "P": "PRESTRESS", "Q": "LIVE_LOAD", "L": "LIQUID", "E": "EARTH"}
_TYPES |= {"W": "GROUNDWATER", "T": "TEMPERATURE", "V": "WIND"}


def actions(symbols, *given):
    """An action for each symbol, whose letter gives its type: `actions("G L1 L2")`."""
    loads = [Load(own, Action(own, ActionType[_TYPES[own[0]]])) for own in symbols.split()]
    return Actions(loads, given)


def footing(*loads, **supports):
    """A base 6 m along x and 4 m along y, centred on the origin.

    Each load is a downward force, or that with its x, a push along x, and the push's height.
    """
    rigid = RigidLoads(len(loads))
    for index, load in enumerate(loads):
        down, x, push, height = load if isinstance(load, tuple) else (load, 0, 0, 0)
        force = np.array([push, 0, -down], float)
        rigid.add(index, index, force, np.outer([x, 0, height], force))
    return Footing(RigidBase(shapely.box(-3, -2, 3, 2)), rigid, **supports)


SQUARE_SLAB = shapely.box(0, 0, 10, 10)


def site(place=(5, 5), footprint=(0.6, 0.4), slab=SQUARE_SLAB, **fields):
    """A point on a level slab whose edges are all free."""
    position = np.array([*place, 0.0])
    settled = {
        "panel": "panel",
        "position": position,
        "in_model": position,
        "place": position[:2],
        "axes": np.eye(3),
        "footprint": footprint and Footprint(*footprint),
        "slab": slab,
        "free_edges": slab.boundary,
        "to_next_support": math.inf,
        "others": ((np.array([0, 0, 1.0]), 0.25),),
        "pressures": np.zeros(1),
    }
    return PointSite(**(settled | fields))


def keys(notices):
    return [notice.key for notice in notices]
