"""Adding a setup to a draft. The load cases are named as a box tank's: G, Q, L, E and W."""

from collections.abc import Iterable

from cisterna.analyses.shell.written_for import levels_of, sizes_of
from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.setup.backfill import Burial
from cisterna.files.bim.setup.concrete import set_concrete
from cisterna.files.bim.setup.deep_walls import deep_walls
from cisterna.files.bim.setup.ground import lay_subgrade
from cisterna.files.bim.setup.lids import note_open_spaces, on_lids
from cisterna.files.bim.setup.liquid import fill, liquid_cases
from cisterna.files.bim.setup.members import hold_members
from cisterna.files.bim.setup.site import Premises
from cisterna.files.bim.setup.weights import base_plan, blocks, self_weight
from cisterna.notices import Notice
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Shell

_ON_PANELS = ("liquid", "backfill", "lids")


def apply_setup(draft: Draft, setup: ModelSetup) -> list[ImportModelResponse.Cell]:
    """`setup` has passed `check_setup`. Returns the cells that it fills."""
    shell, cells = draft.shell, []
    if setup.HasField("concrete"):
        set_concrete(draft, setup)
    loading = [name for name in _ON_PANELS if setup.HasField(name)]  # type: ignore[arg-type]
    if loading and not shell.panels:
        raise InvalidInputError.of(f"setup.{loading[0]}", "the model has no walls or slabs")
    if loading or setup.HasField("ground"):
        site = Premises(draft, setup.liquid.sealed)
        if setup.HasField("ground") and _support(site, setup):
            site = Premises(draft, setup.liquid.sealed)
        cells = _load(site, setup)
    if setup.HasField("stability"):
        shell.stability.CopyFrom(setup.stability)
    if setup.ground.HasField("subgrade") and setup.ground.allowable_pressure_kpa:
        shell.stability.allowable_pressure_kpa = setup.ground.allowable_pressure_kpa
    if setup.HasField("wind"):
        shell.wind.CopyFrom(setup.wind)
    if setup.HasField("design") or (setup.HasField("liquid") and not setup.analysis_only):
        shell.design.CopyFrom(setup.design)
    return cells


def _is_bedded(shell: Shell) -> bool:
    return any(panel.HasField("subgrade") for panel in shell.panels)


def _support(site: Premises, setup: ModelSetup) -> bool:
    """Whether that has changed the panels."""
    shell = site.draft.shell
    if shell.supports or _is_bedded(shell) or any(member.beds for member in shell.members):
        site.draft.ledger.note("supports", Notice("ASSUMED.added_supports"))
    hold_members(site, setup.ground)
    return lay_subgrade(site, setup)


def _load(site: Premises, setup: ModelSetup) -> list[ImportModelResponse.Cell]:
    draft, shell, lids = site.draft, site.draft.shell, setup.lids
    own = [case for case in shell.load_cases if case.loads]
    is_tank = setup.HasField("liquid") or setup.HasField("backfill")
    on_solids = is_tank and (_is_bedded(shell) or any(member.beds for member in shell.members))
    cells = fill(site, setup.liquid) if setup.HasField("liquid") else []
    added: list[Shell.LoadCase] = []

    def add(name: str, kind: "Shell.ActionType.ValueType", loads: Iterable[Shell.Load]) -> None:
        if listed := list(loads):
            added.append(Shell.LoadCase(name=draft.case_names.take(name), type=kind, loads=listed))

    is_weighed = any(load.self_weight for case in own for load in case.loads)
    weights = [] if is_weighed else list(self_weight(site, on_solids))
    weights += on_lids(site, cells, "finishes_kpa", lids.finishes_kpa, on_solids)
    add("G", Shell.ACTION_TYPE_WEIGHT, weights)
    live = on_lids(site, cells, "live_load_kpa", lids.live_load_kpa, on_solids)
    add("Q", Shell.ACTION_TYPE_LIVE_LOAD, live)
    # Piles keep the mid-surfaces' liquid, which is more, and absent when they are pulled most.
    liquids = list(liquid_cases(site, cells, _is_bedded(shell))) if cells else []
    added += [case for case, _ in liquids]
    if setup.HasField("backfill"):
        burial = Burial(site, setup.backfill, cells, on_solids)
        add("E", Shell.ACTION_TYPE_EARTH, burial.earth())
        add("W", Shell.ACTION_TYPE_GROUNDWATER, burial.water())
    if is_tank:
        note_open_spaces(site)
        shell.tank.blocks.extend(blocks(site))
        shell.tank.undersides.extend(() if shell.tank.blocks else base_plan(site))
        shell.tank.deep_walls.extend(() if _is_bedded(shell) else deep_walls(site))
        shell.tank.written_for.extend([*sizes_of(shell), *levels_of(added)])
    if own and added:
        _join(draft, own, added)
    shell.load_cases.extend(added)
    return [cell for _, cell in liquids]


def _join(draft: Draft, own: list[Shell.LoadCase], added: list[Shell.LoadCase]) -> None:
    """The model's combinations know nothing of the new cases, which would then never act."""
    names = tuple(case.name for case in added)
    if not draft.shell.combinations:
        draft.ledger.note("loads", Notice("ASSUMED.added_loads", cases=names))
        return
    name = draft.combination_names.take("setup")
    draft.shell.combinations.add(name=name, factors={case.name: 1 for case in (*own, *added)})
    draft.ledger.note("loads", Notice("ASSUMED.added_combination", cases=names, combination=name))
