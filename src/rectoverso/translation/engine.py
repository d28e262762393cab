"""What callers ask of the pipeline, whether it runs in this process or behind a server."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Protocol

from rectoverso.resources import check_language
from rectoverso.semantics import Form, check_form
from rectoverso.stages import Analysis, Grammar, Options, Realisation
from rectoverso.translation.batches import in_batches
from rectoverso.translation.checks import check_options, check_texts
from rectoverso.translation.results import Paraphrases, RoundTrip, Translation


class Engine(Protocol):
    """Every operation takes a batch. Each result answers the input at the same index."""

    def translate(
        self, texts: Sequence[str], source: str, target: str, options: Options, verify: bool = False
    ) -> list[Translation]:
        """Translate running texts. With `verify`, check that each output leads back."""

    def paraphrase(
        self, texts: Sequence[str], language: str, options: Options
    ) -> list[Paraphrases]:
        """Say running texts in other words."""

    def round_trip(
        self, texts: Sequence[str], source: str, target: str, options: Options
    ) -> list[RoundTrip]:
        """Translate running texts into the target language and back."""

    def parse(self, sentences: Sequence[str], language: str, options: Options) -> list[Analysis]:
        """Find the forms of single sentences. A limit of 0 only counts derivations."""

    def generate(self, forms: Sequence[Form], language: str, options: Options) -> list[Realisation]:
        """Find the sentences of forms."""

    def close(self) -> None:
        """Release any connection."""


class GrammarEngine:
    """The part of an `Engine` that needs only the grammars."""

    def __init__(self, grammars: Mapping[str, Grammar]) -> None:
        self._grammars = grammars

    def parse(self, sentences: Sequence[str], language: str, options: Options) -> list[Analysis]:
        """Find the forms of single sentences. A limit of 0 only counts derivations."""
        check_language(language)
        check_options(options, least_limit=0)
        check_texts(sentences)
        parse = partial(self._grammars[language].parse, options=options)
        analyses = iter(in_batches(parse, [s for s in sentences if s.strip()], options.limit))
        return [next(analyses) if sentence.strip() else Analysis() for sentence in sentences]

    def generate(self, forms: Sequence[Form], language: str, options: Options) -> list[Realisation]:
        """Find the sentences of forms."""
        check_language(language)
        check_options(options)
        for form in forms:
            check_form(form.nodes)
        generate = partial(self._grammars[language].generate, options=options)
        return in_batches(generate, forms, options.limit)
