"""YAML, read without its guesses at types: `no`, `010` and `1:30` all stay text."""

from collections.abc import Iterator
from typing import Any

import yaml

from cisterna.errors import InvalidInputError
from cisterna.files.tree import MAX_DEPTH, MAX_VALUES, Tree, check_size, mapping, too_deep, too_many
from cisterna.notices import Term
from cisterna.phrases import Phrase, translatable

_NULLS = {"~", "null", "Null", "NULL"}
_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")
}
_MERGE = "<<"


def parse_yaml(text: str) -> Tree:
    # libyaml is many times faster, but PyYAML can be built without it.
    events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    try:
        tree = _Builder(events).document()
    except yaml.MarkedYAMLError as error:
        raise _refusal_at(
            error.problem_mark, Phrase("not valid YAML: {cause}", cause=_cause(error, text))
        ) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, text.find(chr(error.character))) + 1
        raise InvalidInputError.of(
            "", Phrase("line {line}: not valid YAML: {reason}", line=line, reason=error.reason)
        ) from None
    check_size(tree)
    return tree


def _cause(error: Any, text: str) -> str:
    cause = ", ".join(filter(None, (error.context, error.problem)))
    # The parser often stumbles a line after a character that only looks like a space.
    line = error.problem_mark.line
    nearby = "".join(text.split("\n")[max(0, line - 1) : line + 1])
    for character, name in (("\t", Term("tabs")), ("\xa0", Term("no-break spaces"))):
        if character in nearby:
            return Phrase(
                "{cause}; replace the {name} on this line or the one above with spaces",
                cause=cause,
                name=name,
            )
    return cause


def _refusal_at(mark: Any, description: str) -> InvalidInputError:
    return InvalidInputError.of(
        "",
        Phrase(
            "line {line}, column {column}: {description}",
            line=mark.line + 1,
            column=mark.column + 1,
            description=translatable(description),
        ),
    )


class _Builder:
    """Works from the parser's events, so that it can stop at a limit before reading the rest."""

    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, Tree] = {}
        self._values = 0

    def document(self) -> Tree:
        found: Tree = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                tree = self._node(next(self._events), 1)
                if found and tree:
                    raise _refusal_at(
                        event.start_mark, "a second document starts; keep one job a file"
                    )
                found = found or tree
        return found

    def _count(self, values: int) -> None:
        self._values += values
        if self._values > MAX_VALUES:
            raise too_many()

    def _node(self, event: Any, depth: int) -> Tree:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _refusal_at(
                    event.start_mark,
                    Phrase("*{anchor} names no complete anchor above it", anchor=event.anchor),
                )
            return self._anchors[event.anchor]
        if event.tag not in _TAGS:
            raise _refusal_at(
                event.start_mark,
                Phrase("the tag {tag!r} is not supported; remove it", tag=event.tag),
            )
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            tree = None if event.implicit[0] and event.value in _NULLS else event.value
        elif depth > MAX_DEPTH:
            raise too_deep()
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = [self._node(item, depth + 1) for item in self._members()]
        else:
            tree = self._mapping(event, depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = tree
        return tree

    def _members(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            self._count(1)
            yield event

    def _mapping(self, start: Any, depth: int) -> Tree:
        own = mapping(
            (self._key(key, depth), self._node(next(self._events), depth))
            for key in self._members()
        )
        merged = own.pop(_MERGE, [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise _refusal_at(
                    start.start_mark,
                    Phrase("give {merge} once, with a mapping or a list of them", merge=_MERGE),
                )
            self._count(len(defaults))
            for key, value in defaults.items():
                own.setdefault(key, value)
        return own

    def _key(self, event: Any, depth: int) -> str:
        key = self._node(event, depth)
        if not isinstance(key, str):
            raise _refusal_at(event.start_mark, "a key must be a name")
        return key
