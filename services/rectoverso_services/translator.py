"""The translator service: the pipeline, over stages that other servers run."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Generic, NamedTuple, TypeVar

import grpc

from rectoverso.client.wire.results import encode_paraphrases, encode_round_trip, encode_translation
from rectoverso.resources import AUTO, LANGUAGES
from rectoverso.stages import Options
from rectoverso.text.passages import passages
from rectoverso.translation import Pipeline, Translation
from rectoverso.translation.checks import check_open_direction
from rectoverso.translation.layout import Pieces
from rectoverso.translation.limits import USUAL_PARAPHRASES
from rectoverso.v1 import translator_pb2, translator_pb2_grpc
from rectoverso.v1.translator_pb2 import (
    ParaphraseRequest,
    ParaphraseResponse,
    RoundTripRequest,
    RoundTripResponse,
    TranslateRequest,
    TranslateResponse,
    TranslateStreamRequest,
    TranslateStreamResponse,
)
from rectoverso_services.backends import Backends, Stages
from rectoverso_services.call import current_call
from rectoverso_services.documents import is_plain_text, translate_documents
from rectoverso_services.grammar import Chosen, GrammarServicer
from rectoverso_services.limits import Limits
from rectoverso_services.loading import Loaded, Reloadable, Translating

Result = TypeVar("Result")

_BLOCK = 4096
"""The characters of a stream that are taken at a time."""
_PAUSES_FOR_A_RELOAD = (0.02, 0.1, 0.4)


class _Done(NamedTuple, Generic[Result]):
    results: list[Result]
    versions: dict[str, str]
    mismatch: str


class TranslatorService(Reloadable[Translating], translator_pb2_grpc.TranslatorServiceServicer):
    """Implements `Service`. It also forwards the grammar service, so one address does for all."""

    def __init__(
        self, read: Callable[[], Loaded[Translating]], limits: Limits, backends: Backends
    ) -> None:
        super().__init__(read)
        self._limits = limits
        self._backends = backends

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        translator_pb2_grpc.add_TranslatorServiceServicer_to_server(self, server)
        name = translator_pb2.DESCRIPTOR.services_by_name["TranslatorService"].full_name
        return [name, GrammarServicer(self._grammar_of, self._limits).register(server)]

    def is_able(self) -> bool:
        """Say whether every back end has a healthy replica."""
        return self._backends.check(self.edition())

    def Translate(
        self, request: TranslateRequest, context: grpc.ServicerContext
    ) -> TranslateResponse:
        """Translate each text."""
        self._limits.check_batch(request.texts)
        options = self._limits.options(request.options)
        done = self._translate(request, options)
        return TranslateResponse(
            translations=map(encode_translation, done.results),
            versions=done.versions,
            mismatch=done.mismatch,
        )

    def TranslateStream(
        self, request_iterator: Iterator[TranslateStreamRequest], context: grpc.ServicerContext
    ) -> Iterator[TranslateStreamResponse]:
        """Translate one text by passages. No more of it is read until a passage has been sent."""
        if (first := next(request_iterator, None)) is None:
            return
        source, target = first.source_language, first.target_language
        check_open_direction(source, target)
        options = self._limits.options(first.options)
        blocks = _blocks(each.text for each in chain([first], request_iterator))
        for passage in passages(blocks, LANGUAGES[0] if source == AUTO else source):
            request = TranslateRequest(
                texts=[passage], source_language=source, target_language=target, verify=first.verify
            )
            done = self._translate(request, options)
            yield TranslateStreamResponse(
                translation=encode_translation(done.results[0]),
                versions=done.versions,
                mismatch=done.mismatch,
            )

    def Paraphrase(
        self, request: ParaphraseRequest, context: grpc.ServicerContext
    ) -> ParaphraseResponse:
        """Say each text in other words."""
        self._limits.check_batch(texts := list(request.texts))
        options = self._limits.options(request.options, USUAL_PARAPHRASES)
        done = self._run(
            lambda engine: engine.paraphrase(texts, request.language, options), options
        )
        return ParaphraseResponse(
            results=map(encode_paraphrases, done.results),
            versions=done.versions,
            mismatch=done.mismatch,
        )

    def RoundTrip(
        self, request: RoundTripRequest, context: grpc.ServicerContext
    ) -> RoundTripResponse:
        """Translate each text there and back."""
        self._limits.check_batch(texts := list(request.texts))
        options = self._limits.options(request.options)
        direction = request.source_language, request.target_language
        done = self._run(lambda engine: engine.round_trip(texts, *direction, options), options)
        self._count((trip.there for trip in done.results), options.domain)
        return RoundTripResponse(
            round_trips=map(encode_round_trip, done.results),
            versions=done.versions,
            mismatch=done.mismatch,
        )

    def _translate(self, request: TranslateRequest, options: Options) -> _Done[Translation]:
        def translate(engine: Pipeline) -> list[Translation]:
            if not is_plain_text(request.media_type):
                return translate_documents(engine, request, options)
            direction = request.source_language, request.target_language
            return engine.translate(list(request.texts), *direction, options, request.verify)

        done = self._run(translate, options, request.presegmented)
        self._count(done.results, options.domain)
        return done

    def _run(
        self, work: Callable[[Pipeline], list[Result]], options: Options, presegmented: bool = False
    ) -> _Done[Result]:
        """Do some work, and do it again if the services switched to new files in the middle."""
        call, pauses = current_call(), iter(_PAUSES_FOR_A_RELOAD)

        def segment(text: str, language: str) -> Pieces:
            cut = _as_one_sentence if presegmented else self.loaded.stage.segment
            pieces = cut(text, language)
            self._limits.check_sentences(piece for piece, is_sentence in pieces if is_sentence)
            return pieces

        while True:
            own, edition, _ = self.loaded
            stages = Stages(self._backends, call, edition)
            results = work(Pipeline(stages.grammars, stages.transfer, segment, own.rankings))
            mismatch = stages.mismatch()
            if not mismatch or self._backends.mismatch or (pause := next(pauses, None)) is None:
                return _Done(results, stages.versions(options.domain), mismatch)
            call.pause(pause)

    def _count(self, translations: Iterable[Translation], domain: str) -> None:
        statuses = Counter(sentence.status for each in translations for sentence in each.sentences)
        for status, number in statuses.items():
            self._backends.telemetry.metrics.sentences(domain, status.value).inc(number)

    def _grammar_of(self, language: str) -> Chosen:
        grammar = Stages(self._backends, current_call(), self.edition()).grammars[language]
        return Chosen(grammar, grammar.version)


def _as_one_sentence(text: str, language: str) -> Pieces:
    return [(text, bool(text.strip()))]


def _blocks(chunks: Iterable[str]) -> Iterator[str]:
    """Regroup a text, so that its passages do not depend on how the caller cut it."""
    waiting = ""
    for chunk in chunks:
        waiting += chunk
        whole = len(waiting) - len(waiting) % _BLOCK
        yield from (waiting[start : start + _BLOCK] for start in range(0, whole, _BLOCK))
        waiting = waiting[whole:]
    if waiting:
        yield waiting
