import re

import pytest
from google.protobuf.json_format import Parse

import cisterna
from cisterna.cli.importing import _note_lines
from cisterna.cli.main import main
from cisterna.files.bim.imported_job import imported_bytes
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.wording import Wording
from tests.support import ROOT
from tests.unit.exchange.ifc_models import solid_tank

FLAGS = ("--freeboard", "0.3", "--subgrade", "30000")


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tank.ifc").write_bytes(solid_tank("IFC4").content())

    def command(*arguments):
        return main(arguments), *capsys.readouterr()

    return command


def test_flags_alone_give_a_design(command):
    status, out, err = command("import", "tank.ifc", "--out", "job.yaml", *FLAGS)
    assert (status, err) == (0, "")
    assert re.search(r"surfaces +5 +5 +0 +0", out)
    assert f"Cell L: {3.8 * 2.8 * 2.075:.2f} m3, up to z = 2.200 m" in out
    assert out.endswith("Next: cisterna run job.yaml\n")
    assert command("run", "job.yaml", "--require-pass")[0] == 0


def test_flags_replace_the_values_of_the_manuals_file(command, tmp_path):
    page = (ROOT / "docs" / "model-to-design.md").read_text("utf-8")
    (tmp_path / "setup.yaml").write_text(re.search(r"```yml\n(.*?)```", page, re.S)[1])
    flags = ("--liquid-depth", "1", "--groundwater-level", "0", "--standard", "en_1992")
    assert command("import", "tank.ifc", "--out", "job", "--setup", "setup.yaml", *flags)[0] == 0
    shell = Parse((tmp_path / "job").read_text(), cisterna.Analysis()).shell
    _, liquid, earth, _ = (case.loads[0] for case in shell.load_cases)
    assert liquid.fluid.surface_z_m == 1.125
    assert (earth.earth.surface_z_m, earth.earth.groundwater_z_m) == (2, 0)
    assert (shell.design.rules.exposure_class, shell.stability.allowable_pressure_kpa) == (3, 150)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("liquid: {depth: 2}", "setup.liquid.depth: is not a known field; did you mean depth_m"),
        ("liquid: {depth_m: 2, level_z_m: 1}", "setup.liquid.level_z_m: cannot be given together"),
        ("# nothing", "setup: the file is empty"),
        ("liquid: [", "setup: line"),
    ],
)
def test_a_faulty_file_writes_nothing(command, tmp_path, text, said):
    (tmp_path / "setup.yaml").write_text(text)
    status, _, err = command("import", "tank.ifc", "--out", "job.yaml", "--setup", "setup.yaml")
    assert (status, (tmp_path / "job.yaml").exists()) == (2, False)
    assert said in err


@pytest.mark.parametrize(("name", "added"), [("job.yaml", "# checked\n"), ("job.json", "\n")])
def test_only_an_untouched_job_is_replaced_unasked(command, tmp_path, name, added):
    job, again = tmp_path / name, ("import", "tank.ifc", "--out", name)
    assert command(*again)[0] == command(*again, *FLAGS)[0] == 0
    written = job.read_text()
    for changed in (written + added, written.replace("30000", "40000"), "not a job"):
        job.write_text(changed)
        status, _, err = command(*again, *FLAGS)
        assert (status, job.read_text(), "--force" in err) == (2, changed, True)
    assert (command(*again, *FLAGS, "--force")[0], job.read_text()) == (0, written)
    assert {path.name for path in tmp_path.iterdir()} == {"tank.ifc", name}


def test_factors_are_written_in_order(tmp_path):
    names = [f"case {letter}" for letter in "abcdefgh"]
    job = cisterna.Analysis(shell={"combinations": [{"factors": dict.fromkeys(names[::-1], 1)}]})
    assert re.findall("case .", imported_bytes(job, tmp_path / "job.json").decode()) == names


@pytest.mark.parametrize("more", [("run",), ("report", "--out", "a"), ("export", "--out", "a.vtu")])
def test_a_model_in_place_of_a_job_is_told_to_be_imported(command, more):
    status, _, err = command(more[0], "tank.ifc", *more[1:])
    assert (status, "`cisterna import tank.ifc" in err) == (2, True)


def test_many_notes_take_few_lines():
    notes = [
        ImportModelResponse.Note(
            code="ASSUMED", reason="ASSUMED.a", name=f"w{n}", message=f"{n % 9}"
        )
        for n in range(900)
    ]
    lines = list(_note_lines(notes, Wording()))
    assert lines[0] == "ASSUMED w0, w9, w18, w27, w36 and 95 more: 0 [ASSUMED.a]"
    assert lines[3:] == ["ASSUMED: 600 more of this kind are in the job [ASSUMED.a]"]
