"""The inside of a verb term: "(se) tenir (compte) (de)", "back (up)"."""

from typing import NamedTuple

from rectoverso.glossary.dictionary import VERBS, Dictionary
from rectoverso.glossary.habits import first_word
from rectoverso.lexicon.words import Lexeme


class VerbPhrase(NamedTuple):
    """A verb, with the words around it that the grammar places."""

    prefix: str
    verb: str
    particle: list[str]
    preposition: str

    def key(self) -> str:
        """Write the phrase as a lexicon file would."""
        before = f"({self.prefix})" + " " * self.prefix[-1].isalpha() if self.prefix else ""
        after = " ".join([*self.particle, self.preposition]).strip()
        return before + self.verb + (f" ({after})" if after else "")


def verb_phrase(dictionary: Dictionary, text: str, needs_object: bool = False) -> VerbPhrase:
    """Cut a term up. `needs_object` says that its translation ends in a preposition."""
    habits = dictionary.habits
    prefix, rest = first_word(text)
    if prefix not in habits.verb_prefixes or not rest:
        prefix, rest = "", text
    verb, *others = rest.split(" ")
    last = others[-1] if others else ""
    is_preposition = last in habits.prepositions and (
        last not in habits.particles
        or needs_object
        or len(others) > 1
        or any(last in dict(x.features).get("marker", ()) for x in plain_verb(dictionary, verb))
    )
    if is_preposition:
        return VerbPhrase(prefix, verb, others[:-1], last)
    return VerbPhrase(prefix, verb, others, "")


def plain_verb(dictionary: Dictionary, verb: str) -> list[Lexeme]:
    """Give the lexemes of a verb that stands alone."""
    entries = dictionary.entries(VERBS, dictionary.concept(VERBS, verb))
    return [lexeme for entry in entries for lexeme in entry.lexemes]


def with_prepositions(dictionary: Dictionary, lexeme: Lexeme) -> list[str]:
    """List the concepts that are a known verb with a preposition: "manquer (à)" for "manquer"."""
    stem = (lexeme.concept or "").rpartition(".")[0]
    named = {dictionary.concept(VERBS, f"{stem} {each}") for each in dictionary.habits.prepositions}
    particle = dict(lexeme.features).get("particle")
    return [
        each.lexeme.concept or ""
        for each in dictionary.known(lexeme.lemma, VERBS)
        if each.lexeme.concept in named and dict(each.lexeme.features).get("particle") == particle
    ]


def tags_of(dictionary: Dictionary, phrase: VerbPhrase) -> list[str]:
    """Give the tags that a phrase's own words call for."""
    tags = list(dictionary.habits.verb_prefixes.get(phrase.prefix, ()))
    if phrase.particle:
        tags.append(f"particle:{'_'.join(phrase.particle)}")
    if phrase.preposition:
        tags.append(f"pp:{phrase.preposition}")
    return tags
