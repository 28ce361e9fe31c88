"""The messages of common.proto that several kinds of job share."""

import math
from collections.abc import Sequence

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import FCK, named_standard
from cisterna.codes.standard import KPA, Aggregate
from cisterna.mechanics import geotechnics
from cisterna.mechanics.material import Material
from cisterna.mechanics.spread import Spread
from cisterna.phrases import Phrase
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT, Liquid, Soil, Subgrade
from cisterna.v1 import common_pb2 as pb

_AGGREGATES = {
    pb.AGGREGATE_UNSPECIFIED: Aggregate.GRANITE,
    pb.AGGREGATE_BASALT: Aggregate.BASALT,
    pb.AGGREGATE_GRANITE: Aggregate.GRANITE,
    pb.AGGREGATE_LIMESTONE: Aggregate.LIMESTONE,
    pb.AGGREGATE_SANDSTONE: Aggregate.SANDSTONE,
}
_EARTH_COEFFICIENTS = {
    pb.Soil.STATE_UNSPECIFIED: geotechnics.at_rest_coefficient,
    pb.Soil.STATE_AT_REST: geotechnics.at_rest_coefficient,
    pb.Soil.STATE_ACTIVE: geotechnics.active_coefficient,
}


def read_material(reader: Reader, standard: int = 0) -> Material:
    """`standard` is the job's `Rules.Standard`, which gives the default modulus."""
    fck = reader.optional_number("fck_mpa", *FCK)
    aggregate = reader.choice("aggregate", _AGGREGATES)
    modulus = reader.optional_number("elastic_modulus_mpa", 1000, 250_000)
    if modulus is None:
        if fck is None:
            reader.reject("", "give fck_mpa or elastic_modulus_mpa")
        usable = fck is not None and not math.isnan(fck)
        modulus = (
            named_standard(standard).secant_modulus(fck, aggregate) if fck and usable else math.nan
        )
        reader.assume("elastic_modulus_mpa", modulus)
    return Material(
        modulus * KPA,
        reader.number("poisson_ratio", 0, 0.49, default=0.2),
        reader.number("unit_weight_kn_m3", 0, 100, default=25.0),
    )


def read_level(reader: Reader, name: str, wall_height: float) -> float:
    """A height between the base and the top of the walls."""
    level = reader.number(name, 0, 1000)
    if level > wall_height:
        reader.reject(
            name,
            Phrase(
                "{level:g} m is above the walls (height_m is {wall_height:g})",
                level=level,
                wall_height=wall_height,
            ),
        )
    return level


def read_liquid(reader: Reader, wall_height: float) -> Liquid:
    return Liquid(
        read_level(reader, "depth_m", wall_height),
        reader.number("unit_weight_kn_m3", 1, 150, default=WATER_UNIT_WEIGHT),
    )


def read_earth_coefficient(reader: Reader) -> float:
    given = reader.optional_number("earth_pressure_coefficient", 0.01, 10)
    angle = reader.optional_number("friction_angle_deg", 0, 60)
    if given is None and angle is not None:
        return reader.assume(
            "earth_pressure_coefficient", reader.choice("state", _EARTH_COEFFICIENTS)(angle)
        )
    if given is None or angle is not None:
        reader.reject("", "give one of earth_pressure_coefficient and friction_angle_deg")
        return math.nan
    if reader.message.state:
        reader.reject("state", "goes with friction_angle_deg, not with a given coefficient")
    return given


def read_soil(reader: Reader, wall_height: float) -> Soil:
    soil = Soil(
        reader.number("unit_weight_kn_m3", 1, 40),
        read_level(reader, "height_m", wall_height),
        read_earth_coefficient(reader),
        reader.number("groundwater_height_m", 0, 1000) or None,
        reader.number("surcharge_kpa", 0, 1000),
    )
    if soil.height == 0 and soil.groundwater_height is None:
        reader.reject("height_m", "is missing or zero; leave soil out where there is no backfill")
    if soil.groundwater_height:
        refuse_buoyant_weight(reader, soil)
    return soil


def refuse_buoyant_weight(reader: Reader, soil: Soil) -> None:
    if soil.unit_weight < WATER_UNIT_WEIGHT:
        reader.reject(
            "unit_weight_kn_m3",
            Phrase(
                "{unit_weight:g} is lighter than water; give the total weight, not the buoyant",
                unit_weight=soil.unit_weight,
            ),
        )


def read_subgrade(reader: Reader) -> Subgrade:
    modulus = math.nan
    if reader.has("allowable_pressure_kpa"):
        table = geotechnics.MORRISON_PRESSURES
        pressure = reader.message.allowable_pressure_kpa
        if table[0] <= pressure <= table[-1]:
            modulus = reader.assume("modulus_kn_m3", geotechnics.subgrade_modulus(pressure))
        else:
            reader.reject(
                "allowable_pressure_kpa",
                Phrase(
                    "{pressure:g} is outside Morrison's table ({low:g} to {high:g} kPa); give "
                    "modulus_kn_m3 instead",
                    pressure=pressure,
                    low=table[0],
                    high=table[-1],
                ),
            )
    elif reader.has("modulus_kn_m3"):
        modulus = reader.number("modulus_kn_m3", 100, 1e9)
    else:
        reader.reject("", "give modulus_kn_m3 or allowable_pressure_kpa")
    pulls = reader.has("compression_only") and not reader.message.compression_only
    return Subgrade(modulus, compression_only=not pulls)


def fill_spread(message: pb.Spread, values: Sequence[float], scale: float = 1.0) -> None:
    """`scale` is a positive change of unit."""
    centre, start, end, low, high = values
    # Adding zero turns -0.0 into 0.0.
    message.centre = centre * scale + 0.0
    message.start = start * scale + 0.0
    message.end = end * scale + 0.0
    message.min = low * scale + 0.0
    message.max = high * scale + 0.0


def spread_message(spread: Spread, scale: float = 1.0) -> pb.Spread:
    message = pb.Spread()
    fill_spread(message, spread, scale)
    return message
