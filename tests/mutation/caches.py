"""The package's caches, which would hide a function from its tests and answer for a mutant."""

import functools
import gc
from collections import Counter, defaultdict

_CACHE = type(functools.cache(len))


def _code_of(cache):
    cached = cache.__wrapped__
    return (cached.__init__ if isinstance(cached, type) else cached).__code__


class Caches:
    def __init__(self):
        found = [one for one in gc.get_objects() if type(one) is _CACHE]
        self._by_code = {_code_of(c): c for c in found if c.__module__.startswith("cisterna.")}
        self._filling, self._filled_by = [], defaultdict(set)
        for cache in self._by_code.values():
            cache.cache_clear()

    def note(self, frame):
        """For each call under `sys.settrace`. It gives the frame's own tracer, if it needs one."""
        if cache := self._by_code.get(frame.f_code):
            self._filling.append(cache)
        for one in self._filling:
            self._filled_by[one].add(frame.f_code)
        return cache and self._until_filled

    def _until_filled(self, frame, event, argument):
        if event == "return":
            self._filling.pop()
        return self._until_filled

    def hits(self):
        return Counter({cache: cache.cache_info().hits for cache in self._by_code.values()})

    def behind(self, caches):
        """The code that ran to fill them."""
        return {code for cache in caches for code in self._filled_by[cache]}

    def forget(self, code):
        """Empties those that it helped to fill."""
        for cache, codes in self._filled_by.items():
            if code in codes:
                cache.cache_clear()
