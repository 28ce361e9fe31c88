"""What a box tank costs at least, and where it fails, as far as is known without designing it."""

from collections.abc import Iterator

from cisterna.analyses.box_tank.general import GeneralBox
from cisterna.analyses.box_tank.job import BoxTankInput, volume
from cisterna.analyses.shared.sizing.kind import Bill
from cisterna.notices import Notice


def least(job: BoxTankInput | GeneralBox) -> Iterator[Bill | Notice]:
    yield Bill(volume(job), 0.0, 7850 * 4 * 0.0006 * volume(job))
