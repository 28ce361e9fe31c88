"""Which of a file's analysis models is read, and what belongs to it."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.ifc.analysis.load_values import item_of
from cisterna.files.bim.ifc.analysis.parts import MALFORMED, children_of
from cisterna.files.bim.ifc.file import Entity, in_order
from cisterna.files.bim.ifc.placements import WORLD, CoordinateSystem, system_of


class ChosenModel(NamedTuple):
    entity: Entity | None
    rivals: list[Entity]
    members: list[Entity]
    connections: list[Entity]
    actions: list[Entity]
    groups: list[Entity]
    others: list[Entity]
    """What belongs only to the other models."""


def links_of(group: Entity) -> list[Entity]:
    links = group.IsGroupedBy or ()
    return in_order(links if isinstance(links, tuple) else [links])


def grouped_in(group: Entity) -> list[Entity]:
    return in_order(item for link in links_of(group) for item in link.RelatedObjects or ())


def choose_model(model: Entity) -> ChosenModel:
    """The one with the most members, then connections. What is in no model belongs to it."""
    models = in_order(model.by_type("IfcStructuralAnalysisModel"))
    contents = {one.id(): _contents(one) for one in models}
    kinds = ("Member", "Connection", "Action", "LoadGroup")
    everything = [in_order(model.by_type(f"IfcStructural{kind}")) for kind in kinds]

    def size(one: Entity) -> list[int]:
        return [sum(item.id() in contents[one.id()] for item in items) for items in everything]

    entity = max(models, key=size, default=None)
    own = contents[entity.id()] if entity else set()
    foreign = set().union(*contents.values()) - own
    for action in everything[2]:
        if (item := item_of(action)) and item.id() in foreign:
            foreign.add(action.id())
    members, connections, actions, groups = (
        [item for item in items if item.id() not in foreign] for items in everything
    )
    rivals = [one for one in models if one.id() not in own]
    others = [item for items in everything for item in items if item.id() in foreign]
    return ChosenModel(entity, rivals, members, connections, actions, groups, others)


def _contents(analysis_model: Entity) -> set[int]:
    found, waiting = set(), [analysis_model]
    while waiting:
        if (item := waiting.pop()).id() not in found:
            found.add(item.id())
            waiting += [*children_of(item), *(getattr(item, "LoadedBy", None) or ())]
            waiting += grouped_in(item) if item.is_a("IfcGroup") else ()
    return found


def global_system(chosen: ChosenModel, metre: float) -> CoordinateSystem:
    """The shared placement; without one, that of the members, if they all face one way."""
    if shared := getattr(chosen.entity, "SharedPlacement", None):
        return system_of(shared, metre)
    systems = list(_systems((member.ObjectPlacement for member in chosen.members), metre))
    agree = systems and all(np.allclose(one.axes, systems[0].axes) for one in systems)
    if not agree:
        return WORLD
    return systems[0] if len(systems) == 1 else systems[0]._replace(origin=WORLD.origin)


def _systems(placements: Iterable[Entity], metre: float) -> Iterable[CoordinateSystem]:
    for placement in in_order(filter(None, placements)):
        with suppress(*MALFORMED):  # Its member reports it.
            yield system_of(placement, metre)
