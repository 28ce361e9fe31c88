"""What a finite-element analysis reports, for a box tank or any other structure of panels."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.design.actions import Weights
from cisterna.limits import Limits
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.stations import Stations
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Panel, cell_sides
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.sampling import spreads
from cisterna.mechanics.spread import Spread
from cisterna.notices import Notices

THICK_RATIO = 0.1
"""Of thickness to shorter span, above which shear deformation is included by default."""
MAX_SHELL_RATIO = 0.2
MOST_REFINEMENT = 10.0
_FEWEST_CELLS = 12


class Theory(Enum):
    BY_PROPORTIONS = "by proportions"
    THIN = "thin"
    THICK = "thick"

    def is_thick(self, thickness: float, span: float) -> bool:
        if self is Theory.BY_PROPORTIONS:
            return thickness > THICK_RATIO * span
        return self is Theory.THICK


@dataclass(frozen=True)
class Meshing:
    theory: Theory = Theory.BY_PROPORTIONS
    size: float | None = None
    """Of a uniform mesh. None gives the graded mesh, and extrapolation from it."""
    refinement: float = 1.0
    focus: float = 1.0
    """How many times finer again the cells at edges and vertices are."""
    is_default: bool = False
    """The job gives neither a size nor a refinement, so the mesh may be refined unasked."""
    on_trial: bool = False
    """A finer mesh will be tried if this one's error is too large."""
    most_freedoms: int = Limits.max_freedoms


class Case(NamedTuple):
    """One that the result shows, as a sum of the structure's loads."""

    name: str
    weights: Weights
    factored: bool = False


@dataclass(frozen=True)
class MeshSummary:
    nodes: int
    elements: int
    freedoms: int
    symmetry_planes: int
    min_size: float
    max_size: float
    thick_panels: tuple[str, ...]

    @classmethod
    def of(cls, model: Model, symmetry_planes: int, whole: list[PanelFields]) -> "MeshSummary":
        mesh = model.mesh
        start, end = mesh.points.take(cell_sides(mesh.cells).T, axis=0)
        sizes = np.hypot(*(end - start).T)
        lengths = model.frame.elements.lengths if model.frame else np.zeros(0)
        sizes = sizes if len(sizes) else lengths
        return cls(
            int(np.count_nonzero(~mesh.turning)),
            len(mesh.cells) + len(lengths),
            model.freedoms,
            symmetry_planes,
            float(sizes.min()),
            float(sizes.max()),
            tuple(fields.panel.name for fields in whole if fields.panel.thick),
        )


@dataclass(frozen=True)
class ShellResults:
    """A few cases. The first index of every array is the case."""

    cases: list[str]
    panels: list[PanelFields]
    peaks: list[Peak]
    vertical_reactions: Floats
    friction: Floats
    residuals: Floats
    members: Floats
    """As `stations` lays them out."""
    supports: Floats
    """The force and moment of each of the `holders`."""
    stations: Stations | None = None
    holders: Sequence[str] = ()
    origin: Floats | float = 0.0
    """The point that the panels' positions are measured from."""
    images: dict[str, str] = field(default_factory=dict)
    """For each panel that is a mirror image, the one whose forces it repeats."""

    @cached_property
    def spreads(self) -> dict[str, Floats]:
        originals = [fields for fields in self.panels if fields.panel.name not in self.images]
        names = [fields.panel.name for fields in originals]
        found = dict(zip(names, spreads(originals, self.peaks), strict=True))
        return found | {image: found[original] for image, original in self.images.items()}

    @cached_property
    def member_spreads(self) -> Floats:
        assert self.stations
        return self.stations.spreads(self.members)

    def spread(self, case: int, panel: str, quantity: Quantity) -> Spread:
        return Spread(*self.spreads[panel][case, quantity].tolist())

    def soil_pressure(self, case: int, fields: PanelFields) -> Spread:
        *probes, low, high = fields.soil_pressure(
            self.spreads[fields.panel.name][case, Quantity.DEFLECTION]
        ).tolist()
        return Spread._make([*probes, min(low, high), max(low, high)])

    @cached_property
    def contact_fractions(self) -> Floats | None:
        bedded = [fields for fields in self.panels if fields.bed]
        if not any(fields.lifts() for fields in bedded):
            return np.ones(len(self.cases)) if bedded else None
        areas = [fields.contact_areas() for fields in bedded]
        touching = np.sum([part for part, _ in areas], axis=0)
        return np.asarray(np.round(touching / sum(whole for _, whole in areas), 9))

    @cached_property
    def max_displacements(self) -> Floats:
        moved = (f.values[:, Quantity.UX :] for f in self.panels if f.panel.name not in self.images)
        squares = [np.einsum("cap,cap->cp", own, own).max(axis=1) for own in moved]
        if self.stations:
            squares.append(self.member_spreads[:, :, -1].max(axis=(1, 2)) ** 2)
        return np.asarray(np.sqrt(np.max(squares, axis=0)))


def warn_of_proportions(panel: Panel, span: float, meshing: Meshing, notices: Notices) -> None:
    name, thickness = panel.name, panel.thickness
    if thickness > MAX_SHELL_RATIO * span:
        notices.warn("THICK_PANEL.shell", panel=name, thickness_m=thickness, span_m=span)
    elif thickness > THICK_RATIO * span and not panel.thick:
        notices.warn("THIN_THEORY_ON_THICK_PANEL", panel=name, thickness_m=thickness, span_m=span)
    if meshing.refinement < 1:
        notices.warn("COARSE_MESH.refinement")
    if meshing.size and span < _FEWEST_CELLS * meshing.size:
        notices.warn("COARSE_MESH.size", panel=name, cells=_FEWEST_CELLS)
