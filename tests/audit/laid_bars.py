"""Lays the scheduled bars of a job into its concrete, and prints what is wrong with them."""

import argparse
import sys

import cisterna
from tests.audit.bar_sets import laid_sets
from tests.audit.bending import shape_faults, shares_of, sum_faults
from tests.audit.case_forces import force_faults
from tests.audit.converging import converging_faults
from tests.audit.details import corner_faults, presence_faults, spacing_faults
from tests.audit.faces import Faces
from tests.audit.laid_cages import cage_faults
from tests.audit.meridian_laps import meridian_lap_faults
from tests.audit.sizes import size_faults
from tests.audit.solids import Solid, cover_faults
from tests.audit.strands import TOGETHER

_STOCK_LENGTH = 12


def with_placing(job):
    """A copy that asks for a design, for where its bars lie, and for the forces at each point."""
    own = cisterna.Analysis()
    own.CopyFrom(job)
    structure = getattr(own, own.WhichOneof("kind"))
    structure.design.detailing.include_placing = True
    structure.concrete.fck_mpa = structure.concrete.fck_mpa or 35
    if own.HasField("cylinder") or own.HasField("revolution"):
        structure.profile_points = 101
    elif own.HasField("shell") or list(structure.methods) != [structure.METHOD_ISOLATED_PLATES]:
        structure.include_fields = True
    return own


def faults(job, result):
    """`job` is the Analysis, and `result` its Result, with `placing`."""
    kind = job.WhichOneof("kind")
    given, design = getattr(job, kind), getattr(result, kind).design
    sets, solids = laid_sets(design), [Solid(part) for part in design.placing.parts]
    if not sets or not solids:
        return ["no bars are laid" if solids else "there is no concrete"]
    stock_length = given.design.detailing.stock_length_m or _STOCK_LENGTH
    faces = Faces(design, result.assumptions, given.design.ignore_layers)
    found = [*sum_faults(design), *size_faults(job, design, solids), *cover_faults(solids, sets)]
    found += [*corner_faults(solids, sets), *spacing_faults(given.design, design)]
    found += [
        *faces.faults(),
        *force_faults(job, result, faces),
        *cage_faults(design, solids, sets),
    ]
    found += [*presence_faults(design, sets), *meridian_lap_faults(design, solids, sets)]
    found += converging_faults(sets)
    for mark in design.bending_schedule:
        if own := [bars for bars in sets if bars.given.mark == mark.mark]:
            for bars, shares in zip(own, shares_of(own), strict=True):
                found += shape_faults(bars, shares, stock_length, design.standard.startswith("EN"))
    return [one for one in found if not _is_admitted(one, result.verdict)]


def _is_admitted(fault, verdict):
    """Laps may lie together only in a part where the verdict says that they do."""
    parts = (
        one.panel for one in verdict.missing if one.check == "laps" and "stagger" in one.message
    )
    return TOGETHER in fault and any(fault.startswith(f"{part}, ") for part in parts)


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tests.audit.laid_bars", description=__doc__)
    parser.add_argument("jobs", nargs="+", metavar="JOB.yaml")
    count = 0
    for path in parser.parse_args(arguments).jobs:
        job = with_placing(cisterna.load(path))
        found = faults(job, cisterna.run(job))
        print(*found, f"{path}: {len(found)} faults", sep="\n")
        count += len(found)
    return int(count > 0)


if __name__ == "__main__":
    sys.exit(main())
