"""What both clients do with an imported model."""

from cisterna.errors import ServiceError
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup


def with_setup(imported: ImportModelResponse, setup: ModelSetup | None) -> ImportModelResponse:
    """Version 0.1.0, which gives no tallies, drops a setup without a word."""
    if setup is not None and not imported.tallies:
        raise ServiceError(
            "UNIMPLEMENTED", "SETUP_NOT_SUPPORTED", "the gateway is too old to take a setup"
        )
    return imported
