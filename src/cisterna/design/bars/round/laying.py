"""Every bar of the round parts."""

from collections.abc import Iterator

from cisterna.design.bars.round.centres import centres_of
from cisterna.design.bars.round.courses import courses_of
from cisterna.design.bars.round.hoops import hoop_bars
from cisterna.design.bars.round.joints import joint_bars
from cisterna.design.bars.round.links import link_bars
from cisterna.design.bars.round.meridians import MeridionalBars
from cisterna.design.bars.round.setting import RoundSetting
from cisterna.design.bars.round.squares import square_mesh
from cisterna.design.bars.sets import BarSet
from cisterna.design.panels import Design
from cisterna.design.rules import Brief
from cisterna.design.verdict import Verdict
from cisterna.notices import Notices


def lay_round(design: Design, brief: Brief, verdict: Verdict, notices: Notices) -> Iterator[BarSet]:
    setting = RoundSetting(design, brief, verdict, notices)
    for course in courses_of(setting.parts):
        for right in (True, False):
            centres = list(centres_of(setting, course, right))
            yield from MeridionalBars(setting, course, right, centres).laid()
            yield from hoop_bars(setting, course, right, centres)
            for centre in centres:
                yield from square_mesh(setting, course, right, centre)
        yield from link_bars(setting, course)
    yield from joint_bars(setting)
