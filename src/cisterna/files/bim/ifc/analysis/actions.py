"""One action of the model, in one load case of the job."""

import numpy as np
from ifcopenshell.util import element

from cisterna.files.bim.draft.draft import axes_of
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.ifc.analysis.area_loads import add_area_load
from cisterna.files.bim.ifc.analysis.line_loads import LineLoader
from cisterna.files.bim.ifc.analysis.load_values import (
    LINEAR,
    PLANAR,
    POINT,
    LoadSamples,
    item_of,
    loads_of,
    samples_of,
)
from cisterna.files.bim.ifc.analysis.parts import ReadParts
from cisterna.files.bim.ifc.analysis.regions import WHOLE, CoveredPart, covered_parts
from cisterna.files.bim.ifc.chords import chained, stations_of
from cisterna.files.bim.ifc.file import Entity, in_order, unwrapped
from cisterna.files.bim.ifc.units import in_si
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_OVER_SURFACES = ("IfcStructuralSurfaceAction", "IfcStructuralPlanarAction")


class ActionReader:
    def __init__(self, parts: ReadParts) -> None:
        self._parts, self._finder = parts, Stretches(parts.draft)
        self.loader = Loader(parts.draft)
        self._lines = LineLoader(parts, self.loader, self._finder)

    def read(self, action: Entity, entry: Entry, case: Shell.LoadCase, factor: float) -> None:
        item, first = item_of(action), loads_of(action)[0]
        if item and item.is_a("IfcStructuralMember") and not self._parts.has(item):
            entry.note(Notice("LEFT_OUT.load_off_structure"))
        elif first.is_a("IfcStructuralLoadTemperature"):
            self._temperature(action, entry, case, factor)
        elif first.is_a("IfcStructuralLoadSingleDisplacement"):
            entry.note(Notice("LEFT_OUT.displacement"))
        elif any(map(first.is_a, (POINT, LINEAR, PLANAR))):
            if getattr(first, "WarpingMoment", None):
                entry.note(Notice("LEFT_OUT.warping"))
            self._forces(action, entry, case, samples_of(self._parts, action, factor))

    def _forces(
        self, action: Entity, entry: Entry, case: Shell.LoadCase, samples: LoadSamples
    ) -> None:
        topology = self._parts.topology
        if samples.kind == PLANAR:
            for part in self._covered(action, entry):
                add_area_load(self._parts, action, entry, case, samples, part)
        elif samples.kind == POINT and action.is_a("IfcStructuralPointAction"):
            for at in topology.vertices(action) or topology.vertices(item_of(action)):
                self._lines.at_point(action, entry, case, at, samples.values[0])
        elif samples.kind == POINT and any(map(action.is_a, _OVER_SURFACES)):
            for part in self._covered(action, entry)[:1]:
                points = (part.piece or part.placed).system.place(np.asarray(samples.locations))
                for at, load in zip(points, samples.values, strict=True):
                    self._lines.at_point(action, entry, case, at, load)
        else:
            self._lines.along_curve(action, entry, case, samples)

    def _covered(self, action: Entity, entry: Entry) -> list[CoveredPart]:
        item = item_of(action)
        among = self._parts.panels.get(item.id()) if item else None
        covered, missed = covered_parts(self._parts, self._finder, action, among)
        if item and item.is_a("IfcStructuralSurfaceConnection") and not action.Representation:
            covered, missed = covered_parts(self._parts, self._finder, item, among)
        if not covered:
            entry.note(Notice("LEFT_OUT.load_off_structure"))
        elif missed:
            entry.note(Notice("LEFT_OUT.area_off_structure", area_m2=round(missed, 3)))
        return covered

    def _temperature(
        self, action: Entity, entry: Entry, case: Shell.LoadCase, factor: float
    ) -> None:
        parts, item, loads = self._parts, item_of(action), loads_of(action)
        changes = np.array([[value or 0.0 for value in list(load)[1:4]] for load in loads])
        scale = factor * parts.units.scale("THERMODYNAMICTEMPERATUREUNIT")
        uniform, across_y, across_z = (scale * changes.mean(axis=0)).round(9).tolist()
        if legs := parts.legs.get(item.id(), []) if item else []:
            drawn = parts.topology.edges(action)
            length = sum(stations_of(leg.ends)[-1] for leg in legs)
            shares = [stations_of(chained(drawn).points)[-1] / length] if drawn else []
            names = [leg.member.name for leg in legs if leg.is_own]
        else:
            covered = self._covered(action, entry)
            shares, names = [p.share for p in covered], [p.placed.panel.name for p in covered]
        if min(shares, default=1) < WHOLE:
            entry.note(Notice("LEFT_OUT.partial_temperature"))
            return
        if np.ptp(changes, axis=0).any():
            entry.note(Notice("ASSUMED.mean_temperature"))
        if across_y or (across_z and any(axes_of(g.member)[2] @ g.axes[2] < WHOLE for g in legs)):
            entry.note(Notice("ASSUMED.depth_temperature"))
        if across_z and hasattr(loads[0], "DeltaT_Z"):
            entry.note(Notice("ASSUMED.fibre_temperature"))
        if across_z and not legs and not all(parts.by_name[name].is_stated for name in names):
            entry.note(Notice("ASSUMED.local_axes"))
        for name in names:
            count = len(case.loads)
            self.loader.temperature(entry, case, name, uniform, across_z)
            if len(case.loads) > count and (expansion := self._expansion(parts.sources[name])):
                case.loads[-1].temperature.expansion = expansion

    def _expansion(self, owner: Entity) -> float | None:
        for material in element.get_materials(owner)[:1]:
            for one in (
                p for s in in_order(getattr(material, "HasProperties", ())) for p in s.Properties
            ):
                if one.Name == "ThermalExpansionCoefficient" and one.NominalValue:
                    usual = self._parts.units.scale("THERMALEXPANSIONCOEFFICIENTUNIT")
                    return float(
                        unwrapped(one.NominalValue) * (in_si(one.Unit) if one.Unit else usual)
                    )
        return None
