"""Where the job, which joins whatever meets, differs from SAF, which joins at nodes."""

from collections import defaultdict

from scipy.spatial import KDTree

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.locating import network_of, place_of
from cisterna.files.bim.saf.book import Record, named
from cisterna.files.bim.saf.source import SafModel
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_CROSS_FREEDOMS = ("u1", "u2", "u", "fi1", "fi2", "fi")


def read_joints(model: SafModel) -> None:
    joined: set[str] = set()

    def cross(record: Record, entry: Entry) -> None:
        bars = [named(name, model.bars) for name in record.items("1D Members")]
        entry.bears_on.extend(leg.member for legs in bars for leg in legs)
        joined.update(leg.member for legs in bars for leg in legs)
        entry.in_job = True
        if any(record.word(column) not in ("", "rigid") for column in _CROSS_FREEDOMS):
            entry.note(Notice("ASSUMED.rigid_crossing"))

    def link(_: Record, entry: Entry) -> None:
        entry.note(Notice("LEFT_OUT.rigid_link"))

    model.each("RelConnectsRigidCross", ModelPart.RELEASE, cross)
    model.each("RelConnectsRigidLink", ModelPart.RELEASE, link)
    model.each("RelConnectsRigidMember", ModelPart.RELEASE, link)
    draft = model.draft
    if (draft.shell.hinges or len(draft.member_ends) > 1) and (network := network_of(draft)):
        _note_crossings(model, network, joined)
        _fold_hinges(model, network)


def _note_crossings(model: SafModel, network: Network, joined: set[str]) -> None:
    draft, passing = model.draft, defaultdict(list)
    for name, ends in draft.member_ends.items():
        along = {vertex for link in network.edges_along(ends) for vertex in link}
        for vertex in sorted(along - {network.vertex_at(end) for end in ends}):
            passing[vertex].append(name)
    nodes = KDTree(list(model.nodes.values()))
    for vertex, names in passing.items():
        is_crossing = len(names) > 1 and not joined.issuperset(names)
        if is_crossing and nodes.query(network.vertices[vertex])[0] > TOLERANCE:
            for name in names:
                draft.entries[name].note(Notice("ASSUMED.joined_crossing"))


def _fold_hinges(model: SafModel, network: Network) -> None:
    """Lines that cover whole joints between panels become one hinge, which is easier to read."""
    shell, names = model.draft.shell, list(model.draft.outlines)
    held = [*model.draft.member_ends.values(), *map(place_of, shell.supports)]
    taken = {link for ends in held if len(ends) > 1 for link in network.edges_along(ends)}
    joints: dict[str, dict[str, set[Link]]] = defaultdict(lambda: defaultdict(set))
    for link, meeting in network.panels_at.items():
        for one in meeting:
            for other in set(meeting) - {one}:
                joints[names[one]][names[other]].add(link)
    by_panel: dict[str, list[Shell.Hinge]] = defaultdict(list)
    for hinge in shell.hinges:
        by_panel[hinge.panel].append(hinge)
    folded = []
    for panel, hinges in by_panel.items():
        freed = [set(network.edges_along(place_of(one))) for one in hinges]
        shared = set().union(*joints[panel].values())
        links = set().union(*freed)
        whole = sorted(other for other, own in joints[panel].items() if own <= links)
        covered = set().union(*(joints[panel][other] for other in whole))
        if whole and covered == links & shared and not links & taken:
            others = whole if covered != shared else []
            folded.append(Shell.Hinge(panel=panel, at_panels=others))
        else:  # A hinge along a free edge frees nothing.
            pairs = zip(hinges, freed, strict=True)
            folded += [
                Shell.Hinge(panel=panel, line=h.line) for h, own in pairs if own & (shared | taken)
            ]
    del shell.hinges[:]
    shell.hinges.extend(folded)
