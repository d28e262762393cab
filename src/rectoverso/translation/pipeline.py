"""The engine itself, over any grammars and transfer that follow the stage protocols."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from rectoverso.ranking import Ranking
from rectoverso.resources import AUTO, check_language
from rectoverso.stages import Grammar, Options, Transfer
from rectoverso.text.bulletins import style_of
from rectoverso.text.detection import detect_language
from rectoverso.translation.batches import Route
from rectoverso.translation.bulletins import Bulletins
from rectoverso.translation.checks import (
    check_direction,
    check_open_direction,
    check_options,
    check_texts,
)
from rectoverso.translation.directions import direction_of
from rectoverso.translation.engine import GrammarEngine
from rectoverso.translation.layout import Pieces, Segmenter, assemble, for_each_sentence
from rectoverso.translation.paraphrase import paraphrase_texts
from rectoverso.translation.results import Paraphrases, RoundTrip, Translation
from rectoverso.translation.sentences import translate_sentences


class Pipeline(GrammarEngine):
    """Implements `Engine`. It keeps no state, so threads may share it."""

    def __init__(
        self,
        grammars: Mapping[str, Grammar],
        transfer: Transfer,
        segment: Segmenter,
        rankings: Mapping[str, Ranking] | None = None,
    ) -> None:
        super().__init__(grammars)
        self._transfer = transfer
        self._segment = segment
        self._rankings = rankings or {}

    def translate(
        self, texts: Sequence[str], source: str, target: str, options: Options, verify: bool = False
    ) -> list[Translation]:
        """Translate running texts. With `verify`, check that each output leads back."""
        check_open_direction(source, target)
        check_options(options)
        if source != AUTO:
            return self._translate(texts, source, target, options, verify)
        detections = [detect_language(text) for text in texts]
        groups: dict[tuple[str, str, bool], list[int]] = {}
        for index, each in enumerate(detections):
            way = direction_of(each, target)
            groups.setdefault((*way, each.language != way[0]), []).append(index)
        results: dict[int, Translation] = {}
        for (origin, goal, wary), indexes in groups.items():
            group = self._translate(
                [texts[i] for i in indexes], origin, goal, options, verify, wary
            )
            results.update(zip(indexes, group, strict=True))
        return [replace(results[index], detected=each) for index, each in enumerate(detections)]

    def _translate(
        self,
        texts: Sequence[str],
        source: str,
        target: str,
        options: Options,
        verify: bool,
        wary: bool = False,
    ) -> list[Translation]:
        parser, generator = self._grammars[source], self._grammars[target]
        ranking = self._rankings.get(source)
        route = Route(parser, self._transfer, generator, source, target, options, ranking)
        if style := style_of(source, options.domain):
            check_texts(texts)
            bulletins = Bulletins(route, style, verify)
            return bulletins.translate(texts, lambda text: self._segment(text, source))
        layouts = self._lay_out(texts, source)
        translate = partial(translate_sentences, route, verify, wary=wary)
        translated = for_each_sentence(translate, layouts, options.limit)
        return [
            assemble(pieces, sentences, options.limit, verify)
            for pieces, sentences in zip(layouts, translated, strict=True)
        ]

    def paraphrase(
        self, texts: Sequence[str], language: str, options: Options
    ) -> list[Paraphrases]:
        """Say running texts in other words."""
        check_language(language)
        check_options(options)
        return paraphrase_texts(self._grammars[language], self._lay_out(texts, language), options)

    def round_trip(
        self, texts: Sequence[str], source: str, target: str, options: Options
    ) -> list[RoundTrip]:
        """Translate running texts into the target language and back."""
        check_direction(source, target)
        there = self.translate(texts, source, target, options, verify=True)
        back = self.translate([each.text for each in there], target, source, options)
        return [RoundTrip(*pair) for pair in zip(there, back, strict=True)]

    def close(self) -> None:
        """Do nothing: whoever made the stages owns them."""

    def _lay_out(self, texts: Sequence[str], language: str) -> list[Pieces]:
        check_texts(texts)
        return [self._segment(text, language) for text in texts]
