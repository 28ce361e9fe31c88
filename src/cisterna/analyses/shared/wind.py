"""Reading a job's wind."""

from cisterna.analyses.shared.reader import Reader
from cisterna.codes import en1991_wind, nbr6123
from cisterna.codes.wind import WindRules
from cisterna.design.wind import WindBrief
from cisterna.v1.design_pb2 import Rules
from cisterna.v1.wind_pb2 import Wind

_OPEN_COUNTRY = 2


def read_wind(owner: Reader) -> WindBrief | None:
    """`owner` has the fields `wind` and `design`."""
    reader = owner.optional_child("wind")
    if reader is None:
        return None
    designs_to_en = owner.message.design.rules.standard == Rules.STANDARD_EN_1992
    is_en = reader.choice(
        "standard",
        {
            Wind.STANDARD_UNSPECIFIED: designs_to_en,
            Wind.STANDARD_NBR_6123: False,
            Wind.STANDARD_EN_1991: True,
        },
    )
    brief = WindBrief(
        _read_rules(reader, is_en),
        reader.number("structural_factor", 0.8, 3, default=1.0),
        reader.optional_number("force_coefficient", 0.3, 2.5),
        reader.number("roof_suction_coefficient", 0, 2.5, default=1.0),
        reader.optional_number("ground_z_m", -1e8, 1e8),
    )
    reader.finish()
    return brief


def _read_rules(reader: Reader, is_en: bool) -> WindRules:
    speed = reader.number("speed_m_s", 10, 80)
    topography = reader.number("topography_factor", 0.9, 2, default=1.0)
    known = en1991_wind.TERRAINS if is_en else nbr6123.CATEGORIES
    terrain = reader.number("terrain", known[0], known[-1], default=_OPEN_COUNTRY)
    if is_en and reader.has("statistical_factor"):
        reader.reject("statistical_factor", "is NBR 6123's; under EN, put it in speed_m_s")
    s3 = (
        reader.number("statistical_factor", 0.8, 1.3, default=nbr6123.WATER_SUPPLY)
        if not is_en
        else 1
    )
    reader.finish()
    if is_en:
        return en1991_wind.En1991Wind(speed, int(terrain), topography)
    return nbr6123.Nbr6123(speed, int(terrain), topography, s3)
