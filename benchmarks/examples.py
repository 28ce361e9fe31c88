"""Time each example in this process, on one thread, from message to message."""

import statistics
import time
from pathlib import Path

from threadpoolctl import threadpool_limits

import cisterna

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


def median_seconds(analysis: object, runs: int = 15) -> float:
    times = []
    for _ in range(runs):
        started = time.perf_counter()
        cisterna.run(analysis)
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def main() -> None:
    for path in sorted(EXAMPLES.glob("*.yaml")):
        analysis = cisterna.load(path)
        cisterna.run(analysis)  # Loads the libraries, so that the limit reaches them.
        with threadpool_limits(1):
            print(f"{path.stem:32} {1000 * median_seconds(analysis):8.1f} ms")


if __name__ == "__main__":
    main()
