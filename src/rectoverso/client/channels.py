"""Opening gRPC channels, with the options that grpcio's defaults get wrong for us."""

import re
from typing import Any, NamedTuple

import grpc

from rectoverso.client.calls import Method, Response
from rectoverso.client.credentials import SYSTEM, Credentials, check_authorities, check_key_pair
from rectoverso.errors import InputError

PING_SECONDS = 10
"""How often a call under way checks that its server is still there."""

_OPTIONS = (
    ("grpc.max_receive_message_length", -1),
    # Text goes to the address that was named, whatever http_proxy says.
    ("grpc.enable_http_proxy", 0),
    ("grpc.service_config_disable_resolution", 1),
    ("grpc.lb_policy_name", "round_robin"),
    # Two channels to one address are two connections, which may reach two processes.
    ("grpc.use_local_subchannel_pool", 1),
    # The default pause grows to two minutes, long after a service has come back.
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 1000),
    # A host that vanishes resets no connection, so only a ping finds it out.
    ("grpc.keepalive_time_ms", PING_SECONDS * 1000),
    ("grpc.keepalive_timeout_ms", 2 * PING_SECONDS * 1000),
    ("grpc.http2.ping_timeout_ms", 2 * PING_SECONDS * 1000),
    ("grpc.http2.max_pings_without_data", 0),
)
_ADDRESS = re.compile(r"(?:\[([0-9A-Fa-f:.]+)\]|([\w.-]+)):([0-9]{1,5})")
_LAST_PORT = 65535


class Address(NamedTuple):
    """A host, without the brackets of IPv6, and a port."""

    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def addresses_of(text: str) -> list[Address]:
    """Read HOST:PORT, or several with commas between them."""
    addresses = []
    for part in text.split(","):
        found = _ADDRESS.fullmatch(part.strip())
        if not found or not 0 < int(found[3]) <= _LAST_PORT:
            raise InputError(f"'{part}' is not an address: write HOST:PORT, as 127.0.0.1:50051")
        addresses.append(Address(found[1] or found[2], int(found[3])))
    return list(dict.fromkeys(addresses))


class Dialler:
    """Opens channels under one set of credentials, whose files it reads once."""

    def __init__(self, credentials: Credentials) -> None:
        token = credentials.token
        self.metadata = (("authorization", f"Bearer {token}"),) if token else ()
        self._server_name = credentials.server_name
        self._tls = None
        if credentials.ca:
            roots = None if credentials.ca == SYSTEM else check_authorities(credentials.ca)
            cert = key = None
            if credentials.cert and credentials.key:
                cert, key = check_key_pair(credentials.cert, credentials.key)
            self._tls = grpc.ssl_channel_credentials(roots, key, cert)

    def open(self, address: Address, host: str | None = None) -> grpc.Channel:
        """Open a channel. `host` is the name that was resolved to the address, if one was."""
        # Without a scheme, a host that is named like one ("unix") would be taken for it.
        target = f"dns:///{address}"
        if self._tls is None:
            return grpc.insecure_channel(target, _OPTIONS)
        name = self._server_name or (host if host != address.host else None)
        naming = (("grpc.ssl_target_name_override", name),) if name else ()
        return grpc.secure_channel(target, self._tls, (*_OPTIONS, *naming))


class Replica:
    """A channel to one of the servers that give a service."""

    def __init__(self, address: Address, channel: grpc.Channel) -> None:
        self.address = address
        self.channel = channel
        self.is_healthy = True
        """Only an order of preference: the others are tried too, before a call is given up."""
        self.calls: list[object] = []
        """An item for each call under way. A list needs no lock."""
        self._senders: dict[str, Any] = {}

    def sender(self, method: Method[Response]) -> "grpc.UnaryUnaryMultiCallable[Any, Response]":
        """Give what calls a method on this server."""
        if method.path not in self._senders:
            self._senders[method.path] = self.channel.unary_unary(
                method.path, lambda request: request.SerializeToString(), method.decode
            )
        sender: grpc.UnaryUnaryMultiCallable[Any, Response] = self._senders[method.path]
        return sender
