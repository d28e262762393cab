"""Logs, metrics, traces and settings."""

import json
from argparse import ArgumentParser
from dataclasses import fields
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from threading import Thread

import pytest

from clusters import request
from rectoverso import InputError
from rectoverso.cli.cores import usable_cores
from rectoverso.client.calls import trailers_of
from rectoverso_services import serve
from rectoverso_services.settings import Settings, flag_of, settings_of

SERVICES = {"en grammar", "fr grammar", "transfer", "translator"}
DEBUG = {"log_level": "debug"}


def logged(capfd) -> list[dict]:
    return [json.loads(line) for line in capfd.readouterr().err.splitlines() if line[:1] == "{"]


def settings_from(*flags: str) -> Settings:
    parser = ArgumentParser()
    serve.configure(parser)
    return settings_of(parser.parse_args(flags))


@pytest.mark.parametrize(("offered", "kept"), [("order-17", True), ('"}{ x', False), ("", False)])
def test_one_request_id_runs_through_the_four_logs(start_cluster, capfd, offered, kept):
    translate = start_cluster(behind=DEBUG, **DEBUG).stub().Translate
    _, call = translate.with_call(request(), metadata=[("x-request-id", offered)])
    request_id = trailers_of(call)["x-request-id"]
    assert (request_id == offered) is kept
    lines = logged(capfd)
    assert {line["service"] for line in lines if line["request_id"] == request_id} == SERVICES
    assert "Hello" not in str(lines)


def test_text_is_logged_only_if_that_is_asked_for(start_cluster, capfd):
    start_cluster(**DEBUG).stub().Translate.future(request(source_language="Private")).code()
    (line,) = logged(capfd)
    assert line["code"] == "INVALID_ARGUMENT"
    assert "Private" not in str(line)
    start_cluster(log_text=True).stub().Translate(request())
    assert [line["texts"] for line in logged(capfd)] == [["Hello."]]


def test_metrics_count_statuses_and_time_each_stage(cluster):
    cluster.stub().Translate(request("Hello. Bye.", "Xyzzy."))
    assert cluster.metric("translator", "sentences_total", status="complete") == 2
    assert cluster.metric("translator", "sentences_total", status="untranslated") == 1
    assert cluster.metric("translator", "calls_total", method="Translate", code="OK") == 1
    for server, method in [("en", "Parse"), ("transfer", "Transfer"), ("fr", "Generate")]:
        calls = cluster.metric(server, "call_seconds_count", method=method)
        assert (
            cluster.metric("translator", "stage_seconds_count", stage=method.lower()) == calls > 0
        )


def test_the_four_services_spans_reach_a_collector_as_one_trace(start_cluster, monkeypatch):
    otlp = pytest.importorskip("opentelemetry.proto.collector.trace.v1.trace_service_pb2")
    bodies = []

    class Collector(BaseHTTPRequestHandler):
        def do_POST(self):
            bodies.append((self.path, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(200)
            self.end_headers()

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Collector) as collector:
        Thread(target=collector.serve_forever, daemon=True).start()
        traced = {"otlp_endpoint": f"http://127.0.0.1:{collector.server_port}"}
        cluster, trace = start_cluster(behind=traced, **traced), "ab" * 16
        cluster.stub().Translate(request(), metadata=[("traceparent", f"00-{trace}-{'cd' * 8}-01")])
        for each in cluster.telemetry.values():
            each.tracing.close()
        collector.shutdown()

    assert {path for path, _ in bodies} == {"/v1/traces"}
    assert not any(b"Hello" in body for _, body in bodies)
    exported = otlp.ExportTraceServiceRequest.FromString(b"".join(body for _, body in bodies))
    spans = {s.name: s for each in exported.resource_spans for s in each.scope_spans[0].spans}
    assert {span.trace_id.hex() for span in spans.values()} == {trace}
    parents = {spans[name].parent_span_id for name in ("Parse", "Transfer", "Generate")}
    assert parents == {spans["Translate"].span_id}


def test_a_flag_outranks_a_variable_on_either_side_of_a_services_name(monkeypatch):
    for name, value in {"PORT": "1", "MAX_CALLS": "2", "THREADS": "3", "LOG_TEXT": "yes"}.items():
        monkeypatch.setenv(f"RECTOVERSO_{name}", value)
    settings = settings_from("--port", "4", "transfer", "--threads", "5")
    assert (settings.port, settings.max_calls, settings.threads) == (4, 2, 5)
    assert settings.log_text
    assert not settings_from("--no-log-text").log_text


def test_a_child_reads_back_exactly_its_settings(monkeypatch):
    monkeypatch.setenv("RECTOVERSO_TLS_CA", "the launcher's own")
    settings = Settings(port=7, token="s3cret", grace_seconds=0.5, log_text=True)
    monkeypatch.setattr("os.environ", settings.environment())
    assert settings_from() == settings
    assert "s3cret" not in repr(settings)


@pytest.mark.parametrize(
    ("name", "value"),
    [("PORT", "tcp://x"), ("MAX_CALLS", "0"), ("MAX_SECONDS", "0"), ("GRACE_SECONDS", "nan")],
)
def test_a_bad_variable_is_named(monkeypatch, name, value):
    monkeypatch.setenv(f"RECTOVERSO_{name}", value)
    with pytest.raises(InputError, match=f"RECTOVERSO_{name}: '{value}' is not"):
        settings_from()


def test_a_containers_share_of_the_cores_is_respected(tmp_path):
    (quota := tmp_path / "cpu.max").write_text("50000 100000\n")
    assert usable_cores(quota) == 1
    quota.write_text("max 100000\n")
    assert usable_cores(quota) == usable_cores(tmp_path / "absent")


def test_every_setting_is_documented():
    docs = Path(__file__).resolve().parents[2] / "docs"
    text = "".join(page.read_text(encoding="utf-8") for page in docs.glob("*.md"))
    for name in (each.name for each in fields(Settings)):
        assert f"`{flag_of(name)}" in text or f"`RECTOVERSO_{name.upper()}`" in text
