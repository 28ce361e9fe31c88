"""An IFC2x3, IFC4 or IFC4X3 structural analysis model."""

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.ifc.analysis.connections import ConnectionReader, release_entries
from cisterna.files.bim.ifc.analysis.joints import bridge_gaps, note_unstated_joints
from cisterna.files.bim.ifc.analysis.load_groups import LoadReader
from cisterna.files.bim.ifc.analysis.members import order_legs, read_member
from cisterna.files.bim.ifc.analysis.overlaps import trim_overlaps
from cisterna.files.bim.ifc.analysis.parts import ReadParts, children_of, guarded
from cisterna.files.bim.ifc.analysis.selection import ChosenModel, choose_model, global_system
from cisterna.files.bim.ifc.analysis.subsoil import read_subsoil
from cisterna.files.bim.ifc.analysis.surfaces import read_surface
from cisterna.files.bim.ifc.analysis.topology import Topology
from cisterna.files.bim.ifc.file import Entity, name_of
from cisterna.files.bim.ifc.units import Units
from cisterna.notices import Notice

_GROUPS = {"LOAD_CASE": ModelPart.LOAD_CASE, "LOAD_COMBINATION": ModelPart.COMBINATION}


def has_analysis_model(model: Entity) -> bool:
    """Bare axes beside physical walls or slabs are not one: reading them would lose those."""
    if model.by_type("IfcStructuralSurfaceMember"):
        return True
    is_held = any(one.AppliedCondition for one in model.by_type("IfcStructuralConnection"))
    has_solids = model.by_type("IfcWall") or model.by_type("IfcSlab")
    return bool(model.by_type("IfcStructuralCurveMember")) and (is_held or not has_solids)


def read_analysis_model(model: Entity, draft: Draft) -> None:
    units, chosen = Units(model, draft), choose_model(model)
    topology = Topology(units, global_system(chosen, units.scale("LENGTHUNIT")))
    parts = ReadParts(draft, units, topology)
    _read_members(parts, chosen.members)
    trim_overlaps(parts)
    _read_connections(parts, chosen.connections)
    LoadReader(parts, model, chosen).read()
    _note_the_rest(parts, model, chosen)


def _read_members(parts: ReadParts, members: list[Entity]) -> None:
    wholes = []
    for member in members:
        # A varying member stands for its parts.
        if any(child.is_a("IfcStructuralMember") for child in children_of(member)):
            wholes.append(member)
            continue
        part = _part_of(member) or ModelPart.MEMBER
        entry = parts.enter(part, member)
        with guarded(entry):
            (read_surface if part is ModelPart.SURFACE else read_member)(parts, member, entry)
    for whole in wholes:
        with guarded(Entry("")):  # They then keep the file's order.
            order_legs(parts, whole)


def _read_connections(parts: ReadParts, connections: list[Entity]) -> None:
    joints = [one for one in connections if not one.is_a("IfcStructuralSurfaceConnection")]
    bridge_gaps(parts, joints)
    note_unstated_joints(parts, joints)
    reader, finder = ConnectionReader(parts), Stretches(parts.draft)
    for connection in connections:
        support = parts.enter(ModelPart.SUPPORT, connection) if _part_of(connection) else None
        with guarded(support or Entry("")):
            if connection.is_a("IfcStructuralSurfaceConnection"):
                read_subsoil(parts, finder, connection, support)
            else:
                reader.read(connection, support)


def _note_the_rest(parts: ReadParts, model: Entity, chosen: ChosenModel) -> None:
    ledger = parts.draft.ledger
    for rival in chosen.rivals:
        count, name = len(chosen.rivals) + 1, name_of(chosen.entity)
        ledger.note(name_of(rival), Notice("LEFT_OUT.analysis_model", count=count, model=name))
    for item in chosen.others:
        entries = [parts.enter(part, item)] if (part := _part_of(item)) else []
        if item.is_a("IfcStructuralConnection"):
            entries += [entry for _, entry in release_entries(parts, item)]
        for entry in entries:
            entry.note(Notice("LEFT_OUT.of_other_model"))
    if chosen.entity and str(chosen.entity.PredefinedType).endswith("_2D"):
        ledger.note(name_of(chosen.entity), Notice("ASSUMED.plane_model"))
    if count := sum(not one.is_a("IfcFeatureElement") for one in model.by_type("IfcElement")):
        ledger.note("IfcElement", Notice("LEFT_OUT.physical_elements", count=count))


def _part_of(item: Entity) -> ModelPart | None:
    """None for a mere node or a mere folder of loads."""
    if item.is_a("IfcStructuralMember"):
        return ModelPart.SURFACE if item.is_a("IfcStructuralSurfaceMember") else ModelPart.MEMBER
    if item.is_a("IfcStructuralConnection"):
        return ModelPart.SUPPORT if item.AppliedCondition else None
    return ModelPart.LOAD if item.is_a("IfcStructuralAction") else _GROUPS.get(item.PredefinedType)
