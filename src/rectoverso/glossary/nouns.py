"""The inside of a noun term: its head, the words that agree with it, its number and gender."""

import re
from typing import NamedTuple

from rectoverso.glossary.dictionary import (
    ADJECTIVES,
    ADVERBS,
    NOUNS,
    PLURAL,
    SINGULAR,
    VERBS,
    Dictionary,
    Known,
)
from rectoverso.glossary.habits import first_word
from rectoverso.lexicon.features import narrow
from rectoverso.lexicon.words import Lexeme


class NounPhrase(NamedTuple):
    """A term, cut into words."""

    words: list[str]
    joiner: str
    inflecting: list[int]
    """The head, and then the words that agree with it."""

    @property
    def head(self) -> str:
        """The word that gives the phrase its gender and number."""
        return self.words[self.inflecting[0]]

    def head_field(self) -> str:
        """Give the `head` of the phrase's entry, which one word does without."""
        return " ".join(str(index + 1) for index in self.inflecting) if self.words[1:] else ""


def noun_phrase(dictionary: Dictionary, text: str, head: str = "") -> NounPhrase:
    """Cut a term up. `head` may give the numbers of the words that inflect."""
    habits = dictionary.habits
    joiner = "-" if " " not in text and (head or _is_two_nouns(dictionary, text)) else " "
    words = text.split(joiner)
    given = [int(n) - 1 for n in head.split() if n.isdecimal() and 0 < int(n) <= len(words)]
    if given:
        return NounPhrase(words, joiner, given)
    links = (i for i, word in enumerate(words) if i and first_word(word)[0] in habits.links)
    core = range(next(links, len(words)))
    if habits.head_is_last:
        place = next((i for i in reversed(core) if not words[i][0].isdigit()), core[-1])
    else:
        place = next(i for i in core if i == core[-1] or not _precedes(dictionary, words[i:]))
    others = [i for i in core if i != place and habits.has_agreement]
    return NounPhrase(words, joiner, [place, *(i for i in others if _agrees(dictionary, words[i]))])


def head_lexemes(dictionary: Dictionary, phrase: NounPhrase) -> list[Lexeme]:
    """Give what the lexicon has for the head, if it is a known noun."""
    found = dictionary.known(phrase.head, NOUNS)
    found.sort(key=lambda each: each.lexeme.concept != dictionary.concept(NOUNS, each.lexeme.lemma))
    return [lexeme for each in found[:1] for lexeme in each.entry.lexemes]


def is_plural(dictionary: Dictionary, text: str, head: str = "") -> bool | None:
    """Tell whether a term is in the plural. None if it only looks as though it might be."""
    word = noun_phrase(dictionary, text, head).head
    if found := dictionary.known(text, NOUNS) or dictionary.known(word, NOUNS):
        return not any(_has_number(dictionary, each, SINGULAR) for each in found)
    if dictionary.habits.surely_plural.search(word):
        return True
    return None if dictionary.habits.likely_plural.search(word) else False


def singular_of(dictionary: Dictionary, text: str, head: str = "") -> str | None:
    """Give the singular of a plural term. None if it has none."""
    phrase = noun_phrase(dictionary, text, head)
    for spelling in (text, phrase.head):
        found = dictionary.known(spelling, NOUNS)
        if any(each.is_lemma and not _has_number(dictionary, each, SINGULAR) for each in found):
            return None
        if found and spelling == text:
            return found[0].lexeme.lemma
    words = phrase.words.copy()
    for index in phrase.inflecting:
        sections = (NOUNS,) if index == phrase.inflecting[0] else (ADJECTIVES, NOUNS)
        words[index] = _singular_word(dictionary, words[index], sections)
    return phrase.joiner.join(words)


def gender_of(dictionary: Dictionary, phrase: NounPhrase) -> list[str]:
    """Give a phrase's tags for gender: by its adjectives, its head, or its head's ending."""
    genders = dictionary.habits.genders
    if not genders:
        return []
    possible = [each.lexeme for each in dictionary.known(phrase.head, NOUNS) if each.lexeme.concept]
    allowed = dictionary.tags_among(genders, possible) or genders
    for index in phrase.inflecting[1:]:
        forms = [
            f for each in dictionary.known(phrase.words[index], ADJECTIVES) for f in each.forms
        ]
        shown = [tag for tag in allowed if any(dictionary.has(f.features, tag) for f in forms)]
        if len(shown) == 1 and not (len(allowed) > 1 and _is_apposed(dictionary, phrase, index)):
            return shown
    if own := dictionary.tags_among(genders, head_lexemes(dictionary, phrase)):
        return own
    first, hyphen, last = phrase.head.rpartition("-")
    if not re.fullmatch(r"[^\W\d_]+", last) or not last[1:].islower():
        return genders[:1]
    if hyphen and dictionary.known(first, VERBS):  # "porte-clé" is no kind of "clé".
        return genders[:1]
    if hyphen:
        return gender_of(dictionary, NounPhrase([last], " ", [0]))
    if dictionary.habits.surely_plural.search(last):
        last = dictionary.habits.singular(last)
    return [dictionary.habits.gender_by_ending(last)]


def _is_apposed(dictionary: Dictionary, phrase: NounPhrase, index: int) -> bool:
    """Tell whether a word may be a noun beside a known head, and so show its own gender."""
    return all(
        dictionary.known(word, NOUNS) for word in (phrase.head, phrase.words[index])
    ) and any(each.is_lemma for each in dictionary.known(phrase.words[index], NOUNS))


def _has_number(dictionary: Dictionary, known: Known, number: str) -> bool:
    return any(dictionary.has(form.features, number) for form in known.forms)


def _is_two_nouns(dictionary: Dictionary, text: str) -> bool:
    """Tell whether a hyphen joins words that each inflect, as in "mot-clé"."""
    first, hyphen, rest = text.partition("-")
    return (
        bool(hyphen and first and rest)
        and all(rest.split("-"))
        and dictionary.habits.has_agreement
        and bool(dictionary.known(first, NOUNS))
        and all(each.lexeme.concept for each in dictionary.spelt(first))
        and not any(dictionary.known(first, other) for other in (VERBS, ADVERBS, "prepositions"))
    )


def _precedes(dictionary: Dictionary, words: list[str]) -> bool:
    """Tell whether the first of some words is an adjective that stands before a noun."""
    lexemes = [x for each in dictionary.known(words[0], ADJECTIVES) for x in each.entry.lexemes]
    if not dictionary.tags_among(dictionary.habits.before_head, lexemes):
        return False
    return bool(dictionary.known(words[1], NOUNS)) or not dictionary.known(words[0], NOUNS)


def _agrees(dictionary: Dictionary, word: str) -> bool:
    """Tell whether a word beside the head takes its number. An acronym or "web" does not."""
    if not (word.islower() and word.replace("-", "").isalpha()):
        return False
    if dictionary.spelt(word) and not any(dictionary.known(word, s) for s in (ADJECTIVES, NOUNS)):
        return bool(dictionary.known(word, VERBS))  # A participle.
    model = dictionary.inflections["adjective"].model(word)
    return model is None or model.word != dictionary.habits.invariable.get(ADJECTIVES)


def _singular_word(dictionary: Dictionary, word: str, sections: tuple[str, ...]) -> str:
    plural, singular = dictionary.features(PLURAL), dictionary.features(SINGULAR)
    for section in sections:
        for known in dictionary.known(word, section):
            for form in known.forms:
                wanted = tuple(each for each in form.features if each not in plural) + singular
                for other in known.entry.forms:
                    if other.written and narrow(other.features, wanted) is not None:
                        return other.spelling
    return dictionary.habits.singular(word)
