"""Whatever is generated from a form parses back to that form."""

import random

import pytest

from rectoverso.grammar import LanguageGrammar
from rectoverso.semantics import from_penman, to_penman
from rectoverso.stages import Options

PRONOUNS = {"en": "i you he she it we they", "fr": "je tu il elle nous vous ils elles"}
PREPOSITIONS = {"en": "in with near under", "fr": "dans avec près_de sous"}
AND = {"en": "and", "fr": "et"}
# What each frame takes for :ARG2 and :ARG3, in either language.
FRAMES = {
    "intr": {},
    "np": {"ARG2": "thing"},
    "pp": {"ARG2": "thing"},
    "dat": {"ARG2": "thing"},
    "np_pp": {"ARG2": "thing", "ARG3": "thing"},
    "np_dat": {"ARG2": "thing", "ARG3": "thing"},
    "that": {"ARG2": "clause"},
    "que": {"ARG2": "clause"},
    "inf": {"ARG2": "controlled"},
    "seem": {"ARG2": "raised"},
}


class RandomForms:
    """Draws forms from the whole lexicon."""

    def __init__(self, language, vocabulary, seed):
        self.language = language
        self.random = random.Random(seed)
        self.count = 0
        self.words = {}
        for concept in sorted(vocabulary.concepts()):
            for lexeme in vocabulary.lexemes(concept):
                for frame in dict(lexeme.features).get("frame", [""]):
                    self.words.setdefault((lexeme.category, frame), []).append(concept)

    def chance(self, probability):
        return self.random.random() < probability

    def variable(self):
        self.count += 1
        return f"n{self.count}"

    def word(self, category, frame=""):
        return self.random.choice(self.words[category, frame])

    def closed(self, table, suffix):
        return f"{self.random.choice(table[self.language].split())}.{suffix}"

    def thing(self, depth, variable=None):
        variable = variable or self.variable()
        if self.chance(0.25):
            return f"({variable} / {self.closed(PRONOUNS, 'pron')})"
        if self.chance(0.15):
            return f"({variable} / {self.word('Name')})"
        if depth and self.chance(0.1):
            members = f":op1 {self.thing(0)} :op2 {self.thing(0)}"
            return f"({variable} / {self.closed(AND, 'conj')} {members})"
        parts = [f":number {self.random.choice(['sg', 'pl'])}"]
        parts.append(f":det {self.random.choice(['def', 'def', 'indef'])}")
        if self.chance(0.3):
            parts.append(f":ARG1-of ({self.variable()} / {self.word('Adjective', 'intr')})")
        if depth and self.chance(0.2):
            arguments = [variable, self.thing(0)]
            self.random.shuffle(arguments)
            verb = f"{self.variable()} / {self.word('Verb', 'np')} :tense past"
            parts.append(f":rel ({verb} :ARG1 {arguments[0]} :ARG2 {arguments[1]})")
        return f"({variable} / {self.word('Noun')} {' '.join(parts)})"

    def clause(self, depth, controller=None, extra=""):
        frames = [f for f in FRAMES if ("Verb", f) in self.words]
        frame = self.random.choice(frames if depth else ["intr", "np"])
        if controller and frame == "seem":
            frame = "np"
        subject = controller or self.variable()
        parts = [extra]
        if frame != "seem":
            parts.append(f":ARG1 {controller or self.thing(depth, subject)}")
        if not controller:
            parts.append(f":tense {self.random.choice(['present', 'past', 'future'])}")
        for role, filler in FRAMES[frame].items():
            if filler == "thing":
                parts.append(f":{role} {self.thing(depth)}")
            else:
                parts.append(
                    f":{role} {self.clause(0, subject if filler == 'controlled' else None)}"
                )
        if self.chance(0.2):
            parts.append(":polarity -")
        if self.chance(0.2):
            preposition = self.closed(PREPOSITIONS, "prep")
            parts.append(f":ARG1-of ({self.variable()} / {preposition} :ARG2 {self.thing(0)})")
        return f"({self.variable()} / {self.word('Verb', frame)} {' '.join(parts)})"

    def form(self):
        return from_penman(self.clause(1, extra=":mood question" if self.chance(0.2) else ""))


@pytest.mark.parametrize("language", ["en", "fr"])
def test_generated_sentences_parse_back(language):
    grammar = LanguageGrammar(language)
    drawn = RandomForms(language, grammar.domain().generator.vocabulary, seed=1989)
    forms = [drawn.form() for _ in range(400)]
    realised = [
        (form, wording.text)
        for form, realisation in zip(forms, grammar.generate(forms, Options(limit=6)), strict=True)
        for wording in realisation.wordings
    ]
    assert len({form for form, _ in realised}) > 250

    def parses_back(form, text, limit):
        [analysis] = grammar.parse([text], Options(limit=limit))
        return any(reading.form == form for reading in analysis.readings)

    lost = [
        f"{text}\n    {to_penman(form)}"
        for form, text in realised
        if not parses_back(form, text, 20) and not parses_back(form, text, None)
    ]
    assert not lost, "\n".join(lost)
