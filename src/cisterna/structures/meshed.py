"""A structure of panels, ready for finite elements."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from cisterna.design.actions import Weights
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.stations import RunEnd
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.structures.shell_results import (
    Meshing,
)

BuildSums = Callable[[Sequence[Weights], Mesh], tuple[Model, list[Loading]]]


@dataclass(frozen=True)
class Meshed:
    """What a structure gives to be solved."""

    mesh: Mesh
    build: BuildSums
    """Puts the supports, and these sums of the loads, on this mesh or a finer one."""
    meshing: Meshing
    check: Mesh | None
    """What a uniform mesh is compared with. None for the graded one, which is extrapolated."""
    peaks: list[Peak]
    spans: dict[str, float]
    """Of each panel of the whole structure."""
    origin: Floats | float = 0.0
    symmetry_planes: int = 0
    whole: Callable[[list[PanelFields]], list[PanelFields]] = list
    """The panels of the whole structure, from those of the part that is modelled."""
    images: dict[str, str] = field(default_factory=dict)
    """For each panel that is a mirror image, the one whose forces it repeats."""
    holders: Sequence[str] = ()
    """The names of the supports whose reactions its models give."""
    singular_ends: Sequence[RunEnd] = ()
    """Of members, in which no shear is reported."""
