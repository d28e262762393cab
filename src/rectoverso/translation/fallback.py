"""Partial translation: the best cover of a sentence by pieces, with the rest copied."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from rectoverso.semantics import is_name, is_number
from rectoverso.stages import Analysis, Piece, Word, Wording
from rectoverso.text.junctions import joined
from rectoverso.text.stitching import Stretch, stitch
from rectoverso.translation.batches import Route
from rectoverso.translation.results import SentenceTranslation, Status

_PIECE_COST = 3.0
"""What each piece adds to its reading's cost, so that few long pieces beat many short ones."""
_COPIED_WORD_COST = 12.0
_UNASKED_QUESTION_COST = 3.0
"""For reading part of a statement as a direct question. Inverted conditionals still need that."""
_ROUNDS = 12
"""How many covers of one sentence are tried. Each leaves out the pieces that failed before."""
_TRANSFERS = 8
_LEAST_SHARE_TRANSLATED = 1 / 3
"""Below this share of its words, a sentence is in another language, or is not prose."""
_QUESTION = ("mood", "question")
_INDIRECT = ("piece", "embedded")
_OPENING_MOODS = {("mood", "imperative"), _QUESTION}
_VERB_PHRASES = {("piece", "finite"), ("piece", "infinitive")}


def with_partial_translations(
    route: Route, results: Sequence[SentenceTranslation]
) -> list[SentenceTranslation]:
    """Replace each untranslated sentence by a partial translation, where there is one."""
    route = route.in_pieces()
    failed = [index for index, each in enumerate(results) if each.status is Status.UNTRANSLATED]
    analyses = route.parse([results[index].source for index in failed], 1)
    covers = {index: _Cover(analysis) for index, analysis in zip(failed, analyses, strict=True)}
    unsettled = list(covers.values())
    for _ in range(_ROUNDS):
        wanted = [(c, piece) for c in unsettled for piece in c.best() if piece not in c.wordings]
        wordings = _translate(route, [piece for _, piece in wanted])
        for (cover, piece), wording in zip(wanted, wordings, strict=True):
            cover.wordings[piece] = wording
        unsettled = list(dict.fromkeys(c for c, piece in wanted if c.wordings[piece] is None))
    return [
        covers[index].applied_to(result, route) if index in covers else result
        for index, result in enumerate(results)
    ]


def _translate(route: Route, pieces: Sequence[Piece]) -> list[Wording | None]:
    """Give each piece the wording of its best transfer that has one."""
    transferred = route.transfer([piece.reading.form for piece in pieces], _TRANSFERS)
    wordings: list[Wording | None] = [None] * len(pieces)
    for rank in range(_TRANSFERS):
        waiting = {
            index: each.readings[rank]
            for index, each in enumerate(transferred)
            if wordings[index] is None and rank < len(each.readings)
        }
        realisations = route.generate([reading.form for reading in waiting.values()], 1)
        for (index, reading), realisation in zip(waiting.items(), realisations, strict=True):
            for wording in realisation.wordings:
                cost = pieces[index].reading.cost + reading.cost + wording.cost
                wordings[index] = Wording(wording.text, cost, words=wording.words)
    return wordings


class _Cover:
    """The pieces of one sentence, and what is known so far of their translations."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.tokens = analysis.tokens
        self.is_statement = "".join(self.tokens).endswith(".") and "?" not in "".join(self.tokens)
        self.wordings: dict[Piece, Wording | None] = {}
        self.ending: defaultdict[int, list[Piece]] = defaultdict(list)
        for piece in analysis.pieces:
            follows_a_word = piece.start > 0 and self.is_word(piece.start - 1)
            # In mid-sentence, what looks like a command is the rest of something else.
            if not follows_a_word or _OPENING_MOODS.isdisjoint(
                piece.reading.form.nodes[0].attributes
            ):
                self.ending[piece.end].append(piece)

    def cost_of(self, piece: Piece) -> float:
        attributes = piece.reading.form.nodes[0].attributes
        is_doubtful = self.is_statement and _QUESTION in attributes and _INDIRECT not in attributes
        return _PIECE_COST + piece.reading.cost + _UNASKED_QUESTION_COST * is_doubtful

    def is_word(self, index: int) -> bool:
        return any(map(str.isalpha, self.tokens[index]))

    def best(self, proven: bool = False) -> list[Piece]:
        """Find the cheapest cover by pieces that have not failed, or else that have succeeded."""
        costs = [0.0]
        last: list[Piece | None] = [None]
        for end in range(1, len(self.tokens) + 1):
            costs.append(
                costs[-1] + _COPIED_WORD_COST * any(map(str.isalnum, self.tokens[end - 1]))
            )
            last.append(None)
            for piece in self.ending[end]:
                cost = costs[piece.start] + self.cost_of(piece)
                if cost < costs[end] and self.wordings.get(piece, not proven):
                    costs[end], last[end] = cost, piece
        cover, end = [], len(self.tokens)
        while end:
            chosen = last[end]
            cover += [chosen] if chosen else []
            end = chosen.start if chosen else end - 1
        return cover[::-1]

    def applied_to(self, result: SentenceTranslation, route: Route) -> SentenceTranslation:
        cover = self.best(proven=True)
        understood = [
            index
            for piece in cover
            if not all(is_name(n.concept) or is_number(n.concept) for n in piece.reading.form.nodes)
            for index in range(piece.start, piece.end)
        ]
        words = sum(map(self.is_word, range(len(self.tokens))))
        if not understood or len(understood) < _LEAST_SHARE_TRANSLATED * words:
            return result
        stretches: list[Stretch] = []
        done, cost = 0, 0.0
        for piece in cover:
            wording = self.wordings[piece]
            assert wording is not None
            stretches += [Stretch(token, copied=True) for token in self.tokens[done : piece.start]]
            text = " " * self.tokens[piece.start].startswith(" ") + wording.text
            if stretches and not stretches[-1].copied:
                is_verbal = not _VERB_PHRASES.isdisjoint(piece.reading.form.nodes[0].attributes)
                if whole := joined(stretches[-1].text, text, route.target, is_verbal):
                    stretches.pop()
                    text = whole
            stretches.append(Stretch(text, copied=False))
            done, cost = piece.end, cost + _PIECE_COST + wording.cost
        stretches += [Stretch(token, copied=True) for token in self.tokens[done:]]
        return replace(
            result,
            status=Status.PARTIAL,
            wordings=(Wording(stitch(stretches, route.target, like=result.source), cost),),
            unknown=tuple(dict.fromkeys(result.unknown + self.analysis.unknown)),
            tokens=self.tokens if route.options.align else (),
            words=self.words(cover) if route.options.align else (),
        )

    def words(self, cover: Sequence[Piece]) -> tuple[Word, ...]:
        """List the words of a cover's pieces, and between them the tokens that are copied."""
        words = [Word(token.strip(), (index,)) for index, token in enumerate(self.tokens)]
        for piece in reversed(cover):
            if wording := self.wordings[piece]:
                words[piece.start : piece.end] = wording.words
        return tuple(words)
