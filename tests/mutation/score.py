"""Tries the mutants, prints the share that the tests kill, and fails if it is too low."""

import argparse
import json
import sys
from collections import Counter, defaultdict

import pytest

from tests.mutation.mutants import FOLDER, ROOT, load_functions
from tests.mutation.trial import KILLED, SURVIVED, TIMED_OUT, UNREACHED, Trial

LEAST_SHARE = 0.9
_TESTS = [str(ROOT / "tests" / "unit" / name) for name in ("codes", "design")]
_OUTCOMES, _SURVIVORS = FOLDER / "outcomes.json", FOLDER / "survivors.txt"
_CAUGHT = (KILLED, TIMED_OUT)


def _arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[""], help="parts of the functions' full names")
    parser.add_argument(
        "--survivors", action="store_true", help="trust earlier kills in unchanged functions"
    )
    parser.add_argument("--processes", type=int, default=2)
    return parser.parse_args()


def _line(name, counts):
    caught, total = sum(counts[outcome] for outcome in _CAUGHT), counts.total()
    return f"{name:<36}{caught:>6} / {total:<6}{100 * caught / total:6.1f} %"


def _report(functions, outcomes):
    """Prints the table, lists the survivors, and gives the share that was caught."""
    by_module, survivors = defaultdict(Counter), []
    for function in functions:
        own = [(outcomes[function.key(edit)], edit) for edit in function.edits]
        by_module[function.module].update(outcome for outcome, _ in own)
        left = [f"  {function.describe(edit)}" for outcome, edit in own if outcome not in _CAUGHT]
        survivors += [str(function), *left] if left else []
    _SURVIVORS.write_text("\n".join(survivors) + "\n", "utf-8")
    overall = sum(by_module.values(), Counter())
    for name, counts in (*by_module.items(), ("overall", overall)):
        print(_line(name, counts))
    print(", ".join(f"{overall[one]} {one}" for one in (*_CAUGHT, SURVIVED, UNREACHED)))
    print(f"The survivors are in {_SURVIVORS.relative_to(ROOT)}")
    return sum(overall[outcome] for outcome in _CAUGHT) / overall.total()


def main():
    arguments = _arguments()
    functions = [one for one in load_functions() if any(n in str(one) for n in arguments.names)]
    if not functions:
        sys.exit("No function has such a name.")
    earlier = json.loads(_OUTCOMES.read_text("utf-8")) if _OUTCOMES.exists() else {}
    outcomes = {key: own for key, own in earlier.items() if arguments.survivors and own in _CAUGHT}
    options = ["-qq", "--capture=no", "-p", "no:logging", "-p", "no:cacheprovider"]
    status = pytest.main(
        [*options, *_TESTS], plugins=[Trial(functions, outcomes, arguments.processes)]
    )
    _OUTCOMES.write_text(json.dumps(earlier | outcomes), "utf-8")
    if status:
        sys.exit(status)
    if _report(functions, outcomes) < LEAST_SHARE:
        sys.exit(f"The tests kill under {LEAST_SHARE:.0%} of the mutants.")


if __name__ == "__main__":
    main()
