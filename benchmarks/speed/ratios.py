"""What users wait for, over the plainer job beside it: design, lift-off and sizing."""

from benchmarks.speed.programs import in_rounds
from benchmarks.speed.record import figure

PAIRS = (
    ("four_cell_design", "four_cell", 2),
    ("shell10_c100_lift", "shell10_c100_down", 4),
    ("teles_sizing_400", "teles_design", 10),
)
"""A job, its yardstick, and the most that it may take over it."""
ROUNDS, RUNS = 2, 3


def run(record, pairs=PAIRS):
    rows = []
    for job, yardstick, most in pairs:
        works = {"cisterna_job": [{"name": yardstick}, {"name": job}]}
        found = in_rounds(works, ROUNDS, RUNS)["cisterna_job"][::-1]
        slow, quick = (own["seconds"] for own in found)
        title, *cells = record.target(f"{job} over {yardstick}", slow / quick, most=most)
        estimates = " and ".join(map(record.job, (job, yardstick), found))
        rows.append([title, f"{figure(slow)} and {figure(quick)}", *cells, estimates])
    heads = ["Jobs", "CPU time, s:", "Ratio:", "Target:", "", "Estimate over measured:"]
    record.table("ratios", heads, rows)
