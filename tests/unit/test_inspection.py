import math

import pytest

from cisterna.analyses.inspection import non_finite_fields
from cisterna.v1.analysis_pb2 import Result


@pytest.mark.parametrize("value", [math.inf, -math.inf, math.nan, math.inf - math.inf])
@pytest.mark.parametrize("computed", [False, True])
def test_a_number_that_is_not_finite_is_found_even_in_a_list(value, computed):
    result = Result(collapse={"hinge_heights_m": [1.0, value], "load_factor": 1e308})
    assert list(non_finite_fields(result, computed)) == ["collapse.hinge_heights_m"]
