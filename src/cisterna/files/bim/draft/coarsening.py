"""A uniform mesh for a model whose sheets are so thin that the default mesh would be refused."""

import math

from cisterna.analyses import runner
from cisterna.errors import InvalidInputError, JobError
from cisterna.files.bim.draft.draft import Draft
from cisterna.limits import Limits
from cisterna.notices import Notice

_THIN, _ELEMENTS = 0.05, 3000
"""The default mesh is graded down to a panel's thickness, which no concrete has this small."""


def coarsen_for_thin_panels(draft: Draft) -> None:
    shell = draft.shell
    if shell.HasField("mesh_size_m") or all(panel.thickness_m >= _THIN for panel in shell.panels):
        return
    try:
        runner.validate(draft.analysis, Limits.from_environment())
    except JobError as error:
        violations = error.violations if isinstance(error, InvalidInputError) else ()
        if [one.field for one in violations] == ["shell.mesh_size_m"]:
            area = sum(outline.polygon.area for outline in draft.outlines.values())
            shell.mesh_size_m = float(f"{math.sqrt(area / _ELEMENTS):.2g}")
            draft.ledger.note("mesh", Notice("ASSUMED.uniform_mesh", size_m=shell.mesh_size_m))
