"""Full words, spelt as a sentence."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rectoverso.lexicon.features import fits
from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import Features, Inflected, Lexeme
from rectoverso.text.known import WORDS_REMEMBERED
from rectoverso.text.spelling import CONSONANT, Change, Contraction, Spelling, context_of
from rectoverso.text.tokens import FULL_STOP, Token, is_abbreviation

_NO_BREAK_SPACE = "\u00a0"


@dataclass(slots=True)
class _Atom:
    """One token of the sentence being written."""

    text: str
    gap: str | None
    """What precedes it inside its word. None at the start of a word, where spacing decides."""
    lexeme: Lexeme | None = None
    features: Features = ()
    values: Mapping[str, str] | None = None
    is_colloquial: bool = False

    def has(self, features: Features) -> bool:
        """Tell whether the word was given these features."""
        own = {name: values[0] for name, values in self.features if len(values) == 1}
        chosen = {**own, **(self.values or {})}
        return all(chosen.get(name) in values for name, values in features)

    @property
    def verbatim(self) -> bool:
        """Whether it is a name or a number that passes through."""
        return self.lexeme is not None and self.lexeme.position is None


class Writer:
    """Inflects, applies the rules of spelling, spaces and capitalises."""

    def __init__(self, spelling: Spelling, lexicon: Lexicon) -> None:
        self._spelling = spelling
        remembered = functools.lru_cache(WORDS_REMEMBERED)
        self._lexicon = lexicon
        self._form = remembered(self._find_form)
        self._split = remembered(spelling.tokeniser.split)
        self._changes = remembered(self._find_changes)
        self._contractions: dict[str, list[Contraction]] = {}
        for rule in spelling.contractions:
            if rule.written:
                self._contractions.setdefault(rule.words[0], []).append(rule)
        spacing, tokens = spelling.settings["spacing"], spelling.settings["tokens"]
        self._paired = frozenset(spacing["paired"])
        self._before = dict.fromkeys(spacing["no_break_before"], _NO_BREAK_SPACE)
        self._before |= dict.fromkeys(spacing["none_before"] + tokens["suffixes"], "")
        self._after = dict.fromkeys(spacing["no_break_after"], _NO_BREAK_SPACE)
        self._after |= dict.fromkeys(spacing["none_after"] + tokens["prefixes"], "")

    def spellings(self, words: Sequence[str | Inflected], capital: bool) -> list[str]:
        """Give the sentence, then again without its colloquial contractions if it has any."""
        atoms: list[_Atom] = []
        has_figures = False
        for word in words:
            if isinstance(word, str) and word in self._spelling.figures.numbers_of:
                atoms.append(_Atom(word, None))
                has_figures = True
            elif isinstance(word, str):
                atoms += _atoms(self._split(word))
            elif inflected := self._inflect(word):
                atoms += inflected
            else:
                return []
        if has_figures and not self._join_figures(atoms):
            return []
        # Elision comes first, so that "de le arbre" is "de l'arbre" and not "du arbre".
        changed = [self._changed(atoms, index) for index in range(len(atoms))]
        for atom, text in zip(atoms, changed, strict=True):
            atom.text = text
        variants = [self._contract(atoms, colloquial=True)]
        if any(atom.is_colloquial for atom in variants[0]):
            variants.append(self._contract(atoms, colloquial=False))
        for variant in variants if capital else ():
            _capitalise(variant)
        return [self._space(variant) for variant in variants]

    def _join_figures(self, atoms: list[_Atom]) -> bool:
        """Make one atom of each mark and its numbers. False if they have no spelling."""
        figures = self._spelling.figures
        for index in reversed(range(len(atoms))):
            if count := figures.numbers_of.get(atoms[index].text):
                numbers = [atom.text for atom in atoms[max(index - 1, 0) : index + count : 2]]
                is_whole = index > 0 and len(numbers) == count
                if not (text := is_whole and figures.write(atoms[index].text, numbers)):
                    return False
                atoms[index - 1].text = text
                del atoms[index : index + count]
        return True

    def _inflect(self, word: Inflected) -> list[_Atom]:
        lexeme, values = word
        if lexeme.position is None:
            return [_Atom(lexeme.lemma, None, lexeme, lexeme.features, values)]
        if (form := self._form(lexeme, tuple(values.items()))) is None:
            return []
        return _atoms(form[0], lexeme, form[1], values)

    def _find_form(
        self, lexeme: Lexeme, values: tuple[tuple[str, str], ...]
    ) -> tuple[list[Token], Features] | None:
        chosen = dict(values)
        for spelling, cell, written in self._lexicon.forms(lexeme):
            if written and fits(cell, chosen):
                return self._split(spelling), lexeme.features + cell
        return None

    def _find_changes(self, word: str) -> list[tuple[Change, str]]:
        return [(rule, text) for rule in self._spelling.changes if (text := rule.apply(word))]

    def _changed(self, atoms: list[_Atom], index: int) -> str:
        atom = atoms[index]
        changes = self._changes(atom.text)
        if not changes or atom.verbatim:
            return atom.text
        following = atoms[index + 1 : index + 3]
        if following and following[0].gap is not None:
            return atom.text
        before = atoms[index - 1] if index else _Atom("", None)
        context = context_of(before.text, [other.text for other in following])
        for change, text in changes:
            if (
                change.covers(atom.lexeme)
                and change.suits(context)
                and self._precedes(change, following)
                and (not change.features or atom.has(change.features))
                and (not change.after_features or before.has(change.after_features))
            ):
                return text
        return atom.text

    def _precedes(self, change: Change, following: list[_Atom]) -> bool:
        if not (change.next_onset or change.next_categories):
            return True
        word = next((atom for atom in following if atom.text not in self._spelling.opening), None)
        if word is None or not _is_of(word, change.next_categories):
            return False
        if word.verbatim and self._spelling.is_doubtful(word.text):
            return change.next_onset in ("", CONSONANT)
        return change.next_onset in ("", self._spelling.onset(word.text, word.features))

    def _contract(self, atoms: list[_Atom], colloquial: bool) -> list[_Atom]:
        result, index = [], 0
        while index < len(atoms):
            for rule in self._contractions.get(atoms[index].text, ()):
                end = index + len(rule.words)
                parts = atoms[index:end]
                after = context_of("", [atom.text for atom in atoms[end : end + 2]]).after
                if (
                    tuple(atom.text for atom in parts) == rule.words
                    and all(atom.gap is None for atom in parts[1:])
                    and _is_of(parts[-1], rule.categories)
                    and rule.next.match(after)
                    and (colloquial or not rule.colloquial)
                ):
                    contracted = _atoms(rule.tokens)
                    contracted[0].gap = parts[0].gap
                    contracted[0].is_colloquial = rule.colloquial
                    result += contracted
                    index = end
                    break
            else:
                result.append(atoms[index])
                index += 1
        return result

    def _space(self, atoms: list[_Atom]) -> str:
        parts: list[str] = []
        gap: str | None = ""
        inside = set[str]()
        for atom in atoms:
            text = atom.text
            before, after = self._before.get(text), self._after.get(text.lower())
            if text in self._paired:
                before, after = ("", None) if text in inside else (None, "")
                inside ^= {text}
            if text == FULL_STOP and parts and is_abbreviation(parts[-1]):
                continue
            parts += [next(g for g in (atom.gap, gap, before, " ") if g is not None), text]
            gap = after
        return "".join(parts)


def _atoms(
    tokens: Sequence[Token],
    lexeme: Lexeme | None = None,
    features: Features = (),
    values: Mapping[str, str] | None = None,
) -> list[_Atom]:
    return [
        _Atom(token.text, " " * token.spaced if index else None, lexeme, features, values)
        for index, token in enumerate(tokens)
    ]


def _is_of(atom: _Atom, categories: frozenset[str]) -> bool:
    return not categories or (atom.lexeme is not None and atom.lexeme.category in categories)


def _capitalise(atoms: list[_Atom]) -> None:
    first = next((atom for atom in atoms if any(map(str.isalnum, atom.text))), None)
    # A word with a capital of its own, like "iPhone" or "pH", keeps its spelling.
    if first and not first.verbatim and first.text.islower():
        first.text = first.text[0].upper() + first.text[1:]
