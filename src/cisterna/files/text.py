"""Reading a text file as editors really save it."""

import json
from pathlib import Path

from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase

MIB = 2**20
LARGEST_MODEL = 256 * MIB
"""Of an IFC or SAF file, and of what an .ifczip unpacks to."""


def read_bytes(path: Path, max_bytes: int) -> bytes:
    with path.open("rb") as file:
        return within(file.read(max_bytes + 1), max_bytes)


def within(data: bytes, max_bytes: int) -> bytes:
    if len(data) > max_bytes:
        raise InvalidInputError.of(
            "", Phrase("the file is larger than {most:g} MiB", most=max_bytes / MIB)
        )
    return data


def read_text(path: Path, max_bytes: int) -> str:
    return decode(read_bytes(path, max_bytes))


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Lines end in `\\n`."""
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        # A legacy code page does not say which one it is, and a guess would garble names.
        line = data.count(b"\n", 0, error.start) + 1
        raise InvalidInputError.of(
            "",
            Phrase(
                "line {line}: the text is not valid {upper}; save it as UTF-8",
                line=line,
                upper=error.encoding.upper(),
            ),
        ) from None
    # DOS tools end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
