"""Many jobs as JSON Lines, read one at a time."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cisterna.errors import InvalidInputError
from cisterna.files.json_text import parse_json
from cisterna.files.messages import build
from cisterna.files.tree import MAX_BYTES
from cisterna.phrases import Phrase
from cisterna.v1.analysis_pb2 import Analysis


class Row(NamedTuple):
    place: str
    """Such as `line 7`."""
    job: Analysis | InvalidInputError


def job_lines(path: Path) -> Iterator[tuple[int, str]]:
    """Those that are not blank, with their numbers. One that is too long is cut short."""
    with path.open("rb") as file:
        encoding = json.detect_encoding(file.read(4))
    with path.open(
        encoding=encoding, errors="surrogateescape" if "8" in encoding else "replace"
    ) as file:
        for number, line in enumerate(iter(lambda: file.readline(MAX_BYTES + 1), ""), 1):
            rest = line
            while len(rest) > MAX_BYTES and not rest.endswith("\n"):
                rest = file.readline(MAX_BYTES + 1)
            if text := line.strip("\ufeff\x1a \t\n"):
                yield number, text


def read_line(number: int, text: str) -> Row:
    try:
        if len(text) > MAX_BYTES:
            raise InvalidInputError.of(
                "", Phrase("is longer than {most:,} characters", most=MAX_BYTES)
            )
        try:
            text.encode()
        except UnicodeEncodeError:
            raise InvalidInputError.of("", "is not valid UTF-8; save the file as UTF-8") from None
        return Row(f"line {number}", build(Analysis, parse_json(text)))
    except InvalidInputError as error:
        return Row(f"line {number}", error)
