"""Results depend neither on how cases fall into lots, nor on which of two equal points is read."""

import json

import pytest
from google.protobuf.json_format import MessageToDict
from pytest import approx

import cisterna
from cisterna.design import from_fields, from_lots
from cisterna.mechanics.shells import solver


def point(x, y):
    return {"x_m": x, "y_m": y}


def raft(folder, thickness, modulus, loadings, **more):
    """4 m by 2 m under 10 kPa, with multiples of 10 kN/m on one end and of a pull along it."""
    end, start = ({"start": point(x, 0), "end": point(x, 2)} for x in (4, 0))
    pulls = [{"line": end, "x_kn_m": 30, "y_kn_m": 9}, {"line": start, "x_kn_m": -30}]
    shell = {
        "concrete": {"fck_mpa": 30},
        "mesh_size_m": 0.5,
        "panels": [
            {
                "name": "raft",
                "thickness_m": thickness,
                "vertices": [point(0, 0), point(4, 0), point(4, 2), point(0, 2)],
                "subgrade": {"modulus_kn_m3": modulus},
            }
        ],
        "load_cases": [
            {"name": "G", "loads": [{"area_load": {"z_kpa": -10}}]},
            {"name": "Q", "loads": [{"line_load": {"line": end, "z_kn_m": -10}}]},
            {"name": "P", "loads": [{"line_load": pull} for pull in pulls]},
        ],
        "combinations": [
            {"name": f"{q} {p}", "factored": True, "factors": {"G": 1, "Q": q, "P": p}}
            for q, p in loadings
        ],
    }
    (path := folder / "raft.json").write_text(json.dumps({"shell": shell | more}))
    return cisterna.run(cisterna.load(path))


def test_a_raft_that_only_hogs_has_a_least_moment_of_zero(tmp_path):
    """By statics: the ground pushes up between the loaded end and the weight, whatever lifts."""
    result = raft(tmp_path, 1.5, 2000, [(q, 0) for q in (1, 2, 2.1, 3, 4, 6, 8, 12, 20, 30)])
    assert [case.panels[0].mx_knm_m.min for case in result.shell.cases] == approx(
        [0] * 10, abs=1e-6
    )


def leaves(value):
    if isinstance(value, dict):
        return [leaf for key in sorted(value) for leaf in leaves(value[key])]
    return [leaf for own in value for leaf in leaves(own)] if isinstance(value, list) else [value]


@pytest.mark.parametrize("loadings", [[(0.5, 1), (0.2, -1), (0.1, 2)], [(6, 1), (7, -1), (5, 3)]])
def test_demands_and_warnings_do_not_depend_on_the_lots(tmp_path, monkeypatch, loadings):
    def found():
        result = raft(tmp_path, 0.12, 8000, loadings, design={})
        zones, panels = result.shell.design.zones, result.shell.design.panel_checks
        checks = [check for own in (*(z.steel for z in zones), *panels) for check in own.checks]
        assert {"crushing", "compression_zone"} <= {check.name for check in checks}
        return [MessageToDict(own) for own in result.warnings], [check.demand for check in checks]

    warnings, demands = found()
    monkeypatch.setattr(solver, "_VALUES_AT_ONCE", 1)
    monkeypatch.setattr(from_lots, "_VALUES_HELD", 1)
    monkeypatch.setattr(from_fields, "_CRUSHED_AT_ONCE", 1)
    one_by_one = found()
    assert leaves(one_by_one[0]) == approx(leaves(warnings))
    assert one_by_one[1] == approx(demands, rel=1e-5, abs=1e-8)
