"""Translating the texts of a domain that has a layout of its own."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from rectoverso.stages import Wording
from rectoverso.text.bulletins import BulletinStyle, styled_like
from rectoverso.text.wrapping import Unwrapped, unwrap
from rectoverso.translation.batches import Route, in_batches
from rectoverso.translation.layout import Pieces, assemble
from rectoverso.translation.results import SentenceTranslation, Status, Translation
from rectoverso.translation.sentences import translate_sentences

_Run = list[tuple[str, bool]]
"""A piece alone, or sentences that may be translated as one, with the blanks between them."""

_WITHIN_A_PARAGRAPH = re.compile(r"[^\S\n]*+\n?[^\S\n]*+")


@dataclass
class Bulletins:
    """Translates the texts of one request. A part that recurs is translated once."""

    route: Route
    style: BulletinStyle
    verify: bool
    _known: dict[str, SentenceTranslation] = field(default_factory=dict)
    _parts: dict[str, list[tuple[str, bool]]] = field(default_factory=dict)

    def translate(self, texts: Sequence[str], cut: Callable[[str], Pieces]) -> list[Translation]:
        """Translate texts, given the way to cut one into sentences."""
        unwrapped = [unwrap(text, self.style.has_heading) for text in texts]
        grouped = [self._runs(cut(each.text)) for each in unwrapped]
        self._learn(_text_of(run) for runs in grouped for run in runs if run[0][1])
        layouts = [[piece for run in runs for piece in self._settled(run)] for runs in grouped]
        self._learn(piece for pieces in layouts for piece, is_sentence in pieces if is_sentence)
        return [self._assemble(*each) for each in zip(texts, unwrapped, layouts, strict=True)]

    def _runs(self, pieces: Pieces) -> list[_Run]:
        runs: list[_Run] = []
        for index, (piece, is_sentence) in enumerate(pieces):
            if (
                is_sentence
                and index > 1
                and pieces[index - 2][1]
                and _WITHIN_A_PARAGRAPH.fullmatch(pieces[index - 1][0])
                and self.style.continues(pieces[index - 2][0], piece)
            ):
                blank = runs.pop()
                runs[-1] += [*blank, (piece, True)]
            else:
                runs.append([(piece, is_sentence)])
        return runs

    def _settled(self, run: _Run) -> _Run:
        """Make one sentence of a run if the grammar took it for one."""
        if len(run) > 1 and self._sentence(_text_of(run)).status is Status.COMPLETE:
            return [(_text_of(run), True)]
        return run

    def _learn(self, sentences: Iterable[str]) -> None:
        cut = {each: self.style.parts(each) for each in sentences if each not in self._parts}
        self._parts |= cut
        parts = (part for some in cut.values() for part, wanted in some if wanted)
        new = [part for part in dict.fromkeys(parts) if part not in self._known]
        results = in_batches(
            lambda batch: translate_sentences(self.route, self.verify, batch),
            new,
            self.route.options.limit,
        )
        for part, result in zip(new, results, strict=True):
            texts = [styled_like(part, each.text, self.route.target) for each in result.wordings]
            self._known[part] = _worded(result, texts)

    def _sentence(self, source: str) -> SentenceTranslation:
        """Put the parts together. The worst, or else the longest, speaks for the whole."""
        parts = self._parts.get(source) or self.style.parts(source)
        if parts == [(source, True)]:
            return self._known[source]
        results = {at: self._known[part] for at, (part, wanted) in enumerate(parts) if wanted}
        round_trip = all(each.round_trip for each in results.values()) if self.verify else None
        if not results:
            kept = (Wording(source, 0.0),)
            return SentenceTranslation(source, Status.COMPLETE, kept, round_trip=round_trip)
        at = max(results, key=lambda i: (results[i].status.rank, len(parts[i][0])))
        main = replace(results[at], source=source, round_trip=round_trip)
        if not any(each.wordings for each in results.values()):
            return main
        texts = [
            results[index].wordings[0].text if wanted and results[index].wordings else part
            for index, (part, wanted) in enumerate(parts)
        ]
        before, after = "".join(texts[:at]), "".join(texts[at + 1 :])
        wordings = main.wordings or (Wording(texts[at], 0.0),)
        return replace(
            main,
            status=Status.PARTIAL if main.status is Status.UNTRANSLATED else main.status,
            wordings=tuple(replace(each, text=before + each.text + after) for each in wordings),
        )

    def _assemble(self, text: str, unwrapped: Unwrapped, pieces: Pieces) -> Translation:
        sentences, layout, start = [], [], 0
        for piece, is_sentence in pieces:
            typed = text[start : start + len(piece)]
            start += len(piece)
            if is_sentence:
                sentences.append(self._sentence(typed))
            is_soft_break = not is_sentence and piece != typed and piece.isspace()
            layout.append((" " if is_soft_break else piece, is_sentence))
        whole = assemble(layout, sentences, self.route.options.limit, self.verify)
        if whole.source == text and not unwrapped.width:
            return whole
        return replace(
            whole,
            source=text,
            text=unwrapped.refill(whole.text),
            alternatives=tuple(map(unwrapped.refill, whole.alternatives)),
        )


def _worded(result: SentenceTranslation, texts: list[str]) -> SentenceTranslation:
    if texts == [each.text for each in result.wordings]:
        return result
    pairs = zip(result.wordings, texts, strict=True)
    return replace(result, wordings=tuple(replace(each, text=text) for each, text in pairs))


def _text_of(run: _Run) -> str:
    return "".join([piece for piece, _ in run])
