"""Reading what a panel or a member is made of."""

from cisterna.analyses.shared.common import read_material
from cisterna.analyses.shared.reader import Reader
from cisterna.codes.standard import KPA
from cisterna.mechanics.material import Material
from cisterna.phrases import Phrase

LONGEST_NAME = 200


def read_part_material(part: Reader, shell: Reader) -> Material:
    other = part.optional_child("other_material")
    if other is None:
        concrete = part.optional_child("concrete") or shell.child("concrete")
        return read_material(concrete, shell.message.design.rules.standard)
    if part.has("concrete"):
        part.reject("other_material", "give it or concrete, not both")
    refuse_long_name(other)
    return Material(
        other.number("elastic_modulus_mpa", 10, 1e6) * KPA,
        other.number("poisson_ratio", 0, 0.49, default=0.3),
        other.number("unit_weight_kn_m3", 0, 100),
    )


def refuse_long_name(reader: Reader) -> None:
    if len(reader.message.name) > LONGEST_NAME:
        reader.reject("name", Phrase("is longer than {most} characters", most=LONGEST_NAME))
