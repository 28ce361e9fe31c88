"""What tells one build of the engine from another of the same release."""

import hashlib
from functools import cache
from pathlib import Path

from cisterna.version import __version__

_SOURCES = (".py", ".po")


@cache
def engine_version() -> str:
    """A service calls this as it starts, before an upgrade can replace the files under it."""
    digest, root = hashlib.sha256(), Path(__file__).parent
    for path in sorted(path for path in root.rglob("*") if path.suffix in _SOURCES):
        digest.update(f"{path.relative_to(root).as_posix()}\0".encode() + path.read_bytes())
    digest.update(" ".join(_numerical_libraries()).encode())
    return f"{__version__}+{digest.hexdigest()[:12]}"


def _numerical_libraries() -> list[str]:
    from importlib.metadata import version

    return [version(name) for name in ("numpy", "scipy", "shapely")]
