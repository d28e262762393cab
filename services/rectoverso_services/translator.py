"""The translator service: the pipeline, over stages that other servers run."""

from collections.abc import Mapping

import grpc

from rectoverso.client.wire.options import Unimplemented, decode_options
from rectoverso.client.wire.results import encode_paraphrases, encode_round_trip, encode_translation
from rectoverso.ranking import Ranking
from rectoverso.resources import LANGUAGES
from rectoverso.translation import Pipeline
from rectoverso.translation.layout import Pieces, Segmenter
from rectoverso.translation.limits import USUAL_PARAPHRASES
from rectoverso.v1 import translator_pb2, translator_pb2_grpc
from rectoverso.v1.translator_pb2 import (
    ParaphraseRequest,
    ParaphraseResponse,
    RoundTripRequest,
    RoundTripResponse,
    TranslateRequest,
    TranslateResponse,
)
from rectoverso_services.backends import Backends, Stages
from rectoverso_services.grammar import Chosen, GrammarServicer


class TranslatorService(translator_pb2_grpc.TranslatorServiceServicer):
    """Implements `Service`. It also forwards the grammar service, so one address does for all."""

    def __init__(
        self, backends: Backends, segment: Segmenter, rankings: Mapping[str, Ranking] | None = None
    ) -> None:
        self._backends = backends
        self._segment = segment
        self._rankings = rankings

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        translator_pb2_grpc.add_TranslatorServiceServicer_to_server(self, server)
        name = translator_pb2.DESCRIPTOR.services_by_name["TranslatorService"].full_name
        return [name, GrammarServicer(self._grammar_of).register(server)]

    def prepare(self) -> None:
        """Load each language's rules for finding sentences."""
        for language in LANGUAGES:
            self._segment("", language)

    def is_able(self) -> bool:
        """Say whether every back end is healthy."""
        return self._backends.are_healthy()

    def Translate(
        self, request: TranslateRequest, context: grpc.ServicerContext
    ) -> TranslateResponse:
        """Translate each text."""
        if request.media_type not in ("", "text/plain"):
            raise Unimplemented("this server implements no media_type but text/plain")
        stages, options = Stages(self._backends, context), decode_options(request.options)
        segment = _as_one_sentence if request.presegmented else self._segment
        translations = Pipeline(
            stages.grammars, stages.transfer, segment, self._rankings
        ).translate(
            list(request.texts),
            request.source_language,
            request.target_language,
            options,
            request.verify,
        )
        return TranslateResponse(
            translations=map(encode_translation, translations),
            versions=stages.versions(options.domain),
        )

    def Paraphrase(
        self, request: ParaphraseRequest, context: grpc.ServicerContext
    ) -> ParaphraseResponse:
        """Say each text in other words."""
        stages = Stages(self._backends, context)
        options = decode_options(request.options, USUAL_PARAPHRASES)
        results = Pipeline(stages.grammars, stages.transfer, self._segment).paraphrase(
            list(request.texts), request.language, options
        )
        return ParaphraseResponse(
            results=map(encode_paraphrases, results), versions=stages.versions(options.domain)
        )

    def RoundTrip(
        self, request: RoundTripRequest, context: grpc.ServicerContext
    ) -> RoundTripResponse:
        """Translate each text there and back."""
        stages, options = Stages(self._backends, context), decode_options(request.options)
        trips = Pipeline(
            stages.grammars, stages.transfer, self._segment, self._rankings
        ).round_trip(list(request.texts), request.source_language, request.target_language, options)
        return RoundTripResponse(
            round_trips=map(encode_round_trip, trips), versions=stages.versions(options.domain)
        )

    def _grammar_of(self, language: str, context: grpc.ServicerContext) -> Chosen:
        grammar = Stages(self._backends, context).grammars[language]
        return Chosen(grammar, grammar.version)


def _as_one_sentence(text: str, language: str) -> Pieces:
    return [(text, bool(text.strip()))]
