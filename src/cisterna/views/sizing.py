"""A search for thicknesses: one to offer, and what it would change in the job."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

from cisterna.analyses.registry import own_sizable
from cisterna.analyses.results import design_of
from cisterna.analyses.runner import describe
from cisterna.analyses.shared.sizing.entry import given_as_sized
from cisterna.analyses.shared.sizing.offer import offered_sizing
from cisterna.analyses.shared.sizing.reading import USUAL_STEP
from cisterna.contract.sizes import SHAPE, THICKNESSES
from cisterna.notices import Notice
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.overview_pb2 import Overview, SizingOffer

_SHAPE_PATHS = {name: name for name in SHAPE} | {"liquid_depth_m": "liquid.depth_m"}


def offer_for(analysis: Analysis) -> SizingOffer | None:
    """Its fields must be within their limits, though it may have no answer as it stands."""
    name = analysis.WhichOneof("kind")
    if not name or not (kind := own_sizable(name)):
        return None
    given, field = getattr(analysis, name), f"{name}.design.sizing"
    if given.design.HasField("sizing"):
        return SizingOffer(field=field, sizing=given.design.sizing)
    return SizingOffer(field=field, sizing=offered_sizing(kind, given))


def sized_job(analysis: Analysis, result: Result) -> Analysis | None:
    """None unless a search found a size at which no check fails."""
    if not design_of(result).HasField("sized") or result.verdict.failures:
        return None
    read, sized = describe(analysis), Analysis()
    sized.CopyFrom(analysis)
    own = getattr(sized, read.kind)
    own.CopyFrom(given_as_sized(getattr(analysis, read.kind), read.job, getattr(result, read.kind)))
    own.design.ClearField("sizing")
    return sized


def search_in(say: Words, name: str, given: Any, result: Result) -> Overview.Search | None:
    """`name` is the kind, and `given` its message."""
    design = design_of(result)
    if not design.HasField("sized"):
        return None
    sizing = given.design.sizing
    prices = Notice(
        "overview.prices",
        concrete=sizing.concrete_price_per_m3,
        formwork=sizing.formwork_price_per_m2,
        steel=sizing.steel_price_per_kg,
    )
    tendons = [Notice("overview.tendon_price", price=sizing.tendon_price_per_m)]
    cost = Notice(
        "overview.cost", cost=design.sized.cost, prices=(prices, *tendons * bool(design.tendons_m))
    )
    ranges = tuple(
        Notice(
            "overview.range",
            part=say.label_and_unit(field)[0],
            low=own.min_m,
            high=own.max_m,
            step=own.step_m or USUAL_STEP,
        )
        for field in THICKNESSES
        if (own := getattr(sizing, field.partition("_")[0])).max_m
    )
    tried = Notice("overview.sizes_tried", count=design.sized.sizes_in_ranges, ranges=ranges)
    return Overview.Search(
        has_passed=not result.verdict.failures,
        dimensions=_dimensions(say, name, given, design.sized),
        cost=say.wording(cost),
        ranges=say.wording(tried) if ranges else "",
    )


def _dimensions(say: Words, name: str, given: Any, sized: Any) -> Iterator[str]:
    kind = own_sizable(name)
    assert kind
    paths = _SHAPE_PATHS | {f"{part}_thickness_m": path for part, path in kind.paths.items()}
    for field, path in paths.items():
        if after := getattr(sized, field):
            before: Any = reduce(getattr, path.split("."), given)
            part = say.label_and_unit(field)[0]
            if before == after:
                yield say.wording(Notice("overview.kept", part=part, after=after))
            elif before:
                yield say.wording(Notice("overview.changed", part=part, before=before, after=after))
            else:
                yield say.wording(Notice("overview.chosen", part=part, after=after))
