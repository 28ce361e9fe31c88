import pytest
from google.protobuf.json_format import ParseDict

from cisterna import Result
from cisterna.cli.tables import render
from cisterna.contract.quantities import name_and_unit, numbers


def lines(**fields):
    return [" ".join(line.split()) for line in render(ParseDict(fields, Result())).split("\n")]


@pytest.mark.parametrize(
    ("field", "wanted"),
    [
        ("base_shear_kn_m", ("base shear", "kN/m")),
        ("mx_knm_m", ("mx", "kNm/m")),
        ("modulus_kn_m3", ("modulus", "kN/m3")),
        ("hinge_heights_m", ("hinge heights", "m")),
        ("load_factor", ("load factor", "")),
    ],
)
def test_the_longest_suffix_gives_the_unit(field, wanted):
    assert name_and_unit(field) == wanted


def test_numbers_share_decimals_and_hide_round_off():
    assert numbers([-22.414, -1e-13, 0.5]) == ["-22.41", "0.00", "0.50"]
    assert numbers([123456.7]) == ["123457"]
    assert numbers([2.5e-7]) == ["2.50e-07"]
    assert numbers([1e-14, 0]) == ["0", "0"]


def test_a_panel_shows_what_was_computed_and_nothing_else():
    panel = {
        "mx_knm_m": {"centre": 1, "start": -2, "end": -3, "min": -4, "max": 5},
        "reactions": [{"name": "x0", "total_kn": 12, "mean_kn_m": 3}],
        "fields": {"x_m": list(range(100))},
    }
    shown = lines(plate={"panel": panel})
    assert shown[shown.index("plate > panel") :][:3] == [
        "plate > panel",
        "centre start end min max",
        "mx kNm/m 1.000 -2.000 -3.000 -4.000 5.000",
    ]
    assert "x0 12.00 3.000" in shown
    assert "x 100 values, 0.00 to 99.00 m" in shown
    assert not any(line.startswith("my ") for line in shown)


def test_named_messages_become_sections_and_zero_is_shown():
    shown = lines(cylinder={"cases": [{"name": "full", "moment_knm_m": {}}]})
    assert shown[shown.index("") + 1] == "cylinder > full"
    assert "base shear 0 kN/m" in shown


def test_warnings_come_before_any_number():
    shown = lines(collapse={"load_factor": 2}, warnings=[{"code": "ODD", "message": "look"}])
    blocks = "\n".join(shown).split("\n\n")
    assert blocks[1] == "WARNING ODD: look"
    assert blocks[-2].endswith("\nRead the warnings at the top: ODD")


def test_the_verdict_comes_first_and_last_with_failures_and_missing_checks():
    verdict = {
        "outcome": "OUTCOME_FAILS",
        "utilisation": 1.25,
        "failures": [{"message": f"fault {number}"} for number in range(14)],
        "missing": [{"message": "give a slab"}],
    }
    shown = lines(section={"passes": True}, verdict=verdict)
    wanted = [
        "VERDICT: At least one check fails. Highest utilisation 125.0%.",
        *(f"FAILS: fault {number}" for number in range(12)),
        "FAILS: and 2 more",
        "NOT CHECKED: give a slab",
    ]
    assert shown[: len(wanted)] == shown[-len(wanted) :] == wanted


@pytest.mark.parametrize(
    "old", [{"section": {"passes": True}}, {"box_tank": {"design": {"passes": True}}}]
)
def test_a_result_with_no_verdict_says_so_and_shows_no_pass(old):
    shown = lines(**old)
    assert shown[0].startswith("VERDICT: No verdict")
    assert "passes yes" not in shown


def test_text_cannot_control_the_terminal():
    text = "água\x1b[2J\n\x9b\u202e"
    shown = lines(
        label=text,
        warnings=[{"message": text}],
        verdict={"failures": [{"message": text}]},
        plate={"panel": {"reactions": [{"name": text}]}},
        engine_version=text,
    )
    assert "".join(shown).count(r"água\x1b[2J\n\x9b\u202e") == 6
    assert all(line.isprintable() for line in shown)
