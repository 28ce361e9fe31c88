"""The values at the nodes of each case, for as many cases as fit."""

from collections.abc import Iterable, Sequence

import numpy as np

from cisterna.analyses.shared.scenery.readings import PartValues, ResultAtNodes
from cisterna.errors import InvalidInputError
from cisterna.report.words import Words
from cisterna.v1.scene_pb2 import Contours
from cisterna.views.surfaces import packed, surface_message

MOST_BYTES = 3_000_000
_WELL_BEYOND = 0.02
"""Of a quantity's greatest magnitude. Less is within the error of the default mesh."""
_ROUND_OFF = 1e-6

_BENDS = "Positive: tension on the face that the normal leaves."
_TWISTS = "Positive: tension along the diagonal x = y, on the face that the normal leaves."
_PULLS = "Positive: tension."
_SLOPE = "Positive where the moment rises along that direction."
QUANTITIES = {
    "my_knm_m": ("Moment my", _BENDS),
    "mx_knm_m": ("Moment mx", _BENDS),
    "mxy_knm_m": ("Twisting moment mxy", _TWISTS),
    "meridional_moment_knm_m": ("Meridional moment", _BENDS),
    "hoop_moment_knm_m": ("Hoop moment", _BENDS),
    "nx_kn_m": ("Axial force nx", _PULLS),
    "ny_kn_m": ("Axial force ny", _PULLS),
    "nxy_kn_m": ("Shear in the plane nxy", "Positive: tension along the diagonal x = y."),
    "hoop_force_kn_m": ("Hoop force", _PULLS),
    "meridional_force_kn_m": ("Meridional force", _PULLS),
    "vx_kn_m": ("Shear vx", _SLOPE),
    "vy_kn_m": ("Shear vy", _SLOPE),
    "shear_kn_m": ("Shear force", _SLOPE),
    "deflection_mm": ("Normal displacement", "Positive: the way that the normal points."),
    "soil_pressure_kpa": ("Soil pressure", "Positive: compression."),
    "axial_force_kn": ("Members: axial force", _PULLS),
    "moment_knm": (
        "Members: moment",
        "Positive: tension on a beam's underside, or on a column's face at -x.",
    ),
    "lateral_moment_knm": (
        "Members: lateral moment",
        "Positive: tension on the face opposite to the direction of the width.",
    ),
    "shear_kn": ("Members: shear", _SLOPE),
    "lateral_shear_kn": ("Members: lateral shear", _SLOPE),
    "torsion_knm": ("Members: torsion", "Positive: its vector leaves the cut."),
}
"""The label of each, and the meaning of its sign, in the order that they are offered."""


def contours_of(
    readings: ResultAtNodes, zones: Iterable[Contours.Zone], wanted: str, say: Words
) -> Contours:
    if wanted and wanted not in readings.cases:
        raise InvalidInputError.of("case_name", "is not one of the cases that have contours")
    contours = Contours(zones=zones, notes=[say(note) for note in readings.notes])
    for part, triangles, count, is_revolved in readings.meshes:
        surface = surface_message(triangles, part, say)
        contours.meshes.add(surface=surface, vertices_per_node=count, is_revolved=is_revolved)
    first = readings.of_case(0) if readings.cases else ()
    names = [name for name in QUANTITIES if any(name in part.quantities for part in first)]
    for name in names:
        label, sign = map(say, QUANTITIES[name])
        contours.quantities.add(name=name, label=label, unit=say.label_and_unit(name)[1], sign=sign)
    size, last = contours.ByteSize(), 0
    for number, name in enumerate(readings.cases):
        note = say(readings.case_notes.get(name, ""))
        case = contours.cases.add(name=name, label=say.name(name), note=note)
        if name == wanted or (not wanted and (not number or size + last <= MOST_BYTES)):
            _fill(case, readings.of_case(number), names)
            last = case.ByteSize()
            size += last
    return contours


def _fill(case: Contours.Case, parts: Sequence[PartValues], names: Sequence[str]) -> None:
    for quantity, name in enumerate(names):
        own = {n: part.quantities[name] for n, part in enumerate(parts) if name in part.quantities}
        greatest = max((max(-one.low, one.high) for one in own.values()), default=0.0)
        for mesh, (low, high, at_nodes) in own.items():
            held = np.clip(at_nodes, low, high)
            beyond = abs(at_nodes - held).max(initial=0.0)
            case.values.add(
                quantity=quantity,
                mesh=mesh,
                min=low,
                max=high,
                at_nodes=packed(held),
                is_clamped=bool(beyond > _WELL_BEYOND * greatest + _ROUND_OFF),
            )
    if any(part.displacements is not None for part in parts):
        for _, moved in parts:
            case.displacements_mm.append(b"" if moved is None else packed(moved))
