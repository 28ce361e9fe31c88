"""Writing jobs with members briefly, and reading what they ask of their design."""

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.job import read
from cisterna.design.combinations import Purpose, combine
from cisterna.limits import Limits
from cisterna.notices import Notices
from cisterna.structures.shell.finite_elements import mesh_shell
from cisterna.structures.shell.subject import ShellSubject
from tests.support import analysis, named, solve
from tests.unit.panels.building import job, line, point

E = 30e6
FIXED, PINNED = "x y z rx ry rz", "x y z"
DESIGN = {
    "concrete": {"fck_mpa": 30, "elastic_modulus_mpa": 30000},
    "design": {"rules": {}},
}


def member(name, start, end, width=0.3, depth=0.3, **more):
    sizes = {} if "diameter_m" in more else {"width_m": width, "depth_m": depth}
    return {"name": name} | line(start, end) | sizes | more


def support(place, fixed=FIXED, **more):
    return {"point": point(place), "fixed": [f"FREEDOM_{f.upper()}" for f in fixed.split()]} | more


def force(place, **values):
    return {"point_load": {"point": point(place)} | values}


def spread(*members, **values):
    return {"members": list(members), "member_load": values}


def frame(members, supports, *loads, panels=(), **more):
    return job(list(panels), *loads, members=members, supports=supports, **more)


def case_of(*parts, **more):
    return solve(shell=frame(*parts, **more)).shell.cases[0]


def of(case, name):
    return named(case.members, name)


def demands_of(shell):
    given, notices = (
        read(Reader(analysis(shell=shell | DESIGN).shell, "shell"), Limits()),
        Notices(),
    )
    meshed = mesh_shell(given.joints, given.plan, given.meshing, notices)
    subject = ShellSubject(given.joints, meshed, given.brief, given.is_imported, notices)
    formed = [
        *combine(subject.actions, Purpose.STRENGTH, given.brief.rules.standard.factors),
        *combine(subject.actions, Purpose.CRACKS),
    ]
    return subject.demands(formed, given.brief)
