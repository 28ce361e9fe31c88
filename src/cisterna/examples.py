"""The example jobs, in a checkout or in an installed package."""

from pathlib import Path


def example_files() -> list[Path]:
    here = Path(__file__).parent
    checkout = here.parent.parent / "examples"
    folder = (
        checkout
        if (checkout.parent / "pyproject.toml").exists() and here.parent.name == "src"
        else here / "example_files"
    )
    return sorted(folder.glob("*.yaml"))
