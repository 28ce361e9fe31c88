"""Writing a cylinder out as a `revolution`."""

from collections.abc import Iterator

from cisterna.analyses.cylinder import analysis, revolved
from cisterna.analyses.revolution import analysis as revolution
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.entry import as_sized
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.verdict import Verdict
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.cylinder_pb2 import Cylinder
from cisterna.v1.revolution_pb2 import Revolution
from cisterna.wording import Wording


def write_out(message: Cylinder, limits: Limits) -> Analysis:
    """With the sizes and tendons that running it finds."""
    if message.method == Cylinder.METHOD_VILARDELL:
        raise InvalidInputError.of(
            "cylinder.method", "Vilardell's fit stands for no structure; use METHOD_COUPLED"
        )
    job, short = analysis.read(Reader(message, "cylinder"), limits), Findings(Wording("en"))
    job = as_sized(job, analysis.solve(job, short).design.sized)
    written = revolved.written(job, revolved.stress_tendons(job))
    if job.prestress and job.tank.slab and not job.brief:
        written.stability.SetInParent()  # The checks of prestress bring those of stability.
    if short.verdict.failures or short.verdict.missing:
        own = Findings(short.say)
        revolution.solve(revolution.read(Reader(written, "cylinder"), limits), own)
        written.reservations.extend(_reservations(short, own.verdict))
    return Analysis(revolution=written)


def _reservations(short: Findings, own: Verdict) -> Iterator[Revolution.Reservation]:
    """The worst of each check that the cylinder fails or misses, and the written job does not."""
    said = {finding.check for finding in own.failures}
    for finding in short.verdict.failures:
        if finding.check not in said:
            said.add(finding.check)
            yield Revolution.Reservation(
                check=finding.check,
                reason=short.say(finding.notice)[:2000],
                utilisation=min(finding.utilisation, 1e9),
            )
    said = {finding.check for finding in own.missing}
    for finding in short.verdict.missing:
        if finding.check not in said:
            said.add(finding.check)
            reason = short.say(finding.notice)[:2000]
            yield Revolution.Reservation(check=finding.check, reason=reason)
