"""The report's inputs: the main ones for its body, and all with their defaults for an appendix."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from cisterna.contract.quantities import words
from cisterna.report.blocks import Block, ReportTable, table, text_table
from cisterna.report.grouping import grouped
from cisterna.report.words import Words
from cisterna.v1.detailing_pb2 import Placing

OF_OUTPUT = ("include_fields", "include_placing", "profile_points", "notes", "written_for")
"""They change no number. The first three ask for details; an import's notes are warnings, and so
is a shell that is no longer what it was written for."""
_CODE = re.compile(r"cc[nelc]|.*\d.*")
"""Such as CCN, XC3 and NBR 6123, which are the same in every language."""
_FIGURES = 8


class _Entry(NamedTuple):
    path: tuple[str, ...]
    value: str
    is_default: bool = False

    @property
    def row(self) -> tuple[str, ...]:
        """The item of a list that it is in, or else the message."""
        indices = [at for at, step in enumerate(self.path) if step.isdigit()]
        return self.path[: indices[-1] + 1] if indices else self.path[:-1]


def choice(say: Words, word: str) -> str:
    """An enum's value."""
    if _CODE.fullmatch(word):
        return re.sub(r"(?<=\d)_(?=\d{4})", ":", word).replace("_", " ").upper()
    return say(word.replace("_", " "), "input")


def _scalar(say: Words, field: Any, value: Any) -> str:
    if field.enum_type:
        return choice(say, words(field, [value])[0])
    if isinstance(value, str):
        return say.name(value)
    return say.number(value, _FIGURES) if isinstance(value, float) else say.column([value])[0]


def _given(say: Words, message: Any, path: tuple[str, ...] = ()) -> Iterator[_Entry]:
    for field, value in message.ListFields():
        own, kind = (*path, field.name), field.message_type
        items = list(value) if field.is_repeated else [value]
        if field.name in OF_OUTPUT:
            continue
        if not kind:
            yield _Entry(own, "; ".join(_scalar(say, field, item) for item in items))
        elif kind.GetOptions().map_entry:
            terms = (
                f"{say.number(value[key], _FIGURES)} × {say.name(key)}" for key in sorted(value)
            )
            yield _Entry(own, " + ".join(terms))
        elif kind.name in ("Point", "Tendon"):
            points = (
                [say.number(getattr(i, f.name), _FIGURES) for f in kind.fields] for i in items
            )
            units = "m" if kind.name == "Point" else "(m; kN)"
            yield _Entry(own, " ".join([*(f"({'; '.join(point)})" for point in points), units]))
        else:
            for index, item in enumerate(items):
                at = (*own, str(index)) if field.is_repeated else own
                yield from _given(say, item, at) if item.ListFields() else [_Entry(at, say("yes"))]


def _label(say: Words, path: Iterable[str]) -> str:
    steps = (f"[{s}]" if s.isdigit() else say.label_and_unit(s, "input")[0] for s in path)
    return " › ".join(steps).replace("› [", "[")


def _text(say: Words, entry: _Entry) -> str:
    label, unit = _label(say, entry.path[len(entry.row) :]), ""
    if not entry.path[-1].isdigit():
        unit = say.label_and_unit(entry.path[-1], "input")[1]
    value = f"{entry.value}\N{NO-BREAK SPACE}{unit}".strip() + "*" * entry.is_default
    return f"{label} = {value}" if label else value


def _rows(say: Words, entries: Iterable[_Entry]) -> Iterator[tuple[str, str]]:
    rows = grouped(entries, lambda entry: entry.row)
    order = {path: n for n, path in enumerate(dict.fromkeys(row[:1] for row in ((), *rows)))}
    for row in sorted(rows, key=lambda row: order[row[:1]]):
        yield _label(say, row) or say("general"), " · ".join(_text(say, one) for one in rows[row])


def all_inputs(say: Words, given: Any, defaults: Mapping[str, float | str]) -> Iterator[Block]:
    entries = list(_given(say, given))
    for path, value in defaults.items():
        if value:
            text = choice(say, value) if isinstance(value, str) else say.number(value, 6)
            entries.append(_Entry(tuple(path.split(".")[1:]), text, is_default=True))
    yield say("A value with * is a default, which the job does not give. Lists count from 0.")
    yield text_table("", _rows(say, entries))


def main_inputs(say: Words, given: Any) -> ReportTable:
    """What the job gives, with only the length of each list of messages."""
    entries = list(_given(say, given))
    listed = {one for one in entries if any(map(str.isdigit, one.path))}
    lengths = [
        _Entry((field.name,), str(len(value)))
        for field, value in given.ListFields()
        if any(one.path[0] == field.name and one.path[1].isdigit() for one in listed)
    ]
    single = [one for one in entries if one not in listed]
    return text_table(say("Main inputs"), _rows(say, [*single, *lengths]))


def parts_table(say: Words, given: Any, placing: Placing) -> ReportTable:
    """The concrete, cover and steel that the design took; with none, the thicknesses given."""
    if not placing.parts:
        return _thicknesses(say, given)
    alike = grouped(placing.parts, lambda part: (_size(say, part), part.cover_mm, part.fck_mpa))
    rows = (
        {
            "parts": say.few([say.name(part.name) for part in parts]),
            "thickness_or_section_cm": size,
            "cover_mm": say.number(cover),
            "fck_mpa": say.number(fck),
            "fyk_mpa": say.number(placing.fyk_mpa),
        }
        for (size, cover, fck), parts in alike.items()
    )
    return table(say, say("Parts and materials"), rows)


def _thicknesses(say: Words, given: Any) -> ReportTable:
    named = [
        item
        for field, items in given.ListFields()
        if field.is_repeated and field.message_type
        if {"name", "thickness_m"} <= set(field.message_type.fields_by_name)
        for item in items
    ]
    rows = (
        {"parts": say.few([one.name for one in own]), "thickness_cm": say.number(100 * thickness)}
        for thickness, own in grouped(named, lambda one: one.thickness_m).items()
    )
    return table(say, say("Thicknesses"), rows)


def _size(say: Words, part: Placing.Part) -> str:
    def centimetres(joint: str, *metres: float) -> str:
        return joint.join(say.number(100 * value) for value in metres)

    if part.HasField("flat"):
        return centimetres("", part.flat.thickness_m)
    if part.HasField("round"):
        ends = part.round.thickness_m[0], part.round.thickness_m[-1]
        return centimetres("…", *dict.fromkeys(ends))
    if part.straight.is_round:
        return "φ" + centimetres("", part.straight.width_m)
    section = part.straight if part.HasField("straight") else part.ring_beam
    return centimetres("×", section.width_m, section.depth_m)
