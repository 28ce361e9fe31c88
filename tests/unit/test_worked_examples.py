"""docs/worked-examples.md: each figure by hand is worked here, and each of Cisterna's is run."""

import re
from math import cos, exp, pi, sin, sqrt

import pytest
import yaml
from pytest import approx

import cisterna
from tests.support import ROOT, named

PAGE = (ROOT / "docs" / "worked-examples.md").read_text("utf-8")
FIRST_TANK = ROOT / "examples" / "first_tank.yaml"


@pytest.fixture
def run(tmp_path):
    def run_block(name):
        job = tmp_path / name
        job.write_text(re.search(rf"```yaml\n(# {name}\n.*?)```", PAGE, re.S)[1], "utf-8")
        return cisterna.run(cisterna.load(job))

    return run_block


def assert_stated(heading, steps):
    """`steps` has a pair for each row under the heading; None is a figure that no result holds."""
    section = PAGE.split(f"\n## {heading}")[1].split("\n## ")[0]
    rows = re.findall(r"^\| (.*?) \|.*\| ([−\d.]+) \| ?([−\d.]*) \|$", section, re.M)
    for (step, *stated), (hand, found) in zip(rows, steps, strict=True):
        decimals = len(stated[0].partition(".")[2])
        figures = ["" if value is None else f"{value:.{decimals}f}" for value in (hand, found)]
        assert [text.replace("−", "-") for text in stated] == figures, step
        assert found is None or found == approx(hand, rel=0.002), step


def test_the_long_wall(run):
    """Statics, and NBR 6118: 17.2.2, 17.3.3.2 and 19.4.1. In MN and m."""
    wall, section = run("long_wall.yaml").plate.panel, run("foot.yaml").section
    face = section.tension_face
    used = {value.symbol: value.value for check in face.checks for value in check.values}
    bending = {value.symbol: value.value for value in named(face.checks, "bending").values}

    shear, moment = 0.030 * 3 / 2, 0.030 * 3**2 / 6
    bar, spacing, cover = 0.0125, 0.125, 0.045
    d, sigma_cd, fctm = 0.25 - cover - bar / 2, 0.85 * 35 / 1.4, 0.3 * 35 ** (2 / 3)
    z = d * (1 + sqrt(1 - 2 * 1.4 * moment / (sigma_cd * d**2))) / 2
    steel = pi * bar**2 / 4 / spacing
    resistance = 0.25 * (0.7 * fctm / 1.4) * (1.6 - d) * (1.2 + 40 * steel / d) * d
    a = 15 * steel / d
    x = d * (sqrt(a**2 + 2 * a) - a)
    sigma_s = moment / (steel * (d - x / 3))
    rho_r = steel / (cover + bar / 2 + 7.5 * bar)
    slip = 1000 * bar / (12.5 * 2.25) * sigma_s / 210_000
    first, second = slip * 3 * sigma_s / fctm, slip * (4 / rho_r + 45)
    steps = [
        (1000 * shear, wall.vy_kn_m.start),
        (-1000 * moment, wall.my_knm_m.start),
        (1000 * d, 1000 * face.effective_depth_m),
        (sigma_cd, used["σcd"]),
        (1000 * z, 1000 * bending["z"]),
        (1e4 * 1.4 * moment / (z * 500 / 1.15), section.strength_steel_cm2_m),
        (1e4 * steel, face.provided_steel_cm2_m),
        (fctm, used["fctm"]),
        (1000 * resistance, named(face.checks, "shear").capacity),
        (1000 * x, None),
        (sigma_s, used["σs"]),
        (100 * rho_r, 100 * used["ρr"]),
        (first, None),
        (second, None),
        (min(first, second), face.crack_width_mm),
    ]
    assert_stated("A long wall", steps)
    assert section.passes


def test_the_buried_tank(run):
    """Archimedes, on the real solids."""
    empty = named(run("buried.yaml").box_tank.stability, "empty")
    plan = 4.2 * 3.2
    concrete = 2 * plan * 0.2 + 2 * (4 + 3) * 0.2 * 2.3
    weight, uplift = 25 * concrete, 10 * 1.6 * plan
    steps = [
        (plan, None),
        (concrete, None),
        (weight, empty.weight_kn),
        (uplift, empty.uplift_kn),
        (weight / uplift, empty.flotation_factor),
        ((weight - uplift) / plan, empty.max_pressure_kpa),
    ]
    assert_stated("A buried tank", steps)
    assert empty.passes


def test_the_cylinder(run):
    """Timoshenko and Woinowsky-Krieger's long wall with a fixed foot."""
    liquid = named(run("round.yaml").cylinder.cases, "liquid")
    gamma, radius, height, thickness, nu, x = 10, 8, 6, 0.25, 0.2, 3
    beta = (3 * (1 - nu**2) / (radius * thickness) ** 2) ** 0.25
    c = gamma * radius * thickness / sqrt(12 * (1 - nu**2))
    ring = gamma * radius * (height - x)
    wave = exp(-beta * x) * (height * cos(beta * x) + (height - 1 / beta) * sin(beta * x))
    steps = [
        (beta, None),
        (c, None),
        (-c * (height - 1 / beta), liquid.moment_knm_m.start),
        (c * (2 * beta * height - 1), liquid.shear_kn_m.start),
        (ring, None),
        (ring - gamma * radius * wave, liquid.hoop_force_kn_m.centre),
    ]
    assert_stated("A cylinder", steps)


def test_the_bar():
    """A U-bar along its centre line, round the mandrel of NBR 6118, table 9.1. In mm."""
    design = cisterna.run(cisterna.load(FIRST_TANK)).box_tank.design
    bars = next(i for i in design.schedule if (i.panel, i.place) == ("base", "outer x base"))
    mark = next(one for one in design.bending_schedule if one.mark == bars.mark)
    phi, legs = mark.diameter_mm, [round(1000 * leg.length_m) for leg in mark.legs]
    given = "{} of φ{:g}, bent to a U with legs of {}, {} and {} mm"
    assert given.format(bars.count, phi, *legs) in PAGE

    mandrel = 5 * phi
    saved = 2 * (mandrel / 2 + phi) - pi / 2 * (mandrel + phi) / 2
    cut = 5 * round((sum(legs) - 2 * saved) / 5)
    per_metre = 7850 * pi * (phi / 1000) ** 2 / 4
    steps = [
        (mandrel, mark.mandrel_mm),
        (saved, None),
        (cut, 1000 * mark.cut_length_m),
        (per_metre, None),
        (bars.count * cut / 1000 * per_metre, bars.mass_kg),
    ]
    assert_stated("A bar", steps)


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_the_tank_on_a_page_is_the_one_in_its_pictures(page):
    text = re.search(r"```yaml\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)[1]
    mended = text.replace("base_thickness_m: 0.2\n", "base_thickness_m: 0.25\n")
    pictured = yaml.safe_load(FIRST_TANK.read_text("utf-8"))
    assert yaml.safe_load(mended)["box_tank"] == pictured["box_tank"]
