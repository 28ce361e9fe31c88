"""The setup's concrete, for the elements that state none or for all."""

from cisterna.files.bim.draft.draft import Draft
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.v1.shell_pb2 import Shell

_UNSTATED = "ASSUMED.strength"
_OF_THE_MATERIAL = (_UNSTATED, "IMPLAUSIBLE.material", "IMPLAUSIBLE.low_modulus")


def set_concrete(draft: Draft, setup: ModelSetup) -> None:
    given, shell = setup.concrete, draft.shell
    everything: list[Shell.Panel | Shell.Member] = [*shell.panels, *shell.members]
    parts = [part for part in everything if not part.HasField("other_material")]
    for part in parts:
        if setup.replace_concrete:
            part.concrete.CopyFrom(given)
        elif any(note.key == _UNSTATED for note in draft.entries[part.name].notes):
            part.concrete.ClearField("fck_mpa")
            part.concrete.MergeFrom(given)
        elif given.HasField("fck_mpa") and not part.concrete.HasField("fck_mpa"):
            part.concrete.fck_mpa = given.fck_mpa
    settled = _OF_THE_MATERIAL if setup.replace_concrete else (_UNSTATED,)
    for entry in (draft.entries[part.name] for part in parts):
        entry.notes = {note: None for note in entry.notes if note.key not in settled}
