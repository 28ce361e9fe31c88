"""A quarter of Teles' tank in OpenSeesPy, on a graded mesh, with one factorisation."""

from collections import defaultdict

import openseespy.opensees as ops

from benchmarks.speed import tanks, teles

_THINNER = 30.0
"""A thinner section of the same stiffness lets elements with shear strain solve a thin plate."""


def solve(run, counts, grading, extrapolated, element="ShellDKGQ", solver="BandSPD"):
    """`extrapolated` halves the cells too, and applies Richardson's rule, as Cisterna does."""
    sides = teles.quarter_sides(run)
    found = _solve(sides, counts, grading, element, solver)
    if not extrapolated:
        return found
    fine = _solve(sides, [2 * count for count in counts], grading, element, solver)
    for case, own in fine["moments"].items():
        for key, coarse in found["moments"][case].items():
            own[key] += (own[key] - coarse) / 3
    return fine


def _solve(sides, counts, grading, element, solver):
    lines = teles.grid_lines(sides, counts, grading)
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    nodes, cells, areas, heads = {}, [], defaultdict(float), defaultdict(float)
    for section, (name, panel) in enumerate(teles.PANELS.items(), 1):
        material = tanks.MODULUS * _THINNER, tanks.POISSON, panel.thickness / _THINNER
        ops.section("ElasticMembranePlateSection", section, *material, 0.0, _THINNER**2)
        for corners in teles.quads(panel, counts):
            places = [[line[k] for line, k in zip(lines, at, strict=True)] for at in corners]
            size = [abs(a - b) for a, b in zip(places[0], places[2], strict=True)]
            quarter = size[panel.along[0]] * size[panel.along[1]] / 4
            middle = (places[0][2] + places[2][2]) / 2
            tags = []
            for index, place in zip(corners, places, strict=True):
                if (key := (index, name == "lid")) not in nodes:
                    nodes[key] = len(nodes) + 1
                    ops.node(nodes[key], *place)
                tags.append(nodes[key])
                areas[nodes[key], name] += quarter
                # The consistent share of a pressure that is linear in depth.
                heads[nodes[key], name] += quarter * (sides[2] - (place[2] + 2 * middle) / 3)
            cells.append((name, corners, size))
            ops.element(element, len(cells), *tags, section)
    _support(nodes, areas, len(cells))
    _load(areas, heads)
    ops.constraints("Plain")
    ops.numberer("Plain" if solver == "Mumps" else "RCM")
    ops.system(solver, *(("-matrixType", 1) if solver == "Mumps" else ()))
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    cuts = {key: _cut(probe, cells, counts) for key, probe in teles.PROBES.items()}
    moments = {}
    for case in tanks.CASES:
        if ops.analyze(1):
            raise RuntimeError("OpenSees failed")
        moments[case] = {
            key: sum(factor * ops.eleForce(tag, freedom) for tag, freedom, factor in cut)
            for key, cut in cuts.items()
        }
    return {"elements": len(cells), "moments": moments}


def _support(nodes, areas, elements):
    ground = len(nodes) + 1
    ops.node(ground, 0.0, 0.0, 0.0)
    ops.fix(ground, *[1] * 6)
    for (index, on_lid), node in nodes.items():
        x, y = int(index[0] == 0), int(index[1] == 0)
        held = [x, y, 0, y, x, x | y]
        if on_lid and (index, False) in nodes:
            ops.equalDOF(nodes[index, False], node, *(n for n in (1, 2, 3) if not held[n - 1]))
        if any(held):
            ops.fix(node, *held)
        if index[2] == 0:
            ops.uniaxialMaterial("Elastic", node, tanks.SUBGRADE * areas[node, "base"])
            spring = ["-mat", node, "-dir", 3, "-orient", 1, 0, 0, 0, 1, 0]
            ops.element("zeroLength", elements + node, ground, node, *spring)


def _load(areas, heads):
    for step, (wet, buried) in enumerate(tanks.CASES.values(), 1):
        pulse = [float(time == step) for time in range(len(tanks.CASES) + 2)]
        ops.timeSeries("Path", step, "-dt", 1.0, "-values", *pulse)
        ops.pattern("Plain", step, step)
        for (node, name), area in areas.items():
            across, outwards, _, thickness = teles.PANELS[name]
            earth = buried * tanks.SOIL * tanks.EARTH_COEFFICIENT * (across < 2)
            load = [0.0] * 6
            load[2] = -area * (tanks.UNIT_WEIGHT * thickness + tanks.ON_LID * (name == "lid"))
            load[across] += outwards * heads[node, name] * (wet * tanks.WATER - earth)
            ops.load(node, *load)


def _cut(probe, cells, counts):
    """The nodal moments that sum to a probe's. They converge faster than the stresses do."""
    panel = teles.PANELS[probe.panel]
    index = tuple(round(share * count) for share, count in zip(probe.shares, counts, strict=True))
    about = 3 - panel.across - probe.axis
    side = 1 if index[probe.axis] < counts[probe.axis] else -1
    touching = [
        (tag, 6 * corners.index(index) + 4 + about, size[about] / 2)
        for tag, (name, corners, size) in enumerate(cells, 1)
        if name == probe.panel
        and index in corners
        and any(at[probe.axis] == index[probe.axis] + side for at in corners)
    ]
    handedness = 1 if (probe.axis - panel.across) % 3 == 1 else -1
    factor = -side * handedness * panel.outwards / sum(width for *_, width in touching)
    return [(tag, freedom, factor) for tag, freedom, _ in touching]
