"""What a benchmark finds: tables for the manual, missed targets and wrong answers."""

import math
import re
from pathlib import Path

from benchmarks.speed.programs import ROOT

PAGE = ROOT / "docs" / "performance.md"
ESTIMATE_FACTOR = 3


def figure(value: float) -> str:
    """Three digits, with no exponent."""
    if not 0 < value < math.inf:
        return f"{value:g}"
    return f"{value:,.{max(0, 2 - math.floor(math.log10(value)))}f}"


class Record:
    def __init__(self, writes: bool = False, page: Path = PAGE) -> None:
        self._writes, self._page = writes, page
        self.blocks: dict[str, str] = {}
        self.pictures: dict[str, bytes] = {}
        self.missed: list[str] = []
        self.faults: list[str] = []

    def text(self, name: str, text: str) -> None:
        self.blocks[name] = text
        print(f"\n{text}", flush=True)

    def table(self, name: str, heads: list[str], rows: list[list]) -> None:
        """A column whose head ends with a colon is set to the right."""
        lines = [[head.removesuffix(":") for head in heads], *rows]
        lines = ["| " + " | ".join(map(str, line)) + " |" for line in lines]
        lines.insert(1, "|" + "".join("--:|" if own.endswith(":") else "---|" for own in heads))
        self.text(name, "\n".join(lines))

    def held(self, title: str, value: float, least: float = 0, most: float = math.inf) -> list[str]:
        """Notes a miss, and gives three cells: the value, its target and the outcome."""
        limits = [f"≥ {round(least, 2):,g}"] if least else []
        target = ", ".join(limits + ([f"≤ {most:g}"] if most < math.inf else []))
        is_met = least <= value <= most
        if not is_met:
            self.missed.append(f"MISSED: {title} is {figure(value)}, and the target is {target}")
        return [figure(value), target, target and ("met" if is_met else "MISSED")]

    def target(self, title: str, value: float, **limits: float) -> list[str]:
        return [title, *self.held(title, value, **limits)]

    def targets(self, name: str, *rows: list[str]) -> None:
        self.table(name, ["Measure", "Measured:", "Target:", ""], list(rows))

    def job(self, name: str, found: dict) -> str:
        """Notes the faults of a job's answer, and gives the cell of its estimate over its time."""
        self.wrong(name, found["faults"])
        title, ratio = f"{name}: estimate over measured", found["estimate"] / found["seconds"]
        value, _, outcome = self.held(title, ratio, 1 / ESTIMATE_FACTOR, ESTIMATE_FACTOR)
        return value if outcome == "met" else f"{value} {outcome}"

    def wrong(self, name: str, faults: list[str]) -> None:
        self.faults += [f"WRONG: {name}: {fault}" for fault in faults]

    def finish(self) -> int:
        """The exit status. The times of a wrong answer never reach the manual."""
        writes = self._writes and not self.faults
        folder = self._page.parent / "images" if writes else ROOT / "build"
        for name, content in self.pictures.items():
            folder.mkdir(exist_ok=True)
            (folder / name).write_bytes(content)
            print(f"\nThe plot is {folder / name}")
        if writes:
            self._page.write_text(self._rewritten(self._page.read_text("utf-8")), "utf-8")
        print("", *self.missed, *self.faults, sep="\n")
        if self._writes and not writes:
            print(f"{self._page} is left as it was, since an answer is wrong")
        return int(bool(self.missed or self.faults))

    def _rewritten(self, page: str) -> str:
        for name, text in self.blocks.items():
            place = re.search(rf"<!-- measured: {name} -->\n(.*?)<!-- end -->", page, re.DOTALL)
            if not place:
                raise LookupError(f"{self._page} has no <!-- measured: {name} -->")
            page = f"{page[: place.start(1)]}\n{text}\n\n{page[place.end(1) :]}"
        return page
