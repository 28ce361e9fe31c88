"""The messages of prestress.proto."""

import math

from cisterna.analyses.shared.design import check_message
from cisterna.analyses.shared.reader import Reader
from cisterna.codes.standard import KPA, MM, Standard
from cisterna.design.prestress_losses import Jacking
from cisterna.phrases import Phrase
from cisterna.structures.cylinder.layout import MOST_TENDONS, Spacing
from cisterna.structures.cylinder.model import Cylinder
from cisterna.structures.cylinder.prestress import Aim, Prestress, Prestressed
from cisterna.v1.common_pb2 import Spread
from cisterna.v1.prestress_pb2 import PrestressResult
from cisterna.wording import Wording


def read_prestress(reader: Reader, tank: Cylinder, standard: Standard) -> Prestress:
    capacity: float | Jacking | None = reader.optional_number("tendon_force_kn", 1, 1e5)
    if tank.tendons and capacity:
        reader.reject("tendon_force_kn", "is for a layout; leave it or the cylinder's tendons out")
    if jacking := reader.optional_child("jacking"):
        capacity = _read_jacking(jacking)
    if not tank.tendons and not (capacity and tank.liquid):
        reader.reject("", "a layout needs tendon_force_kn or jacking, and the cylinder's liquid")
    spacing = Spacing(
        reader.number("min_spacing_m", 0.02, 5, default=0.15),
        reader.number("max_spacing_m", 0.1, 20, default=1.5),
    )
    height = tank.wall.height
    # No layout exists unless a whole number of allowed gaps fills the height.
    gaps = max(2, math.ceil(height / spacing.most - 1e-9)) if spacing.most > 0 and height > 0 else 0
    if not tank.tendons and (gaps * spacing.least > height + 1e-9 or gaps > MOST_TENDONS):
        reader.reject("min_spacing_m", "with max_spacing_m, allows no layout on this wall")
    sequence = tuple(reader.message.sequence)
    if sequence and sorted(sequence) != list(range(len(tank.tendons))):
        reader.reject("sequence", "must name each of the cylinder's tendons once, from 0")
    young = reader.optional_number("transfer_strength_mpa", 10, 90)
    if young and young > standard.fck:
        reader.reject(
            "transfer_strength_mpa",
            Phrase(
                "{young:g} MPa is above the concrete's fck_mpa ({fck:g}); give at most that",
                young=young,
                fck=standard.fck,
            ),
        )
    residual = KPA * reader.number("residual_compression_mpa", 0, 20)
    return Prestress(standard, Aim(residual, spacing), capacity, young, sequence)


def _read_jacking(reader: Reader) -> Jacking:
    return Jacking(
        reader.number("force_kn", 1, 1e5),
        reader.number("area_mm2", 10, 5e4) / MM**2,
        reader.number("friction_coefficient", 0, 1),
        reader.number("wobble_coefficient", 0, 0.1),
        reader.number("anchorage_set_mm", 0, 30, default=6) / MM,
        math.radians(reader.number("arc_deg", 10, 360, default=90)),
        KPA * reader.number("fptk_mpa", 1000, 2500, default=1900),
        KPA * reader.number("elastic_modulus_mpa", 15e4, 22e4, default=2e5),
        reader.number("creep_coefficient", 0, 6, default=2.2),
        reader.number("shrinkage_strain", 0, 0.002, default=4e-4),
        reader.message.bonded,
    )


def prestress_message(found: Prestressed, say: Wording) -> PrestressResult:
    least, greatest = (
        Spread(centre=row[0], start=row[1], end=row[2], min=min(row), max=max(row))
        for row in (found.stressing.envelope.round(9) + 0.0).tolist()
    )
    result = PrestressResult(
        passes=all(check.passes for check in found.checks),
        tendons=[
            PrestressResult.Tendon(height_m=at, force_kn=force)
            for at, force in found.stages.tank.tendons
        ],
        sequence=found.stressing.sequence,
        least_moment_knm_m=least,
        greatest_moment_knm_m=greatest,
        bottom_up_peak_knm_m=found.stressing.bottom_up_peak,
        checks=[check_message(check, say) for check in found.checks],
    )
    if (lost := found.losses) and (forces := found.forces):
        for name, value in lost._asdict().items():
            setattr(result.losses, f"{name}_kn", value)
        result.losses.final_force_kn = forces.mean
        result.losses.force_at_transfer_kn = forces.mean + sum(lost) - lost.immediate
        result.losses.least_final_force_kn = forces.least
        result.losses.greatest_force_at_transfer_kn = forces.greatest_at_transfer
    return result
