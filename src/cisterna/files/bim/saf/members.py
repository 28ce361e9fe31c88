"""1D members and ribs. One that bends or varies becomes several straight members."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.saf.axes import across, default_axes, frame, turned, unit
from cisterna.files.bim.saf.book import Record, RowError, named
from cisterna.files.bim.saf.curves import edges_of
from cisterna.files.bim.saf.extras import EXTRAS, restore
from cisterna.files.bim.saf.routes import length_of, part_between
from cisterna.files.bim.saf.sections import SafSection, between, read_section
from cisterna.files.bim.saf.source import Leg, SafModel
from cisterna.files.bim.saf.units import ANGLE, LENGTH, PLAIN, SIZE
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_TAPER_STEPS, _SHORTEST_STEP = 4, 0.1
_ECCENTRICITIES = [
    "Eccentricity ey",
    "Eccentricity ez",
    *(f"Analysis {axis} Eccentricity of {end} Node" for axis in "YZ" for end in ("Beg", "End")),
]
_Span = tuple[float, float, SafSection]
"""Between two shares of the member's length."""


class MemberReader:
    def __init__(self, model: SafModel) -> None:
        self._model = model
        general = model.table("CompositeShapeDef", lambda record: record)
        self._sections = model.table(
            "StructuralCrossSection", lambda record: read_section(record, general, model.depth_axis)
        )
        self._varying = model.table("StructuralCurveMemberVarying", lambda record: record)

    def read(self) -> None:
        self._model.each("StructuralCurveMember", ModelPart.MEMBER, self._bar)
        self._model.each("StructuralCurveMemberRib", ModelPart.MEMBER, self._rib)

    def _chords(self, record: Record, entry: Entry) -> list[Floats]:
        edges = edges_of(entry, self._model.nodes_of(record), record.items("Segments"), False)
        if len(edges) > 1 or record.text("Internal nodes"):
            self._model.bars_of_spans.add(record.name)
        return [np.array(ends) for edge in edges for ends in pairwise(edge)]

    def _bar(self, record: Record, entry: Entry) -> None:
        legs = [Leg(ends, self._axes(record, entry, ends)) for ends in self._chords(record, entry)]
        if record.text("Arbitrary definition"):
            definition = record.one_of("Arbitrary definition", self._varying)
            spans = list(self._spans(definition, entry, length_of(legs)))
        else:
            spans = [(0.0, 1.0, record.one_of("Cross section", self._sections))]
        line, section = record.word("System line"), spans[0][2].section
        offset = math.hypot(
            section.depth / 2 * bool(re.search("top|bottom", line)),
            section.width / 2 * bool(re.search("left|right", line)),
        )
        self._add(record, entry, legs, spans, offset, self._model.bars)

    def _rib(self, record: Record, entry: Entry) -> None:
        face = record.one_of("2D Member", self._model.surfaces)
        if not face.panels:
            raise RowError(Notice("saf.needs", item=face.record.name))
        (panel, axes), *_ = face.panels.items()
        legs = []
        for ends in self._chords(record, entry):
            if (z := across(axes[2], x := unit(ends[1] - ends[0]))) is None:
                raise RowError(Notice("saf.off_surface"))
            legs.append(Leg(ends, frame(x, z)))
        own = record.one_of("Cross section", self._sections)
        offset = (own.section.depth + self._model.panels[panel].thickness_m) / 2
        offset *= record.word("Alignment") in ("top", "bottom")
        self._add(record, entry, legs, [(0.0, 1.0, own)], offset, self._model.ribs)

    def _axes(self, record: Record, entry: Entry, ends: Floats) -> Floats:
        model, x = self._model, unit(ends[1] - ends[0])
        kind = record.choice("LCS", "standard", "ybyvector", "zbyvector", "ybypoint", "zbypoint")
        by_point = kind.endswith("point")
        vector = model.coordinates(record, LENGTH if by_point else PLAIN, 0) - by_point * ends[0]
        if kind != "standard" and (given := across(vector, x)) is not None:
            axes = frame(x, given if kind.startswith("z") else np.cross(x, given))
        else:
            axes = default_axes(x, model.world)
            if kind != "standard":
                entry.note(Notice("ASSUMED.default_axes"))
        return turned(axes, 0, record.number("LCS Rotation", ANGLE, 0))

    def _spans(self, definition: Record, entry: Entry, length: float) -> Iterator[_Span]:
        numbers = [own[4:] for own in definition.columns() if re.fullmatch(r"span\d+", own)]
        shares = [definition.number(f"Span {number}") for number in sorted(numbers, key=int)]
        if abs(sum(shares) - 1) > 0.01 or min(shares) <= 0:
            raise RowError(Notice("saf.spans", item=definition.name))
        limits = np.cumsum([0, *shares]) / sum(shares)
        for number, (start, end) in zip(sorted(numbers, key=int), pairwise(limits), strict=True):
            text = definition.text(f"Cross sections {number}")
            names = [text] if text in self._sections else re.split(r"\s*[,;]\s*", text)
            first, last = named(names[0], self._sections), named(names[-1], self._sections)
            if definition.word(f"Alignment {number}") not in ("", "centre"):
                entry.note(Notice("ASSUMED.centred_spans"))
            steps = int(np.clip((end - start) * length / _SHORTEST_STEP, 1, _TAPER_STEPS))
            if first is last:
                steps = 1
            else:
                entry.note(Notice("ASSUMED.stepped", count=steps))
            for step, (a, b) in enumerate(pairwise(np.linspace(start, end, steps + 1))):
                section = between(first.section, last.section, (step + 0.5) / steps)
                yield a, b, first._replace(section=section)

    def _add(
        self,
        record: Record,
        entry: Entry,
        legs: list[Leg],
        spans: list[_Span],
        offset: float,
        known: dict[str, list[Leg]],
    ) -> None:
        model, length, made = self._model, length_of(legs), []
        entry.source_id = record.text("Id")[:200]
        offset += max(abs(record.number(column, SIZE, 0)) for column in _ECCENTRICITIES)
        if offset > 1e-6:
            entry.note(Notice("ASSUMED.member_offset", offset_mm=round(1000 * offset, 1)))
        if record.word("Behaviour in analysis") not in ("", "standard"):
            behaviour = record.text("Behaviour in analysis")[:40]
            entry.note(Notice("ASSUMED.ordinary_member", behaviour=behaviour))
        for start, end, own in spans:
            material = model.material_of(own.material)
            entry.notes |= dict.fromkeys(own.notes)
            for leg, _ in part_between(legs, start * length, end * length):
                depth = leg.axes[model.depth_axis]
                member = model.draft.add_member(
                    entry, leg.ends, depth, own.section, material.source
                )
                made.append(leg._replace(member=member.name if member else ""))
                if member:
                    model.members[member.name] = member
                    model.expansions[member.name] = material.expansion
                    restore(member, record.text(EXTRAS))
        if entry.in_job:
            model.define(known, record, made)
