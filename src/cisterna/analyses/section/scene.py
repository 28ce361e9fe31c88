"""A `section` in space: a square metre of its strip."""

from cisterna.analyses.shared.scenery.parts import Scenery, SeenPanel
from cisterna.analyses.shared.scenery.readings import ResultAtNodes
from cisterna.v1.design_pb2 import Section, SectionResult


def scenery(given: Section, job: object, found: SectionResult | None) -> Scenery:
    square = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)]
    seen = Scenery([SeenPanel.through("section", given.thickness_m, square)])
    half = given.thickness_m / 2
    seen.measure_box((0, 0, -half), (1, 1, half), "width", "", "thickness")
    seen.notes.append("One metre of the strip is drawn, without its bars.")
    return seen


def readings(found: SectionResult, scenery: Scenery) -> ResultAtNodes:
    return ResultAtNodes(verdict_is_of="section")
