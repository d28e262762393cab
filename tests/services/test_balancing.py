"""Replicas of a back end: turns, health, DNS, and editions that differ."""

from itertools import islice

import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc

from clusters import request
from processes import PATIENCE, wait_for
from rectoverso import Translator
from rectoverso.client.channels import addresses_of
from rectoverso.packs import open_pack
from rectoverso_services import replicas
from rectoverso_services.call import current_call
from rectoverso_services.editions import TRAILER, edition_of, mismatch_of
from rectoverso_services.replicas import Backend
from rectoverso_services.settings import Settings


@pytest.fixture
def pair(cluster):
    """Two English grammars, each with what counts its calls."""
    first = cluster.servers["en"], cluster.telemetry["en"]
    cluster.start("en")
    both = [first, (cluster.servers["en"], cluster.telemetry["en"])]
    cluster.start_translator(en=",".join(server.address for server, _ in both))
    wait_for(lambda: cluster.translator.is_able() and healthy(cluster) == 2)
    return both


def healthy(cluster) -> float:
    return cluster.metric("translator", "healthy_replicas", backend="en grammar")


def shares(cluster, pair, calls: int) -> list[float]:
    def counts():
        for _, telemetry in pair:
            cluster.telemetry["counted"] = telemetry
            yield cluster.metric("counted", "calls_total", code="OK")

    before, translate = list(counts()), cluster.stub().Translate
    for _ in range(calls):
        assert translate(request()).translations[0].text == "Bonjour."
    return [now - was for now, was in zip(counts(), before, strict=True)]


def test_calls_take_turns_among_the_healthy_replicas(cluster, pair):
    assert shares(cluster, pair, 4) == [2, 2]
    pair[0][0].health.set(False)
    assert cluster.translator.is_able()
    assert shares(cluster, pair, 4) == [0, 4]
    pair[0][0].health.set(True)
    assert cluster.translator.is_able()
    assert shares(cluster, pair, 4) == [2, 2]


def test_a_call_under_way_moves_to_another_replica(cluster, pair):
    pair[1][0].health.set(False)
    assert cluster.translator.is_able()
    call = cluster.stub().Translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    pair[0][0].stop()
    cluster.endless.release("Hello.")
    assert call.result().translations[0].text == "Bonjour."


def test_an_overloaded_replica_is_passed_over(start_cluster):
    cluster = start_cluster(behind={"max_calls": 1})
    held = cluster.stub().Translate.future(request("Endless."))
    assert cluster.endless.started.wait(PATIENCE)
    assert "--max-calls" in cluster.stub().Translate.future(request()).details()
    cluster.start_translator(en=f"{cluster.servers['en'].address},{cluster.start('en')}")
    assert cluster.stub().Translate(request()).translations[0].text == "Bonjour."
    assert held.cancel()


def test_a_client_may_name_several_translators(cluster):
    gone = cluster.servers["translator"]
    cluster.start_translator()
    gone.stop()
    with Translator(f"{gone.address},{cluster.address}") as translator:
        assert {translator.translate("Hello.", "en", "fr").text for _ in range(3)} == {"Bonjour."}


def test_a_name_is_resolved_again_while_all_is_well(cluster, monkeypatch):
    monkeypatch.setattr(replicas, "_RESOLVE_SECONDS", 0)
    old, new = addresses_of(f"{cluster.servers['en'].address},{cluster.start('en')}")
    records = [old]

    def resolver(name):
        if not records:
            raise OSError("the name server is down")
        return list(records)

    backend = Backend("en grammar", "en.test:1", Settings(), cluster.telemetry["en"], resolver)
    for answer, expected in [([old, new], [old, new]), ([new], [new]), ([], [new])]:
        records[:] = answer
        assert backend.check()
        assert [each.address for each in backend.replicas] == expected
    backend.close()


def test_the_wrong_service_at_an_address_is_reported(cluster, capfd):
    cluster.start_translator(en=cluster.servers["fr"].address)
    assert not cluster.translator.is_able()
    assert "it is the fr grammar service" in capfd.readouterr().err


def test_services_that_differ_are_reported_in_replies_logs_and_metrics(cluster, capfd):
    assert cluster.stub().Translate(request()).mismatch == ""
    cluster.start("fr", packs="farm")
    cluster.start_translator()
    wait_for(cluster.translator.is_able)
    expected = "the services differ in packs: farm (fr grammar), none (en grammar, transfer)"
    assert cluster.stub().Translate(request()).mismatch == expected
    assert expected in capfd.readouterr().err
    assert cluster.metric("translator", "mismatch") == 1


def test_a_call_that_straddles_a_reload_is_done_again(cluster):
    parse = cluster.english.parse

    def old_once(sentences, options):
        current_call().trailers[TRAILER] = "packs=old"
        cluster.english.parse = parse
        return parse(["Bye."], options)

    cluster.english.parse = old_once
    response = cluster.stub().Translate(request())
    assert (response.translations[0].text, response.mismatch) == ("Bonjour.", "")


def test_an_edition_follows_what_a_pack_holds_and_not_where_it_is(tmp_path):
    def edition(name: str, version: int) -> tuple[str, str]:
        (folder := tmp_path / name).mkdir()
        (folder / "pack.yaml").write_text(f"format: 1\nname: farm\nversion: {version}\n")
        return name, edition_of(None, [open_pack(folder)])

    first = edition("a", 1)
    assert mismatch_of([first, edition("b", 1), ("translator", edition_of(None, None))]) == ""
    assert mismatch_of([first, edition("c", 2)]).startswith("the services differ in packs")
    assert "differ in weights" in mismatch_of([first, ("d", edition_of("none", None))])


def test_a_watcher_hears_each_change_and_does_not_delay_a_stop(cluster):
    server, answers = cluster.servers["en"], health_pb2.HealthCheckResponse
    watch = health_pb2_grpc.HealthStub(cluster.channel("en")).Watch(health_pb2.HealthCheckRequest())
    assert next(watch).status == answers.SERVING
    server.stop(grace=10 * PATIENCE)
    assert [each.status for each in islice(watch, 2)] == [answers.NOT_SERVING]
