import meshio
import numpy as np
import pytest
from pytest import approx

import cisterna
from tests.acceptance.commands import command
from tests.support import ROOT, named
from tests.unit.exchange.ifc_models import Model, supported_slab


@pytest.mark.parametrize("remote", [False, True])
def test_a_model_goes_in_and_comes_back_with_results(remote, stack, tmp_path):
    server = ["--server", stack.address] * remote
    model, job, out = tmp_path / "slab.ifc", tmp_path / "job.json", tmp_path / "results.ifc"
    model.write_bytes(supported_slab().content())
    done = command("import", model, "--out", job, *server)
    assert (done.returncode, done.stderr.split(":")[0]) == (0, "LEFT_OUT B1")
    done = command("import", model, "--out", job, "--lang", "pt-BR", *server)
    assert done.stderr.startswith("LEFT_OUT B1: a seção da barra")
    done = command("export", job, "--model", model, "--out", out, "--lang", "pt-BR", *server)
    assert done.returncode == 0
    assert "VEREDITO: Somente análise" in done.stderr
    assert "Cisterna_Results" in out.read_text()

    model.write_bytes(Model().content())
    kept = job.read_bytes()
    done = command("import", model, "--out", job, *server)
    assert (done.returncode, job.read_bytes()) == (2, kept)
    assert "no flat surfaces" in done.stderr


def test_another_program_reads_the_vtu(tmp_path):
    job = ROOT / "examples" / "teles_buried_tank.yaml"
    assert command("export", job, "--out", tmp_path / "tank.vtu").returncode == 0
    mesh = meshio.read(tmp_path / "tank.vtu")
    corners = mesh.points[mesh.cells_dict["quad"]]
    doubled = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    assert np.linalg.norm(doubled, axis=1).sum() / 2 == approx(2 * (4.5 * 2 + 4.5 * 2.5 + 2 * 2.5))
    case = named(cisterna.run(cisterna.load(job)).box_tank.fem.cases, "full")
    moved = np.linalg.norm(mesh.point_data["full: displacement_mm"], axis=1)
    assert moved.max() == approx(case.max_displacement_mm, rel=1e-3)
