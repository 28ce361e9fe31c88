"""What a size costs at least, against its design, on tanks drawn at random from fixed seeds."""

import random
from itertools import product

import pytest

from cisterna.analyses.box_tank import job as box_tank
from cisterna.analyses.box_tank.least import least as least_of_box
from cisterna.analyses.cylinder import job as cylinder
from cisterna.analyses.cylinder.least import least as least_of_cylinder
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import Bill
from cisterna.analyses.shared.verdict import Findings
from cisterna.errors import JobError
from cisterna.limits import Limits
from cisterna.wording import Wording
from tests.support import analysis, solve

SAY = Wording("en")
KINDS = {"box_tank": (box_tank, least_of_box), "cylinder": (cylinder, least_of_cylinder)}
ROUND_OFF = 1 + 1e-9
SUBGRADE = {"modulus_kn_m3": 4e4}
SOFT = {"stability": {"allowable_pressure_kpa": 20}}


class Draw(random.Random):
    def between(self, low, high):
        return round(self.uniform(low, high), 2)

    def one_in(self, count):
        return self.randrange(count) == 0

    def design(self, panels):
        rules = {"standard": self.choice(["STANDARD_NBR_6118_2023", "STANDARD_EN_1992"])}
        design = {"rules": rules, "ignore_layers": self.one_in(6), "detailing": {}}
        if self.one_in(3):
            rules["restraint"] = self.choice(
                [{"kind": "KIND_NONE"}, {"kind": "KIND_NONE"}, {"pour_length_m": 4}]
            )
        if self.one_in(4):
            rules |= {"lined": True, "cover_mm": self.choice([30, 35, 60])}
        if self.one_in(4):
            rules["bar_diameters_mm"] = self.sample([6, 8, 10, 12, 16, 20], 3)
        if self.one_in(4):
            design["detailing"] = {"stock_length_m": 6, "spacings_cm": [20, 16, 10, 8]}
        if self.one_in(3):
            own = self.choice([{"cover_mm": 65}, {"bar_diameters_mm": [12.5, 16]}])
            design["panels"] = [{"panel": self.choice(panels), **own}]
        return design

    def box(self, sort):
        length, width, height = self.between(2, 9), self.between(1.5, 3.5), self.between(1, 2.6)
        tank = {
            "length_m": length,
            "width_m": width,
            "height_m": height,
            "wall_thickness_m": self.between(0.18, 0.34),
            "base_thickness_m": self.choice([self.between(0.15, 0.34)] * 4 + [0.7]),
            "concrete": {"fck_mpa": self.choice([30, 35, 50])},
            "liquid": {"depth_m": round(height * self.uniform(0.6, 1), 2)},
            "subgrade": SUBGRADE,
            "design": self.design(["base", "wall_south", "wall_east"]),
            "mesh_size_m": 0.7,
        }
        if not self.one_in(4) or sort == "lid columns":
            joint = self.choice(["JOINT_HINGED", "JOINT_MONOLITHIC"])
            tank["lid"] = {"thickness_m": self.between(0.12, 0.26), "joint": joint}
        middle = {"x_m": length / 2 - 0.3, "y_m": 0.45, "size_x_m": 0.6, "size_y_m": 0.3}
        column = {"width_m": 0.3}
        tank |= {
            "plain": {"methods": ["METHOD_FEM"]},
            "plates": {"methods": ["METHOD_ISOLATED_PLATES"]},
            "buried": {"soil": self.soil(height), "methods": ["METHOD_FEM"]},
            "cells": {"dividing_walls": [self.choice([{"x_m": length / 3}, {"y_m": width / 2}])]},
            "overhang": {"base_overhang_m": self.choice([0.05, 0.2, 0.6])},
            "columns": {"columns": column, "methods": ["METHOD_FEM"]},
            "frame": {"frame": {"height_m": 2, "column": column, "base_beam": {"width_m": 0.3}}},
            "piles": {"piles": PILES},
            "lid columns": {"lid_columns": {"count_x": 1, "count_y": 1, "section": column}},
            "opening": {
                "openings": [{"panel": "lid" if "lid" in tank else "wall_south", **middle}]
            },
            "sump": {"sump": {**middle, "y_m": 1.2, "size_y_m": 0.6, "depth_m": 0.6}, "width_m": 3},
            "own walls": {"wall_thicknesses": {"west_m": self.between(0.2, 0.6)}},
        }[sort]
        if sort in ("columns", "frame", "piles"):
            del tank["subgrade"]
        else:
            tank |= self.ground()
        return {"box_tank": tank}

    def ground(self):
        return SOFT if self.one_in(7) else {}

    def soil(self, height):
        water = {"groundwater_height_m": round(height / 4, 2)} if self.one_in(2) else {}
        return {"unit_weight_kn_m3": 19, "height_m": height, "friction_angle_deg": 30, **water}

    def cylinder(self, sort):
        radius, height = self.between(1.5, 9), self.between(1.5, 5)
        thickness = self.between(0.17, 0.36)
        tank = {
            "radius_m": radius,
            "height_m": height,
            "wall_thickness_m": thickness,
            "base": "WALL_BASE_" + self.choice(["MONOLITHIC"] * 4 + ["FIXED", "HINGED", "SLIDING"]),
            "slab": {"thickness_m": self.between(0.16, 0.4), "subgrade": SUBGRADE},
            "concrete": {"fck_mpa": self.choice([30, 35, 50])},
            "liquid": {"depth_m": round(height * self.uniform(0.6, 1), 2)},
            "design": self.design(["wall", "slab"]),
        }
        joint = "JOINT_" + self.choice(["MONOLITHIC", "HINGED", "SLIDING"])
        roof = {"thickness_m": self.between(0.13, 0.3), "joint": joint}
        ring = {"ring": {"width_m": 0.4, "depth_m": 0.4}} if self.one_in(2) else {}
        rise = {"rise_m": round(radius * self.choice([0.2, 0.4, 1]), 2), **ring}
        tendons = [{"height_m": height * share, "force_kn": 60} for share in (0.3, 0.6)]
        tank |= {
            "round": {},
            "round buried": {"soil": self.soil(height)},
            "tendons": {"tendons": tendons},
            "prestressed": {"prestress": {"tendon_force_kn": 150}},
            "flat roof": {"roof": roof, "radius_m": self.between(1.5, 3.5)},
            "dome": {"roof": roof | rise},
            "cone": {"roof": roof | rise | {"shape": "SHAPE_CONE"}},
            "tapered": {"wall_thickness_m": thickness + 0.12, "top_thickness_m": thickness},
            "toe": {"slab": tank["slab"] | {"overhang_m": self.choice([0.1, 0.7])}},
            "stressed dome": {"roof": roof | rise, "tendons": tendons},
        }[sort]
        return {"cylinder": tank | self.ground()}


PILES = {"diameter_m": 0.35, "length_m": 5, "lateral_kn_m2": 2e4, "toe_spring_kn_m": 2e5}
BOXES = (
    *("plain", "plates", "buried", "cells", "overhang", "columns"),
    *("frame", "piles", "lid columns", "opening", "sump", "own walls"),
)
CYLINDERS = (
    *("round", "round buried", "tendons", "prestressed"),
    *("flat roof", "dome", "cone", "tapered", "toe", "stressed dome"),
)


def drawn(sort, seed):
    draw = Draw(f"{sort} {seed}")
    return draw.box(sort) if sort in BOXES else draw.cylinder(sort)


def known_and_designed(fields):
    """All that `least` says of a tank, its design, and that design's failures."""
    [name] = fields
    (kind, least), message = KINDS[name], getattr(analysis(**fields), name)
    known = list(least(kind.read(Reader(message, name), Limits(needs_mesh=False))))
    findings = Findings(SAY)
    design = kind.solve(kind.read(Reader(message, name), Limits()), findings).design
    return known, design, findings.verdict.failures


def assert_true(known, design, failures):
    for one in known:
        if not isinstance(one, Bill):
            assert is_among(one, failures), SAY(one)
        elif not failures:
            for name, least in one._asdict().items():
                assert least <= getattr(design, name) * ROUND_OFF, name


def is_among(notice, failures):
    """Where no bars will do, the design may choose others that fail, in the same panel."""
    place = dict(notice.values).get("place")
    if getattr(place, "key", "") == "place.zone":
        return any(one.place.panel == dict(place.values)["panel"] for one in failures)
    return SAY(notice) in [SAY(one.notice) for one in failures]


@pytest.mark.parametrize("sort", [*BOXES, *CYLINDERS])
def test_no_design_goes_under_a_bill_or_escapes_a_notice(sort):
    known, design, failures = known_and_designed(drawn(sort, seed=0))
    assert_true(known, design, failures)
    if not failures:
        assert known[-1].concrete_m3 == pytest.approx(design.concrete_m3, rel=1e-4)
        assert known[-1].formwork_m2 == pytest.approx(design.formwork_m2, rel=1e-4)
        assert known[-1].tendons_m == pytest.approx(design.tendons_m)
        assert known[0].steel_kg > 0.45 * design.steel_kg


def small_box(**changes):
    tank = {
        "length_m": 4.5,
        "width_m": 2,
        "height_m": 1.5,
        "wall_thickness_m": 0.17,
        "base_thickness_m": 0.15,
        "lid": {"thickness_m": 0.12, "joint": "JOINT_HINGED"},
        "concrete": {"fck_mpa": 30},
        "liquid": {"depth_m": 1.4},
        "subgrade": SUBGRADE,
        "methods": ["METHOD_ISOLATED_PLATES"],
        "design": {},
    }
    return {"box_tank": tank | changes}


def small_cylinder(**changes):
    tank = {
        "radius_m": 4,
        "height_m": 3,
        "wall_thickness_m": 0.2,
        "base": "WALL_BASE_MONOLITHIC",
        "slab": {"thickness_m": 0.2, "subgrade": SUBGRADE},
        "concrete": {"fck_mpa": 35},
        "liquid": {"depth_m": 2.8},
        "design": {},
    }
    return {"cylinder": tank | changes}


def test_the_first_bill_is_close_where_the_least_steel_governs():
    known, design, failures = known_and_designed(small_box())
    assert not failures
    assert 0.94 < known[0].steel_kg / design.steel_kg <= 1


FEW_TENDONS = {"tendon_force_kn": 10, "min_spacing_m": 0.5}


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (small_box(wall_thickness_m=0.15), "room"),
        (small_box(lid={"thickness_m": 0.1, "joint": "JOINT_HINGED"}), "bar diameter"),
        (small_box(design={"rules": {"cover_mm": 25}}), "durability"),
        (small_box(**SOFT), "kPa"),
        (small_cylinder(concrete={"fck_mpa": 20}), "durability"),
        (small_cylinder(**SOFT), "kPa"),
        (small_cylinder(**SOFT, top_thickness_m=0.19), "kPa"),
        (small_cylinder(prestress=FEW_TENDONS), "hoop compression"),
        (small_cylinder(radius_m=30, height_m=9, liquid={"depth_m": 9}), "wall"),
    ],
)
def test_a_sure_failure_is_known_and_ends_the_bills(fields, words):
    known, design, failures = known_and_designed(fields)
    assert words in SAY(known[-1])
    assert_true(known, design, failures)


def test_a_size_is_read_without_counting_its_mesh():
    message = analysis(**small_box(methods=["METHOD_FEM"])).box_tank
    job = box_tank.read(Reader(message, "box_tank"), Limits(max_freedoms=1, needs_mesh=False))
    thinner = box_tank.resized(job, {"base": 0.14}, Limits(max_freedoms=1, needs_mesh=False))
    assert thinner.tank.base_thickness == 0.14
    with pytest.raises(JobError, match="freedom"):
        box_tank.resized(job, {"base": 0.14}, Limits(max_freedoms=1))


def test_the_search_equals_an_exhaustive_one():
    """The thinnest walls fail, and a thicker slab takes lighter bars than a thinner one."""
    walls, bases = [0.16, 0.17, 0.18], [0.15, 0.16, 0.17]
    prices = Bill(300, 0, 20)
    costs = {}
    for wall, base in product(walls, bases):
        tank = small_box(wall_thickness_m=wall, base_thickness_m=base)
        design = solve(**tank).box_tank.design
        if not design.failures:
            costs[wall, base] = sum(getattr(design, n) * p for n, p in prices._asdict().items())
    sizing = {
        "concrete_price_per_m3": prices.concrete_m3,
        "steel_price_per_kg": prices.steel_kg,
        "wall": {"min_m": walls[0], "max_m": walls[-1], "step_m": 0.01},
        "base": {"min_m": bases[0], "max_m": bases[-1], "step_m": 0.01},
    }
    sized = solve(**small_box(design={"sizing": sizing})).box_tank.design.sized
    cheapest = min(costs, key=costs.get)
    assert (sized.wall_thickness_m, sized.base_thickness_m) == cheapest
    assert sized.cost == pytest.approx(costs[cheapest])
    assert costs[cheapest] < costs[min(costs)], costs
    assert sized.sizes_designed <= len(costs) / 2
