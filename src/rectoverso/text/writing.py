"""Full words, spelt as a sentence."""

from collections.abc import Mapping, Sequence

from rectoverso.lexicon.layers import Lexicon
from rectoverso.lexicon.words import Features, Inflected, Lexeme
from rectoverso.text.memory import Memory
from rectoverso.text.shapes import Forms, Shape, Shapes, Spelt
from rectoverso.text.spelling import CONSONANT, Change, Contraction, Spelling

_NO_VALUES: Mapping[str, str] = {}


class _Atom:
    """One token of the sentence being written.

    Its `gap` precedes it inside its word. That is None at a word's start, where spacing decides.
    """

    def __init__(
        self,
        shape: Shape,
        gap: str | None,
        lexeme: Lexeme | None,
        features: Features,
        values: Mapping[str, str],
    ) -> None:
        self.shape = shape
        self.gap = gap
        self.lexeme = lexeme
        self.features = features
        self.values = values

    def has(self, features: Features) -> bool:
        """Tell whether the word was given these features."""
        for name, allowed in features:
            value = self.values.get(name)
            for own, values in self.features if value is None else ():
                if own == name and len(values) == 1:
                    value = values[0]
            if value not in allowed:
                return False
        return True

    def is_of(self, categories: frozenset[str]) -> bool:
        """Tell whether the word is of one of these categories, if there are any."""
        return not categories or (self.lexeme is not None and self.lexeme.category in categories)

    def is_verbatim(self) -> bool:
        """Tell whether it is a name or a number that passes through."""
        return self.lexeme is not None and self.lexeme.position is None


class Writer:
    """Inflects, applies the rules of spelling, spaces and capitalises."""

    def __init__(self, spelling: Spelling, lexicon: Lexicon) -> None:
        self._spelling = spelling
        self._lexicon = lexicon
        self._shapes = Shapes(spelling)
        self._forms = Memory(self._forms_of)
        self._marks = spelling.figures.numbers_of

    def spellings(self, words: Sequence[str | Inflected], capital: bool = True) -> list[str]:
        """Give the sentence, then again without its colloquial contractions if it has any."""
        atoms: list[_Atom] = []
        has_figures = False
        for word in words:
            if not isinstance(word, str):
                if not self._inflect(word[0], word[1], atoms):
                    return []
            elif word in self._marks:
                atoms.append(_Atom(self._shapes.of_token[word], None, None, (), _NO_VALUES))
                has_figures = True
            else:
                _add(atoms, self._shapes.of_word[word], None, (), _NO_VALUES)
        if has_figures and not self._join_figures(atoms):
            return []
        # Elision comes first, so that "de le arbre" is "de l'arbre" and not "du arbre".
        self._change(atoms)
        used: list[Contraction] = []
        texts = [self._space(self._contract(atoms, used), capital)]
        if used:
            texts.append(self._space(self._contract(atoms, None), capital))
        return texts

    def _inflect(self, lexeme: Lexeme, values: Mapping[str, str], atoms: list[_Atom]) -> bool:
        """Add the first written form that fits some values. False if there is none."""
        if lexeme.position is None:
            shape = self._shapes.of_token[lexeme.lemma]
            atoms.append(_Atom(shape, None, lexeme, lexeme.features, values))
            return True
        forms = self._forms[lexeme]
        fitting = forms.written
        for name, by_value, free in forms.masks:
            value = values.get(name)
            if value is not None:
                fitting &= by_value.get(value, free)
        if not fitting:
            return False
        spelt, features = forms[fitting & -fitting]
        _add(atoms, spelt, lexeme, features, values)
        return len(spelt) > 0

    def _forms_of(self, lexeme: Lexeme) -> Forms:
        return Forms(lexeme, self._lexicon.filed(lexeme), self._shapes)

    def _join_figures(self, atoms: list[_Atom]) -> bool:
        """Make one atom of each mark and its numbers. False if they have no spelling."""
        for index in reversed(range(len(atoms))):
            mark = _text_at(atoms, index)
            if mark in self._marks:
                end = index + self._marks[mark]
                if index == 0 or end > len(atoms):
                    return False
                numbers = [_text_at(atoms, place) for place in range(index - 1, end, 2)]
                if not (text := self._spelling.figures.write(mark, numbers)):
                    return False
                atom = atoms[index - 1]
                atom.shape = self._shapes.of_token[text]
                del atoms[index:end]
        return True

    def _change(self, atoms: list[_Atom]) -> None:
        """Apply the changes, each judged by its neighbours as they were."""
        changed = []
        for index in range(len(atoms)):
            atom = atoms[index]
            if not atom.shape.changes or atom.is_verbatim():
                continue
            if index + 1 < len(atoms):
                neighbour = atoms[index + 1]
                if neighbour.gap is not None:
                    continue
            before, after = _text_at(atoms, index - 1).lower(), _following(atoms, index + 1)
            for change, text in atom.shape.changes:
                if change.suits(before, after) and self._is_due(change, atoms, index):
                    changed.append((atom, text))
                    break
        for atom, text in changed:
            atom.shape = self._shapes.of_token[text]

    def _is_due(self, change: Change, atoms: list[_Atom], index: int) -> bool:
        atom = atoms[index]
        if not (change.covers(atom.lexeme) and atom.has(change.features)):
            return False
        if change.after_features:
            atom = atoms[index - 1]
            if index == 0 or not atom.has(change.after_features):
                return False
        if not (change.next_onset or change.next_categories):
            return True
        for atom in atoms[index + 1 : index + 3]:
            text = atom.shape.text
            if text in self._spelling.opening:
                continue
            if not atom.is_of(change.next_categories):
                return False
            if atom.is_verbatim() and self._spelling.is_doubtful(text):
                return change.next_onset in ("", CONSONANT)
            return change.next_onset in ("", self._spelling.onset(text, atom.features))
        return False

    def _contract(self, atoms: list[_Atom], colloquial: list[Contraction] | None) -> list[_Atom]:
        """Contract. Colloquial rules apply only if there is a list in which to note them."""
        result: list[_Atom] = []
        index = 0
        while index < len(atoms):
            atom = atoms[index]
            for rule in atom.shape.contractions:
                if (colloquial is not None or not rule.colloquial) and _applies(rule, atoms, index):
                    first = len(result)
                    _add(result, self._shapes.spelt(rule.tokens), None, (), _NO_VALUES)
                    contracted = result[first]
                    contracted.gap = atom.gap
                    if colloquial is not None and rule.colloquial:
                        colloquial.append(rule)
                    index += len(rule.words)
                    break
            else:
                result.append(atom)
                index += 1
        return result

    def _space(self, atoms: list[_Atom], capital: bool) -> str:
        parts: list[str] = []
        gap: str | None = ""
        inside: set[str] = set()
        has_stop = False
        for atom in atoms:
            shape = atom.shape
            if capital and shape.has_letters:
                capital = False
                # A word with a capital of its own, like "iPhone" or "pH", keeps its spelling.
                if shape.text.islower() and not atom.is_verbatim():
                    shape = self._shapes.of_token[shape.text[0].upper() + shape.text[1:]]
            before, after = shape.before, shape.after
            if shape.is_paired:
                before, after = ("", None) if shape.text in inside else (" ", "")
                inside ^= {shape.text}
            if has_stop and shape.text == ".":
                continue
            parts.append(atom.gap if atom.gap is not None else before if gap is None else gap)
            parts.append(shape.text)
            gap, has_stop = after, shape.is_abbreviation
        return "".join(parts)


def _add(
    atoms: list[_Atom],
    spelt: Spelt,
    lexeme: Lexeme | None,
    features: Features,
    values: Mapping[str, str],
) -> None:
    for gap, shape in spelt:
        atoms.append(_Atom(shape, gap, lexeme, features, values))


def _text_at(atoms: list[_Atom], index: int) -> str:
    if not 0 <= index < len(atoms):
        return ""
    atom = atoms[index]
    return atom.shape.text


def _following(atoms: list[_Atom], index: int) -> str:
    """Give two tokens as a rule's `next` sees them."""
    if index + 1 < len(atoms):
        return f"{_text_at(atoms, index)}_{_text_at(atoms, index + 1)}_".lower()
    return f"{_text_at(atoms, index)}_".lower() if index < len(atoms) else ""


def _applies(rule: Contraction, atoms: list[_Atom], index: int) -> bool:
    words = rule.words
    if index + len(words) > len(atoms):
        return False
    atom = atoms[index]
    for offset in range(1, len(words)):
        atom = atoms[index + offset]
        if atom.shape.text != words[offset] or atom.gap is not None:
            return False
    after = _following(atoms, index + len(words))
    return atom.is_of(rule.categories) and rule.next.match(after) is not None
