"""The guide's kinds of edge, each as a chain of chords."""

import math
import re
from collections.abc import Sequence

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.saf.axes import unit
from cisterna.files.bim.saf.book import RowError, key_of
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_STEP, _WIDEST_STEP, _SHORT_CHORD = math.radians(7.5), math.radians(22.5), 0.02
"""Chords of a small hole are fewer, since short sides make the mesh large."""
_CHORDS = 12
_FURTHER_NODES = {"line": 1, "circulararc": 2, "circlearc": 2, "parabolicarc": 2, "bezier": 3}
_UP = np.array([0.0, 0.0, 1.0])


def edges_of(
    entry: Entry, nodes: Floats, shapes: Sequence[str], closed: bool, normal: Floats = _UP
) -> list[Floats]:
    """The points of each edge. `normal` is that of a circle given by its centre and one point."""
    kinds = [*map(key_of, shapes)]
    if len(nodes) < 2:
        raise RowError(Notice("saf.nodes"))
    if kinds == ["circleandpoint"] and len(nodes) == 2:
        edges = [_swept(nodes[0], nodes[1], normal, math.tau)]
    elif kinds == ["circleby3points"] and len(nodes) == 3:
        centre, axis = _circle(*nodes)
        edges = [_swept(centre, nodes[0], axis, math.tau)]
    else:
        if closed and math.dist(nodes[0], nodes[-1]) > 1e-9:
            nodes = np.concatenate([nodes, nodes[:1]])
        edges = _chain(entry, nodes, kinds or ["line"] * (len(nodes) - 1))
    if (gap := max(map(_sagitta, edges))) > TOLERANCE:
        entry.note(Notice("ASSUMED.chord_gap", gap_mm=round(1000 * gap)))
    return edges


def ring_of(edges: Sequence[Floats]) -> Floats:
    return np.concatenate([edge[:-1] for edge in edges])


def _chain(entry: Entry, nodes: Floats, kinds: list[str]) -> list[Floats]:
    edges, at = [], 0
    for kind in kinds:
        if spline := re.fullmatch(r"spline(\d*)", kind):
            further = int(spline[1] or len(nodes) - len(kinds) + 1) - 1
            entry.note(Notice("ASSUMED.spline"))
        elif not (further := _FURTHER_NODES.get(kind, 0)):
            raise RowError(Notice("saf.edge_shape", shape=kind[:40]))
        own, at = nodes[at : at + further + 1], at + further
        if further < 1 or at >= len(nodes):
            raise RowError(Notice("saf.nodes"))
        edges.append(_curve(kind, own))
    if at != len(nodes) - 1:
        raise RowError(Notice("saf.nodes"))
    return edges


def _curve(kind: str, nodes: Floats) -> Floats:
    if np.linalg.matrix_rank(nodes - nodes[0], tol=1e-6) < 2:
        return nodes[[0, -1]]
    t = np.linspace(0, 1, _CHORDS + 1)[:, None]
    if kind == "bezier":
        weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3]
        return np.asarray(np.hstack(weights) @ nodes)
    if kind == "parabolicarc":
        weights = [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)]
        return np.asarray(np.hstack(weights) @ nodes)
    if kind.startswith("spline"):
        from scipy.interpolate import CubicSpline

        lengths = np.cumsum([0, *np.linalg.norm(np.diff(nodes, axis=0), axis=1)])
        steps = np.linspace(0, len(nodes) - 1, 4 * len(nodes) - 3)
        return np.asarray(CubicSpline(lengths, nodes)(np.interp(steps, range(len(nodes)), lengths)))
    centre, axis = _circle(*nodes)
    first, last = nodes[0] - centre, nodes[2] - centre
    sweep = math.atan2(np.cross(first, last) @ axis, first @ last) % math.tau
    return _swept(centre, nodes[0], axis, sweep)


def _circle(start: Floats, through: Floats, end: Floats) -> tuple[Floats, Floats]:
    """Its centre, and the axis about which the three follow each other."""
    a, b = start - through, end - through
    normal = np.cross(b, a)
    axis = unit(normal)
    return through + np.cross(normal, (b @ b) * a - (a @ a) * b) / (-2 * normal @ normal), axis


def _swept(centre: Floats, start: Floats, axis: Floats, sweep: float) -> Floats:
    x = start - centre
    step = float(np.clip(_SHORT_CHORD / max(math.hypot(*x), 1e-9), _STEP, _WIDEST_STEP))
    angles = np.linspace(0, sweep, max(math.ceil(sweep / step - 1e-3), 1) + 1)[:, None]
    return np.asarray(centre + np.cos(angles) * x + np.sin(angles) * np.cross(axis, x))


def _sagitta(points: Floats) -> float:
    """How far the chords are from their curve: an eighth of the second difference across them."""
    runs = np.diff(points, axis=0)
    lengths = np.linalg.norm(runs[1:], axis=1).clip(1e-9)
    return float(
        (np.linalg.norm(np.cross(runs[:-1], runs[1:]), axis=1) / lengths).max(initial=0) / 8
    )
