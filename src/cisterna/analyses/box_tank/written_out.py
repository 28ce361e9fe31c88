"""A box tank written out as a `shell` job."""

from cisterna.analyses.box_tank import analysis
from cisterna.analyses.box_tank.as_shell import write_shell
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.entry import as_sized, given_as_sized
from cisterna.analyses.shared.verdict import Findings
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.box_tank_pb2 import BoxTank
from cisterna.wording import Wording


def write_out(message: BoxTank, limits: Limits) -> Analysis:
    """A shell cannot be sized, so a search is made first, and its choice is written."""
    job = analysis.read(Reader(message, "box_tank"), limits)
    if message.design.HasField("sizing"):
        found = analysis.solve(job, Findings(Wording()))
        job, message = as_sized(job, found.design.sized), given_as_sized(message, job, found)
    return Analysis(shell=write_shell(job.tank, message))
