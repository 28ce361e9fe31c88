"""The axes and signs of docs/conventions.md, which tests/unit/test_conventions.py holds."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

AXIS, FORCE, INK, CONCRETE = "#1f5fa8", "#c0392b", "#222222", "#e6e6e6"
X, Y, Z = np.eye(3)
OBLIQUE = np.array([[1, 0], [0.55, 0.42], [0, 1]])
"""Takes x to the right, y away from the reader and z up."""


class Sketch:
    """One view. Its points have two coordinates, or three in oblique projection."""

    def __init__(self, axes, title, left, right, bottom, top):
        self._axes = axes
        axes.set(aspect="equal", xlim=(left, right), ylim=(bottom, top))
        axes.set_title(title, fontsize=11, color=INK)
        axes.axis("off")

    @staticmethod
    def _flat(points):
        points = np.asarray(points, float)
        return points @ OBLIQUE if points.shape[-1] == 3 else points

    def face(self, *corners, fill=CONCRETE):
        self._axes.add_patch(Polygon(self._flat(corners), fc=fill, ec="#777777", lw=0.8))

    def block(self, origin, x, y, z):
        """The three faces of it that the reader sees."""
        o, x, y, z = np.array(origin), x * X, y * Y, z * Z
        self.face(o, o + x, o + x + z, o + z, fill="#d8d8d8")
        self.face(o + x, o + x + y, o + x + y + z, o + x + z, fill="#cccccc")
        self.face(o + z, o + x + z, o + x + y + z, o + y + z, fill="#f0f0f0")

    def line(self, points, colour=INK, **style):
        self._axes.plot(*self._flat(points).T, color=colour, **style)

    def text(self, at, words, colour=INK):
        self._axes.text(*self._flat(at), words, color=colour, ha="center", va="center", size=10)

    def arrow(self, start, vector, label="", colour=FORCE, gap=0.22):
        start, vector = self._flat(start), self._flat(vector)
        style = {"arrowstyle": "-|>", "color": colour, "lw": 1.5, "shrinkA": 0, "shrinkB": 0}
        self._axes.annotate("", start + vector, start, arrowprops=style)
        self.text(start + vector * (1 + gap / np.hypot(*vector)), label, colour)

    def axes(self, origin, colour=AXIS, **vectors):
        for label, vector in vectors.items():
            self.arrow(origin, vector, label, colour, gap=0.14 + 0.055 * len(label))

    def turn(self, centre, start_deg, end_deg, radius=0.5):
        angles = np.radians(np.linspace(start_deg, end_deg, 24))
        arc = np.array(centre) + radius * np.c_[np.cos(angles), np.sin(angles)]
        self.line(arc[:-1], FORCE, lw=1.5)
        self.arrow(arc[-3], arc[-1] - arc[-3])

    def strip(self, up, moment, shear):
        """A piece from x = 0 to 3 with the forces at its cuts; `up` says which way they act."""
        self.face((0, -0.3), (3, -0.3), (3, 0.3), (0, 0.3))
        self.line([(0, 0.3 * up), (3, 0.3 * up)], FORCE, lw=3)
        self.turn((3.3, 0), 65 * up, -65 * up)
        self.turn((-0.3, 0), 180 - 65 * up, 180 + 65 * up)
        self.arrow((3.17, -0.45 * up), (0, 0.9 * up), shear)
        self.arrow((-0.17, 0.45 * up), (0, -0.9 * up), shear)
        self.text((4.15, 0), moment, FORCE)
        self.text((-1.15, 0), moment, FORCE)


def _sheet(width, height, rows=1, columns=1):
    figure = Figure(figsize=(width, height), layout="constrained")
    return figure, np.ravel(figure.subplots(rows, columns))


def panel():
    figure, (first, second, third, fourth) = _sheet(9, 4.9, 2, 2)
    view = Sketch(first, "Axes and faces", -1.5, 4.7, -0.9, 1.9)
    view.block((0, 0, -0.25), 3, 2.2, 0.25)
    view.axes((0, 0, 0), x=3.7 * X, y=2.9 * Y, normal=1.3 * Z)
    view.text((1.5, 1.1, 0), "outer face")
    view.text((1.5, -0.55), "inner face, beneath")

    view = Sketch(second, "Moment and shear; the same along y", -1.6, 4.6, -1.2, 1.6)
    view.strip(1, "mx", "vx")
    view.text((1.5, 0.55), "outer face in tension", FORCE)
    view.axes((0.9, -1), x=(0.9, 0))
    view.arrow((0.9, -1), (0, 0.55), colour=AXIS)
    view.text((0.45, -1), "normal", AXIS)

    for axes, title in (third, "Forces in the plane"), (fourth, "Twisting moment"):
        view = Sketch(axes, f"{title}, seen on the outer face", -3.6, 3.6, -1.6, 1.8)
        view.face((-0.8, -0.8), (0.8, -0.8), (0.8, 0.8), (-0.8, 0.8))
        view.axes((-0.45, -0.45), x=(0.7, 0), y=(0, 0.7))
        for side in (1, -1):
            view.arrow((0.95 * side, -0.6 * side), (0, 1.3 * side))
            view.arrow((-0.6 * side, 0.95 * side), (1.3 * side, 0))
            if axes is third:
                view.arrow((0.8 * side, 0), (0.8 * side, 0), "nx", gap=0.3)
                view.arrow((0, 0.8 * side), (0, 0.6 * side), "ny")
        view.text((1.25, 1.05), "nxy" if axes is third else "mxy", FORCE)
    view.text((0, -1.4), "On the inner face these stresses are reversed")
    return figure


def box():
    figure, (first, second) = _sheet(9, 4.6, 1, 2)
    view = Sketch(first, "The job's axes", -1.2, 5.4, -1.6, 4)
    view.block((0, 0, 0), 3, 2.4, 1.8)
    view.axes((0, 0, 0), INK, x=3.8 * X, z=2.6 * Z)
    view.line([(0, 0, 0), 1.2 * Y], ls=":", lw=1)
    view.axes(1.2 * Y, INK, y=0.4 * Y)
    view.text((1.9, 0, 1.2), "wall_south")
    view.text((3, 1.2, 0.9), "wall_\neast")
    view.text((1.5, 1.2, 1.8), "lid")
    view.text((1.5, -0.3), "length_m")
    view.text((4.5, 0.5), "width_m")
    view.text((-0.7, 0.9), "height_m")

    view = Sketch(second, "Unfolded and seen from inside: each panel's axes", -2, 5, -2, 4.4)
    panels = {
        "base, and lid above it": ((0, 0), (3, 0), (0, 2.4)),
        "wall_south": ((0, -0.1), (3, 0), (0, -1.8)),
        "wall_north": ((0, 2.5), (3, 0), (0, 1.8)),
        "wall_west": ((-0.1, 0), (0, 2.4), (-1.8, 0)),
        "wall_east": ((3.1, 0), (0, 2.4), (1.8, 0)),
    }
    for name, vectors in panels.items():
        origin, x, y = np.array(vectors, float)
        view.face(origin, origin + x, origin + x + y, origin + y)
        along, across = x / np.hypot(*x), y / np.hypot(*y)
        view.axes(origin + 0.17 * (along + across), x=0.7 * along, y=0.7 * across)
        view.text(origin + 0.55 * x + 0.57 * y + 0.1 * along, name)
    return figure


def member():
    figure, (first, second, third) = _sheet(9, 2.9, 1, 3)
    figure.axes[0].get_gridspec().set_width_ratios([5.2, 3.6, 6])
    view = Sketch(first, "A beam", -0.6, 4.6, -1.3, 2.7)
    view.block((0, -0.25, -0.3), 3, 0.5, 0.6)
    view.axes((3, 0, 0), axis=0.9 * X, width=1.6 * Y, depth=1.3 * Z)
    view.text((0, -0.7), "start")
    view.text((2.9, -0.7), "end")

    view = Sketch(second, "A column drawn upwards", -1.7, 1.9, -1.3, 2.7)
    view.block((-0.3, -0.25, -0.9), 0.6, 0.5, 2.3)
    view.axes((0, 0, 1.4), axis=0.8 * Z, depth=0.9 * X, width=-1.5 * Y)
    view.axes((0.9, 0, -1), INK, x=0.6 * X, y=0.8 * Y, z=0.6 * Z)
    view.text((-0.9, -0.9), "start")

    view = Sketch(third, "Moment and shear", -1.5, 4.5, -1.3, 2.7)
    view.strip(-1, "M", "V")
    view.text((1.5, -0.58), "in tension", FORCE)
    view.axes((0.8, 0.7), axis=(0.9, 0), depth=(0, 0.8))
    return figure


def meridian():
    figure, (axes,) = _sheet(6.5, 3.7)
    view = Sketch(axes, "Each segment's way, and its normal on the right", -0.8, 7.2, -1.2, 4)
    view.line([(0, -0.8), (0, 3.3)], ls="-.", lw=0.8)
    view.axes((0, 3.3), INK, z=(0, 0.4))
    view.axes((4.3, 0), INK, r=(0.9, 0))
    angles = np.radians(np.linspace(30, 0, 21))
    roof = np.c_[8 * np.sin(angles), 2 + 8 * (np.cos(angles) - np.cos(angles[0]))]
    floor, wall = np.linspace((0, 0), (4, 0), 21), np.linspace((4, 0), (4, 2), 21)
    for points in floor, wall, roof:
        view.line(points, "#bbbbbb", lw=7, solid_capstyle="round")
    for points in floor, wall, roof:
        way = (points[11] - points[9]) / np.hypot(*points[11] - points[9])
        view.arrow(points[10], 0.7 * way, colour=INK)
        view.axes(points[10], normal=0.6 * np.array([way[1], -way[0]]))
    view.text((2, 0.35), "floor, drawn outwards")
    view.text((2.7, 1.2), "wall, drawn upwards")
    view.text((5.3, 2.6), "roof, drawn from eave to crown")
    return figure


SIGNS = {"panel_signs": panel, "box_axes": box, "member_signs": member, "meridian_signs": meridian}
