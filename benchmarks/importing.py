"""The time to import a physical IFC model, against its size. Exits 1 if the target is missed."""

import sys
import time

import numpy as np

from cisterna.files.bim.importing import import_model
from tests.unit.exchange.ifc_physical_models import Drawing, Y

MOST_RATIO = 15
TANKS = (9, 90, 900)
"""Of five elements. The first two are within a job's limit of panels, so are validated in full."""


def model(tanks):
    drawing = Drawing()
    for index in range(tanks):
        shift = np.array([6 * (index % 30), 5 * (index // 30), 0])
        south = drawing.tank(shift)["south"]
        drawing.cut(south, drawing.pipe(shift + np.array([2, 0.1, 1]), 0.3, Y))
    return drawing.content()


def seconds(tanks):
    content, times = model(tanks), []
    for _ in range(3 if tanks < 20 else 1):
        start = time.process_time()
        panels = import_model(content).analysis.shell.panels
        times.append(time.process_time() - start)
    if len(panels) != 5 * tanks:
        sys.exit(f"{len(panels)} panels came of {5 * tanks} elements")
    return min(times)


def main(*sizes):
    print("| Elements | Time to import, s | Over the row before |\n|--:|--:|--:|")
    times = []
    for tanks in map(int, sizes or TANKS):
        times.append(seconds(tanks))
        ratio = f"{times[-1] / times[-2]:.1f}" if times[1:] else ""
        print(f"| {5 * tanks:,} | {times[-1]:.2f} | {ratio} |", flush=True)
    if max(np.divide(times[1:], times[:-1])) > MOST_RATIO:
        sys.exit(f"MISSED: ten times the elements take over {MOST_RATIO} times as long")


if __name__ == "__main__":
    main(*sys.argv[1:])
