"""The commands that start and look after the service. Each imports only what it needs."""

from argparse import Namespace
from importlib import import_module


def key(arguments: Namespace) -> None:
    from cisterna.service.keys import add_key

    print(add_key(arguments.file, arguments.tenant))


def up(arguments: Namespace) -> None:
    from cisterna.service.stack.up import run_stack

    run_stack(
        arguments.port,
        arguments.metrics_port,
        arguments.http_port,
        arguments.data_dir,
        arguments.workers,
    )


def serve(arguments: Namespace) -> int:
    # By name: the services are built on this package, which must not depend on them.
    return int(import_module(f"{arguments.package}.main").main())
