"""What an operator can set. Each field is a flag and a RECTOVERSO_* variable, and the flag wins."""

import math
import os
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from collections.abc import Callable
from dataclasses import Field, dataclass, field, fields
from functools import partial
from typing import Any

from rectoverso.cli.cores import usable_cores
from rectoverso.client.credentials import Credentials, tokens_of
from rectoverso.errors import InputError
from rectoverso_services.ports import shown

LOOPBACK = "127.0.0.1"

_USUAL_HTTP_PORT = 5000
"""LibreTranslate's, where its clients look first."""
_PORTS = range(65536)
_LARGEST = 2**30 - 1
_TRUTHS = dict.fromkeys(("1", "true", "yes", "on"), True) | dict.fromkeys(
    ("0", "false", "no", "off"), False
)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) not in _PORTS:
        raise ArgumentTypeError(f"'{text}' is not a port: use 0 to {_PORTS[-1]}")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= _LARGEST:
        raise ArgumentTypeError(f"'{text}' is not a whole number from 1 to {_LARGEST}")
    return int(text)


def _processes(text: str) -> int:
    return usable_cores() if text == "auto" else _count(text)


def _seconds(text: str, may_be_zero: bool = True) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds <= _LARGEST or not (seconds or may_be_zero):
        raise ArgumentTypeError(
            f"'{text}' is not a {'' if may_be_zero else 'positive '}number of seconds"
        )
    return seconds


def _one_of(choices: tuple[str, ...], text: str) -> str:
    if text not in choices:
        raise ArgumentTypeError(f"'{text}' is not one of {', '.join(choices)}")
    return text


def _truth(text: str) -> bool:
    if text.lower() not in _TRUTHS:
        raise ArgumentTypeError(f"'{text}' is neither true nor false")
    return _TRUTHS[text.lower()]


def _url(text: str) -> str:
    if not text.startswith(("http://", "https://")):
        raise ArgumentTypeError(f"'{text}' is not an http:// or https:// address")
    return text


_READERS: dict[str, Callable[[str], object]] = {
    "PORT": _port,
    "N": _count,
    "N|auto": _processes,
    "SECONDS": _seconds,
    "TIME": partial(_seconds, may_be_zero=False),
    "LEVEL": partial(_one_of, ("debug", "info", "warning", "error")),
    "FORMAT": partial(_one_of, ("auto", "json", "console")),
    "BOOLEAN": _truth,
    "URL": _url,
}
"""How each kind of value is read. Any other kind is a string."""


def _setting(default: object, kind: str, purpose: str) -> Any:
    """Declare a field. A SECRET has no flag, since any user can list a command's arguments."""
    metadata = {"kind": kind, "purpose": purpose}
    return field(default=default, repr=kind != "SECRET", metadata=metadata)


@dataclass(frozen=True)
class Settings:
    """The settings of one process. docs/operations.md explains them."""

    host: str = _setting(LOOPBACK, "HOST", "the address to listen on")
    port: int = _setting(50051, "PORT", "the port to listen on, or 0 for any free one")
    weights: str | None = _setting(None, "FILE", "rank with weights of your own, or 'none'")
    en: str | None = _setting(None, "ADDRESSES", "for a translator alone: its English grammars")
    fr: str | None = _setting(None, "ADDRESSES", "for a translator alone: its French grammars")
    transfer: str | None = _setting(None, "ADDRESSES", "for a translator alone: its transfers")

    http_port: int | None = _setting(None, "PORT", "serve the web page and the HTTP API")
    translator: str | None = _setting(None, "ADDRESSES", "for a gateway alone: its translators")
    http_seconds: float = _setting(60.0, "TIME", "the longest HTTP request")
    http_origins: str | None = _setting(None, "ORIGINS", "sites whose pages may call the gateway")
    max_body_bytes: int = _setting(2**20, "N", "the largest HTTP body")

    processes: int = _setting(1, "N|auto", "processes for each service; auto is one a core")
    threads: int = _setting(16, "N", "the calls that one process works on at once")
    max_calls: int = _setting(128, "N", "the calls that one process holds, waiting ones included")
    max_streams: int = _setting(16, "N", "the streams that one process holds")
    max_seconds: float = _setting(3600.0, "TIME", "the longest call, or step of a stream")
    max_message_bytes: int = _setting(32 * 2**20, "N", "the largest request")
    max_batch: int = _setting(10_000, "N", "the most texts, sentences or forms in a request")
    max_sentence_characters: int = _setting(2**20, "N", "the longest sentence")
    max_form_nodes: int = _setting(10_000, "N", "the largest form")
    max_form_depth: int = _setting(1000, "N", "the deepest form")
    max_results: int = _setting(50_000, "N", "the most alternatives that a request may ask for")

    retry_seconds: float = _setting(5.0, "SECONDS", "how long to wait for a missing service")
    drain_seconds: float = _setting(0.0, "SECONDS", "how long to take calls after SIGTERM")
    grace_seconds: float = _setting(5.0, "SECONDS", "how long calls under way then get")

    token: str | None = _setting(None, "SECRET", "a token that callers must present")
    token_file: str | None = _setting(None, "FILE", "tokens, one a line, of which callers need one")
    backend_token: str | None = _setting(None, "SECRET", "the token to present to other services")
    backend_token_file: str | None = _setting(None, "FILE", "the token to present to the back ends")
    tls_cert: str | None = _setting(None, "FILE", "serve TLS with this certificate chain")
    tls_key: str | None = _setting(None, "FILE", "the certificate's key")
    tls_client_ca: str | None = _setting(None, "FILE", "require certificates that this CA signed")
    tls_ca: str | None = _setting(None, "FILE", "call other services by TLS, trusting this CA")
    tls_server_name: str | None = _setting(None, "NAME", "the name in their certificates")

    log_level: str = _setting("info", "LEVEL", "debug adds a line for each call")
    log_format: str = _setting("auto", "FORMAT", "json, or console; auto is that on a terminal")
    log_text: bool = _setting(False, "BOOLEAN", "log the users' text")
    metrics_port: int | None = _setting(None, "PORT", "serve /metrics, /livez and /readyz by HTTP")
    otlp_endpoint: str | None = _setting(None, "URL", "send traces to this OTLP/HTTP collector")

    def tokens(self) -> list[str]:
        """List the tokens that callers may present. With none, callers need none."""
        return tokens_of(self.token, self.token_file)

    def credentials(self) -> Credentials:
        """Give what this process presents to the services that it calls."""
        tokens = tokens_of(self.backend_token, self.backend_token_file) or self.tokens()
        pair = (self.tls_cert, self.tls_key) if self.tls_ca else (None, None)
        return Credentials(tokens[0] if tokens else None, self.tls_ca, *pair, self.tls_server_name)

    def gateway_port(self) -> int:
        """Give the port that a gateway is to listen on."""
        return _USUAL_HTTP_PORT if self.http_port is None else self.http_port

    def gateway_url(self, port: int) -> str:
        """Give the address of the web page, for a browser on this host."""
        return f"{'https' if self.tls_cert else 'http'}://{shown(self.own_host(), port)}/"

    def own_host(self) -> str:
        """Give the host at which a process on this machine finds one that listens on `host`."""
        return {"0.0.0.0": LOOPBACK, "::": "::1"}.get(self.host.strip("[]"), self.host)

    def environment(self) -> dict[str, str]:
        """Give this process's environment, changed so that a child reads exactly these settings."""
        values = {_variable(each): getattr(self, each.name) for each in fields(self)}
        inherited = {name: value for name, value in os.environ.items() if name not in values}
        return inherited | {name: str(value) for name, value in values.items() if value is not None}


def add_settings(parser: ArgumentParser) -> None:
    """Declare the flags. They have no defaults, so one given before a service's name is kept."""
    group = parser.add_argument_group("settings", "--log-level is also RECTOVERSO_LOG_LEVEL, etc.")
    for each in fields(Settings):
        flag, kind, purpose = flag_of(each.name), each.metadata["kind"], each.metadata["purpose"]
        if kind == "BOOLEAN":
            group.add_argument(flag, action=BooleanOptionalAction, default=SUPPRESS, help=purpose)
        elif kind != "SECRET":
            purpose += "" if each.default is None else f" (default: {each.default})"
            reader = _READERS.get(kind, str)
            group.add_argument(flag, type=reader, metavar=kind, default=SUPPRESS, help=purpose)


def settings_of(arguments: Namespace) -> Settings:
    """Gather the flags, then the variables, then the defaults."""
    values: dict[str, Any] = {}
    for each in fields(Settings):
        if hasattr(arguments, each.name):
            values[each.name] = getattr(arguments, each.name)
        elif text := os.environ.get(_variable(each)):
            try:
                values[each.name] = _READERS.get(each.metadata["kind"], str)(text)
            except ArgumentTypeError as error:
                raise InputError(f"{_variable(each)}: {error}") from None
    return Settings(**values)


def flag_of(name: str) -> str:
    """Give the flag of a field."""
    return "--" + name.replace("_", "-")


def _variable(setting: "Field[Any]") -> str:
    return f"RECTOVERSO_{setting.name.upper()}"
