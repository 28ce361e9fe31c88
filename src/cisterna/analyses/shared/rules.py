"""Reading rules, bars and a design block."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from cisterna.analyses.shared.common import MM_PER_M
from cisterna.analyses.shared.reader import Reader
from cisterna.codes import concrete, nbr6118
from cisterna.codes.en1992 import En1992
from cisterna.codes.standard import Standard
from cisterna.design.layer import Bars
from cisterna.design.panels import Brief
from cisterna.design.rules import Rules
from cisterna.v1 import design_pb2 as pb

_STANDARDS: dict[int, Callable[[float, float], Standard]] = {
    pb.Rules.STANDARD_UNSPECIFIED: nbr6118.Nbr6118,
    pb.Rules.STANDARD_NBR_6118_2023: nbr6118.Nbr6118,
    pb.Rules.STANDARD_NBR_6118_2014: partial(nbr6118.Nbr6118, edition=2014),
    pb.Rules.STANDARD_EN_1992: En1992,
}
_RESERVOIR_COVER = 45.0
_COVER = (10, 150)
_DIAMETER = (4, 40)
_CRACK = (0.05, 0.5)


def read_fck(concrete_reader: Reader) -> float:
    return concrete_reader.number("fck_mpa", concrete.MIN_FCK, concrete.MAX_FCK)


def read_rules(owner: Reader, fck: float, holds_liquid: bool = True) -> Rules:
    """From a message with `rules` and `fyk_mpa`."""
    reader = owner.optional_child("rules") or Reader(pb.Rules(), owner.path_to("rules"), owner)
    standard = reader.choice("standard", _STANDARDS)(
        fck, owner.number("fyk_mpa", 250, 600, default=500)
    )
    exposure = reader.number("exposure_class", 1, 4, default=2)
    exposure = 2 if math.isnan(exposure) else int(exposure)
    tightness = None
    if isinstance(standard, En1992):
        tightness = reader.message.tightness_class if reader.has("tightness_class") else 1
        reader.optional_number("tightness_class", 0, 3)
    elif reader.has("tightness_class"):
        reader.reject("tightness_class", "belongs to EN 1992-3; give STANDARD_EN_1992")
    cover = _RESERVOIR_COVER if holds_liquid else nbr6118.COVERS[exposure]
    return Rules(
        standard,
        reader.number("cover_mm", *_COVER, default=cover) / MM_PER_M,
        _read_diameters(reader) or tuple(diameter / MM_PER_M for diameter in standard.diameters),
        reader.number("crack_limit_mm", *_CRACK, default=nbr6118.CRACK_LIMITS[exposure]),
        reader.optional_number("liquid_crack_limit_mm", *_CRACK),
        tightness,
    )


def _read_diameters(reader: Reader) -> tuple[float, ...]:
    given = sorted(set(reader.message.bar_diameters_mm))
    if len(given) > 20 or not all(_DIAMETER[0] <= diameter <= _DIAMETER[1] for diameter in given):
        reader.reject("bar_diameters_mm", "give at most 20, each from 4 to 40")
    return tuple(diameter / MM_PER_M for diameter in given)


def read_bars(reader: Reader) -> Bars:
    return Bars(
        reader.number("diameter_mm", *_DIAMETER) / MM_PER_M,
        reader.number("spacing_cm", 2, 100) / 100,
    )


def read_brief(reader: Reader, strengths: Mapping[str, float]) -> Brief:
    """`strengths` holds fck for each panel."""
    rules = read_rules(reader, next(iter(strengths.values())))
    by_panel = {
        name: replace(rules, standard=replace(rules.standard, fck=fck))
        for name, fck in strengths.items()
    }
    for item in reader.children("panels", len(strengths)):
        if (own := by_panel.get(item.message.panel)) is None:
            item.reject("panel", f"no panel is named {item.message.panel[:200]!r}")
            continue
        cover = item.number("cover_mm", *_COVER, default=MM_PER_M * own.cover) / MM_PER_M
        diameters = _read_diameters(item) or own.diameters
        by_panel[item.message.panel] = replace(own, cover=cover, diameters=diameters)
    width = reader.optional_number("averaging_width_m", 0.05, 10)
    return Brief(rules, by_panel, width, reader.message.ignore_layers)
