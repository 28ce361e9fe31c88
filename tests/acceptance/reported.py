"""The jobs whose reports are tested, each solved once for a language."""

from functools import cache

import cisterna
from cisterna.report.page import render_in
from cisterna.report.request import with_details
from cisterna.report.words import Words
from tests.solved import run_once
from tests.support import EXAMPLES, ROOT, analysis

HOSTILE = '<img src=x onerror="document.title=1"> & $x^2$ </h1>'
SOIL = {
    "unit_weight_kn_m3": 18,
    "height_m": 2,
    "earth_pressure_coefficient": 0.5,
    "groundwater_height_m": 0.2,
    "surcharge_kpa": 5,
}
FOOTPRINT = {"size_x_m": 0.3, "size_y_m": 0.3}
TIPPING = {"point": {"x_m": 3, "y_m": 1}, "my_knm": 500}


def example(name):
    return cisterna.load(ROOT / "examples" / f"{name}.yaml")


def lifted_raft():
    """Its only combination lifts it off the ground, so the result has no case and no zone."""
    corners = [{"x_m": x, "y_m": y} for x, y in ((0, 0), (3, 0), (3, 2), (0, 2))]
    raft = {"name": "raft", "vertices": corners, "thickness_m": 0.2}
    return analysis(
        shell={
            "concrete": {"fck_mpa": 30},
            "panels": [raft | {"subgrade": {"modulus_kn_m3": 20_000}}],
            "load_cases": [
                {"name": "G", "loads": [{"self_weight": True}]},
                {"name": "Q", "loads": [{"point_load": TIPPING}], "variable": True},
            ],
            "combinations": [{"name": "ULS", "factors": {"G": 1, "Q": 1.5}, "factored": True}],
            "design": {},
        }
    )


def slab_on_columns():
    """Its names are the user's, though the engine has words for them."""
    corners = [{"x_m": x, "y_m": y} for x, y in ((0, 0), (3, 0), (3, 2), (0, 2))]
    held = {"fixed": ["FREEDOM_X", "FREEDOM_Y", "FREEDOM_Z"], "footprint": FOOTPRINT}
    return analysis(
        shell={
            "concrete": {"fck_mpa": 30},
            "panels": [{"name": "roof", "vertices": corners, "thickness_m": 0.25}],
            "supports": [held | {"point": corner} for corner in corners],
            "load_cases": [
                {"name": "weight", "loads": [{"self_weight": True}]},
                {"name": "wind 1.5", "loads": [{"area_load": {"z_kpa": -2}}], "variable": True},
            ],
            "mesh_size_m": 0.25,
            "design": {},
        }
    )


def variations():
    """Jobs that reach the parts of a report that no example does."""
    designed = example("cruz_prestressed_cylinder")
    designed.cylinder.concrete.fck_mpa = 35
    designed.cylinder.ClearField("tendons")
    designed.cylinder.prestress.tendon_force_kn = 458
    designed.cylinder.design.SetInParent()
    failing = example("wall_section")
    failing.section.thickness_m = 0.11
    sized = example("viana_elevated_tank")
    sized.box_tank.design.sizing.MergeFrom(
        type(sized.box_tank.design.sizing)(
            concrete_price_per_m3=500,
            steel_price_per_kg=8,
            wall={"min_m": 0.14, "max_m": 0.16},
        )
    )
    curve = example("scheffer_wall")
    curve.collapse.design_curve = True
    curve.collapse.wall.thickness_m, curve.collapse.wall.concrete.fck_mpa = 0.25, 30
    buried = example("cruz_prestressed_cylinder")
    buried.cylinder.MergeFrom(analysis(cylinder={"soil": SOIL}).cylinder)
    return {
        "buried": buried,
        "lifted": lifted_raft(),
        "tendons": designed,
        "failing": failing,
        "sized": sized,
        "curve": curve,
        "shell": slab_on_columns(),
    }


JOBS = {path.stem: cisterna.load(path) for path in EXAMPLES} | variations()


@cache
def solved(name, language):
    return run_once(with_details(JOBS[name], language))


def report(job, language="en"):
    return render_in(Words(language), job, cisterna.run(with_details(job, language)))
