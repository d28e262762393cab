"""Which language a text is in.

Each word adds evidence for the languages that list it as common, whose spelling it has, or whose
lexicon holds it. The lexicons are opened only when the rest leaves a doubt.
"""

import functools
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from rectoverso import resources
from rectoverso.resources import LANGUAGES
from rectoverso.text.masking import mask
from rectoverso.text.settings import load_languages

UNDETERMINED = "und"

_SAMPLE = 4000
_UNSPACED = "\u3040-\u30ff\u4e00-\u9fff"
_WORD = re.compile(rf"[{_UNSPACED}]{{1,2}}|[^\W\d_{_UNSPACED}]+(?:'(?=[^\W\d_]))?|[¿¡]")
_COMMON, _SPELLING, _LISTED, _UNLISTED = 3.0, 1.5, 2.5, 1.0
"""What one word adds to the logarithm of a language's odds."""
_HEAD_START = 1.5
"""For the languages that are translated, since a user seldom brings another."""
_CAPITALISED_SHARE = 0.5
"""A word with a capital may be a name, which any language can borrow."""
_SETTLED = 0.99
_SURELY_NOT, _PROBABLY_NOT = 0.1, 0.3


@dataclass(frozen=True)
class Detection:
    """The likeliest language of a text."""

    language: str
    """An ISO 639-1 code, or "und" for a text with no words or in a script that is not listed."""
    confidence: float
    """From 0 to 1: its share of the odds of all the languages that the detector knows."""


def detect_language(text: str) -> Detection:
    """Tell a text's language from its first 4,000 characters."""
    words = _words_of(text)
    if not words:
        return Detection(UNDETERMINED, 0.0)
    scores = _scores(words)
    best = _best(scores)
    if best.language in LANGUAGES and best.confidence >= _SETTLED:
        return best
    return _best(_with_lexicons(scores, words))


def foreign_language(sentence: str, expected: str, wary: bool = False) -> str | None:
    """Give the language of a sentence that is surely not the expected one: if `wary`, probably."""
    words = _words_of(sentence)
    scores = _scores(words)
    if max(scores.values()) <= scores[expected] and not wary:
        return None
    scores = _with_lexicons(scores, words)
    best = _best(scores).language
    is_unlikely = _shares(scores)[expected] < (_PROBABLY_NOT if wary else _SURELY_NOT)
    return best if is_unlikely and scores[best] > scores[expected] else None


def name_of(language: str) -> str:
    """Give a language's name in English."""
    return _profiles().names[language]


class _Profiles:
    def __init__(self) -> None:
        languages = load_languages()
        self.names: dict[str, str] = {each["code"]: each["name"] for each in languages}
        self._spellings = {each["code"]: re.compile(each["spelling"]) for each in languages}
        self._common = {each["code"]: frozenset(each["common"]) for each in languages}
        self.evidence = functools.lru_cache(1 << 14)(self._evidence)

    def _evidence(self, word: str) -> list[tuple[str, float]]:
        return [
            (code, _COMMON if word in self._common[code] else _SPELLING)
            for code, spelling in self._spellings.items()
            if word in self._common[code] or spelling.search(word)
        ]


def _words_of(text: str) -> Counter[tuple[str, float]]:
    """Count the words in lower case, each with its weight."""
    plain = unicodedata.normalize("NFC", mask(text[:_SAMPLE]).text)
    words = _WORD.findall(plain.replace("’", "'").replace("\u00ad", ""))
    return Counter(
        (word.lower(), _CAPITALISED_SHARE if index and word.istitle() else 1.0)
        for index, word in enumerate(words)
    )


def _scores(words: Counter[tuple[str, float]]) -> dict[str, float]:
    profiles = _profiles()
    scores = {code: _HEAD_START * (code in LANGUAGES) for code in profiles.names}
    for (word, weight), count in words.items():
        for code, evidence in profiles.evidence(word):
            scores[code] += evidence * weight * count
    return scores


def _with_lexicons(scores: dict[str, float], words: Counter[tuple[str, float]]) -> dict[str, float]:
    scores = dict(scores)
    for (word, weight), count in words.items():
        common = {code for code, evidence in _profiles().evidence(word) if evidence == _COMMON}
        listing = {code for code in LANGUAGES if code in common or _lexicon(code)(word)}
        for code in scores:
            if code in listing - common:
                scores[code] += _LISTED * weight * count
            elif not listing and code not in LANGUAGES:
                scores[code] += _UNLISTED * weight * count
    return scores


def _shares(scores: dict[str, float]) -> dict[str, float]:
    top = max(scores.values())
    odds = {code: math.exp(score - top) for code, score in scores.items()}
    total = sum(odds.values())
    return {code: each / total for code, each in odds.items()}


def _best(scores: dict[str, float]) -> Detection:
    language, share = max(_shares(scores).items(), key=lambda pair: pair[1])
    return Detection(language, round(share, 4))


@functools.cache
def _lexicon(language: str) -> Callable[[str], bool]:
    from rectoverso.text.vocabulary import Vocabulary

    vocabulary = Vocabulary(resources.grammar_layers(language), ())
    return lambda word: vocabulary.lexicon.has(vocabulary.key(word))


_profiles = functools.cache(_Profiles)
