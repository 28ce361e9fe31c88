"""A job file in Cisterna, with its CPU time shared among stages by sampling the stack."""

import re
import signal
import time
from collections import Counter
from functools import cache

from benchmarks.speed import cisterna_job_model
from benchmarks.speed.cisterna_job_model import prepare

__all__ = ["STAGES", "digest", "prepare", "solve", "stage_of"]

_INTERVAL = 0.005

# Patterns of the names of modules. These stages own whatever they call: the outermost counts.
_OWNERS = {
    "Cost bounds": r"[\w.]+\.least\b|analyses\.shared\.sizing\.candidates",
    "Contact": r"mechanics\.\w+\.\w*(contact|lift|condensing|grips|influence|searching|subspace)",
    "Members": r"design\.members|mechanics\.members",
    "Bars": r"design\.(bars|panels|section|checks|layer|strip|shear|crushing|punching)\b",
    "Recovery": r"mechanics\.shells\.(recovery|panel_reader|boundary|accuracy|extremes)",
    "Envelopes": r"design\.(from_fields|from_lots|envelope)",
}
# Among the others the innermost counts, and for one module the first that matches.
_PLAIN = {
    "Members": r"structures\.shell\.(member|sway|effective_lengths|bracing)",
    "Factors and solves": r"mechanics\.(linear|revolution\.(system|solver))",
    "Mesh and assembly": r"mechanics\.(meshing|revolution\.(mesh|equations|loads))"
    r"|mechanics\.shells\.(assembly|bending|cells|elements|grading|loads|membrane|mesh|model"
    r"|load_columns|rectangles|rigid|shapes|supports|topology)"
    r"|structures\.\w+\.(meshing|numbering|loading|building|patches)",
    "Recovery": r"mechanics\.(shells|revolution)|structures\.shell_results",
    "Envelopes": r"design\.(envelope|demands|from_fields|sampling|combinations|rim_forces)"
    r"|design\.(pairs|sectors|zone_forces)"
    r"|structures\.revolution\.(gathering|zones)",
}
STAGES = (
    "Mesh and assembly",
    "Factors and solves",
    "Contact",
    "Recovery",
    "Envelopes",
    "Bars",
    "Members",
    "Cost bounds",
    "Rest",
)


@cache
def _stages(module):
    return [
        next((name for name, own in rules.items() if re.match(rf"cisterna\.({own})", module)), None)
        for rules in (_OWNERS, _PLAIN)
    ]


def stage_of(modules):
    """For a stack of modules, the innermost first."""
    owners, plain = zip(*map(_stages, modules), strict=True)
    return next(filter(None, (*reversed(owners), *plain)), "Rest")


def solve(job, name):
    spent, last = Counter(), time.process_time()

    def sample(_, frame):
        nonlocal last
        modules = [""]
        while frame:
            modules.append(frame.f_globals.get("__name__", ""))
            frame = frame.f_back
        # A signal waits for a long call into LAPACK to end, so each sample has its own weight.
        since, last = last, time.process_time()
        spent[stage_of(modules)] += last - since

    signal.signal(signal.SIGVTALRM, sample)
    signal.setitimer(signal.ITIMER_VIRTUAL, _INTERVAL, _INTERVAL)
    try:
        return cisterna_job_model.solve(job, name), spent
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def digest(answer, name):
    solved, spent = answer
    shares = {stage: spent[stage] / (spent.total() or 1) for stage in STAGES}
    return cisterna_job_model.digest(solved, name) | {"shares": shares}
