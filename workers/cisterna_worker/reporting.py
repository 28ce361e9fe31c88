"""A job's progress. Its process only notes it in its slot, and the parent sends it to Redis."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from cisterna.errors import JobError
from cisterna.notices import Term
from cisterna.progress import Stage, watched_by
from cisterna.v1.engine_pb2 import Job
from cisterna.wording import Wording
from cisterna_worker.slots import Slot


@contextmanager
def reporting_to(slot: Slot, language: str) -> Iterator[None]:
    say = Wording()
    with suppress(JobError):  # The job itself will be refused for it.
        say = Wording(language)

    def note(stage: Stage) -> None:
        words = say.term(stage.what)
        progress = Job.Progress(stage=stage.key, message=words, done=stage.done, total=stage.total)
        slot.progress = progress.SerializeToString()

    note(Stage(Term("computing"), 0, 0))
    try:
        with watched_by(note):
            yield
    finally:
        slot.progress = b""
