"""Which way a text is translated when its language is not given."""

from rectoverso.resources import AUTO, LANGUAGES
from rectoverso.text.detection import Detection


def direction_of(detection: Detection, target: str) -> tuple[str, str]:
    """Give the source and the target. A text in a third language goes the usual way, and stays."""
    if target != AUTO:
        return _other(target), target
    source = detection.language if detection.language in LANGUAGES else LANGUAGES[0]
    return source, _other(source)


def _other(language: str) -> str:
    return next(other for other in LANGUAGES if other != language)
