"""Refusing what is wrong with a setup whatever the model."""

from cisterna.analyses.inspection import non_finite_fields, unknown_fields
from cisterna.analyses.shared.common import read_earth_coefficient, read_material, read_subgrade
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.stability import read_stability
from cisterna.analyses.shared.wind import read_wind
from cisterna.analyses.shell.earth import read_layers
from cisterna.mechanics.geotechnics import MORRISON_PRESSURES
from cisterna.phrases import Phrase
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.version import __version__

_LEVEL = (-1e8, 1e8)
_FILLINGS = {"level_z_m": _LEVEL, "depth_m": (0.001, 1000), "freeboard_m": (0, 1000)}


def check_setup(setup: ModelSetup) -> None:
    reader = Reader(setup, "setup")
    for path, number in unknown_fields(setup):
        reader.reject(
            path,
            Phrase(
                "field number {number} is unknown to Cisterna {version}",
                number=number,
                version=__version__,
            ),
        )
    for path in non_finite_fields(setup):
        reader.reject(path, "is not a finite number")
    reader.finish()
    for name, check in (
        ("liquid", _check_liquid),
        ("ground", _check_ground),
        ("backfill", _check_backfill),
        ("concrete", read_material),
    ):
        if part := reader.optional_child(name):
            check(part)
    if lids := reader.optional_child("lids"):
        lids.number("live_load_kpa", 0, 1000), lids.number("finishes_kpa", 0, 1000)
    if setup.replace_concrete and not reader.has("concrete"):
        reader.reject("replace_concrete", "needs concrete")
    if setup.analysis_only and reader.has("design"):
        reader.reject("analysis_only", "cannot be given together with design; keep one")
    if setup.ground.allowable_pressure_kpa and setup.stability.allowable_pressure_kpa:
        reader.reject("stability.allowable_pressure_kpa", "is given in ground too; keep one")
    for item in reader.children("accepted", 1000):
        if not all(item.message.reason.partition(".")):
            item.reject("reason", "give the whole reason of a note, such as ASSUMED.concrete")
    read_stability(reader, None, has_conditions=True)
    read_wind(reader)
    reader.finish()


def _check_filling(reader: Reader) -> None:
    if (name := reader.message.WhichOneof("filling")) in _FILLINGS:
        reader.number(name, *_FILLINGS[name])
    reader.optional_number("unit_weight_kn_m3", 1, 150)


def _check_liquid(liquid: Reader) -> None:
    _check_filling(liquid)
    cells, has_own = liquid.children("cells", 100), liquid.message.WhichOneof("filling")
    for cell in cells:
        _check_filling(cell)
        if not cell.message.WhichOneof("place"):
            cell.reject("", "give a point in it, or an element")
        elif point := cell.optional_child("point"):
            for axis in "xyz":
                point.number(f"{axis}_m", *_LEVEL)
    filled = [cell.message.WhichOneof("filling") in _FILLINGS for cell in cells]
    settled = (own or cell.message.dry for own, cell in zip(filled, cells, strict=True))
    if not has_own and not (any(filled) and all(settled)):
        liquid.reject("", "give level_z_m, depth_m or freeboard_m")


def _check_ground(ground: Reader) -> None:
    allowed = ground.optional_number("allowable_pressure_kpa", 1, 1e5)
    low, high = MORRISON_PRESSURES[0], MORRISON_PRESSURES[-1]
    if subgrade := ground.optional_child("subgrade"):
        read_subgrade(subgrade)
    elif allowed and (allowed < low or allowed > high):
        ground.reject(
            "allowable_pressure_kpa",
            Phrase(
                "{allowed:g} is outside Morrison's table ({low:g} to {high:g} kPa); give "
                "subgrade.modulus_kn_m3 too",
                allowed=allowed,
                low=low,
                high=high,
            ),
        )
    elif not allowed and (ground.message.elements or not any(map(ground.has, ("feet", "piles")))):
        ground.reject(
            "",
            "give subgrade or allowable_pressure_kpa"
            if ground.message.elements
            else "give subgrade or allowable_pressure_kpa, or feet or piles",
        )
    if feet := ground.optional_child("feet"):
        feet.optional_number("tension_capacity_kn", 0, 1e6)
    if piles := ground.optional_child("piles"):
        piles.number("lateral_kn_m2", 1, 1e9)
        if not piles.number("axial_kn_m2", 0, 1e9) + piles.number("toe_spring_kn_m", 0, 1e12):
            piles.reject("", "give axial_kn_m2, toe_spring_kn_m or both")
        if capacity := piles.optional_child("capacity"):
            capacity.number("compression_kn", 1, 1e6), capacity.number("tension_kn", 0, 1e6)
            capacity.optional_number("lateral_kn", 0, 1e6)


def _check_backfill(backfill: Reader) -> None:
    if backfill.optional_number("level_z_m", *_LEVEL) is None:
        backfill.reject("level_z_m", "is missing; give the ground's level, in the model's own z")
    is_wet = backfill.optional_number("groundwater_z_m", *_LEVEL) is not None
    if (weight := backfill.number("unit_weight_kn_m3", 1, 40)) < is_wet * WATER_UNIT_WEIGHT:
        backfill.reject(
            "unit_weight_kn_m3",
            Phrase(
                "{weight:g} is lighter than water; give the total weight, not the buoyant",
                weight=weight,
            ),
        )
    read_earth_coefficient(backfill)
    backfill.number("surcharge_kpa", 0, 1000)
    read_layers(backfill, "layers", is_wet)
