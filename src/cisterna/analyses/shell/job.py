"""Reading a shell, and refusing what can be refused before it is meshed."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import islice

from cisterna.analyses.shared import shells
from cisterna.analyses.shared.plates import PLATE_METHODS
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.rules import read_brief, read_fck
from cisterna.analyses.shared.stability import read_stability
from cisterna.analyses.shell.combinations import read_combinations
from cisterna.analyses.shell.geometry import Space, read_hinge, read_name, read_panels, read_support
from cisterna.analyses.shell.groups import check_groups
from cisterna.analyses.shell.imported import ImportNote, read_import_notes
from cisterna.analyses.shell.loads import read_cases
from cisterna.analyses.shell.members import MOST_MEMBERS, read_members
from cisterna.analyses.shell.tank import read_as_tank
from cisterna.analyses.shell.wind import read_winds
from cisterna.design.combinations import Purpose, combine
from cisterna.design.rules import Brief
from cisterna.design.stability import StabilityBrief
from cisterna.limits import Limits
from cisterna.mechanics.meshing.plan import Plan
from cisterna.phrases import Phrase
from cisterna.structures.shell.actions import are_too_many, independent_loads
from cisterna.structures.shell.finite_elements import count_freedoms, plan_mesh
from cisterna.structures.shell.footing import footing_of, has_level_base
from cisterna.structures.shell.hand_method import HandMethod
from cisterna.structures.shell.holders import holders_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import Structure
from cisterna.structures.shell.piled import put_solids_on_piles
from cisterna.structures.shell.tank import refuse_floating_tank
from cisterna.structures.shell_results import Meshing
from cisterna.v1.shell_pb2 import Shell

_MOST_FORMED = 20_000
_TRUE_LOAD = {
    Shell.HandMethod.LOADING_UNSPECIFIED: False,
    Shell.HandMethod.LOADING_EQUIVALENT_UNIFORM: False,
    Shell.HandMethod.LOADING_TRUE: True,
}


@dataclass(frozen=True)
class ShellInput:
    joints: Joints
    plan: Plan | None
    meshing: Meshing
    freedoms: int
    include_fields: bool
    hand_method: HandMethod | None
    stability: StabilityBrief
    brief: Brief | None
    import_notes: list[ImportNote]
    is_imported: bool
    typed_loads: int
    formed: int
    """How many combinations its design forms for strength."""


def read(reader: Reader, limits: Limits) -> ShellInput:
    space = Space(reader)
    panels = read_panels(reader, space)
    numbers = {panel.name: index for index, panel in enumerate(panels)}
    hinges = reader.children("hinges", 1000)
    members = read_members(reader, space, numbers)
    supports = reader.children("supports", 1000)
    held = [read_support(item, space) for item in supports]
    tank = read_as_tank(reader, space, panels)
    cases = read_cases(reader, space, panels, members, tank.blocks if tank else ())
    bare = Structure(
        space.origin, panels, [], held, [], [], space.tolerance, members=members, tank=tank
    )
    winds, assumptions = read_winds(reader, bare, cases)
    loads = independent_loads([*cases, *winds], panels)
    check_groups(reader, loads)
    wind_names = tuple(case.name for case in winds)
    structure = replace(
        bare,
        hinges=[read_hinge(item, numbers, panels, space) for item in hinges],
        loads=loads,
        given=read_combinations(reader, loads, wind_names),
        is_designed=reader.has("design"),
        loads_are_tied=are_too_many(cases),
        winds=wind_names,
        assumptions=assumptions,
    )
    if len({case.name for case in structure.cases}) < len(structure.cases):
        name = "combinations" if structure.given else "load_cases"
        reader.reject(name, "one has the name that another gets with a case of a group; rename it")
    _check_names(supports, structure)
    meshing = shells.read_meshing(reader, limits)
    hand_method = None
    if by_hand := reader.optional_child("hand_method"):
        if not panels:
            by_hand.reject("", "is for panels, and there are none")
        plate_method = by_hand.choice("plate_method", PLATE_METHODS)
        hand_method = HandMethod(plate_method, by_hand.choice("loading", _TRUE_LOAD))
    allowed = [panel.subgrade.allowable_pressure_kpa for panel in reader.message.panels]
    stability = read_stability(reader, min(filter(None, allowed), default=None), True)
    has_base = footing_of(structure) if structure.tank else has_level_base(structure)
    if stability.asked and not has_base:
        reader.reject("stability", "needs a base of level panels on a subgrade, all at one height")
    brief, formed = _read_design(reader, structure)
    reader.finish()

    joints = Joints(structure)
    for owner, place in space.places:
        if not joints.carries(place):
            owner.reject(
                "",
                "does not lie on the panels' mid-surfaces or the members' axes"
                if members
                else "does not lie on the panels' mid-surfaces",
            )
    for item, support in zip(supports, structure.supports, strict=True):
        place = support.place
        if len(place) > 1 and joints.carries(place) and not joints.panels_under(place):
            item.reject("line", "lies along a member away from the panels; give the member a bed")
    network = joints.network
    for item, hinge in zip(hinges, structure.hinges, strict=True):
        met = {panel for link in network.edges_of[hinge.panel] for panel in network.panels_at[link]}
        met.discard(hinge.panel)
        if (not met and hinge.line is None) or hinge.others - met:
            apart = ", ".join(repr(panels[p].name) for p in sorted(hinge.others - met))
            item.reject(
                "",
                Phrase("panel {name!r} does not meet {apart}", name=item.message.panel, apart=apart)
                if apart
                else Phrase("panel {name!r} does not meet any other", name=item.message.panel),
            )
    reader.finish()
    refuse_floating_tank(structure)
    put_solids_on_piles(structure)
    plan = plan_mesh(joints, meshing) if limits.needs_mesh else None
    freedoms = count_freedoms(joints, plan, meshing) if limits.needs_mesh else 0
    reader.sizes["freedoms"] = freedoms
    shells.refuse_large_mesh(reader.path, meshing, freedoms, limits)
    return ShellInput(
        joints,
        plan,
        meshing,
        freedoms,
        reader.message.include_fields,
        hand_method,
        stability,
        brief,
        read_import_notes(reader),
        reader.has("imported"),
        sum(len(case.loads) for case in reader.message.load_cases),
        formed,
    )


def _check_names(supports: list[Reader], structure: Structure) -> None:
    """A support's name must differ from those that the reactions take by default, too."""
    counts = Counter(holder.name for holder in holders_of(structure) if supports)
    repeated = {name for name, count in counts.items() if count > 1}
    for item in supports:
        if item.message.name:
            read_name(item, repeated)


def _read_design(reader: Reader, structure: Structure) -> tuple[Brief | None, int]:
    design = reader.optional_child("design")
    if design is None:
        return None, 0
    if design.has("sizing"):
        design.reject("sizing", "is for box tanks and cylinders")
    unchecked = set(structure.unchecked)
    for noun in ("panel", "member"):
        for number, own in enumerate(getattr(design.message, f"{noun}s")):
            if (name := getattr(own, noun)) in unchecked:
                why = Phrase(
                    "{name!r} has other_material or a profile, so it is not designed", name=name
                )
                design.reject(f"{noun}s.{number}.{noun}", why)
                design.finish()
    holders = {
        item.message.name: item.optional_child("concrete") or reader.child("concrete")
        for item in reader.children("panels", len(structure.panels))
        + reader.children("members", MOST_MEMBERS)
        if item.message.name not in unchecked
    }
    by_path = {holder.path: holder for holder in holders.values()}
    strengths = {path: read_fck(holder) for path, holder in by_path.items()}
    by_name = {name: strengths[holder.path] for name, holder in holders.items()}
    of_members = {one.name: by_name.pop(one.name) for one in structure.members if one.is_checked}
    brief = read_brief(design, by_name, of_members)
    reader.finish()
    every = combine(structure.actions, Purpose.STRENGTH, brief.rules.standard.factors)
    formed = sum(1 for _ in islice(every, _MOST_FORMED + 1))
    if formed > _MOST_FORMED:
        design.reject(
            "",
            Phrase(
                "would form over {most:,} combinations; merge some load cases", most=_MOST_FORMED
            ),
        )
    return brief, formed


def estimate_seconds(job: ShellInput) -> float:
    structure = job.joints.structure
    parts = len(structure.panels) + len(structure.members)
    seconds = 0.004 * parts + shells.solve_seconds(
        job.freedoms, len(structure.cases), job.include_fields
    )
    # Only solving tells whether it lifts, or needs a finer mesh. Either may triple the time.
    may_lift = any(own.subgrade and own.subgrade.compression_only for own in structure.panels)
    seconds *= 2.2 if may_lift else 1.5
    seconds += 0.03 * len(structure.panels) * bool(job.hand_method)
    seconds += 1e-4 * job.typed_loads
    if not job.brief:
        return seconds
    return 0.03 * parts + seconds * (1.1 + job.formed * (0.015 if may_lift else 0.005))
