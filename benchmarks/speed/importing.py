"""The time to import a physical IFC model, against its size."""

import time
from itertools import pairwise

import numpy as np

from cisterna.files.bim.importing import import_model
from tests.unit.exchange.ifc_physical_models import Drawing, Y

MOST_RATIO = 15
TANKS = (9, 90, 900)
"""Of five elements. The first two are within a job's limit of panels, so are validated in full."""


def model(tanks, run):
    drawing = Drawing()
    for index in range(tanks):
        shift = np.array([(6 + run / 10) * (index % 30), 5 * (index // 30), 0])
        south = drawing.tank(shift)["south"]
        drawing.cut(south, drawing.pipe(shift + np.array([2, 0.1, 1]), 0.3, Y))
    return drawing.content()


def seconds(tanks, record):
    times = []
    for run in range(3 if tanks < 20 else 1):
        content = model(tanks, run)
        start = time.process_time()
        panels = import_model(content).analysis.shell.panels
        times.append(time.process_time() - start)
    if len(panels) != 5 * tanks:
        record.wrong("importing", [f"{len(panels)} panels came of {5 * tanks} elements"])
    return min(times)


def run(record, sizes=TANKS):
    times = {5 * tanks: seconds(tanks, record) for tanks in sizes}
    growth = [
        record.held(f"Importing {more} elements", times[more] / times[fewer], most=MOST_RATIO)
        for fewer, more in pairwise(times)
    ]
    record.table(
        "importing",
        ["Elements", "Time to import, s:", "Over the row before:", "Target:", ""],
        [
            [f"{count:,}", f"{times[count]:.2f}", *cells]
            for count, cells in zip(times, [["", "", ""], *growth], strict=True)
        ],
    )
