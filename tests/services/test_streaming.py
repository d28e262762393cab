"""TranslateStream."""

from queue import SimpleQueue

import grpc
import pytest

from processes import PATIENCE, wait_for
from rectoverso.stages import Options
from rectoverso.v1.translator_pb2 import TranslateStreamRequest

TEXT = "".join(f"Hello.{' ' * (n % 7)} Bye.  Number {n}.\n\n" for n in range(450))


def messages(text: str, size: int, **settings) -> list[TranslateStreamRequest]:
    first = TranslateStreamRequest(**{"source_language": "en", "target_language": "fr"} | settings)
    rest = (text[start : start + size] for start in range(0, len(text), size))
    return [first, *(TranslateStreamRequest(text=chunk) for chunk in rest)]


def test_passages_come_in_order_however_the_text_was_cut(cluster):
    small, whole = (
        list(cluster.stub().TranslateStream(iter(messages(TEXT, size)))) for size in (97, 10**6)
    )
    assert small == whole
    assert len(whole) > 2
    assert "".join(each.translation.source for each in whole) == TEXT
    (expected,) = cluster.local.translate([TEXT], "en", "fr", Options())
    assert "".join(each.translation.text for each in whole) == expected.text
    assert whole[0].versions["transfer"] == "general-1"


def test_passages_come_before_the_text_has_ended(cluster):
    unsent = SimpleQueue()
    for message in messages(TEXT, 1000, verify=True):
        unsent.put(message)
    stream = cluster.stub().TranslateStream(iter(unsent.get, None))
    first = next(stream).translation
    assert first.text.startswith("Bonjour. Adieu.")
    assert first.sentences[0].round_trip
    stream.cancel()
    unsent.put(None)
    wait_for(lambda: cluster.metric("translator", "calls_held") == 0)


def test_cancelling_a_stream_stops_the_work(cluster):
    stream = cluster.stub().TranslateStream(iter(messages("Endless.", 3)))
    assert cluster.endless.started.wait(PATIENCE)
    stream.cancel()
    assert cluster.endless.stopped.wait(PATIENCE)


def test_bad_settings_end_a_stream_with_their_status(cluster):
    with pytest.raises(grpc.RpcError) as refusal:
        list(cluster.stub().TranslateStream(iter(messages("", 1, target_language="de"))))
    assert refusal.value.code() is grpc.StatusCode.INVALID_ARGUMENT
    assert "unknown language 'de'" in refusal.value.details()


def test_a_fault_in_a_stream_is_not_quoted(cluster):
    cluster.french.generate = lambda forms, options: {}["a secret"]
    with pytest.raises(grpc.RpcError) as failure:
        list(cluster.stub().TranslateStream(iter(messages("Hello.", 9))))
    assert failure.value.code() is grpc.StatusCode.INTERNAL
    assert "secret" not in failure.value.details()
