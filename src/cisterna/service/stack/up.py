"""`cisterna up`: the whole service on one machine."""

import fcntl
import logging
import os
import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import redis

from cisterna.errors import CisternaError
from cisterna.service.settings import Settings
from cisterna.service.stack.redis_server import LOOPBACK, redis_command
from cisterna.service.stack.supervisor import Supervisor

_USUAL_HTTP_PORT = 8780


def run_stack(
    port: int, metrics_port: int, http_port: int | None, data_dir: Path, workers: int | None
) -> None:
    """Blocks until a signal arrives and the stack has drained. Port 0 means any free one."""
    logging.basicConfig(level=logging.INFO, format="cisterna: %(message)s")
    for name in ("REDIS_URL", "HOST", "PORT", "METRICS_PORT"):  # The stack has its own.
        os.environ.pop(f"CISTERNA_{name}", None)
    if os.environ.get("CISTERNA_HTTP_PORT", "").strip() == "0":
        del os.environ["CISTERNA_HTTP_PORT"]
        http_port = http_port or 0
    settings = Settings.from_environment()
    if http_port is None:
        http_port = settings.http_port
    if http_port is None:
        is_usual = _USUAL_HTTP_PORT not in (port, metrics_port) and _may_take(_USUAL_HTTP_PORT)
        http_port = _USUAL_HTTP_PORT if is_usual else 0
    port, metrics_port, http_port, redis_port = _free_ports(
        {"--port": port, "--metrics-port": metrics_port, "--http-port": http_port, "Redis": 0}
    )
    redis_url = f"redis://{LOOPBACK}:{redis_port}/0"
    environment = os.environ | {
        "CISTERNA_REDIS_URL": redis_url,
        "CISTERNA_HOST": LOOPBACK,
        "CISTERNA_PORT": str(port),
        "CISTERNA_METRICS_PORT": str(metrics_port),
        "CISTERNA_HTTP_PORT": str(http_port),
    }
    environment.setdefault("CISTERNA_LOG_LEVEL", "warning")
    if workers is not None:
        environment["CISTERNA_WORKERS"] = str(workers)
    # -P: a file in the user's folder must not stand in for a module of the same name.
    cisterna = [sys.executable, "-P", "-m", "cisterna"]

    with _sole_use(data_dir), Supervisor(settings.job_seconds) as supervisor:
        supervisor.start("Redis", redis_command(redis_port, data_dir.resolve()))
        if not supervisor.wait_for("Redis", lambda: bool(_redis_clients(redis_url))):
            return
        supervisor.start("the worker", [*cisterna, "worker"], environment)
        supervisor.start("the gateway", [*cisterna, "gateway"], environment)
        if supervisor.wait_for(
            "the gateway", lambda: _listens(port) and _listens(metrics_port)
        ) and supervisor.wait_for("the worker", lambda: _has_consumer(redis_url)):
            metrics = f"http://{LOOPBACK}:{metrics_port}/metrics"
            web = f"{'https' if settings.tls_cert_file else 'http'}://{LOOPBACK}:{http_port}"
            print(
                f"Cisterna is ready on {LOOPBACK}:{port} (metrics at {metrics}) and {web}",
                flush=True,
            )
            if sys.stderr.isatty():
                print(f"To design a tank, open {web} in a browser.", file=sys.stderr, flush=True)
            supervisor.watch()


def _may_take(port: int) -> bool:
    """Whether it is free, and no other stack that is starting means to take it.

    The gateway listens only a second later, so until this process ends it holds the same number
    for UDP, as a token.
    """
    try:
        token = socket.socket(type=socket.SOCK_DGRAM)
        with token, socket.create_server((LOOPBACK, port)):
            token.bind((LOOPBACK, port))
            token.detach()
    except OSError:
        return False
    return True


def _free_ports(wanted: dict[str, int]) -> list[int]:
    """All are held until the last is found, so that no two are the same."""
    found = {}
    with ExitStack() as held:
        for option, port in sorted(wanted.items(), key=lambda item: item[1] == 0):
            try:
                listener = held.enter_context(socket.create_server((LOOPBACK, port)))
            except OSError as error:
                cause = os.strerror(error.errno or 0).lower()
                raise CisternaError(
                    f"cannot listen on port {port}: {cause}; choose another with {option}"
                ) from None
            found[option] = listener.getsockname()[1]
    return [found[option] for option in wanted]


@contextmanager
def _sole_use(data_dir: Path) -> Iterator[None]:
    """Two servers writing one append-only file would corrupt it."""
    with ExitStack() as held:
        try:
            data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
            lock = held.enter_context((data_dir / "cisterna.lock").open("a"))
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            taken = isinstance(error, BlockingIOError)
            cause = "another `cisterna up` is using it" if taken else error.strerror
            raise CisternaError(
                f"cannot keep data in {data_dir}: {cause}; choose another with --data-dir"
            ) from None
        yield


def _listens(port: int) -> bool:
    with socket.socket() as probe:
        probe.settimeout(1)
        return probe.connect_ex((LOOPBACK, port)) == 0


def _redis_clients(url: str) -> Any:
    """Who is connected, ourselves included; nobody until the server has loaded its data."""
    try:
        with redis.Redis.from_url(url, socket_timeout=1) as connection:
            connection.ping()
            return connection.client_list()
    except redis.RedisError:
        return []


def _has_consumer(url: str) -> bool:
    """Celery takes its tasks with BRPOP, and only once its pool has started."""
    return any(client["cmd"] == "brpop" for client in _redis_clients(url))
