"""What surrounds every request: tokens, limits, statuses, cancellation and the log."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, HTTPResponse

import pytest

from clusters import value_in
from processes import PATIENCE, wait_for
from rectoverso_services.gateway import records

HELLO = {"text": "Hello.", "source": "en", "target": "fr"}
ENDLESS = HELLO | {"text": "Endless."}
JSON = {"Content-Type": "application/json"}


def outcome(response):
    return response.status_code, response.json()["error"]


def connect(front) -> socket.socket:
    host, port = front.gateway.address.split(":")
    return socket.create_connection((host, int(port)), PATIENCE)


def answer_on(connection: socket.socket):
    with HTTPResponse(connection) as response:
        response.begin()
        return response.status, json.load(response)


def heading(length: int, more: str = "") -> bytes:
    lines = f"Host: test\r\nContent-Type: application/json\r\nContent-Length: {length}\r\n{more}"
    return f"POST /v1/translate HTTP/1.1\r\n{lines}\r\n".encode()


def events(log: str) -> list[dict]:
    return [json.loads(line) for line in log.splitlines() if line.startswith("{")]


def test_only_operations_need_the_token(start):
    front, _ = start({"token": "inner"}, token="sesame", backend_token="inner")
    for header in ("", "Bearer wrong", "Bearer inner", "Basic sesame", "Bearer é"):
        refused = front.post("/v1/translate", HELLO, headers={"Authorization": header})
        assert (refused.status_code, refused.headers["WWW-Authenticate"]) == (401, "Bearer")
    bearer = {"Authorization": "Bearer sesame"}
    assert front.post("/v1/translate", HELLO, headers=bearer).json()["text"] == "Bonjour."
    assert front.post("/detect", {"q": "1"}, headers=bearer).ok
    assert outcome(front.post("/detect", {"q": "1", "api_key": "no"})) == (403, "Invalid API key")
    assert all(front.get(path).ok for path in ("/", "/docs", "/health", "/languages"))


def test_wrong_paths_methods_and_kinds(fake):
    for path in ("/nothing", "/static/", "/static/index.html", "/static/..%2Fopenapi.yaml"):
        assert fake.get(path).status_code == 404
    wrong = fake.get("/translate")
    assert (wrong.status_code, wrong.headers["Allow"]) == (405, "POST, OPTIONS")
    assert fake.post("/v1/translate", data=HELLO).status_code == 415
    assert fake.post("/translate", HELLO, headers={"Content-Encoding": "gzip"}).status_code == 415
    assert fake.get("/docs/").url == f"{fake.url}docs"


def test_the_page_may_load_nothing_from_elsewhere(fake):
    page = fake.get("/")
    policy = dict(
        each.split(" ", 1) for each in page.headers["Content-Security-Policy"].split("; ")
    )
    assert policy["default-src"] == policy["frame-ancestors"] == "'none'"
    assert set(policy.values()) == {"'none'", "'self'", "'script'"}
    assert page.headers["X-Content-Type-Options"] == "nosniff"
    assert page.headers["Server"] == "rectoverso"


def test_other_sites_may_call_only_if_listed(start, fake):
    front, _ = start(http_origins="https://a.example/, https://b.example")

    def allowed(gateway, origin):
        response = gateway.request("OPTIONS", "/translate", headers={"Origin": origin})
        return response.headers.get("Access-Control-Allow-Origin")

    assert allowed(front, "https://a.example") == "https://a.example"
    assert allowed(front, "https://c.example") is allowed(fake, "https://a.example") is None


def test_limits_are_named(start):
    body = json.dumps(HELLO).encode().ljust(300)
    front, _ = start({"max_message_bytes": 100}, max_body_bytes=300, max_batch=2)
    assert front.post("/v1/translate", data=body, headers=JSON).ok
    too_large = 413, "the body is too large, and the server's --max-body-bytes is 300"
    assert outcome(front.post("/v1/translate", data=body + b" ", headers=JSON)) == too_large
    in_chunks = iter([body, b" "])
    assert outcome(front.post("/v1/translate", data=in_chunks, headers=JSON)) == too_large
    status, message = outcome(front.post("/v1/translate", HELLO | {"text": ["a"] * 3}))
    assert status == 400 and "--max-batch is 2" in message
    status, message = outcome(front.post("/v1/translate", HELLO | {"text": "a" * 200}))
    assert status == 413 and "translator's --max-message-bytes" in message


def test_a_client_that_asks_first_is_told_whether_to_send(fake):
    body, asks = json.dumps(HELLO).encode(), "Expect: 100-continue\r\n"
    with connect(fake) as connection:
        connection.sendall(heading(len(body), asks))
        assert connection.recv(100).startswith(b"HTTP/1.1 100 ")
        connection.sendall(body)
        assert answer_on(connection)[1]["text"] == "Bonjour."
    with connect(fake) as connection:
        connection.sendall(heading(2**30, asks))
        assert answer_on(connection)[0] == 413


def test_time_runs_out_for_a_body_and_for_work(start):
    front, _ = start(http_seconds=0.2)
    with connect(front) as connection:
        connection.sendall(heading(100) + b"{")
        assert answer_on(connection)[0] == 408
    assert front.post("/v1/translate", ENDLESS).status_code == 504


@pytest.mark.parametrize("settings", [{"max_calls": 1}, {"behind": {"max_calls": 1}}])
def test_overload_is_refused_until_a_client_leaves_and_its_work_stops(start, settings):
    front, cluster = start(**settings)
    client = HTTPConnection(front.gateway.address)
    client.request("POST", "/v1/translate", json.dumps(ENDLESS), JSON)
    assert cluster.endless.started.wait(PATIENCE)
    refused = front.post("/v1/translate", HELLO)
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "1")
    assert front.get("/health").ok
    client.close()
    assert cluster.endless.stopped.wait(PATIENCE)
    wait_for(lambda: front.post("/v1/translate", HELLO).ok)


def test_a_missing_service_is_named_without_its_address(start):
    front, cluster = start()
    cluster.servers["fr"].stop()
    missing = outcome(front.post("/v1/translate", HELLO))
    assert missing == (503, "the fr grammar service is unavailable")
    cluster.servers["translator"].stop()
    missing = outcome(front.post("/v1/translate", HELLO))
    assert missing == (503, "the translator service is unavailable")
    assert not front.gateway.check() and front.get("/health").status_code == 503


def test_stopping_finishes_a_request_under_way(start):
    front, _ = start()
    body = json.dumps(HELLO).encode()
    with connect(front) as connection, ThreadPoolExecutor() as threads:
        connection.sendall(heading(len(body)))
        wait_for(lambda: front.gateway.handler.under_way)
        threads.submit(front.stop, PATIENCE)
        wait_for(lambda: not front.gateway.handler.is_ready)
        connection.sendall(body)
        assert answer_on(connection)[1]["text"] == "Bonjour."


def test_stopping_answers_a_request_that_outstays_its_grace(start):
    front, cluster = start()
    with ThreadPoolExecutor() as threads:
        response = threads.submit(front.post, "/v1/translate", ENDLESS)
        assert cluster.endless.started.wait(PATIENCE)
        front.stop()
        assert outcome(response.result()) == (503, "the gateway is stopping")


def test_faults_reach_neither_the_client_nor_the_log_as_text(start, capfd, monkeypatch):
    def fail(*arguments):
        raise KeyError(private)

    private = "my diary"
    front, cluster = start()
    monkeypatch.setattr(records, "translation", fail)
    ours = front.post("/v1/translate", HELLO)
    cluster.english.parse = fail
    theirs = front.post("/v1/translate", HELLO)
    log = capfd.readouterr().err
    assert (ours.status_code, theirs.status_code) == (500, 502)
    assert private not in ours.text + theirs.text + log
    faults = {(e["service"], e["request_id"]) for e in events(log) if e.get("error") == "KeyError"}
    ids = [each.json()["request_id"] for each in (ours, theirs)]
    assert faults == {("gateway", ids[0]), ("en grammar", ids[1])}


def test_the_log_has_one_id_across_services_and_no_text(start, capfd, caplog):
    front, _ = start({"log_level": "debug"}, log_level="debug")
    fields = {"q": "Diary.", "source": "en", "target": "fr", "api_key": "Diary"}
    response = front.post("/translate", params=fields, headers={"X-Request-Id": "mine-1"})
    assert response.headers["X-Request-Id"] == "mine-1"
    front.post("/translate", fields | {"target": "Diary"}, headers={"X-Request-Id": "Diary ?"})
    front.get("/Diary")
    with connect(front) as connection:
        connection.sendall(b"POST /translate?q=Dear Diary HTTP/1.1\r\n\r\n")
        status, answer = answer_on(connection)
    assert status == 400 and "Diary" not in answer["error"]
    log = capfd.readouterr().err
    assert "Diary" not in log + caplog.text
    services = {each["service"] for each in events(log) if each.get("request_id") == "mine-1"}
    assert services == {"gateway", "translator"}
    metrics = front.telemetry.metrics.render().decode()
    assert value_in(metrics, "calls_total", method="/translate", code="200") == 1
    assert value_in(metrics, "calls_total", method="other") == 2


def test_text_is_logged_when_asked_for(start, capfd):
    front, _ = start(log_text=True)
    front.answer("/v1/translate", **HELLO)
    assert [e["texts"] for e in events(capfd.readouterr().err) if "texts" in e] == [["Hello."]]
