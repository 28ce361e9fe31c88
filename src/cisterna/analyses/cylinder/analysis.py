"""What the runner calls for a `cylinder` job."""

from cisterna.analyses.cylinder import job as one_size
from cisterna.analyses.cylinder.least import least
from cisterna.analyses.cylinder.shapes import SHAPEABLE
from cisterna.analyses.cylinder.thicknesses import worth_trying
from cisterna.analyses.shared.sizing.entry import with_sizing
from cisterna.analyses.shared.sizing.kind import Sizable

SIZABLE = Sizable(
    paths=one_size.THICKNESSES,
    read=one_size.read,
    resized=one_size.resized,
    estimate_seconds=one_size.estimate_seconds,
    solve=one_size.solve,
    least=least,
    # A plain one is bounded with its forces.
    unbounded_stress=lambda job, _: 2.0 * job.is_revolved,
    part_of={"wall": "wall", "slab": "base", "toe": "base", "roof": "lid"}.get,
    shapeable=SHAPEABLE,
    worth_trying=worth_trying,
)
read, estimate_seconds, solve = with_sizing(SIZABLE)
