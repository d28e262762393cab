"""From a sentence to its forms."""

import re
from collections.abc import Sequence
from functools import cached_property, partial

from rectoverso.grammar.diagnosis import Diagnosis
from rectoverso.grammar.entries import Entries
from rectoverso.grammar.forms import forms_of
from rectoverso.grammar.long_terminals import LongTerminals
from rectoverso.grammar.origins import with_origins
from rectoverso.grammar.priors import Priors
from rectoverso.grammar.results import BURST, best_results, rules_used, stuck_at
from rectoverso.lexicon.words import Lattice, Lexeme
from rectoverso.machine.layout import COST_SCALE
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Runner
from rectoverso.ranking import Ranking
from rectoverso.stages import Analysis, Options, Piece, Reading
from rectoverso.text import Vocabulary
from rectoverso.text.suggestions import Speller

MAX_WORDS = 500
_LONGEST_PIECE = 25
_READINGS_A_PIECE = 3
_WORDS_RESPELT = 3


class Parser:
    """A parse program with the words that it reads."""

    def __init__(
        self, runner: Runner, vocabulary: Vocabulary, budget: int, ranking: Ranking | None = None
    ) -> None:
        self.runner = runner
        self.vocabulary = vocabulary
        self.budget = budget
        self.priors = Priors(ranking)
        self.entries = Entries(runner.program)
        self.long_terminals = LongTerminals(vocabulary)
        self.long_terminals.learn(runner.program.terminals)

    def parse(self, sentence: str, options: Options, start: str | None = None) -> Analysis:
        """Find a sentence's best distinct forms. Another start symbol's may have open nodes."""
        return self.parse_many([sentence], options, start)[0]

    def parse_many(
        self, sentences: Sequence[str], options: Options, start: str | None = None
    ) -> list[Analysis]:
        """Parse some sentences in bursts, which spares the processor's caches."""
        analyses: list[Analysis] = []
        for first in range(0, len(sentences), BURST):
            lattices = [self._read(sentence) for sentence in sentences[first : first + BURST]]
            queries = [None if isinstance(x, Analysis) else self.query(x, start) for x in lattices]
            for read, query in zip(lattices, queries, strict=True):
                if isinstance(read, Analysis):
                    analyses.append(read)
                elif query:
                    analyses.append(self._analysis(read, query, options, start))
        return analyses

    def _read(self, sentence: str) -> Lattice | Analysis:
        """Give a sentence's words, or a refusal."""
        if not sentence.strip():
            return Analysis(problem="the input is empty")
        if len(sentence.split(maxsplit=MAX_WORDS)) > MAX_WORDS:
            return Analysis(truncated=True, problem=f"the sentence has over {MAX_WORDS} words")
        return self.priors.weigh(self.vocabulary.read(sentence, is_whole=True))

    def _analysis(
        self, lattice: Lattice, query: Query[Lexeme], options: Options, start: str | None
    ) -> Analysis:
        with self.runner.search(query, self.budget) as machine:
            count = machine.count()
            if count == 0:
                unknown = _unknown_words(lattice)
                is_cut, problem = bool(machine.limit), ""
                if unknown:
                    problem = _naming(unknown, self._speller if options.explain else None)
                elif not machine.limit:
                    lay_out = partial(self.query, start_symbol=start)
                    if fault := Diagnosis(self.runner, self.vocabulary, lattice, lay_out).fault():
                        problem = f"not a sentence of the grammar: {fault}"
                problem = problem or stuck_at(machine, query, lattice.written)
                return Analysis(truncated=is_cut, unknown=unknown, problem=problem)
            if options.limit == 0:
                return Analysis(count=count or 1, truncated=bool(machine.limit) or count is None)
            found, truncated = best_results(
                machine, options.limit, lambda events: forms_of(query, events, start is None)
            )
        if options.align:
            found = {
                with_origins(form, lattice, query, each.events, start is None): each
                for form, each in found.items()
            }
        explain = partial(self.priors.explain, lattice, query)
        readings = tuple(
            explain(Reading(form, cost, tuple(rules_used(query, events, lattice))), events)
            if options.explain
            else Reading(form, cost)
            for form, (cost, events) in found.items()
        )
        problem = "" if readings else "the grammar accepts the sentence but builds no whole form"
        tokens = tuple(lattice.tokens) if options.align else ()
        return Analysis(readings, count or len(readings), truncated, problem=problem, tokens=tokens)

    @cached_property
    def _speller(self) -> Speller:
        return Speller(self.vocabulary)

    def pieces(self, sentence: str, align: bool = False) -> Analysis:
        """Find the best forms of each stretch of a sentence that the start symbol covers."""
        if isinstance(lattice := self._read(sentence), Analysis):
            return lattice
        query = self.query(lattice)
        query.every_span = True
        pieces = []
        with self.runner.search(query, self.budget) as machine:
            for span in machine.spans:
                start, end = map(lattice.boundaries.get, span)
                if start is not None and end is not None and 0 < end - start <= _LONGEST_PIECE:
                    found, _ = best_results(
                        machine, _READINGS_A_PIECE, partial(forms_of, query), span
                    )
                    if align:
                        found = {
                            with_origins(form, lattice, query, each.events): each
                            for form, each in found.items()
                        }
                    pieces += [
                        Piece(start, end, Reading(f, each.cost)) for f, each in found.items()
                    ]
            return Analysis(
                truncated=bool(machine.limit),
                unknown=_unknown_words(lattice),
                tokens=tuple(lattice.tokens),
                pieces=tuple(pieces),
            )

    def query(self, lattice: Lattice, start_symbol: str | None = None) -> Query[Lexeme]:
        """Lay a sentence's words out for the machine."""
        query: Query[Lexeme] = Query(self.runner.program, start_symbol)
        leaving: list[list[tuple[Entry, int, Lexeme | None]]] = [[] for _ in range(lattice.end)]
        # Lexemes first: a marker that only they name must be an atom before its word is looked up.
        for start, end, _, lexeme, features, cost in lattice.arcs:
            if lexeme and (entry := self.entries.entry(lexeme, features, cost)):
                leaving[start].append((entry, end, lexeme))
        self.long_terminals.learn_new(self.entries.words)
        for start, end, word, lexeme, _, cost in (
            *lattice.arcs,
            *self.long_terminals.arcs(lattice),
        ):
            if lexeme is None:
                bare = Entry(query.atom(word), round(cost * COST_SCALE), [])
                leaving[start].append((bare, end, None))
        query.lay_out_sentence(leaving)
        return query


def _unknown_words(lattice: Lattice) -> tuple[str, ...]:
    """List the unknown tokens, but for particles and markers that the sentence's words name."""
    if not lattice.unknown:
        return ()
    values = (value for arc in lattice.arcs for _, values in arc.features for value in values)
    named = {word for value in set(values) for word in re.split("[_']", value)}
    return tuple(word for word in dict.fromkeys(lattice.unknown) if word.lower() not in named)


def _naming(words: tuple[str, ...], speller: Speller | None) -> str:
    named = [f"'{word}'" for word in words]
    for index, word in enumerate(words[:_WORDS_RESPELT]):
        if speller and (near := speller.suggestions(word)):
            named[index] += " (did you mean " + " or ".join(f"'{each}'" for each in near) + "?)"
    return f"unknown word{'s' * (len(words) > 1)}: " + ", ".join(named)
