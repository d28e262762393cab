"""Sentences and forms as the terms that an exported program takes."""

from collections.abc import Iterable

from rectoverso.grammar.forms import facts_of
from rectoverso.grammar.generator import Generator
from rectoverso.grammar.parser import Parser
from rectoverso.lexicon.words import Arc, Features, Lattice, Lexeme
from rectoverso.machine.layout import COST_SCALE
from rectoverso.machine.queries import Fact
from rectoverso.prolog.terms import compound, listed, quoted
from rectoverso.semantics import Form


def lattice_term(arcs: Iterable[Arc], end: int) -> str:
    """Write the ways to read a sentence as words."""
    return compound("lattice", end, listed(map(_arc, arcs)))


def form_term(form: Form, lexemes: Iterable[Lexeme] = ()) -> str:
    """Write a form, with the lexemes that may express it."""
    facts, hints = facts_of(form)
    return compound(
        "form",
        listed(_fact("fact", fact) for fact in facts),
        listed(_fact("hint", hint) for hint in hints),
        listed(_lexeme(word, word.features, word.cost + word.generation_cost) for word in lexemes),
    )


def parser_input(parser: Parser, lattice: Lattice) -> str:
    """Write a sentence as a language's parser sees it, with its terminals of several words."""
    parser.query(lattice)  # Learns those that only the sentence's lexemes name.
    return lattice_term([*lattice.arcs, *parser.long_terminals.arcs(lattice)], lattice.end)


def generator_input(generator: Generator, form: Form) -> str:
    """Write a form with a language's grammatical words and the lexemes of its concepts."""
    vocabulary = generator.vocabulary
    concepts = dict.fromkeys(node.concept for node in form.nodes)
    lexemes = [lexeme for concept in concepts for lexeme in vocabulary.lexemes(concept)]
    return form_term(form, [*vocabulary.grammatical_words(), *lexemes])


def _arc(arc: Arc) -> str:
    if arc.lexeme is None:
        return compound("word", arc.start, arc.end, quoted(arc.word), round(arc.cost * COST_SCALE))
    return compound("lexeme", arc.start, arc.end, _lexeme(arc.lexeme, arc.features, arc.cost))


def _fact(functor: str, fact: Fact) -> str:
    node, label, value = fact
    return compound(
        functor, node, quoted(label), value if isinstance(value, int) else quoted(value)
    )


def _lexeme(lexeme: Lexeme, features: Features, cost: float) -> str:
    return compound(
        "lexeme",
        quoted(lexeme.category),
        quoted(lexeme.lemma),
        listed([quoted(lexeme.concept)] if lexeme.concept else []),
        listed(f"({quoted(label)})-({quoted(value)})" for label, value in lexeme.hints),
        listed(f"({quoted(label)})-{listed(map(quoted, values))}" for label, values in features),
        round(cost * COST_SCALE),
    )
