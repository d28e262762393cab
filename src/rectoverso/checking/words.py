"""A language's lexicon, against its grammar's declarations and against the transfer lexicon."""

from collections.abc import Iterable, Iterator, Mapping

from rectoverso.checking.findings import Finding
from rectoverso.checking.names import nodes, slip_for
from rectoverso.errors import Position, suggestion
from rectoverso.lexicon.words import Lexeme
from rectoverso.notation.syntax import Facts, Source, Terminal, Value
from rectoverso.semantics import is_name, is_number, suffix_of
from rectoverso.text import Vocabulary


def every_lexeme(vocabulary: Vocabulary) -> list[Lexeme]:
    """List the lexemes of every entry."""
    meaningful = (lexeme for c in vocabulary.concepts() for lexeme in vocabulary.lexemes(c))
    return [*vocabulary.grammatical_words(), *meaningful]


def undeclared_values(lexemes: Iterable[Lexeme], source: Source) -> Iterator[Finding]:
    """Report each entry with a value that the grammar would refuse once the word was used."""
    for lexeme in lexemes:
        for fault in _faults(lexeme, source.features) if source.features else ():
            if lexeme.position:
                message = f"in the entry '{lexeme.lemma}', {fault}"
                yield Finding(lexeme.position, "lexicon", message)


def transfer_gaps(
    language: str, lexemes: Iterable[Lexeme], source: Source, named: Mapping[str, Position]
) -> Iterator[Finding]:
    """Compare a language's concepts with those that the transfer lexicon names."""
    own = dict(_concepts_of_rules(source))
    own |= {x.concept: x.position for x in reversed([*lexemes]) if x.concept and x.position}
    for concept, position in named.items():
        if concept not in own and not _passes_through(concept):
            kin = [other for other in own if suffix_of(other) == suffix_of(concept)]
            message = f"neither the lexicon nor the grammar of '{language}' has '{concept}'"
            yield Finding(position, "transfer", message + suggestion(concept, kin))
    for concept, position in own.items():
        if concept not in named and not _passes_through(concept):
            yield Finding(position, "transfer", f"'{concept}' has no transfer entry", "warning")


def _faults(lexeme: Lexeme, declared: Mapping[str, tuple[str, ...]]) -> Iterator[str]:
    for feature, values in lexeme.features:
        allowed = declared.get(feature)
        if allowed is None:  # A lexicon may know more of a word than the grammar asks.
            fitting = (name for name, some in declared.items() if set(values) <= set(some))
            if meant := slip_for(feature, fitting):
                yield f"the grammar has no feature '{feature}'; did you mean '{meant}'?"
        elif not allowed and len(values) > 1:
            yield f"the grammar lets '{feature}' have only one value"
        elif allowed:
            for value in (value for value in values if value not in allowed):
                yield f"'{value}' is not a value of '{feature}'{suggestion(value, allowed)}"


def _concepts_of_rules(source: Source) -> Iterator[tuple[str, Position]]:
    """A concept follows a `/`, or reaches one through a variable and shows by its suffix."""
    contents = (part.content for rule in source.rules for part in rule.parts)
    conditions = [content for content in contents if not isinstance(content, Terminal)]
    for node in nodes([[rule.head for rule in source.rules], conditions]):
        if isinstance(node, Facts):
            for label, value in node.assertions:
                is_concept = isinstance(label, Value) and label.atoms[0].text == "/"
                if is_concept and isinstance(value, Value):
                    yield value.atoms[0].text, value.atoms[0].position
        elif isinstance(node, Value):
            yield from ((a.text, a.position) for a in node.atoms if suffix_of(a.text))


def _passes_through(concept: str) -> bool:
    return is_name(concept) or is_number(concept)
