"""Filling any message from a tree, guided by its descriptor alone."""

from difflib import get_close_matches
from functools import cache
from typing import Any, TypeVar

from google.protobuf.message import Message

from cisterna.analyses.shared.reader import MAX_VIOLATIONS
from cisterna.errors import InvalidInputError, Violation
from cisterna.files.scalars import convert, shorten
from cisterna.files.tree import Duplicate, Tree
from cisterna.notices import Term
from cisterna.phrases import Phrase, either, words_of

M = TypeVar("M", bound=Message)


def build(message_type: type[M], tree: Tree) -> M:
    """Raises `InvalidInputError` with every fault found, each under its field's path."""
    message, filler = message_type(), _Filler()
    filler.fill(message, tree, "")
    if filler.faults:
        raise InvalidInputError(filler.faults)
    return message


@cache
def _spellings(descriptor: Any) -> dict[str, Any]:
    """Fields by their own names, and by the camelCase ones that protobuf libraries write."""
    return {name: field for field in descriptor.fields for name in (field.name, field.json_name)}


def _join(path: str, key: str) -> str:
    step = shorten(key) if key.isprintable() and key else repr(shorten(key))
    return f"{path}.{step}" if path else step


def _describe(tree: Tree) -> str:
    if isinstance(tree, dict | list):
        return Term("is a list") if isinstance(tree, list) else Term("is a group of fields")
    if isinstance(tree, bool):
        return Term("is true") if tree else Term("is false")
    if isinstance(tree, Duplicate):
        return Term("is given twice")
    return Phrase("is {text!r}", text=shorten(tree)) if tree else Term("is empty")


def advice(descriptor: Any, key: str) -> str:
    """What someone who wrote the unknown field `key` probably meant."""
    names = [field.name for field in descriptor.fields]
    wanted = shorten(key).strip().lower()
    if wanted.isdecimal():
        return Term("if these are decimals, write them after a point, not a comma")
    nested = [
        field.name
        for field in descriptor.fields
        if field.message_type and wanted in _spellings(field.message_type)
    ]
    without_unit = [name for name in names if name.startswith(f"{wanted}_")]
    guesses = without_unit or get_close_matches(wanted, names, n=1)
    if guesses and nested:
        return Phrase(
            "did you mean {guesses}? If not, it belongs inside {nested}",
            guesses=either(guesses),
            nested=either(nested),
        )
    if guesses:
        return Phrase("did you mean {guesses}?", guesses=either(guesses))
    if nested:
        return Phrase("it belongs inside {nested}", nested=either(nested))
    return Phrase("the fields here are {names}", names=", ".join(names))


class _Filler:
    def __init__(self) -> None:
        self.faults: list[Violation] = []

    def _reject(self, path: str, description: str) -> None:
        self.faults.append(Violation(path, description))
        if len(self.faults) >= MAX_VIOLATIONS:
            raise InvalidInputError(self.faults)

    def fill(self, message: Any, tree: Tree, path: str) -> None:
        descriptor = message.DESCRIPTOR
        if not isinstance(tree, dict):
            names = ", ".join(field.name for field in descriptor.fields)
            self._reject(
                path,
                Phrase("{is_what}; give its fields ({names})", is_what=_describe(tree), names=names)
                if path
                else Phrase(
                    "the job {is_what}; give its fields ({names})",
                    is_what=_describe(tree),
                    names=names,
                ),
            )
            return
        message.SetInParent()
        taken: dict[str, str] = {}
        for key, value in tree.items():
            here = _join(path, key)
            field = _spellings(descriptor).get(key)
            if here == "$schema":
                continue  # It is for the editor.
            if field is None:
                self._reject(
                    here, Phrase("is not a known field; {advice}", advice=advice(descriptor, key))
                )
            elif isinstance(value, Duplicate):
                self._reject(here, "is given twice; keep one")
            elif value is not None:
                # One slot for a field's two spellings, and for all the members of a oneof.
                slot = (field.containing_oneof or field).name
                if taken.setdefault(slot, key) == key:
                    self._set(message, field, value, here)
                else:
                    self._reject(
                        here,
                        Phrase(
                            "cannot be given together with {other}; keep one", other=taken[slot]
                        ),
                    )

    def _set(self, message: Any, field: Any, tree: Tree, path: str) -> None:
        target = getattr(message, field.name)
        if field.message_type and field.message_type.GetOptions().map_entry:
            self._set_map(target, field.message_type, tree, path)
        elif field.is_repeated:
            self._set_list(target, field, tree, path)
        elif field.message_type:
            self.fill(target, tree, path)
        elif (value := self._scalar(field, tree, path)) is not None:
            setattr(message, field.name, value)

    def _set_list(self, target: Any, field: Any, tree: Tree, path: str) -> None:
        if not isinstance(tree, list):
            self._reject(
                path,
                Phrase(
                    "{is_what}; give a list, in [brackets] even for one item",
                    is_what=_describe(tree),
                ),
            )
            return
        for index, item in enumerate(tree):
            if field.message_type:
                self.fill(target.add(), item, f"{path}.{index}")
            elif (value := self._scalar(field, item, f"{path}.{index}")) is not None:
                target.append(value)

    def _set_map(self, target: Any, entry: Any, tree: Tree, path: str) -> None:
        if not isinstance(tree, dict):
            self._reject(
                path, Phrase("{is_what}; give names and their values", is_what=_describe(tree))
            )
            return
        key_field, value_field = entry.fields
        for name, item in tree.items():
            here = _join(path, name)
            if (key := self._scalar(key_field, name, here)) is None:
                continue
            if value_field.message_type:
                self.fill(target[key], item, here)
            elif (value := self._scalar(value_field, item, here)) is not None:
                target[key] = value

    def _scalar(self, field: Any, tree: Tree, path: str) -> str | bool | int | float | None:
        if isinstance(tree, bool) and field.type == field.TYPE_BOOL:
            return tree
        if isinstance(tree, bool):
            self._reject(
                path, Phrase("{is_what}, but this field is not a switch", is_what=_describe(tree))
            )
        elif not isinstance(tree, str):
            self._reject(path, Phrase("{is_what}; give a single value", is_what=_describe(tree)))
        else:
            try:
                return convert(field, tree)
            except ValueError as error:
                self._reject(path, words_of(error))
        return None
