import pytest

import cisterna
from cisterna.files.job_text import job_text
from tests.support import EXAMPLES, ROOT


@pytest.mark.parametrize("suffix", [".yaml", ".json"])
@pytest.mark.parametrize("label", ["null", "007", "yes", " a: b\n#ç\x85\t", "1e5"])
def test_a_job_that_is_written_reads_back_the_same(tmp_path, suffix, label):
    for example in EXAMPLES:
        job, file = cisterna.load(example), tmp_path / f"job{suffix}"
        job.label = label
        file.write_text(job_text(job, suffix), "utf-8")
        assert cisterna.load(file) == job


def test_a_tank_that_is_written_out_keeps_its_title_block():
    tank = cisterna.load(ROOT / "examples" / "first_tank.yaml")
    assert cisterna.write_out(tank).title_block.project == "Garden cistern"
    tank.ClearField("title_block")
    assert not cisterna.write_out(tank).HasField("title_block")
