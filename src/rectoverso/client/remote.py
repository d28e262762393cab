"""The engine, implemented by calling the translator service."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby

import grpc

from rectoverso.client.connection import Connection, Request, Response
from rectoverso.client.stages import RemoteGrammar
from rectoverso.client.wire.options import encode_options
from rectoverso.client.wire.results import decode_paraphrases, decode_round_trip, decode_translation
from rectoverso.resources import AUTO, LANGUAGES, check_language
from rectoverso.stages import Options
from rectoverso.translation import Paraphrases, RoundTrip, Translation
from rectoverso.translation.batches import in_batches
from rectoverso.translation.checks import (
    check_direction,
    check_open_direction,
    check_options,
    check_texts,
)
from rectoverso.translation.engine import GrammarEngine
from rectoverso.translation.layout import assemble
from rectoverso.v1.translator_pb2 import ParaphraseRequest, RoundTripRequest, TranslateRequest
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub

_LONGEST_TEXT_SENT_WHOLE = 10_000


class RemoteEngine(GrammarEngine):
    """Implements `Engine`. Requests are checked here too, so that mistakes read the same."""

    def __init__(self, address: str, timeout: float | None = None) -> None:
        self._connection = connection = Connection("translator", address)
        self._timeout = timeout
        self._stub = TranslatorServiceStub(connection.channel)
        super().__init__({code: RemoteGrammar(connection, self._wait, code) for code in LANGUAGES})

    def translate(
        self, texts: Sequence[str], source: str, target: str, options: Options, verify: bool = False
    ) -> list[Translation]:
        """Translate running texts. A long one is cut here, so that no message need hold it."""
        check_open_direction(source, target)
        check_options(options)
        check_texts(texts)

        def send(batch: Sequence[str], presegmented: bool = False) -> list[Translation]:
            request = TranslateRequest(
                texts=batch,
                source_language=source,
                target_language=target,
                options=encode_options(options),
                verify=verify,
                presegmented=presegmented,
            )
            response = self._connection.call(self._wait, self._stub.Translate, request)
            return [decode_translation(each) for each in response.translations]

        def send_by_sentence(text: str) -> Translation:
            from rectoverso.text import segment

            pieces = segment(text, source)
            sentences = [piece for piece, is_sentence in pieces if is_sentence]
            results = in_batches(partial(send, presegmented=True), sentences, options.limit)
            return assemble(pieces, [each.sentences[0] for each in results], options.limit, verify)

        translations: list[Translation] = []
        for long, run in groupby(texts, key=lambda text: len(text) > _LONGEST_TEXT_SENT_WHOLE):
            if long and source != AUTO:  # The whole of a text decides its language.
                translations += map(send_by_sentence, run)
            else:
                translations += in_batches(send, list(run), options.limit)
        return translations

    def paraphrase(
        self, texts: Sequence[str], language: str, options: Options
    ) -> list[Paraphrases]:
        """Say running texts in other words."""
        check_language(language)
        check_options(options)
        check_texts(texts)

        def send(batch: Sequence[str]) -> list[Paraphrases]:
            request = ParaphraseRequest(
                texts=batch, language=language, options=encode_options(options)
            )
            response = self._connection.call(self._wait, self._stub.Paraphrase, request)
            return [decode_paraphrases(each) for each in response.results]

        return in_batches(send, texts, options.limit)

    def round_trip(
        self, texts: Sequence[str], source: str, target: str, options: Options
    ) -> list[RoundTrip]:
        """Translate running texts into the target language and back."""
        check_direction(source, target)
        check_options(options)
        check_texts(texts)

        def send(batch: Sequence[str]) -> list[RoundTrip]:
            request = RoundTripRequest(
                texts=batch,
                source_language=source,
                target_language=target,
                options=encode_options(options),
            )
            response = self._connection.call(self._wait, self._stub.RoundTrip, request)
            return [decode_round_trip(each) for each in response.round_trips]

        return in_batches(send, texts, options.limit)

    def close(self) -> None:
        """Close the connection."""
        self._connection.close()

    def _wait(
        self, method: "grpc.UnaryUnaryMultiCallable[Request, Response]", request: Request
    ) -> Response:
        return method(request, timeout=self._timeout)
