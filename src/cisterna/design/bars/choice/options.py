"""The checks of every listed diameter and spacing at once, for zones of one section."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from cisterna.codes.check import ALLOWED, Check, Number
from cisterna.design import checks
from cisterna.design.layer import GROUPS, Bars, Forces, Layer
from cisterna.design.section import checks_under
from cisterna.mechanics.arrays import Floats

Ratios = dict[str, Floats]
"""The highest utilisations of each check, by its name."""


def placed(layer: Layer, over: Number, ignore_layers: bool) -> Layer:
    """The layer behind bars of the diameter `over`."""
    if not ignore_layers:
        return replace(layer, outer_layer=over)
    return layer if layer.inner_layer is None else replace(layer, inner_layer=over)


class OptionGrid:
    """What it returns is by (diameter of the bars over these, diameter, spacing).

    The checks see arrays by (spacing, pair of forces, both diameters), so that what depends only
    on the bars' depth is worked out once for all spacings.
    """

    def __init__(
        self,
        overs: Sequence[float],
        diameters: Sequence[float],
        spacings: Sequence[float],
        ignore_layers: bool,
    ) -> None:
        self._shape = len(overs), len(diameters), len(spacings)
        self._ignore_layers = ignore_layers
        self._over = np.array([over for over in overs for _ in diameters])
        self._bars = Bars(np.array([*diameters] * len(overs)), np.array(spacings)[:, None, None])
        self._zeros = np.zeros((len(spacings), len(self._over)))

    def broken(self, layer: Layer) -> Floats:
        """The number of rules of detailing that each option breaks."""
        rules = checks.detailing(self._placed(layer), self._bars)
        return self._arranged(sum(self._of_no_force(check) > ALLOWED for check in rules))

    def against_restraint(self, layer: Layer) -> Ratios:
        found: Ratios = {}
        for check in checks.against_restraint(self._placed(layer), self._bars):
            own = self._arranged(self._of_no_force(check))
            found[check.name] = np.maximum(found.get(check.name, 0.0), own)
        return found

    def under(self, layer: Layer, zones: Sequence[Mapping[str, Forces]]) -> list[Ratios]:
        """For each zone's groups of forces, in place of the layer's own."""
        together = {group: Forces.joined([zone[group] for zone in zones]) for group in GROUPS}
        layer = replace(self._placed(layer), **together)  # type: ignore[arg-type]
        found: list[Ratios] = [{} for _ in zones]
        for group in GROUPS:
            bounds = [0, *accumulate(len(zone[group].cases) for zone in zones)]
            for check in checks_under(layer, group, self._bars):
                ratios = check.ratios
                for own, (start, end) in zip(found, pairwise(bounds), strict=True):
                    if end > start:
                        own[check.name] = self._arranged(ratios[..., start:end, :].max(axis=-2))
        return found

    def _placed(self, layer: Layer) -> Layer:
        return placed(layer, self._over, self._ignore_layers)

    def _of_no_force(self, check: Check) -> Floats:
        return np.asarray(check.ratios + self._zeros[:, None])[:, 0]

    def _arranged(self, values: Number) -> Floats:
        return np.asarray(values + self._zeros).T.reshape(self._shape)
