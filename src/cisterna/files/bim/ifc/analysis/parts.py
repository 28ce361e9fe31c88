"""What the readers of an analysis model share: where each of its members went in the job."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from shapely.errors import ShapelyError

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.ifc.analysis.topology import Topology
from cisterna.files.bim.ifc.file import Entity, in_order, name_of
from cisterna.files.bim.ifc.placements import CoordinateSystem
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

# The parser lets through entities whose attributes are missing or of the wrong type.
MALFORMED = (
    ArithmeticError,
    AttributeError,
    LookupError,
    RuntimeError,
    ShapelyError,
    TypeError,
    ValueError,
)


@contextmanager
def guarded(entry: Entry) -> Iterator[None]:
    """One bad entity gets a note, and the rest are still read."""
    try:
        yield
    except MALFORMED:
        entry.note(Notice("LEFT_OUT.unread"))


class PlacedPanel(NamedTuple):
    panel: Shell.Panel
    outline: Outline
    system: CoordinateSystem
    """The model's local one. Its z is the panel's normal."""
    is_stated: bool
    """False if the model gives no such system, and it follows the vertices."""


class MemberLeg(NamedTuple):
    """A straight piece of a curve member, as the model draws it."""

    ends: Floats
    axes: Floats
    """The model's local ones."""
    member: Shell.Member
    is_own: bool = True
    """False where another member is in its place, and takes its loads."""


@dataclass
class ReadParts:
    draft: Draft
    units: Units
    topology: Topology
    panels: dict[int, list[PlacedPanel]] = field(default_factory=dict)
    """By the number of a surface member or surface connection."""
    legs: dict[int, list[MemberLeg]] = field(default_factory=dict)
    """By the number of a curve member, from its start."""
    by_name: dict[str, PlacedPanel] = field(default_factory=dict)
    sources: dict[str, Entity] = field(default_factory=dict)
    """What has the material of each panel and member."""

    def enter(self, part: ModelPart, entity: Entity) -> Entry:
        return self.draft.ledger.enter(part, name_of(entity), str(entity.GlobalId or ""))

    def has(self, member: Entity) -> bool:
        return member.id() in self.legs or member.id() in self.panels

    def nearest_panel(self, owner: Entity, position: Floats) -> PlacedPanel:
        return min(
            self.panels[owner.id()], key=lambda p: math.dist(p.outline.nearest(position), position)
        )

    def nearest_leg(self, owner: Entity, position: Floats) -> MemberLeg:
        return min(
            self.legs[owner.id()], key=lambda leg: math.dist(foot(leg.ends, position), position)
        )


def foot(ends: Floats, position: Floats) -> Floats:
    """The nearest point between the two ends."""
    run = ends[1] - ends[0]
    return np.asarray(ends[0] + np.clip((position - ends[0]) @ run / (run @ run), 0, 1) * run)


def children_of(whole: Entity) -> list[Entity]:
    return in_order(part for link in whole.IsDecomposedBy for part in link.RelatedObjects or ())


def wholes_of(member: Entity) -> list[Entity]:
    """The varying members that it is a part of."""
    wholes = (link.RelatingObject for link in member.Decomposes)
    return in_order(whole for whole in wholes if whole and whole.is_a("IfcStructuralMember"))


def connections_of(member: Entity) -> list[Entity]:
    links = [link for owner in (member, *wholes_of(member)) for link in owner.ConnectedBy]
    return in_order(filter(None, (link.RelatedStructuralConnection for link in links)))


def material_owner(member: Entity) -> Entity:
    wholes = wholes_of(member)
    return wholes[0] if wholes and not member.HasAssociations else member
