"""Translating single sentences: the search, its verification, and the report on each."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

from rectoverso.stages import Wording
from rectoverso.translation import limits
from rectoverso.translation.batches import Route
from rectoverso.translation.fallback import with_partial_translations
from rectoverso.translation.results import Explanation, SentenceTranslation, Stage, Status
from rectoverso.translation.search import Search, find_alternatives, find_best


def translate_sentences(
    route: Route, verify: bool, sentences: Sequence[str]
) -> list[SentenceTranslation]:
    """Translate one batch of sentences."""
    count = limits.result_count(route.options.limit)
    searches = find_best(route, sentences)
    if count > 1:
        find_alternatives(route, searches, count)
    results = [_success(each, count) if each.found else _failure(each) for each in searches]
    results = with_partial_translations(route, results)
    if verify:
        kept = _lead_back(route.reversed(), searches)
        results = [replace(each, round_trip=index in kept) for index, each in enumerate(results)]
    if not route.options.explain:
        results = [replace(each, explanation=None) for each in results]
    return results


def describe_failure(stage: Stage, problem: str, unknown: Sequence[str] = ()) -> str:
    """Name the stage that failed and the cause, with any unknown word that the cause omits."""
    causes = [problem] if problem else []
    if unnamed := [f"'{word}'" for word in unknown if word not in problem]:
        causes.append(f"unknown word{'s' * (len(unnamed) > 1)} {', '.join(unnamed)}")
    return f"cannot {stage}: {'; '.join(causes) or 'no rule applies'}"


def _success(search: Search, count: int) -> SentenceTranslation:
    derivations = search.best(count)
    winner = derivations[0]
    return SentenceTranslation(
        search.sentence,
        Status.COMPLETE,
        tuple(Wording(each.wording.text, each.cost) for each in derivations),
        truncated=search.truncated,
        unknown=search.analysis.unknown,
        explanation=Explanation(
            winner.candidate.reading, winner.candidate.transfer, winner.wording
        ),
        tokens=search.analysis.tokens,
        words=winner.wording.words,
    )


def _failure(search: Search) -> SentenceTranslation:
    """Blame the stage at which the best reading stopped."""
    analysis, explanation = search.analysis, None
    if not analysis.readings:
        stage, problem, unknown = Stage.PARSE, analysis.problem, analysis.unknown
    elif not (transferred := search.transfers[0]).readings:
        stage, problem, unknown = Stage.TRANSFER, transferred.problem, transferred.unknown
        explanation = Explanation(analysis.readings[0])
    else:
        realisation = search.realisations.get(transferred.readings[0].form.nodes)
        stage, problem, unknown = Stage.GENERATE, realisation.problem if realisation else "", ()
        explanation = Explanation(analysis.readings[0], transferred.readings[0])
    return SentenceTranslation(
        search.sentence,
        Status.UNTRANSLATED,
        truncated=search.truncated,
        unknown=unknown,
        failed_stage=stage,
        problem=describe_failure(stage, problem, unknown),
        explanation=explanation,
    )


def _lead_back(way_back: Route, searches: Sequence[Search]) -> set[int]:
    """Give the indexes of the searches whose output parses and transfers to the source's form."""
    winners = {index: each.best(1)[0] for index, each in enumerate(searches) if each.found}
    kept: set[int] = set()
    tried = 0
    for width in limits.VERIFIED_READINGS:
        doubtful = [index for index in winners if index not in kept]
        analyses = way_back.parse([winners[index].wording.text for index in doubtful], width)
        forms = [
            (index, reading.form)
            for index, analysis in zip(doubtful, analyses, strict=True)
            for reading in analysis.readings[tried:]
        ]
        pairs = [(form, winners[index].candidate.reading.form) for index, form in forms]
        kept.update(compress((index for index, _ in forms), way_back.reaches(pairs)))
        tried = width
    return kept
