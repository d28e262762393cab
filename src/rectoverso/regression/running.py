"""Running cases. Those with the same direction and options go to the translator as one batch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rectoverso.grammar.traces import places_in
from rectoverso.regression.blame import Inquiry
from rectoverso.regression.cases import Case, Check
from rectoverso.regression.readings import Monolingual
from rectoverso.regression.results import Change, Failure, Result, Step
from rectoverso.regression.setting import Setting, engine_of, other_language
from rectoverso.regression.wording import objections
from rectoverso.semantics import to_penman
from rectoverso.stages import Options
from rectoverso.translation import Engine, RoundTrip, Status, Translation


def run_in(setting: Setting, cases: Sequence[Case]) -> list[Result]:
    """Run cases with this process's translator for a setting."""
    return run_cases(engine_of(setting), cases, setting.options)


def run_cases(engine: Engine, cases: Sequence[Case], options: Options) -> list[Result]:
    """Give each case's result. With `options.explain`, record each stage's output and rules."""
    batches: dict[tuple[str, Options, bool], list[Case]] = {}
    for case in cases:
        if case.is_translated:
            key = case.language, _options_of(case, options), Check.ROUND_TRIP in case.checks
            batches.setdefault(key, []).append(case)
    made: dict[Case, RoundTrip | Translation] = {}
    for (source, own, comes_back), batch in batches.items():
        travel = engine.round_trip if comes_back else engine.translate
        outcomes = travel([case.sentence for case in batch], source, other_language(source), own)
        made.update(zip(batch, outcomes, strict=True))
    return [_result(engine, case, _options_of(case, options), made.get(case)) for case in cases]


def _options_of(case: Case, options: Options) -> Options:
    return replace(options, domain=case.domain, formality=case.formality)


def _result(
    engine: Engine, case: Case, options: Options, made: RoundTrip | Translation | None
) -> Result:
    trip = made if isinstance(made, RoundTrip) else None
    there = made.there if isinstance(made, RoundTrip) else made
    monolingual = Monolingual(engine, case, options)
    failures = list(monolingual.failures())
    if there and not (failures and there.problem and not monolingual.analysis.readings):
        failures += _translation_failures(engine, case, options, there, trip)
    result = Result(
        case.file,
        case.line,
        case.sentence,
        case.language,
        case.domain,
        text=there.text if there else "",
        back=trip.back.text if trip else "",
        round_trip=trip.form_kept if trip else None,
        failures=tuple(failures),
        known=case.known_failure,
        change=Change.FIXED if case.known_failure and not failures else None,
    )
    if not options.explain:
        return result
    ways = [each for each in (there, trip.back if trip else None) if each]
    outputs = [output for way in ways for output in _outputs(way)]
    outputs = outputs or [" ".join(to_penman(r.form) for r in monolingual.analysis.readings[:1])]
    traces = [*monolingual.traces, *(line for way in ways for line in _traces(way))]
    recorded = tuple(zip(Step, outputs, strict=False))
    return replace(result, outputs=recorded, places=frozenset(places_in(traces)))


def _translation_failures(
    engine: Engine, case: Case, options: Options, there: Translation, trip: RoundTrip | None
) -> Iterator[Failure]:
    wrong = objections(case, there.text)
    is_lost = trip is not None and not trip.form_kept
    if there.status is Status.COMPLETE and not wrong and not is_lost:
        return
    inquiry = Inquiry(engine, case, options)
    if there.status is not Status.COMPLETE:
        asked = Check.TRANSLATES if Check.TRANSLATES in case.checks else Check.ROUND_TRIP
        has_more = case.translations or case.contains or case.forbidden or case.known_right
        yield inquiry.incomplete(Check.TRANSLATES.value if has_more else asked.value)
        return
    if wrong:
        first = inquiry.wrong_wording(*next(iter(wrong.items())))
        yield first
        for check, problem in list(wrong.items())[1:]:
            yield Failure(check, first.stage, problem)
    if is_lost:
        yield inquiry.lost()


def _outputs(translation: Translation) -> list[str]:
    """Give the forms of the parser and of transfer, and the text."""
    explained = [each.explanation for each in translation.sentences if each.explanation]
    status = "" if translation.status is Status.COMPLETE else f"({translation.status}) "
    return [
        " ".join(to_penman(each.parse.form) for each in explained),
        " ".join(to_penman(each.transfer.form) for each in explained if each.transfer),
        status + translation.text,
    ]


def _traces(translation: Translation) -> Iterator[str]:
    for each in filter(None, (sentence.explanation for sentence in translation.sentences)):
        for choice in (each.parse, each.transfer, each.generate):
            yield from choice.trace if choice else ()
