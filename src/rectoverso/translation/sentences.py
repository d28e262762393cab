"""Translating single sentences: the search, its verification, and the report on each."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

from rectoverso.stages import Wording
from rectoverso.text.detection import foreign_language, name_of
from rectoverso.text.verbatim import STAND_IN, keeps_stand_ins
from rectoverso.translation import limits
from rectoverso.translation.batches import Route
from rectoverso.translation.fallback import with_partial_translations
from rectoverso.translation.quantities import Side, altered_quantity, has_figures
from rectoverso.translation.results import Explanation, SentenceTranslation, Stage, Status
from rectoverso.translation.rivals import nearest_rivals
from rectoverso.translation.search import Search, find_alternatives, find_best
from rectoverso.translation.surface import MOST_TOKENS, Surface

_WORDINGS_FOR_AN_ORDER = 12
"""How many translations are tried for one that keeps its placeholders in order."""
_DISORDER = "no wording has each placeholder once and the positional ones in their order"


def translate_sentences(
    route: Route, verify: bool, sentences: Sequence[str], wary: bool = False
) -> list[SentenceTranslation]:
    """Translate one batch of sentences. `wary` detects each one's language before it is read."""
    surfaces = [Surface(s, route.source, route.target, route.options.typography) for s in sentences]
    results = [_refusal(each, route.source, wary) for each in surfaces]
    for lower_case in (False, True):
        chosen = [
            index
            for index, each in enumerate(surfaces)
            if results[index] is None and each.lower_case == lower_case
        ]
        if chosen:
            options = replace(route.options, typography="", lower_case=lower_case)
            texts = [surfaces[index].text for index in chosen]
            translated = _translate(replace(route, options=options), verify, texts)
            for index, result in zip(chosen, translated, strict=True):
                results[index] = _finished(surfaces[index], result, route.source)
    return [
        replace(each, round_trip=False) if verify and each.round_trip is None else each
        for each in filter(None, results)
    ]


def _refusal(surface: Surface, source: str, wary: bool) -> SentenceTranslation | None:
    if surface.is_too_long:
        return surface.refused(f"the sentence has over {MOST_TOKENS} words and marks", True)
    if wary and (language := foreign_language(surface.text, source, wary)):
        return _as_foreign(surface, language, source)
    return None


def _finished(surface: Surface, result: SentenceTranslation, source: str) -> SentenceTranslation:
    """Dress a result, unless the little that was understood was another language's words."""
    if result.status is Status.UNTRANSLATED and not any(map(str.isalpha, surface.text)):
        kept = (Wording(surface.sentence, 0.0),)  # Such as a sum or a date: nothing to translate.
        verified = None if result.round_trip is None else True
        return SentenceTranslation(surface.sentence, Status.COMPLETE, kept, round_trip=verified)
    is_doubtful = result.status is not Status.COMPLETE or surface.is_copied_by(result)
    if is_doubtful and (language := foreign_language(surface.text, source)):
        return replace(_as_foreign(surface, language, source), unknown=result.unknown)
    if rival := result.explanation and result.explanation.rival:
        dressed = surface.dressed(replace(result, explanation=rival)).explanation
        return _with_rival(surface.dressed(result), dressed)
    return surface.dressed(result)


def _as_foreign(surface: Surface, language: str, source: str) -> SentenceTranslation:
    return surface.refused(f"this looks like {name_of(language)}, not {name_of(source)}")


def _translate(route: Route, verify: bool, sentences: Sequence[str]) -> list[SentenceTranslation]:
    count = limits.result_count(route.options.limit)
    searches = find_best(route, sentences)
    if count > 1:
        find_alternatives(route, searches, count)
    disordered = _keep_placeholders(route, searches, count)
    altered = [_keep_quantities(route, each) for each in searches]
    explain = route.options.explain
    whole = [_success(s, count, explain) if s.found else _failure(s, explain) for s in searches]
    for index in disordered:
        whole[index] = replace(whole[index], problem=describe_failure(Stage.GENERATE, _DISORDER))
    results = [
        each if each is failure or keeps_stand_ins(each.source, each.text) else failure
        for each, failure in zip(with_partial_translations(route, whole), whole, strict=True)
    ]
    results = [refusal or each for refusal, each in zip(altered, results, strict=True)]
    if verify:
        kept = _lead_back(route.reversed(), searches)
        results = [replace(each, round_trip=index in kept) for index, each in enumerate(results)]
    if not explain:
        return results
    return list(map(_with_rival, results, nearest_rivals(route, searches)))


def _with_rival(result: SentenceTranslation, rival: Explanation | None) -> SentenceTranslation:
    return replace(
        result, explanation=result.explanation and replace(result.explanation, rival=rival)
    )


def _keep_quantities(route: Route, search: Search) -> SentenceTranslation | None:
    """Drop the wordings that alter a quantity. If none is left, the source has to stand."""
    if not has_figures("".join([search.sentence, *search.found])):
        return None
    problems = []
    for derivation in search.best(len(search.found)):
        text, forms = derivation.wording.text, derivation.candidate
        source = Side(search.sentence, route.source, forms.reading.form)
        if problem := altered_quantity(source, Side(text, route.target, forms.transfer.form)):
            problems.append(problem)
            del search.found[text]
    if search.found or not problems:
        return None
    problem = describe_failure(Stage.GENERATE, problems[0])
    return SentenceTranslation(
        search.sentence, Status.UNTRANSLATED, failed_stage=Stage.GENERATE, problem=problem
    )


def _keep_placeholders(route: Route, searches: Sequence[Search], count: int) -> list[int]:
    """Drop the wordings that a program could not fill. Give the searches left with none."""
    faulty = {
        index: each
        for index, each in enumerate(searches)
        if STAND_IN.search("".join([each.sentence, *each.found]))
        and not all(keeps_stand_ins(each.sentence, text) for text in each.found)
    }
    stuck = [
        each
        for each in faulty.values()
        if not any(keeps_stand_ins(each.sentence, text) for text in each.found)
    ]
    if stuck and count < _WORDINGS_FOR_AN_ORDER:
        find_alternatives(route, stuck, _WORDINGS_FOR_AN_ORDER)
        for each in stuck:
            each.truncated &= count > 1
    for each in faulty.values():
        each.found = {t: way for t, way in each.found.items() if keeps_stand_ins(each.sentence, t)}
    return [index for index, each in faulty.items() if not each.found]


def describe_failure(stage: Stage, problem: str, unknown: Sequence[str] = ()) -> str:
    """Name the stage that failed and the cause, with any unknown word that the cause omits."""
    causes = [problem] if problem else []
    if unnamed := [f"'{word}'" for word in unknown if word not in problem]:
        causes.append(f"unknown word{'s' * (len(unnamed) > 1)} {', '.join(unnamed)}")
    return f"cannot {stage}: {'; '.join(causes) or 'no rule applies'}"


def _success(search: Search, count: int, explain: bool) -> SentenceTranslation:
    derivations = search.best(count)
    winner = derivations[0]
    way = winner.candidate
    return SentenceTranslation(
        search.sentence,
        Status.COMPLETE,
        tuple([Wording(each.wording.text, each.cost) for each in derivations]),
        truncated=search.truncated,
        unknown=search.analysis.unknown,
        explanation=Explanation(way.reading, way.transfer, winner.wording) if explain else None,
        tokens=search.analysis.tokens,
        words=winner.wording.words,
    )


def _failure(search: Search, explain: bool) -> SentenceTranslation:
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
        explanation=explanation if explain else None,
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
