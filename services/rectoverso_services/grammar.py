"""The grammar service: Parse and Generate."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple, Protocol

import grpc

from rectoverso.client.wire.options import decode_options
from rectoverso.client.wire.stages import decode_form, encode_analysis, encode_realisation
from rectoverso.errors import InputError
from rectoverso.resources import DOMAINS, check_language
from rectoverso.stages import Grammar
from rectoverso.v1 import grammar_pb2, grammar_pb2_grpc
from rectoverso.v1.grammar_pb2 import GenerateRequest, GenerateResponse, ParseRequest, ParseResponse


class LocalGrammar(Grammar, Protocol):
    """A grammar in this process."""

    def warm(self, domain: str) -> None:
        """Load a domain."""

    def version(self, domain: str) -> str:
        """Give a name that changes when the grammar's files do."""


class Chosen(NamedTuple):
    """The grammar that is to answer a call."""

    grammar: Grammar
    version: Callable[[str], str]
    """Gives the version for a domain, once the grammar has answered."""


class GrammarServicer(grammar_pb2_grpc.GrammarServiceServicer):
    """Answers from whichever grammar `choose` gives for a call's language."""

    def __init__(self, choose: Callable[[str, grpc.ServicerContext], Chosen]) -> None:
        self._choose = choose

    def register(self, server: grpc.Server) -> str:
        """Add the handlers to a server, and give the service's full name."""
        grammar_pb2_grpc.add_GrammarServiceServicer_to_server(self, server)
        return str(grammar_pb2.DESCRIPTOR.services_by_name["GrammarService"].full_name)

    def Parse(self, request: ParseRequest, context: grpc.ServicerContext) -> ParseResponse:
        """Find the forms of each sentence."""
        check_language(request.language)
        grammar, version = self._choose(request.language, context)
        options = decode_options(request.options)
        if request.count_only:
            options = replace(options, limit=0)
        analyses = grammar.parse(list(request.sentences), options)
        return ParseResponse(
            analyses=map(encode_analysis, analyses), version=version(options.domain)
        )

    def Generate(self, request: GenerateRequest, context: grpc.ServicerContext) -> GenerateResponse:
        """Find the sentences of each form."""
        check_language(request.language)
        grammar, version = self._choose(request.language, context)
        options = decode_options(request.options)
        realisations = grammar.generate([decode_form(form) for form in request.forms], options)
        return GenerateResponse(
            realisations=map(encode_realisation, realisations),
            version=version(options.domain),
        )


class GrammarService:
    """Implements `Service` for one language."""

    def __init__(self, language: str, grammar: LocalGrammar) -> None:
        self._language = language
        self._grammar = grammar
        # Taken once: it reads every file, and later edits to them do not reach this process.
        self._version = cache(grammar.version)

    def register(self, server: grpc.Server) -> list[str]:
        """Add the handlers to a server."""
        return [GrammarServicer(self._choose).register(server)]

    def prepare(self) -> None:
        """Load every domain."""
        for domain in DOMAINS:
            self._grammar.warm(domain)
            self._version(domain)

    def is_able(self) -> bool:
        """Say yes: a grammar depends on no other service."""
        return True

    def _choose(self, language: str, context: grpc.ServicerContext) -> Chosen:
        if language != self._language:
            raise InputError(f"the '{self._language}' grammar service was asked for '{language}'")
        return Chosen(self._grammar, self._version)
