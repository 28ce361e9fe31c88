"""What the runner calls for a `box_tank` job."""

from cisterna.analyses.box_tank import job as one_size
from cisterna.analyses.box_tank.least import least
from cisterna.analyses.box_tank.shapes import SHAPEABLE
from cisterna.analyses.box_tank.thicknesses import worth_trying
from cisterna.analyses.shared.sizing.entry import with_sizing
from cisterna.analyses.shared.sizing.kind import Sizable

_PARTS = {"wall": "wall", "divider": "wall", "base": "base", "sump": "base", "lid": "lid"}


def _bending_stress(job: one_size.BoxTankInput, wall: float) -> float:
    """At the foot of a propped cantilever under water, whose moment is γh³/15."""
    return 6 * (0.01 * job.tank.height**3 / 15) / (wall or job.tank.wall_thickness) ** 2


SIZABLE = Sizable(
    paths=one_size.THICKNESSES,
    read=one_size.read,
    resized=one_size.resized,
    estimate_seconds=one_size.estimate_seconds,
    solve=one_size.solve,
    least=least,
    unbounded_stress=_bending_stress,
    part_of=lambda panel: _PARTS.get(panel.partition("_")[0]),
    shapeable=SHAPEABLE,
    worth_trying=worth_trying,
)
read, estimate_seconds, solve = with_sizing(SIZABLE)
