"""A whole tank on a uniform mesh in OpenSeesPy: ShellDKGQ, MUMPS and one factorisation."""

from collections import defaultdict

import openseespy.opensees as ops

from benchmarks.speed import tanks


def solve(run: int, name: str) -> dict[str, float]:
    tank = tanks.TANKS[name].for_run(run)
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    sections = {face: tag for tag, face in enumerate(tank.faces, 1)}
    for face, tag in sections.items():
        ops.section(
            "ElasticMembranePlateSection", tag, tanks.MODULUS, tanks.POISSON, face.thickness
        )

    nodes: dict[tuple[tanks.Index, bool], int] = {}
    areas: dict[tuple[int, tanks.Face, int], float] = defaultdict(float)
    quads = list(tank.quads())
    for tag, (face, corners) in enumerate(quads, 1):
        keys = [(index, face.name == "lid") for index in corners]
        for key in keys:
            if key not in nodes:
                nodes[key] = len(nodes) + 1
                ops.node(nodes[key], *tank.position(key[0]))
            areas[nodes[key], face, key[0][2]] += tank.area(face) / 4
        ops.element("ShellDKGQ", tag, *map(nodes.get, keys), sections[face])
    _support(tank, nodes, areas, len(quads))

    for step, case in enumerate(tanks.CASES, 1):
        pulse = [float(time == step) for time in range(len(tanks.CASES) + 2)]
        ops.timeSeries("Path", step, "-dt", 1.0, "-values", *pulse)
        ops.pattern("Plain", step, step)
        for (node, face, level), area in areas.items():
            traction = tank.traction(face, level * tank.step(2), case)
            ops.load(node, *(area * part for part in traction), 0.0, 0.0, 0.0)

    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("Mumps", "-matrixType", 1)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    moments = {}
    for case in tanks.CASES:
        if ops.analyze(1):
            raise RuntimeError("OpenSees failed")
        ops.reactions()  # The elements' stresses are stale until their forces are asked for.
        moments[case] = [ops.eleResponse(tag, "stresses") for tag in range(1, len(quads) + 1)]
    base = [
        own for (face, _), own in zip(quads, moments["full"], strict=True) if face.name == "base"
    ]
    # Eight resultants at each of four Gauss points; the fifth is my.
    return {"elements": len(quads), "moment": max(sum(own[4::8]) / 4 for own in base)}


def _support(
    tank: tanks.Tank,
    nodes: dict[tuple[tanks.Index, bool], int],
    areas: dict[tuple[int, tanks.Face, int], float],
    elements: int,
) -> None:
    # One node for all the ground: the cost of `fix` grows with the square of its uses.
    ground = len(nodes) + 1
    ops.node(ground, 0.0, 0.0, 0.0)
    ops.fix(ground, *[1] * 6)
    for (index, on_lid), node in nodes.items():
        held = tank.held(index)
        if on_lid and (index, False) in nodes:
            ops.equalDOF(nodes[index, False], node, 1, 2, 3)
            held[:3] = 0, 0, 0
        if any(held):
            ops.fix(node, *held)
        if index[2] == 0:
            ops.uniaxialMaterial("Elastic", node, tanks.SUBGRADE * areas[node, tank.faces[0], 0])
            spring = ["-mat", node, "-dir", 3, "-orient", 1, 0, 0, 0, 1, 0]
            ops.element("zeroLength", elements + node, ground, node, *spring)
