"""From a form to its sentences."""

from collections.abc import Callable, Iterator, Sequence

from rectoverso.grammar.entries import Entries
from rectoverso.grammar.forms import CONCEPT, facts_of
from rectoverso.grammar.origins import words_of
from rectoverso.grammar.results import BURST, best_results, rules_used, stopped_by
from rectoverso.lexicon.words import Inflected, Lexeme
from rectoverso.machine.layout import ATOM, LEXICAL, TAG, TERMINAL
from rectoverso.machine.queries import Entry, Query
from rectoverso.machine.runner import Events, Runner
from rectoverso.semantics import Form
from rectoverso.stages import Options, Realisation, Wording
from rectoverso.text import Vocabulary
from rectoverso.text.memory import Memory

MAX_NODES = 1000


class Generator:
    """A generate program with the words that it writes."""

    def __init__(
        self, runner: Runner, vocabulary: Vocabulary, budget: int, colloquial: bool
    ) -> None:
        self.runner = runner
        self.vocabulary = vocabulary
        self.budget = budget
        self.colloquial = colloquial
        """Whether a contracted spelling comes before the full one."""
        self.entries = Entries(runner.program)
        self.entries_of: Callable[[str], list[tuple[Entry, Lexeme]]]
        self.entries_of = Memory(self.look_up).__getitem__
        self.grammatical_words = [
            (entry, None, lexeme)
            for lexeme in vocabulary.grammatical_words()
            if (entry := self.entry(lexeme))
        ]

    def generate(self, form: Form, options: Options, start: str | None = None) -> Realisation:
        """Find a form's best distinct sentences, or phrases of another start symbol."""
        return self.generate_many([form], options, start)[0]

    def generate_many(
        self, forms: Sequence[Form], options: Options, start: str | None = None
    ) -> list[Realisation]:
        """Generate some forms in bursts, which spares the processor's caches."""
        too_large = Realisation(truncated=True, problem=f"the form has over {MAX_NODES} nodes")
        results: list[Realisation] = []
        for first in range(0, len(forms), BURST):
            burst = forms[first : first + BURST]
            queries = [self.query(f, start) if len(f.nodes) <= MAX_NODES else None for f in burst]
            results += [
                self._realisation(form, query, options) if query else too_large
                for form, query in zip(burst, queries, strict=True)
            ]
        return results

    def _realisation(self, form: Form, query: Query[Lexeme], options: Options) -> Realisation:
        capital = not (options.pieces or options.lower_case)
        with self.runner.search(query, self.budget) as machine:
            found, truncated = best_results(
                machine,
                options.limit,
                lambda events: self.sentence(query, events, capital),
            )
            stopped = machine.limit and stopped_by(machine)
        wordings = tuple(
            Wording(
                text,
                cost,
                tuple(rules_used(query, events)) if options.explain else (),
                words_of(form, query, events, self.words(query, events) or (), self.vocabulary)
                if options.align
                else (),
            )
            for text, (cost, events) in found.items()
        )
        return Realisation(
            wordings,
            truncated or (query.most_skipped > 0 and len(found) != options.limit),
            "" if wordings else stopped or self.problem(form),
        )

    def query(self, form: Form, start: str | None = None) -> Query[Lexeme]:
        """Lay a form out for the machine, with the lexemes of its concepts."""
        query: Query[Lexeme] = Query(self.runner.program, start)
        facts, hints = facts_of(form)
        lexemes: list[tuple[Entry, int | None, Lexeme]] = list(self.grammatical_words)
        for index, (_, label, concept) in enumerate(facts):
            if label == CONCEPT:
                for entry, lexeme in self.entries_of(str(concept)):
                    lexemes.append((entry, index, lexeme))
        query.lay_out_form(len(form.nodes), facts, hints, lexemes)
        return query

    def look_up(self, concept: str) -> list[tuple[Entry, Lexeme]]:
        """Encode a concept's lexemes. `entries_of` remembers the result."""
        lexemes = self.vocabulary.lexemes(concept)
        return [(entry, lexeme) for lexeme in lexemes if (entry := self.entry(lexeme))]

    def entry(self, lexeme: Lexeme) -> Entry | None:
        """Encode a lexeme with all its forms still open."""
        return self.entries.entry(lexeme, lexeme.features, lexeme.cost + lexeme.generation_cost)

    def sentence(self, query: Query[Lexeme], events: Events, capital: bool = True) -> Iterator[str]:
        """Yield a derivation's spellings, unless one of its words lacks the form that it needs."""
        if (words := self.words(query, events)) is not None:
            spellings = self.vocabulary.spellings(words, capital)
            yield from filter(None, spellings if self.colloquial else reversed(spellings))

    def words(self, query: Query[Lexeme], events: Events) -> list[str | Inflected] | None:
        """List a derivation's terminals and lexemes."""
        words: list[str | Inflected] = []
        for event in events:
            if event[0] == TERMINAL:
                if event[1] & TAG != ATOM:  # A `$Word` that nothing gave a value.
                    return None
                words.append(query.name(event[1]).replace("_", " "))
            elif event[0] == LEXICAL:
                words.append(self.entries.inflected(query.payloads[event[1]], event[3:]))
        return words

    def problem(self, form: Form) -> str:
        """Say why a form has no sentence."""
        known = self.runner.program.cells
        for node in form.nodes:
            if node.concept not in known and not self.vocabulary.lexemes(node.concept):
                return f"the lexicon has no word for '{node.concept}'"
            for label, _ in (*node.attributes, *node.edges):
                if label not in known:
                    return f"no rule of the grammar expresses ':{label}'"
        return "no sentence of the grammar has this form"
