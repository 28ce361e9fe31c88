import pytest

from cisterna.analyses import runner
from cisterna.errors import JobError
from cisterna.limits import Limits
from cisterna.mechanics.shells import contact, lifting
from tests.support import analysis, solve
from tests.unit.panels.building import GROUND, job, line, panel, point, slab, wall

BASE = panel("base", slab(0, 4, 0, 3), subgrade=GROUND)
HELD = panel("held", slab(0, 4, 0, 3), supports="SSSS")
WEIGHT = {"self_weight": True}


def with_base(*panels, **more):
    return job([BASE, *panels], WEIGHT, **more)


def combination(**factors):
    return {"combinations": [{"name": "c", "factors": factors}]}


@pytest.mark.parametrize(
    ("shell", "words"),
    [
        (with_base(panel("lid", slab(0, 4, 0, 3, 2))), "panel 'lid' is loose"),
        (job([panel("p", slab(0, 4, 0, 3), supports="SFFF")]), "mechanism: panel 'p'"),
        (
            with_base(panel("w", wall((0, 0), (4, 0), 2)), hinges=[{"panel": "w"}]),
            "mechanism: panel 'w'",
        ),
        (
            with_base(panel("w", wall((0, 1), (4, 1), 2, 0.02))),
            "panel 'w' passes 20 mm from panel 'base'",
        ),
        (
            with_base(
                panel("w", wall((0, 1), (4, 1), 2, 0.02)),
                panel("a", wall((0, 0), (0, 3), 2)),
                panel("b", wall((4, 0), (4, 3), 2)),
            ),
            "panel 'w' passes 20 mm from panel 'base'",
        ),
        (with_base(panel("w", wall((0, 1), (4, 1), 2, 0.1))), "passes 100 mm"),
        (with_base(panel("twin", slab(3, 6, 0, 3))), "'base' and 'twin' overlap"),
        (with_base(panel("twin", slab(0, 4, 0, 3)[::-1])), "'base' and 'twin' overlap"),
        (with_base(panel("p", [*slab(4, 6, 0, 3)[:3], (4, 3, 0.1)])), "'p' is warped"),
        (with_base(panel("p", [(4, 0), (6, 3), (6, 0), (4, 3)])), "'p' crosses"),
        (with_base(panel("p", [(4, 0), (5, 0), (6, 0)])), "'p' has no area"),
        (with_base(panel("p", [(4, 0), (4, 0), (6, 0), (6, 1)])), "'p' repeats a vertex"),
        (
            with_base(panel("p", slab(4, 6, 0, 3), openings=[slab(5, 7, 1, 2)])),
            "openings.0.*outside",
        ),
        (with_base(panel("p", slab(4, 6, 0, 3), openings=[slab(4, 6, 1, 2)])), "cut apart"),
        (with_base(panel("p", slab(4, 6, 0, 3), supports="SS")), "supports: .*4 sides"),
        (with_base(panel("p", slab(4000, 6000, 0, 3000))), "in metres"),
        (with_base(panel("base", slab(4, 6, 0, 3))), "'base' is used twice"),
        (job([BASE], {"panels": ["bsae"], "pressure_kpa": 1}), "'bsae'; did you mean 'base'"),
        (with_base(**combination(laod=1)), "no load case is named 'laod'"),
        (with_base(**combination()), "factors: is empty"),
        (with_base(hinges=[{"panel": "base"}]), "does not meet"),
        (job([BASE], {}), "loads.0: is no load"),
        (job([HELD], {"pressure_kpa": 1, "from_point": point((9, 9))}), "plane of panel 'held'"),
        (job([HELD], {"point_load": {"point": point((1, 1, 1))}}), "point: does not lie on"),
        (job([HELD], {"line_load": {"line": line((1, 1), (5, 1))}}), "line: does not lie on"),
        (job([HELD], supports=[{"point": point((1, 1))}]), "holds nothing"),
        (job([HELD], stability={}), "stability: needs a base"),
        (
            job([BASE], {"point_load": {"point": point((2, 1)), "z_kn": -1, "my_knm": 3}}),
            "overturns",
        ),
        (job([BASE], {"point_load": {"point": point((4, 1)), "z_kn": -1}}), "overturns"),
        (with_base(mesh_size_m=0.001), "mesh_size_m: the mesh would have about"),
    ],
)
def test_the_error_names_the_panel_or_the_cause(shell, words):
    with pytest.raises(JobError, match=words):
        solve(shell=shell)


def test_the_size_is_estimated_before_meshing_against_a_limit_that_can_be_set():
    gable = panel("g", [(0, 0, 0), (0, 3, 0), (0, 3, 2), (0, 1.5, 3), (0, 0, 2)])
    shell = with_base(gable, panel("w", wall((0, 0), (4, 0), 2)))
    freedoms = solve(shell=shell).shell.mesh.freedoms
    runner.validate(analysis(shell=shell), Limits(int(1.25 * freedoms)))
    with pytest.raises(JobError, match="CISTERNA_MAX_FREEDOMS"):
        runner.validate(analysis(shell=shell), Limits(int(0.8 * freedoms)))


def test_contact_that_does_not_settle_gives_no_numbers(monkeypatch):
    monkeypatch.setattr(contact, "MAX_ITERATIONS", 1)
    monkeypatch.setattr(lifting.Lifter, "_settle", lambda *_: None)  # The quick search gives up.
    with pytest.raises(JobError, match="does not settle in 'load'"):
        solve(shell=job([BASE], {"point_load": {"point": point((3.8, 1)), "z_kn": -1}}))
