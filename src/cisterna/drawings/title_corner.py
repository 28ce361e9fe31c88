"""The bottom right corner of each sheet: any stamp, the notes and the title block."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.contract import outcomes
from cisterna.drawings.captions import Captions
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.paper.fonts import LINE_PITCH, wrapped
from cisterna.drawings.paper.items import (
    TEXT_HEIGHT,
    Lettering,
    SheetItem,
    Stroke,
    Tile,
    points,
    rectangle,
)
from cisterna.drawings.paper.pens import Pen
from cisterna.notices import Notice
from cisterna.report.request import job_digest
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.verdict_pb2 import Verdict

WIDTH = 180.0
"""ISO 7200."""
_PAD, _SMALL, _REASONS, _NAMES_IN_A_NOTE = 2.5, 1.8, 3, 6


class TitleCorner:
    def __init__(
        self, analysis: Analysis, result: Result, structure: DrawnStructure, say: Captions
    ) -> None:
        self._analysis, self._result, self._structure, self._say = analysis, result, structure, say
        self._digest = job_digest(analysis)

    def tile(
        self, number: int, total: int, scales: Sequence[int], subjects: str, paper: str
    ) -> Tile:
        column = _Column()
        if not outcomes.passes(self._result.verdict):
            self._stamp(column)
        top = column.level
        column.write(self._say(Notice("sheet.notes")), Pen.NOTES, bold=True)
        for index, note in enumerate(self._notes(number == 1), 1):
            column.write(f"{index}. {note}", Pen.NOTES, most=8)
        column.box(top, Pen.NOTES)
        top = column.level
        self._of_the_job(column)
        self._of_the_sheet(column, number, total, scales, subjects, paper)
        column.items.append(Stroke(rectangle(0, column.level, WIDTH, top), Pen.FRAME))
        return Tile(column.items, WIDTH, -column.level)

    def _stamp(self, column: "_Column") -> None:
        say, verdict = self._say, self._result.verdict
        fails = verdict.outcome == Verdict.OUTCOME_FAILS
        column.level -= 1
        column.write(
            say(Notice("sheet.fails" if fails else "sheet.incomplete")), Pen.STAMP, 4, True
        )
        column.write(say(Notice("sheet.does_not_pass")), Pen.STAMP, bold=True)
        reasons = [*verdict.failures, *verdict.missing]
        for reason in reasons[:_REASONS]:
            column.write(f"– {say.words.message(reason)}", Pen.STAMP)
        if len(reasons) > _REASONS:
            column.write(say(Notice("verdict.more", count=len(reasons) - _REASONS)), Pen.STAMP)
        column.box(0, Pen.STAMP)
        column.level -= 3

    def _notes(self, is_first: bool) -> Iterator[str]:
        say, design = self._say, self._structure.design
        parts, number = design.placing.parts, say.words.number
        strengths = self._by_part((f"{number(part.fck_mpa)} MPa", part.name) for part in parts)
        covers = self._by_part(
            (f"{say.length(part.cover_mm / 1000)} {say.unit}", part.name) for part in parts
        )
        yield say(Notice("sheet.standard", standard=design.standard))
        yield say(Notice("sheet.materials", fck=strengths, fyk=number(design.placing.fyk_mpa)))
        yield say(Notice("sheet.covers", covers=covers))
        yield say(Notice("sheet.units", unit=say.unit))
        yield say(Notice("sheet.key"))
        yield say(Notice("sheet.laps_of_hoops" if self._structure.rounds else "sheet.laps"))
        if stressed := [*dict.fromkeys(say.name(one.part) for one in design.placing.tendons)]:
            listed = ", ".join(stressed[:_NAMES_IN_A_NOTE]) + "…" * (
                len(stressed) > _NAMES_IN_A_NOTE
            )
            yield say(Notice("sheet.prestressed", parts=listed))
        if any(one.role == "extra" for one in design.placing.sets):
            yield say(Notice("sheet.extra_bars"))
        yield say(Notice("sheet.not_drawn"))
        if outcomes.passes(self._result.verdict):
            yield outcomes.statement(self._result.verdict, say.words.wording)
        codes = ", ".join(dict.fromkeys(warning.code for warning in self._result.warnings))
        if is_first and codes:
            yield say(Notice("sheet.warnings", codes=codes))

    def _by_part(self, values: Iterable[tuple[str, str]]) -> str:
        """The commonest value, then each other with its parts."""
        groups: dict[str, list[str]] = {}
        for value, name in values:
            groups.setdefault(value, []).append(self._say.name(name))
        said: list[str] = []
        for value, names in sorted(groups.items(), key=lambda group: -len(group[1])):
            listed = ", ".join(names[:_NAMES_IN_A_NOTE]) + "…" * (len(names) > _NAMES_IN_A_NOTE)
            said.append(f"{value} ({listed})" if said else value)
        return "; ".join(said)

    def _of_the_job(self, column: "_Column") -> None:
        say, given = self._say, self._analysis.title_block
        column.cells([(say(Notice("sheet.project")), given.project, 1)], 3.0, True)
        column.cells([(say(Notice("sheet.client")), given.client, 1)])
        column.cells([(say(Notice("sheet.structure")), self._analysis.label, 1)], 3.5, True)
        column.cells(
            [
                (say(Notice("sheet.author")), given.author, 0.5),
                (say(Notice("sheet.checker")), given.checker, 0.5),
            ]
        )
        column.cells(
            [
                (say(Notice("sheet.revision")), given.revision, 0.17),
                (say(Notice("sheet.date")), given.date, 0.22),
                (say.words("Digest of the job"), self._digest, 0.22),
                (say(Notice("sheet.engine")), f"Cisterna {self._result.engine_version}", 0.39),
            ]
        )

    def _of_the_sheet(
        self,
        column: "_Column",
        number: int,
        total: int,
        scales: Sequence[int],
        subjects: str,
        paper: str,
    ) -> None:
        say = self._say
        column.cells([(say(Notice("sheet.contents")), subjects, 1)], most=1)
        listed = ", ".join(f"1:{scale}" for scale in scales) or "–"
        place = say(Notice("sheet.number", number=number, total=total))
        column.cells(
            [
                (say(Notice("sheet.scale", paper=paper)), listed, 0.75),
                (say(Notice("sheet.sheet")), place, 0.25),
            ],
            most=1,
        )


class _Column:
    """Filled from the top down."""

    def __init__(self) -> None:
        self.items: list[SheetItem] = []
        self.level = 0.0

    def write(
        self, text: str, pen: Pen, height: float = TEXT_HEIGHT, bold: bool = False, most: int = 3
    ) -> None:
        self.level -= 0.8
        for line in wrapped(text, WIDTH - 2 * _PAD, height, most, bold):
            self.level -= height * LINE_PITCH
            self.items.append(Lettering(line, points([_PAD, self.level]), pen, height, bold=bold))

    def box(self, top: float, pen: Pen) -> None:
        self.level -= 3
        self.items.append(Stroke(rectangle(0, self.level, WIDTH, top), pen))

    def cells(
        self,
        cells: Sequence[tuple[str, str, float]],
        height: float = TEXT_HEIGHT,
        bold: bool = False,
        most: int = 4,
    ) -> None:
        """Each has a heading, a value and its share of the width."""
        pen, left = Pen.TITLE_BLOCK, 0.0
        texts = [
            wrapped(text, WIDTH * part - 2 * _PAD, height, most, bold) for _, text, part in cells
        ]
        bottom = self.level - 6 - max(1, *map(len, texts)) * height * LINE_PITCH
        for (name, _, share), lines in zip(cells, texts, strict=True):
            self.items.append(
                Stroke(rectangle(left, bottom, left + WIDTH * share, self.level), pen)
            )
            self.items.append(Lettering(name, points([left + _PAD, self.level - 3.2]), pen, _SMALL))
            for index, line in enumerate(lines, 1):
                start = points([left + _PAD, self.level - 3.8 - index * height * LINE_PITCH])
                self.items.append(Lettering(line, start, pen, height, bold=bold))
            left += WIDTH * share
        self.level = bottom
