"""Large values, which are stored in pieces so that no command holds Redis for long."""

import uuid
from collections.abc import AsyncIterator, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from cisterna.contract import wire
from cisterna.errors import ServiceError
from cisterna.service.store.records import key

PIECE_BYTES = 2**18
"""Also the largest value that is stored whole."""
_MARK = b"\0"
"""Starts no protobuf message and no zlib stream."""


class Pointer(NamedTuple):
    """Stored in place of a value, whose pieces are in the hash of its job or batch."""

    name: str
    size: int

    @classmethod
    def for_new(cls, value: bytes) -> "Pointer":
        return cls(uuid.uuid4().hex, len(value))

    @classmethod
    def within(cls, stored: bytes) -> "Pointer | None":
        if not stored.startswith(_MARK):
            return None
        name, _, size = stored[1:].decode().split()
        return cls(name, int(size))

    def __bytes__(self) -> bytes:
        return _MARK + f"{self.name} {len(self.fields)} {self.size}".encode()

    @property
    def fields(self) -> list[str]:
        return [f"{self.name}:{index}" for index in range(-(-self.size // PIECE_BYTES))]

    def cut(self, value: bytes) -> Iterator[tuple[str, bytes]]:
        for index, field in enumerate(self.fields):
            yield field, value[index * PIECE_BYTES : (index + 1) * PIECE_BYTES]


@dataclass(frozen=True)
class Parts:
    """A serialised message, most of which is fetched only as it is read, and only once."""

    size: int
    rest: AsyncIterator[bytes] | None = None
    head: bytes = b""

    @classmethod
    def of(cls, whole: bytes) -> "Parts":
        return cls(len(whole), None, whole)

    def after(self, fields: bytes) -> "Parts":
        return Parts(len(fields) + self.size, self.rest, fields + self.head)

    def as_field(self, number: int) -> "Parts":
        return self.after(wire.header(number, self.size))

    async def __aiter__(self) -> AsyncIterator[bytes]:
        if self.head:
            yield self.head
        if self.rest:
            async for piece in self.rest:
                yield piece


def stored_parts(redis: Any, owner: str, pointer: Pointer) -> Parts:
    """`owner` is `job:ID` or `batch:ID`."""

    async def fetch() -> AsyncIterator[bytes]:
        for field in pointer.fields:
            if (piece := await redis.hget(key("pieces", owner), field)) is None:
                raise piece_lost()
            yield piece

    return Parts(pointer.size, fetch())


def piece_lost() -> ServiceError:
    text = "part of a large message is no longer in the store; it was deleted, or Redis lost it"
    return ServiceError("DATA_LOSS", "PIECE_LOST", text)
