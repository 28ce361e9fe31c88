"""A pytest plugin that tries each mutant in a fork, against the tests that reach its function.

mutmut's own runner starts pytest anew for every mutant, and cannot swap a property.
"""

import gc
import multiprocessing
import os
import resource
import signal
import sys
import time
import traceback
import warnings
from collections import defaultdict

import pytest
from tqdm import tqdm

from cisterna.analyses import runner
from tests.mutation.caches import Caches

KILLED, TIMED_OUT, SURVIVED, UNREACHED = "killed", "timed out", "survived", "unreached"
_MEMORY = 4 * 2**30
"""A mutant's endless loop must not take the machine's."""
_PATIENCE = 10
"""Times the CPU time of the tests, with a second to spare, after which a mutant has hung."""


def _run(test):
    test._initrequest()  # Fresh fixtures, as pytest gives a test that it repeats.
    try:
        test.ihook.pytest_runtest_setup(item=test)
        test.runtest()
    finally:
        test.ihook.pytest_runtest_teardown(item=test, nextitem=None)


def _codes_reached_by(test, caches):
    reached = set()

    def note(frame, event, argument):
        if frame.f_code is runner.run.__code__:
            pytest.skip("a whole job is too slow to repeat for each mutant")
        reached.add(frame.f_code)
        return caches.note(frame)

    sys.settrace(note)
    try:
        _run(test)
    except pytest.skip.Exception:
        return set()
    finally:
        sys.settrace(None)
    return reached


def _outcomes_of(index):
    return Trial.running.try_function(index)


class Trial:
    running = None
    """Workers inherit it when they are forked, since tests cannot be pickled."""

    def __init__(self, functions, outcomes, processes):
        """`outcomes` is by a mutant's key. Those that it lacks are tried, and added to it."""
        self._functions, self._outcomes = functions, outcomes
        self._processes, self._seconds, self._reaching = processes, {}, defaultdict(list)

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise session.Failed("the tests could not be collected")
        warnings.simplefilter("error")  # As pyproject.toml has it.
        self._survey(session.items)
        gc.freeze()
        Trial.running, count = self, len(self._functions)
        with multiprocessing.get_context("fork").Pool(self._processes) as pool:
            found = pool.imap_unordered(_outcomes_of, range(count))
            for outcomes in tqdm(found, total=count, unit="function", disable=None):
                self._outcomes.update(outcomes)
        return True

    def _survey(self, tests):
        """Notes the tests that reach each function. One that fails here stops the run."""
        self._caches, surveyed = Caches(), []
        for test in tests:
            if test.get_closest_marker("hypothesis"):  # Shrinking a failure takes seconds.
                continue
            start, before = time.process_time(), self._caches.hits()
            if reached := _codes_reached_by(test, self._caches):
                surveyed.append((test, reached, self._caches.hits() - before))
            self._seconds[test] = time.process_time() - start
        for test, reached, hit in surveyed:
            for code in reached | self._caches.behind(hit):
                self._reaching[code].append(test)

    def try_function(self, index):
        function, outcomes = self._functions[index], {}
        edits = [edit for edit in function.edits if function.key(edit) not in self._outcomes]
        tests = sorted(self._reaching[function.live.__code__], key=self._seconds.get)
        # Were the swap itself to break a test, every mutant would seem killed.
        if edits and tests and self._try(function, function.source, tests)[0] != SURVIVED:
            raise RuntimeError(f"{function} fails its tests unchanged")
        for edit in edits:
            outcome, killer = UNREACHED, None
            if tests:
                outcome, killer = self._try(function, function.mutated(edit), tests)
            outcomes[function.key(edit)] = outcome
            if killer:  # The likeliest to kill the next one too.
                tests.insert(0, tests.pop(killer))
        return outcomes

    def _try(self, function, source, tests):
        """The outcome, and the index of the last test that began."""
        reader, writer = os.pipe()
        if not (child := os.fork()):
            try:
                self._caches.forget(function.live.__code__)
                function.become(source)
                os._exit(self._fails(tests, writer))
            except BaseException:
                traceback.print_exc()
            finally:
                os._exit(2)
        os.close(writer)
        with os.fdopen(reader, "rb") as pipe:
            begun = len(pipe.read())
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        outcomes = {0: SURVIVED, 1: KILLED, -signal.SIGPROF: TIMED_OUT}
        if status not in outcomes:
            raise RuntimeError(f"a mutant of {function} ended with {status}:\n{source}")
        return outcomes[status], begun - 1 if status else None

    def _fails(self, tests, progress):
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        for test in tests:
            os.write(progress, b".")
            signal.setitimer(signal.ITIMER_PROF, 1 + _PATIENCE * self._seconds[test])
            try:
                _run(test)
            except BaseException:
                return True
        return False
