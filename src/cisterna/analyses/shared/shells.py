"""The mesh options and results that box tanks and general shells share."""

from operator import attrgetter

import numpy as np

from cisterna.analyses.shared.common import fill_spread
from cisterna.analyses.shared.member_results import member_messages, reaction_messages
from cisterna.analyses.shared.reader import Reader
from cisterna.codes.standard import MM
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.notices import Notices, Term
from cisterna.phrases import Phrase
from cisterna.structures.comparison import Comparison
from cisterna.structures.mesh_error import warn_of_error
from cisterna.structures.panel_analysis import PanelAnalysis
from cisterna.structures.shell_results import MOST_REFINEMENT, Meshing, ShellResults, Theory
from cisterna.v1 import common_pb2 as pb

_THEORIES = {
    pb.SHELL_THEORY_UNSPECIFIED: Theory.BY_PROPORTIONS,
    pb.SHELL_THEORY_THIN: Theory.THIN,
    pb.SHELL_THEORY_THICK: Theory.THICK,
}
_SUMMARISED = {
    Quantity.MX: ("mx_knm_m", 1.0),
    Quantity.MY: ("my_knm_m", 1.0),
    Quantity.MXY: ("mxy_knm_m", 1.0),
    Quantity.NX: ("nx_kn_m", 1.0),
    Quantity.NY: ("ny_kn_m", 1.0),
    Quantity.NXY: ("nxy_kn_m", 1.0),
    Quantity.VX: ("vx_kn_m", 1.0),
    Quantity.VY: ("vy_kn_m", 1.0),
    Quantity.DEFLECTION: ("deflection_mm", MM),
}
_SPREAD_ROWS = np.array(list(_SUMMARISED))
_SPREAD_SCALES = np.array([[scale] for _, scale in _SUMMARISED.values()])
_SPREADS_OF = attrgetter(*(name for name, _ in _SUMMARISED.values()))
_NODAL = _SUMMARISED | {
    Quantity.UX: ("displacement_x_mm", MM),
    Quantity.UY: ("displacement_y_mm", MM),
    Quantity.UZ: ("displacement_z_mm", MM),
}


def read_meshing(reader: Reader, limits: Limits) -> Meshing:
    if reader.has("mesh_size_m") and reader.has("mesh_refinement"):
        reader.reject("mesh_refinement", "refines the default mesh; leave it or mesh_size_m out")
    return Meshing(
        reader.choice("theory", _THEORIES),
        reader.optional_number("mesh_size_m", 1e-4, 1000),
        reader.number("mesh_refinement", 0.25, MOST_REFINEMENT, default=1.0),
        is_default=not reader.has("mesh_size_m") and not reader.has("mesh_refinement"),
        most_freedoms=limits.max_freedoms,
    )


def refuse_large_mesh(kind: str, meshing: Meshing, freedoms: int, limits: Limits) -> None:
    if freedoms > limits.max_freedoms:
        name, advice = "mesh_size_m", Term("give a larger size")
        if meshing.size is None and meshing.refinement > 1:
            name, advice = "mesh_refinement", Term("give less")
        elif meshing.size is None:
            advice = Term("give a size, or a mesh_refinement below 1")
        raise InvalidInputError.of(
            f"{kind}.{name}",
            Phrase(
                "the mesh would have about {freedoms:,} freedoms, past the limit of "
                "{max_freedoms:,}; {advice}, or raise CISTERNA_MAX_FREEDOMS",
                freedoms=freedoms,
                max_freedoms=limits.max_freedoms,
                advice=advice,
            ),
        )


def solve_seconds(freedoms: int, cases: int, with_fields: bool) -> float:
    """Like every estimate, fitted to the examples, the benchmark's jobs and random tanks."""
    solving = 7.5e-6 * freedoms * (freedoms / 8000) ** 0.25 * (1 + cases / 100)
    return float(0.005 + solving + 3e-7 * cases * freedoms * with_fields)


def case_messages(results: ShellResults, include_fields: bool) -> list[pb.CaseResult]:
    fractions = results.contact_fractions
    cases = [
        pb.CaseResult(
            name=name,
            vertical_reaction_kn=results.vertical_reactions[case],
            contact_fraction=None if fractions is None else fractions[case],
            equilibrium_residual=results.residuals[case],
            friction_kn=None if fractions is None else results.friction[case],
            max_displacement_mm=MM * results.max_displacements[case],
            members=member_messages(results, case, include_fields),
            reactions=reaction_messages(results, case),
        )
        for case, name in enumerate(results.cases)
    ]
    for fields in results.panels:
        # Adding zero turns -0.0 into 0.0.
        spreads = results.spreads[fields.panel.name][:, _SPREAD_ROWS] * _SPREAD_SCALES + 0.0
        for case, rows in enumerate(spreads.tolist()):
            message = cases[case].panels.add(name=fields.panel.name)
            for own, row in zip(_SPREADS_OF(message), rows, strict=True):
                own.centre, own.start, own.end, own.min, own.max = row
            if fields.bed:
                fill_spread(message.soil_pressure_kpa, results.soil_pressure(case, fields))
            if include_fields:
                _fill_fields(message, results, case, fields)
    return cases


def _fill_fields(
    message: pb.PanelResult, results: ShellResults, case: int, fields: PanelFields
) -> None:
    nodal, values = message.fields, fields.values[case]
    nodal.x_m.extend(fields.points[:, 0].tolist())
    nodal.y_m.extend(fields.points[:, 1].tolist())
    nodal.origin_m.extend((results.origin + fields.panel.origin).tolist())
    nodal.axes.extend(fields.panel.axes.ravel().tolist())
    nodal.cells.extend(fields.cells.ravel().tolist())
    for quantity, (name, scale) in _NODAL.items():
        getattr(nodal, name).extend((scale * values[quantity]).tolist())
    if fields.bed:
        pressures = fields.soil_pressure(values[Quantity.DEFLECTION])
        nodal.soil_pressure_kpa.extend(pressures.tolist())


def mesh_message(analysis: PanelAnalysis, meshing: Meshing, notices: Notices) -> pb.MeshSummary:
    """For when all is solved, since a design's combinations count towards the error."""
    mesh, accuracy = analysis.mesh, analysis.accuracy
    warn_of_error(accuracy, meshing, mesh.freedoms, notices)
    return pb.MeshSummary(
        nodes=mesh.nodes,
        elements=mesh.elements,
        freedoms=mesh.freedoms,
        symmetry_planes=mesh.symmetry_planes,
        min_size_m=mesh.min_size,
        max_size_m=mesh.max_size,
        thick_panels=mesh.thick_panels,
        moment_error_percent=100 * accuracy.moments.share,
        shear_error_percent=100 * accuracy.shears.share,
    )


def comparison_message(item: Comparison) -> pb.Comparison:
    quantity, scale = _SUMMARISED[item.quantity]
    return pb.Comparison(
        case_name=item.case,
        panel=item.panel,
        quantity=quantity,
        position=item.position,
        hand=item.hand * scale + 0.0,
        fem=item.fem * scale + 0.0,
        difference_percent=item.difference,
        unsafe=item.unsafe,
    )
