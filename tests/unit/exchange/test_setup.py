"""A setup's faults, its concrete, its accepted notes, and a model that has loads of its own."""

import re

import pytest

import cisterna
from cisterna import InvalidInputError, ServiceError
from cisterna.client.models import with_setup
from cisterna.files.bim.draft.materials import Family, SourceMaterial
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.verdict_pb2 import Verdict
from tests.unit.exchange.drafted_tanks import ON_SOIL, Drawing, reasons, rectangle

FULL = {"liquid": {"depth_m": 2}, "ground": ON_SOIL}
SOIL = {"unit_weight_kn_m3": 18, "friction_angle_deg": 30}
RANGE = "mid-surfaces run from z = 0 to 3.15 m"


def cell(**fields):
    return {"liquid": {"depth_m": 2, "cells": [fields]}}


@pytest.mark.parametrize(
    ("fields", "path", "words"),
    [
        ({"liquid": {}}, "liquid", "give level_z_m"),
        ({"liquid": {"level_z_m": 0.1}}, "liquid.level_z_m", "from z = 0.15 to 3.15"),
        ({"liquid": {"level_z_m": 3.2}}, "liquid.level_z_m", RANGE),
        ({"liquid": {"depth_m": 3.1}}, "liquid.depth_m", "above the rim"),
        ({"liquid": {"freeboard_m": 4}}, "liquid.freeboard_m", "wets nothing"),
        ({"liquid": {"depth_m": float("nan")}}, "liquid.depth_m", "finite"),
        ({"liquid": {"depth_m": 1, "unit_weight_kn_m3": 1e3}}, "liquid.unit_weight_kn_m3", "150"),
        (cell(dry=True), "liquid.cells.0", "give a point"),
        (cell(element="bsae"), "liquid.cells.0.element", "did you mean 'base'"),
        (cell(point={"x_m": 9}), "liquid.cells.0.point", "over no floor"),
        (cell(element="base", level_z_m=-1), "liquid.cells.0.level_z_m", "wets nothing"),
        (cell(element="base", dry=True), "liquid.depth_m", "wets nothing"),
        ({"ground": {}}, "ground", "give subgrade"),
        ({"ground": {"allowable_pressure_kpa": 900}}, "ground.allowable_pressure_kpa", "Morrison"),
        ({"ground": {"feet": {}}}, "ground.feet", "no column"),
        ({"ground": {**ON_SOIL, "elements": ["wall_east"]}}, "ground.elements", "no underside"),
        ({"backfill": SOIL}, "backfill.level_z_m", "is missing"),
        ({"backfill": {"level_z_m": -9, **SOIL}}, "backfill.level_z_m", RANGE),
        ({"backfill": {"level_z_m": 4, **SOIL}}, "backfill.level_z_m", "above the rim"),
        ({"lids": {"live_load_kpa": 2}}, "lids.live_load_kpa", "no lid"),
        ({"replace_concrete": True}, "replace_concrete", "needs concrete"),
        ({"design": {"rules": {"cover_mm": 1}}}, "design.rules.cover_mm", "10 and 150"),
        ({"wind": {}}, "wind.speed_m_s", "missing"),
        ({"accepted": [{"reason": "ASSUMED"}]}, "accepted.0.reason", "whole reason"),
    ],
)
def test_a_fault_names_its_field(fields, path, words):
    with pytest.raises(InvalidInputError, match=re.escape(words)) as caught:
        Drawing().box().imported(**FULL | fields)
    assert [one.field for one in caught.value.violations] == [f"setup.{path}"]


def test_concrete_goes_to_those_that_state_none_or_to_all():
    def strengths(**fields):
        bare = SourceMaterial("concrete", Family.CONCRETE)
        drawing = Drawing().box().slab("lid", 3.15, rectangle(0, 0, 4.8, 3.8), material=bare)
        imported = drawing.imported(**FULL, **fields)
        return [p.concrete.fck_mpa for p in imported.analysis.shell.panels[-2:]], reasons(imported)

    assert strengths() == ([30, 30], [("ASSUMED.strength", "lid")])
    assert strengths(concrete={"fck_mpa": 40}) == ([30, 40], [])
    assert strengths(concrete={"fck_mpa": 40}, replace_concrete=True) == ([40, 40], [])


def piped(*accepted):
    pipe = [rectangle(1, 1, 1.3, 1.3)]
    return Drawing().box(south=pipe, north=pipe).imported(**FULL, accepted=accepted)


def test_notes_are_accepted_by_reason_and_name_and_a_stray_acceptance_is_said():
    imported = piped(
        {"reason": "ASSUMED.sealed", "names": ["wall_north", "gone"]}, {"reason": "ASSUMED.door"}
    )
    kept = [(list(n.names), n.accepted) for n in imported.analysis.shell.imported.notes]
    assert kept == [(["wall_south"], False), (["wall_north"], True)]
    stray = "INCOMPLETE.nothing_to_accept"
    assert reasons(imported)[2:] == [(stray, "gone"), (stray, "setup")]
    assert all(note.accepted for note in piped({"reason": "ASSUMED.sealed"}).notes)


def test_a_doubt_keeps_the_design_incomplete_until_it_is_accepted():
    def outcome(*accepted):
        drawing = Drawing().box()
        drawing.draft.shell.supports.add(point=drawing.point(0, 0, 0), fixed=[1, 2])
        job = drawing.imported(**FULL, accepted=accepted).analysis
        del job.shell.supports[:]
        return cisterna.run(job).verdict.outcome

    assert outcome() == Verdict.OUTCOME_INCOMPLETE
    assert outcome({"reason": "ASSUMED.added_supports"}) == Verdict.OUTCOME_PASSES


def test_it_adds_to_a_models_own_loads_and_says_so():
    drawing = Drawing().box()
    shell = drawing.draft.shell
    shell.load_cases.add(name=drawing.draft.case_names.take("L"), loads=[{"self_weight": True}])
    shell.combinations.add(name="ULS", factors={"L": 1.4}, factored=True)
    imported = drawing.imported(**FULL)
    assert reasons(imported) == [("ASSUMED.added_combination", "loads")]
    factors = [dict(one.factors) for one in imported.analysis.shell.combinations]
    assert factors == [{"L": 1.4}, {"L": 1, "L (2)": 1}]


def test_a_gateway_that_drops_the_setup_is_noticed():
    old = ImportModelResponse()
    assert with_setup(old, None) is old
    with pytest.raises(ServiceError, match="too old"):
        with_setup(old, ModelSetup())
