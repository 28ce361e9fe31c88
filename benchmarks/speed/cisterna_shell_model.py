"""A large tank in Cisterna as a general shell, from an empty message to its Result."""

from typing import Any

import cisterna
from benchmarks.speed import cisterna_job_model, tanks


def solve(run: int, name: str) -> tuple[cisterna.Analysis, cisterna.Result]:
    job = cisterna.Analysis(shell=_shell(tanks.TANKS[name].for_run(run)))
    return job, cisterna.run(job)


def digest(answer: tuple[cisterna.Analysis, cisterna.Result], name: str) -> dict[str, Any]:
    found = answer[1].shell
    moment = -found.cases[1].panels[0].my_knm_m.min
    return cisterna_job_model.digest(answer, name) | {
        "elements": found.mesh.elements,
        "moment": moment,
    }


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
