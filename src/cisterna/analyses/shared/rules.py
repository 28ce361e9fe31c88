"""Reading rules, bars and a design block."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from cisterna.analyses.shared.common import MM_PER_M
from cisterna.analyses.shared.reader import Fields
from cisterna.codes import concrete, nbr6118
from cisterna.codes.en1992 import En1992
from cisterna.codes.standard import Standard
from cisterna.design.face import Bars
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


def read_fck(concrete_fields: Fields) -> float:
    return concrete_fields.number("fck_mpa", concrete.MIN_FCK, concrete.MAX_FCK)


def read_rules(owner: Fields, fck: float, holds_liquid: bool = True) -> Rules:
    """From a message with `rules` and `fyk_mpa`."""
    fields = owner.optional_child("rules") or Fields(pb.Rules(), owner.path_to("rules"), owner)
    standard = fields.choice("standard", _STANDARDS)(
        fck, owner.number("fyk_mpa", 250, 600, default=500)
    )
    exposure = fields.number("exposure_class", 1, 4, default=2)
    exposure = 2 if math.isnan(exposure) else int(exposure)
    tightness = None
    if isinstance(standard, En1992):
        tightness = fields.message.tightness_class if fields.has("tightness_class") else 1
        fields.optional_number("tightness_class", 0, 3)
    elif fields.has("tightness_class"):
        fields.reject("tightness_class", "belongs to EN 1992-3; give STANDARD_EN_1992")
    cover = _RESERVOIR_COVER if holds_liquid else nbr6118.COVERS[exposure]
    return Rules(
        standard,
        fields.number("cover_mm", *_COVER, default=cover) / MM_PER_M,
        _read_diameters(fields) or tuple(diameter / MM_PER_M for diameter in standard.diameters),
        fields.number("crack_limit_mm", *_CRACK, default=nbr6118.CRACK_LIMITS[exposure]),
        fields.optional_number("liquid_crack_limit_mm", *_CRACK),
        tightness,
    )


def _read_diameters(fields: Fields) -> tuple[float, ...]:
    given = sorted(set(fields.message.bar_diameters_mm))
    if len(given) > 20 or not all(_DIAMETER[0] <= diameter <= _DIAMETER[1] for diameter in given):
        fields.reject("bar_diameters_mm", "give at most 20, each from 4 to 40")
    return tuple(diameter / MM_PER_M for diameter in given)


def read_bars(fields: Fields) -> Bars:
    return Bars(
        fields.number("diameter_mm", *_DIAMETER) / MM_PER_M,
        fields.number("spacing_cm", 2, 100) / 100,
    )


def read_brief(fields: Fields, strengths: Mapping[str, float]) -> Brief:
    """`strengths` holds fck for each panel."""
    rules = read_rules(fields, next(iter(strengths.values())))
    by_panel = {
        name: replace(rules, standard=replace(rules.standard, fck=fck))
        for name, fck in strengths.items()
    }
    for item in fields.children("panels", len(strengths)):
        if (own := by_panel.get(item.message.panel)) is None:
            item.reject("panel", f"no panel is named {item.message.panel[:200]!r}")
            continue
        cover = item.number("cover_mm", *_COVER, default=MM_PER_M * own.cover) / MM_PER_M
        diameters = _read_diameters(item) or own.diameters
        by_panel[item.message.panel] = replace(own, cover=cover, diameters=diameters)
    width = fields.optional_number("averaging_width_m", 0.05, 10)
    return Brief(rules, by_panel, width, fields.message.ignore_layers)
