"""Reading rules, bars and a design block."""

import math
from collections.abc import Mapping
from dataclasses import replace

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.restraint import read_restraint
from cisterna.codes.check import CM
from cisterna.codes.en1992 import En1992
from cisterna.codes.factors import PartialFactors
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.standard import MM, Standard
from cisterna.design.layer import Bars
from cisterna.design.rules import USUAL_CREEP, Brief, Buildable, Rules
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.v1 import design_pb2 as pb

FCK = (20.0, 90.0)
_WITH_NO_CONCRETE = 30.0
"""An fck that only lets the rules be read: nothing is designed with it."""
_COVER = (10, 150)
_DIAMETER = (4, 40)
_CRACK = (0.05, 0.5)
_ANY_CONCRETE = math.nan
STANDARDS: dict[int, Standard] = {
    pb.Rules.STANDARD_UNSPECIFIED: (_DEFAULT := Nbr6118(fck=_ANY_CONCRETE)),
    pb.Rules.STANDARD_NBR_6118_2023: _DEFAULT,
    pb.Rules.STANDARD_NBR_6118_2014: Nbr6118(fck=_ANY_CONCRETE, edition=2014),
    pb.Rules.STANDARD_EN_1992: En1992(fck=_ANY_CONCRETE),
}
_EXPOSURES = {pb.Rules.EXPOSURE_UNSPECIFIED: En1992.exposure} | {
    number: name.removeprefix("EXPOSURE_") for name, number in pb.Rules.Exposure.items() if number
}
_LIKE_NBR_CLASS = {1: "XC1", 2: "XC3", 3: "XS1", 4: "XS3"}
"""For a job under EN 1992 that gives NBR's class: dry, urban, marine and tidal."""


def named_standard(number: int) -> Standard:
    """For the concrete's modulus. A number that names none is refused where the rules are read."""
    return STANDARDS.get(number, _DEFAULT)


def read_fck(concrete: Reader) -> float:
    return concrete.number("fck_mpa", *FCK)


def read_rules(
    owner: Reader, fck: float, holds_liquid: bool = True, is_structure: bool = False
) -> Rules:
    """Reads a message that has `rules` and `fyk_mpa`. A structure is restrained by default."""
    reader = owner.optional_child("rules") or Reader(pb.Rules(), owner.path_to("rules"), owner)
    standard = reader.choice("standard", STANDARDS)
    standard = replace(
        _with_exposure(reader, standard),
        fck=fck,
        fyk=owner.number("fyk_mpa", 250, 600, default=500),
        factors=_read_factors(reader, standard.factors),
    )
    in_soil = standard.least_cover(holds_liquid, in_soil=True) if is_structure else 0.0
    usual_cover = round(MM * max(standard.cover(holds_liquid), in_soil), 6)
    return Rules(
        standard,
        cover=reader.number("cover_mm", *_COVER, default=usual_cover) / MM,
        diameters=_read_diameters(reader) or tuple(size / MM for size in standard.diameters),
        dry_crack_limit=reader.number("crack_limit_mm", *_CRACK, default=standard.dry_crack_limit),
        liquid_crack_limit=reader.optional_number("liquid_crack_limit_mm", *_CRACK),
        lined=reader.message.lined,
        restraint=read_restraint(reader, standard, is_structure),
        is_usual_cover=not reader.has("cover_mm"),
    )


def _with_exposure(reader: Reader, standard: Standard) -> Standard:
    def whole(name: str, low: int, high: int, default: int) -> int:
        value = reader.number(name, low, high, default=default)
        return default if math.isnan(value) else int(value)

    if isinstance(standard, En1992):
        if not reader.has("exposure_class"):
            exposure = reader.choice("exposure", _EXPOSURES)
        elif reader.message.exposure:
            reader.reject("exposure_class", "is NBR 6118's; give exposure alone")
            return standard
        else:
            exposure = _LIKE_NBR_CLASS[whole("exposure_class", 1, 4, default=2)]
            reader.defaults[reader.path_to("exposure")] = exposure.lower()
        tightness = whole("tightness_class", 0, 3, default=standard.tightness_class)
        return replace(standard, exposure=exposure, tightness_class=tightness)
    assert isinstance(standard, Nbr6118)
    if reader.has("tightness_class"):
        reader.reject("tightness_class", "belongs to EN 1992-3; give STANDARD_EN_1992")
    if reader.message.exposure:
        reader.reject("exposure", "belongs to EN 1992; give STANDARD_EN_1992, or exposure_class")
    return replace(standard, aggressiveness=whole("exposure_class", 1, 4, standard.aggressiveness))


def _read_factors(rules: Reader, factors: PartialFactors) -> PartialFactors:
    reader = rules.optional_child("partial_factors")
    if reader is None:
        return factors
    replaced = {}
    for name, factor in factors._asdict().items():
        limits = (0.5, 1.0) if name.startswith("favourable") else (1.0, 3.0)
        if (value := reader.optional_number(name, *limits)) is not None:
            replaced[name] = factor._replace(value=value, given=True)
    return factors._replace(**replaced)


def _read_diameters(reader: Reader) -> tuple[float, ...]:
    given = sorted(set(reader.message.bar_diameters_mm))
    if len(given) > 20 or not all(_DIAMETER[0] <= diameter <= _DIAMETER[1] for diameter in given):
        reader.reject("bar_diameters_mm", "give at most 20, each from 4 to 40")
    return tuple(diameter / MM for diameter in given)


def read_bars(reader: Reader) -> Bars:
    return Bars(
        reader.number("diameter_mm", *_DIAMETER) / MM, reader.number("spacing_cm", 2, 100) / CM
    )


def read_brief(
    reader: Reader, strengths: Mapping[str, float], members: Mapping[str, float] | None = None
) -> Brief:
    """`strengths` holds fck for each panel, and `members` for each member. Both may be empty."""
    members = members or {}
    first = [*strengths.values(), *members.values(), _WITH_NO_CONCRETE][0]
    rules = read_rules(reader, first, is_structure=True)
    by_panel = _read_own_rules(reader, "panel", rules, strengths)
    by_member = _read_own_rules(reader, "member", rules, members)
    width = reader.optional_number("averaging_width_m", 0.05, 10)
    creep = reader.number("creep_ratio", 0, 6, USUAL_CREEP) if members else USUAL_CREEP
    if not members and reader.has("creep_ratio"):
        reader.reject("creep_ratio", "is for members, and the structure has none")
    buildable, placing = _read_buildable(reader), reader.message.detailing.include_placing
    ignore_layers = reader.message.ignore_layers
    return Brief(rules, by_panel, width, ignore_layers, by_member, creep, buildable, placing)


def _read_buildable(design: Reader) -> Buildable:
    usual = Buildable()
    reader = Reader(design.message.detailing, design.path_to("detailing"), design)
    spacings = reader.message.spacings_cm
    if len(spacings) > 12 or not all(5 <= one <= 40 for one in spacings):
        reader.reject("spacings_cm", "give at most 12 spacings, each from 5 to 40")
    spacings_used = reader.number("most_spacings", 1, 12, usual.most_spacings)
    diameters_used = reader.number("most_diameters", 1, 20, usual.most_diameters)
    stock_length = reader.number("stock_length_m", 6, 24, usual.stock_length)
    if math.isnan(spacings_used + diameters_used):
        return usual
    listed = tuple(sorted({one / 100 for one in spacings}, reverse=True)) or usual.spacings
    return Buildable(listed, int(spacings_used), int(diameters_used), stock_length)


def _read_own_rules(
    reader: Reader, noun: str, rules: Rules, strengths: Mapping[str, float]
) -> dict[str, Rules]:
    """For each panel, or each member: its concrete, and what the job replaces for it."""
    found = {
        name: replace(rules, standard=replace(rules.standard, fck=fck))
        for name, fck in strengths.items()
    }
    for item in reader.children(f"{noun}s", max(len(strengths), 1)):
        name = getattr(item.message, noun)
        if (own := found.get(name)) is None:
            item.reject(
                noun, Phrase("no {what} is named {name!r}", what=Term(noun), name=name[:200])
            )
            continue
        found[name] = replace(
            own,
            cover=item.number("cover_mm", *_COVER, default=MM * own.cover) / MM,
            diameters=_read_diameters(item) or own.diameters,
            is_usual_cover=own.is_usual_cover and not item.has("cover_mm"),
        )
    return found
