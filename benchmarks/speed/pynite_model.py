"""A tank in PyNite. Its plates have no hinges, so the lid is monolithic."""

from collections import defaultdict

import tanks
from Pynite import FEModel3D


def solve(work: str, run: int) -> tuple[int, float]:
    tank, model = tanks.TANKS[work].for_run(run), FEModel3D()
    shear_modulus = tanks.MODULUS / (2 + 2 * tanks.POISSON)
    model.add_material("concrete", tanks.MODULUS, shear_modulus, tanks.POISSON, 0)
    areas: dict[tuple[tanks.Index, tanks.Face], float] = defaultdict(float)
    for number, (face, corners) in enumerate(tank.quads()):
        for index in corners:
            if str(index) not in model.nodes:
                model.add_node(str(index), *tank.position(index))
                model.def_support(str(index), *map(bool, tank.held(index)))
            areas[index, face] += tank.area(face) / 4
        model.add_quad(f"{face.name} {number}", *map(str, corners), face.thickness, "concrete")
    for (index, face), area in areas.items():
        if face.name == "base":
            model.def_support_spring(str(index), "DZ", tanks.SUBGRADE * area)
        for case in tanks.CASES:
            traction = tank.traction(face, tank.position(index)[2], case)
            for direction, part in zip(("FX", "FY", "FZ"), traction, strict=True):
                if part:
                    model.add_node_load(str(index), direction, area * part, case)
    for case in tanks.CASES:
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    moments = {
        (case, name): quad.moment(combo_name=case)
        for case in tanks.CASES
        for name, quad in model.quads.items()
    }
    base = [own for (case, name), own in moments.items() if case == "full" and "base" in name]
    return len(model.quads), max(own[1].item() for own in base)
