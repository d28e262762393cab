"""Who may call a server: bearer tokens, and TLS. Nothing here needs gRPC."""

import hashlib
import hmac
import ipaddress
import ssl
from collections.abc import Iterable
from typing import NamedTuple

from rectoverso.client.credentials import SYSTEM, check_authorities, check_key_pair
from rectoverso.errors import InputError
from rectoverso_services.settings import Settings


class Tokens:
    """The tokens that callers may present. With none, every caller is let in."""

    def __init__(self, tokens: Iterable[str]) -> None:
        self._digests = [_digest(token) for token in tokens]

    def accepts(self, token: str | None) -> bool:
        """Check a token, in a time that tells nothing of the right ones, not even their length."""
        if not self._digests:
            return True
        offered = _digest(token or "")
        return sum(hmac.compare_digest(offered, each) for each in self._digests) > 0

    def accepts_header(self, authorization: str | None) -> bool:
        """Check the value of an Authorization header."""
        scheme, _, token = (authorization or "").partition(" ")
        return self.accepts(token.strip() if scheme.lower() == "bearer" else None)


class Identity(NamedTuple):
    """What a server needs for TLS, in PEM."""

    chain: bytes
    key: bytes
    client_authorities: bytes | None
    """If there are any, a caller needs a certificate that one of them signed."""


def identity_of(settings: Settings) -> Identity | None:
    """Read and check a server's TLS files. Give None if it is to serve in the clear."""
    if not (settings.tls_cert and settings.tls_key):
        if settings.tls_cert or settings.tls_key or settings.tls_client_ca:
            raise InputError("serving TLS needs both --tls-cert and --tls-key")
        return None
    authorities = check_authorities(settings.tls_client_ca) if settings.tls_client_ca else None
    return Identity(*check_key_pair(settings.tls_cert, settings.tls_key), authorities)


def https_context(settings: Settings) -> ssl.SSLContext | None:
    """Give the same TLS for a server that is not gRPC's."""
    if identity_of(settings) is None or settings.tls_cert is None:
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(settings.tls_cert, settings.tls_key)
    if settings.tls_client_ca:
        context.load_verify_locations(settings.tls_client_ca)
        context.verify_mode = ssl.CERT_REQUIRED
    return context


def check_security(settings: Settings) -> None:
    """Read every secret once, so that a bad one is reported before anything starts."""
    settings.tokens()
    identity_of(settings)
    if (authorities := settings.credentials().ca) and authorities != SYSTEM:
        check_authorities(authorities)


def exposures(settings: Settings) -> list[str]:
    """Say what is wrong with letting other hosts reach a server that has these settings."""
    try:
        is_private = ipaddress.ip_address(settings.host.strip("[]")).is_loopback
    except ValueError:
        is_private = settings.host == "localhost"
    found = {
        "no TLS": not settings.tls_cert,
        "no authentication": not (settings.token or settings.token_file or settings.tls_client_ca),
    }
    return [] if is_private else [problem for problem, holds in found.items() if holds]


def _digest(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="backslashreplace")).digest()
