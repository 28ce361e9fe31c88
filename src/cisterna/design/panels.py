"""The bars of every zone of a structure, and the checks of each panel as a whole."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import KPA
from cisterna.design import durability
from cisterna.design.bars.concrete import ConcretePart, HoopTendon
from cisterna.design.bars.marks import STEEL_DENSITY, Mark
from cisterna.design.bars.meshes import FaceMesh, MeshPlace
from cisterna.design.bars.sets import BarRole
from cisterna.design.checks import CRACKS_ABOVE
from cisterna.design.deep_beam import Struts
from cisterna.design.demands import UPRIGHT, PanelDemand, Zone
from cisterna.design.envelope import RATIO_LOST, Envelope
from cisterna.design.layer import Forces, Layer, Transfer
from cisterna.design.members.designed import DesignedMember
from cisterna.design.punching import Punched, SlabBars
from cisterna.design.restraint import Restrained
from cisterna.design.rules import Rules
from cisterna.design.section import Reinforced
from cisterna.design.slenderness import slenderness
from cisterna.design.verdict import Place
from cisterna.mechanics.arrays import TIE
from cisterna.notices import Notice, Term

_POOR_BOND_ABOVE = 0.3
"""The thickness of a slab whose top bars lie on concrete that settles."""
_REQUIRED_AS_LAID = (BarRole.TIE, BarRole.LINK, BarRole.TRIMMER, BarRole.MAIN)


@dataclass(frozen=True)
class Design:
    panels: Sequence[PanelDemand]
    zones: dict[tuple[str, Zone], Reinforced]
    panel_checks: Mapping[str, Sequence[Check]]
    combinations: list[str]
    deep_beams: Sequence[Struts] = ()
    punching: Sequence[Punched] = ()
    other_checks: Sequence[tuple[Place, Check]] = ()
    members: Sequence[DesignedMember] = ()
    concrete: Sequence[ConcretePart] = ()
    tendons: Sequence[HoopTendon] = ()
    meshes: Mapping[MeshPlace, FaceMesh] = field(default_factory=dict)
    marks: Sequence[Mark] = ()

    @property
    def required_steel(self) -> float:
        """In kg: the meshes that would just pass, and the bars that are in no mesh as laid."""
        meshes = STEEL_DENSITY * sum(mesh.anchored_need for mesh in self.meshes.values())
        return meshes + sum(
            one.count * mark.type.mean_mass
            for mark in self.marks
            for one in mark.sets
            if one.role in _REQUIRED_AS_LAID
        )

    def checks(self) -> Iterator[tuple[Place, Check]]:
        """Every check, with where it is."""
        for (panel, zone), steel in self.zones.items():
            place = Place(Notice("place.zone", panel=panel, zone=Term(zone)), panel)
            yield from ((place, check) for check in steel.checks)
        for panel, checks in self.panel_checks.items():
            yield from ((Place(panel, panel), check) for check in checks)
        for struts in self.deep_beams:
            place = Place(Notice("place.deep_beam", panel=struts.beam.name), struts.beam.name)
            yield from ((place, check) for check in struts.checks)
        for punched in self.punching:
            yield from ((punched.site.named, check) for check in punched.checks)
        for member in self.members:
            yield from member.checks()
        yield from self.other_checks


def restraint_of(panel: PanelDemand, rules: Rules) -> Restrained | None:
    """Only a panel that holds liquid has steel against restraint."""
    if rules.restraint is None or not panel.heads:
        return None
    height = panel.height if panel.is_wall else None
    return rules.restraint.on(rules.standard, panel.thickness, height)


def layers_of(panel: PanelDemand, rules: Rules) -> dict[Zone, Layer]:
    """Each as if it lay next to the cover."""
    restraint = restraint_of(panel, rules)
    return {zone: _layer_of(panel, zone, rules, restraint) for zone in sorted(panel.ultimate)}


def outer_direction(panel: PanelDemand) -> int:
    """The one that bends most lies nearest the faces; x wins a tie, whatever the round-off."""
    most = [-1.0, -1.0]
    for zone, envelope in panel.ultimate.items():
        most[zone.axis] = max(most[zone.axis], 0.0, float(envelope.forces.value.max()))
    # The envelopes keep a moment only to within their sectors.
    return int(most[1] > most[0] * (1 + RATIO_LOST) + TIE)


def _layer_of(panel: PanelDemand, zone: Zone, rules: Rules, restraint: Restrained | None) -> Layer:
    def forces(envelopes: Mapping[Zone, Envelope]) -> Forces:
        return envelopes[zone].forces if zone in envelopes else Forces.of([])

    normal = panel.upright[2] if zone.outer else -panel.upright[2]
    is_vertical = panel.is_wall and abs(panel.upright[zone.axis]) > abs(
        panel.upright[1 - zone.axis]
    )
    # Bars are surely horizontal only within a few degrees of it; on a skew panel both may be.
    runs_across = abs(panel.upright[zone.axis]) <= UPRIGHT or not is_vertical
    on_top = normal > 0 and panel.thickness > _POOR_BOND_ABOVE
    transfer = None
    if panel.young and zone in panel.young[1].ultimate:
        fck, early = panel.young
        transfer = Transfer(fck, forces(early.ultimate), forces(early.shears))
    return Layer(
        rules,
        panel.thickness,
        forces(panel.ultimate),
        shears=forces(panel.shears),
        service=forces(panel.service),
        ratio_lost=RATIO_LOST,
        head=panel.heads.get(zone.outer),
        head_behind=panel.heads.get(not zone.outer),
        two_way_span=panel.two_way and not zone.edge,
        added_steel=panel.added_steel[zone.axis],
        inner_layer=0.0 if panel.is_wall else None,
        good_bond=not runs_across if panel.is_wall else not on_top,
        buckling_length=panel.buckling_length,
        restraint=restraint if runs_across else None,
        transfer=transfer,
        least_thickness=panel.least_thickness,
    )


def check_panel(panel: PanelDemand, rules: Rules, is_prestressed: bool) -> Iterator[Check]:
    """The checks that choose no bars."""
    standard = rules.standard
    yield durability.cover(rules, rules.cover, bool(panel.heads), panel.in_soil)
    yield durability.strength(rules, is_prestressed)
    if panel.crushing:
        yield panel.crushing
    if panel.buckling_length and panel.ultimate:
        forces = Forces.joined([envelope.forces for envelope in panel.ultimate.values()])
        yield slenderness(
            standard, panel.least_thickness or panel.thickness, panel.buckling_length, forces
        )
    zone = standard.tight_compression_zone(panel.thickness)
    if zone and panel.heads and panel.service:
        # Cracks from the two faces meet, though each by itself leaves a zone of compression.
        values = {"fctm": (standard.fctm, "MPa")}
        formula = Formula(zone.formula.clause, f"{CRACKS_ABOVE:g}·{{fctm}}", values)
        stress, limit = panel.tension_on_both_faces / KPA, CRACKS_ABOVE * standard.fctm
        yield Check("tightness", stress, limit, "MPa", formula, "cracked_both_ways")


def bars_at_points(zones: Mapping[Zone, Reinforced]) -> dict[bool, SlabBars]:
    """A point lies in the edge zone of both directions."""
    return {
        outer: SlabBars(
            [zones[Zone(outer, axis, True)].bars.area for axis in (0, 1)],
            [zones[Zone(outer, axis, True)].depth for axis in (0, 1)],
        )
        for outer in (True, False)
    }
