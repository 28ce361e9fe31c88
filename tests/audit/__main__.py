"""Audits the seeded tanks and prints a table. The exit status is 1 if any limit is broken."""

import argparse
import sys
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

from threadpoolctl import threadpool_limits

from tests.audit.audit import CHECKS, MEMBER_CHECKS, audit
from tests.audit.tanks import SEEDS, random_tank


def audit_seed(seed):
    with threadpool_limits(1):
        return audit(*random_tank(seed))


def table(reports, heads, counts_of, checks):
    groups = defaultdict(list)
    for report in sorted(reports, key=lambda own: (own.kind, own.standard)):
        groups[f"`{report.kind}`", report.standard].append(report)
    groups["All", ""] = reports
    heads = ["Kind", "Standard", *heads, *(check.capitalize() for check in checks)]
    rows = [heads, ["---"] * len(heads)]
    for names, own in groups.items():
        counts = map(sum, zip(*map(counts_of, own), strict=True))
        worst = (max(one.worst[check].utilisation for one in own) for check in checks)
        rows.append(
            [*names, *(f"{n:,}" for n in counts), *(f"{u:.3f}" if u else "" for u in worst)]
        )
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def tables(reports):
    heads = "Tanks", "Pass", "Nodes × combinations"
    yield table(reports, heads, lambda one: (1, not one.not_passed, one.checked), CHECKS)
    if framed := [one for one in reports if one.spans]:
        heads = "Spans", "Stations × combinations"
        yield table(framed, heads, lambda one: (one.spans, one.stations), MEMBER_CHECKS)


def not_pointwise(reports):
    meshed = [one for one in reports if one.averaged]
    nodes = sum(one.nodes for one in meshed)
    averaged = sum(one.averaged for one in meshed) / max(nodes, 1)
    left_out = sum(one.shear_left_out for one in meshed) / max(nodes, 1)
    return f"Of {nodes:,} nodes of finite elements, {averaged:.1%} take a mean, " + (
        f"and {left_out:.1%} are not checked for shear."
    )


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tests.audit", description=__doc__)
    parser.add_argument("seeds", nargs="*", type=int, help=f"default: all {len(SEEDS)}")
    kinds = sorted({random_tank(seed)[0] for seed in SEEDS})
    parser.add_argument("--kinds", nargs="+", choices=kinds, default=kinds, help="default: all")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--verbose", action="store_true", help="print each tank's worst places")
    options = parser.parse_args(arguments)
    seeds = [seed for seed in options.seeds or SEEDS if random_tank(seed)[0] in options.kinds]
    if not seeds:
        parser.error("none of those seeds is of those kinds")
    reports = []
    executor = ProcessPoolExecutor if options.workers > 1 else ThreadPoolExecutor
    with executor(options.workers) as pool:
        for seed, report in zip(seeds, pool.map(audit_seed, seeds), strict=True):
            reports.append(report)
            heading = f"seed {seed}, {report.kind}, {report.standard}"
            if report.not_passed:
                lines = [f"does not pass: {report.not_passed}"] * options.verbose
            else:
                lines = [
                    f"{name} {value:.3f} at {at}"
                    for name, (value, at) in report.worst.items()
                    if name in report.breaches or (at and options.verbose)
                ]
                lines += report.faults
            for line in lines:
                print(f"{heading}: {line}", flush=True)
    print(*tables(reports), not_pointwise(reports), sep="\n\n")
    return int(any(report.breaches for report in reports))


if __name__ == "__main__":
    sys.exit(main())
