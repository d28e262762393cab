"""The whole-lexicon check: every entry through transfer, and its translation through generation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from rectoverso.errors import Position
from rectoverso.grammar.derivations import short_path
from rectoverso.regression.probes import FILE, Probes, Use, probes_of
from rectoverso.regression.results import Failure, Result, Step, form_lines
from rectoverso.regression.setting import Setting, Stages, other_language, stages_of
from rectoverso.semantics import Form
from rectoverso.stages import Options

CHECK = "lexicon"
_TRANSFERS_TRIED = (1, 8, 256)


def concepts_to_check(setting: Setting, language: str) -> list[str]:
    """List a language's concepts: those of the domain and the packs, if any is in use."""
    grammar = stages_of(setting).grammars[language]
    vocabulary, laid_over = grammar.generator.vocabulary, grammar.layers[1:]
    if not laid_over:
        return list(vocabulary.concepts())

    def is_laid_over(position: Position | None) -> bool:
        return position is not None and any(map(Path(position.file).is_relative_to, laid_over))

    return [
        concept
        for concept in vocabulary.concepts()
        if any(is_laid_over(lexeme.position) for lexeme in vocabulary.lexemes(concept))
    ]


def unread_carriers(setting: Setting, language: str) -> list[Result]:
    """Report the carrier sentences that the grammar does not read."""
    probes = probes_of(stages_of(setting).grammars[language])
    probes.read_all()
    return [
        Result(
            short_path(position.file),
            position.line,
            text,
            language,
            failures=(Failure(CHECK, Step.PARSE, f"cannot parse this carrier: {problem}"),),
        )
        for position, text, problem in dict.fromkeys(probes.unread)
    ]


def check_words(
    setting: Setting, language: str, every_frame: bool, concepts: Sequence[str]
) -> list[Result]:
    """Give a result for each entry, which has to get through in one frame, or for each frame."""
    stages = stages_of(setting)
    probes = probes_of(stages.grammars[language])
    results: list[Result] = []
    for concept in concepts:
        groups: dict[object, list[Use]] = {}
        for use in probes.uses(concept):
            groups.setdefault(use if every_frame else use.lexeme.position, []).append(use)
        results += (_result(stages, language, uses, every_frame) for uses in groups.values())
    return results


def transferred(
    stages: Stages, language: str, form: Form, is_worded: Callable[[Form], object], check: str
) -> Form | Failure:
    """Give the cheapest translation of a form that has a wording, or say why there is none."""
    tried = 0
    for limit in _TRANSFERS_TRIED:
        options = replace(stages.options, limit=limit)
        [result] = stages.transfer.apply([form], language, other_language(language), options)
        for reading in result.readings[tried:]:
            if is_worded(reading.form):
                return reading.form
        tried = len(result.readings)
        if not result.truncated:
            break
    if not result.readings:
        problem = f"cannot transfer: {result.problem}"
        return Failure(check, Step.TRANSFER, problem, forms=form_lines(form))
    best = result.readings[0].form
    problem = stages.grammars[other_language(language)].generator.generate(best, Options()).problem
    return Failure(check, Step.GENERATE, f"cannot generate: {problem}", forms=form_lines(best))


def _result(stages: Stages, language: str, uses: Sequence[Use], every_frame: bool) -> Result:
    probes = probes_of(stages.grammars[language])
    concept, position = uses[0].concept, uses[0].lexeme.position
    assert position is not None
    frames = " ".join(dict.fromkeys(use.frame for use in uses if use.frame))
    name = f"{concept} ({frames})" if frames else concept
    result = Result(short_path(position.file), position.line, name, language, stages.options.domain)
    target = probes_of(stages.grammars[other_language(language)])
    failure = None
    for form in _forms(probes, uses, every_frame):
        outcome = transferred(stages, language, form, target.has_wording, CHECK)
        if not isinstance(outcome, Failure):
            return result
        failure = failure or outcome
    problem = f"the grammar writes this entry in no sentence of {language}/{FILE}"
    return replace(result, failures=(failure or Failure(CHECK, Step.GENERATE, problem),))


def _forms(probes: Probes, uses: Sequence[Use], every_frame: bool) -> Iterator[Form]:
    """Yield the forms in which an entry may get through."""
    if own := probes.in_context(uses[0].concept):
        yield own
    if not every_frame and not any(any(probes.fitting(use)) for use in uses):
        # An entry that is read and never written has the forms of its concept's other entries.
        uses = list(probes.uses(uses[0].concept))
    yield from (probes.form(use, carrier) for use in uses for carrier in probes.fitting(use))
