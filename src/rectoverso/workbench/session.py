"""The shell's commands. A line that is not one is translated."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from rectoverso.client import open_engine
from rectoverso.errors import InputError, suggestion
from rectoverso.packs import chosen_packs
from rectoverso.packs.template import write_pack
from rectoverso.resources import LANGUAGES, check_language
from rectoverso.semantics import to_penman
from rectoverso.stages import Options
from rectoverso.terms import Glossary, GlossaryEntry, Term
from rectoverso.translation import SentenceTranslation, Status, Translation
from rectoverso.translation.checks import check_options
from rectoverso.workbench.bench import Bench, Shown

_ALTERNATIVES = 10
_HELP_COLUMN = 30
_MODEL = re.compile(r"(.+?)\s+(?:is\s+)?like\s+(.+)")

HELP = {
    "add": ("ENGLISH [like WORD] = FRENCH [like MOT]", "add a pair for now"),
    "save": ("[DIR]", "keep the added pairs for good, in the top pack or in DIR"),
    "remove": ("WORD", "take out an added pair, or a word of the top pack"),
    "fix": ("[[WORD] RIGHT]", "correct the last sentence, by default as suggested"),
    "show": ("WORD", "a word's entries and translations"),
    "inflect": ("WORD [like WORD]", "a word's forms"),
    "explain": ("[TEXT]", "forms, rules and costs; by default of the last sentence"),
    "parse": ("[TEXT]", "the semantic form"),
    "more": ("[TEXT]", "other translations"),
    "paraphrase": ("[TEXT]", "other wordings in the same language"),
    "back": ("", "translate the last translation back"),
    "swap": ("", "change direction"),
    "from": ("en|fr", "set the direction"),
    "domain": ("NAME", "general, weather or markets"),
    "formality": ("formal|informal", "vous or tu"),
    "reload": ("", "read the packs again, after editing them"),
    "help": ("", "this list"),
    "quit": ("", "leave; so does Ctrl-D"),
}


class Session:
    """A translator that learns as it goes. Each command yields its lines of output."""

    def __init__(
        self,
        source: str,
        options: Options,
        folders: Sequence[str] | None,
        weights: str | None,
        explain: Callable[[SentenceTranslation], str],
    ) -> None:
        self.source = source
        self.added: list[GlossaryEntry] = []
        """The pairs that are not saved, the latest first."""
        self.has_ended = False
        self._options = options
        self._weights = weights
        self._explanation = explain
        self._last: Translation | None = None
        self._open([pack.folder for pack in chosen_packs(folders)])

    @property
    def target(self) -> str:
        """The language that is translated into."""
        return next(each for each in LANGUAGES if each != self.source)

    def answer(self, line: str) -> Iterable[str]:
        """Carry out a line."""
        line = line.strip()
        if not line.startswith(":"):
            return self._translate(line) if line else ()
        name, _, rest = line[1:].strip().partition(" ")
        meant = [name] if name in HELP else [each for each in HELP if each.startswith(name)]
        if len(meant) != 1:
            hint = f"; it could be {', '.join(meant)}" if meant else suggestion(name, list(HELP))
            raise InputError(f"unknown command ':{name}'{hint or '; :help lists them'}")
        if not rest.strip() and HELP[meant[0]][0][:1] not in ("", "["):
            raise InputError(f"write :{meant[0]} {HELP[meant[0]][0]}")
        command: Callable[[str], Iterable[str]] = getattr(self, f"_{meant[0]}")
        return command(rest.strip())

    def _open(self, folders: list[Path]) -> None:
        """Load some packs. If their words do not load, the session keeps those that it had."""
        engine = open_engine(weights=self._weights, packs=folders)
        bench = Bench(chosen_packs(folders), self._now())
        self._folders, self._engine, self._bench = folders, engine, bench

    def _now(self, limit: int = 1, explain: bool = False) -> Options:
        glossary = self._options.glossary
        if self.added:
            glossary = Glossary([*self.added, *glossary.entries])
        return replace(self._options, limit=limit, explain=explain, glossary=glossary)

    def _words(self) -> Bench:
        self._bench.options = self._now()
        return self._bench

    def _text(self, given: str) -> str:
        if given:
            return given
        if self._last is None:
            raise InputError("there is no last sentence yet: type one")
        return self._last.source

    def _translated(self, text: str, options: Options) -> Translation:
        return self._engine.translate([text], self.source, self.target, options)[0]

    def _translate(self, text: str) -> Iterator[str]:
        self._last = result = self._translated(text, self._now())
        if result.status is not Status.UNTRANSLATED:
            yield result.text
        if result.problem:
            yield from (f"  {result.status}: {line}" for line in result.problem.split("\n"))
        for word in result.unknown:
            near = self._words().suggestions(word, self.source)
            fix = f"did you mean {', '.join(near)}? :fix corrects it, and " if near else ""
            pair = f"{word} = ..." if self.source == LANGUAGES[0] else f"... = {word}"
            yield f"  {word}: {fix}:add {pair} adds it"

    def _again(self) -> Iterator[str]:
        """Show the last sentence anew, if what was just done changes it."""
        last = self._last
        if last and self._translated(last.source, self._now()).text != last.text:
            yield from self._translate(last.source)

    def _fix(self, rest: str) -> Iterator[str]:
        text, words = self._text(""), rest.split(maxsplit=1)
        unknown = self._last.unknown if self._last else ()
        if len(words) == 2:
            changes = {words[0]: words[1]}
        elif not unknown:
            raise InputError("the last sentence has no unknown word: write :fix WORD RIGHT")
        elif words:
            changes = {unknown[0]: words[0]}
        else:
            near = {word: self._words().suggestions(word, self.source) for word in unknown}
            changes = {word: some[0] for word, some in near.items() if some}
        if not changes:
            raise InputError(f"no known word is near '{unknown[0]}': write :fix RIGHT")
        for wrong, right in changes.items():
            parts = re.split(rf"(?<!\w){re.escape(wrong)}(?!\w)", text)
            if len(parts) == 1:
                raise InputError(f"the last sentence has no '{wrong}'")
            text = right.join(parts)
        yield f"  {text}"
        yield from self._translate(text)

    def _add(self, rest: str) -> Iterator[str]:
        english, equals, french = rest.partition("=")
        if not equals:
            raise InputError(f"write :add {HELP['add'][0]}")
        entry = GlossaryEntry(_term(english), _term(french))
        for lesson in self._bench.lessons(entry):
            yield from self._bench.describe(lesson).lines
        self.added = [entry, *(each for each in self.added if _bare(each) != _bare(entry))]
        yield "added for now; :save keeps it"
        yield from self._again()

    def _save(self, rest: str) -> Iterator[str]:
        if not self.added:
            raise InputError("nothing was added: :add comes first")
        if rest:
            folder = Path(os.path.realpath(os.path.expanduser(rest)))  # noqa: PTH111
            if not os.path.lexists(folder):
                write_pack(folder, examples=False)
                yield f"made the pack {rest}; next time, start with --pack {rest}"
            self._open([*(each for each in self._folders if each != folder), folder])
        elif not self._folders:
            raise InputError("there is no pack to save to: write :save DIR, which makes one")
        while self.added:
            entry = self.added[-1]
            self._bench.teach(self._bench.lessons(entry))
            self.added.pop()
            self._open(self._folders)
            yield f"saved {entry.en.lemma} = {entry.fr.lemma} in {self._bench.packs[-1].name}"

    def _remove(self, word: str) -> Iterator[str]:
        kept = [each for each in self.added if word not in _bare(each)]
        if len(kept) < len(self.added):
            self.added = kept
        elif not self._folders:
            raise InputError(f"'{word}' was not added, and there is no pack to take it from")
        else:
            self._bench.forget(word)
            self._open(self._folders)
        yield f"removed {word}"

    def _show(self, word: str) -> Iterator[str]:
        return _lines(self._words().show(word, (self.source, self.target)))

    def _inflect(self, rest: str) -> Iterator[str]:
        term, bench = _term(rest), self._words()
        known = (k for k in (self.source, self.target) if bench.knows(term.model or term.lemma, k))
        return _lines(bench.inflect(term, next(known, self.source)))

    def _explain(self, rest: str) -> Iterator[str]:
        for sentence in self._translated(self._text(rest), self._now(explain=True)).sentences:
            yield self._explanation(sentence).strip("\n")

    def _parse(self, rest: str) -> Iterator[str]:
        [analysis] = self._engine.parse([self._text(rest)], self.source, self._now())
        yield from (to_penman(reading.form, indent=True) for reading in analysis.readings)
        yield from filter(None, [analysis.problem])

    def _more(self, rest: str) -> Iterable[str]:
        result = self._translated(self._text(rest), self._now(_ALTERNATIVES))
        return filter(None, [result.text, *result.alternatives, result.problem])

    def _paraphrase(self, rest: str) -> Iterable[str]:
        options = self._now(_ALTERNATIVES)
        [result] = self._engine.paraphrase([self._text(rest)], self.source, options)
        return filter(None, [*result.paraphrases, result.problem])

    def _back(self, _: str) -> Iterable[str]:
        text = self._translated(self._text(""), self._now()).text
        [result] = self._engine.translate([text], self.target, self.source, self._now())
        return filter(None, [result.text, result.problem])

    def _swap(self, _: str) -> Iterable[str]:
        return self._from(self.target)

    def _from(self, language: str) -> Iterable[str]:
        check_language(language)
        self.source, self._last = language, None
        return ()

    def _domain(self, domain: str) -> Iterable[str]:
        check_options(options := replace(self._options, domain=domain))
        self._options = options
        return self._reload("")

    def _formality(self, formality: str) -> Iterable[str]:
        check_options(options := replace(self._options, formality=formality))
        self._options = options
        return self._again()

    def _reload(self, _: str) -> Iterable[str]:
        self._open(self._folders)
        return self._again()

    def _help(self, _: str) -> Iterator[str]:
        yield "Type a sentence to translate it, or a command, which may be shortened:"
        for name, (arguments, meaning) in HELP.items():
            yield f"{f'  :{name} {arguments}  ':{_HELP_COLUMN}}{meaning}"

    def _quit(self, _: str) -> Iterable[str]:
        self.has_ended = True
        return ()


def _term(text: str) -> Term:
    found = _MODEL.fullmatch(text.strip())
    return Term(found[1], model=found[2]) if found else Term(text.strip())


def _bare(entry: GlossaryEntry) -> list[str]:
    """Give a pair's words without remarks such as "(f)"."""
    return [re.sub(r"\s*\(.*?\)", "", term.lemma) for term in (entry.en, entry.fr)]


def _lines(answers: Iterable[Shown]) -> Iterator[str]:
    return (line for answer in answers for line in answer.lines)
