"""What an action applies, in kN and m, and where its samples lie."""

from typing import NamedTuple

import numpy as np

from cisterna.files.bim.ifc.analysis.parts import ReadParts
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.placements import triple
from cisterna.mechanics.arrays import Floats

POINT, LINEAR, PLANAR = (f"IfcStructuralLoad{k}Force" for k in ("Single", "Linear", "Planar"))
_UNITS = {
    POINT: ("FORCEUNIT", "TORQUEUNIT"),
    LINEAR: ("LINEARFORCEUNIT", "LINEARMOMENTUNIT"),
    PLANAR: ("PLANARFORCEUNIT",),
}


class LoadSamples(NamedTuple):
    kind: str
    values: Floats
    """A row for each sample: three forces and, but for a planar load, three moments."""
    locations: Floats | None
    """In the local coordinates of the line or the face."""
    points: Floats | None
    """In the world, as IFC2x3 gives them."""


def loads_of(action: Entity) -> list[Entity]:
    load = action.AppliedLoad
    return [*getattr(load, "Values", [load]), *getattr(action, "SubsequentAppliedLoads", ())]


def samples_of(parts: ReadParts, action: Entity, factor: float) -> LoadSamples:
    loads, topology = loads_of(action), parts.topology
    (kind,) = {load.is_a().removesuffix("Warping") for load in loads}
    values = [parts.units.in_kilonewtons(list(load)[1:7], *_UNITS[kind]) for load in loads]
    locations = points = None
    if given := getattr(action.AppliedLoad, "Locations", None):
        locations = topology.metre * np.array([*map(triple, given)])
    if aspect := getattr(action, "VaryingAppliedLoadLocation", None):
        items = [item for shape in aspect.ShapeRepresentations for item in shape.Items]
        owner = action if action.ObjectPlacement else item_of(action) or action
        points = topology.system(owner).place(np.array([*map(topology.curves.point, items)]))
    if any(at is not None and len(at) != len(values) for at in (locations, points)):
        raise ValueError("the loads and their places differ in number")
    return LoadSamples(kind, factor * np.array(values), locations, points)


def item_of(action: Entity) -> Entity | None:
    """The member or connection that it acts on."""
    links = action.AssignedToStructuralItem or ()
    links = sorted(links, key=lambda link: link.id()) if isinstance(links, tuple) else [links]
    item = links[0].RelatingElement if links else None
    return item if item and item.is_a("IfcStructuralItem") else None


def is_local(action: Entity) -> bool:
    return bool(action.GlobalOrLocal == "LOCAL_COORDS")


def is_projected(action: Entity) -> bool:
    return getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH" and not is_local(action)


def in_world(values: Floats, axes: Floats) -> Floats:
    """Each three of the last axis, from being along those axes."""
    return np.asarray((values.reshape(-1, 3) @ axes).reshape(values.shape))
