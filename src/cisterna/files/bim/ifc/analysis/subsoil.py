"""Surface connections as subgrades."""

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.draft.supports import RIGID
from cisterna.files.bim.ifc.analysis.conditions import (
    frees_anything,
    in_series,
    one_way_senses,
    stiffness_of,
)
from cisterna.files.bim.ifc.analysis.connections import release_entries
from cisterna.files.bim.ifc.analysis.parts import PlacedPanel, ReadParts
from cisterna.files.bim.ifc.analysis.regions import WHOLE, covered_parts
from cisterna.files.bim.ifc.file import Entity, in_order
from cisterna.notices import Notice

_STIFFEST = 1e9
_STEEP = 0.7
"""Of a normal's upward part: below it, the soil might lie on either side."""


def read_subsoil(
    parts: ReadParts, finder: Stretches, connection: Entity, support: Entry | None
) -> None:
    releases = release_entries(parts, connection)
    members = in_order(
        link.RelatingStructuralMember for link in connection.ConnectsStructuralMembers
    )
    linked = [placed for member in members for placed in parts.panels.get(member.id(), ())]
    covered, _ = covered_parts(parts, finder, connection, linked if members else None)
    parts.panels[connection.id()] = [part.placed for part in covered]
    if support is None:
        return
    stiffness = stiffness_of(connection.AppliedCondition, support, parts.units, False)
    if not covered or not stiffness[2]:
        support.note(Notice("LEFT_OUT.subsoil"))
        return
    if any(0 < k < RIGID for k in stiffness[:2]):
        support.note(Notice("ASSUMED.normal_subsoil"))
    moduli: dict[str, float] = {}
    lifting = set()
    for link, entry in releases:
        names = [p.panel.name for p in parts.panels.get(link.RelatingStructuralMember.id(), ())]
        entry.in_job = bool(names)
        if frees_anything(link):
            joint = stiffness_of(link.AppliedCondition, entry, parts.units, True)
            moduli |= dict.fromkeys(names, in_series(stiffness, joint)[2])
        *along, normal = one_way_senses(link.AdditionalConditions, entry)
        if normal > 0:
            lifting.update(names)
            _note_side(entry, parts.panels.get(link.RelatingStructuralMember.id(), []))
        if normal < 0 or any(along):
            entry.note(Notice("ASSUMED.two_way_joint"))
    for part in covered:
        panel, share = part.placed.panel, 1.0 if part.share > WHOLE else part.share
        if share < 1:
            support.note(Notice("ASSUMED.spread_subsoil", panel=panel.name, percent=100 * share))
        modulus = panel.subgrade.modulus_kn_m3 + share * moduli.get(panel.name, stiffness[2])
        if modulus > _STIFFEST:
            support.note(Notice("ASSUMED.stiff_subsoil", modulus_kn_m3=_STIFFEST))
        if modulus:
            panel.subgrade.modulus_kn_m3 = float(f"{min(modulus, _STIFFEST):.9g}")
            panel.subgrade.compression_only |= panel.name in lifting
    support.in_job = True


def _note_side(entry: Entry, panels: list[PlacedPanel]) -> None:
    """IFC does not say which side the soil is on. A subgrade is below, or where a wall faces."""
    for placed in panels:
        normal = placed.outline.axes[2]
        if abs(normal[2]) < _STEEP:
            push = normal if normal[2] > 1e-3 else -normal
            entry.note(Notice("ASSUMED.one_way", direction=tuple((push.round(3) + 0.0).tolist())))
