"""Reading and writing CoNLL-U. A malformed sentence is reported, and the rest are read."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from conllu.exceptions import ParseException
from conllu.parser import DEFAULT_FIELDS, parse_id_value

from rectoverso.errors import InputError

_BLOCK = re.compile(r"(?:^.*\S.*\n?)+", re.MULTILINE)


class Word(NamedTuple):
    """A line of CoNLL-U. Words count from 1, and head 0 is the root. -1 is no head."""

    form: str
    lemma: str = "_"
    category: str = "_"
    features: str = "_"
    head: int = -1
    relation: str = "_"


class Sentence(NamedTuple):
    """Its words, and the written tokens that fuse several, by their first and last word."""

    words: list[Word]
    line: int = 1
    comments: tuple[str, ...] = ()
    fused: tuple[tuple[int, int, str], ...] = ()

    @property
    def text(self) -> str:
        """Give the sentence as written, or else its words."""
        written = (each[9:] for each in self.comments if each.startswith("# text = "))
        return next(written, " ".join(word.form for word in self.words))


def read_sentences(
    text: str, report: Callable[[int, str], None], with_heads: bool = True
) -> Iterator[Sentence]:
    """Give the sound sentences, and `report` each other one's line and fault."""
    line, offset = 1, 0
    for block in _BLOCK.finditer(text):
        line += text.count("\n", offset, block.start())
        offset = block.start()
        try:
            sentence = _sentence(block[0].rstrip("\n").split("\n"), line)
            if with_heads:
                _check_tree(sentence.words)
        except InputError as error:
            report(line, f"malformed sentence: {error}")
        else:
            if sentence.words:
                yield sentence


def _sentence(lines: list[str], first_line: int) -> Sentence:
    words: list[Word] = []
    comments, fused = [], []
    for number, line in enumerate(lines, first_line):
        if line.startswith("#"):
            comments.append(line)
            continue
        cells = line.split("\t")
        if len(cells) != len(DEFAULT_FIELDS) or not all(cells):
            raise InputError(f"line {number} does not have ten columns, parted by tabs")
        try:
            index = parse_id_value(cells[0])
            head = -1 if cells[6] == "_" else int(cells[6])
        except (ParseException, ValueError):
            raise InputError(f"line {number} has an ID or a HEAD that is no number") from None
        if isinstance(index, tuple):
            fused += [(index[0], index[2], cells[1])] if index[1] == "-" else []
        elif index == len(words) + 1:
            words.append(Word(cells[1], cells[2], cells[3], cells[5], head, cells[7]))
        else:
            raise InputError(f"line {number} should be word {len(words) + 1}")
    return Sentence(words, first_line, tuple(comments), tuple(fused))


def _check_tree(words: Sequence[Word]) -> None:
    rooted = {0}
    for index in range(1, len(words) + 1):
        path = set()
        while index not in rooted:
            if index in path or not 0 <= words[index - 1].head <= len(words):
                raise InputError(f"the heads of word {index} do not lead to the root")
            path.add(index)
            index = words[index - 1].head
        rooted |= path


def dependents_of(words: Sequence[Word]) -> list[list[int]]:
    """List the dependents of the root, and then those of each word."""
    dependents: list[list[int]] = [[] for _ in range(len(words) + 1)]
    for index, word in enumerate(words, 1):
        dependents[word.head].append(index)
    return dependents


def as_conllu(sentence: Sentence) -> str:
    """Write a sentence, with the blank line that ends it."""
    lines = list(sentence.comments)
    for index, (form, lemma, category, features, head, relation) in enumerate(sentence.words, 1):
        lines += [f"{a}-{b}\t{text}" + "\t_" * 8 for a, b, text in sentence.fused if a == index]
        cells = index, form, lemma, category, "_", features, "_" if head < 0 else head, relation
        lines.append("\t".join(map(str, cells)) + "\t_\t_")
    return "\n".join(lines) + "\n"


def as_tree(sentence: Sentence) -> str:
    """Write a word a line in the sentence's order, indented by its depth, as Courtin does."""
    lines = []
    for word in sentence.words:
        depth, head = 0, word.head
        while head > 0:
            depth, head = depth + 1, sentence.words[head - 1].head
        lines.append(f"{'| ' * depth}{word.form} ({word.category}, {word.relation})")
    return "\n".join(lines) + "\n"
