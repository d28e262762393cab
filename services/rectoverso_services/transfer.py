"""The transfer service."""

from typing import Protocol

import grpc

from rectoverso.client.wire.options import decode_options
from rectoverso.client.wire.stages import decode_form, encode_transferred
from rectoverso.resources import DOMAINS
from rectoverso.stages import Transfer
from rectoverso.translation.checks import check_direction
from rectoverso.v1 import transfer_pb2, transfer_pb2_grpc
from rectoverso.v1.transfer_pb2 import TransferRequest, TransferResponse


class LocalTransfer(Transfer, Protocol):
    """A transfer lexicon in this process."""

    def warm(self, domain: str) -> None:
        """Load a domain."""

    def version(self, domain: str) -> str:
        """Give a name that changes when the lexicon does."""


class TransferService(transfer_pb2_grpc.TransferServiceServicer):
    """Implements `Service`, for both directions."""

    def __init__(self, lexicon: LocalTransfer) -> None:
        self._lexicon = lexicon

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        transfer_pb2_grpc.add_TransferServiceServicer_to_server(self, server)
        return [transfer_pb2.DESCRIPTOR.services_by_name["TransferService"].full_name]

    def prepare(self) -> None:
        """Load every domain."""
        for domain in DOMAINS:
            self._lexicon.warm(domain)

    def is_able(self) -> bool:
        """Say yes: the lexicon depends on no other service."""
        return True

    def Transfer(self, request: TransferRequest, context: grpc.ServicerContext) -> TransferResponse:
        """Find the target language's forms for each source form."""
        source, target = request.source_language, request.target_language
        check_direction(source, target)
        options = decode_options(request.options)
        forms = [decode_form(form) for form in request.forms]
        goals = [decode_form(goal) for goal in request.goals]
        results = self._lexicon.apply(forms, source, target, options, goals)
        return TransferResponse(
            results=map(encode_transferred, results), version=self._lexicon.version(options.domain)
        )
