"""Translate's `media_type`: each text is a whole document."""

from email.message import Message

from rectoverso.client.wire.options import Unimplemented
from rectoverso.documents.formats import format_of_media_type
from rectoverso.documents.parts import Job
from rectoverso.documents.results import DocumentTranslation
from rectoverso.documents.translating import translate_document
from rectoverso.errors import InputError
from rectoverso.stages import Options, Wording
from rectoverso.translation import Engine, SentenceTranslation, Status, Translation
from rectoverso.v1.translator_pb2 import TranslateRequest


def is_plain_text(media_type: str) -> bool:
    """Tell whether a request's texts are running text."""
    return _essence(media_type) in ("", "text/plain")


def translate_documents(
    engine: Engine, request: TranslateRequest, options: Options
) -> list[Translation]:
    """Translate each text. Its passages are reported as sentences are."""
    format_name = format_of_media_type(_essence(request.media_type))
    if format_name is None:
        raise Unimplemented(f"this server does not implement the media_type '{request.media_type}'")
    if options.limit != 1 or options.explain or request.presegmented:
        raise InputError("limit, all, explain and presegmented are for text/plain alone")
    header = Message()
    header["Content-Type"] = request.media_type
    column, into = (str(header.get_param(key, "")) or None for key in ("column", "into"))
    translations = []
    for index, text in enumerate(request.texts):
        job = Job(f"texts[{index}]", request.source_language, request.target_language, column, into)
        document = translate_document(engine, text, format_name, job, options, request.verify)
        translations.append(_as_translation(document, request.verify))
    return translations


def _essence(media_type: str) -> str:
    return media_type.partition(";")[0].strip().lower()


def _as_translation(document: DocumentTranslation, verify: bool) -> Translation:
    sentences = tuple(
        SentenceTranslation(
            each.source,
            each.status,
            () if each.status is Status.UNTRANSLATED else (Wording(each.text, 0.0),),
            truncated=each.truncated,
            unknown=each.unknown,
            problem=each.problem,
            round_trip=each.round_trip,
        )
        for each in document.passages
    )
    return Translation(
        document.source,
        document.text,
        document.status,
        truncated=document.truncated,
        round_trip=document.round_trip is not False if verify else None,
        sentences=sentences,
    )
