"""Audits the seeded tanks and prints a table. The exit status is 1 if any limit is broken."""

import argparse
import sys
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

from threadpoolctl import threadpool_limits

from tests.audit.audit import CHECKS, audit
from tests.audit.tanks import COUNT, random_tank


def audit_seed(seed):
    with threadpool_limits(1):
        return audit(*random_tank(seed))


def table(reports):
    groups = defaultdict(list)
    for report in sorted(reports, key=lambda own: (own.kind, own.standard)):
        groups[f"`{report.kind}`", report.standard].append(report)
    groups["All", ""] = reports
    heads = ["Kind", "Standard", "Tanks", "Pass", "Nodes × combinations"]
    rows = [[*heads, *(check.capitalize() for check in CHECKS)], ["---"] * 8]
    for names, own in groups.items():
        counts = len(own), sum(not one.not_passed for one in own), sum(one.checked for one in own)
        worst = (max(one.worst[check].utilisation for one in own) for check in CHECKS)
        rows.append(
            [*names, *(f"{n:,}" for n in counts), *(f"{u:.3f}" if u else "" for u in worst)]
        )
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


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
    parser.add_argument("seeds", nargs="*", type=int, help=f"default: 0 to {COUNT - 1}")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--verbose", action="store_true", help="print each tank's worst places")
    options = parser.parse_args(arguments)
    seeds, reports = options.seeds or range(COUNT), []
    executor = ProcessPoolExecutor if options.workers > 1 else ThreadPoolExecutor
    with executor(options.workers) as pool:
        for seed, report in zip(seeds, pool.map(audit_seed, seeds), strict=True):
            reports.append(report)
            heading = f"seed {seed}, {report.kind}, {report.standard}"
            if report.not_passed:
                lines = [f"does not pass: {report.not_passed}"] * options.verbose
            else:
                shown = report.worst if options.verbose else report.breaches
                lines = [f"{name} {value:.3f} at {at}" for name, (value, at) in shown.items()]
            for line in lines:
                print(f"{heading}: {line}", flush=True)
    print(table(reports), not_pointwise(reports), sep="\n\n")
    return int(any(report.breaches for report in reports))


if __name__ == "__main__":
    sys.exit(main())
