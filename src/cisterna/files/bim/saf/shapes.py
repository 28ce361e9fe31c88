"""The parametric sections of the guide's annex, without fillets. Sizes follow its order."""

import math
from collections.abc import Callable

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry


def _stack(*layers: tuple[float, ...]) -> BaseGeometry:
    """From the bottom up, centred: each has a height, a width, and perhaps another at its top."""
    right, z = [], 0.0
    for height, *widths in layers:
        right += [(widths[0] / 2, z), (widths[-1] / 2, z := z + height)]
    return shapely.Polygon([*right, *((-y, z) for y, z in reversed(right))]).buffer(0)


def _boxes(*corners: tuple[float, float, float, float]) -> BaseGeometry:
    return shapely.union_all([shapely.box(*own) for own in corners])


def i_shape(h: float, top: float, bottom: float, tt: float, tb: float, web: float) -> BaseGeometry:
    return _stack((tb, bottom), (h - tt - tb, web), (tt, top))


def _haunched(
    h: float, top: float, tt: float, tth: float, bottom: float, tb: float, tbh: float, web: float
) -> BaseGeometry:
    clear = h - tt - tth - tb - tbh
    return _stack((tb, bottom), (tbh, bottom, web), (clear, web), (tth, web, top), (tt, top))


def _oval(h: float, b: float) -> BaseGeometry:
    return affinity.scale(shapely.Point(0, 0).buffer(0.5, quad_segs=64), b, h)


def _box(b: float, side: float, h: float, top: float, bottom: float) -> BaseGeometry:
    return shapely.box(0, 0, b, h).difference(shapely.box(side, bottom, b - side, h - top))


def _tee(h: float, b: float, flange: float, web: float, *_: float) -> BaseGeometry:
    return _stack((h - flange, web), (flange, b))


def _angle(h: float, b: float, flange: float, web: float) -> BaseGeometry:
    return _boxes((0, 0, b, flange), (0, 0, web, h))


def _channel(h: float, b: float, flange: float, web: float, *_: float) -> BaseGeometry:
    return _angle(h, b, flange, web).union(shapely.box(0, h - flange, b, h))


def _zed(h: float, b: float, flange: float, web: float, *_: float) -> BaseGeometry:
    return _angle(h, b, flange, web).union(shapely.box(web - b, h - flange, web, h))


def _row(count: int, b: float, h: float, gap: float) -> BaseGeometry:
    return _boxes(*((n * (b + gap), 0, n * (b + gap) + b, h) for n in range(count)))


def _polygon(radius: float, sides: float) -> BaseGeometry:
    angles = [math.tau * n / sides for n in range(min(int(sides), 360))]
    return shapely.Polygon([(radius * math.sin(a), radius * math.cos(a)) for a in angles])


SHAPES: dict[str, Callable[..., BaseGeometry]] = {
    "oval": _oval,
    "pipe": lambda d, t: _oval(d, d).difference(_oval(d - 2 * t, d - 2 * t)),
    "polygon": _polygon,
    "trapezoid": lambda h, top, bottom: _stack((h, bottom, top)),
    "isection": lambda h, top, bottom, tb, tt, web: i_shape(h, top, bottom, tt, tb, web),
    "irolled": lambda h, b, t, web, *_: i_shape(h, b, b, t, t, web),
    "irolledasymmetric": lambda h, web, top, bottom, tt, tb, *_: i_shape(
        h, top, bottom, tt, tb, web
    ),
    "isectionwithhaunch": lambda h, b, haunch, web, tb, tt: _haunched(
        h, b, tt, haunch, b, tb, haunch, web
    ),
    "isectionwithhaunchasymmetric": _haunched,
    "tsection": _tee,
    "ttee": _tee,
    "tsectionwithhaunch": lambda h, b, foot, neck, t: _stack((h - t, foot, neck), (t, b)),
    "lsection": _angle,
    "lsectionopposite": _angle,
    "angle": lambda h, b, t, *_: _angle(h, b, t, t),
    "usection": lambda h, b, t, web: _angle(h, b, t, web).union(shapely.box(b - web, 0, b, h)),
    "csection": lambda b, top, bottom, h, web, *_: _boxes(
        (0, 0, b, bottom), (0, 0, web, h), (0, h - top, b, h)
    ),
    "channel": _channel,
    "coldformedchannel": lambda h, b, t, *_: _channel(h, b, t, t),
    "coldformedchannelwithlips": lambda h, b, t, _, lip: _channel(h, b, t, t).union(
        _boxes((b - t, 0, b, lip), (b - t, h - lip, b, h))
    ),
    "zsection": lambda b, web, h, flange, *_: _zed(h, b, flange, web),
    "zzee": _zed,
    "coldformedzee": lambda h, b, t, *_: _zed(h, b, t, t),
    "xsection": lambda b, web, h, t: _stack(((h - t) / 2, web), (t, b), ((h - t) / 2, web)),
    "box": _box,
    "tube": lambda h, b, t, *_: _box(b, t, h, t, t),
    "doublerectangle": lambda b, h, gap: _row(2, b, h, gap),
    "triplerectangle": lambda b, h, gap: _row(3, b, h, gap),
    "rectanglewithplates": lambda b, h, t, plate: _boxes(
        (0, -h / 2, b, h / 2), (-t, -plate / 2, b + t, plate / 2)
    ),
    "doublerectanglewithplates": lambda b, h, plate, t: _box(plate, b, h + 2 * t, t, t),
    "doublebox": lambda b, h, plate, t: _box(plate, b, h + 2 * t, t, t),
}
