"""The results of the three stages on the wire."""

from collections.abc import Iterable

from rectoverso.client.wire.forms import decode_form, write_form
from rectoverso.stages import Analysis, Piece, Reading, Realisation, Transferred, Word, Wording
from rectoverso.v1 import form_pb2, grammar_pb2, transfer_pb2


def encode_reading(reading: Reading) -> form_pb2.Reading:
    """Write a reading."""
    _write_reading(message := form_pb2.Reading(), reading)
    return message


def _write_reading(message: form_pb2.Reading, reading: Reading) -> None:
    """Fill a message in place: one that is given to a constructor gets copied."""
    write_form(message.form, reading.form)
    message.cost = reading.cost
    if reading.trace:
        message.trace.extend(reading.trace)
    if reading.concessions:
        message.concessions = reading.concessions
    if reading.from_pack:
        message.from_pack = True


def decode_reading(message: form_pb2.Reading) -> Reading:
    """Read a reading."""
    form, trace = decode_form(message.form), tuple(message.trace[:])
    return Reading(form, message.cost, trace, message.concessions, message.from_pack)


def encode_wording(wording: Wording) -> form_pb2.Wording:
    """Write a wording."""
    words = encode_words(wording.words)
    return form_pb2.Wording(text=wording.text, cost=wording.cost, trace=wording.trace, words=words)


def decode_wording(message: form_pb2.Wording) -> Wording:
    """Read a wording."""
    return Wording(
        message.text, message.cost, tuple(message.trace[:]), decode_words(message.words[:])
    )


def encode_words(words: Iterable[Word]) -> list[form_pb2.Word]:
    """Write aligned words."""
    return [form_pb2.Word(text=word.text, origins=word.origins) for word in words]


def decode_words(messages: Iterable[form_pb2.Word]) -> tuple[Word, ...]:
    """Read aligned words."""
    return tuple([Word(message.text, tuple(message.origins[:])) for message in messages])


def encode_analysis(analysis: Analysis) -> grammar_pb2.Analysis:
    """Write a parser's result."""
    message = grammar_pb2.Analysis(
        count=str(analysis.count),
        truncated=analysis.truncated,
        unknown=analysis.unknown,
        problem=analysis.problem,
        tokens=analysis.tokens,
    )
    for reading in analysis.readings:
        _write_reading(message.readings.add(), reading)
    for piece in analysis.pieces:
        _write_reading(message.pieces.add(start=piece.start, end=piece.end).reading, piece.reading)
    return message


def decode_analysis(message: grammar_pb2.Analysis) -> Analysis:
    """Read a parser's result."""
    return Analysis(
        readings=tuple(map(decode_reading, message.readings[:])),
        count=int(message.count),
        truncated=message.truncated,
        unknown=tuple(message.unknown[:]),
        problem=message.problem,
        tokens=tuple(message.tokens[:]),
        pieces=tuple(Piece(p.start, p.end, decode_reading(p.reading)) for p in message.pieces[:]),
    )


def encode_transferred(transferred: Transferred) -> transfer_pb2.Transferred:
    """Write a transfer's result."""
    message = transfer_pb2.Transferred(
        truncated=transferred.truncated, unknown=transferred.unknown, problem=transferred.problem
    )
    for reading in transferred.readings:
        _write_reading(message.readings.add(), reading)
    return message


def decode_transferred(message: transfer_pb2.Transferred) -> Transferred:
    """Read a transfer's result."""
    return Transferred(
        readings=tuple(map(decode_reading, message.readings[:])),
        truncated=message.truncated,
        unknown=tuple(message.unknown[:]),
        problem=message.problem,
    )


def encode_realisation(realisation: Realisation) -> grammar_pb2.Realisation:
    """Write a generator's result."""
    return grammar_pb2.Realisation(
        wordings=map(encode_wording, realisation.wordings),
        truncated=realisation.truncated,
        problem=realisation.problem,
    )


def decode_realisation(message: grammar_pb2.Realisation) -> Realisation:
    """Read a generator's result."""
    return Realisation(
        wordings=tuple(map(decode_wording, message.wordings[:])),
        truncated=message.truncated,
        problem=message.problem,
    )
