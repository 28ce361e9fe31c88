"""Jobs that several files of tests need, each solved once in a run by the first process to ask."""

import hashlib
import os

import cisterna

folders = []
"""Holds the run's own, from `conftest.py`."""


def run_once(job):
    name = hashlib.sha256(job.SerializeToString(deterministic=True)).hexdigest()
    if not (kept := folders[-1] / name).exists():
        draft = kept.with_suffix(f".{os.getpid()}")
        draft.write_bytes(cisterna.run(job).SerializeToString())
        draft.replace(kept)
    return cisterna.Result.FromString(kept.read_bytes())
