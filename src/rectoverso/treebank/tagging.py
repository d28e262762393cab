"""Part-of-speech tagging, and cutting raw text as a treebank cuts it."""

import re
from collections.abc import Container, Mapping, Sequence

from rectoverso.treebank.classifier import Classifier, train_classifier

_UNITS, _EPOCHS = 32, 4
_CHUNK = re.compile(r"\d+(?:[.,]\d+)+|\w+(?:[-']\w+)*'?|\.\.\.|\S")
_ESCAPES = {"(": "-LRB-", ")": "-RRB-"}
_LONGEST_COMPOUND = 6


def word_features(words: Sequence[str]) -> list[list[str]]:
    """Describe each word by its spelling and its neighbours'."""
    padded = ["", "", *(word.lower() for word in words), "", ""]
    shapes = ["", *map(_shape, words), ""]
    rows = []
    for index in range(len(words)):
        far_left, left, word, right, far_right = padded[index : index + 5]
        values = [word, left, right, far_left, far_right, f"{left} {word}", f"{word} {right}"]
        values += [word[-1:], word[-2:], word[-3:], word[-4:], word[:3], left[-2:], right[-2:]]
        values += [f"{shapes[index + 1]}{index == 0}", shapes[index], shapes[index + 2]]
        rows.append([f"{slot} {value}" for slot, value in enumerate(values)])
    return rows


def _shape(word: str) -> str:
    first = "A" if word[0].isupper() else "a" if word[0].isalpha() else "."
    return ("9" if word[0].isdigit() else first) + "_" * ("_" in word) + "A" * word.isupper()


def train_tagger(sentences: Sequence[Sequence[str]], tags: Sequence[Sequence[str]]) -> Classifier:
    """Learn parts of speech. The result classifies `word_features`."""
    examples = [row for words in sentences for row in word_features(words)]
    return train_classifier(examples, [tag for row in tags for tag in row], _UNITS, _EPOCHS)


def tokenise(text: str, known: Container[str], fused: Mapping[str, Sequence[str]]) -> list[str]:
    """Cut a text after a treebank's own words, in lower case, and its contractions."""
    chunks = _CHUNK.findall(text.replace("’", "'"))
    pieces = [piece for chunk in chunks for piece in _pieces(chunk, known, fused)]
    words = []
    while pieces:
        sizes = range(_LONGEST_COMPOUND, 1, -1)
        size = next((n for n in sizes if "_".join(pieces[:n]).lower() in known), 1)
        words.append("_".join(pieces[:size]))
        del pieces[:size]
    return words


def _pieces(chunk: str, known: Container[str], fused: Mapping[str, Sequence[str]]) -> list[str]:
    lowered = chunk.lower()
    if lowered in fused:
        return list(fused[lowered])
    if lowered in known:
        return [chunk]
    if chunk in _ESCAPES and _ESCAPES[chunk].lower() in known:
        return [_ESCAPES[chunk]]
    for index in range(1, len(chunk)):
        if chunk[index - 1] == "'" and chunk[:index].lower() in known:
            return [chunk[:index], *_pieces(chunk[index:], known, fused)]
        if chunk[index] in "-'" and chunk[index:].lower() in known:
            return [*_pieces(chunk[:index], known, fused), chunk[index:]]
    return [chunk]
