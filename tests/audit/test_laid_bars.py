"""That the check of laid bars finds each fault that is put into a sound result."""

import copy

import numpy as np
import pytest

import cisterna
from tests.audit import laid_bars
from tests.audit.bar_sets import laid_sets
from tests.audit.bending import shape_faults, sum_faults
from tests.audit.case_forces import force_faults
from tests.audit.details import corner_faults, spacing_faults
from tests.audit.faces import Faces
from tests.audit.laid_cages import cage_faults
from tests.audit.sizes import size_faults
from tests.audit.solids import Solid, cover_faults
from tests.support import analysis

WATER = {"concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 2.8}, "height_m": 3}
HATCH = {"panel": "lid", "x_m": 1.5, "y_m": 1.5, "size_x_m": 0.7, "size_y_m": 0.7}
BOX = WATER | {"length_m": 13, "width_m": 3.5, "wall_thickness_m": 0.25, "base_thickness_m": 0.25}
BOX |= {"lid": {"thickness_m": 0.2, "joint": "JOINT_MONOLITHIC"}, "openings": [HATCH]}
BOX |= {"lid_columns": {"count_x": 1, "count_y": 1, "section": {"width_m": 0.3}}}
BOX |= {"subgrade": {"modulus_kn_m3": 40000}, "mesh_size_m": 0.7}
CYLINDER = WATER | {"radius_m": 4, "wall_thickness_m": 0.25, "base": "WALL_BASE_HINGED"}
CYLINDER |= {"roof": {"shape": "SHAPE_CONE", "rise_m": 1.2, "thickness_m": 0.2}}
CYLINDER["roof"] |= {"ring": {"width_m": 0.4, "depth_m": 0.4}}


class Tank:
    def __init__(self, **given):
        (self.kind,) = given
        self.job = laid_bars.with_placing(analysis(**given))
        self.result = cisterna.run(self.job)

    @property
    def design(self):
        return getattr(self.result, self.kind).design

    @property
    def laid(self):
        return [Solid(part) for part in self.design.placing.parts], laid_sets(self.design)

    def sets(self, name):
        """Those whose part, face, direction and role are these."""
        found = [
            own
            for own in self.design.placing.sets
            if " ".join(filter(None, (own.part, own.face, own.direction, own.role))) == name
        ]
        assert found, f"no set is {name}"
        return found

    def remove(self, sets):
        for own in sets:
            self.design.placing.sets.remove(own)

    def steel_faults(self, part):
        faces = Faces(self.design)
        faces.layers = {key: own for key, own in faces.layers.items() if key[0] == part}
        return faces.faults()


@pytest.fixture(scope="module")
def sound():
    return Tank(box_tank=BOX), Tank(cylinder=CYLINDER)


@pytest.fixture
def box(sound):
    return copy.deepcopy(sound[0])


@pytest.fixture
def cylinder(sound):
    return copy.deepcopy(sound[1])


def change(sets, how):
    for own in sets:
        for points in (own.first, own.last):
            points[:] = how(np.reshape(points[:], (-1, 3))).ravel()


def says(faults, *words):
    return any(all(word in fault for word in words) for fault in faults)


def test_the_sound_results_have_no_fault(sound):
    assert [laid_bars.faults(own.job, own.result) for own in sound] == [[], []]


def test_a_bar_moved_into_the_cover(box, cylinder):
    for tank, name, axis in ((box, "base outer {} base", -2), (cylinder, "wall outer {} base", 0)):
        sets = tank.sets(name.format("x")) + tank.sets(name.format("y"))
        change(sets, lambda points, axis=axis: points + np.eye(3)[abs(axis)] * (axis + 1) * 0.008)
        assert says(cover_faults(*tank.laid), name[:4], "cover")


def test_a_bar_across_an_opening(box):
    (lid,) = (part.flat for part in box.design.placing.parts if part.name == "lid")
    lid.rings[1].points[:] = np.add(lid.rings[1].points, 0.4)
    assert says(cover_faults(*box.laid), "lid", "outside the concrete")
    assert says(size_faults(box.job, box.design, box.laid[0]), "lid")


def test_concrete_that_is_thicker_than_the_job_says(box, cylinder):
    for tank in (box, cylinder):
        getattr(tank.job, tank.kind).wall_thickness_m -= 0.01
        assert says(size_faults(tank.job, tank.design, tank.laid[0]), "wall", "not as the job")


def test_a_mark_that_is_not_its_bar(box):
    bars = next(own for own in box.laid[1] if len(own.mark.legs) > 1 and not own.mark.sizes)

    def found(stock_length=12):
        return list(shape_faults(bars, np.zeros(bars.given.rows), stock_length, False))

    assert not found()
    assert says(found(bars.mark.cut_length_m - 0.01), "longer than the stock")
    for message, name, by, text in (
        (bars.mark, "cut_length_m", 0.05, "not the bar of its mark"),
        (bars.mark.legs[0], "length_m", 0.015, "not the bar of its mark"),
        (bars.mark.legs[0], "turn_deg", 5, "not the bar of its mark"),
        (bars.mark, "mandrel_mm", -10, "mandrel"),
        (bars.mark, "mandrel_mm", 9000, "too short to bend"),
    ):
        setattr(message, name, (was := getattr(message, name)) + by)
        assert says(found(), text)
        setattr(message, name, was)


@pytest.mark.parametrize("table", ["schedule", "bending_schedule", "steel_by_diameter"])
@pytest.mark.parametrize("column", ["count", "mass_kg"])
def test_a_schedule_that_does_not_add_up(box, table, column):
    row = getattr(box.design, table)[0]
    setattr(row, column, getattr(row, column) + 1)
    assert list(sum_faults(box.design))


def test_a_set_that_is_removed(box, cylinder):
    for tank, part in ((box, "wall_south"), (cylinder, "wall")):
        tank.remove(tank.sets(f"{part} inner x base")[:1])
        assert says(tank.steel_faults(part), f"{part}, inner x", "is short")
        assert says(sum_faults(tank.design), part, "are laid")


def test_a_set_with_too_few_bars(box, cylinder):
    for own in box.sets("wall_south outer y base"):
        own.rows = int(0.7 * own.rows)
    for own in cylinder.sets("wall outer y base"):
        own.copies = int(0.7 * own.copies)
    assert says(box.steel_faults("wall_south"), "outer y", "is short")
    assert says(cylinder.steel_faults("wall"), "outer y", "is short")


def test_bars_that_lie_too_deep(cylinder):
    change(cylinder.sets("wall outer x base"), lambda points: points - [0.06, 0, 0])
    assert says(cylinder.steel_faults("wall"), "outer x", "is short")


def test_hoops_that_are_shortened(cylinder):
    change(cylinder.sets("wall outer x base"), lambda points: points - [[0, 0, 0], [0, 0.06, 0]])
    assert says(cylinder.steel_faults("wall"), "outer x", "a lap is too short")


def test_laps_that_are_not_staggered(cylinder):
    change(cylinder.sets("wall outer x base"), lambda points: points - [0, points[0, 1], 0])
    assert says(cylinder.steel_faults("wall"), "outer x", "lap together")


def test_an_opening_without_trimmers(box):
    box.remove([own for own in box.design.placing.sets if own.role == "trimmer"][::2])
    assert says(box.steel_faults("lid"), "trimmers give")


def test_bars_that_are_not_anchored_in_a_joint(box):
    """They stop at its face, so they are there wherever a zone asks for them, but carry nothing."""
    box.remove([own for own in box.design.placing.sets if own.part == "base"])
    for face in ("outer", "inner"):
        for own in box.sets(f"wall_south {face} y base"):
            for points, x in ((own.first, own.first[0]), (own.last, own.last[0])):
                y = 0.07 if face == "inner" else -0.07
                points[:] = x, y, 0.12, x, y, 2.9
    assert says(force_faults(box.job, box.result, Faces(box.design)), "wall_south, y: strength")


def test_a_bar_round_the_inside_of_a_corner(box):
    own = next(own for own in box.laid[1] if own.mark.mandrel_mm).given
    own.first[:] = own.last[:] = 5, 0.075, 1, 5, 0.075, 0.075, 5, 1, 0.075
    assert says(corner_faults(*box.laid), own.mark, "inside of a corner")


def test_spacings_that_cannot_be_built(box):
    for spacing, zone in enumerate(box.design.zones, 8):
        zone.steel.bars.spacing_cm = spacing
    found = list(spacing_faults(box.job.box_tank.design, box.design))
    assert says(found, "not of one mesh")
    assert says(found, "too many spacings")


@pytest.mark.parametrize(("role", "text"), [("main", "cm² of"), ("link", "its links give")])
def test_a_member_with_less_than_its_cage(box, cylinder, role, text):
    for tank in (box, cylinder):
        (member,) = tank.design.members
        sets = [own for own in tank.design.placing.sets if own.part == member.name]
        tank.remove([own for own in sets if own.role == role][:1])
        assert says(cage_faults(tank.design, *tank.laid), member.name, text)


def test_the_command_prints_the_faults(tmp_path, capsys, monkeypatch):
    job = tmp_path / "job.yaml"
    job.write_text(
        "cylinder: {radius_m: 3, height_m: 2, wall_thickness_m: 0.25, base: sliding,"
        " concrete: {fck_mpa: 40}, liquid: {depth_m: 2}}"
    )
    assert laid_bars.main([str(job)]) == 0
    monkeypatch.setattr(laid_bars, "_STOCK_LENGTH", 1)
    assert laid_bars.main([str(job)]) == 1
    assert "longer than the stock" in capsys.readouterr().out
