"""A softmax classifier over named features, with one hidden layer, trained by AdaGrad."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from rectoverso.treebank.models import Array, Parts

_BATCH, _RATE, _LEAST_STEPS = 256, 0.05, 300
_FEATURE_DROPOUT, _UNIT_DROPOUT = 0.25, 0.3


class Classifier(NamedTuple):
    """Every example has the same number of features. Feature 0 stands for all that are unknown."""

    features: dict[str, int]
    classes: list[str]
    hidden: Array
    output: Array

    def probabilities(self, examples: Sequence[Sequence[str]]) -> Array:
        """Give a row for each example and a column for each class."""
        rows = _matrix(_numbered(examples, self.features), len(self.hidden))
        return softmax(np.maximum(rows @ self.hidden, 0) @ self.output)

    def best(self, examples: Sequence[Sequence[str]]) -> list[str]:
        """Give each example's likeliest class."""
        return [self.classes[index] for index in self.probabilities(examples).argmax(axis=1)]

    def parts(self, prefix: str) -> Parts:
        """Give what a model file keeps of it."""
        return {prefix + name: part for name, part in self._asdict().items()}

    @classmethod
    def from_parts(cls, parts: Parts, prefix: str) -> "Classifier":
        """Undo `parts`."""
        return cls(*(parts[prefix + name] for name in cls._fields))


def softmax(scores: Array) -> Array:
    """Turn each row of scores into probabilities."""
    weights: Array = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), -50))
    weights /= weights.sum(axis=1, keepdims=True)
    return weights


def train_classifier(
    examples: Sequence[Sequence[str]], answers: Sequence[str], units: int, epochs: int
) -> Classifier:
    """Fit a classifier. The same examples give the same one."""
    counts = Counter(name for example in examples for name in example)
    features = {name: n for n, name in enumerate((f for f in counts if counts[f] > 1), 1)}
    classes, targets = np.unique(answers, return_inverse=True)
    numbers = _numbered(examples, features)
    random = np.random.default_rng(0)
    hidden = 0.03 * random.standard_normal((len(features) + 1, units), np.float32)
    output = 0.1 * random.standard_normal((units, len(classes)), np.float32)
    hidden_squares = np.full((len(hidden), 1), 1e-2, np.float32)
    output_squares = np.full_like(output, 1e-1)
    starts = range(0, len(numbers), _BATCH)
    for _ in range(max(epochs, _LEAST_STEPS // len(starts))):
        order = random.permutation(len(numbers))
        for start in starts:
            batch = order[start : start + _BATCH]
            used, local = np.unique(numbers[batch], return_inverse=True)
            rows = _matrix(local.reshape(len(batch), -1), len(used))
            rows.data *= _kept(random, rows.data.shape, _FEATURE_DROPOUT)
            sums = rows @ hidden[used]
            gates = (sums > 0) * _kept(random, sums.shape, _UNIT_DROPOUT)
            active = sums * gates
            errors = softmax(active @ output)
            errors[np.arange(len(batch)), targets[batch]] -= 1
            slope = rows.T @ (errors @ output.T * gates)
            hidden_squares[used] += np.square(slope).mean(axis=1, keepdims=True)
            hidden[used] -= slope * (_RATE / np.sqrt(hidden_squares[used]))
            slope = active.T @ errors
            output_squares += np.square(slope)
            output -= _RATE * slope / np.sqrt(output_squares)
    return Classifier(features, classes.tolist(), hidden, output)


def _kept(random: np.random.Generator, shape: tuple[int, ...], dropout: float) -> Array:
    return (random.random(shape, np.float32) >= dropout) / np.float32(1 - dropout)


def _numbered(examples: Sequence[Sequence[str]], features: dict[str, int]) -> Array:
    return np.array([[features.get(name, 0) for name in row] for row in examples], np.int32)


def _matrix(numbers: Array, width: int) -> csr_matrix:
    starts = np.arange(0, numbers.size + 1, numbers.shape[1])
    ones = np.ones(numbers.size, np.float32)
    return csr_matrix((ones, numbers.ravel(), starts), shape=(len(numbers), width))
