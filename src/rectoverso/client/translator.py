"""The public Python API."""

from collections.abc import Iterable
from os import PathLike
from typing import Self

from rectoverso.client import open_engine
from rectoverso.resources import GENERAL
from rectoverso.semantics import Form, from_penman
from rectoverso.stages import Analysis, Options, Realisation
from rectoverso.translation import Paraphrases, RoundTrip, Translation
from rectoverso.translation.limits import USUAL_PARAPHRASES


class Translator:
    """Translates, paraphrases, parses and generates. Threads may share one.

    The work is done in this process, or with the same results by the service at `server`
    ("host:port"), to which each call may take `timeout` seconds. In this process, `weights`
    names a file that `rectoverso train` wrote, or is "none".

    In every method, `limit` is the number of results wanted, best first; None asks for all.
    A sentence that is not understood is reported in the result, and raises nothing.
    """

    def __init__(
        self,
        server: str | None = None,
        *,
        timeout: float | None = None,
        weights: str | PathLike[str] | None = None,
    ) -> None:
        self._engine = open_engine(server, timeout, weights)

    def translate(
        self,
        text: str,
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        formality: str = "formal",
        limit: int | None = 1,
        verify: bool = False,
        explain: bool = False,
    ) -> Translation:
        """Translate running text, keeping its layout."""
        options = Options(domain, formality, limit, explain)
        return self._engine.translate([text], source, target, options, verify)[0]

    def translate_many(
        self,
        texts: Iterable[str],
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        formality: str = "formal",
        limit: int | None = 1,
        verify: bool = False,
        explain: bool = False,
    ) -> list[Translation]:
        """Translate several texts in batches, which is faster than one at a time."""
        if isinstance(texts, str):
            raise TypeError("translate_many takes several texts; use translate for one")
        options = Options(domain, formality, limit, explain)
        return self._engine.translate(list(texts), source, target, options, verify)

    def paraphrase(
        self,
        text: str,
        language: str,
        *,
        domain: str = GENERAL,
        limit: int | None = USUAL_PARAPHRASES,
    ) -> Paraphrases:
        """Find the wordings that have the text's meaning."""
        return self._engine.paraphrase([text], language, Options(domain, limit=limit))[0]

    def round_trip(
        self,
        text: str,
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        formality: str = "formal",
    ) -> RoundTrip:
        """Translate a text there and back, and see whether its form was kept."""
        return self._engine.round_trip([text], source, target, Options(domain, formality))[0]

    def parse(
        self,
        sentence: str,
        language: str,
        *,
        domain: str = GENERAL,
        limit: int | None = 1,
        explain: bool = False,
    ) -> Analysis:
        """Find the forms of one sentence. A limit of 0 only counts its derivations."""
        options = Options(domain, limit=limit, explain=explain)
        return self._engine.parse([sentence], language, options)[0]

    def generate(
        self,
        form: Form | str,
        language: str,
        *,
        domain: str = GENERAL,
        formality: str = "formal",
        limit: int | None = 1,
        explain: bool = False,
    ) -> Realisation:
        """Find the sentences of a form, which may be given in PENMAN notation."""
        forms = [from_penman(form) if isinstance(form, str) else form]
        return self._engine.generate(forms, language, Options(domain, formality, limit, explain))[0]

    def close(self) -> None:
        """Close the connection to the server, if there is one."""
        self._engine.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
