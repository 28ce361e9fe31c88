"""A load as one row for each global axis that it has a part along."""

from collections.abc import Iterator

from cisterna.files.bim.saf.writing.tables import Row, Tables
from cisterna.mechanics.arrays import Floats


def components(vectors: Floats) -> Iterator[tuple[str, list[float]]]:
    """Each axis's name, and the part along it of each vector."""
    for axis, values in zip("XYZ", vectors.T, strict=True):
        if abs(values).max() > 1e-9 * abs(vectors).max():
            yield axis, values.tolist()


def add_line_load(tables: Tables, place: Row, ends: Floats, is_moment: bool = False) -> None:
    """`ends` has its value for each metre at its start point and at its end point."""
    title, unit = ("Moment", "kNm/m") if is_moment else ("Action", "kN/m")
    for axis, (first, last) in components(ends):
        row: Row = {
            "Distribution": "Uniform" if first == last else "Trapez",
            "Direction": f"M{axis.lower()}" if is_moment else axis,
            f"Value 1 [{unit}]": first,
            f"Value 2 [{unit}]": None if first == last else last,
            "Coordinate system": "Global",
            "Location": "Length",
            "Extent": "Full",
        }
        row |= {} if is_moment else {"Eccentricity ey [mm]": 0, "Eccentricity ez [mm]": 0}
        tables.add(f"StructuralCurve{title}", place | row, "LM" if is_moment else "LF")
