"""The engine, implemented by calling the translator service."""

from collections.abc import Callable, Sequence
from functools import partial

from rectoverso.client.calls import Caller, Metadata, Method, Waiting
from rectoverso.client.connection import Connection
from rectoverso.client.overlap import in_overlapping_batches
from rectoverso.client.stages import RemoteGrammar
from rectoverso.client.wire.options import encode_options
from rectoverso.client.wire.results import decode_paraphrases, decode_round_trip, decode_translation
from rectoverso.resources import LANGUAGES, check_language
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
from rectoverso.v1.translator_pb2 import (
    ParaphraseRequest,
    ParaphraseResponse,
    RoundTripRequest,
    RoundTripResponse,
    TranslateRequest,
    TranslateResponse,
)

TRANSLATE = Method("/rectoverso.v1.TranslatorService/Translate", TranslateResponse.FromString)
_PARAPHRASE = Method("/rectoverso.v1.TranslatorService/Paraphrase", ParaphraseResponse.FromString)
_ROUND_TRIP = Method("/rectoverso.v1.TranslatorService/RoundTrip", RoundTripResponse.FromString)


class RemoteEngine(GrammarEngine):
    """Implements `Engine`. Requests are checked here too, so that mistakes read the same.

    One costs little to make, so a server may make one for each request, over a shared connection.
    """

    def __init__(
        self,
        connection: Connection,
        timeout: float | None = None,
        metadata: Metadata = (),
        caller: Callable[[], Caller] | None = None,
    ) -> None:
        """A `caller` takes the place of `timeout` and `metadata`, and can end a call early."""
        self._connection = connection
        self._is_overlapping = caller is None  # A server bounds the calls that it makes.
        self._caller = caller = caller or partial(Waiting, timeout, metadata)
        super().__init__({code: RemoteGrammar(connection, caller, code) for code in LANGUAGES})

    def translate(
        self, texts: Sequence[str], source: str, target: str, options: Options, verify: bool = False
    ) -> list[Translation]:
        """Translate running texts. Each goes whole: only the pipeline knows where to cut one."""
        check_open_direction(source, target)
        check_options(options)
        check_texts(texts)

        def send(batch: Sequence[str]) -> list[Translation]:
            request = TranslateRequest(
                texts=batch,
                source_language=source,
                target_language=target,
                options=encode_options(options),
                verify=verify,
            )
            response = self._connection.call(self._caller(), TRANSLATE, request)
            return [decode_translation(each) for each in response.translations]

        if self._is_overlapping:
            return in_overlapping_batches(send, texts, options.limit)
        return in_batches(send, texts, options.limit)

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
            response = self._connection.call(self._caller(), _PARAPHRASE, request)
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
            response = self._connection.call(self._caller(), _ROUND_TRIP, request)
            return [decode_round_trip(each) for each in response.round_trips]

        return in_batches(send, texts, options.limit)

    def close(self) -> None:
        """Close the connection."""
        self._connection.close()
