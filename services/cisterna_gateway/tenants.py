"""Who may call."""

import ipaddress
import logging
from collections.abc import Iterable
from pathlib import Path

from cisterna.errors import CisternaError, ServiceError
from cisterna.service.keys import ANONYMOUS, digest, read_keys
from cisterna.service.settings import Settings

_LOG = logging.getLogger(__name__)


class Tenants:
    def __init__(self, settings: Settings) -> None:
        self._file = Path(settings.api_keys_file) if settings.api_keys_file else None
        self._latest, self._fault = read_keys(self._file) if self._file else ({}, "")
        if self._fault:
            raise CisternaError(self._fault)
        self._by_digest = self._latest
        if not is_loopback(settings.host):
            if not self._file and not settings.allow_anonymous:
                raise CisternaError(
                    f"CISTERNA_HOST: without CISTERNA_API_KEYS_FILE, anyone who reaches "
                    f"{settings.host} could use the gateway; set CISTERNA_ALLOW_ANONYMOUS=true "
                    "if that is meant"
                )
            if self._file and not settings.tls_cert_file:
                _LOG.warning("API keys cross the network in clear unless a proxy adds TLS")

    def reload(self) -> bool:
        """Whether the keys have changed.

        A key goes only once two readings lack it, since an editor may empty the file as it saves.
        """
        if self._file is None:
            return False
        try:
            keys, fault = read_keys(self._file)
        except CisternaError as error:
            keys, fault = self._latest, f"keeping the keys as they were: {error}"
        if fault and fault != self._fault:
            _LOG.error(fault)
        before = self._by_digest
        self._by_digest, self._latest, self._fault = self._latest | keys, keys, fault
        return self._by_digest != before

    def of(self, authorizations: Iterable[str]) -> str:
        if self._file is None:
            return ANONYMOUS
        for scheme, _, key in (value.partition(" ") for value in authorizations):
            if scheme.lower() == "bearer" and (tenant := self._by_digest.get(digest(key.strip()))):
                return tenant
        raise unauthenticated()


def unauthenticated() -> ServiceError:
    text = "send a valid API key as `authorization: Bearer KEY`"
    return ServiceError("UNAUTHENTICATED", "API_KEY_INVALID", text)


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
