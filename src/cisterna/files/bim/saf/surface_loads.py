"""Loads on surfaces, their regions and load panels."""

import numpy as np

from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.loads import Loader, unit_weight
from cisterna.files.bim.draft.surface_loads import add_uniform_load
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.curves import ring_of
from cisterna.files.bim.saf.extras import OWN_WEIGHT, ROLE
from cisterna.files.bim.saf.line_loads import face_of
from cisterna.files.bim.saf.load_panels import LoadPanels
from cisterna.files.bim.saf.source import SafModel
from cisterna.files.bim.saf.units import PRESSURE
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell


def direction_of(model: SafModel, record: Record, axes: Floats, has_x_axis: bool) -> Floats:
    """The traction of a unit load on a surface with these local axes."""
    if record.word("Direction") not in ("x", "y", "z"):
        raise RowError(Notice("saf.direction"))
    axis = "xyz".index(record.word("Direction"))
    if record.choice("Coordinate system", "global", "local", "memberlcs") != "global":
        if axis < 2 and not has_x_axis:
            raise RowError(Notice("saf.in_plane"))
        return np.asarray(axes[axis])
    is_projected = record.choice("Location", "length", "projection") == "projection"
    return np.asarray(model.world[axis] * (abs(model.world[axis] @ axes[2]) if is_projected else 1))


def mark_as_weight(model: SafModel, record: Record, loads: list[Shell.Load]) -> None:
    """What an export wrote for a panel's own weight is that again, and so spares its covers."""
    for load in loads if record.word(ROLE) == OWN_WEIGHT else ():
        panel = model.panels[load.panels[0]]
        if np.isclose(-load.area_load.z_kpa, unit_weight(panel) * panel.thickness_m, rtol=1e-4):
            load.self_weight = True


def read_surface_loads(model: SafModel, loader: Loader) -> None:
    load_panels = LoadPanels(model, loader)

    def read(record: Record, entry: Entry) -> None:
        case, value = record.one_of("Load case", model.cases), record.number("Value", PRESSURE)
        column = "2D Member Distribution"
        if not record.text(column) and record.text("2D Member") not in model.surfaces:
            column = "2D Member"
        if record.text(column) in model.load_panels or record.text("2D Member Distribution"):
            face = record.one_of(column, model.load_panels)
            direction = direction_of(model, record, face.panels[""], face.has_x_axis)
            load_panels.distribute(entry, case, face, value * direction)
            return
        face, before = face_of(model, record), len(case.loads)
        region = None if face.is_whole else ring_of(face.edges)
        for panel, axes in face.panels.items():
            traction = value * direction_of(model, record, axes, face.has_x_axis)
            add_uniform_load(model.draft, entry, case, panel, traction, region)
        if entry.in_job:  # A region need not reach every part of its surface.
            entry.notes.pop(Notice("LEFT_OUT.load_off_structure"), None)
        mark_as_weight(model, record, case.loads[before:])

    model.each("StructuralSurfaceAction", ModelPart.LOAD, read)
