"""Looking at, and running, what a physical model was imported as."""

import numpy as np
import shapely

import cisterna
from cisterna.files.bim.draft.draft import positions
from cisterna.files.bim.importing import import_model
from cisterna.mechanics.meshing.outline import Outline
from tests.unit.exchange.ifc_physical_models import WALLS

_OF_ANY_MODEL = ("ASSUMED.self_weight", "INCOMPLETE.supports")


class Imported:
    def __init__(self, drawing):
        self.response = import_model(drawing.content())
        self.shell = self.response.analysis.shell
        self.panels = {panel.name: panel for panel in self.shell.panels}
        self.members = {member.name: member for member in self.shell.members}
        self.notes = [note for note in self.response.notes if note.reason not in _OF_ANY_MODEL]
        self.reasons = {(note.name, note.reason.partition(".")[2]) for note in self.notes}

    def message(self, reason):
        return next(note.message for note in self.notes if note.reason.endswith(reason))

    def box(self, name):
        corners = positions(*self.panels[name].vertices)
        return [*corners.min(axis=0).round(4), *corners.max(axis=0).round(4)]

    def ends(self, name):
        member = self.members[name]
        return positions(member.start, member.end).round(4).ravel().tolist()

    def outline(self, name):
        panel = self.panels[name]
        rings = [positions(*one.vertices) for one in (panel, *panel.openings)]
        return Outline.through(name, rings, 0.005)

    def area(self, name):
        return self.outline(name).polygon.area

    def run(self, **mesh):
        """On the ground, under its own weight and 2 m of water."""
        levels = {name: self.box(name)[5] for name in self.panels}
        for name, panel in self.panels.items():
            if levels[name] < min(levels.values()) + 1e-3:
                panel.subgrade.modulus_kn_m3 = 50_000
                water = {"surface_z_m": levels[name] + 2, "gradient_kpa_m": 10}
                above = self.outline(name).origin + np.array([0, 0, 1])
                point = dict(zip(("x_m", "y_m", "z_m"), above, strict=True))
                self.shell.load_cases[0].loads.add(panels=[name], fluid=water, from_point=point)
        self.shell.MergeFrom(type(self.shell)(**mesh))
        return cisterna.run(self.response.analysis).shell


def true_areas(holes):
    """Of each wall between mid-planes, less what its holes take from its own solid; and that."""
    for name, own in holes.items():
        along = int(name in ("west", "east"))
        (start, end), length = np.array(WALLS[name])[:, along], (4.8, 3.8)[along]
        solid = shapely.box(max(start, 0.1), 0, min(end, length + 0.1), 3)
        circles = [shapely.Point(x, z).buffer(diameter / 2, 64) for x, z, diameter in own]
        void = shapely.union_all(circles).intersection(solid).area
        yield name, length * 3.15 - void, void
