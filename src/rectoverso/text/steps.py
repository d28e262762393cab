"""Spelling undone: the full words that each token may stand for."""

import re

from rectoverso.lexicon.words import parts_of
from rectoverso.text.casing import Cased
from rectoverso.text.holding import Conditions
from rectoverso.text.known import KnownWords
from rectoverso.text.lattice import NOTHING_MAY_FOLLOW, SLOTS_A_TOKEN, Demand
from rectoverso.text.memory import Memory
from rectoverso.text.spelling import Change, Contraction, Spelling
from rectoverso.text.verbatim import kind_of

_DIGIT = re.compile("[0-9]")
_ANY_CATEGORY = frozenset[str]()


class Word:
    """All that reading asks about one spelling, whatever its neighbours."""

    def __init__(self, text: str, spelling: Spelling, known: KnownWords) -> None:
        is_alpha = text.isalpha()
        self.text = text
        self.lowered = text.lower()
        self.key = spelling.tokeniser.key(text)
        self.first_token = self.key.partition(" ")[0]
        self.found = known.by_key[self.key]
        plain = spelling.tokeniser.plain(text)
        self.parts = [plain] if is_alpha else parts_of(plain)
        self.has_capitals = text != self.lowered
        self.may_be_unlisted = self.has_capitals or not (
            is_alpha or (_DIGIT.search(text) is None and kind_of(text) is None)
        )
        self.variants = spelling.variants.get(text, ())
        self.rules = spelling.rules_of(text)


class Step:
    """A full word between two slots. It is `literal` if the token is this word, capitals apart."""

    def __init__(self, start: int, end: int, word: Word, cost: float, literal: bool) -> None:
        self.start = start
        self.end = end
        self.word = word
        self.cost = cost
        self.literal = literal
        self.conditions: Conditions | None = None
        self.categories: frozenset[str] = _ANY_CATEGORY  # What the word must be, if that matters.


class Expander:
    """Runs the rules of spelling backwards."""

    def __init__(self, spelling: Spelling, known: KnownWords) -> None:
        self.words: Memory[str, Word] = Memory(lambda text: Word(text, spelling, known))

    def steps(self, tokens: list[Word], cased: dict[int, Cased]) -> list[Step]:
        """Give every step of a sentence."""
        steps: list[Step] = []
        slots_a_token = SLOTS_A_TOKEN
        for index in range(len(tokens)):
            word, start = tokens[index], index * slots_a_token
            if word.has_capitals:
                inner = start
                for spelling, cost in cased[index][0].items():
                    inner = self._expand(self.words[spelling], cost, tokens, index, inner, steps)
            elif word.variants or word.rules is not None:
                self._expand(word, 0.0, tokens, index, start, steps)
            else:
                steps.append(Step(start, start + slots_a_token, word, 0.0, True))
        return steps

    def _expand(
        self, word: Word, cost: float, tokens: list[Word], index: int, inner: int, steps: list[Step]
    ) -> int:
        """Add the steps of one spelling of a token. Take and give its last inner slot in use."""
        start, end = index * SLOTS_A_TOKEN, (index + 1) * SLOTS_A_TOKEN
        for variant in word.variants:
            steps.append(Step(start, end, self.words[variant], cost, False))
        step = Step(start, end, word, cost, True)
        steps.append(step)
        if word.rules is None:
            return inner
        _, changed_from, contracting, contracted_from = word.rules
        before, after = _lowered(tokens, index - 1), _following(tokens, index + 1)
        demands: tuple[Demand, ...] = ()
        for rule in contracting:  # Refuse words that stand apart where they must be contracted.
            if _stands_at(rule, rule.words, tokens, index):
                categories = rule.categories
                demands += (Demand(False, "", categories) if categories else NOTHING_MAY_FOLLOW,)
        step.conditions = _conditions(word, before, after, demands)
        for change, full in changed_from:
            if change.suits(before, after):
                step = Step(start, end, self.words[full], cost, False)
                step.conditions = change, (), ()
                steps.append(step)
        for rule in contracted_from:
            if _stands_at(rule, rule.texts, tokens, index):
                inner = self._take_apart(rule, cost, tokens, index, inner, steps)
        return inner

    def _take_apart(
        self,
        rule: Contraction,
        cost: float,
        tokens: list[Word],
        index: int,
        inner: int,
        steps: list[Step],
    ) -> int:
        start, before = index * SLOTS_A_TOKEN, ""
        for text in rule.words[:-1]:
            inner += 1
            steps.append(Step(start, inner, self.words[text], cost, False))
            start, cost, before = inner, 0.0, text.lower()
        index += len(rule.texts)
        last = self.words[rule.words[-1]]
        for text in (last.text, *last.variants):
            step = Step(start, index * SLOTS_A_TOKEN, self.words[text], cost, False)
            step.conditions = _conditions(step.word, before, _following(tokens, index), ())
            step.categories = rule.categories
            steps.append(step)
        return inner


def _conditions(
    word: Word, before: str, after: str, demands: tuple[Demand, ...]
) -> Conditions | None:
    unused: tuple[Change, ...] = ()
    for change in () if word.rules is None else word.rules[0]:
        if change.suits(before, after):
            unused += (change,)
    return (None, unused, demands) if unused or demands else None


def _lowered(tokens: list[Word], index: int) -> str:
    if not 0 <= index < len(tokens):
        return ""
    word = tokens[index]
    return word.lowered


def _following(tokens: list[Word], index: int) -> str:
    """Give two tokens as a rule's `next` sees them."""
    if index + 1 < len(tokens):
        return f"{_lowered(tokens, index)}_{_lowered(tokens, index + 1)}_"
    return f"{_lowered(tokens, index)}_" if index < len(tokens) else ""


def _stands_at(rule: Contraction, texts: tuple[str, ...], tokens: list[Word], index: int) -> bool:
    """Tell whether the words after the first follow it here, in the context that a rule asks."""
    for offset in range(1, len(texts)):
        if _lowered(tokens, index + offset) != texts[offset]:
            return False
    return rule.next.match(_following(tokens, index + len(texts))) is not None
