"""Seeded random grammars that use the whole notation, with sentences drawn from them.

No input has infinitely many derivations: a rule that can recurse reads a word and states a fact.
"""

import random
from typing import NamedTuple

from rectoverso.lexicon.words import Lexeme

CATEGORIES = ["S", "A", "B", "C", "D"]
WORDS = ["a", "b", "c", "d"]
VALUES = ["x", "y", "z"]
MAX_WORDS = 6
FROZEN_PHRASES = 0.15
"""The chance that a rule freezes a daughter in generation."""

DECLARATIONS = "feature f, g = x | y | z; feature sem, agr, stack, top, rest, bar;"
LIBRARY = """
lexical Noun;
Gap[sem] -> ;
Gap[sem, f = x] -> d, {Sem :gap filled};
Mark[sem] -> c, {Sem :mark plain};
Mark[sem, f = y | z] -> d, {Sem :mark strong}, cost 0.25;
agree(Left, Right): Left.agr = Right.agr;
project(Mother, Head): Mother.sem = Head.sem, Mother.f = Head.f;
attach(Node, Other): {Node :left Other};
link(Node, Other): {Node :left Other};
link(Node, Other): {Node :right Other}, cost 0.125;
related(x, y | z);
related(x | y, x): cost 0.5;
related(Left, Right): Left = z, Left != Right;
noted(Node, x): {Node :note first};
noted(Node, x | y | z): cost 1;
spelt(a, x);
spelt(b, y | z);
among(Value, [top = Value]);
among(Value, [rest]): among(Value, Rest), cost 0.1;
holds(List, Value): List.top = Value;
holds(List, Value): freeze(List.rest, holds(List.rest, Value));
"""
HELPERS = {"Gap": [[], ["d"]], "Mark": [["c"], ["d"]], "Noun": [["a"], ["n"]]}
LEXEMES = (
    Lexeme("a", "Noun", "ant", (("f", ("x",)),), cost=0.5),
    Lexeme("n", "Noun", "nut", (("f", ("y",)),), (("class", "food"),)),
    Lexeme("n", "Noun", "net", (("f", ("z",)),), cost=0.75),
)


class Slash(NamedTuple):
    category: str
    moved: str


class RandomGrammar:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.categories = CATEGORIES[: self.random.randint(3, len(CATEGORIES))]
        self.nullable = set()
        self.skeleton = {name: [] for name in self.categories} | HELPERS
        self.rules = []
        for category in reversed(self.categories):
            self.add_leaf(category)
        for category in reversed(self.categories):
            for _ in range(self.random.randint(1, 3)):
                self.add_phrase(category)
        if self.chance(0.5):
            self.add_movement()
        if self.chance(0.2):
            # A cycle of unit rules, which only a feature stops.
            name = self.pick(self.categories)
            self.rules.append(f"{name}[sem, bar = two] -> {name}'[sem, bar = one], cost 0.3;")
            self.rules = [
                rule.replace("->", "[bar = one] ->", 1) if rule.startswith(f"{name} ") else rule
                for rule in self.rules
            ]
        declarations = DECLARATIONS if self.chance(0.5) else ""
        self.text = "\n".join(["start S;", declarations, *self.rules, LIBRARY])

    def chance(self, probability):
        return self.random.random() < probability

    def pick(self, options):
        return self.random.choice(options)

    def add(self, category, symbols, written, conditions, control=""):
        names = [text for text in written if text[0].isupper() and "/" not in text]
        conditions += [self.condition(category, names) for _ in range(self.pick([0, 1, 1, 2, 3]))]
        self.random.shuffle(conditions)
        self.skeleton[category].append(symbols)
        self.rules.append(f"{category} -> {' '.join(written)}, {', '.join(conditions)}{control};")

    def add_leaf(self, category):
        concept = f"{{{category}.sem / {self.pick(['p', 'q', 'r'])}}}"
        word = self.pick(WORDS)
        self.add(category, [word], [word], [concept])
        kind = self.pick(["none", "empty", "lexical", "lexical", "variable"])
        if kind == "empty":
            self.nullable.add(category)
            self.add(category, [], [], [f"{{{category}.sem / silent}}"])
        elif kind == "lexical":
            head = self.pick([f"{category}.sem = Noun.sem", f"project({category}, Noun)"])
            self.add(category, ["Noun"], ["Noun"], [head])
        elif kind == "variable":
            self.add(category, [word], ["$Word"], [concept, f"spelt(Word, {category}.g)"])

    def add_phrase(self, category):
        later = self.categories[self.categories.index(category) + 1 :]
        size = self.pick([1, 1, 2, 2, 3])
        daughters = [self.pick([category, *self.categories, *later]) for _ in range(size)]
        symbols = list(daughters)
        recurses = not set(daughters) <= set(later)
        solid = [name for name in daughters if name in later and name not in self.nullable]
        if self.chance(0.3) or (recurses and not solid):
            extra = self.pick([*WORDS, "Mark", "Mark"])
            symbols.insert(self.pick([size, size, self.random.randint(0, size)]), extra)
        if self.chance(0.25):
            symbols.insert(0, "Gap")
        if set(symbols) <= self.nullable | {"Gap"}:
            self.nullable.add(category)
        written = [s + "'" * (i + 1) if s[0].isupper() else s for i, s in enumerate(symbols)]
        phrases = [text for text in written if text[0] in CATEGORIES and text[1] == "'"]
        sem = f"{category}.sem"
        conditions = [f"{text}.sem = {sem}" for text in written if text.startswith(("Gap", "Mark"))]
        if self.chance(0.8):
            head = phrases.pop(self.random.randrange(len(phrases)))
            conditions.append(self.pick([f"{sem} = {head}.sem", f"project({category}, {head})"]))
            if recurses and not phrases and "Mark" not in symbols:
                conditions.append(f"{{{sem} :turn {self.pick(['up', 'down', 'up | down'])}}}")
        else:
            conditions.append(f"{{{sem} / group}}")
        for phrase in phrases:
            edge = self.pick(
                ["{{{} :left {}}}", "{{{} :right {}}}", "attach({}, {})", "link({}, {})"]
            )
            conditions.append(edge.format(sem, f"{phrase}.sem"))
        control = ""
        if phrases and self.chance(FROZEN_PHRASES):
            control = f" << gen: freeze: {phrases[0]} until: {category}.g >>"
        self.add(category, symbols, written, conditions, control)

    def add_movement(self):
        pairs = [
            (mother, daughter)
            for mother in self.categories
            for symbols in self.skeleton[mother]
            for daughter in symbols
            if daughter in self.categories
        ]
        holder, moved = self.pick(pairs)
        category, word = self.pick(self.categories[:2]), self.pick(WORDS)
        written = [f"{moved}'", word, f"{holder}'' / {moved}'''"]
        conditions = [
            f"{category}.sem = {holder}''.sem",
            f"{moved}'.sem = {moved}'''.sem",
            f"{moved}'.f = {moved}'''.f",
            f"{{{category}.sem :fronted yes}}",
        ]
        self.add(category, [moved, word, Slash(holder, moved)], written, conditions)

    def condition(self, mother, daughters):
        one, other = (self.pick([mother, *daughters]) for _ in range(2))
        left, right = (f"{s}.{self.pick(['f', 'g', 'agr.f', 'agr.g'])}" for s in (one, other))
        value, second = self.random.sample(VALUES, 2)
        below = f"{self.pick(daughters)}.stack" if daughters else "nil"
        return self.pick(
            [
                f"{left} = {right}",
                f"{mother}.f = {right}",
                f"{left} = {value}",
                f"{left} = {value} | {second}",
                f"{left} != {value}",
                f"{left} != {right}",
                f"{one}.agr = {other}.agr",
                f"{one}.agr = [f = {value}, g = {second}]",
                f"{mother}.agr != {other}.agr" if other != mother else "true",
                f"agree({one}, {other})",
                f"related({left}, {right})",
                f"freeze({left}, {right} = {value})",
                f"freeze({left}, {right} != {value})",
                f"freeze({left}, related({left}, {right}))",
                f"freeze({left}, freeze({right}, noted({mother}.sem, {right})))",
                f"among({left}, [top = {value}, rest = [top = {second}, rest = nil]])",
                f"{mother}.stack = [top = {value}, rest = {below}]",
                f"holds({one}.stack, {right})",
                f"cost {self.pick([0.1, 0.5, 2])}",
                f"{self.pick(['parsing', 'generating'])} cost 0.7",
                f"{{{mother}.sem ~style {value}}}",
            ]
        )

    def sentences(self, count):
        """Draw from the rules' symbols alone, then miss each by a word. Features refuse some."""
        drawn = {}
        for _ in range(20 * count):
            words = [word for word, _ in self.expand("S", 0)]
            if len(words) <= MAX_WORDS and len(drawn) < count:
                drawn[tuple(words)] = None
        return list(drawn | dict.fromkeys(map(self.near_miss, list(drawn)[::2])))

    def expand(self, symbol, depth):
        """List words, each with the phrases that hold it."""
        if isinstance(symbol, Slash):
            words = self.expand(symbol.category, depth)
            gaps = [
                phrase for _, phrases in words for phrase in phrases if phrase[0] == symbol.moved
            ]
            gap = self.pick(gaps or [None])
            return [(word, phrases) for word, phrases in words if gap not in phrases]
        if symbol not in self.skeleton:
            return [(symbol, [])]
        rules = self.skeleton[symbol]
        symbols = rules[0] if self.chance(depth / 5) else self.pick(rules)
        phrase = (symbol, object())
        inner = (pair for daughter in symbols for pair in self.expand(daughter, depth + 1))
        return [(word, [phrase, *phrases]) for word, phrases in inner]

    def near_miss(self, words):
        place = self.random.randint(0, len(words))
        added = self.pick([[], [self.pick(WORDS)]])
        return (*words[:place], *added, *words[place + self.pick([0, 1]) if added else place + 1 :])
