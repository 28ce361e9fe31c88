"""Reading fields that are given in closed form on a grid, with no finite-element solution."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design.demands import Zone
from cisterna.design.from_fields import FieldSampler
from cisterna.design.rules import Brief
from cisterna.design.sampling import (
    Window,
    averaging,
    directed_sides,
    distances,
    point_areas,
    samples,
)
from cisterna.mechanics.shells.extremes import Peak
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Panel, grid_cells
from cisterna.mechanics.shells.supports import Bed
from tests.unit.design.direct.parts import FACTORED, IN_SERVICE, NBR_RULES, pairs, site

LEVEL, UPRIGHT = np.eye(3), np.array([[0, 1, 0], [0, 0, 1], [1, 0, 0.0]])
ORIGIN = np.array([10, 20, 30.0])
BRIEF = Brief(NBR_RULES)


def grid(length=6.0, width=4.0, step=0.2, axes=LEVEL, bed=None, thick=False):
    xs, ys = (np.linspace(0, size, round(size / step) + 1) for size in (length, width))
    points = np.array([(x, y) for x in xs for y in ys])
    panel = Panel("panel", ORIGIN, axes, 0.2, None, thick)
    return PanelFields(panel, points, grid_cells(len(xs), len(ys)), np.zeros(0), bed)


def values_of(fields, **quantities):
    """Each is a number, or a function of x and y."""
    values = np.zeros((len(Quantity), len(fields.points)))
    for name, own in quantities.items():
        values[Quantity[name.upper()]] = own(*fields.points.T) if callable(own) else own
    return values


def sampled(fields=None, peaks=(), sites=(), brief=BRIEF, span=3.6, **quantities):
    """The edge zones are 0.9 m wide, so their rims lie between the grid's lines."""
    fields = fields or grid()
    sampler, values = (
        FieldSampler(fields, span, peaks, sites, brief),
        values_of(fields, **quantities),
    )
    sampler.add([IN_SERVICE, FACTORED], np.array([values / 2, values]))
    return sampler.demand


def column(x=3.0, y=2.0, z=0.0, footprint=(0.4, 0.4), **fields):
    return site((x, y), footprint, in_model=ORIGIN + np.array([x, y, z]), **fields)


def greatest(envelopes, *zone, part="value"):
    return getattr(envelopes[Zone(*zone)].forces, part).max()


def spike(x, y):
    """1 at the centre of the grid, and 0 at every other point."""
    return 1.0 * (np.hypot(x - 3, y - 2) < 0.01)


def ridge(x, y):
    return 1.0 * ((abs(x - 3) < 0.01) & (abs(y - 2) < 0.5))


# The pieces


def test_each_point_has_a_quarter_of_the_cells_round_it():
    assert point_areas(grid(1, 0.5, 0.5)) == approx(np.array([1, 1, 2, 2, 1, 1]) / 16)


def test_distance_to_the_nearest_side():
    sides = np.array([[[1, 1], [5, 1]], [[9, 0], [9, 4]]], float)
    assert distances(np.array([[2, 3], [-2, 5], [8, 3], [6, 1]]), sides) == approx([2, 5, 1, 1])


@pytest.mark.parametrize(
    ("depths", "read"),
    [
        ([lambda x: 1.25 - x], [0, 1, 1.25]),
        ([lambda x: (x - 1.25) / 9], [1.25, 2, 3]),
        ([lambda x: 1 - x], [0, 1]),
        ([lambda x: x - 1.25, lambda x: 1.5 - x], [1.25, 1.5]),
        ([lambda x: x - 1.5, lambda x: 1.25 - x], []),
        ([lambda x: 1.25 - x, lambda x: 1 + 0 * x], [0, 1, 1.25]),
        ([lambda x: 1.25 - x, lambda x: 1.5 - x], [0, 1, 1.25]),
        ([lambda x: 1.25 - x, lambda x: 1 - x], [0, 1]),
        ([lambda x: 1.25 - x, lambda x: -1 + 0 * x], []),
        ([lambda x: 1.25 - x, lambda x: -2 + x / 9], []),
    ],
)
def test_a_zone_is_read_at_its_points_and_on_its_rim(depths, read):
    fields = grid(3, 1, 1)
    x = fields.points[:, 0]
    found = samples(directed_sides(fields.cells), *(depth(x) for depth in depths)) @ (x + 7)
    assert sorted(found - 7) == approx(sorted(2 * read))


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize(
    ("is_block", "across"), [(False, [1, 0.75, 0.5, 0.25, 0]), (True, [1, 1, 0.5, 0, 0])]
)
def test_a_window_is_a_tent_or_a_block_with_a_soft_rim(axis, is_block, across):
    fields = grid()
    windows = [Window(np.array(at), 0.8, 0.4, is_block) for at in ((0.0, 0.0), (3.0, 2.0))]
    matrix = averaging(fields.points, point_areas(fields), axis, windows).toarray()
    centre = spike(*fields.points.T).argmax()
    weights = np.moveaxis(matrix[centre].reshape(31, 21)[11:20, 6:15], axis, 0)
    along = [0, 0, 0, 0.5, 1, 0.5, 0, 0, 0]
    assert weights == approx(np.outer(along, across[:0:-1] + across) / 8)
    assert matrix.sum(axis=1) == approx(1)
    # A point on the boundary stands for half the area, and a corner for a quarter.
    assert matrix[0, 0] == approx(1 / 8)
    gaps, reach = np.hypot(*(fields.points - (3, 2)).T), 0.4 if is_block else 0.8
    assert (matrix.diagonal()[gaps < reach - 0.01] < 1).all()
    assert (matrix.diagonal()[(gaps > reach + 0.01) & (gaps < 2)] == 1).all()


# A whole panel


@pytest.mark.parametrize(
    ("fields", "formwork", "two_way", "height"),
    [
        (grid(6, 3, 1), 18, True, 0),
        (grid(7, 3, 1, bed=Bed(0, 1e4, 1)), 0, False, 0),
        (grid(6, 4, 1, UPRIGHT), 48, True, 4),
        (grid(6, 4, 1, np.array([[0.6, 0, 0.8], [0, 1, 0], [0.8, 0, -0.6]])), 48, True, 4.8),
        (grid(6, 4, 1, -LEVEL), 24, True, 0),
    ],
)
def test_what_a_panel_is(fields, formwork, two_way, height):
    own = FieldSampler(fields, 3.6, [], [], BRIEF).demand
    assert (own.name, own.thickness, own.upright) == (
        "panel",
        0.2,
        fields.panel.axes[:, 2].tolist(),
    )
    assert (own.area, own.formwork, own.height) == approx(
        (fields.points[-1].prod(), formwork, height)
    )
    assert (own.two_way, own.in_soil) == (two_way, formwork == 0)


def test_edge_zones_lie_along_the_sides_that_the_bars_cross():
    own = sampled(mx=lambda x, y: 10 * x, my=lambda x, y: -10 * y)
    assert own.extents == {
        (0, True): approx((7.2, 0.9, False, 8, 6, 0)),
        (0, False): approx((16.8, 4.2, False, 0, 6, 0)),
        (1, True): approx((10.8, 0.9, False, 12, 4, 0)),
        (1, False): approx((13.2, 2.2, False, 0, 4, 0)),
    }
    assert [greatest(own.ultimate, True, 0, edge) for edge in (True, False)] == approx([60, 51])
    assert [greatest(own.service, False, 1, edge) for edge in (True, False)] == approx([20, 15.5])


def test_a_narrow_panel_is_all_edge():
    own = sampled(grid(6, 1.6))
    assert (own.extents[1, True], own.extents[1, False]) == (
        approx((9.6, 0.9, 0, 12, 1.6, 0)),
        approx((0, 1.8, 0, 0, 1.6, 0)),
    )


@pytest.mark.parametrize(("slope", "crossed"), [(0.39, 8), (0.41, 8 + 12 * 0.41)])
def test_bars_cross_a_side_that_slopes_by_more_than_22_degrees(slope, crossed):
    fields = grid(step=0.5)
    skew = replace(fields, points=fields.points @ [[1, slope], [0, 1]])
    assert sampled(skew).extents[0, True].area == approx(0.9 * crossed)


def test_twisting_and_in_plane_shear_add_to_the_bars_forces():
    """Wood and Armer's m + |mxy|, with n + |nxy|; n counts by itself too."""
    own = sampled(grid(step=1), mx=20, my=-8, mxy=-3, nx=100, ny=-70, nxy=-30, vx=-40, vy=30)
    for edge in (True, False):
        assert pairs(own.ultimate[Zone(True, 0, edge)]) == [
            ("factored", 23, 100),
            ("factored", 23, 130),
        ]
        assert pairs(own.service[Zone(False, 0, edge)]) == [("service", -8.5, 65)]
        assert pairs(own.ultimate[Zone(False, 1, edge)]) == [
            ("factored", 11, -70),
            ("factored", 11, -40),
        ]
    assert {zone: pairs(found) for zone, found in own.shears.items()} == {
        Zone(True, 0, edge): [("factored", 50, 130)] for edge in (True, False)
    }


def test_crushing_takes_the_factored_forces_and_the_panels_own_rules():
    """Each layer has a shear of 150 ± 100 kN/m, and its struts twice that."""
    brief = Brief(None, {"panel": NBR_RULES})
    check = sampled(grid(step=1), brief=brief, mxy=10, nxy=300).crushing
    assert (check.demand, check.case) == (approx(5), "factored")


def test_service_alone_gives_no_check_of_strength():
    fields = grid(step=1)
    sampler = FieldSampler(fields, 3.6, [], [], BRIEF)
    sampler.add([IN_SERVICE], values_of(fields, mx=1, vx=1)[None])
    assert (sampler.demand.ultimate, sampler.demand.shears, sampler.demand.crushing) == (
        {},
        {},
        None,
    )


def test_shear_is_read_half_a_thickness_from_a_side():
    own = sampled(mx=1, my=-1, vy=lambda x, y: 10 * y)
    assert {zone: found.forces.value.max() for zone, found in own.shears.items()} == {
        Zone(False, 1, True): approx(39),
        Zone(False, 1, False): approx(31),
    }


@pytest.mark.parametrize(("y", "shear"), [(4, 40), (4.01, 39)])
def test_shear_is_read_right_up_to_a_line_that_supports_nothing(y, shear):
    fields = grid()
    sampler = FieldSampler(fields, 3.6, (), (), BRIEF, np.array([[[0, y], [6, y]]], float))
    sampler.add([FACTORED], np.array([values_of(fields, my=-1, vy=lambda x, y: 10 * y)]))
    assert max(found.forces.value.max() for found in sampler.demand.shears.values()) == approx(
        shear
    )


def test_a_shear_at_45_degrees_goes_to_both_directions():
    own = sampled(grid(step=1), vx=10, vy=10 + 1e-9)
    assert [greatest(own.shears, True, axis, True) for axis in (0, 1)] == approx([200**0.5] * 2)


@pytest.mark.parametrize(("thick", "shear"), [(False, 50), (True, 40)])
def test_a_thick_panels_edge_layer_adds_nothing_to_the_shear_across_it(thick, shear):
    own = sampled(grid(thick=thick), vx=40, vy=lambda x, y: 30 * (x < 0.3))
    assert greatest(own.shears, True, 0, True) == approx(shear)


@pytest.mark.parametrize(
    ("footprint", "z", "clear"),
    [((0.4, 0.4), 0, 0.6), ((0.8, 0.8), 0, 0.8), ((0.4, 0.4), 0.36, 0.48)],
)
def test_shear_is_left_to_punching_within_two_thicknesses_of_a_column(footprint, z, clear):
    own = sampled(
        sites=[column(z=z, footprint=footprint)], vx=lambda x, y: 9 - np.hypot(x - 3, y - 2)
    )
    assert max(found.forces.value.max() for found in own.shears.values()) == approx(
        9 - clear, abs=0.01
    )


def test_shear_is_read_two_radii_from_a_peak():
    own = sampled(
        peaks=[Peak(ORIGIN + np.array([3, 2, 0]), 0.25)], vx=lambda x, y: 9 - np.hypot(x - 3, y - 2)
    )
    assert greatest(own.shears, True, 0, True) == approx(8.5)


def spiked(**given):
    """What is left of a unit moment and a unit force at one point, along x."""
    own = sampled(mx=spike, nx=spike, **given)
    zones = [Zone(True, 0, edge) for edge in (True, False)]
    return [
        max(greatest(own.ultimate, *zone, part=part) for zone in zones)
        for part in ("value", "axial")
    ]


@pytest.mark.parametrize(
    ("z", "in_moments", "width", "left"),
    [
        (0, True, None, [1 / 16] * 2),
        (0.79, False, None, [1, 1 / 16]),
        (0, True, 0.8, [1 / 4] * 2),
        (-0.81, True, None, [1, 1]),
    ],
)
def test_a_peak_is_spread_over_its_window(z, in_moments, width, left):
    """A point stands for 0.04 m², and a tent for its width times a quarter of that."""
    peak = Peak(ORIGIN + np.array([3, 2, z]), 0.8, in_moments)
    assert spiked(peaks=[peak], brief=replace(BRIEF, averaging_width=width)) == approx(
        left, rel=0.002
    )


def test_a_peak_is_found_in_a_panels_own_axes():
    peak = Peak(ORIGIN + np.array([0, 3, 2]), 0.8)
    assert spiked(fields=grid(axes=UPRIGHT), peaks=[peak]) == approx([1 / 16] * 2, rel=0.002)


@pytest.mark.parametrize(
    ("at", "width", "area"),
    [
        (column(), None, 1.6 * 0.2),
        (column(z=0.09, footprint=(0.8, 0.8), to_next_support=1.6), None, 1.6 * 0.4),
        (column(footprint=(0.2, 0.2)), 0.8, 0.8 * 0.2),
        (column(z=-0.11), None, 0.04),
    ],
)
def test_a_columns_moment_is_spread_over_six_thicknesses_and_its_footprint(at, width, area):
    peaks = [Peak(at.in_model, 1.5)]
    found = spiked(sites=[at], peaks=peaks, brief=replace(BRIEF, averaging_width=width))
    assert found == approx([0.04 / area] * 2, rel=0.002)


@pytest.mark.parametrize(
    ("given", "span", "radius"),
    [
        ({"sites": [column()]}, 3.6, 0.9),
        ({"sites": [column()]}, 2, 0.8),
        ({"sites": [column(to_next_support=0.25)]}, 3.6, 0.5),
        ({"peaks": [Peak(ORIGIN + np.array([3, 2, 0]), 0.1)]}, 3.6, 0.9),
    ],
)
def test_the_edge_zone_takes_in_a_circle_round_a_point(given, span, radius):
    own = sampled(span=span, mx=lambda x, y: 9 - np.hypot(x - 3, y - 2), **given)
    assert greatest(own.ultimate, True, 0, False) == approx(9 - radius, abs=0.04)
    assert own.extents[0, True].area == approx(2 * span + np.pi * radius**2, abs=0.25)


@pytest.mark.parametrize(("bed", "pressure"), [(None, 0), (Bed(0, 1e4, -1), 2 * 5 - 7 + 30)])
def test_the_net_pressure_and_mean_membrane_force_under_a_column(bed, pressure):
    """The perimeter holds 29 points, with the 4 that lie 0.6 m away."""
    fields, at = grid(bed=bed), column(footprint=(0.42, 0.42), pressures=np.array([5, -7.0]))
    values = values_of(fields, nx=lambda x, y: 58 * spike(x, y), ny=10, nxy=99, deflection=-0.003)
    found = FieldSampler(fields, 3.6, [], [], BRIEF).at_point(
        at, np.array([[2, 1.0]]), values[None]
    )
    assert found == approx(np.array([[pressure, 6]]))


def test_on_a_coarse_mesh_a_column_reads_the_nearest_point():
    fields = grid(step=2)
    values = values_of(fields, nx=lambda x, y: x * y)[None]
    found = FieldSampler(fields, 3.6, [], [], BRIEF).at_point(column(2.8), np.ones((1, 1)), values)
    assert found[0, 1] == approx(2)


def test_each_direction_is_averaged_across_its_own_bars():
    """The ridge is five points long and one wide, and a block is eight points across."""
    own = sampled(sites=[column()], **dict.fromkeys(("mx", "my", "nx", "ny"), ridge))
    for part in ("value", "axial"):
        found = [greatest(own.ultimate, True, axis, True, part=part) for axis in (0, 1)]
        assert found == approx([5 / 8, 1 / 8], rel=0.002)
