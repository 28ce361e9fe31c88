"""A job file: one `Analysis` as JSON or YAML."""

from pathlib import Path

from cisterna.errors import InvalidInputError
from cisterna.files.json_text import parse_json
from cisterna.files.messages import build
from cisterna.files.text import read_text
from cisterna.files.tree import MAX_BYTES, Tree
from cisterna.v1.analysis_pb2 import Analysis


def read_job(path: Path) -> Analysis:
    text = read_text(path, MAX_BYTES)
    if not text.strip():
        raise InvalidInputError.of("", "the file is empty")
    return build(Analysis, parse_job(text, path.suffix.lower()))


def parse_job(text: str, suffix: str) -> Tree:
    """As JSON or YAML: by the suffix, or else by how the text starts."""
    if suffix == ".json" or (suffix not in (".yaml", ".yml") and text.lstrip().startswith("{")):
        return parse_json(text)
    from cisterna.files.yaml_text import parse_yaml

    return parse_yaml(text)
