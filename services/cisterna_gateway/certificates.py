"""The gateway's TLS files, read again whenever they change."""

import logging
import ssl
from pathlib import Path
from typing import Any, NamedTuple

import grpc

from cisterna.errors import CisternaError
from cisterna.service.settings import Settings

_LOG = logging.getLogger(__name__)


class _Files(NamedTuple):
    key: bytes
    certificate: bytes
    clients: bytes | None


class Certificates:
    """New connections get the latest files that make a valid pair; open ones are left alone."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._fault = settings, ""
        self._files = self._read()
        self._context = self._new_context(self._files)

    @staticmethod
    def are_asked_for(settings: Settings) -> bool:
        return any((settings.tls_key_file, settings.tls_cert_file, settings.tls_client_ca_file))

    def reload(self) -> None:
        try:
            if (files := self._read()) != self._files:
                context = self._new_context(files)
                if files == self._read():  # The context has read them again by itself.
                    self._files, self._context = files, context
                    _LOG.info("using the new TLS files")
            self._fault = ""
        except CisternaError as error:
            if str(error) != self._fault:
                _LOG.error("keeping the certificate as it was: %s", error)
            self._fault = str(error)

    def for_grpc(self) -> grpc.ServerCredentials:
        given = self._files

        def changed() -> Any:
            nonlocal given
            if given is self._files:
                return None
            given = self._files
            return _configuration(given)

        asks_clients = given.clients is not None
        return grpc.dynamic_ssl_server_credentials(_configuration(given), changed, asks_clients)

    def for_http(self) -> ssl.SSLContext:
        def switch(connection: Any, *_: object) -> None:
            connection.context = self._context

        first = self._new_context(self._files)
        first.sni_callback = switch
        return first

    def _read(self) -> _Files:
        settings = self._settings
        authority = settings.tls_client_ca_file
        return _Files(
            _contents("KEY", settings.tls_key_file),
            _contents("CERT", settings.tls_cert_file),
            _contents("CLIENT_CA", authority) if authority else None,
        )

    def _new_context(self, files: _Files) -> ssl.SSLContext:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        # A resumed session would outlive the authority that admitted it.
        context.options |= ssl.OP_NO_TICKET
        context.num_tickets = 0
        try:
            context.load_cert_chain(self._settings.tls_cert_file, self._settings.tls_key_file, "")
        except OSError:
            raise CisternaError(
                "CISTERNA_TLS_CERT_FILE: it and CISTERNA_TLS_KEY_FILE are not a valid pair"
            ) from None
        if files.clients is not None:
            context.verify_mode = ssl.CERT_REQUIRED
            try:
                context.load_verify_locations(self._settings.tls_client_ca_file)
            except OSError:
                raise CisternaError("CISTERNA_TLS_CLIENT_CA_FILE: holds no certificate") from None
        return context


def _configuration(files: _Files) -> Any:
    return grpc.ssl_server_certificate_configuration(
        [(files.key, files.certificate)], files.clients
    )


def _contents(name: str, path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        cause = error.strerror if path else "it is not set"
        raise CisternaError(f"CISTERNA_TLS_{name}_FILE: cannot read it: {cause}") from None
