"""The assertions that need one language only."""

from collections.abc import Iterator
from dataclasses import replace

from rectoverso.evaluation.corpus import normalised
from rectoverso.regression.cases import Case, Check
from rectoverso.regression.results import Failure, Step, form_diff, form_lines
from rectoverso.regression.wording import comparable
from rectoverso.semantics import from_penman
from rectoverso.stages import Analysis, Options
from rectoverso.translation import Engine

_SPARE_READINGS = 100
_WORDINGS_SEARCHED = (8, 2000)


class Monolingual:
    """Tests a case's readings and wordings, and keeps the traces of what that used."""

    def __init__(self, engine: Engine, case: Case, options: Options) -> None:
        self.engine, self.case, self.options = engine, case, options
        self.analysis = Analysis()
        self.traces: list[str] = []

    def failures(self) -> Iterator[Failure]:
        """Yield each assertion that does not hold."""
        case = self.case
        if Check.PIECE in case.checks and not self._is_a_piece():
            yield Failure(Check.PIECE.value, Step.PARSE, "the fallback does not read this whole")
        needs_a_reading = {
            Check.REGENERATES.value: Check.REGENERATES in case.checks,
            Check.PARSES.value: Check.PARSES in case.checks,
            "form": bool(case.form),
            "paraphrases": bool(case.paraphrases),
            "readings": bool(case.readings),
        }
        asked = [check for check, is_asked in needs_a_reading.items() if is_asked]
        if not (asked or case.readings == 0 or Check.REJECTED in case.checks):
            return
        limit = 1 if case.readings is None else case.readings + _SPARE_READINGS
        self.analysis = self._parse(case.sentence, replace(self.options, limit=limit))
        self.traces += (line for each in self.analysis.readings[:1] for line in each.trace)
        if asked and not self.analysis.readings:
            yield self._unread(asked[0], case.sentence)
            return
        tests = (self._rejected, self._readings, self._form, self._regenerates, self._paraphrases)
        yield from filter(None, (test() for test in tests))

    def _is_a_piece(self) -> bool:
        options = replace(self.options, pieces=True, explain=False)
        analysis = self._parse(self.case.sentence, options)
        return any((each.start, each.end) == (0, len(analysis.tokens)) for each in analysis.pieces)

    def _rejected(self) -> Failure | None:
        check, analysis = Check.REJECTED.value, self.analysis
        if Check.REJECTED not in self.case.checks:
            return None
        if analysis.readings:
            forms = form_lines(analysis.readings[0].form)
            return Failure(check, Step.PARSE, "this should be rejected, and it parses", forms=forms)
        if analysis.unknown or analysis.truncated:
            problem = f"this is rejected, but not by the rules: {analysis.problem}"
            return Failure(check, Step.PARSE, problem)
        return None

    def _readings(self) -> Failure | None:
        wanted, readings = self.case.readings, self.analysis.readings
        if wanted is None or (len(readings) == wanted and not self.analysis.truncated):
            return None
        found = f"{len(readings)}{' or more' * self.analysis.truncated}"
        problem = f"this should have {wanted} reading{'s' * (wanted != 1)}, and has {found}"
        shown = form_lines(*(each.form for each in readings[: wanted + 1]))
        return Failure("readings", Step.PARSE, problem, forms=shown)

    def _form(self) -> Failure | None:
        if not self.case.form:
            return None
        wanted, found = from_penman(self.case.form), self.analysis.readings[0].form
        problem = "the best reading should have one form (-), and has another (+)"
        if wanted == found:
            return None
        return Failure("form", Step.PARSE, problem, forms=form_diff(wanted, found))

    def _regenerates(self) -> Failure | None:
        if Check.REGENERATES not in self.case.checks:
            return None
        form, sentence = self.analysis.readings[0].form, self.case.sentence
        for limit in _WORDINGS_SEARCHED:
            options = replace(self.options, limit=limit)
            [realisation] = self.engine.generate([form], self.case.language, options)
            for wording in realisation.wordings:
                if _squeezed(wording.text) == _squeezed(sentence):
                    self.traces += wording.trace
                    return None
            if not realisation.truncated:
                break
        best = [f"its best wording is: {each.text}" for each in realisation.wordings[:1]]
        problem = "its own form does not generate this sentence"
        reason = best[0] if best else realisation.problem
        return Failure(Check.REGENERATES.value, Step.GENERATE, problem, reason, form_lines(form))

    def _paraphrases(self) -> Failure | None:
        if not self.case.paraphrases:
            return None
        texts = [self.case.sentence, *self.case.paraphrases]
        options = replace(self.options, limit=None, explain=False)
        for result in self.engine.paraphrase(texts, self.case.language, options):
            if not result.paraphrases:
                return self._unread("paraphrases", result.source)
            found = {comparable(text, result.source) for text in result.paraphrases}
            if missing := [text for text in texts if normalised(text) not in found]:
                return self._no_paraphrase(result.source, missing[0])
        return None

    def _no_paraphrase(self, source: str, missing: str) -> Failure:
        problem = f'"{missing}" is not among the paraphrases of "{source}"'
        own, other = (self._parse(text, self.options) for text in (source, missing))
        if not other.readings:
            return self._unread("paraphrases", missing)
        if not own.readings or own.readings[0].form == other.readings[0].form:
            return Failure("paraphrases", Step.GENERATE, problem, "they have the same form")
        forms = form_diff(other.readings[0].form, own.readings[0].form)
        return Failure("paraphrases", Step.PARSE, problem, "their forms differ", forms)

    def _unread(self, check: str, text: str) -> Failure:
        problem = self._parse(text, replace(self.options, explain=True)).problem
        named = "" if text == self.case.sentence else f' "{text}"'
        return Failure(check, Step.PARSE, f"cannot parse{named}: {problem}")

    def _parse(self, text: str, options: Options) -> Analysis:
        return self.engine.parse([text], self.case.language, options)[0]


def _squeezed(text: str) -> str:
    """A person may type "Dort-il?" for "Dort-il ?"."""
    return normalised(text).replace(" ", "")
