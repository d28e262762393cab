"""The routes under /v1. Each takes one input or an array of them, and answers in kind."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from rectoverso.documents.formats import FORMATS, PLAIN_TEXT
from rectoverso.errors import InputError
from rectoverso.resources import GENERAL
from rectoverso.semantics import from_penman
from rectoverso.stages import Options
from rectoverso.terms import NO_GLOSSARY, Glossary
from rectoverso.translation.limits import USUAL_PARAPHRASES
from rectoverso_services.gateway import records
from rectoverso_services.gateway.errand import Errand
from rectoverso_services.gateway.fields import Fields

Result = TypeVar("Result")


def translate(fields: Fields, errand: Errand) -> object:
    """Translate running text or a document."""
    direction = fields.string("source"), fields.string("target")
    if (format_name := fields.string("format", PLAIN_TEXT)) not in (PLAIN_TEXT, *FORMATS):
        raise InputError(f"unknown format '{format_name}': use {PLAIN_TEXT}, {', '.join(FORMATS)}")
    options = replace(_writing(fields), limit=_limit(fields), explain=fields.flag("explain"))
    verify = fields.flag("verify")
    return _answer(
        fields,
        errand,
        lambda texts: errand.translate(texts, direction, options, format_name, verify),
        records.translation,
    )


def paraphrase(fields: Fields, errand: Errand) -> object:
    """Say running text in other words."""
    language = fields.string("language")
    options = replace(_writing(fields), limit=_limit(fields, USUAL_PARAPHRASES))
    return _answer(
        fields,
        errand,
        lambda texts: errand.engine.paraphrase(texts, language, options),
        records.paraphrases,
    )


def round_trip(fields: Fields, errand: Errand) -> object:
    """Translate running text there and back."""
    source, target, options = fields.string("source"), fields.string("target"), _writing(fields)
    return _answer(
        fields,
        errand,
        lambda texts: errand.engine.round_trip(texts, source, target, options),
        records.round_trip,
    )


def parse(fields: Fields, errand: Errand) -> object:
    """Find the forms of one sentence."""
    language = fields.string("language")
    options = replace(_reading(fields), limit=_limit(fields), explain=fields.flag("explain"))
    return _answer(
        fields,
        errand,
        lambda texts: list(zip(texts, errand.engine.parse(texts, language, options), strict=True)),
        lambda pair: records.analysis(*pair),
    )


def generate(fields: Fields, errand: Errand) -> object:
    """Find the sentences of a form in PENMAN notation."""
    language, options = fields.string("language"), replace(_writing(fields), limit=_limit(fields))
    return _answer(
        fields,
        errand,
        lambda texts: errand.engine.generate(list(map(from_penman, texts)), language, options),
        records.realisation,
        name="form",
    )


def _answer(
    fields: Fields,
    errand: Errand,
    work: Callable[[Sequence[str]], Sequence[Result]],
    record_of: Callable[[Result], records.Record],
    name: str = "text",
) -> object:
    inputs, is_array = fields.texts(name)
    fields.refuse_the_rest()
    errand.limits.check_batch(inputs)
    answers = [record_of(each) for each in work(inputs)]
    return answers if is_array else answers[0]


def _reading(fields: Fields) -> Options:
    return Options(fields.string("domain", GENERAL), glossary=_glossary(fields))


def _writing(fields: Fields) -> Options:
    formality = fields.string("formality", Options.formality)
    return replace(
        _reading(fields), formality=formality, typography=fields.string("typography", "")
    )


def _limit(fields: Fields, usual: int = 1) -> int | None:
    return None if fields.get("limit") == "all" else fields.integer("limit", usual)


def _glossary(fields: Fields) -> Glossary:
    terms = fields.get("glossary")
    if terms is None:
        return NO_GLOSSARY
    if not isinstance(terms, dict) or not all(isinstance(t, str | None) for t in terms.values()):
        raise InputError("Invalid request: a glossary gives each English term its French, or null")
    return Glossary(terms)
