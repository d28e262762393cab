"""The grammar service: Parse and Generate."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import grpc

from rectoverso.client.wire.stages import encode_analysis, encode_realisation
from rectoverso.errors import InputError
from rectoverso.resources import check_language
from rectoverso.stages import Grammar
from rectoverso.v1 import grammar_pb2, grammar_pb2_grpc
from rectoverso.v1.grammar_pb2 import GenerateRequest, GenerateResponse, ParseRequest, ParseResponse
from rectoverso_services import editions
from rectoverso_services.call import current_call
from rectoverso_services.limits import Limits
from rectoverso_services.loading import Loaded, Reloadable


class Chosen(NamedTuple):
    """The grammar that is to answer a call."""

    grammar: Grammar
    version: Callable[[str], str]
    """Gives the version for a domain, once the grammar has answered."""


class GrammarServicer(grammar_pb2_grpc.GrammarServiceServicer):
    """Answers from whichever grammar `choose` gives for a call's language."""

    def __init__(self, choose: Callable[[str], Chosen], limits: Limits) -> None:
        self._choose = choose
        self._limits = limits

    def register(self, server: grpc.Server) -> str:
        """Add the handlers to a server, and give the service's full name."""
        grammar_pb2_grpc.add_GrammarServiceServicer_to_server(self, server)
        return str(grammar_pb2.DESCRIPTOR.services_by_name["GrammarService"].full_name)

    def Parse(self, request: ParseRequest, context: grpc.ServicerContext) -> ParseResponse:
        """Find the forms of each sentence."""
        check_language(request.language)
        grammar, version = self._choose(request.language)
        options = self._limits.options(request.options)
        if request.count_only:
            options = replace(options, limit=0)
        self._limits.check_batch(request.sentences)
        self._limits.check_sentences(sentences := list(request.sentences))
        analyses = grammar.parse(sentences, options)
        return ParseResponse(
            analyses=map(encode_analysis, analyses), version=version(options.domain)
        )

    def Generate(self, request: GenerateRequest, context: grpc.ServicerContext) -> GenerateResponse:
        """Find the sentences of each form."""
        check_language(request.language)
        grammar, version = self._choose(request.language)
        options = self._limits.options(request.options)
        realisations = grammar.generate(self._limits.forms(request.forms), options)
        return GenerateResponse(
            realisations=map(encode_realisation, realisations),
            version=version(options.domain),
        )


class GrammarService(Reloadable[Grammar]):
    """Implements `Service` for one language."""

    def __init__(self, language: str, read: Callable[[], Loaded[Grammar]], limits: Limits) -> None:
        super().__init__(read)
        self._language = language
        self._limits = limits

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        return [GrammarServicer(self._choose, self._limits).register(server)]

    def _choose(self, language: str) -> Chosen:
        if language != self._language:
            raise InputError(f"the '{self._language}' grammar service was asked for '{language}'")
        grammar, edition, versions = self.loaded
        current_call().trailers[editions.TRAILER] = edition
        return Chosen(grammar, versions.__getitem__)
