import os

from hypothesis import settings

# Several test processes share the cores; threaded BLAS would slow them all.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")
