"""Forms, and the results of the three stages, on the wire."""

from collections.abc import Iterable

from rectoverso.semantics import Form, Node, check_form
from rectoverso.stages import Analysis, Piece, Reading, Realisation, Transferred, Word, Wording
from rectoverso.v1 import form_pb2, grammar_pb2, transfer_pb2


def encode_form(form: Form) -> form_pb2.Form:
    """Write a form's node table as it stands, with its hints and its order."""
    message = form_pb2.Form()
    for node in form.nodes:
        # Built in place: a message given to a constructor would be copied.
        row = message.nodes.add(concept=node.concept)
        for name, value in node.attributes:
            row.attributes.add(name=name, value=value)
        for role, target in node.edges:
            row.edges.add(role=role, target=target)
        for name, value in node.hints:
            row.hints.add(name=name, value=value)
    return message


def decode_form(message: form_pb2.Form) -> Form:
    """Read a node table, refusing one that is not a rooted graph."""
    nodes = [
        Node(
            row.concept,
            _pairs(row.attributes),
            tuple([(edge.role, edge.target) for edge in row.edges]),
            _pairs(row.hints),
        )
        for row in message.nodes
    ]
    check_form(nodes)
    return Form(nodes)


def _pairs(features: Iterable[form_pb2.Feature]) -> tuple[tuple[str, str], ...]:
    return tuple([(feature.name, feature.value) for feature in features])


def encode_reading(reading: Reading) -> form_pb2.Reading:
    """Write a reading."""
    return form_pb2.Reading(
        form=encode_form(reading.form),
        cost=reading.cost,
        trace=reading.trace,
        concessions=reading.concessions,
        from_pack=reading.from_pack,
    )


def decode_reading(message: form_pb2.Reading) -> Reading:
    """Read a reading."""
    form, trace = decode_form(message.form), tuple(message.trace)
    return Reading(form, message.cost, trace, message.concessions, message.from_pack)


def encode_wording(wording: Wording) -> form_pb2.Wording:
    """Write a wording."""
    words = encode_words(wording.words)
    return form_pb2.Wording(text=wording.text, cost=wording.cost, trace=wording.trace, words=words)


def decode_wording(message: form_pb2.Wording) -> Wording:
    """Read a wording."""
    return Wording(message.text, message.cost, tuple(message.trace), decode_words(message.words))


def encode_words(words: Iterable[Word]) -> list[form_pb2.Word]:
    """Write aligned words."""
    return [form_pb2.Word(text=word.text, origins=word.origins) for word in words]


def decode_words(messages: Iterable[form_pb2.Word]) -> tuple[Word, ...]:
    """Read aligned words."""
    return tuple([Word(message.text, tuple(message.origins)) for message in messages])


def encode_analysis(analysis: Analysis) -> grammar_pb2.Analysis:
    """Write a parser's result."""
    return grammar_pb2.Analysis(
        readings=map(encode_reading, analysis.readings),
        count=str(analysis.count),
        truncated=analysis.truncated,
        unknown=analysis.unknown,
        problem=analysis.problem,
        tokens=analysis.tokens,
        pieces=(
            grammar_pb2.Piece(
                start=piece.start, end=piece.end, reading=encode_reading(piece.reading)
            )
            for piece in analysis.pieces
        ),
    )


def decode_analysis(message: grammar_pb2.Analysis) -> Analysis:
    """Read a parser's result."""
    return Analysis(
        readings=tuple(map(decode_reading, message.readings)),
        count=int(message.count),
        truncated=message.truncated,
        unknown=tuple(message.unknown),
        problem=message.problem,
        tokens=tuple(message.tokens),
        pieces=tuple(Piece(p.start, p.end, decode_reading(p.reading)) for p in message.pieces),
    )


def encode_transferred(transferred: Transferred) -> transfer_pb2.Transferred:
    """Write a transfer's result."""
    return transfer_pb2.Transferred(
        readings=map(encode_reading, transferred.readings),
        truncated=transferred.truncated,
        unknown=transferred.unknown,
        problem=transferred.problem,
    )


def decode_transferred(message: transfer_pb2.Transferred) -> Transferred:
    """Read a transfer's result."""
    return Transferred(
        readings=tuple(map(decode_reading, message.readings)),
        truncated=message.truncated,
        unknown=tuple(message.unknown),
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
        wordings=tuple(map(decode_wording, message.wordings)),
        truncated=message.truncated,
        problem=message.problem,
    )
