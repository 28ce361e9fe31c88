"""A surface's thickness, and what is lost of how it varies and where it lies."""

import numpy as np

from cisterna.files.bim.saf.book import RowError, named
from cisterna.files.bim.saf.curves import ring_of
from cisterna.files.bim.saf.source import Face, SafModel
from cisterna.files.bim.saf.units import SIZE
from cisterna.notices import Notice

_THINNEST, _THICKEST = 0.005, 5.0
_OFFSETS = {"centre": 0.0, "center": 0.0, "bottom": 0.5, "top": -0.5}


def thickness_of(model: SafModel, face: Face) -> float:
    record, entry = face.record, face.entry
    given = record.labelled("Thickness", SIZE)
    values = np.array([value for _, value in given])
    if values.min() < 0 or not values.any():
        raise RowError(Notice("saf.bad_value", column="Thickness", text=record.text("Thickness")))
    thickness = float(values.mean())
    if np.ptp(values):
        thickness = _mean_thickness(model, face, given)
        least, most, mean = (
            round(1000 * float(t), 1) for t in (min(values), max(values), thickness)
        )
        entry.note(Notice("ASSUMED.taper", least_mm=least, most_mm=most, mean_mm=mean))
    offset = _OFFSETS[record.choice("System plane at", *_OFFSETS)] * thickness
    offset += record.number("Analysis Z Eccentricity", SIZE, 0) or record.number(
        "Eccentricity ez", SIZE, 0
    )
    if abs(offset) > 1e-6:
        entry.note(Notice("ASSUMED.surface_offset", offset_mm=round(1000 * abs(offset), 1)))
    usable = min(max(thickness, _THINNEST), _THICKEST)
    if usable != thickness:
        given_mm, taken_mm = round(1000 * thickness, 3), 1000 * usable
        entry.note(Notice("IMPLAUSIBLE.thickness_range", given_mm=given_mm, taken_mm=taken_mm))
    return round(usable, 6)


def _mean_thickness(model: SafModel, face: Face, given: list[tuple[str, float]]) -> float:
    """Three nodes fix a plane, whose mean is its value in the middle."""
    values = np.array([value for _, value in given])
    if "radial" in face.record.word("Thickness type") and len(values) == 2:
        return float(values @ [1 / 3, 2 / 3])
    if len(values) != 3:
        return float(values.mean())
    nodes = np.array([named(name, model.nodes) for name, _ in given])
    slopes = np.linalg.lstsq(nodes[1:] - nodes[0], values[1:] - values[0], rcond=1e-6)[0]
    middle = values[0] + (ring_of(face.edges).mean(axis=0) - nodes[0]) @ slopes
    return float(np.clip(middle, values.min(), values.max()))
