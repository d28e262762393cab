"""Reaching the pipeline, in this process or over gRPC."""

from rectoverso.translation import Engine, Pipeline


def open_engine(server: str | None = None, timeout: float | None = None) -> Engine:
    """Give the translator at `server`, or one in this process. Only its own imports are paid."""
    if server is not None:
        from rectoverso.client.remote import RemoteEngine

        return RemoteEngine(server, timeout)

    from rectoverso.grammar import LanguageGrammar
    from rectoverso.resources import LANGUAGES
    from rectoverso.text import segment
    from rectoverso.transfer import TransferLexicon

    grammars = {language: LanguageGrammar(language) for language in LANGUAGES}
    return Pipeline(grammars, TransferLexicon(), segment)
