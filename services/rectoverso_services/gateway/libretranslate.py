"""LibreTranslate's routes, with its names, shapes and messages, so that its clients work."""

import re

from rectoverso.documents.formats import PLAIN_TEXT
from rectoverso.errors import InputError
from rectoverso.resources import AUTO, GENERAL, LANGUAGES
from rectoverso.stages import Options
from rectoverso.text.detection import UNDETERMINED, Detection, detect_language, name_of
from rectoverso.translation import Status, Translation
from rectoverso_services.gateway.errand import Errand
from rectoverso_services.gateway.fields import Fields

_FORMATS = (PLAIN_TEXT, "html")


def translate(fields: Fields, errand: Errand) -> object:
    """Translate `q`. If it is an array, so is each field of the answer."""
    texts, is_array = _texts(fields)
    errand.limits.check_batch(texts)
    codes = fields.string("source"), fields.string("target")
    source, target = AUTO if codes[0] == AUTO else _language(codes[0]), _language(codes[1])
    if (format_name := fields.string("format", PLAIN_TEXT)) not in _FORMATS:
        raise InputError(f"{format_name} format is not supported")
    alternatives = max(fields.integer("alternatives", 0), 0)
    options = Options(
        fields.string("domain", GENERAL),
        fields.string("formality", Options.formality),
        limit=1 + alternatives if format_name == PLAIN_TEXT else 1,
        typography=fields.string("typography", ""),
    )
    if source == target:
        results = [Translation(text, text, Status.COMPLETE) for text in texts]
    else:
        results = errand.translate(texts, (source, target), options, format_name)
    answer: dict[str, list[object]] = {"translatedText": [each.text for each in results]}
    if source == AUTO:
        answer["detectedLanguage"] = [_detection(_language_of(each)) for each in results]
    if alternatives:
        answer["alternatives"] = [each.alternatives for each in results]
    return answer if is_array else {name: values[0] for name, values in answer.items()}


def detect(fields: Fields, errand: Errand) -> object:
    """Tell the language of `q`. An array is judged as one text."""
    return [_detection(detect_language("\n".join(_texts(fields)[0])))]


def languages() -> object:
    """List the languages. Each is among its own targets, since a text is then given back."""
    return [{"code": code, "name": name_of(code), "targets": LANGUAGES} for code in LANGUAGES]


def frontend_settings(needs_key: bool) -> object:
    """Say what the server offers, as apps ask before their first translation."""
    source, target = ({"code": code, "name": name_of(code)} for code in LANGUAGES)
    return {
        "apiKeys": needs_key,
        "keyRequired": needs_key,
        "charLimit": -1,
        "frontendTimeout": 500,
        "suggestions": False,
        "filesTranslation": False,
        "supportedFilesFormat": [],
        "language": {"source": source, "target": target},
    }


def _texts(fields: Fields) -> tuple[list[str], bool]:
    if not fields.get("q"):
        raise InputError("Invalid request: missing q parameter")
    return fields.texts("q")


def _language(code: str) -> str:
    """Take a locale such as fr-CA for its language."""
    if (language := re.split("[-_]", code.lower())[0]) not in LANGUAGES:
        raise InputError(f"{code} is not supported")
    return language


def _language_of(result: Translation) -> Detection:
    """A document comes back with no detection, and its markup would pass for English."""
    return result.detected or detect_language("\n".join(s.source for s in result.sentences))


def _detection(found: Detection) -> object:
    """LibreTranslate has no code for "unknown": it answers English, with no confidence."""
    if found.language == UNDETERMINED:
        return {"confidence": 0.0, "language": LANGUAGES[0]}
    return {"confidence": round(100 * found.confidence, 1), "language": found.language}
