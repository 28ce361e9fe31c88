"""Writing a serialised message of any size as JSON, a part at a time."""

from collections.abc import AsyncIterator, Awaitable, Callable
from typing import Any

from cisterna.contract import wire
from cisterna.service.store.pieces import Parts

Convert = Callable[[bytes, str, tuple[str, ...]], Awaitable[bytes]]
"""From a message's bytes, its type and the fields to leave out, to its JSON."""

_WHOLE_BYTES = 2**17
"""A message that is no larger is converted at once."""


class JsonStream:
    def __init__(self, message: Parts, convert: Convert) -> None:
        self._size, self._parts, self._convert = message.size, aiter(message), convert
        self._buffer, self._place = bytearray(), 0

    async def text(self, descriptor: Any, only: str = "") -> AsyncIterator[bytes]:
        """Of the message, or of the message in its first field if `only` names that."""
        size = self._size
        if only:
            descriptor, field = descriptor.fields_by_name[only].message_type, await self._peek()
            await self._take(field.payload)
            size = field.end - field.payload
        async for part in self._message(descriptor, size):
            yield part

    async def _message(self, descriptor: Any, size: int) -> AsyncIterator[bytes]:
        """Protobuf writes the items of a list side by side, so each list is written once."""
        if size <= _WHOLE_BYTES:
            yield await self._convert(await self._take(size), descriptor.full_name, ())
            return
        end, plain, closing = self._place + size, bytearray(), b""
        written: list[str] = []
        while self._place < end:
            field = await self._peek()
            own = descriptor.fields_by_number.get(field.number)
            if not _is_own_message(own):
                plain += await self._take(field.end)
                continue
            if own.name in written[-1:]:
                yield b","
            else:
                opening = f'{"," if written else "{"}"{own.name}":{"[" * own.is_repeated}'
                yield closing + opening.encode()
                written, closing = [*written, own.name], b"]" * own.is_repeated
            await self._take(field.payload)
            async for part in self._message(own.message_type, field.end - field.payload):
                yield part
        rest = await self._convert(bytes(plain), descriptor.full_name, tuple(written))
        yield closing + (b"}" if rest == b"{}" else b"," + rest[1:]) if written else rest

    async def _peek(self) -> wire.Field:
        await self._fill(min(wire.LONGEST_HEADER, self._size - self._place))
        return wire.field_at(bytes(self._buffer[: wire.LONGEST_HEADER]), 0)

    async def _take(self, size: int) -> bytes:
        await self._fill(size)
        taken = bytes(self._buffer[:size])
        del self._buffer[:size]
        self._place += size
        return taken

    async def _fill(self, size: int) -> None:
        while len(self._buffer) < size:
            self._buffer += await anext(self._parts)


def _is_own_message(field: Any) -> bool:
    """Maps and times have a JSON form of their own."""
    kind = field and field.message_type
    return bool(kind and kind.full_name.startswith("cisterna.") and not kind.GetOptions().map_entry)
