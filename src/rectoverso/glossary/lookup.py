"""A pair's terms, each brought to its dictionary form and looked for in the lexicon."""

from typing import NamedTuple

from rectoverso.glossary.dictionary import ADJECTIVES, NAMES, NOUNS, PLURAL, VERBS, Dictionary
from rectoverso.glossary.habits import first_word
from rectoverso.glossary.nouns import is_plural, singular_of
from rectoverso.glossary.pairs import Dictionaries, Pair
from rectoverso.glossary.verbs import VerbPhrase, verb_phrase
from rectoverso.lexicon.words import Entry, Lexeme
from rectoverso.terms import Term


class Found(NamedTuple):
    """A term, and what the lexicon already has for it."""

    section: str
    term: Term
    """Its lemma has no article, and its gender and tags include what an article showed."""
    entries: list[Entry]
    """The entries that are read from it. Those in `own` are also written as it."""
    own: list[Entry]
    is_plural: bool = False
    """Whether it stands for the plural alone."""
    verb: VerbPhrase | None = None

    @property
    def lexemes(self) -> list[Lexeme]:
        """The lexemes of its likeliest entry."""
        return [lexeme for entry in (self.own or self.entries)[:1] for lexeme in entry.lexemes]


def look_up(pair: Pair, dictionaries: Dictionaries) -> dict[str, Found]:
    """Look both terms up. Each helps to settle the other's number, or its preposition."""
    terms = pair.terms
    if not pair.is_verbatim:
        terms = {k: without_marker(dictionaries[k], terms[k], pair.section) for k in terms}
    if pair.section == VERBS:
        has_object = any(verb_phrase(dictionaries[k], terms[k].lemma).preposition for k in terms)
        return {key: find_verb(dictionaries[key], terms[key], has_object) for key in terms}
    if pair.section != NOUNS or pair.is_verbatim:
        return {key: find_word(dictionaries[key], terms[key], pair.section) for key in terms}
    plural = {
        key: PLURAL in _given(term) or is_plural(dictionaries[key], term.lemma, term.head)
        for key, term in terms.items()
    }
    are_both_plural = False not in plural.values() and (
        True in plural.values() or len({term.lemma for term in terms.values()}) > 1
    )
    found = {}
    for key, term in terms.items():
        dictionary, singular = dictionaries[key], None
        if (are_both_plural or plural[key]) and PLURAL not in _given(term):
            singular = singular_of(dictionary, term.lemma, term.head)
        if singular and (are_both_plural or dictionary.known(singular, NOUNS)):
            term = term._replace(lemma=singular)
        is_kept_plural = not singular if are_both_plural else bool(plural[key])
        found[key] = find_word(dictionary, term, NOUNS)._replace(is_plural=is_kept_plural)
    return found


def without_marker(dictionary: Dictionary, term: Term, section: str) -> Term:
    """Take off an article, or the "to" of an infinitive, and keep what it tells."""
    habits = dictionary.habits
    marker, rest = first_word(term.lemma)
    if not rest or dictionary.known(term.lemma, section):
        return term
    if section == NAMES and marker in habits.name_articles:
        tags = habits.name_articles[marker]
    elif habits.markers.get(marker, [""])[0] == section:
        tags = habits.markers[marker][1:]
    else:
        return term
    genders = " ".join(tag for tag in tags if tag in habits.genders)
    others = [tag for tag in tags if tag not in habits.genders]
    if others and dictionary.known(rest, section):
        others = []
    all_tags = " ".join([*others, *term.tags.split()])
    return term._replace(lemma=rest, gender=term.gender or genders, tags=all_tags)


def find_verb(dictionary: Dictionary, term: Term, has_object: bool = False) -> Found:
    """Look a verb up by its concept, since "give" alone is not "give (up)"."""
    phrase = verb_phrase(dictionary, term.lemma, has_object)
    entries = dictionary.entries(VERBS, dictionary.concept(VERBS, phrase.key()))
    return Found(VERBS, term, entries, entries, verb=phrase)


def find_word(dictionary: Dictionary, term: Term, section: str) -> Found:
    """Look up any word but a verb. A gender that is given tells homographs apart."""
    known = dictionary.known(term.lemma, section)
    if section == ADJECTIVES and known and not any(each.is_lemma for each in known):
        agreed = [each for each in known if any(form.written for form in each.forms)]
        if agreed and dictionary.habits.has_agreement:
            return find_word(dictionary, term._replace(lemma=agreed[0].lexeme.lemma), section)
    genders = [tag for tag in term.gender.split() if tag in dictionary.habits.genders]
    if genders and section == NOUNS:
        known = [each for each in known if dictionary.tags_among(genders, each.entry.lexemes)]
    # A variant spelling, "clef", is read as its entry's lemma, and has to be written as itself.
    cited = [each for each in known if each.is_lemma] or [
        each
        for each in known
        if any(f.features == each.entry.forms[0].features for f in each.forms)
    ]
    concept = dictionary.concept(section, term.lemma)
    stem = concept.rpartition(".")[0] or concept
    cited.sort(key=lambda each: each.lexeme.concept != concept)
    # An entry that borrows a synonym's concept would give the synonym a new translation too.
    cited = [
        each
        for each in cited
        if not each.is_lemma or dictionary.key(stem) in dictionary.key(each.lexeme.concept or "")
    ]
    own = [each.entry for each in cited if each.is_lemma]
    return Found(section, term, [each.entry for each in cited], own)


def _given(term: Term) -> list[str]:
    return f"{term.gender} {term.tags}".split()
