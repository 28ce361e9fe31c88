"""How far a long computation has come, for whoever is watching."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

from cisterna.notices import Term

T = TypeVar("T")


class Stage(NamedTuple):
    what: Term
    done: int
    total: int

    @property
    def key(self) -> str:
        """Public and stable, and listed in the manual: a stage's English is never reworded."""
        return self.what.upper().replace(" ", "_")


Watcher = Callable[[Stage], None]
_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def reached(what: Term, done: int, total: int) -> None:
    if watcher := _WATCHER.get():
        watcher(Stage(what, done, total))


def counted(what: Term, items: Sequence[T]) -> Iterator[T]:
    for done, item in enumerate(items):
        reached(what, done, len(items))
        yield item
