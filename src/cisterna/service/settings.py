"""The settings of the gateway and the workers, from CISTERNA_* variables."""

import math
import os
import re
from dataclasses import dataclass
from urllib.parse import parse_qs, urlsplit

from cisterna.errors import CisternaError
from cisterna.limits import Limits

QUEUES = ("light", "heavy")

# The options in a URL that Celery and the Redis client both understand.
_TLS_OPTIONS = ("ssl_ca_certs", "ssl_cert_reqs", "ssl_certfile", "ssl_keyfile")


@dataclass(frozen=True, repr=False)
class Settings:
    redis_url: str
    host: str
    port: int
    metrics_port: int
    workers: int
    queues: tuple[str, ...]
    retention_seconds: float
    lease_seconds: float
    max_attempts: int
    heavy_seconds: float
    job_seconds: float
    job_megabytes: float
    cache_megabytes: float
    cache_seconds: float
    max_pending_jobs: int
    batch_window: int
    max_request_megabytes: float
    api_keys_file: str
    allow_anonymous: bool
    tls_cert_file: str
    tls_key_file: str
    tls_client_ca_file: str
    log_level: str
    limits: Limits

    def queue_for(self, estimated_seconds: float) -> str:
        return "heavy" if estimated_seconds > self.heavy_seconds else "light"

    @classmethod
    def from_environment(cls) -> "Settings":
        return cls(
            redis_url=_redis_url(),
            host=_text("HOST", "127.0.0.1"),
            port=_whole("PORT", 50051, 1, 65535),
            metrics_port=_whole("METRICS_PORT", 9464, 1, 65535),
            workers=_whole("WORKERS", cores(), 1, 1024),
            queues=_queues(),
            retention_seconds=_number("RETENTION_SECONDS", 7 * 24 * 3600, 1, 1e9),
            lease_seconds=_number("LEASE_SECONDS", 10, 1, 3600),
            max_attempts=_whole("MAX_ATTEMPTS", 3, 1, 100),
            heavy_seconds=_number("HEAVY_SECONDS", 0.5, 0, 1e6),
            job_seconds=_number("JOB_SECONDS", 900, 0.1, 1e6),
            job_megabytes=_number("JOB_MEGABYTES", 3072, 100, 1e7),
            cache_megabytes=_number("CACHE_MEGABYTES", 64, 0, 1e6),
            cache_seconds=_number("CACHE_SECONDS", 24 * 3600, 1, 1e9),
            max_pending_jobs=_whole("MAX_PENDING_JOBS", 200_000, 1, 10**9),
            batch_window=_whole("BATCH_WINDOW", 20_000, 1, 10**9),
            max_request_megabytes=_number("MAX_REQUEST_MEGABYTES", 32, 0.01, 1024),
            api_keys_file=_text("API_KEYS_FILE"),
            allow_anonymous=_choice("ALLOW_ANONYMOUS", ("false", "true")) == "true",
            tls_cert_file=_text("TLS_CERT_FILE"),
            tls_key_file=_text("TLS_KEY_FILE"),
            tls_client_ca_file=_text("TLS_CLIENT_CA_FILE"),
            log_level=_choice("LOG_LEVEL", ("info", "debug", "warning", "error")).upper(),
            limits=Limits.from_environment(),
        )


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _text(name: str, default: str = "") -> str:
    return os.environ.get(f"CISTERNA_{name}", "").strip() or default


def _choice(name: str, options: tuple[str, ...]) -> str:
    """The first is the default."""
    value = _text(name, options[0]).lower()
    if value not in options:
        raise CisternaError(f"CISTERNA_{name}: give one of {', '.join(options)}")
    return value


def _number(name: str, default: float, low: float, high: float) -> float:
    text = _text(name, str(default))
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not low <= value <= high:
        raise CisternaError(f"CISTERNA_{name}: {text!r} is not a number from {low:g} to {high:g}")
    return value


def _whole(name: str, default: int, low: int, high: int) -> int:
    value = _number(name, default, low, high)
    if not value.is_integer():
        raise CisternaError(f"CISTERNA_{name}: {value:g} is not a whole number")
    return int(value)


def _queues() -> tuple[str, ...]:
    names = {name.strip() for name in _text("QUEUES", ",".join(QUEUES)).split(",")}
    if not names <= set(QUEUES):
        raise CisternaError("CISTERNA_QUEUES: give light, heavy or light,heavy")
    return tuple(name for name in QUEUES if name in names)


def _redis_url() -> str:
    url = _text("REDIS_URL", "redis://127.0.0.1:6379/0")
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("redis", "rediss") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable:
        # The value is not shown: it may hold a password.
        raise CisternaError("CISTERNA_REDIS_URL: give redis://[:PASSWORD@]HOST:PORT/DB")
    if not re.fullmatch(r"/?[0-9]*", parts.path):
        raise CisternaError("CISTERNA_REDIS_URL: the database after the port is not a whole number")
    allowed = _TLS_OPTIONS if parts.scheme == "rediss" else ()
    if parse_qs(parts.query, keep_blank_values=True).keys() - allowed:
        raise CisternaError(
            f"CISTERNA_REDIS_URL: only rediss:// takes options, and only {', '.join(_TLS_OPTIONS)}"
        )
    return url
