"""The transfer service."""

from collections.abc import Callable

import grpc

from rectoverso.client.wire.stages import encode_transferred
from rectoverso.stages import Transfer
from rectoverso.translation.checks import check_direction
from rectoverso.v1 import transfer_pb2, transfer_pb2_grpc
from rectoverso.v1.transfer_pb2 import TransferRequest, TransferResponse
from rectoverso_services import editions
from rectoverso_services.call import current_call
from rectoverso_services.limits import Limits
from rectoverso_services.loading import Loaded, Reloadable


class TransferService(Reloadable[Transfer], transfer_pb2_grpc.TransferServiceServicer):
    """Implements `Service`, for both directions."""

    def __init__(self, read: Callable[[], Loaded[Transfer]], limits: Limits) -> None:
        super().__init__(read)
        self._limits = limits

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        transfer_pb2_grpc.add_TransferServiceServicer_to_server(self, server)
        return [transfer_pb2.DESCRIPTOR.services_by_name["TransferService"].full_name]

    def Transfer(self, request: TransferRequest, context: grpc.ServicerContext) -> TransferResponse:
        """Find the target language's forms for each source form."""
        source, target = request.source_language, request.target_language
        check_direction(source, target)
        options = self._limits.options(request.options)
        forms, goals = self._limits.forms(request.forms), self._limits.forms(request.goals)
        lexicon, edition, versions = self.loaded
        current_call().trailers[editions.TRAILER] = edition
        results = lexicon.apply(forms, source, target, options, goals)
        return TransferResponse(
            results=map(encode_transferred, results), version=versions[options.domain]
        )
