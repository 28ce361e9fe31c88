"""Whether other bars than a mesh's own can do its work, and the widest spacing at which they do."""

from collections.abc import Callable
from dataclasses import replace

from cisterna.design.bars.concrete import RoundPart
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.layer import Bars
from cisterna.design.section import reinforce

_SPACING_STEP = 0.005
_ROUND_OFF = 1 - 1e-9


def stands_in(
    setting: RoundSetting,
    part: RoundPart,
    outer: bool,
    is_hoop: bool,
    bars: Bars,
    over: float,
    has_edge: bool = True,
) -> bool:
    """Whether these bars, behind others as thick as `over`, do for that base mesh."""
    mesh = setting.mesh(part, outer, is_hoop)
    inset = setting.brief.rules_of(part.name).cover + over + bars.diameter / 2
    is_no_wider = bars.diameter == mesh.base.diameter and bars.spacing <= mesh.base.spacing
    if is_no_wider and inset <= mesh.inset + 1e-9:
        return True
    for edge, steel in setting.zones(part, outer, is_hoop):
        if edge and not has_edge:
            continue
        if steel.bars == mesh.base and steel.passes:
            found = reinforce(replace(steel.layer, outer_layer=over), bars)
            if not found.passes or (found.links and not steel.links):
                return False
            continue
        # Where the base alone is enough is known only by its bars. So these must have as much
        # steel for the moment, and as much surface for the cracks.
        lever = (steel.layer.thickness - inset) / steel.depth
        surface = min(mesh.base.diameter / bars.diameter, 1.0)
        if bars.area * lever * surface < _ROUND_OFF * mesh.base.area:
            return False
    return True


def widest_spacing(
    setting: RoundSetting, part: RoundPart, like: Bars, serves: Callable[[Bars], bool]
) -> float | None:
    """No wider than `like`: one that the structure has already, or else in steps of 5 mm."""
    closest, _ = setting.brief.rules_of(part.name).standard.least_spacing(like.diameter)
    used = setting.spacings
    least = max(closest, like.spacing / 2)
    steps = range(whole(like.spacing / _SPACING_STEP) - 1, whole(least / _SPACING_STEP) - 1, -1)
    options = [
        like.spacing,
        *sorted((one for one in used if least <= one < like.spacing), reverse=True),
        *(one for n in steps if (one := round(n * _SPACING_STEP, 3)) not in used),
    ]
    return next((one for one in options if serves(Bars(like.diameter, one))), None)
