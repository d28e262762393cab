"""Reading a service's files, at the start and at each reload. Only its own imports are paid."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from rectoverso.packs import Pack, chosen_packs
from rectoverso.ranking import Ranking, chosen_weights
from rectoverso.resources import DOMAINS, LANGUAGES
from rectoverso.stages import Grammar, Transfer
from rectoverso_services.editions import edition_of

if TYPE_CHECKING:
    from rectoverso.glossary.store import Glossaries
    from rectoverso.translation.layout import Segmenter

Stage = TypeVar("Stage")


class Loaded(NamedTuple, Generic[Stage]):
    """What answers calls, with no more need of the files that it came from."""

    stage: Stage
    edition: str
    versions: Mapping[str, str]
    """By domain."""


class Translating(NamedTuple):
    """What the pipeline needs besides its stages."""

    segment: "Segmenter"
    rankings: Mapping[str, Ranking]


class Reloadable(Generic[Stage]):
    """The part of a `Service` that holds what is loaded. A call keeps what it began with."""

    def __init__(self, read: Callable[[], Loaded[Stage]]) -> None:
        self._read = read
        self._loaded: Loaded[Stage] | None = None

    @property
    def loaded(self) -> Loaded[Stage]:
        """What is in use. A server takes no call before there is any."""
        assert self._loaded is not None
        return self._loaded

    def load(self) -> Callable[[], None]:
        """Read the files afresh, changing nothing. Give what switches the service to them."""
        loaded = self._read()

        def switch() -> None:
            self._loaded = loaded

        return switch

    def edition(self) -> str:
        """Name the files in use, or nothing before the first switch."""
        return self._loaded.edition if self._loaded else ""

    def is_able(self) -> bool:
        """Say yes, as a service does that depends on no other."""
        return True


class Loader:
    """Loads the shipped grammars and lexicon, under an operator's weights and packs."""

    def __init__(self, weights: str | None, packs: Sequence[str]) -> None:
        self._weights, self._packs = weights, packs

    def grammar(self, language: str) -> Loaded[Grammar]:
        """Load a language, in every domain."""
        from rectoverso.grammar import LanguageGrammar

        packs = chosen_packs(self._packs)
        edition = edition_of(self._weights, packs)
        ranking = chosen_weights(self._weights).rankings.get(language)
        grammar = LanguageGrammar(language, ranking, packs, _glossaries(packs))
        for domain in DOMAINS:
            grammar.warm(domain)
        return Loaded(grammar, edition, {domain: grammar.version(domain) for domain in DOMAINS})

    def transfer(self) -> Loaded[Transfer]:
        """Load the transfer lexicon, in every domain."""
        from rectoverso.transfer import TransferLexicon

        packs = chosen_packs(self._packs)
        edition = edition_of(self._weights, packs)
        rankings = chosen_weights(self._weights).rankings
        lexicon = TransferLexicon(rankings=rankings, packs=packs, glossaries=_glossaries(packs))
        return Loaded(lexicon, edition, {domain: lexicon.version(domain) for domain in DOMAINS})

    def translator(self) -> Loaded[Translating]:
        """Load the weights, and each language's rules for finding sentences."""
        from rectoverso.text import segment

        for language in LANGUAGES:
            segment("", language)
        rankings = chosen_weights(self._weights).rankings
        return Loaded(Translating(segment, rankings), edition_of(self._weights, None), {})


def _glossaries(packs: Sequence[Pack]) -> "Glossaries":
    from rectoverso.glossary.store import Glossaries

    glossaries = Glossaries(packs)
    # The first request with a glossary would read the packs, which by then may be half edited.
    for domain in {domain for pack in packs for domain in pack.domains}:
        glossaries.dictionaries(domain)
    return glossaries
