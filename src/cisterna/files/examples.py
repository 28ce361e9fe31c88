"""The example jobs, in a checkout or in an installed package."""

from pathlib import Path

from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase


def example_files() -> list[Path]:
    here = Path(__file__).parents[1]
    checkout = here.parent.parent / "examples"
    folder = (
        checkout
        if (checkout.parent / "pyproject.toml").exists() and here.parent.name == "src"
        else here / "example_files"
    )
    return sorted(folder.glob("*.yaml"))


def write_examples(folder: Path) -> list[Path]:
    """Writes nothing if that would replace a file that the user has changed."""
    contents = {folder / file.name: file.read_bytes() for file in example_files()}
    for target, content in contents.items():
        if target.exists() and target.read_bytes() != content:
            raise InvalidInputError.of(
                "", Phrase("{target} exists and differs; give another folder", target=str(target))
            )
    folder.mkdir(parents=True, exist_ok=True)
    for target, content in contents.items():
        target.write_bytes(content)
    return list(contents)
