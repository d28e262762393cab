"""Paraphrase: parse, forget how it was said, and generate."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rectoverso.semantics import Form
from rectoverso.stages import Analysis, Grammar, Options, Realisation, Wording
from rectoverso.text.verbatim import spans
from rectoverso.translation import limits
from rectoverso.translation.batches import in_batches
from rectoverso.translation.layout import Pieces, best_texts, for_each_sentence
from rectoverso.translation.results import Paraphrases, Stage
from rectoverso.translation.sentences import describe_failure


class _Reworded(NamedTuple):
    """One sentence's paraphrases."""

    analysis: Analysis
    wordings: list[Wording]
    truncated: bool


def paraphrase_texts(
    grammar: Grammar, layouts: Sequence[Pieces], options: Options
) -> list[Paraphrases]:
    """Paraphrase texts that are already cut into sentences."""
    count = limits.result_count(options.limit)
    # One more wording than is wanted shows whether the list is whole.
    reword = partial(_reword, grammar, replace(options, limit=count + 1, explain=False))
    reworded = for_each_sentence(reword, layouts, count)
    return [_assemble(*each, count) for each in zip(layouts, reworded, strict=True)]


def _reword(grammar: Grammar, options: Options, sentences: Sequence[str]) -> list[_Reworded]:
    width = limits.ROUNDS[-1].readings
    parse = partial(grammar.parse, options=replace(options, limit=width))
    analyses = in_batches(parse, sentences, width)
    meanings = [_best_forms(analysis) for analysis in analyses]
    generate = partial(grammar.generate, options=options)
    results = iter(in_batches(generate, [f for forms in meanings for f in forms], options.limit))
    reworded = []
    for sentence, analysis, forms in zip(sentences, analyses, meanings, strict=True):
        realisations = [next(results) for _ in forms]
        # A full list that ends in costlier readings has left out none of the tied ones.
        all_ties_seen = len(forms) < len(analysis.readings) == width
        truncated = analysis.truncated and not all_ties_seen
        truncated |= any(each.truncated for each in realisations)
        reworded.append(_Reworded(analysis, _merge(sentence, realisations), truncated))
    return reworded


def _best_forms(analysis: Analysis) -> list[Form]:
    """Give the best reading and its ties. A paraphrase of another would change the meaning."""
    return [
        reading.form.without_hints()
        for reading in analysis.readings
        if limits.total(reading.cost) == limits.total(analysis.readings[0].cost)
    ]


def _merge(sentence: str, realisations: Sequence[Realisation]) -> list[Wording]:
    """Rank the distinct wordings, with the sentence itself among them as it was typed."""
    wordings = sorted((w for each in realisations for w in each.wordings), key=lambda w: w.cost)
    distinct: dict[str, Wording] = {}
    order = _positional(sentence)
    for wording in wordings:
        if not order or _positional(wording.text) == order:
            distinct.setdefault(_without_typography(wording.text), wording)
    own = _without_typography(sentence)
    last_cost = wordings[-1].cost if wordings else 0.0
    distinct[own] = Wording(sentence, distinct[own].cost if own in distinct else last_cost)
    return list(distinct.values())


def _positional(text: str) -> list[str]:
    return [text[span.start : span.end] for span in spans(text) if span.positional]


def _without_typography(text: str) -> str:
    return "".join(unicodedata.normalize("NFC", text).replace("’", "'").split())


def _assemble(pieces: Pieces, sentences: Sequence[_Reworded], count: int) -> Paraphrases:
    source = "".join(piece for piece, _ in pieces)
    truncated = any(each.truncated for each in sentences)
    if rejected := [each.analysis for each in sentences if not each.analysis.readings]:
        return Paraphrases(
            source,
            truncated=any(each.truncated for each in rejected),
            unknown=tuple(dict.fromkeys(word for each in rejected for word in each.unknown)),
            problem="\n".join(
                describe_failure(Stage.PARSE, a.problem, a.unknown) for a in rejected
            ),
        )
    if not sentences:
        return Paraphrases(source)
    texts = best_texts(pieces, [each.wordings for each in sentences], count + 1)
    shown = texts[:count] if source in texts[:count] else [*texts[: count - 1], source]
    return Paraphrases(source, tuple(shown), truncated or len(texts) > count)
