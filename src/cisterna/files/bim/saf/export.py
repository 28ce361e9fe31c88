"""Any shell as a SAF workbook, so that another program can check it."""

from cisterna.analyses import runner
from cisterna.analyses.writing_out import is_short_form, write_out
from cisterna.errors import InvalidInputError
from cisterna.files.bim.saf.covers import RIM_LOADS, RIM_SHEET, digest_of_written
from cisterna.files.bim.saf.extras import EXTRAS, extras_of
from cisterna.files.bim.saf.writing.cases import write_cases
from cisterna.files.bim.saf.writing.context import ExportContext
from cisterna.files.bim.saf.writing.parts import PartWriter
from cisterna.files.bim.saf.writing.restraints import RestraintWriter
from cisterna.files.sheets.saving import LONGEST_CELL
from cisterna.limits import Limits
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.design_pb2 import Rules
from cisterna.wording import Wording

_CHECKS = ("design", "stability", "hand_method", "tank")


def to_saf(analysis: Analysis, say: Wording) -> tuple[bytes, list[Notice]]:
    """The notes are what SAF cannot hold. `say` words them for the workbook's description."""
    limits = Limits.from_environment()
    was_written_out, analysis = not analysis.HasField("shell"), _as_shell(analysis, limits)
    shell = analysis.shell
    context = ExportContext(shell, runner.validate(analysis, limits).job.joints)
    if was_written_out:
        context.note(Notice("ASSUMED.export_box_mesh"))
    parts = PartWriter(context)
    parts.write()
    RestraintWriter(context).write()
    write_cases(context)
    parts.join_at_nodes()
    _note_checks(context)
    is_european = shell.design.rules.standard == Rules.STANDARD_EN_1992
    context.tables.model = {
        "Name": analysis.label or "Cisterna",
        "Description": "; ".join(map(say, context.notes))[:LONGEST_CELL],
        "Source application": "Cisterna",
        "SAF Version": "2.2.0",
        "Global coordinate system": "Z vertical",
        "LCS of cross-section": "ZYX",
        "System of units": "Metric",
        "National code": "EC-Standard-EN" if is_european else "NBR",
        EXTRAS: extras_of(shell),
        RIM_LOADS: digest_of_written(context.tables.sheets.get(RIM_SHEET, ())),
    }
    return context.tables.content(), list(context.notes)


def _as_shell(analysis: Analysis, limits: Limits) -> Analysis:
    if analysis.HasField("shell"):
        return analysis
    if is_short_form(analysis.WhichOneof("kind") or ""):
        written = write_out(analysis, limits)
        if written.HasField("shell"):
            return written
    kind = runner.validate(analysis, limits).kind
    raise InvalidInputError.of(kind, "cannot be written as SAF; give a shell or a box_tank")


def _note_checks(context: ExportContext) -> None:
    shell = context.shell
    fields = [field.name for field, _ in shell.ListFields() if field.name in _CHECKS]
    fields += ["footprint"] * any(one.HasField("footprint") for one in shell.supports)
    fields += ["tension_capacity_kn"] * any(
        s.HasField("tension_capacity_kn") for s in shell.supports
    )
    fields += ["pile_capacity"] * any(one.HasField("pile_capacity") for one in shell.members)
    loads = (load for case in shell.load_cases for load in case.loads)
    fields += ["solid"] * any(load.HasField("solid") for load in loads)
    for field in fields:
        context.note(Notice("LEFT_OUT.export_field", field=field))
    if shell.HasField("design"):
        context.note(Notice("LEFT_OUT.export_design"))
    if shell.imported.notes:
        context.note(Notice("LEFT_OUT.export_field", field="imported"))
