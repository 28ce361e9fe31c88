"""What the runner calls for a `cylinder` job."""

from cisterna.analyses.cylinder import job as one_size
from cisterna.analyses.shared.sizing import Sizable, with_sizing

read, estimate_seconds, solve = with_sizing(
    Sizable(
        one_size.THICKNESSES,
        one_size.read,
        one_size.resized,
        one_size.estimate_seconds,
        one_size.solve,
        one_size.volume,
    )
)
