"""Reading CISTERNA_REDIS_URL. No error shows the value, which may hold a password."""

import re
from dataclasses import dataclass
from urllib.parse import parse_qsl, unquote, urlsplit

from cisterna.errors import CisternaError

Address = tuple[str, int]

_SCHEME = re.compile(r"redis(?P<tls>s?)(?P<sentinel>\+sentinel)?")
_TLS_OPTIONS = ("ssl_ca_certs", "ssl_cert_reqs", "ssl_certfile", "ssl_keyfile")
_REDIS_PORT, _SENTINEL_PORT = 6379, 26379
_FORMS = (
    "give redis://[[USER]:PASSWORD@]HOST:PORT/DB, "
    "or redis+sentinel://[[USER]:PASSWORD@]HOST:PORT,HOST:PORT/NAME/DB"
)


@dataclass(frozen=True, repr=False)
class RedisUrl:
    addresses: tuple[Address, ...]
    """The server's, or those of the Sentinels."""
    primary_name: str
    """As the Sentinels know it; empty without them."""
    database: int
    username: str | None
    password: str | None
    tls: dict[str, str] | None

    @classmethod
    def parse(cls, url: str) -> "RedisUrl":
        name, _, rest = url.partition("://")
        if not (scheme := _SCHEME.fullmatch(name.lower())):
            raise _refusal(_FORMS)
        rest, _, query = rest.partition("?")
        place, _, path = rest.partition("/")
        login, _, hosts = place.rpartition("@")
        username, _, password = login.partition(":")
        primary, database = path.partition("/")[::2] if scheme["sentinel"] else ("", path)
        port = _SENTINEL_PORT if scheme["sentinel"] else _REDIS_PORT
        addresses = tuple(_address(host, port) for host in hosts.split(","))
        if not primary if scheme["sentinel"] else len(addresses) > 1:
            raise _refusal(_FORMS)
        if not re.fullmatch(r"[0-9]*", database):
            raise _refusal("the database after the port is not a whole number")
        options = dict(parse_qsl(query, keep_blank_values=True))
        if options.keys() - (_TLS_OPTIONS if scheme["tls"] else ()):
            raise _refusal(f"only rediss:// takes options, and only {', '.join(_TLS_OPTIONS)}")
        return cls(
            addresses,
            unquote(primary),
            int(database or 0),
            unquote(username) or None,
            unquote(password) or None,
            {"ssl_cert_reqs": "required"} | options if scheme["tls"] else None,
        )


def _address(text: str, default_port: int) -> Address:
    try:
        parts = urlsplit(f"//{text}")
        if parts.hostname and parts.port != 0:
            return parts.hostname, parts.port or default_port
    except ValueError:
        pass
    raise _refusal(_FORMS)


def _refusal(text: str) -> CisternaError:
    return CisternaError(f"CISTERNA_REDIS_URL: {text}")
