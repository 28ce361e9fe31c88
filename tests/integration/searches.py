"""A small search, and what any run of it must give."""

from functools import cache

import cisterna
from tests.support import analysis

DESIGNS = 7
"""Every size, since the search asks for as many runners-up."""


def search(language=""):
    prices = {"concrete_price_per_m3": 600, "formwork_price_per_m2": 90, "steel_price_per_kg": 9}
    sizing = prices | {"wall": {"min_m": 0.2, "max_m": 0.32, "step_m": 0.02}, "runners_up": 10}
    tank = {"radius_m": 2, "height_m": 1.5, "wall_thickness_m": 0.25, "base": "WALL_BASE_FIXED"}
    tank |= {"concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 1.3}, "design": {"sizing": sizing}}
    return analysis(cylinder=tank, language=language)


def _bytes_of(result):
    bare = cisterna.Result()
    bare.CopyFrom(result)
    bare.ClearField("metrics")
    return bare.SerializeToString(deterministic=True)


@cache
def _local(language):
    return _bytes_of(cisterna.run(search(language)))


def is_as_local(result, language=""):
    return _bytes_of(result) == _local(language)


def crew_keys(redis):
    return [*redis.keys("cisterna:crew*"), *redis.keys("cisterna:helping:*")]
