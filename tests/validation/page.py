"""Writes docs/validation.md, from page.md beside this file."""

import json
import statistics
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from threadpoolctl import threadpool_limits

from tests.support import ROOT, compared, reference_cases, solve
from tests.validation import error_study, mesh_study


def table(headings, alignments, rows):
    rule = ["--:" if letter == "r" else "---" for letter in alignments]
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in (headings, rule, *rows))


def value_row(path, wanted, got):
    name = path.partition(".")[2].replace("cases.", "").replace("panels.", "")
    if isinstance(wanted, str | bool):
        return f"`{name}`", wanted, got, ""
    if isinstance(wanted, dict):
        [(rule, bound)] = wanted.items()
        if rule == "has":
            return f"`{name}`", bound, ", ".join(sorted(set(json.loads(got)))), ""
        return f"`{name}`, {rule}", f"{bound[0]:g} to {bound[1]:g}", f"{got:.5g}", ""
    difference = (
        f"{100 * (got / wanted - 1):+z.2f} %" if abs(wanted) > 1e-3 else f"{got - wanted:+z.4f}"
    )
    return f"`{name}`", f"{wanted:z.5g}", f"{round(got, 9):z.5g}", difference


def references():
    summary, details = [], []
    for case in reference_cases():
        if "expect" not in case:
            continue
        rows = list(compared(case, solve(**case["analysis"])))
        used = [
            abs(got - wanted) / max(case.get("abs", 0), case["rel"] * abs(wanted))
            for _, wanted, got, _ in rows
            if not isinstance(wanted, str | bool | dict)
        ]
        met = f"{100 * max(used):.0f} %" if used else "met"
        verdict = met if all(row[3] for row in rows) else "FAILS"
        summary.append(
            (case["name"], case["source"], len(rows), f"{100 * case['rel']:g} %", verdict)
        )
        headings = ("Value", "Reference", "Cisterna", "Difference")
        values = table(headings, "lrrr", [value_row(*row[:3]) for row in rows])
        details.append(f"<details><summary>{case['name']}</summary>\n\n{values}\n\n</details>")
    headings = ("Case", "Source", "Values", "Tolerance", "Used")
    return {"summary": table(headings, "llrrr", summary), "details": "\n".join(details)}


def mesh():
    with ProcessPoolExecutor(initializer=threadpool_limits, initargs=(1,)) as pool:
        tanks = list(pool.map(mesh_study.worst_misses, range(mesh_study.TANKS)))
    rows = []
    for kind in dict.fromkeys(kind for tank in tanks for kind in tank):
        columns = zip(*(tank[kind] for tank in tanks if kind in tank), strict=True)
        rows.append(
            [kind, *(f"{100 * f(own):.1f} %" for own in columns for f in (statistics.median, max))]
        )
    headings = ("", "Governing, median", "Governing, worst", "Any, median", "Any, worst")
    return table(headings, "lrrrr", rows)


def stated_error():
    found = [one for _, one in error_study.trials()]
    return table(("", "Moments", "Shears"), "lrr", error_study.figures(found))


def main():
    template = Path(__file__).with_suffix(".md").read_text("utf-8")
    sizes = {"tanks": mesh_study.TANKS, "refinement": mesh_study.REFINEMENT}
    sizes["shells"] = error_study.SHELLS
    page = template.format(**references(), mesh=mesh(), stated_error=stated_error(), **sizes)
    (ROOT / "docs" / "validation.md").write_text(page, "utf-8")


if __name__ == "__main__":
    main()
