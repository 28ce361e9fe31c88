"""A calculation engine for concrete water tanks and intakes."""

from importlib import import_module
from typing import TYPE_CHECKING

from cisterna.errors import (
    CisternaError,
    InvalidInputError,
    JobError,
    ServiceError,
    UnsolvableError,
    Violation,
)
from cisterna.version import __version__

if TYPE_CHECKING:
    from cisterna.api import load, run, write_out
    from cisterna.client.asynchronous import AsyncClient
    from cisterna.client.blocking import Client
    from cisterna.client.channels import Credentials
    from cisterna.v1.analysis_pb2 import Analysis, Result
    from cisterna.v1.engine_pb2 import Batch, Job

__all__ = [
    "Analysis",
    "AsyncClient",
    "Batch",
    "CisternaError",
    "Client",
    "Credentials",
    "InvalidInputError",
    "Job",
    "JobError",
    "Result",
    "ServiceError",
    "UnsolvableError",
    "Violation",
    "__version__",
    "load",
    "run",
    "write_out",
]

# Imported on first use, so that a program pays only for the libraries it needs.
_HOMES = {
    "Analysis": "v1.analysis_pb2",
    "AsyncClient": "client.asynchronous",
    "Batch": "v1.engine_pb2",
    "Credentials": "client.channels",
    "Client": "client.blocking",
    "Job": "v1.engine_pb2",
    "Result": "v1.analysis_pb2",
    "load": "api",
    "run": "api",
    "write_out": "api",
}

# Hidden from type checkers, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
