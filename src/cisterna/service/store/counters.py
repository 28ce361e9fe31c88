"""Names in the `stats` hash. Counting in Redis keeps the metrics right when a process is killed."""

from bisect import bisect_left

from cisterna.service.store.records import MICROSECONDS

BUCKETS = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, float("inf"))


def observation(histogram: str, kind: str, seconds: float) -> dict[str, int]:
    """The increases that record one time."""
    return {
        f"{histogram} {kind} {BUCKETS[bisect_left(BUCKETS, seconds)]}": 1,
        f"{histogram} {kind} sum": round(seconds * MICROSECONDS),
    }
