import pytest

import cisterna
from cisterna.files.job_text import job_text
from tests.support import EXAMPLES


@pytest.mark.parametrize("suffix", [".yaml", ".json"])
@pytest.mark.parametrize("label", ["null", "007", "yes", " a: b\n#ç\x85\t", "1e5"])
def test_a_job_that_is_written_reads_back_the_same(tmp_path, suffix, label):
    for example in EXAMPLES:
        job, file = cisterna.load(example), tmp_path / f"job{suffix}"
        job.label = label
        file.write_text(job_text(job, suffix), "utf-8")
        assert cisterna.load(file) == job
