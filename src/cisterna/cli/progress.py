"""A line on the terminal that shows that long work goes on, and how far it has come."""

import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from cisterna.cli.terminal import printable
from cisterna.notices import Term
from cisterna.progress import Stage, reached, watched_by
from cisterna.v1.engine_pb2 import Job
from cisterna.wording import Wording

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2


def show_remote(progress: Job.Progress) -> None:
    """Of a job that a gateway runs. Its worker has already translated the stage."""
    reached(Term(printable(progress.message)), progress.done, progress.total)


@contextmanager
def showing_progress(language: str, doing: Term) -> Iterator[None]:
    """It leaves nothing behind, and writes nothing where standard error is not a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    from tqdm import tqdm

    say, latest, ended = Wording(language), [Stage(doing, 0, 0)], threading.Event()

    def text() -> str:
        what, done, total = latest[0]
        return say.term(what) + f": {done}/{total}" * bool(total)

    def draw() -> None:
        if ended.wait(_QUIET_SECONDS):
            return
        # Left to itself, tqdm draws nothing on a terminal that does not tell its size.
        columns, rows = shutil.get_terminal_size()
        layout = "{desc} [{elapsed}]"
        with tqdm(
            desc=text(), leave=False, bar_format=layout, ncols=columns - 1, nrows=rows
        ) as line:
            while not ended.wait(_REDRAW_SECONDS):
                line.set_description_str(text())

    # A thread, so that the clock runs on through one long factorisation.
    painter = threading.Thread(target=draw, daemon=True)
    painter.start()
    try:
        with watched_by(lambda stage: latest.__setitem__(0, stage)):
            yield
    finally:
        ended.set()
        painter.join()
