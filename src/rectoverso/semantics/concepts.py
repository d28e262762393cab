"""The three kinds of concept: word senses, names and numbers."""

import re

_NUMBER = re.compile(r"[-+−]?\.?\d+(?:[.,:/ \u00a0\u202f]\d+)*")


def is_name(concept: str) -> bool:
    """Say whether a concept is a name in its quotes, such as `"Fort McMurray"`."""
    return len(concept) > 1 and concept[0] == concept[-1] == '"'


def is_number(concept: str) -> bool:
    """Say whether a concept is written in figures, such as `1,250.50`, `-5` or `10:30`."""
    return _NUMBER.fullmatch(concept) is not None


def suffix_of(concept: str) -> str:
    """Give the category of a word sense (`v` for `give.v`), or nothing if there is none."""
    stem, _, suffix = concept.rpartition(".")
    return suffix if stem and suffix.isalpha() else ""


def lemma_of(concept: str) -> str:
    """Give a concept as a user would write it: `à_la_nage.adv` is `à la nage`."""
    if is_name(concept):
        return concept[1:-1]
    if suffix := suffix_of(concept):
        concept = concept[: -len(suffix) - 1]
    return concept.replace("_", " ")
