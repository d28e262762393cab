"""What `rectoverso lexicon` and the shell can ask about words, and do to them."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rectoverso.errors import InputError, SourceError
from rectoverso.glossary.building import NewWords
from rectoverso.glossary.dictionary import NOUNS, VERBS
from rectoverso.glossary.lookup import find_verb, find_word, without_marker
from rectoverso.glossary.pairs import Pair, class_of, tidied
from rectoverso.glossary.store import Glossaries
from rectoverso.lexicon.words import Entry
from rectoverso.packs import Pack
from rectoverso.resources import LANGUAGES
from rectoverso.stages import Options
from rectoverso.terms import GLOSSARY_FILE, Glossary, GlossaryEntry, Term, fault_of
from rectoverso.text import Vocabulary
from rectoverso.text.suggestions import Speller
from rectoverso.transfer import TransferLexicon
from rectoverso.workbench import forgetting, teaching
from rectoverso.workbench.showing import form_records, indented, paradigm_lines, place_of
from rectoverso.workbench.teaching import Lesson

_TRANSLATIONS_SHOWN = 8
_WIDEST_TARGET = 24


class Shown(NamedTuple):
    """One answer, for a script and for a person."""

    record: dict[str, object]
    lines: list[str]


class Bench:
    """The words of some packs and a domain as they were when it was made, and of a glossary."""

    def __init__(self, packs: Sequence[Pack], options: Options) -> None:
        self.options = options
        self.packs = packs
        self._glossaries = Glossaries(packs)
        self._transfer = TransferLexicon(packs=packs, glossaries=self._glossaries)
        self._dictionaries = self._glossaries.dictionaries(options.domain)
        self._spellers: dict[str, tuple[Glossary, Speller]] = {}

    def show(self, word: str, languages: Sequence[str] = LANGUAGES) -> list[Shown]:
        """Describe the entries that have a word as one of their forms, and their translations."""
        found = [(key, entry) for key in languages for entry in self._entries(word, key)]
        if not found:
            near = [each for key in languages for each in self.suggestions(word, key)]
            hint = f"; did you mean {', '.join(dict.fromkeys(near))}?" if near else ""
            raise InputError(f"the lexicon has no '{word}'{hint}")
        return [self._described(*each) for each in found]

    def inflect(self, term: Term, language: str) -> list[Shown]:
        """Give the forms of a known word, or those that a new one would have."""
        if fault := fault_of(GlossaryEntry(term, term)):
            raise InputError(fault)
        dictionary = self._dictionaries[language]
        term = tidied(dictionary, term)
        entries = [] if term.model or term.head else self._entries(term.lemma, language)
        if term.part_of_speech:
            category = dictionary.classes.classes[term.part_of_speech].category
            entries = [entry for entry in entries if entry.lexemes[0].category == category]
        distinct: dict[object, Entry] = {}
        for entry in entries or [self._guessed(term, language)]:
            distinct.setdefault((entry.lexemes[0].category, entry.forms), entry)
        return [
            Shown(
                _record(language, entry) | {"forms": form_records(entry)},
                [_heading(language, entry), *indented(paradigm_lines(entry))],
            )
            for entry in distinct.values()
        ]

    def knows(self, word: str, language: str) -> bool:
        """Tell whether a language has a word, in any form."""
        return bool(self._entries(word, language))

    def suggestions(self, word: str, language: str) -> list[str]:
        """Give the known words that an unknown one may be a slip for."""
        glossary = self.options.glossary
        if language not in self._spellers or self._spellers[language][0] != glossary:
            self._spellers[language] = glossary, Speller(self._vocabulary(language))
        return self._spellers[language][1].suggestions(word)

    def lessons(self, entry: GlossaryEntry) -> list[Lesson]:
        """Work out what adding a pair would do."""
        top = self.packs[-1] if self.packs else None
        return teaching.lessons_of(entry, self._dictionaries, top)

    def describe(self, lesson: Lesson) -> Shown:
        """Show the forms that a lesson gives its words."""
        record: dict[str, object] = {}
        lines = []
        for language, entry in lesson.entries.items():
            draft = lesson.link.words[language].draft
            tags = draft.fields.get("is", "") if draft else self._tags(language, entry)
            forms = {"tags": tags, "new": draft is not None, "forms": form_records(entry)}
            record[language] = _record(language, entry) | forms
            state = "new" if draft else "known"
            lines += [f"{_title(language, entry)}, {state}{': ' * bool(tags)}{tags}"]
            lines += indented(paradigm_lines(entry))
        return Shown(record, lines)

    def teach(self, lessons: list[Lesson]) -> list[Path]:
        """Save lessons in the top pack, and list the files that changed."""
        return teaching.teach(self._top_pack(), lessons, self._dictionaries)

    def forget(self, word: str, languages: Sequence[str] = LANGUAGES) -> list[Path]:
        """Take a word out of the top pack, and list the files that changed."""
        pack = self._top_pack()
        if changed := forgetting.forget(pack, word, languages, self._dictionaries):
            return changed
        raise InputError(f"the pack '{pack.name}' has no '{word}'; shipped words are not removed")

    def _top_pack(self) -> Pack:
        if not self.packs:
            raise InputError("name a pack with --pack DIR; 'rectoverso pack new DIR' makes one")
        if self.options.domain not in (pack := self.packs[-1]).domains:
            raise InputError(f"the pack '{pack.name}' is for --domain {pack.domains[0]}")
        return pack

    def _vocabulary(self, language: str) -> Vocabulary:
        vocabulary, options = self._dictionaries[language].vocabulary, self.options
        if not options.glossary:
            return vocabulary
        added = self._glossaries.built(options.glossary, options.domain).entries[language]
        return vocabulary.with_entries(entry for some in added.values() for entry in some)

    def _entries(self, word: str, language: str) -> list[Entry]:
        vocabulary = self._vocabulary(language)
        lexicon, word = vocabulary.lexicon, " ".join(word.replace("’", "'").split())
        concept = self._dictionaries[language].concept(VERBS, word) if word.strip("() ") else ""
        return (
            lexicon.spelt(vocabulary.key(word))
            or lexicon.entries(concept)
            or lexicon.entries(word)
            or lexicon.spelt(vocabulary.key(word.lower()))
        )

    def _guessed(self, term: Term, language: str) -> Entry:
        dictionary = self._dictionaries[language]
        section = term.part_of_speech or class_of(dictionary, term) or NOUNS
        term = without_marker(dictionary, term, section)
        if section == VERBS:
            found = find_verb(dictionary, term)
        else:
            found = find_word(dictionary, term, section)
        words = NewWords(dictionary)
        try:
            word = words.word(found, None, Pair(section, {language: term}), 1)
        except SourceError as error:
            raise InputError(error.diagnostics[0].message) from None
        return words.entries_of(section, word.written[0])[0]

    def _described(self, language: str, entry: Entry) -> Shown:
        concept, tags = entry.lexemes[0].concept, self._tags(language, entry)
        other = next(each for each in LANGUAGES if each != language)
        found = self._transfer.translations(concept or "", language, other, self.options)
        found.sort(key=lambda each: each[0].startswith("("))  # Words before rules.
        width = min(max((len(target) for target, _ in found), default=0), _WIDEST_TARGET)
        lines = [f"-> {target:{width}}  {place_of(place)}" for target, place in found]
        if len(lines) > _TRANSLATIONS_SHOWN:
            lines[_TRANSLATIONS_SHOWN:] = [f"and {len(lines) - _TRANSLATIONS_SHOWN} more"]
        translations = [{"target": target, "place": place_of(place)} for target, place in found]
        return Shown(
            _record(language, entry) | {"tags": tags, "translations": translations},
            [_heading(language, entry), *indented([f"is {tags}"] * bool(tags) + lines)],
        )

    def _tags(self, language: str, entry: Entry) -> str:
        dictionary, lexeme = self._dictionaries[language], entry.lexemes[0]
        if _listed_at(entry):
            return " ".join(dictionary.written_tags(lexeme))
        return " ".join(dictionary.tags_among(dictionary.habits.genders, [lexeme]))


def _record(language: str, entry: Entry) -> dict[str, object]:
    lexeme = entry.lexemes[0]
    return {
        "language": language,
        "lemma": lexeme.lemma,
        "category": lexeme.category,
        "concept": lexeme.concept,
        "place": _listed_at(entry) or None,
    }


def _title(language: str, entry: Entry) -> str:
    lexeme = entry.lexemes[0]
    return f"{language} {lexeme.concept or f'{lexeme.lemma} ({lexeme.category})'}"


def _heading(language: str, entry: Entry) -> str:
    return f"{_title(language, entry)}  {_listed_at(entry) or '(guessed)'}"


def _listed_at(entry: Entry) -> str:
    position = entry.lexemes[0].position
    return place_of(position) if position and position.file != GLOSSARY_FILE else ""
