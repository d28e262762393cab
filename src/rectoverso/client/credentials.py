"""How a client proves who it is, and whom it trusts."""

import os
import re
from dataclasses import dataclass, field
from os import PathLike

from rectoverso.errors import InputError
from rectoverso.files import read_bytes

SYSTEM = "system"
"""As `ca`: trust the usual public authorities."""

_TOKEN = re.compile(r"[!-~]+")
_Path = str | PathLike[str] | None


@dataclass(frozen=True)
class Credentials:
    """A bearer token, and the PEM files of TLS. The connection uses TLS if there is a `ca`."""

    token: str | None = field(default=None, repr=False)
    ca: _Path = None
    """The authorities that may vouch for the server, or "system"."""
    cert: _Path = None
    """Our own certificate, for a server that asks for one."""
    key: _Path = None
    server_name: str | None = None
    """The name in the server's certificate, if it is not the host that is called."""

    def __post_init__(self) -> None:
        if self.token is not None:
            check_token(self.token, "the token")
        if bool(self.cert) != bool(self.key):
            raise InputError("a TLS certificate and its key go together: give both")
        if self.cert and not self.ca:
            raise InputError(f"a TLS certificate needs a CA to trust: name its file, or '{SYSTEM}'")

    @classmethod
    def from_environment(cls) -> "Credentials":
        """Read RECTOVERSO_TOKEN or RECTOVERSO_TOKEN_FILE, and RECTOVERSO_TLS_*."""

        def given(name: str) -> str | None:
            return os.environ.get(f"RECTOVERSO_{name}") or None

        tokens = tokens_of(given("TOKEN"), given("TOKEN_FILE"))
        tls = (given(f"TLS_{name}") for name in ("CA", "CERT", "KEY", "SERVER_NAME"))
        return cls(tokens[0] if tokens else None, *tls)


def tokens_of(token: str | None, file: str | None) -> list[str]:
    """List a token that is given outright, then those of a file: one a line, with # comments."""
    tokens = [check_token(token.strip(), "the token")] if token else []
    if file:
        lines = (
            line.strip() for line in read_bytes(file).decode("utf-8-sig", "replace").split("\n")
        )
        listed = [line for line in lines if line and not line.startswith("#")]
        if not listed:  # An empty secret must not leave a server open.
            raise InputError(f"{file} holds no token")
        tokens += [check_token(each, f"a token in {file}") for each in listed]
    return tokens


def check_token(token: str, described: str) -> str:
    """Refuse a token that cannot travel in a header. The message does not quote it."""
    if not _TOKEN.fullmatch(token):
        raise InputError(f"{described} must be printable ASCII, with no blanks")
    return token


def check_key_pair(cert: str | PathLike[str], key: str | PathLike[str]) -> tuple[bytes, bytes]:
    """Give a certificate chain and its key. gRPC would say nothing useful of bad ones."""
    import ssl

    pair = read_bytes(os.fspath(cert)), read_bytes(os.fspath(key))
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(cert, key, password=lambda: b"")
    except OSError:
        problem = "are not a certificate and its unencrypted key, in PEM"
        raise InputError(f"{os.fspath(cert)} and {os.fspath(key)} {problem}") from None
    return pair


def check_authorities(file: str | PathLike[str]) -> bytes:
    """Give the certificates of a CA file."""
    import ssl

    content = read_bytes(os.fspath(file))
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(file)
    except OSError:
        raise InputError(f"{os.fspath(file)} holds no certificate in PEM") from None
    return content
