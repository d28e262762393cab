"""The engine, over stages in this process."""

from collections.abc import Callable, Iterable
from functools import partial
from os import PathLike

from rectoverso.glossary.store import Glossaries
from rectoverso.grammar import LanguageGrammar
from rectoverso.packs import chosen_packs
from rectoverso.ranking import chosen_weights
from rectoverso.resources import AUTO, LANGUAGES
from rectoverso.text import segment
from rectoverso.transfer import TransferLexicon
from rectoverso.translation import Pipeline


class LocalEngine(Pipeline):
    """Implements `Engine`. Each part of it is loaded when it is first used."""

    def __init__(
        self,
        weights: str | PathLike[str] | None = None,
        packs: Iterable[str | PathLike[str]] | None = None,
    ) -> None:
        rankings = chosen_weights(weights).rankings
        opened = chosen_packs(packs)
        glossaries = Glossaries(opened)
        self.grammars = {
            each: LanguageGrammar(each, rankings.get(each), opened, glossaries)
            for each in LANGUAGES
        }
        self.lexicon = TransferLexicon(rankings=rankings, packs=opened, glossaries=glossaries)
        super().__init__(self.grammars, self.lexicon, segment, rankings)

    def loaders(self, target: str, domain: str) -> dict[str, Callable[[], object]]:
        """Give a loader for each part that is needed to translate into a language, by name."""

        def load(language: str) -> None:
            grammar = self.grammars[language].domain(domain)
            if language != target:
                _ = grammar.parser
            if language == target or target == AUTO:
                _ = grammar.generator

        grammars = {f"the {each} grammar": partial(load, each) for each in LANGUAGES}
        return {**grammars, "the transfer lexicon": partial(self.lexicon.warm, domain)}
