"""The stage protocols, implemented by calling the grammar and transfer services."""

from collections.abc import Callable, Sequence

from rectoverso.client.calls import Caller, Method
from rectoverso.client.connection import Connection
from rectoverso.client.wire.forms import write_form
from rectoverso.client.wire.options import encode_options
from rectoverso.client.wire.stages import decode_analysis, decode_realisation, decode_transferred
from rectoverso.semantics import Form
from rectoverso.stages import Analysis, Options, Realisation, Transferred
from rectoverso.v1.grammar_pb2 import GenerateRequest, GenerateResponse, ParseRequest, ParseResponse
from rectoverso.v1.transfer_pb2 import TransferRequest, TransferResponse

_PARSE = Method("/rectoverso.v1.GrammarService/Parse", ParseResponse.FromString)
_GENERATE = Method("/rectoverso.v1.GrammarService/Generate", GenerateResponse.FromString)
_TRANSFER = Method("/rectoverso.v1.TransferService/Transfer", TransferResponse.FromString)


class _RemoteStage:
    def __init__(self, connection: Connection, caller: Callable[[], Caller]) -> None:
        self._connection = connection
        self._caller = caller
        self._versions: dict[str, str] = {}

    def version(self, domain: str) -> str:
        """Give the version that last answered for a domain, or nothing if none has."""
        return self._versions.get(domain, "")


class RemoteGrammar(_RemoteStage):
    """Implements `stages.Grammar`."""

    def __init__(self, connection: Connection, caller: Callable[[], Caller], language: str) -> None:
        super().__init__(connection, caller)
        self._language = language

    def parse(self, sentences: Sequence[str], options: Options) -> list[Analysis]:
        """Find the forms of each sentence."""
        request = ParseRequest(
            sentences=sentences,
            language=self._language,
            options=encode_options(options),
            count_only=options.limit == 0,
        )
        response = self._connection.call(self._caller(), _PARSE, request)
        self._versions[options.domain] = response.version
        return [decode_analysis(each) for each in response.analyses]

    def generate(self, forms: Sequence[Form], options: Options) -> list[Realisation]:
        """Find the sentences of each form."""
        request = GenerateRequest(language=self._language, options=encode_options(options))
        for form in forms:
            write_form(request.forms.add(), form)
        response = self._connection.call(self._caller(), _GENERATE, request)
        self._versions[options.domain] = response.version
        return [decode_realisation(each) for each in response.realisations]


class RemoteTransfer(_RemoteStage):
    """Implements `stages.Transfer`."""

    def apply(
        self,
        forms: Sequence[Form],
        source: str,
        target: str,
        options: Options,
        goals: Sequence[Form] = (),
    ) -> list[Transferred]:
        """Find the target language's forms for each source form, or else only each one's goal."""
        request = TransferRequest(
            source_language=source, target_language=target, options=encode_options(options)
        )
        for form in forms:
            write_form(request.forms.add(), form)
        for goal in goals:
            write_form(request.goals.add(), goal)
        response = self._connection.call(self._caller(), _TRANSFER, request)
        self._versions[options.domain] = response.version
        return [decode_transferred(each) for each in response.results]
