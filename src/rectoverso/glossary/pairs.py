"""Which classes an entry's terms belong to, and how each is spelt once its capitals are judged."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rectoverso.errors import InputError
from rectoverso.glossary.dictionary import ADJECTIVES, ADVERBS, NAMES, NOUNS, VERBS, Dictionary
from rectoverso.glossary.habits import first_word
from rectoverso.glossary.labels import labels
from rectoverso.glossary.nouns import noun_phrase
from rectoverso.glossary.verbs import verb_phrase
from rectoverso.lexicon.words import NAME
from rectoverso.terms import GlossaryEntry, Term

_CLASSES = (NOUNS, ADJECTIVES, ADVERBS, VERBS, "prepositions", "conjunctions", "interjections")
"""A tie goes to the first."""
_MARKED, _LISTED, _SHAPED, _INFLECTED = 10.0, 3.0, 2.5, 2.0
"""How much it counts that a term has an article, is in the lexicon, or only looks the part."""
_LONGEST_ACRONYM = 5
_PARTICIPLE = "form=participle"
_REMARK = re.compile(r"\(([^()]*)\)")

Dictionaries = Mapping[str, Dictionary]
Terms = dict[str, Term]


class Pair(NamedTuple):
    """Two terms of one class."""

    section: str
    terms: Terms
    is_verbatim: bool = False
    """Whether they are not to be translated, and so keep their spelling."""
    is_doubtful: bool = False
    """Of names: whether they may well be common words that were given capitals."""


def pairs_of(entry: GlossaryEntry, dictionaries: Dictionaries) -> list[Pair]:
    """Give the ways in which an entry's terms are to be read, the likeliest first."""
    terms = {key: tidied(dictionaries[key], getattr(entry, key)) for key in dictionaries}
    given = next(filter(None, (term.part_of_speech for term in terms.values())), "")
    first, second = (term.lemma for term in terms.values())
    if entry.do_not_translate or (first == second and not first.islower()):
        terms = {language: term._replace(lemma=first or second) for language, term in terms.items()}
        sections = [NAMES, NOUNS] if given in ("", NAMES, NOUNS, VERBS) else [given]
        return [Pair(section, terms, is_verbatim=True) for section in sections]
    if given == NAMES:
        return [Pair(NAMES, terms)]
    lowered = {
        language: term._replace(lemma=_lowered(dictionaries[language], term.lemma, terms))
        for language, term in terms.items()
    }
    is_name = {language: _is_name(dictionaries[language], terms[language]) for language in terms}
    is_common = {key: _is_common(dictionaries[key], lowered[key].lemma) for key in terms}
    if not given and any(is_name.values()) and all(is_name[k] or not is_common[k] for k in terms):
        return [Pair(NAMES, terms)]
    if not all(_unmarked(dictionaries[k], term.lemma)[0].isupper() for k, term in terms.items()):
        # One capital alone belongs to its word, unless the word is known without it.
        terms = {key: lowered[key] if is_common[key] else terms[key] for key in terms}
        return _common_pairs(terms, given, dictionaries)
    pairs = _common_pairs(lowered, given, dictionaries)
    if pairs[0].section == NOUNS and not given:
        pairs.append(Pair(NAMES, terms, is_doubtful=any(is_common.values())))
    return pairs


def tidied(dictionary: Dictionary, term: Term) -> Term:
    """Make blanks plain, read the labels, and take out remarks such as "(f)" or "(software)"."""
    text = " ".join(term.lemma.replace("’", "'").split())
    section, gender = term.part_of_speech.strip(), term.gender.strip()
    if section and not labels().word_class(section) and labels().gender(section):
        section, gender = NOUNS, gender or section
    for remark in _REMARK.findall(text):
        gender = gender or (remark if labels().gender(remark) else "")
        section = section or (remark if labels().word_class(remark) else "")
    lemma = " ".join(_REMARK.sub("", text).split())
    for prefix in dictionary.habits.verb_prefixes:  # Dictionaries write "lever (se)".
        if f"({prefix})" in text:
            lemma = prefix + " " * prefix[-1].isalpha() + lemma
    if text and ("(" in lemma or ")" in lemma or not any(map(str.isalnum, lemma))):
        raise InputError(f"the parentheses of '{text}' do not leave a term")
    if section and not labels().word_class(section):
        raise InputError(f"unknown part of speech '{section}': use noun, verb, adj, adv or name")
    if gender and not labels().gender(gender):
        raise InputError(f"unknown gender '{gender}': use m or f")
    if "=" in term.tags or "|" in term.tags:
        raise InputError(f"give tags by name, one value each, not as '{term.tags}'")
    section = labels().word_class(section) or ""
    model, head = term.model.replace("’", "'").strip(), term.head.replace(",", " ").strip()
    return Term(lemma, section, labels().gender(gender) or "", model, head, term.tags.strip())


def _unmarked(dictionary: Dictionary, text: str) -> str:
    marker, rest = first_word(text)
    return rest if rest and marker in dictionary.habits.markers else text


def _lowered(dictionary: Dictionary, text: str, terms: Terms) -> str:
    """Take off the capitals of a heading. Acronyms, names and words like "Monday" keep theirs."""
    if text.islower():
        return text
    if any(each.lexeme.category != NAME for each in dictionary.spelt(text)):
        return text
    shared = set.intersection(*(set(term.lemma.split()) for term in terms.values()))
    is_shouted = all(term.lemma.isupper() for term in terms.values())

    def lowered(word: str) -> str:
        if word.isupper() and len(word) > 1:
            is_word = " " in text or len(word) > _LONGEST_ACRONYM or dictionary.spelt(word.lower())
            return word.lower() if is_shouted and is_word and word not in shared else word
        if dictionary.spelt(word.lower()):
            return word.lower()
        is_plain = all(part[1:] == part[1:].lower() for part in re.split("[-']", word))
        return word.lower() if is_plain and not (word in shared or dictionary.spelt(word)) else word

    return " ".join(map(lowered, text.split(" ")))


def _is_name(dictionary: Dictionary, term: Term) -> bool:
    return bool(dictionary.known(_unmarked(dictionary, term.lemma), NAMES))


def _is_common(dictionary: Dictionary, text: str) -> bool:
    """Tell whether a term, or its head, is known as a word that is no name."""
    text = _unmarked(dictionary, text)
    found = dictionary.spelt(text) or dictionary.spelt(noun_phrase(dictionary, text).head)
    return any(each.lexeme.category != NAME for each in found)


def class_of(dictionary: Dictionary, term: Term) -> str | None:
    """Guess the class of a term that has no translation to help."""
    evidence = [
        (-weight, _CLASSES.index(section), section)
        for section, weight in _evidence(dictionary, term)
        if section != VERBS or _may_be_verb(dictionary, term.lemma)
    ]
    return min(evidence)[-1] if evidence else None


def _common_pairs(terms: Terms, given: str, dictionaries: Dictionaries) -> list[Pair]:
    if given:
        return [Pair(given, terms)]
    scores = dict.fromkeys(_CLASSES, 0.0)
    for language, term in terms.items():
        dictionary = dictionaries[language]
        evidence: dict[str, float] = {}
        for section, weight in _evidence(dictionary, term):
            evidence[section] = max(evidence.get(section, 0.0), weight)
        for section, weight in evidence.items():
            scores[section] += weight * dictionary.habits.weight
    if not scores[VERBS] or not _may_be_verbs(terms, dictionaries):
        del scores[VERBS]
    best = [section for section, score in scores.items() if score == max(scores.values())]
    if scores[best[0]] < _LISTED * 2 and best[0] == NOUNS:
        return [Pair(NOUNS, terms)]
    # "Online" is both an adjective and an adverb; that "power" is also a verb is chance.
    return [Pair(section, terms) for section in best if section != VERBS or len(best) == 1]


def _may_be_verbs(terms: Terms, dictionaries: Dictionaries) -> bool:
    are_alike = len({term.lemma for term in terms.values()}) == 1  # "Scanner" is a noun.
    return not are_alike and all(_may_be_verb(dictionaries[k], terms[k].lemma) for k in terms)


def _may_be_verb(dictionary: Dictionary, text: str) -> bool:
    return dictionary.inflects(verb_phrase(dictionary, _unmarked(dictionary, text)).verb, VERBS)


def _evidence(dictionary: Dictionary, term: Term) -> Iterator[tuple[str, float]]:
    """Yield the classes that a term may be of, each with how much speaks for it."""
    habits, text = dictionary.habits, term.lemma
    opener, rest = first_word(text)
    if term.gender or term.head:
        yield NOUNS, _MARKED
    for section in _CLASSES if term.model else ():
        if any(each.is_lemma for each in dictionary.known(term.model, section)):
            yield section, _MARKED + _LISTED * any(dictionary.known(text, section))
    if not dictionary.spelt(text) and rest:
        if opener in habits.markers:
            yield habits.markers[opener][0], _MARKED
        if opener in habits.verb_prefixes:
            yield VERBS, _MARKED
    if dictionary.spelt(text):
        for section in _CLASSES:
            for each in dictionary.known(text, section):
                if each.is_lemma or section == NOUNS:
                    yield section, _LISTED
                elif section != VERBS:
                    yield section, _INFLECTED
                elif any(dictionary.has(form.features, _PARTICIPLE) for form in each.forms):
                    yield ADJECTIVES, _INFLECTED
    elif " " not in text:
        yield from ((section, _SHAPED) for section in habits.classes_by_ending(text))
    elif opener in habits.modifying:
        yield from ((ADJECTIVES, _SHAPED), (ADVERBS, _SHAPED))
    else:
        yield from _phrase_evidence(dictionary, text)


def _phrase_evidence(dictionary: Dictionary, text: str) -> Iterator[tuple[str, float]]:
    habits, words = dictionary.habits, text.split(" ")
    if dictionary.entries(VERBS, dictionary.concept(VERBS, text)):
        yield VERBS, _LISTED
    if words[-1] in (*habits.particles, *habits.prepositions):
        yield VERBS, _LISTED
        return
    head = noun_phrase(dictionary, text).head
    if dictionary.known(head, NOUNS) or not dictionary.spelt(head):
        yield NOUNS, _SHAPED
    elif dictionary.known(words[-1], ADJECTIVES):
        yield ADJECTIVES, _SHAPED
    is_listed = any(each.is_lemma for each in dictionary.known(words[0], VERBS))
    if is_listed or (
        not dictionary.spelt(words[0]) and VERBS in habits.classes_by_ending(words[0])
    ):
        yield VERBS, _SHAPED
