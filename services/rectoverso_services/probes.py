"""The HTTP port for machines that watch a service: /metrics, /livez and /readyz."""

import socket
from collections.abc import Callable
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from threading import Thread
from typing import Any

from rectoverso_services.ports import cannot_listen, shown

_PLAIN = "text/plain; version=0.0.4; charset=utf-8"


class Probes(ThreadingTCPServer):
    """Listens from the moment it is made. It has no TLS or token, and shows no user's text."""

    allow_reuse_address = True
    daemon_threads = True

    def __init__(
        self, host: str, port: int, metrics: Callable[[], bytes], is_ready: Callable[[], bool]
    ) -> None:
        self.metrics, self.is_ready = metrics, is_ready
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            super().__init__((host.strip("[]"), port), _Handler)
        except (OSError, UnicodeError) as error:
            raise cannot_listen(host, port, error) from None
        self.address = shown(host, self.server_address[1])
        Thread(target=self.serve_forever, name="probes", daemon=True).start()

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Say nothing: a balancer's checks often hang up before the answer is written."""


class _Handler(BaseHTTPRequestHandler):
    server: Probes
    timeout = 10

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if path == "/metrics":
            self._answer(HTTPStatus.OK, self.server.metrics())
        elif path == "/livez" or (path == "/readyz" and self.server.is_ready()):
            self._answer(HTTPStatus.OK, b"ok\n")
        elif path == "/readyz":
            self._answer(HTTPStatus.SERVICE_UNAVAILABLE, b"not serving\n")
        else:
            self._answer(HTTPStatus.NOT_FOUND, b"use /metrics, /livez or /readyz\n")

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def _answer(self, status: HTTPStatus, body: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", _PLAIN)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
