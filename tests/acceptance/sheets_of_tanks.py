"""A tank that is designed quickly, as a job and as rows of a sheet."""

SMALL_TANK = {
    "label": "Small tank",
    "box_tank": {
        "length_m": 2,
        "width_m": 2,
        "height_m": 1.5,
        "wall_thickness_m": 0.2,
        "base_thickness_m": 0.25,
        "concrete": {"fck_mpa": 40},
        "liquid": {"depth_m": 1.3},
        "subgrade": {"allowable_pressure_kpa": 150},
        "design": {},
    },
}
_FIELDS = {
    "length_m": 2,
    "width_m": 2,
    "height_m": 1.5,
    "base_thickness_m": 0.25,
    "concrete.fck_mpa": 40,
    "liquid.depth_m": 1.3,
    "design": "true",
}


def sheet_of(*rows):
    """As CSV. Each row is a label, the walls' thickness and the allowable pressure."""
    paths = ["wall_thickness_m", "subgrade.allowable_pressure_kpa", *_FIELDS]
    header = ["label", *(f"box_tank.{path}" for path in paths)]
    lines = [header, *([*row, *_FIELDS.values()] for row in rows)]
    return "".join(",".join(map(str, line)) + "\n" for line in lines).encode()
