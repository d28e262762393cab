"""Making sure of a port, which gRPC does badly: it gives no reason, or shares one in silence."""

import errno
import os
import socket
import sys
from typing import Any

from rectoverso.errors import ServiceError

CAN_SHARE = sys.platform == "linux"
"""Whether the system spreads the connections to one port among several processes."""


class Reservation:
    """A port that is kept for the children of a launcher, even while they start again.

    Its sockets never listen, so they get no connection. Children bind beside them with
    SO_REUSEPORT. Where ports cannot be shared, it is only checked, and chosen if it is 0.
    """

    def __init__(self, host: str, port: int) -> None:
        self._sockets: list[socket.socket] = []
        self.port = port
        try:
            places = socket.getaddrinfo(host.strip("[]"), port, type=socket.SOCK_STREAM)
            failures = [self._hold(*each) for each in dict.fromkeys((p[0], p[4]) for p in places)]
            if not self._sockets:
                raise next(filter(None, failures))
        except (OSError, UnicodeError) as error:
            self.release()
            raise cannot_listen(host, port, error) from None
        self.address = shown(host, self.port)
        if not CAN_SHARE:
            self.release()

    def release(self) -> None:
        """Let the port go."""
        for each in self._sockets:
            each.close()

    def _hold(self, family: socket.AddressFamily, place: tuple[Any, ...]) -> OSError | None:
        """Raise if the place is taken. Give any other failure: a host's other places may do."""
        place = (place[0], self.port, *place[2:])
        try:
            holder = _bound(family, place)
        except OSError as error:
            if error.errno in (errno.EADDRINUSE, errno.EACCES):
                raise
            return error
        self._sockets.append(holder)
        self.port = holder.getsockname()[1]
        if CAN_SHARE:  # Only now, or the port would have been shared with whoever had it.
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 0)
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        return None


def _bound(family: socket.AddressFamily, place: tuple[Any, ...]) -> socket.socket:
    holder = socket.socket(family)
    try:
        try:
            holder.bind(place)
        except OSError as error:
            if error.errno != errno.EADDRINUSE or os.name != "posix":
                raise
            # The closed connections of a server that has just stopped need not be waited for.
            holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            holder.bind(place)
    except OSError:
        holder.close()
        raise
    return holder


def cannot_listen(host: str, port: int, error: Exception) -> ServiceError:
    """Make the error that names a port and what is wrong with it."""
    reason = getattr(error, "strerror", None) or "the address cannot be used"
    return ServiceError(f"cannot listen on {shown(host, port)}: {reason}")


def shown(host: str, port: int) -> str:
    """Write an address."""
    return f"[{host.strip('[]')}]:{port}" if ":" in host else f"{host}:{port}"
