"""Listing a tenant's records, newest first."""

import re
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from cisterna.errors import InvalidInputError
from cisterna.service.store.ids import public_id
from cisterna.service.store.records import key

T = TypeVar("T")

_TOKEN = re.compile(r"([0-9a-f]{1,14})-([0-9a-f]{32})")
_DEFAULT_SIZE = 50
_LARGEST_SIZE = 1000
_SCANNED_PER_PAGE = 2000
_READ_AT_ONCE = 25
"""Few, since reading Redis' answer holds up every other call of the gateway."""


async def page(
    redis: Any,
    index: str,
    record: str,
    fields: Sequence[str],
    convert: Callable[[str, list[bytes | None]], T | None],
    request: Any,
) -> tuple[list[T], str]:
    """The records that `convert` keeps, and the token of the next page.

    `index` is `jobs:TENANT` or `batches:TENANT`. The token is the place of the last record looked
    at, so changes between pages skip none.
    """
    if request.page_size < 0:
        raise InvalidInputError.of("page_size", "is negative")
    size, after = min(request.page_size or _DEFAULT_SIZE, _LARGEST_SIZE), (2.0**53, "")
    if request.page_token:
        if not (match := _TOKEN.fullmatch(request.page_token)):
            raise InvalidInputError.of("page_token", "is not one that a listing returned")
        after = (int(match[1], 16), f"{index.partition(':')[2]}:{match[2]}")
    found: list[T] = []
    for _ in range(_SCANNED_PER_PAGE // _READ_AT_ONCE):
        entries = await redis.zrevrangebyscore(key(index), after[0], 0, 0, _READ_AT_ONCE + 1, True)
        places = [(time, name.decode()) for name, time in entries if (time, name.decode()) < after]
        reads = redis.pipeline(transaction=False)
        for _, record_id in places:
            reads.hmget(key(record, record_id), fields)
        for place, values in zip(places, await reads.execute(), strict=True):
            if (item := convert(place[1], values)) is not None:
                if len(found) == size:
                    return found, _token(after)
                found.append(item)
            after = place
        if len(entries) <= _READ_AT_ONCE:
            return found, ""
    return found, _token(after)


def _token(place: tuple[float, str]) -> str:
    return f"{int(place[0]):x}-{public_id(place[1])}"
