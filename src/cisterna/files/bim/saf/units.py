"""What SAF's columns measure, by the table of units in its guide."""

import math
from typing import NamedTuple

_FOOT, _INCH, _KIP, _POUND, _DEGREE = 0.3048, 0.0254, 4.4482216152605, 0.45359237, math.pi / 180


class Measure(NamedTuple):
    """Factors to the job's units, by a heading's unit. The first of each system is the guide's."""

    metric: dict[str, float]
    imperial: dict[str, float]


def _length(power: int, first: str = "m") -> Measure:
    mark = str(power) if power > 1 else ""
    metric = {"m": 1.0, "cm": 0.01, "mm": 0.001}
    imperial = {"ft": _FOOT, "in": _INCH} if first == "m" else {"in": _INCH, "ft": _FOOT}
    systems = {first: metric[first]} | metric, imperial
    return Measure(*({unit + mark: f**power for unit, f in own.items()} for own in systems))


def _force(power: int, first: str = "kn") -> Measure:
    """Over a length to this power."""
    per, sizes = ("", "/{}", "/{}2", "/{}3")[power], {"kn": 1.0, "mn": 1e3, "n": 1e-3}
    metric = {unit + per.format("m"): sizes[unit] for unit in (first, *sizes)}
    metric |= {"kpa": 1.0} if power == 2 else {}
    return Measure(metric, {"kip" + per.format("ft"): _KIP / _FOOT**power})


PLAIN = Measure({"-": 1.0}, {"-": 1.0})
LENGTH, SIZE, AREA, INERTIA = _length(1), _length(1, "mm"), _length(2), _length(4)
ANGLE = Measure({"deg": _DEGREE, "°": _DEGREE, "rad": 1.0}, {"deg": _DEGREE, "°": _DEGREE})
FORCE, LINE_FORCE, PRESSURE = _force(0), _force(1), _force(2)
MOMENT = Measure({"knm": 1.0}, {"kipft": _KIP * _FOOT})
LINE_MOMENT = Measure({"knm/m": 1.0}, {"kipft/ft": _KIP})
SPRING, LINE_SPRING, SUBSOIL = _force(1, "mn"), _force(2, "mn"), _force(3, "mn")
TURN_SPRING = Measure({"mnm/rad": 1e3, "knm/rad": 1.0}, {"kipft/deg": _KIP * _FOOT / _DEGREE})
LINE_TURN_SPRING = Measure({"mnm/rad/m": 1e3, "knm/rad/m": 1.0}, {"kipft/deg/ft": _KIP / _DEGREE})
KSI = _KIP / _INCH**2 / 1000
STRESS = Measure({"mpa": 1.0, "n/mm2": 1.0, "gpa": 1e3}, {"ksi": KSI, "psi": KSI / 1000})
DENSITY = Measure({"kg/m3": 1.0}, {"lb/ft3": _POUND / _FOOT**3})
WARMING = Measure({"°c": 1.0, "c": 1.0, "k": 1.0}, {"°f": 5 / 9, "f": 5 / 9})
EXPANSION = Measure({"1/k": 1.0, "1/°c": 1.0}, {"1/°f": 9 / 5})
