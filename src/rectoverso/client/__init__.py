"""Reaching the pipeline, in this process or over gRPC."""

from collections.abc import Iterable
from os import PathLike

from rectoverso.client.credentials import Credentials
from rectoverso.errors import InputError
from rectoverso.ranking import chosen_weights
from rectoverso.translation import Engine, Pipeline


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

    from rectoverso.glossary.store import Glossaries
    from rectoverso.grammar import LanguageGrammar
    from rectoverso.packs import chosen_packs
    from rectoverso.resources import LANGUAGES
    from rectoverso.text import segment
    from rectoverso.transfer import TransferLexicon

    rankings = chosen_weights(weights).rankings
    opened = chosen_packs(packs)
    glossaries = Glossaries(opened)
    grammars = {k: LanguageGrammar(k, rankings.get(k), opened, glossaries) for k in LANGUAGES}
    transfer = TransferLexicon(rankings=rankings, packs=opened, glossaries=glossaries)
    return Pipeline(grammars, transfer, segment, rankings)
