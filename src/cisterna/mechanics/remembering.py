"""A memory, shared by all jobs, of what follows from how a mesh is joined and held.

Numbering, patterns and orders of elimination stay the same while dimensions and thicknesses change
a little, as they do in a sizing or a sweep, and finding them is half the time of a small analysis.
A remembered function must depend on nothing but its arguments, whose contents are the key.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import wraps
from hashlib import sha256
from itertools import count
from typing import Any, NamedTuple, ParamSpec, TypeVar

import numpy as np
from scipy.sparse import issparse

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")

MOST_BYTES = 16 * 2**20
_MOST_BYTES_OF_ONE = 3 * 2**20
"""A large mesh has little to gain, and needs its memory for the factors."""
_PLAIN = (int, float, np.generic, type(None))
_BYTES_OF_AN_OBJECT = 500
"""Allowed for the header of each array, and for each part of a key."""


class _Recollection(NamedTuple):
    value: Any
    size: int
    parts: list[Any]


class _Memory:
    """Forgets what has gone unused the longest."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.entries: OrderedDict[Hashable, _Recollection] = OrderedDict()
        self.size = 0
        self.serials: dict[int, tuple[str, int]] = {}
        """By `id`, for each array or matrix that is held. It cannot change, so needs no hashing."""
        self._numbers = count()

    def keep(self, key: Hashable, entry: _Recollection) -> None:
        if key in self.entries:
            return
        self.entries[key] = entry
        self.size += entry.size
        for part in entry.parts:
            self.serials.setdefault(id(part), ("held", next(self._numbers)))
        while self.size > MOST_BYTES:
            self.drop(next(iter(self.entries)))

    def drop(self, key: Hashable) -> None:
        entry = self.entries.pop(key)
        self.size -= entry.size
        for part in entry.parts:
            self.serials.pop(id(part), None)


_MEMORY = _Memory()


def remembered(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """For a function of arrays, matrices, numbers and sequences of them, given by position.

    It must return new arrays or matrices, or tuples of them. They are made read-only.
    """

    @wraps(function)
    def recall(*arguments: Arguments.args, **named: Arguments.kwargs) -> Value:
        assert not named
        key = function, _key(arguments)
        with _MEMORY.lock:
            if (entry := _MEMORY.entries.get(key)) is not None:
                _MEMORY.entries.move_to_end(key)
        if entry is None:
            entry = _sealed(function(*arguments, **named))
            entry = entry._replace(size=entry.size + _BYTES_OF_AN_OBJECT * _length(key))
            if entry.size <= _MOST_BYTES_OF_ONE:
                with _MEMORY.lock:
                    _MEMORY.keep(key, entry)
        return entry.value  # type: ignore[no-any-return]

    return recall


def forget(larger_than: int = 0) -> None:
    """Drops every value of more bytes than this."""
    with _MEMORY.lock:
        for key in [key for key, entry in _MEMORY.entries.items() if entry.size > larger_than]:
            _MEMORY.drop(key)


def bytes_held() -> int:
    return _MEMORY.size


def _key(items: Iterable[Any]) -> Hashable:
    serial_of = _MEMORY.serials.get
    return tuple(
        [own if isinstance(own, _PLAIN) else serial_of(id(own)) or _contents(own) for own in items]
    )


def _contents(item: Any) -> Hashable:
    if isinstance(item, np.ndarray):
        return item.dtype, item.shape, sha256(item.ravel()).digest()  # type: ignore[arg-type]
    if isinstance(item, (tuple, list)):
        return _key(item)
    return item.format, item.shape, _key((item.indptr, item.indices, item.data))


def _length(key: Any) -> int:
    """The tuples in it, of which a mesh of many panels has many."""
    return 1 + sum(map(_length, key)) if isinstance(key, tuple) else 0


def _sealed(value: Any) -> _Recollection:
    parts, size = list(_parts(value)), _BYTES_OF_AN_OBJECT
    for part in parts:
        size += _BYTES_OF_AN_OBJECT
        if isinstance(part, np.ndarray):
            part.flags.writeable = False
            # A view keeps alive the whole of what it shows a part of.
            size += max(part.nbytes, getattr(part.base, "nbytes", 0))
    return _Recollection(value, size, parts)


def _parts(value: Any) -> Iterator[Any]:
    if isinstance(value, tuple):
        for item in value:
            yield from _parts(item)
    elif isinstance(value, np.ndarray):
        yield value
    elif issparse(value):
        matrix: Any = value
        matrix.sum_duplicates()  # SciPy would otherwise do it later, in place.
        yield from (matrix, matrix.indptr, matrix.indices, matrix.data)
