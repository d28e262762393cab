"""Learned scores for dependencies: each word chooses its head by a log-linear model."""

from collections.abc import Sequence
from zlib import crc32

import numpy as np

from rectoverso.treebank.classifier import softmax
from rectoverso.treebank.conll import Word
from rectoverso.treebank.models import Array

_BITS, _EPOCHS, _RATE = 22, 3, 0.06
_BETWEEN = ("VERB", "AUX", "NOUN", "PROPN", "PRON", "ADP", "CCONJ", "SCONJ", "PUNCT", "DET")
"""The universal categories that are counted between a word and its head."""
_DISTANCES = np.array([1, 2, 3, 4, 5, 7, 10, 15, 25])
# Of the head and of the dependent: the word, its tag, its suffix, the tags to its left and right,
# the word before it, and the last preposition or subordinator that is still open.
_ATTRIBUTES = "wtslrpm"
_TEMPLATES = (
    "t,t wt,t t,wt w,w wt, ,wt st,t t,st tr,lt lt,lt tr,tr lt,tr t,lt t,tr lt,t tr,t "
    "t,mt wt,mt mt,mt t,pt pt,t"
)
_PAIRS = [pair.split(",") for pair in _TEMPLATES.split(" ")]
_MIXERS = np.random.RandomState(0).randint(0, 2**31, (3, len(_PAIRS), len(_ATTRIBUTES))) * 2 + 1
_USED = np.array([[[name in part for name in _ATTRIBUTES] for part in pair] for pair in _PAIRS])
_OF_HEAD, _OF_DEPENDENT = ((_MIXERS[n] * _USED[:, n]).astype(np.uint32) for n in (0, 1))
_SALTS = _MIXERS[2, :, :1].astype(np.uint32)
_GOLDEN = np.uint32(0x9E3779B1)


def train_attachment(sentences: Sequence[Sequence[Word]]) -> Array:
    """Fit the weights of the hashed features by stochastic gradient descent."""
    weights = np.zeros(1 << _BITS, np.float32)
    random = np.random.default_rng(0)
    for epoch in range(_EPOCHS):
        for index in random.permutation(len(sentences)):
            words = sentences[index]
            slots = _slots(words)
            errors = _probabilities(weights, slots)
            errors[np.arange(len(words)), [word.head for word in words]] -= 1
            wrong = np.flatnonzero(np.abs(errors) > 0.005)
            steps = errors.ravel()[wrong] * np.float32(-_RATE / (1 + epoch))
            touched = slots.reshape(len(slots), -1)[:, wrong]
            np.add.at(weights, touched.ravel(), np.tile(steps, len(slots)))
    return weights


def head_scores(weights: Array, words: Sequence[Word]) -> Array:
    """Give log probabilities: a row for each word, and columns for the root and each word."""
    scores: Array = np.log(_probabilities(weights, _slots(words)))
    return scores


def _probabilities(weights: Array, slots: Array) -> Array:
    scores = weights.take(slots).sum(axis=0)
    np.fill_diagonal(scores[:, 1:], -np.inf)
    return softmax(scores)


def _slots(words: Sequence[Word]) -> Array:
    """Hash the features of every pair, as an array by feature, dependent and head."""
    attributes = _attributes(words)
    heads, dependents = _OF_HEAD @ attributes + _SALTS, (_OF_DEPENDENT @ attributes)[:, 1:]
    pairs = heads[:, None, :] + dependents[:, :, None]
    offsets = np.arange(len(words) + 1) - np.arange(1, len(words) + 1)[:, None]
    side = (offsets > 0).astype(np.uint32)
    distance = (2 + side + 2 * np.searchsorted(_DISTANCES, np.abs(offsets))).astype(np.uint32)
    present = np.array([[False, *(word.category == tag for word in words)] for tag in _BETWEEN])
    through = present.cumsum(axis=1)
    before = through - present
    rightwards = before[:, None, :] - through[:, 1:, None]
    between = np.maximum(rightwards, before[:, 1:, None] - through[:, None, :]).clip(0, 2)
    kinds = (100 + 2 * between + 6 * np.arange(len(_BETWEEN))[:, None, None]).astype(np.uint32)
    keys = np.concatenate([pairs + side, pairs + distance, pairs[0] + side + kinds])
    return np.asarray(keys * _GOLDEN >> (32 - _BITS), np.intp)


def _attributes(words: Sequence[Word]) -> Array:
    tags = ["", "root", *(word.category for word in words), ""]
    forms = ["", "", *(word.form.lower() for word in words)]
    rows, marker = [], ""
    for index in range(1, len(forms)):
        form, tag = forms[index], tags[index]
        values = form, tag, form[-2:], tags[index - 1], tags[index + 1], forms[index - 1], marker
        rows.append([crc32(value.encode()) for value in values])
        if tag in ("ADP", "SCONJ", "CCONJ", "PART"):
            marker = form
        elif tag in ("NOUN", "PROPN", "VERB", "PUNCT"):
            marker = ""
    return np.array(rows, np.uint32).T
