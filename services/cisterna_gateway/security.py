"""Who may call, and over what."""

import ipaddress
import logging
from pathlib import Path
from typing import Any

import grpc

from cisterna.errors import CisternaError, ServiceError
from cisterna.service.keys import ANONYMOUS, digest, read_keys
from cisterna.service.settings import Settings

_LOG = logging.getLogger(__name__)


class Tenants:
    def __init__(self, settings: Settings) -> None:
        self._file = Path(settings.api_keys_file) if settings.api_keys_file else None
        self._by_digest = read_keys(self._file) if self._file else {}
        self._fault = ""
        if not _is_loopback(settings.host):
            if not self._file and not settings.allow_anonymous:
                raise CisternaError(
                    f"CISTERNA_HOST: without CISTERNA_API_KEYS_FILE, anyone who reaches "
                    f"{settings.host} could use the gateway; set CISTERNA_ALLOW_ANONYMOUS=true "
                    "if that is meant"
                )
            if self._file and not settings.tls_cert_file:
                _LOG.warning("API keys cross the network in clear unless a proxy adds TLS")

    def reload(self) -> None:
        """So that a key can be added or revoked without a restart. A bad file changes nothing."""
        if self._file:
            try:
                self._by_digest, self._fault = read_keys(self._file), ""
            except CisternaError as error:
                if str(error) != self._fault:
                    _LOG.error("keeping the keys as they were: %s", error)
                self._fault = str(error)

    def of(self, metadata: Any) -> str:
        if self._file is None:
            return ANONYMOUS
        for name, value in metadata or ():
            scheme, _, key = value.partition(" ") if name == "authorization" else ("", "", "")
            if scheme.lower() == "bearer" and (tenant := self._by_digest.get(digest(key.strip()))):
                return tenant
        raise ServiceError(
            "UNAUTHENTICATED",
            "API_KEY_INVALID",
            "send a valid API key as `authorization: Bearer KEY`",
        )


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def server_credentials(settings: Settings) -> grpc.ServerCredentials | None:
    files = {"KEY": settings.tls_key_file, "CERT": settings.tls_cert_file}
    if not any((*files.values(), settings.tls_client_ca_file)):
        return None
    key, certificate = (_read(name, path) for name, path in files.items())
    clients = (
        _read("CLIENT_CA", settings.tls_client_ca_file) if settings.tls_client_ca_file else None
    )
    return grpc.ssl_server_credentials([(key, certificate)], clients, clients is not None)


def _read(name: str, path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        cause = error.strerror if path else "it is not set"
        raise CisternaError(f"CISTERNA_TLS_{name}_FILE: cannot read it: {cause}") from None
