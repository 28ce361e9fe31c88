"""Closing a draft: what it still lacks, and its notes, in the answer and in the job."""

from collections import Counter
from collections.abc import Iterable

from cisterna.analyses import runner
from cisterna.errors import InvalidInputError, JobError, Violation, given_violations
from cisterna.files.bim.draft.coarsening import coarsen_for_thin_panels
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.loose import leave_out_loose_parts
from cisterna.files.bim.imported_job import fingerprint
from cisterna.limits import Limits
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.wording import Wording, plain_values
from cisterna.wording.refusals import NoticeText

_MOST_REFUSALS = 20
_FROM_THE_SETUP = ("shell.design", "shell.stability", "shell.wind")
"""No model gives these, so a fault in them is the setup's."""


def require_structure(draft: Draft) -> None:
    if draft.shell.panels or draft.shell.members:
        return
    reasons = Counter(
        NoticeText.of(why) for _, why in draft.ledger.notes() if why.code == "LEFT_OUT"
    )
    text = Phrase("the model has no flat surfaces (walls or slabs) and no members")
    for why, count in reasons.most_common(3):
        text = Phrase("{text}; {count} left out ({why})", text=text, count=count, why=why)
    raise InvalidInputError.of("", text)


def finish(draft: Draft, say: Wording, setup: ModelSetup | None = None) -> ImportModelResponse:
    """`setup` has been applied, but for the notes that it accepts."""
    leave_out_loose_parts(draft)
    _drop_empty_cases(draft)
    coarsen_for_thin_panels(draft)
    _say_what_it_lacks(draft)
    accepted = _accept(draft, setup.accepted if setup else ())
    response = ImportModelResponse(analysis=draft.analysis, tallies=draft.ledger.tallies())
    names: dict[tuple[Notice, bool], list[str]] = {}
    for name, notice in draft.ledger.notes():
        is_accepted = (notice.key, name) in accepted
        response.notes.add(
            code=notice.code,
            reason=notice.key,
            name=name,
            message=say(notice),
            values=plain_values(notice),
            accepted=is_accepted,
        )
        # A job that lacks supports, or is refused, says so by itself when it is run.
        if notice.code != "INCOMPLETE":
            names.setdefault((notice, is_accepted), []).append(name)
    record = response.analysis.shell.imported
    for (notice, is_accepted), own in names.items():
        record.notes.add(reason=notice.key, names=own, message=say(notice), accepted=is_accepted)
    record.tallies.extend(response.tallies)
    record.fingerprint = fingerprint(response.analysis)
    return response


def _accept(draft: Draft, wanted: Iterable[ModelSetup.Acceptance]) -> set[tuple[str, str]]:
    """The reason and name of each note that is accepted. What matches none gets a note itself."""
    noted: dict[str, set[str]] = {}
    for name, notice in draft.ledger.notes():
        if notice.code != "INCOMPLETE":
            noted.setdefault(notice.key, set()).add(name)
    found = set()
    for one in wanted:
        own = noted.get(one.reason, set())
        found |= {(one.reason, name) for name in one.names or own}
        for name in [n for n in one.names if n not in own] if one.names else ["setup"] * (not own):
            draft.ledger.note(name, Notice("INCOMPLETE.nothing_to_accept", reason=one.reason[:200]))
    return found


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
        violations = given_violations(error) if isinstance(error, InvalidInputError) else ()
        if own := [one for one in violations if one.field.startswith(_FROM_THE_SETUP)]:
            raise InvalidInputError(
                Violation(field.replace("shell", "setup", 1), why) for field, why in own
            ) from None
        for line in str(error).splitlines()[:_MOST_REFUSALS]:
            draft.ledger.note("job", Notice("INCOMPLETE.refused", error=line))
