"""The sheets of loads at points and along lines, and of temperatures."""

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.files.bim.saf.extras import EXTRAS, extras_of
from cisterna.files.bim.saf.writing.context import ExportContext, extent
from cisterna.files.bim.saf.writing.pressures import write_pressures
from cisterna.files.bim.saf.writing.rows import add_line_load, components
from cisterna.files.bim.saf.writing.tables import Row
from cisterna.notices import Notice
from cisterna.structures.shell.model import Applied, CaseLoad, NodalLoad
from cisterna.v1.shell_pb2 import Shell

_CAUSES = {
    ActionType.LIQUID: "Water Pressure",
    ActionType.GROUNDWATER: "Water Pressure",
    ActionType.EARTH: "Soil Pressure",
    ActionType.WIND: "Wind",
}


class LoadWriter:
    def __init__(self, context: ExportContext) -> None:
        self._context, self._tables = context, context.tables

    def write(self, case: str, load: CaseLoad) -> None:
        context, applied = self._context, load.applied
        common = {"Type": _CAUSES.get(load.load.action.type, "Standard"), "Load case": case}
        for terms in applied.surface.values():
            write_pressures(context, common, terms)
        for nodal in (*applied.nodal, *applied.on_pile_heads):
            (self._at_point if len(nodal.place) == 1 else self._along_line)(common, nodal)
        for spread in applied.on_members:
            length = context.structure.members[spread.member].rod.length
            place = {"Force action": "On beam", "Member": context.member_names[spread.member]}
            place |= extent(spread.start / length, spread.end / length)
            add_line_load(self._tables, common | place, spread.forces)
        self._temperatures(case, applied)

    def _at_point(self, common: Row, load: NodalLoad) -> None:
        row = common | {"Force action": "In node", "Coordinate system": "Global"}
        row["Reference node"], kept = self._context.node(load.place[0]), Shell.PointLoad()
        if footprint := load.footprint:
            if footprint.is_round:
                kept.footprint.diameter_m = footprint[0]
            else:
                kept.footprint.size_x_m, kept.footprint.size_y_m = footprint[0], footprint[1]
            self._context.note(Notice("LEFT_OUT.export_field", field="footprint"))
        row[EXTRAS] = extras_of(kept)
        for axis, (value,) in components(load.force[None]):
            own = {"Direction": axis, "Value [kN]": value}
            self._tables.add("StructuralPointAction", own | row, "F")
        for axis, (value,) in components(load.moment[None]):
            own = {"Direction": f"M{axis.lower()}", "Value [kNm]": value}
            self._tables.add("StructuralPointMoment", own | row, "M")

    def _along_line(self, common: Row, load: NodalLoad) -> None:
        for carrier in self._context.carriers(load.place):
            row = common | {"Force action": carrier.kind} | carrier.columns
            forces, moments = np.swapaxes(load.at(carrier.ends), 0, 1)
            add_line_load(self._tables, row, forces)
            add_line_load(self._tables, row, moments, is_moment=True)

    def _temperatures(self, case: str, applied: Applied) -> None:
        context, structure = self._context, self._context.structure
        for number, strain, curvature in applied.heating:
            panel = structure.panels[number]
            half = (
                curvature * panel.thickness / 2 * (context.local_z(number) @ panel.outline.axes[2])
            )
            row = {
                "Variation": "Linear" if half else "Constant",
                "TempT [°C]": (strain + half) / context.expansion,
                "TempB [°C]": (strain - half) / context.expansion if half else None,
                "2D Member": context.panel_names[number],
                "Load case": case,
            }
            self._tables.add("StructuralSurfaceActionThermal", row, "LT")
        for number, strain, curvature in applied.member_heating:
            half = curvature * structure.members[number].rod.section.depth / 2
            faces = {
                "TempL": strain,
                "TempR": strain,
                "TempT": strain + half,
                "TempB": strain - half,
            }
            row = {"Force action": "On beam", "Variation": "Linear" if half else "Constant"}
            for column, value in (faces if half else {"deltaT": strain}).items():
                row[f"{column} [°C]"] = value / context.expansion
            row |= {"Member": context.member_names[number], "Load case": case} | extent(0, 1)
            self._tables.add("StructuralCurveActionThermal", row, "LTB")
