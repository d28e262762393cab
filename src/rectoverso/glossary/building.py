"""A whole glossary, made into entries for each lexicon and links between their concepts."""

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rectoverso import cancellation
from rectoverso.errors import InputError, Position, SourceError
from rectoverso.glossary.dictionary import NAMES, PLURAL, SINGULAR, Dictionary, Draft
from rectoverso.glossary.drafting import Lent, draft_of, needs_entry, uses_of
from rectoverso.glossary.labels import labels
from rectoverso.glossary.lookup import Found, look_up
from rectoverso.glossary.own_classes import Twin, twins
from rectoverso.glossary.pairs import Dictionaries, Pair, pairs_of
from rectoverso.glossary.verbs import with_prepositions
from rectoverso.lexicon.features import freeze
from rectoverso.lexicon.words import Entry
from rectoverso.terms import GLOSSARY_FILE, Glossary, GlossaryEntry

_PHRASE_BONUS = 2.0
"""How much a term of several words is preferred to those words read one by one."""
_NAME_BONUS = 1.0
_DOUBTFUL_NAME_COST = 1.5
"""Less than a guessed name costs, and more than a common word that opens a sentence."""
_STRETCHED_COST = 2.0
"""For a use that a word has only because its translation does."""

Attributes = tuple[tuple[str, str], ...]


class Word(NamedTuple):
    """One side of a link."""

    written: list[str]
    """The concepts that are spelt as the term, the likeliest first."""
    read: list[str]
    """The concepts that the term may be read as."""
    draft: Draft | None
    """Its line, if the lexicon lacks it."""
    is_plural: bool
    has_singular: bool
    kin: list[str]
    """Other concepts that will do as the term, where the lexicon gives them."""


class Link(NamedTuple):
    """Words that translate each other, by language."""

    number: int
    section: str
    words: dict[str, Word]

    def number_changes(self) -> list[dict[str, Attributes]]:
        """If only one word is plural, give each language's attributes for each way of saying so."""
        if len({word.is_plural for word in self.words.values()}) == 1:
            return []
        numbers = {k: "plural" if word.is_plural else "singular" for k, word in self.words.items()}
        return [{k: change[n] for k, n in numbers.items()} for change in labels().number_changes]


class Built(NamedTuple):
    """What the stages lay over their lexicons."""

    entries: dict[str, dict[str, list[Entry]]]
    """By language and concept. They replace the lexicon's own."""
    links: list[Link]


def build(glossary: Glossary, dictionaries: Dictionaries) -> Built:
    """Guess what a glossary leaves unsaid, or raise InputError for the first entry at fault."""
    builder, flag = Builder(dictionaries), cancellation.current()
    links = []
    for number, entry in enumerate(glossary.entries, 1):
        flag.check()
        try:
            for link in builder.links(entry, number):
                links += [link, *builder.links_in_own_classes(link)]
        except InputError as error:
            terms = " = ".join(filter(None, (entry.en.lemma, entry.fr.lemma)))
            raise InputError(f"glossary entry {number} ({terms}): {error}") from None
    return Built({key: lexicon.entries for key, lexicon in builder.lexicons.items()}, links)


class Builder:
    """Takes entries one at a time, so that a term which comes twice is one word."""

    def __init__(self, dictionaries: Dictionaries) -> None:
        self._dictionaries = dictionaries
        self.lexicons = {key: NewWords(dictionary) for key, dictionary in dictionaries.items()}

    def links(self, entry: GlossaryEntry, number: int = 1) -> list[Link]:
        """Give an entry's links, the likeliest first."""
        try:
            return [self._link(pair, number) for pair in pairs_of(entry, self._dictionaries)]
        except SourceError as error:
            raise InputError(error.diagnostics[0].message) from None

    def links_in_own_classes(self, link: Link) -> Iterator[Link]:
        """Yield a link again for each of a pack's own classes that has one of its words."""
        if not any(each.own_sections for each in self._dictionaries.values()):
            return
        entries = {
            key: self.lexicons[key].entries_of(link.section, word.written[0])[0]
            for key, word in link.words.items()
        }
        for section, pair in twins(entries, self._dictionaries):
            with contextlib.suppress(SourceError):  # The class needs a fact that is not to be had.
                words = {k: self.lexicons[k].twin(twin, link.number) for k, twin in pair.items()}
                yield Link(link.number, section, words)

    def _link(self, pair: Pair, number: int) -> Link:
        found = look_up(pair, self._dictionaries)
        words, uses = {}, set[str]()
        for key, other in zip(found, reversed(found), strict=True):
            lent = Lent(self._dictionaries[other], found[other])
            words[key] = self.lexicons[key].word(found[key], lent, pair, number)
            uses.update(self.lexicons[key].uses(pair.section, words[key]))
        for key, word in words.items():
            self.lexicons[key].stretch(found[key], word, uses)
        return Link(number, pair.section, words)


class NewWords:
    """What a glossary adds to one language."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self.entries: dict[str, list[Entry]] = {}
        self._drafts: dict[tuple[str, str, str], tuple[str, Draft]] = {}

    def word(self, found: Found, lent: Lent | None, pair: Pair, number: int) -> Word:
        """Give a term's concepts, making its entry if the lexicon lacks it."""
        read = list(dict.fromkeys(entry.lexemes[0].concept or "" for entry in found.entries))
        draft, written = None, read[: len(found.own)]
        if needs_entry(found):
            concept, draft = self._added(found, lent, pair, number)
            written = [concept]
        lexemes = [x for entry in self.entries_of(found.section, written[0]) for x in entry.lexemes]
        has_singular = bool(self._dictionary.tags_among([SINGULAR], lexemes))
        read = list(dict.fromkeys(written + read))
        kin = with_prepositions(self._dictionary, lexemes[0]) if found.verb and not draft else []
        return Word(written, read, draft, found.is_plural, has_singular, kin)

    def twin(self, twin: Twin, number: int) -> Word:
        """Give a word of a pack's own class, making its entry if the pack lacks it."""
        if twin.draft and twin.concept not in self.entries:
            place = Position(GLOSSARY_FILE, number, 1)
            self.entries[twin.concept] = [self._dictionary.entry(twin.draft, place)]
        return Word([twin.concept], [twin.concept], twin.draft, False, True, [])

    def entries_of(self, section: str, concept: str) -> list[Entry]:
        """Give a concept's entries, as the glossary has left them."""
        return self.entries.get(concept) or self._dictionary.entries(section, concept)

    def uses(self, section: str, word: Word) -> list[str]:
        """List the uses that a word has."""
        entries = self.entries_of(section, word.written[0])
        return uses_of(self._dictionary, section, [x for entry in entries for x in entry.lexemes])

    def stretch(self, found: Found, word: Word, wanted: set[str]) -> None:
        """Let a word be written wherever its translation is read, unless its tags were given."""
        dictionary, section = self._dictionary, found.section
        uses = dictionary.habits.uses.get(section, {})
        has = self.uses(section, word)
        allowed = list(uses)[: 1 if found.verb and found.verb.prefix else None]
        missing = [uses[use][0] for use in allowed if use in wanted and use not in has]
        if found.term.tags or not (missing and has):
            return
        (lexemes, forms), *others = self.entries_of(section, word.written[0])
        varying = {n for tags in uses.values() for t in tags for n, _ in dictionary.features(t)}
        kept = {name: values for name, values in lexemes[0].features if name not in varying}
        more = tuple(
            replace(
                lexemes[0],
                features=freeze(kept | dict(dictionary.features(tag))),
                cost=_STRETCHED_COST,
                generation_cost=-_STRETCHED_COST,
            )
            for tag in missing
        )
        self.entries[word.written[0]] = [Entry(lexemes + more, forms), *others]

    def _added(self, found: Found, lent: Lent | None, pair: Pair, number: int) -> tuple[str, Draft]:
        dictionary, term = self._dictionary, found.term
        identity = (found.section, term.lemma, f"{term.gender} {PLURAL * found.is_plural}")
        if identity in self._drafts:
            return self._drafts[identity]
        draft = draft_of(dictionary, found, lent, pair.is_verbatim)
        concept = dictionary.concept(draft.section, draft.key)
        if found.own and (own := found.own[0].lexemes[0].concept) and own != concept:
            concept, draft = own, draft._replace(fields={**draft.fields, "concept": own})
        elif not found.own and draft.section != NAMES:
            concept, draft = self._under_a_free_concept(draft)
        cost = -_PHRASE_BONUS * (" " in term.lemma or draft.key[0] == "(")
        if draft.section == NAMES:
            cost += (
                _DOUBTFUL_NAME_COST if pair.is_doubtful else -_NAME_BONUS * term.lemma[0].isupper()
            )
        elif not (found.entries or cost) and dictionary.known(term.lemma, draft.section):
            cost = -_NAME_BONUS  # It is spelt like an entry that it does not replace.
        costs = {"cost": str(cost), "generating cost": str(-cost)} if cost else {}
        priced = draft._replace(fields={**draft.fields, **costs})
        self.entries[concept] = [dictionary.entry(priced, Position(GLOSSARY_FILE, number, 1))]
        self._drafts[identity] = concept, draft
        return concept, draft

    def _under_a_free_concept(self, draft: Draft) -> tuple[str, Draft]:
        """Keep "Apple" from taking the concept of "apple", and "la tour" that of "le tour"."""
        key, attempt = draft.key, 1
        while self.entries_of(
            draft.section, concept := self._dictionary.concept(draft.section, key)
        ):
            attempt += 1
            key = f"{draft.key} ({attempt})"
        return concept, draft._replace(key=key)
