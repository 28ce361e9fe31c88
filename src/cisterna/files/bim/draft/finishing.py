"""Closing a draft: what it still lacks, and its notes, in the answer and in the job."""

import hashlib
from collections import Counter

from cisterna.analyses import runner
from cisterna.errors import InvalidInputError, JobError
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.loose import leave_out_loose_parts
from cisterna.files.job_text import job_text
from cisterna.limits import Limits
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.wording import Wording, plain_values

_MOST_REFUSALS = 20


def require_structure(draft: Draft) -> None:
    if draft.shell.panels or draft.shell.members:
        return
    english = Wording()  # As every refusal is.
    reasons = Counter(english(why) for _, why in draft.ledger.notes() if why.code == "LEFT_OUT")
    left = "".join(f"; {count} left out ({why})" for why, count in reasons.most_common(3))
    raise InvalidInputError.of(
        "", f"the model has no flat surfaces (walls or slabs) and no members{left}"
    )


def finish(draft: Draft, say: Wording) -> ImportModelResponse:
    leave_out_loose_parts(draft)
    _drop_empty_cases(draft)
    _say_what_it_lacks(draft)
    response = ImportModelResponse(analysis=draft.analysis, tallies=draft.ledger.tallies())
    names: dict[Notice, list[str]] = {}
    for name, notice in draft.ledger.notes():
        response.notes.add(
            code=notice.code,
            reason=notice.key,
            name=name,
            message=say(notice),
            values=plain_values(notice),
        )
        # A job that lacks supports, or is refused, says so by itself when it is run.
        if notice.code != "INCOMPLETE":
            names.setdefault(notice, []).append(name)
    record = response.analysis.shell.imported
    for notice, own in names.items():
        record.notes.add(reason=notice.key, names=own, message=say(notice), accepted=False)
    return response


def fingerprint(analysis: Analysis) -> str:
    """Of all the job but its fingerprint."""
    bare = Analysis()
    bare.CopyFrom(analysis)
    bare.shell.imported.fingerprint = ""
    return hashlib.sha256(job_text(bare, ".json").encode()).hexdigest()[:16]


def _drop_empty_cases(draft: Draft) -> None:
    cases = draft.shell.load_cases
    for index in reversed(range(len(cases))):
        if not cases[index].loads:
            draft.case_entries[cases[index].name].leave_out(Notice("LEFT_OUT.empty_case"))
            del cases[index]
    if not cases:
        had_loads = any(tally.part == "load" for tally in draft.ledger.tallies())
        notice = Notice("ASSUMED.only_self_weight") if had_loads else Notice("ASSUMED.self_weight")
        draft.ledger.note("loads", notice)
        cases.add(name="self_weight", loads=[{"self_weight": True}])


def _say_what_it_lacks(draft: Draft) -> None:
    shell = draft.shell
    bedded = any(p.HasField("subgrade") for p in shell.panels) or any(m.beds for m in shell.members)
    if not shell.supports and not bedded:
        draft.ledger.note("supports", Notice("INCOMPLETE.supports"))
    try:
        runner.validate(draft.analysis, Limits.from_environment())
    except JobError as error:
        for line in str(error).splitlines()[:_MOST_REFUSALS]:
            draft.ledger.note("job", Notice("INCOMPLETE.refused", error=line))
