"""The pipeline's results on the wire."""

from rectoverso.client.wire.stages import (
    decode_reading,
    decode_wording,
    decode_words,
    encode_reading,
    encode_wording,
    encode_words,
)
from rectoverso.text.detection import Detection
from rectoverso.translation import (
    Explanation,
    Paraphrases,
    RoundTrip,
    SentenceTranslation,
    Stage,
    Status,
    Translation,
)
from rectoverso.v1 import translator_pb2 as messages

_STATUS_CODES = {status: messages.Status.Value(f"STATUS_{status.name}") for status in Status}
_STATUSES = {code: status for status, code in _STATUS_CODES.items()}
_STAGE_CODES = {None: messages.STAGE_UNSPECIFIED} | {
    stage: messages.Stage.Value(f"STAGE_{stage.name}") for stage in Stage
}
_STAGES = {code: stage for stage, code in _STAGE_CODES.items()}


def encode_translation(translation: Translation) -> messages.Translation:
    """Write a text's translation."""
    found = translation.detected
    return messages.Translation(
        source=translation.source,
        text=translation.text,
        status=_STATUS_CODES[translation.status],
        alternatives=translation.alternatives,
        truncated=translation.truncated,
        round_trip=translation.round_trip,
        unknown=translation.unknown,
        sentences=map(_encode_sentence, translation.sentences),
        detected=messages.Detection(language=found.language, confidence=found.confidence)
        if found
        else None,
    )


def decode_translation(message: messages.Translation) -> Translation:
    """Read a text's translation."""
    return Translation(
        source=message.source,
        text=message.text,
        status=_STATUSES[message.status],
        alternatives=tuple(message.alternatives[:]),
        truncated=message.truncated,
        round_trip=message.round_trip if message.HasField("round_trip") else None,
        sentences=tuple(map(_decode_sentence, message.sentences[:])),
        detected=Detection(message.detected.language, message.detected.confidence)
        if message.HasField("detected")
        else None,
    )


def _encode_sentence(sentence: SentenceTranslation) -> messages.SentenceTranslation:
    return messages.SentenceTranslation(
        source=sentence.source,
        status=_STATUS_CODES[sentence.status],
        wordings=map(encode_wording, sentence.wordings),
        truncated=sentence.truncated,
        unknown=sentence.unknown,
        failed_stage=_STAGE_CODES[sentence.failed_stage],
        problem=sentence.problem,
        round_trip=sentence.round_trip,
        explanation=_encode_explanation(sentence.explanation) if sentence.explanation else None,
        tokens=sentence.tokens,
        words=encode_words(sentence.words),
    )


def _decode_sentence(message: messages.SentenceTranslation) -> SentenceTranslation:
    explained = message.HasField("explanation")
    return SentenceTranslation(
        source=message.source,
        status=_STATUSES[message.status],
        wordings=tuple(map(decode_wording, message.wordings[:])),
        truncated=message.truncated,
        unknown=tuple(message.unknown[:]),
        failed_stage=_STAGES.get(message.failed_stage),
        problem=message.problem,
        round_trip=message.round_trip if message.HasField("round_trip") else None,
        explanation=_decode_explanation(message.explanation) if explained else None,
        tokens=tuple(message.tokens[:]),
        words=decode_words(message.words[:]),
    )


def _encode_explanation(explanation: Explanation) -> messages.Explanation:
    return messages.Explanation(
        parse=encode_reading(explanation.parse),
        transfer=encode_reading(explanation.transfer) if explanation.transfer else None,
        generate=encode_wording(explanation.generate) if explanation.generate else None,
        rival=_encode_explanation(explanation.rival) if explanation.rival else None,
    )


def _decode_explanation(message: messages.Explanation) -> Explanation:
    return Explanation(
        parse=decode_reading(message.parse),
        transfer=decode_reading(message.transfer) if message.HasField("transfer") else None,
        generate=decode_wording(message.generate) if message.HasField("generate") else None,
        rival=_decode_explanation(message.rival) if message.HasField("rival") else None,
    )


def encode_paraphrases(result: Paraphrases) -> messages.Paraphrases:
    """Write a text's paraphrases."""
    return messages.Paraphrases(
        source=result.source,
        paraphrases=result.paraphrases,
        truncated=result.truncated,
        unknown=result.unknown,
        problem=result.problem,
    )


def decode_paraphrases(message: messages.Paraphrases) -> Paraphrases:
    """Read a text's paraphrases."""
    return Paraphrases(
        source=message.source,
        paraphrases=tuple(message.paraphrases),
        truncated=message.truncated,
        unknown=tuple(message.unknown[:]),
        problem=message.problem,
    )


def encode_round_trip(trip: RoundTrip) -> messages.RoundTrip:
    """Write a round trip."""
    return messages.RoundTrip(
        there=encode_translation(trip.there),
        back=encode_translation(trip.back),
        form_kept=trip.form_kept,
    )


def decode_round_trip(message: messages.RoundTrip) -> RoundTrip:
    """Read a round trip."""
    return RoundTrip(decode_translation(message.there), decode_translation(message.back))
