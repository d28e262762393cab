"""A request's options on the wire."""

from rectoverso.client.wire.glossaries import decode_glossary, encode_glossary
from rectoverso.errors import InputError, RectoversoError
from rectoverso.resources import GENERAL
from rectoverso.stages import Options
from rectoverso.translation.checks import check_options
from rectoverso.v1 import options_pb2

_FORMALITY_CODES = {
    "formal": options_pb2.FORMALITY_FORMAL,
    "informal": options_pb2.FORMALITY_INFORMAL,
}
_FORMALITY_NAMES = {code: name for name, code in _FORMALITY_CODES.items()} | {
    options_pb2.FORMALITY_UNSPECIFIED: Options.formality
}


class Unimplemented(RectoversoError):
    """A request that sets a field which the protos only reserve."""


def encode_options(options: Options) -> options_pb2.Options:
    """Write options. A limit of 0 is not theirs to carry: see `ParseRequest.count_only`."""
    message = options_pb2.Options(
        domain=options.domain,
        formality=_FORMALITY_CODES[options.formality],
        limit=options.limit or 0,
        all=options.limit is None,
        explain=options.explain,
        pieces=options.pieces,
        typography=options.typography,
        lower_case=options.lower_case,
        align=options.align,
    )
    if options.glossary:
        message.MergeFromString(encode_glossary(options.glossary))
    return message


def decode_options(message: options_pb2.Options, usual_limit: int = 1) -> Options:
    """Read and check options, filling in the defaults."""
    if message.all and message.limit:
        raise InputError("set options.limit or options.all, not both")
    options = Options(
        domain=message.domain or GENERAL,
        formality=_FORMALITY_NAMES.get(message.formality, str(message.formality)),
        limit=None if message.all else message.limit or usual_limit,
        explain=message.explain,
        pieces=message.pieces,
        typography=message.typography,
        lower_case=message.lower_case,
        align=message.align,
        glossary=decode_glossary(message),
    )
    check_options(options)
    return options
