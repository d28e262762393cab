"""The client's short cuts: nodes that are converted once, and calls that overlap."""

import threading

import grpc
import pytest

from rectoverso.client.calls import OVERLOAD, CallError
from rectoverso.client.overlap import in_overlapping_batches
from rectoverso.client.wire import forms
from rectoverso.semantics import Form, Node
from rectoverso.v1 import form_pb2

TEXTS = [f"text {number}" for number in range(700)]


def test_forms_cross_unchanged_while_the_tables_stay_small(monkeypatch):
    monkeypatch.setattr(forms, "_NODES_KEPT", 4)
    for size in [*range(1, 10), 1000] * 2:
        name = f'"{"é" * size}"'
        root = Node("see.v", (("tense", "past"),), (("ARG1", 1),), (("voice", "passive"),))
        forms.write_form(message := form_pb2.Form(), Form([root, Node(name)]))
        assert [row.concept for row in message.nodes] == ["see.v", name]
        assert forms.decode_form(message).nodes == (root, Node(name))
    for kept in (forms._nodes.keys(), forms._encodings.values()):
        assert len(kept) <= 4
        assert all(len(data) < 1000 for data in kept)


def test_calls_overlap_and_their_results_keep_their_order():
    meeting = threading.Barrier(2, timeout=600)

    def send(batch):
        meeting.wait()
        return list(batch)

    assert in_overlapping_batches(send, TEXTS, 1) == TEXTS


@pytest.mark.parametrize("refusal", [OVERLOAD, "max-batch"])
def test_only_an_overload_sends_the_calls_again_one_at_a_time(refusal):
    def send(batch):
        if threading.current_thread().name.startswith("calls") and batch[0] != TEXTS[0]:
            raise CallError("refused", grpc.StatusCode.RESOURCE_EXHAUSTED, refusal)
        return list(batch)

    if refusal == OVERLOAD:
        assert in_overlapping_batches(send, TEXTS, 1) == TEXTS
    else:
        with pytest.raises(CallError, match="refused"):
            in_overlapping_batches(send, TEXTS, 1)
