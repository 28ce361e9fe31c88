"""Parts of one job that other processes may work out, such as the sizes of a search.

The job asks for each part in its own order, as it does alone, and a part has one answer whoever
works it out. So help changes how soon the result comes, and never the result.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol

WorkOut = Callable[[str], str]
"""From a part's name to its answer. Both are short."""


class Crew(Protocol):
    @property
    def reach(self) -> int:
        """How many parts ahead it is worth telling it of."""

    def expect(self, parts: Sequence[str]) -> None:
        """Those that will probably be asked for, soonest first. It replaces the last list."""

    def answer(self, part: str, work_out: WorkOut) -> str:
        """While another works on `part`, it may call `work_out` on others that it expects."""


class _Alone:
    reach = 1

    def expect(self, parts: Sequence[str]) -> None:
        pass

    def answer(self, part: str, work_out: WorkOut) -> str:
        return work_out(part)


_CREW: ContextVar[Crew | None] = ContextVar("crew", default=None)


def current_crew() -> Crew:
    return _CREW.get() or _Alone()


@contextmanager
def helped_by(crew: Crew) -> Iterator[None]:
    token = _CREW.set(crew)
    try:
        yield
    finally:
        _CREW.reset(token)
