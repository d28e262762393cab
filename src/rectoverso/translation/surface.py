"""What is taken off a sentence before the grammars see it, and put back on its translation."""

import re
from dataclasses import replace
from typing import TypeVar

from rectoverso.semantics import Form
from rectoverso.stages import Reading, Wording
from rectoverso.text import conventions
from rectoverso.text.conventions import conventions_of
from rectoverso.text.masking import mask
from rectoverso.translation.results import Explanation, SentenceTranslation, Stage, Status

MOST_TOKENS = 1000

_TOKEN = re.compile(r"\w++|\S")
_LETTERS = re.compile(r"[^\W\d_]+")
_Traced = TypeVar("_Traced", Reading, Wording)


class Surface:
    """One sentence: its stand-ins, its outer marks, its capitals and its line breaks."""

    def __init__(self, sentence: str, source: str, target: str, typography: str = "") -> None:
        self.sentence = sentence
        self._typography = typography
        self._source, self._target = conventions_of(source), conventions_of(target)
        self._masked = mask(sentence, self._source.labelled)
        self._before, self.text, self._after = conventions.peel(self._masked.text)
        self.lower_case = conventions.opens_in_lower_case(self.text)

    @property
    def is_too_long(self) -> bool:
        """Whether reading it would take long, and could not succeed."""
        return len(self.text) > MOST_TOKENS and len(_TOKEN.findall(self.text)) > MOST_TOKENS

    def is_copied_by(self, result: SentenceTranslation) -> bool:
        """Tell whether a translation only repeats the words, as if they were all names."""
        first = _LETTERS.search(result.text)
        if first and first[0] not in self.text:
            return False
        return _LETTERS.findall(result.text) == _LETTERS.findall(self.text)

    def refused(self, problem: str, truncated: bool = False) -> SentenceTranslation:
        """Give the result for a sentence that is copied whole."""
        return SentenceTranslation(
            self.sentence,
            Status.UNTRANSLATED,
            truncated=truncated,
            failed_stage=Stage.PARSE,
            problem=f"cannot {Stage.PARSE}: {problem}",
        )

    def dressed(self, result: SentenceTranslation) -> SentenceTranslation:
        """Turn the result for `text` into that for the sentence."""
        texts: dict[str, Wording] = {}
        for wording in result.wordings:
            text = self.dress(wording.text)
            texts.setdefault(text, wording if text == wording.text else replace(wording, text=text))
        wordings = tuple(texts.values())
        if result.source != self.sentence or result.wordings != wordings:
            result = replace(result, source=self.sentence, wordings=wordings)
        if not self._masked.originals:
            return result
        if result.status is Status.COMPLETE and self._masked.hides_words:
            problem = f"cannot {Stage.PARSE}: the branches of an ICU choice are copied"
            result = replace(
                result, status=Status.PARTIAL, failed_stage=Stage.PARSE, problem=problem
            )
        restore = self._masked.restore
        return replace(
            result,
            problem=restore(result.problem),
            unknown=tuple(word for word in result.unknown if word not in self._masked.originals),
            tokens=tuple(map(restore, result.tokens)),
            words=tuple(word._replace(text=restore(word.text)) for word in result.words),
            explanation=result.explanation and self._explained(result.explanation),
        )

    def dress(self, text: str) -> str:
        """Give another wording of `text` all that was taken off."""
        target = self._target
        if conventions.is_shouted(self.text):
            text = conventions.shouted(text)
        elif self._source.is_title(self.text):
            text = target.as_title(text, self.text)
        text = conventions.with_line_breaks(
            conventions.with_final_marks(text, self.text), self.text
        )
        text = self._masked.with_quotes(text, target.opening_quote, target.closing_quote)
        if self._before or self._after:
            before = target.with_own_quotes(self._before, target.opening_quote)
            text = before + text + target.with_own_quotes(self._after, target.closing_quote)
        return self._masked.restore(target.typeset(text, self._typography))

    def _explained(self, explanation: Explanation) -> Explanation:
        transfer, wording = explanation.transfer, explanation.generate
        return Explanation(
            self._reading(explanation.parse),
            transfer and self._reading(transfer),
            wording and replace(self._traced(wording), text=self._masked.restore(wording.text)),
        )

    def _reading(self, reading: Reading) -> Reading:
        nodes = [n._replace(concept=self._masked.restore(n.concept)) for n in reading.form.nodes]
        return replace(self._traced(reading), form=Form(nodes))

    def _traced(self, result: _Traced) -> _Traced:
        return replace(result, trace=tuple(map(self._masked.restore, result.trace)))
