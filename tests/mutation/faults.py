"""Faults that an engineer would fear, each with the tests that must catch it."""

from typing import NamedTuple


class Patch(NamedTuple):
    path: str
    old: str
    new: str
    count: int = 1
    """How often `old` must occur."""

    def applied_to(self, package):
        text = (package / self.path).read_text("utf-8")
        if text.count(self.old) != self.count:
            raise ValueError(f"{self.path} no longer has {self.count} of {self.old!r}")
        return text.replace(self.old, self.new)


def _en_factor(name, symbol, value):
    start = f' {name}=Factor("{symbol}", '
    return Patch("codes/en1992.py", f"{start}{value},", f"{start}1.0,")


def _in(folder):
    return lambda module, old, new: [Patch(f"{folder}/{module}.py", old, new)]


_member, _frame = _in("design/members"), _in("structures/shell")
_revolution = _in("structures/revolution")

_OF_PANELS = {
    "the shear check is deleted": [Patch("design/section.py", "found + of_shear,", "found,")],
    "tension helps shear": [
        Patch("design/shear.py", "compression = -np.maximum(", "compression = np.maximum(")
    ],
    "EN's load factors are 1.0": [
        _en_factor("weight", "γG,sup", 1.35),
        _en_factor("live_load", "γQ", 1.5),
        _en_factor("liquid", "γF", 1.35),
        _en_factor("earth", "γG,sup", 1.35),
        _en_factor("groundwater", "γG,sup", 1.35),
    ],
    "EN's γc is 1.0": [_en_factor("concrete", "γc", 1.5)],
    "the loss by creep is halved": [
        Patch("design/prestress_losses.py", "creep=stiffness *", "creep=0.5 * stiffness *")
    ],
    "the bars take n − |nxy|": [
        Patch("design/zone_forces.py", "pulls += own[2]", "pulls = own[2] - pulls")
    ],
    "the ground allows ten times its pressure": [
        Patch(
            "design/stability.py",
            "utilisation(greatest, allowed)",
            "utilisation(greatest, 10 * allowed)",
        )
    ],
    "the required factor against flotation is ignored": [
        Patch("design/stability.py", "self._required.flotation,", "1.0,")
    ],
    "water on a cylinder is unfactored": [
        Patch(
            "structures/cylinder/subject.py",
            "    resting = Resting(elastic, weights)\n",
            "    from cisterna.structures.cylinder.model import LIQUID\n"
            "    water = list(elastic.tank.actions.loads).index(LIQUID)\n"
            "    weights[:, water] = np.minimum(weights[:, water], 1)\n"
            "    resting = Resting(elastic, weights)\n",
        )
    ],
}

_OF_MEMBERS = {
    "a column's second order is left out": _member(
        "second_order", "slenderness=_slenderness(loaded, direction),", "slenderness=0.0,"
    ),
    "a member's lateral moment is dropped": _member(
        "bending", "np.hypot(about, lateral), capacity", "abs(about), capacity"
    ),
    "a member's links ignore torsion": _member("truss", "by_links + legs * self._flow", "by_links"),
    "a pile's capacity is unchecked": _member("designed", "if member.pile_capacity:", "if False:"),
}

_OF_FRAMES = {
    "a frame's sway is ignored in the effective length": _frame(
        "effective_lengths", "max(swaying, least), True", "length, True"
    ),
    "a frame's leaning columns do not lengthen the others": _frame(
        "effective_lengths", "max(swaying, least), True", "least, True"
    ),
    "a frame's sway adds nothing to its beams": _frame(
        "sway", "dict(zip(tilts, grown.T,", "dict(zip(tilts, 0.5 * grown.T,"
    ),
    "a frame's members never need their torsion": _frame(
        "member_demands",
        "member.needs_torsion = _is_twisted(member)",
        "member.needs_torsion = False",
    ),
    "a frame's wet members are taken as dry": _frame(
        "member_demands", "head=heads.get(number)", "head=None"
    ),
}

_OF_REVOLUTIONS = {
    "a dome's buckling is unchecked": _revolution(
        "buckling", "dome_slenderness(float(compressions[:, worst].max()),", "dome_slenderness(0.0,"
    ),
    "a dome that can spread is as stiff as one that is held": _revolution(
        "buckling", "_EDGE_NOT_HELD = 2.0", "_EDGE_NOT_HELD = 1.0"
    ),
    "a revolution's hoops never buckle": _revolution(
        "buckling", "combined_slenderness(around,", "combined_slenderness(0.0,"
    ),
    "a revolution's ring loses its force": _revolution(
        "gathering", "= hoop[:, None], moment", "= 0 * hoop[:, None], moment"
    ),
    "a revolution's liquid face is taken as dry": _revolution(
        "zones", "return heads, in_soil", "return {}, in_soil"
    ),
    "a revolution's shear is dropped": _revolution("zones", "axis * shear", "0 * shear"),
    "a revolution's taper counts as thick throughout": _revolution(
        "zones", "ratio = band.demand.thickness / segment.thickness(stations)", "ratio = 1.0"
    ),
}

_DIRECT = "tests/unit/design/direct"
FAULTS_BY_TESTS = {
    ("tests/unit/codes", _DIRECT): _OF_PANELS,
    (f"{_DIRECT}/test_member_sections.py", f"{_DIRECT}/test_members.py"): _OF_MEMBERS,
    ("tests/unit/frames/test_member_demands.py",): _OF_FRAMES,
    tuple(
        f"tests/unit/revolution/test_revolved_{name}.py" for name in ("zones", "design")
    ): _OF_REVOLUTIONS,
}
