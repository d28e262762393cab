"""Random sentences through the whole round trip, stage by stage, so that blame is exact."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from rectoverso.errors import InputError
from rectoverso.grammar.diagnosis import WRONG_FORM
from rectoverso.grammar.language import LayeredGrammar
from rectoverso.regression.drawing import drawer_of
from rectoverso.regression.probes import probes_of
from rectoverso.regression.results import Failure, Result, Step, form_diff, form_lines
from rectoverso.regression.setting import Setting, Stages, other_language, stages_of
from rectoverso.regression.shrinking import shrunk
from rectoverso.regression.words import transferred
from rectoverso.semantics import Form
from rectoverso.stages import Options

CHECK = "random"
_DRAWS = 200
_WORDINGS = (1, 1, 2, 4)
"""How many wordings are asked for. The last is taken, so that rarer word orders are tried too."""
_READINGS_SEARCHED = (8, 2000)
_READINGS_LED_BACK = Options(limit=64)


def random_trips(
    setting: Setting, language: str, seed: int, shrink: bool, numbers: Sequence[int]
) -> list[Result]:
    """Run the sentences that have these numbers. Each depends on its number and the seed alone."""
    stages = stages_of(setting)
    return [_Trip(stages, language, seed, number).result(shrink) for number in numbers]


class _Trip:
    def __init__(self, stages: Stages, language: str, seed: int, number: int) -> None:
        self.stages = stages
        self.source, self.target = language, other_language(language)
        self.own, self.other = stages.grammars[self.source], stages.grammars[self.target]
        self.drawer = drawer_of(probes_of(self.own))
        self.blank = Result(
            f"random-{language}-{seed}", number, "", language, stages.options.domain
        )
        self.options = Options(limit=Random(self.blank.place).choice(_WORDINGS))

    def result(self, shrink: bool) -> Result:
        for draw in range(_DRAWS):
            form = self.drawer.draw(Random(f"{self.blank.place}:{draw}"))
            if form is not None and (result := self.run(form)):
                return self.smallest(form, result) if shrink and result.failures else result
        raise InputError(f"the grammar of '{self.source}' generated none of {_DRAWS} random forms")

    def smallest(self, form: Form, result: Result) -> Result:
        failing = [result]

        def still_fails(candidate: Form) -> bool:
            again = self.run(candidate, until=result.failures[0].stage)
            if again and again.failures and again.failures[0].stage == result.failures[0].stage:
                failing.append(again)
            return again is failing[-1]

        shrunk(form, still_fails, (self.drawer.noun, self.drawer.verb))
        if (small := failing[-1]).source == result.source:
            return result
        failure = small.failures[0]._replace(reason=f"shrunk from: {result.source}")
        return replace(small, failures=(failure,))

    def run(self, form: Form, until: Step = Step.GENERATE_BACK) -> Result | None:
        """Give None if the form has no sentence to start from."""
        if not (wordings := self.own.generator.generate(form, self.options).wordings):
            return None
        result = replace(self.blank, source=wordings[-1].text)
        parsed = _read_as(self.own, result.source, form, Step.PARSE)
        if isinstance(parsed, Failure) or until is Step.PARSE:
            return _ended(result, parsed)
        texts: list[str] = []

        def is_worded(candidate: Form) -> bool:
            texts.extend(
                w.text for w in self.other.generator.generate(candidate, Options()).wordings
            )
            return bool(texts)

        target = transferred(self.stages, self.source, parsed, is_worded, CHECK)
        if isinstance(target, Failure) or until is Step.TRANSFER:
            return _ended(result, target)
        result = replace(result, text=texts[0], round_trip=False)
        reparsed = _read_as(self.other, result.text, target, Step.PARSE_BACK)
        if isinstance(reparsed, Failure):
            return _ended(result, reparsed)
        if not self.leads_back(reparsed, result.text, form):
            return _ended(result, self.lost(reparsed, form))
        return replace(result, back=result.source, round_trip=True)

    def leads_back(self, target: Form, text: str, goal: Form) -> bool:
        def reaches(forms: list[Form]) -> bool:
            way = self.target, self.source, self.stages.options
            results = self.stages.transfer.apply(forms, *way, [goal] * len(forms))
            return any(each.readings for each in results)

        return reaches([target]) or reaches(
            [each.form for each in self.other.parser.parse(text, _READINGS_LED_BACK).readings]
        )

    def lost(self, target: Form, goal: Form) -> Failure:
        [back] = self.stages.transfer.apply([target], self.target, self.source, self.stages.options)
        forms = form_diff(goal, back.readings[0].form) if back.readings else form_lines(target)
        problem = "the translation does not transfer back to the source's form"
        return Failure(CHECK, Step.TRANSFER_BACK, problem, forms=forms)


def _read_as(grammar: LayeredGrammar, text: str, form: Form, step: Step) -> Form | Failure:
    """Find the form that a text was generated from among its readings, with the parser's hints."""
    for limit in _READINGS_SEARCHED:
        analysis = grammar.parser.parse(text, Options(limit=limit))
        for reading in analysis.readings:
            if reading.form == form:
                return reading.form
        if not analysis.truncated:
            break
    if not analysis.readings:
        problem = f"cannot parse what was generated: {analysis.problem}"
        step = Step.GENERATE if WRONG_FORM in problem else step
        return Failure(CHECK, step, problem, forms=form_lines(form))
    problem = "what was generated does not parse to the form that it came from"
    return Failure(CHECK, step, problem, forms=form_diff(form, analysis.readings[0].form))


def _ended(result: Result, outcome: Form | Failure) -> Result:
    return replace(result, failures=(outcome,)) if isinstance(outcome, Failure) else result
