"""The settings of the gateway and the workers, from CISTERNA_* variables."""

import math
import os
import re
from dataclasses import dataclass

from cisterna.errors import CisternaError
from cisterna.limits import Limits
from cisterna.service.machine import cores
from cisterna.service.redis_url import RedisUrl

QUEUES = ("light", "heavy")

_HOST = r"[a-z0-9._-]+|\[[0-9a-f:.]+\]"


@dataclass(frozen=True, repr=False)
class Settings:
    redis: RedisUrl
    sentinel_password: str
    host: str
    port: int
    metrics_port: int
    http_port: int | None
    http_origins: tuple[str, ...]
    http_hosts: tuple[str, ...]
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
    validation_seconds: float
    document_megabytes: float
    api_keys_file: str
    allow_anonymous: bool
    tls_cert_file: str
    tls_key_file: str
    tls_client_ca_file: str
    log_level: str
    limits: Limits

    @property
    def max_request_bytes(self) -> int:
        return int(self.max_request_megabytes * 2**20)

    def queue_for(self, estimated_seconds: float) -> str:
        return "heavy" if estimated_seconds > self.heavy_seconds else "light"

    @classmethod
    def from_environment(cls) -> "Settings":
        return cls(
            redis=RedisUrl.parse(_text("REDIS_URL", "redis://127.0.0.1:6379/0")),
            sentinel_password=_text("SENTINEL_PASSWORD"),
            host=_text("HOST", "127.0.0.1"),
            port=_whole("PORT", 50051, 1, 65535),
            metrics_port=_whole("METRICS_PORT", 9464, 1, 65535),
            http_port=_whole("HTTP_PORT", 0, 1, 65535) if _text("HTTP_PORT") else None,
            http_origins=_list(
                "HTTP_ORIGINS", rf"https?://({_HOST})(:[0-9]+)?", "https://app.example.com"
            ),
            http_hosts=_list("HTTP_HOSTS", _HOST, "tanks.example.com"),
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
            validation_seconds=_number("VALIDATION_SECONDS", 5, 0.1, 3600),
            document_megabytes=_number("DOCUMENT_MEGABYTES", 700, 100, 1e7),
            api_keys_file=_text("API_KEYS_FILE"),
            allow_anonymous=_choice("ALLOW_ANONYMOUS", ("false", "true")) == "true",
            tls_cert_file=_text("TLS_CERT_FILE"),
            tls_key_file=_text("TLS_KEY_FILE"),
            tls_client_ca_file=_text("TLS_CLIENT_CA_FILE"),
            log_level=_choice("LOG_LEVEL", ("info", "debug", "warning", "error")).upper(),
            limits=Limits.from_environment(),
        )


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


def _list(name: str, pattern: str, example: str) -> tuple[str, ...]:
    items = tuple(filter(None, (item.strip().lower() for item in _text(name).split(","))))
    if not all(re.fullmatch(pattern, item) for item in items):
        raise CisternaError(f"CISTERNA_{name}: give a list with commas, such as {example}")
    return items
