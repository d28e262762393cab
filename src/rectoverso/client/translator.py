"""The public Python API."""

from collections.abc import Callable, Iterable, Mapping
from os import PathLike, fspath
from typing import Self, TypeAlias

from rectoverso.client import open_engine
from rectoverso.client.credentials import Credentials
from rectoverso.documents.formats import FORMATS, format_of_file
from rectoverso.documents.results import DocumentTranslation
from rectoverso.errors import InputError
from rectoverso.files import read_bytes
from rectoverso.resources import GENERAL
from rectoverso.semantics import Form, from_penman
from rectoverso.stages import Analysis, Options, Realisation
from rectoverso.terms import NO_GLOSSARY, Glossary
from rectoverso.translation import Paraphrases, RoundTrip, Translation
from rectoverso.translation.limits import USUAL_PARAPHRASES

GlossaryLike: TypeAlias = Glossary | Mapping[str, str | None] | str | PathLike[str]


class Translator:
    """Translates, paraphrases, parses and generates. Threads may share one.

    The work is done in this process, or with the same results by the service at `server`
    ("host:port", or several with commas), to which each call may take `timeout` seconds, with
    `credentials` that default to the environment's. In this process, `weights`
    names a file that `rectoverso train` wrote, or is "none", and `packs` are folders of your own,
    by default those in RECTOVERSO_PACKS.

    A `glossary` is a `Glossary`, a mapping from English to French, or a file's path. One that is
    given to a method takes the place of the translator's, for that call alone.

    To translate, `source` may be "auto", and a `target` of "auto" is then the other language.

    In every method, `limit` is the number of results wanted, best first; None asks for all.
    A sentence that is not understood is reported in the result, and raises nothing.
    """

    def __init__(
        self,
        server: str | None = None,
        *,
        timeout: float | None = None,
        credentials: Credentials | None = None,
        weights: str | PathLike[str] | None = None,
        packs: Iterable[str | PathLike[str]] | None = None,
        glossary: GlossaryLike | None = None,
    ) -> None:
        self._glossary = NO_GLOSSARY
        self._glossary = self._glossary_of(glossary)
        self._engine = open_engine(server, timeout, weights, packs, credentials)

    def translate(
        self,
        text: str,
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        formality: str = "formal",
        limit: int | None = 1,
        verify: bool = False,
        explain: bool = False,
        typography: str = "",
    ) -> Translation:
        """Translate running text, keeping its layout."""
        return self.translate_many(
            [text],
            source,
            target,
            domain=domain,
            glossary=glossary,
            formality=formality,
            limit=limit,
            verify=verify,
            explain=explain,
            typography=typography,
        )[0]

    def translate_many(
        self,
        texts: Iterable[str],
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        formality: str = "formal",
        limit: int | None = 1,
        verify: bool = False,
        explain: bool = False,
        typography: str = "",
    ) -> list[Translation]:
        """Translate several texts in batches, which is faster than one at a time."""
        if isinstance(texts, str):
            raise TypeError("translate_many takes several texts; use translate for one")
        options = Options(
            domain,
            formality,
            limit,
            explain,
            glossary=self._glossary_of(glossary),
            typography=typography,
        )
        return self._engine.translate(list(texts), source, target, options, verify)

    def translate_document(
        self,
        document: str | bytes | PathLike[str],
        source: str,
        target: str,
        *,
        format: str | None = None,
        column: str | int | None = None,
        into: str | int | None = None,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        formality: str = "formal",
        typography: str = "",
        verify: bool = False,
        progress: Callable[[int, int], None] | None = None,
    ) -> DocumentTranslation:
        """Translate a document's text or bytes, or the file at a `Path`.

        `format` is "html", "markdown", "po", "xliff", "csv" or "tsv", by default as a file's
        extension says. `progress` is told how many passages are done, and how many there are.
        """
        from rectoverso.documents.parts import Job
        from rectoverso.documents.translating import translate_document

        name = "the document"
        if isinstance(document, PathLike):
            name = fspath(document)
            document, format = read_bytes(name), format or format_of_file(name)
        if format is None:
            raise InputError(f"say the format of {name}: one of {', '.join(FORMATS)}")
        job = Job(name, source, target, *(None if c is None else str(c) for c in (column, into)))
        terms = self._glossary_of(glossary)
        options = Options(domain, formality, glossary=terms, typography=typography)
        return translate_document(self._engine, document, format, job, options, verify, progress)

    def paraphrase(
        self,
        text: str,
        language: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        limit: int | None = USUAL_PARAPHRASES,
        typography: str = "",
    ) -> Paraphrases:
        """Find the wordings that have the text's meaning."""
        options = Options(
            domain, limit=limit, glossary=self._glossary_of(glossary), typography=typography
        )
        return self._engine.paraphrase([text], language, options)[0]

    def round_trip(
        self,
        text: str,
        source: str,
        target: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        formality: str = "formal",
    ) -> RoundTrip:
        """Translate a text there and back, and see whether its form was kept."""
        options = Options(domain, formality, glossary=self._glossary_of(glossary))
        return self._engine.round_trip([text], source, target, options)[0]

    def parse(
        self,
        sentence: str,
        language: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        limit: int | None = 1,
        explain: bool = False,
    ) -> Analysis:
        """Find the forms of one sentence. A limit of 0 only counts its derivations."""
        options = Options(
            domain, limit=limit, explain=explain, glossary=self._glossary_of(glossary)
        )
        return self._engine.parse([sentence], language, options)[0]

    def generate(
        self,
        form: Form | str,
        language: str,
        *,
        domain: str = GENERAL,
        glossary: GlossaryLike | None = None,
        formality: str = "formal",
        limit: int | None = 1,
        explain: bool = False,
        typography: str = "",
    ) -> Realisation:
        """Find the sentences of a form, which may be given in PENMAN notation."""
        forms = [from_penman(form) if isinstance(form, str) else form]
        options = Options(
            domain,
            formality,
            limit,
            explain,
            glossary=self._glossary_of(glossary),
            typography=typography,
        )
        return self._engine.generate(forms, language, options)[0]

    def close(self) -> None:
        """Close the connection to the server, if there is one."""
        self._engine.close()

    def _glossary_of(self, given: GlossaryLike | None) -> Glossary:
        if given is None:
            return self._glossary
        if isinstance(given, str | PathLike):
            from rectoverso.glossary.reading import load_glossary

            return load_glossary(given)
        return given if isinstance(given, Glossary) else Glossary(given)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
