"""Each job in Cisterna, from an empty message to its Result."""

from pathlib import Path
from typing import Any

import tanks

import cisterna

_EXAMPLES = {
    name: cisterna.load(Path(__file__).parents[2] / "examples" / f"{file}.yaml")
    for name, file in (
        ("teles", "teles_buried_tank"),
        ("teles_coarse", "teles_buried_tank"),
        ("plate", "wall_plate"),
        ("lopsided_plate", "wall_plate"),
        ("cylinder", "cruz_prestressed_cylinder"),
        ("collapse", "scheffer_wall"),
    )
}
_EXAMPLES["teles_coarse"].box_tank.mesh_refinement = 0.5
_EXAMPLES["lopsided_plate"].plate.edges.x1 = "EDGE_SIMPLE"


def solve(work: str, run: int) -> tuple[int, float]:
    job = cisterna.Analysis()
    job.CopyFrom(_EXAMPLES.get(work, job))
    if work not in tanks.TANKS:
        own = getattr(job, job.WhichOneof("kind"))
        name = "length_x_m" if job.HasField("plate") else "radius_m"
        setattr(own, name, getattr(own, name) * (1 - run / 2000))
        cisterna.run(job)
        return 0, 0.0
    tank = tanks.TANKS[work].for_run(run)
    if job.HasField("box_tank"):
        box = job.box_tank
        box.length_m, box.width_m, box.height_m = tank.sides
        box.liquid.depth_m = box.soil.height_m = box.height_m
        box.methods[:] = [box.METHOD_FEM]
        found = cisterna.run(job).box_tank.fem
    else:
        found = cisterna.run(cisterna.Analysis(shell=_shell(tank))).shell
    return found.mesh.elements, -found.cases[1].panels[0].my_knm_m.min


def _point(position: Any) -> dict[str, float]:
    return dict(zip(("x_m", "y_m", "z_m"), position, strict=True))


def _shell(tank: tanks.Tank) -> dict[str, Any]:
    panels: list[dict[str, Any]] = []
    for face in tank.faces:
        # Clockwise, which turns the base's normal out of the tank.
        shares = [[*at] for at in ((0, 1), (1, 1), (1, 0), (0, 0))]
        for at in shares:
            at.insert(face.across, face.share)
        corners = [
            _point(s * side for s, side in zip(at, tank.sides, strict=True)) for at in shares
        ]
        panels.append({"name": face.name, "thickness_m": face.thickness, "vertices": corners})
    panels[0]["subgrade"] = {"modulus_kn_m3": tanks.SUBGRADE, "compression_only": False}
    walls = [face.name for face in tank.faces if face.name.startswith("wall")]

    def fluid(names: list[str], gradient: float) -> dict[str, Any]:
        pressure = {"surface_z_m": tank.sides[2], "gradient_kpa_m": gradient}
        return {"panels": names, "fluid": pressure, "from_point": _point((1, 1, 1))}

    water = fluid(["base", *walls], tanks.WATER)
    earth = fluid(walls, -tanks.SOIL * tanks.EARTH_COEFFICIENT)
    return {
        "concrete": {"elastic_modulus_mpa": tanks.MODULUS / 1000, "poisson_ratio": tanks.POISSON},
        "panels": panels,
        "load_cases": [
            {"name": name, "loads": [{"self_weight": True}, *[water] * wet, *[earth] * buried]}
            for name, (wet, buried) in tanks.CASES.items()
        ],
        "mesh_size_m": tank.step(0),
        "theory": "SHELL_THEORY_THIN",
    }
