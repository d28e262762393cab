"""Reaching the pipeline, in this process or over gRPC."""

from collections.abc import Iterable
from os import PathLike

from rectoverso.client.credentials import Credentials
from rectoverso.errors import InputError
from rectoverso.translation import Engine


def open_engine(
    server: str | None = None,
    timeout: float | None = None,
    weights: str | PathLike[str] | None = None,
    packs: Iterable[str | PathLike[str]] | None = None,
    credentials: Credentials | None = None,
) -> Engine:
    """Give the translator at `server`, or one in this process. Only its own imports are paid."""
    if server is not None:
        if weights is not None:
            raise InputError("a server has its own weights: give them to rectoverso serve")
        if packs:
            raise InputError("a server has its own packs: give them to rectoverso serve")
        from rectoverso.client.connection import Connection
        from rectoverso.client.remote import RemoteEngine

        credentials = credentials or Credentials.from_environment()
        return RemoteEngine(Connection("translator", server, credentials), timeout)

    from rectoverso.client.local import LocalEngine

    return LocalEngine(weights, packs)
