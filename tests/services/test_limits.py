"""Each limit has its status, and a message that names it."""

from queue import SimpleQueue

import pytest
from grpc import StatusCode

from clusters import request
from processes import PATIENCE, wait_for
from rectoverso import Form, InputError, Node
from rectoverso.client.calls import REFUSAL, trailers_of
from rectoverso.stages import Options
from rectoverso.v1.transfer_pb2 import TransferRequest
from rectoverso.v1.transfer_pb2_grpc import TransferServiceStub
from rectoverso.v1.translator_pb2 import TranslateStreamRequest

INVALID, EXHAUSTED = StatusCode.INVALID_ARGUMENT, StatusCode.RESOURCE_EXHAUSTED


def chain(length: int) -> Form:
    return Form([Node("a", edges=(("r", n),)) for n in range(1, length)] + [Node("a")])


def star(size: int) -> Form:
    return Form(
        [Node("a", edges=tuple(("r", n) for n in range(1, size)))] + [Node("a")] * (size - 1)
    )


@pytest.mark.parametrize(
    ("limit", "most", "within", "beyond", "code"),
    [
        ("max-message-bytes", 100, request("a" * 90), request("a" * 91), EXHAUSTED),
        ("max-batch", 2, request("a", "b"), request("a", "b", "c"), INVALID),
        ("max-sentence-characters", 6, request("Hello. Hello."), request("Hi. Gadget."), INVALID),
        ("max-results", 2, request(options={"limit": 2}), request(options={"limit": 3}), INVALID),
    ],
)
def test_a_request_is_served_up_to_a_limit(start_cluster, limit, most, within, beyond, code):
    cluster = start_cluster(**{limit.replace("-", "_"): most})
    assert cluster.stub().Translate(within).translations
    call = cluster.stub().Translate.future(beyond)
    assert call.code() is code
    assert call.details().endswith(f"the server's --{limit} is {most}")
    assert trailers_of(call)[REFUSAL] == limit
    assert cluster.metric("translator", "refusals_total", reason=limit) == 1


def test_a_message_far_past_the_limit_is_not_even_read(start_cluster):
    cluster = start_cluster(max_message_bytes=100)
    call = cluster.stub().Translate.future(request("a" * 10_000))
    assert call.code() is EXHAUSTED
    wait_for(lambda: cluster.metric("translator", "calls_total") == 1)
    assert cluster.metric("translator", "calls_held") == 0


def test_all_means_as_many_as_the_server_gives(start_cluster):
    remote = start_cluster(max_results=2).remote
    (result,) = remote.translate(["Hello. Bye."], "en", "fr", Options(limit=None))
    assert (len(result.alternatives), result.truncated) == (1, True)


def test_forms_are_limited_in_size_and_depth(start_cluster):
    remote = start_cluster(max_form_nodes=5, max_form_depth=3).remote
    assert len(remote.generate([star(5), chain(3)], "fr", Options())) == 2
    with pytest.raises(InputError, match="has 6 nodes, and the server's --max-form-nodes is 5"):
        remote.generate([star(6)], "fr", Options())
    with pytest.raises(InputError, match="4 nodes deep, and the server's --max-form-depth is 3"):
        remote.generate([chain(4)], "fr", Options())


def test_sentences_to_parse_and_a_transfers_goals_are_limited_too(start_cluster):
    cluster = start_cluster(max_sentence_characters=3, behind={"max_form_nodes": 1})
    with pytest.raises(InputError, match="--max-sentence-characters"):
        cluster.remote.parse(["Hello."], "en", Options())
    one = {"nodes": [{"concept": "a"}]}
    goal = {"nodes": [{"concept": "a", "edges": [{"role": "r", "target": 1}]}, {"concept": "b"}]}
    asked = TransferRequest(forms=[one], goals=[goal], source_language="en", target_language="fr")
    call = TransferServiceStub(cluster.channel("transfer")).Transfer.future(asked)
    assert "--max-form-nodes" in call.details()


def test_overload_is_refused_without_waiting_for_a_thread(start_cluster):
    cluster = start_cluster(threads=1, max_calls=2)
    translate = cluster.stub().Translate
    working = translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    waiting = translate.future(request())
    wait_for(lambda: cluster.metric("translator", "calls_held") == 2)

    refused = translate.future(request())
    assert refused.code() is EXHAUSTED
    assert "--max-calls is 2" in refused.details()
    assert not waiting.done()

    working.cancel()
    assert waiting.result().translations[0].text == "Bonjour."
    assert translate(request()).translations[0].text == "Bonjour."
    assert cluster.metric("translator", "refusals_total", reason="overload") == 1


def test_a_call_that_is_cancelled_while_it_waits_leaves_its_place(start_cluster):
    cluster = start_cluster(threads=1)
    translate = cluster.stub().Translate
    working = translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    waiting = translate.future(request("Bye."))
    wait_for(lambda: cluster.metric("translator", "calls_held") == 2)
    waiting.cancel()
    working.cancel()
    wait_for(lambda: cluster.metric("translator", "calls_held") == 0)
    assert cluster.metric("translator", "calls_total", code="CANCELLED") == 2


def test_idle_streams_take_no_room_from_calls(start_cluster):
    cluster = start_cluster(threads=1, max_calls=1, max_streams=1)
    stub, unsent = cluster.stub(), SimpleQueue()
    idle = stub.TranslateStream(iter(unsent.get, None))
    wait_for(lambda: cluster.metric("translator", "calls_held") == 1)
    second = stub.TranslateStream(iter([TranslateStreamRequest()]))
    assert second.code() is EXHAUSTED
    assert "--max-streams is 1" in second.details()
    assert stub.Translate(request()).translations[0].text == "Bonjour."
    unsent.put(None)
    assert list(idle) == []


def test_a_stream_that_stays_silent_is_ended(start_cluster):
    cluster, unsent = start_cluster(max_seconds=0.2), SimpleQueue()
    assert cluster.stub().TranslateStream(iter(unsent.get, None)).code() is StatusCode.CANCELLED
    wait_for(lambda: cluster.metric("translator", "refusals_total", reason="max-seconds"))
    unsent.put(None)
