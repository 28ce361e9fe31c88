"""A structure gives the same forces however it is placed or written."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from tests.support import named, solve
from tests.unit.panels.building import (
    CONCRETE,
    GROUND,
    circle,
    moments,
    of,
    panel,
    point,
    run,
    slab,
    wall,
)

# Blocks, cuts round an opening, a wall that ends inside a face, and a pentagon in triangles.
SHAPES = {
    "base": (slab(0, 5, 0, 3), "CFFF", [slab(3.2, 4.1, 1, 1.8)]),
    "side": (wall((0, 3), (5, 3), 2.4), "", []),
    "fin": (wall((2, 0.9), (2, 3), 2.4), "", []),
    "gable": ([(0, 0, 0), (0, 3, 0), (0, 3, 2.4), (0, 1.7, 3.1), (0, 0, 2.2)], "", []),
}


def forces(move=lambda vertex: vertex, order=SHAPES, reverse=None):
    panels = []
    for name in order:
        vertices, supports, openings = SHAPES[name]
        if name == reverse:
            vertices = [*vertices[1::-1], *vertices[:1:-1]]
        rings = [[move(np.array(v, dtype=float)) for v in ring] for ring in (vertices, *openings)]
        panels.append(panel(name, rings[0], supports=supports, openings=rings[1:]))
    result = run(panels, {"pressure_kpa": 5, "from_point": point(move(np.array([1.0, 1.0, 1.0])))})
    return np.array([moments(of(result, name)) for name in SHAPES])


@pytest.fixture(scope="module")
def upright():
    return forces()


def test_rotated(upright):
    turned = forces(Rotation.from_rotvec([0.3, -1.1, 0.7]).apply)
    assert turned == approx(upright, abs=1e-3 * abs(upright).max())


def test_moved_to_survey_coordinates(upright):
    moved = forces(lambda vertex: vertex + np.array([350200.13, 6970400.57, 680.9]))
    assert moved == approx(upright, abs=1e-3 * abs(upright).max())


def test_renumbered(upright):
    assert forces(order=list(SHAPES)[::-1]) == approx(upright, abs=1e-3 * abs(upright).max())


def test_a_reversed_panel_changes_only_its_own_signs(upright):
    expected = upright.copy()
    expected[1] = -np.array([upright[1, 0, [0, 2, 1, 4, 3]], upright[1, 1, [0, 1, 2, 4, 3]]])
    assert forces(reverse="side") == approx(expected, abs=1e-3 * abs(upright).max())


def test_gaps_within_the_tolerance_are_welded(upright):
    noise = np.random.default_rng(3)
    welded = forces(lambda vertex: vertex + noise.uniform(-0.0012, 0.0012, 3))
    assert welded == approx(upright, abs=0.01 * abs(upright).max())


@pytest.mark.parametrize("two_cells", [False, True])
def test_a_box_tank_equals_the_same_tank_as_a_shell(two_cells):
    soil = {"unit_weight_kn_m3": 18, "friction_angle_deg": 30, "surcharge_kpa": 5}
    box = {
        "length_m": 6,
        "width_m": 3,
        "height_m": 2.5,
        "wall_thickness_m": 0.2,
        "base_thickness_m": 0.2,
        "lid": {"thickness_m": 0.2, "joint": "JOINT_HINGED", "earth_depth_m": 0.4},
        "concrete": CONCRETE,
        "liquid": {"depth_m": 2.1},
        "soil": soil | {"height_m": 2.5, "groundwater_height_m": 0.8},
        "subgrade": GROUND,
        "methods": ["METHOD_FEM"],
        "theory": "SHELL_THEORY_THIN",
    }
    end, toe = (2.4, 0.5) if two_cells else (6, 0)
    panels = [
        panel("base", slab(0, end, 0, 3), subgrade=GROUND),
        panel("lid", slab(0, 6, 0, 3, 2.5)),
        panel("wall_west", wall((0, 3), (0, 0), 2.5)),
        panel("wall_east", wall((6, 0), (6, 3), 2.5)),
        panel("wall_south", wall((0, 0), (end, 0), 2.5)),
        panel("wall_north", wall((end, 3), (0, 3), 2.5)),
    ]
    wet, buried = ["base", "wall_west", "wall_south", "wall_north"], [p["name"] for p in panels[1:]]
    under = ["base"]
    if two_cells:
        box |= {"dividing_walls": [{"x_m": end}], "base_overhang_m": toe}
        ring = slab(-toe, 6 + toe, -toe, 3 + toe)
        panels += [
            panel("divider_x1", wall((end, 0), (end, 3), 2.5)),
            panel("floor", slab(end, 6, 0, 3), subgrade=GROUND),
            panel("toe", ring, subgrade=GROUND, openings=[slab(0, 6, 0, 3)]),
            panel("south", wall((end, 0), (6, 0), 2.5)),
            panel("north", wall((6, 3), (end, 3), 2.5)),
        ]
        buried, under = [*buried, "south", "north"], ["base", "floor", "toe"]
    earth = soil | {"surface_z_m": 2.9, "groundwater_z_m": 0.8}
    inside = point((1, 1, 1))
    water = {"surface_z_m": 2.1, "gradient_kpa_m": 10}
    shell = run(
        panels,
        {"self_weight": True},
        {
            "panels": [*wet, "divider_x1" if two_cells else "wall_east"],
            "fluid": water,
            "from_point": inside,
        },
        {"panels": buried, "earth": earth, "towards_point": inside},
        {"panels": under, "pressure_kpa": 9},
        *[{"panels": ["toe"], "earth": earth | {"surface_z_m": 2.9}, "from_point": inside}]
        * two_cells,
        hinges=[{"panel": "lid"}],
    )
    case = named(solve(box_tank=box).box_tank.fem.cases, "full_10" if two_cells else "full")
    assert shell.shell.cases[0].vertical_reaction_kn == approx(case.vertical_reaction_kn, rel=1e-4)
    for name in ("lid", "wall_west", "wall_east", "divider_x1" if two_cells else "wall_south"):
        expected = moments(named(case.panels, name))
        assert moments(of(shell, name))[:, :3] == approx(expected[:, :3], rel=0.01, abs=0.05)


def test_a_prism_converges_to_the_cylinder():
    tank = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.25, "base": "WALL_BASE_FIXED"}
    exact = solve(cylinder=tank | {"concrete": CONCRETE, "liquid": {"depth_m": 3}}).cylinder.cases[
        0
    ]

    def errors(sides):
        corners = circle(4, sides)
        walls = [
            panel(str(i), wall(corners[i - 1], corners[i], 3), 0.25, "CFFF") for i in range(sides)
        ]
        found = of(run(walls, {"fluid": {"surface_z_m": 3, "gradient_kpa_m": 10}}), "0")
        return (
            abs(found.my_knm_m.start / exact.moment_knm_m.start - 1),
            abs(found.nx_kn_m.centre / exact.hoop_force_kn_m.centre - 1),
        )

    coarse, fine = np.array(errors(24)), np.array(errors(72))
    assert (fine < coarse / 3).all()
    assert (fine < 0.02).all()
