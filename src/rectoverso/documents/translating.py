"""Translating a document's passages with any engine, and writing the document again."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from itertools import islice, permutations

from rectoverso.documents.encodings import decoded
from rectoverso.documents.formats import TABLES, format_named
from rectoverso.documents.parts import Job, Template, passages_of, written
from rectoverso.documents.passage import Passage
from rectoverso.documents.results import DocumentTranslation, PassageTranslation
from rectoverso.errors import InputError
from rectoverso.resources import AUTO, LANGUAGES
from rectoverso.stages import Options
from rectoverso.text.detection import detect_language
from rectoverso.translation import Engine, Translation
from rectoverso.translation.checks import check_open_direction, check_options, check_texts

Progress = Callable[[int, int], None]
"""Is told how many passages are done, and how many there are."""

_PASSAGES_A_BATCH = 32
_PASSAGES_SAMPLED = 200


def translate_document(
    engine: Engine,
    content: bytes | str,
    format_name: str,
    job: Job,
    options: Options,
    verify: bool = False,
    progress: Progress | None = None,
) -> DocumentTranslation:
    """Translate a document. If that changes nothing, its bytes are given back as they were."""
    check_open_direction(job.source, job.target)
    check_options(options)
    form = format_named(format_name)
    if format_name not in TABLES and (job.column or job.into):
        raise InputError(f"only a table has columns, and {job.name} is read as {format_name}")
    source = decoded(content, job.name, format_name)
    check_texts([source.text])
    module, function = form.reader.split(":")
    read: Callable[[str, Job], Template] = getattr(
        import_module(f"rectoverso.documents.{module}"), function
    )
    if job.source == AUTO:
        job = _with_direction(read, source.text, job)
    template = read(source.text, job)
    passages = list(passages_of(template))
    options = replace(options, limit=1, explain=False)
    reports: list[PassageTranslation] = []
    for start in range(0, len(passages), _PASSAGES_A_BATCH):
        batch = passages[start : start + _PASSAGES_A_BATCH]
        translations = _translated(engine, batch, job, options, verify)
        reports += [each.take(translations[each.text, each.has_markup], job) for each in batch]
        if progress:
            progress(len(reports), len(passages))
    text = written(template)
    if form.is_monolingual and not any(each.is_changed for each in passages):
        text = source.text  # Its statements of language are then still true.
    try:
        data = source.encode(text, form.has_references)
    except UnicodeEncodeError:
        data = text.encode("utf-8-sig" if format_name in TABLES else "utf-8")
    mark = source.mark if isinstance(content, str) else ""
    return DocumentTranslation(mark + source.text, mark + text, data, tuple(reports))


def _with_direction(read: Callable[[str, Job], Template], text: str, job: Job) -> Job:
    """Find the language of a document's passages, since its markup would pass for English."""
    jobs = [job._replace(source=a, target=b) for a, b in permutations(LANGUAGES)]
    if job.target != AUTO:
        return next(each for each in jobs if each.target == job.target)
    readable = []
    for each in jobs:
        with suppress(InputError):  # A document may state its languages.
            sample = [p.text for p in islice(passages_of(read(text, each)), _PASSAGES_SAMPLED)]
            if sample and detect_language("\n".join(sample)).language == each.source:
                return each
            readable.append(each)
    return (readable or jobs)[0]


def _translated(
    engine: Engine, passages: Sequence[Passage], job: Job, options: Options, verify: bool
) -> dict[tuple[str, bool], Translation]:
    """Translate each text once, and align only those that have markup to carry."""
    found: dict[tuple[str, bool], Translation] = {}
    for align in (False, True):
        if texts := list(dict.fromkeys(p.text for p in passages if p.has_markup == align)):
            chosen = replace(options, align=align)
            results = engine.translate(texts, job.source, job.target, chosen, verify)
            found |= {(text, align): each for text, each in zip(texts, results, strict=True)}
    return found
