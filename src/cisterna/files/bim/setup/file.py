"""A setup file: one `ModelSetup` as JSON or YAML."""

from pathlib import Path

from cisterna.errors import InvalidInputError, Violation, given_violations
from cisterna.files.job_file import parse_job
from cisterna.files.messages import build
from cisterna.files.text import read_text
from cisterna.files.tree import MAX_BYTES, Tree
from cisterna.phrases import placed
from cisterna.v1.engine_pb2 import ImportModelRequest
from cisterna.v1.model_setup_pb2 import ModelSetup


def read_setup(path: Path) -> ModelSetup:
    """Its errors name their fields as the request does: `setup.liquid.depth_m`."""
    try:
        text = read_text(path, MAX_BYTES)
        tree = parse_job(text, path.suffix.lower()) if text.strip() else None
    except InvalidInputError as error:
        raise InvalidInputError(
            Violation("setup", placed(field, why) if field else why)
            for field, why in given_violations(error)
        ) from None
    if tree is None:
        raise InvalidInputError.of("setup", "the file is empty")
    return build_setup(tree)


def build_setup(tree: Tree) -> ModelSetup:
    return build(ImportModelRequest, {"setup": tree}).setup
