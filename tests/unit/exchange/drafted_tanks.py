"""Tanks drawn straight into a draft, with their normals every which way."""

import numpy as np

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import ModelPart
from cisterna.files.bim.draft.materials import Family, SourceMaterial
from cisterna.files.bim.importing import to_job
from cisterna.files.bim.setup.checking import check_setup
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.wording import Wording

C30 = SourceMaterial("C30", Family.CONCRETE, 30)
ON_SOIL = {"subgrade": {"modulus_kn_m3": 30_000}}


def rectangle(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class Drawing:
    def __init__(self, turn_deg=0, origin=(0, 0, 0), seed=0):
        self.draft, self._random = Draft("tank"), np.random.default_rng(seed)
        c, s = np.cos(np.radians(turn_deg)), np.sin(np.radians(turn_deg))
        self._turn, self._origin = np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]), origin

    def placed(self, points):
        return np.array(points, dtype=float) @ self._turn + self._origin

    def point(self, *position):
        return dict(zip(("x_m", "y_m", "z_m"), self.placed(position), strict=True))

    def panel(self, name, thickness, outline, *openings, material=C30):
        if self._random.random() < 0.5:
            outline = [outline[1], outline[0], *outline[:1:-1]]
        entry = self.draft.ledger.enter(ModelPart.SURFACE, name, f"id of {name}")
        rings = [self.placed(ring) for ring in (outline, *openings)]
        assert self.draft.add_panel(entry, rings, thickness, material)
        return self

    def slab(self, name, z, plan, *openings, thickness=0.3, **more):
        rings = ([(*corner, z) for corner in ring] for ring in (plan, *openings))
        return self.panel(name, thickness, *rings, **more)

    def wall(self, name, start, end, low, high, *openings, thickness=0.2):
        """An opening is given along the wall and in z."""
        run = np.subtract(end, start)
        length = np.hypot(*run)
        rings = (rectangle(0, low, length, high), *openings)
        rings = ([(*(start + run * s / length), z) for s, z in ring] for ring in rings)
        return self.panel(name, thickness, *rings)

    def walls(self, plan, low, high, prefix="wall", **openings):
        sides = ("south", "east", "north", "west") if len(plan) == 4 else range(len(plan))
        for side, start, end in zip(sides, plan, [*plan[1:], plan[0]], strict=True):
            self.wall(f"{prefix}_{side}", start, end, low, high, *openings.get(str(side), ()))
        return self

    def box(self, toe=0.0, **openings):
        """4.8 by 3.8 by 3.15 m, on a base of 0.3 m, with walls of 0.2 m."""
        self.slab("base", 0, rectangle(-toe, -toe, 4.8 + toe, 3.8 + toe))
        return self.walls(rectangle(0, 0, 4.8, 3.8), 0, 3.15, **openings)

    def lid(self, *openings):
        return self.slab("lid", 3.15, rectangle(0, 0, 4.8, 3.8), *openings, thickness=0.2)

    def column(self, name, x, y, low, high, role=0):
        entry = self.draft.ledger.enter(ModelPart.MEMBER, name)
        self.draft.entries[self.draft.names.take(name)], entry.in_job = entry, True
        self.draft.member_ends[name] = self.placed([(x, y, low), (x, y, high)])
        self.draft.shell.members.add(
            name=name,
            start=self.point(x, y, low),
            end=self.point(x, y, high),
            width_m=0.3,
            depth_m=0.3,
            role=role,
            concrete={"fck_mpa": 30},
        )
        return self

    def imported(self, **fields):
        check_setup(setup := ModelSetup(**fields))
        return to_job(self.draft, Wording(), setup)


def reasons(imported):
    return [(note.reason, note.name) for note in imported.notes]


def volumes(imported):
    return [cell.volume_m3 for cell in imported.cells]


def bedded(imported):
    return [p.name for p in imported.analysis.shell.panels if p.HasField("subgrade")]
