"""Spelling undone: the full words that each token may stand for."""

import functools
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from rectoverso.text.casing import Cased
from rectoverso.text.known import WORDS_REMEMBERED
from rectoverso.text.lattice import NOTHING_MAY_FOLLOW, SLOTS_A_TOKEN, Demand
from rectoverso.text.spelling import Change, Context, Contraction, Spelling, context_of


class Step(NamedTuple):
    """A full word between two slots, not yet looked up."""

    start: int
    end: int
    word: str
    cost: float
    literal: bool = False
    """Whether the token is this word as it stands, capitals apart."""
    change: Change | None = None
    """The rule that spelt the word as the token."""
    unused: tuple[Change, ...] = ()
    """The rules that would have changed the word here, had its reading met their conditions."""
    demands: tuple[Demand, ...] = ()
    categories: frozenset[str] = frozenset()
    """What the word must be, if that matters."""


class _Rules(NamedTuple):
    """The rules that mention one spelling."""

    changing: list[Change]
    changed_from: list[tuple[Change, str]]
    contracting: list[Contraction]
    contracted_from: list[Contraction]


class Expander:
    """Runs the rules of spelling backwards."""

    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._rules = functools.lru_cache(WORDS_REMEMBERED)(self._find_rules)
        self.products = frozenset(
            [changed for change in spelling.changes for changed in change.words.values()]
            + [rule.tokens[0].text for rule in spelling.contractions if len(rule.tokens) == 1]
        )
        """The spellings that rules make, such as `l'` and `au`."""

    def steps(self, tokens: list[str], cased: list[Cased]) -> Iterator[Step]:
        """Give every step of a sentence."""
        lowered = [token.lower() for token in tokens]
        for index, (spellings, _) in enumerate(cased):
            start, end = index * SLOTS_A_TOKEN, (index + 1) * SLOTS_A_TOKEN
            inner_slots = count(start + 1)
            for word, cost in spellings.items():
                for variant in self._spelling.variants.get(word, ()):
                    yield Step(start, end, variant, cost)
                rules = self._rules(word)
                if not any(rules):
                    yield Step(start, end, word, cost, literal=True)
                    continue
                context = _context(lowered, index - 1, index + 1)
                unused = self._unused(word, context)
                demands = tuple(_refusals(rules.contracting, lowered, index))
                yield Step(start, end, word, cost, True, None, unused, demands)
                for change, full in rules.changed_from:
                    if change.suits(context):
                        yield Step(start, end, full, cost, change=change)
                for rule in rules.contracted_from:
                    if _stands_at(rule, [token.text for token in rule.tokens], lowered, index):
                        yield from self._parts(rule, lowered, index, cost, inner_slots)

    def _parts(
        self, rule: Contraction, tokens: list[str], index: int, cost: float, slots: Iterator[int]
    ) -> Iterator[Step]:
        start, after = index * SLOTS_A_TOKEN, index + len(rule.tokens)
        for word in rule.words[:-1]:
            end = next(slots)
            yield Step(start, end, word, cost)
            start, cost = end, 0.0
        following = tokens[after : after + 2]
        context = context_of(rule.words[-2] if len(rule.words) > 1 else "", following)
        for word in (rule.words[-1], *self._spelling.variants.get(rule.words[-1], ())):
            unused = self._unused(word, context)
            end = after * SLOTS_A_TOKEN
            yield Step(start, end, word, cost, unused=unused, categories=rule.categories)

    def _unused(self, word: str, context: Context) -> tuple[Change, ...]:
        return tuple(change for change in self._rules(word).changing if change.suits(context))

    def _find_rules(self, word: str) -> _Rules:
        changes, contractions = self._spelling.changes, self._spelling.contractions
        return _Rules(
            # What hangs on the features of the word before is not held against a writer.
            [change for change in changes if change.apply(word) and not change.after_features],
            [(change, full) for change in changes for full in change.undo(word)],
            [rule for rule in contractions if rule.compulsory and rule.words[0] == word],
            [rule for rule in contractions if rule.tokens[0].text == word],
        )


def _context(tokens: list[str], before: int, after: int) -> Context:
    return context_of(tokens[before] if before >= 0 else "", tokens[after : after + 2])


def _stands_at(rule: Contraction, words: list[str], tokens: list[str], index: int) -> bool:
    """Tell whether the words after the first follow it here, in the context that a rule asks."""
    after = index + len(words)
    return tokens[index + 1 : after] == words[1:] and bool(
        rule.next.match(_context(tokens, -1, after).after)
    )


def _refusals(rules: list[Contraction], tokens: list[str], index: int) -> Iterator[Demand]:
    """Refuse the words that stand apart where they must be contracted."""
    for rule in rules:
        if _stands_at(rule, list(rule.words), tokens, index):
            yield Demand(False, "", rule.categories) if rule.categories else NOTHING_MAY_FOLLOW
