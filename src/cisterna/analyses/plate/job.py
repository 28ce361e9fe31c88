"""The `plate` analysis."""

from dataclasses import dataclass

import numpy as np

from cisterna.analyses.shared.common import read_material, spread_message
from cisterna.analyses.shared.plates import PLATE_METHODS, panel_message
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.limits import Limits
from cisterna.mechanics.plates.exact import moment_grids
from cisterna.mechanics.plates.model import Edge, Edges, Plate
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.mechanics.ramp import Ramp
from cisterna.mechanics.spread import Spread
from cisterna.phrases import Phrase
from cisterna.structures.plates.methods import PanelResult, PlateMethod, solve_panel
from cisterna.v1 import common_pb2
from cisterna.v1 import plate_pb2 as pb

_EDGES = {
    common_pb2.EDGE_CLAMPED: Edge.CLAMPED,  # First, so that a missing edge is not also a mechanism.
    common_pb2.EDGE_SIMPLE: Edge.SIMPLE,
    common_pb2.EDGE_FREE: Edge.FREE,
}
_METHOD_NUMBERS = {method: number for number, method in PLATE_METHODS.items() if number}
_LENGTH = (0.05, 500.0)
_PRESSURE = (-1e5, 1e5)
_MAX_RATIO = 100
_MAX_PRESSURES = 50
_GRID_LINES = 41


@dataclass(frozen=True)
class PlateInput:
    plate: Plate
    method: PlateMethod
    unit_weight_given: bool
    include_fields: bool


def read(reader: Reader, limits: Limits) -> PlateInput:
    length_x = reader.number("length_x_m", *_LENGTH)
    length_y = reader.number("length_y_m", *_LENGTH)
    thickness = reader.number("thickness_m", 0.005, 5)
    for name, length, other in (
        ("length_x_m", length_x, length_y),
        ("length_y_m", length_y, length_x),
    ):
        if length / other > _MAX_RATIO * (1 + 1e-9):
            reader.reject(
                name,
                Phrase(
                    "{length:g} m is over {most} times the other side; shorten it",
                    length=length,
                    most=_MAX_RATIO,
                ),
            )
    if thickness > min(length_x, length_y):
        reader.reject(
            "thickness_m",
            Phrase(
                "{thickness:g} m is more than the shorter side; is it in m?", thickness=thickness
            ),
        )
    concrete = reader.child("concrete")
    material = read_material(concrete)
    edges = _read_edges(reader.child("edges"))
    ramps = [_read_ramp(item, length_y) for item in reader.children("pressures", _MAX_PRESSURES, 1)]
    method = reader.choice("method", PLATE_METHODS)
    reader.finish()
    plate = Plate(length_x, length_y, thickness, material, edges, Pressure.of(ramps, length_y))
    return PlateInput(
        plate, method, concrete.has("unit_weight_kn_m3"), reader.message.include_fields
    )


def _read_edges(reader: Reader) -> Edges:
    edges = Edges(*(reader.choice(name, _EDGES) for name in Edges._fields))
    if not edges.stable:
        reader.reject("", "the plate is a mechanism; clamp one edge or support two")
    return edges


def _read_ramp(reader: Reader, length: float) -> Ramp:
    start = reader.number("start_kpa", *_PRESSURE)
    extent = reader.number("extent_m", 1e-6, _LENGTH[1], default=length)
    if extent > length * (1 + 1e-9):
        reader.reject(
            "extent_m",
            Phrase(
                "{extent:g} m is beyond the plate (length_y_m is {length:g})",
                extent=extent,
                length=length,
            ),
        )
    return Ramp(start, reader.number("end_kpa", *_PRESSURE, default=start), extent)


def estimate_seconds(job: PlateInput) -> float:
    return 0.005 + 0.001 * len(job.plate.pressure.bands) ** 2


def solve(job: PlateInput, findings: Findings) -> pb.PlateResult:
    notices = findings.notices
    if job.unit_weight_given:
        notices.warn("SELF_WEIGHT_NOT_ADDED")
    panel = solve_panel("plate", job.plate, job.method, notices)
    result = pb.PlateResult(
        panel=panel_message("plate", panel),
        method=_METHOD_NUMBERS[panel.method],
        table_type=panel.table_type,
    )
    if job.include_fields:
        result.panel.fields.CopyFrom(_moment_fields(job.plate))
    if job.plate.pressure.peak:
        result.coefficients.CopyFrom(_coefficients(job.plate, panel))
    else:
        notices.warn("NO_LOAD")
    return result


def _moment_fields(plate: Plate) -> common_pb2.NodalFields:
    x, y = (np.linspace(0, side, _GRID_LINES) for side in (plate.length_x, plate.length_y))
    mx, my = moment_grids(plate, x, y)
    corners = np.arange(mx.size).reshape(mx.shape)[:-1, :-1].reshape(-1, 1)
    return common_pb2.NodalFields(
        x_m=x.repeat(len(y)),
        y_m=np.tile(y, len(x)),
        cells=np.add(corners, [0, len(y), len(y) + 1, 1]).ravel().tolist(),
        mx_knm_m=mx.ravel(),
        my_knm_m=my.ravel(),
    )


def _coefficients(plate: Plate, panel: PanelResult) -> pb.PlateResult.Coefficients:
    peak, span = plate.pressure.peak, plate.shorter_side

    def mu(moment: Spread) -> common_pb2.Spread:
        centre, start, end, *extremes = (100 * value / peak / span**2 for value in moment)
        return spread_message(Spread(centre, start, end, min(extremes), max(extremes)))

    return pb.PlateResult.Coefficients(
        pressure_kpa=peak, span_m=span, mu_x=mu(panel.mx), mu_y=mu(panel.my)
    )
