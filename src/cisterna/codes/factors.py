"""The partial factors that every standard must name, and that a job may replace."""

from typing import NamedTuple


class Factor(NamedTuple):
    symbol: str
    value: float
    clause: str
    given: bool = False
    """Whether the job replaced the standard's value."""


class PartialFactors(NamedTuple):
    """Those on actions are for an unfavourable effect, unless the name says otherwise."""

    concrete: Factor
    steel: Factor
    weight: Factor
    favourable_weight: Factor
    live_load: Factor
    liquid: Factor
    earth: Factor
    groundwater: Factor
    prestress: Factor
    favourable_prestress: Factor
    prestress_at_transfer: Factor
    temperature: Factor
    wind: Factor
