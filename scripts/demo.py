"""Start the stack, send every example through it at once, print the headlines, and stop."""

import asyncio
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import cisterna
from cisterna.cli.terminal import columns

EXAMPLES = Path(__file__).parent.parent / "examples"
TIMEOUT_SECONDS = 120


class Headline(NamedTuple):
    title: str
    path: str
    """From the result of the example's kind. A step into a list picks the item of that name."""
    published: float | None = None


HEADLINES = {
    "intake": (
        "Side wall's equivalent load, kPa. Published: Barth, section 3.3.4.",
        Headline("CCN", "isolated_plates.CCN.panels.right_wall.mean_pressure_kpa", -17.41),
        Headline("CCL1", "isolated_plates.CCL1.panels.right_wall.mean_pressure_kpa", -19.63),
    ),
    "two_cell_tank": (
        "One cell full, and the empty tank under uplift.",
        Headline("divider's foot, kNm/m", "fem.cases.full_10.panels.divider_x1.my_knm_m.start"),
        Headline("factor against flotation", "stability.empty.flotation_factor"),
    ),
    "teles_buried_tank": (
        "Finite elements, kNm/m. Published: SAP2000 on a mesh up to 7 % from converged.",
        Headline("empty: base, span", "fem.cases.empty.panels.base.my_knm_m.min", -2.95),
        Headline("empty: base, edge", "fem.cases.empty.panels.base.my_knm_m.max", 5.39),
        Headline("full: base, span", "fem.cases.full.panels.base.my_knm_m.min", -5.15),
        Headline("full: long wall, corner", "fem.cases.full.panels.wall_south.mx_knm_m.min", -3.61),
    ),
    "viana_elevated_tank": (
        "Isolated plates, full, kNm/m. Published: by hand, figures 4.7 to 4.11.",
        Headline("lid, span", "isolated_plates.cases.full.panels.lid.my_knm_m.min", -4.83),
        Headline("base, span", "isolated_plates.cases.full.panels.base.my_knm_m.max", 17.77),
        Headline("base, edge", "isolated_plates.cases.full.panels.base.my_knm_m.min", -22.41),
    ),
    "cruz_prestressed_cylinder": (
        "Wall and slab coupled. The paper gives its results only as graphs.",
        Headline("liquid: base moment, kNm/m", "cases.liquid.moment_knm_m.start"),
        Headline("liquid: hoop force, kN/m", "cases.liquid.hoop_force_kn_m.max"),
        Headline("prestress: hoop force, kN/m", "cases.prestress.hoop_force_kn_m.min"),
    ),
    "viana_deep_beam": (
        "Struts and ties.",
        Headline("tie, kN", "tie_force_kn"),
        Headline("tie, cm2", "tie_steel_cm2"),
    ),
    "wall_plate": ("Exact theory, kNm/m.", Headline("foot", "panel.my_knm_m.start")),
    "wall_section": (
        "NBR 6118.",
        Headline("steel, cm2/m", "tension_face.provided_steel_cm2_m"),
        Headline("crack width, mm", "tension_face.crack_width_mm"),
    ),
    "scheffer_wall": (
        "Pressure at collapse, kPa. Published: the closed form of mechanism C1.",
        Headline("upper bound", "upper_bound_kpa", 61.78),
        Headline("lower bound", "lower_bound_kpa"),
    ),
}


@contextmanager
def stack() -> Iterator[str]:
    """The address of a gateway on a free port, with its own Redis and two workers."""
    with tempfile.TemporaryDirectory() as data_dir, tempfile.TemporaryFile("w+") as log:
        options = ["--port", "0", "--metrics-port", "0", "--workers", "2", "--data-dir", data_dir]
        command = [sys.executable, "-m", "cisterna", "up", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as process:
            try:
                assert process.stdout
                ready = process.stdout.readline()
                if not ready:
                    log.seek(0)
                    sys.exit(f"The stack did not start:\n{log.read()}")
                print(ready, flush=True)
                yield ready.partition(" on ")[2].split()[0]
            finally:
                process.terminate()
                process.wait()


async def run_all(address: str, files: list[Path]) -> list[cisterna.Result]:
    async with cisterna.AsyncClient(address) as client:
        runs = [client.run(cisterna.load(file), timeout=TIMEOUT_SECONDS) for file in files]
        return await asyncio.gather(*runs)


def pick(result: cisterna.Result, path: str) -> float:
    node: Any = getattr(result, result.WhichOneof("kind") or "")
    for step in path.split("."):
        is_list = hasattr(node, "append")
        node = next(item for item in node if item.name == step) if is_list else getattr(node, step)
    return float(node)


def summary(example: str, result: cisterna.Result) -> str:
    lines = list(dict.fromkeys(f"warning {warning.code}" for warning in result.warnings))
    if example in HEADLINES:
        note, *headlines = HEADLINES[example]
        published = any(headline.published for headline in headlines)
        rows = [["", "computed", *(("published", "difference") if published else ("", ""))]]
        for title, path, wanted in headlines:
            value = pick(result, path)
            beside = (f"{wanted:.2f}", f"{value / wanted - 1:+z.1%}") if wanted else ("", "")
            rows.append([title, f"{value:.2f}", *beside])
        lines += [note, *columns(rows, "<>>>")]
    return "\n  ".join([f"{result.label}, in {result.metrics.compute_seconds:.2f} s", *lines])


def main() -> None:
    files = sorted(file for file in EXAMPLES.iterdir() if file.suffix in (".json", ".yaml"))
    print("Starting Redis, the gateway and the workers...", flush=True)
    with stack() as address:
        started = time.perf_counter()
        results = asyncio.run(run_all(address, files))
        seconds = time.perf_counter() - started
        for file, result in zip(files, results, strict=True):
            print(summary(file.stem, result), end="\n\n", flush=True)
    print(f"{len(files)} jobs went through the gateway in {seconds:.2f} s; the stack has stopped.")
    print("For every value of one: .venv/bin/cisterna run examples/teles_buried_tank.yaml")


if __name__ == "__main__":
    main()
