"""A glossary on the wire. It crosses at every call of every stage, so the last few are kept."""

from collections.abc import Iterable
from functools import lru_cache

from rectoverso.errors import InputError
from rectoverso.resources import LANGUAGES, check_language
from rectoverso.terms import GLOSSARIES_KEPT, NO_GLOSSARY, Glossary, GlossaryEntry, Term
from rectoverso.v1 import options_pb2

_FEATURES = ("gender", "head", "tags")


@lru_cache(GLOSSARIES_KEPT)
def encode_glossary(glossary: Glossary) -> bytes:
    """Give the bytes of an `Options` message that holds a glossary alone."""
    message = options_pb2.Options()
    for entry in glossary.entries:
        encoded = message.glossary.add(do_not_translate=entry.do_not_translate)
        for language, term in zip(LANGUAGES, (entry.en, entry.fr), strict=True):
            if any(term):
                encoded.terms.add(
                    language=language,
                    lemma=term.lemma,
                    part_of_speech=term.part_of_speech,
                    model=term.model,
                    features={name: value for name in _FEATURES if (value := getattr(term, name))},
                )
    return message.SerializeToString()


def decode_glossary(message: options_pb2.Options) -> Glossary:
    """Read and check the glossary of some options."""
    if not message.glossary:
        return NO_GLOSSARY
    alone = options_pb2.Options()
    alone.CopyFrom(message)
    for field, _ in alone.ListFields():
        if field.name != "glossary":
            alone.ClearField(field.name)  # type: ignore[arg-type]
    return _decoded(alone.SerializeToString(deterministic=True))


@lru_cache(GLOSSARIES_KEPT)
def _decoded(data: bytes) -> Glossary:
    entries = []
    for number, entry in enumerate(options_pb2.Options.FromString(data).glossary, 1):
        try:
            terms = _terms(entry.terms)
        except InputError as error:
            raise InputError(f"glossary entry {number}: {error}") from None
        english, french = (terms.get(language, Term("")) for language in LANGUAGES)
        entries.append(GlossaryEntry(english, french, entry.do_not_translate))
    return Glossary(entries)


def _terms(messages: Iterable[options_pb2.Term]) -> dict[str, Term]:
    terms = {}
    for term in messages:
        check_language(term.language)
        if term.language in terms:
            raise InputError(f"there are two '{term.language}' terms: give each its own entry")
        if unknown := sorted(set(term.features).difference(_FEATURES)):
            raise InputError(f"unknown feature '{unknown[0]}': use {', '.join(_FEATURES)}")
        features = dict(term.features)
        terms[term.language] = Term(term.lemma, term.part_of_speech, model=term.model, **features)
    return terms
