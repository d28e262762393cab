"""Finding the stage at which a translation went wrong. Only a failing case pays for this.

It asks nothing that a server cannot answer. A translation that is wanted is parsed, and its forms
are compared with what each stage gave.
"""

from dataclasses import replace

from rectoverso.grammar.diagnosis import WRONG_FORM
from rectoverso.regression.cases import Case, Check
from rectoverso.regression.results import Failure, Step, form_diff, form_lines
from rectoverso.regression.setting import other_language
from rectoverso.regression.wording import objections
from rectoverso.semantics import Form
from rectoverso.stages import Options
from rectoverso.translation import Engine, Explanation, Stage, Translation

_READINGS = 64
_ALTERNATIVES = 16
_ON_THE_WAY_BACK = {
    Stage.PARSE: Step.PARSE_BACK,
    Stage.TRANSFER: Step.TRANSFER_BACK,
    Stage.GENERATE: Step.GENERATE_BACK,
}


class Inquiry:
    """Looks into one case, whose translation is made again with explanations."""

    def __init__(self, engine: Engine, case: Case, options: Options) -> None:
        self.engine = engine
        self.case = case
        self.options = replace(options, explain=True)
        self.source, self.target = case.language, other_language(case.language)
        self.there = self._translate(case.sentence, self.source)

    def incomplete(self, check: str) -> Failure:
        """Blame the stage that stopped."""
        stage, forms = _stop(self.there)
        return Failure(check, Step(stage), self.there.problem, forms=forms)

    def wrong_wording(self, check: str, problem: str) -> Failure:
        """Blame the first stage that left the way to an acceptable translation."""
        chosen = _only_explanation(self.there)
        wanted = self._acceptable()
        if chosen is None or chosen.transfer is None:
            return Failure(check, Step.TRANSFER, problem, "a guess, as there are several sentences")
        made = chosen.transfer.form
        if not wanted:
            reason = f"none of the {_ALTERNATIVES} best translations would pass"
            return Failure(check, Step.TRANSFER, problem, reason, form_lines(made))
        analyses = self.engine.parse(wanted, self.target, self._wide())
        read = {text: each for text, each in zip(wanted, analyses, strict=True) if each.readings}
        if not read:
            reason = f"the grammar of '{self.target}' lacks what is wanted: {analyses[0].problem}"
            return Failure(check, Step.GENERATE, problem, reason)
        if any(reading.form == made for each in read.values() for reading in each.readings):
            reason = "the form is right, and another wording of it was preferred"
            return Failure(check, Step.GENERATE, problem, reason, form_lines(made))
        text, analysis = next(iter(read.items()))
        if (meant := self._other_reading(text, chosen.parse.form)) is not None:
            reason = "the wanted translation is of another reading (-) than the one that won (+)"
            return Failure(check, Step.PARSE, problem, reason, form_diff(meant, chosen.parse.form))
        reason = "the wanted translation has another form (-) than transfer gave (+)"
        return Failure(
            check, Step.TRANSFER, problem, reason, form_diff(analysis.readings[0].form, made)
        )

    def lost(self) -> Failure:
        """Blame the stage of the way back that lost the form."""
        back = self._translate(self.there.text, self.target)
        check = Check.ROUND_TRIP.value
        if back.problem:
            stage, forms = _stop(back)
            problem = f"on the way back, {back.problem}"
            if stage is Stage.PARSE and WRONG_FORM in problem:
                reason = "it wrote what its own grammar forbids"
                return Failure(check, Step.GENERATE, problem, reason)
            return Failure(check, _ON_THE_WAY_BACK[stage], problem, forms=forms)
        problem = "the translation does not transfer back to the source's form"
        out, home = _only_explanation(self.there), _only_explanation(back)
        if not (out and out.transfer and home and home.transfer):
            return Failure(check, Step.TRANSFER_BACK, problem)
        if out.transfer.form not in self._forms(self.there.text, self.target):
            reason = "the translation was generated from one form (-) and is read as another (+)"
            forms = form_diff(out.transfer.form, home.parse.form)
            return Failure(check, Step.PARSE_BACK, problem, reason, forms)
        reason = "the source has one form (-), and another comes back (+)"
        forms = form_diff(out.parse.form, home.transfer.form)
        return Failure(check, Step.TRANSFER_BACK, problem, reason, forms)

    def _acceptable(self) -> list[str]:
        """List translations that the case would accept: its own, or else lesser results."""
        given = (*self.case.translations, *self.case.known_right)
        if wanted := [text for text in given if not objections(self.case, text)] or list(given):
            return wanted
        options = replace(self.options, explain=False, limit=_ALTERNATIVES)
        [many] = self.engine.translate([self.case.sentence], self.source, self.target, options)
        return [text for text in many.alternatives if not objections(self.case, text)][:1]

    def _other_reading(self, wanted: str, chosen: Form) -> Form | None:
        """Give the form to which a translation leads back, if it is a reading that lost."""
        home = _only_explanation(self._translate(wanted, self.target))
        if home is None or home.transfer is None or home.transfer.form == chosen:
            return None
        is_a_reading = home.transfer.form in self._forms(self.case.sentence, self.source)
        return home.transfer.form if is_a_reading else None

    def _translate(self, text: str, language: str) -> Translation:
        return self.engine.translate([text], language, other_language(language), self.options)[0]

    def _forms(self, text: str, language: str) -> list[Form]:
        [analysis] = self.engine.parse([text], language, self._wide())
        return [reading.form for reading in analysis.readings]

    def _wide(self) -> Options:
        return replace(self.options, limit=_READINGS, explain=False)


def _only_explanation(translation: Translation) -> Explanation | None:
    return translation.sentences[0].explanation if len(translation.sentences) == 1 else None


def _stop(translation: Translation) -> tuple[Stage, tuple[str, ...]]:
    """Give the stage that stopped the first incomplete sentence, and the form that it was given."""
    for sentence in translation.sentences:
        if sentence.failed_stage:
            reached = sentence.explanation
            last = reached and (reached.transfer or reached.parse)
            return sentence.failed_stage, form_lines(last.form) if last else ()
    return Stage.PARSE, ()
