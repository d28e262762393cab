"""A gateway in the test's own process, and a plain client for it."""

from typing import Self

import requests

from processes import PATIENCE, wait_for
from rectoverso_services.gateway.server import Gateway
from rectoverso_services.settings import Settings
from rectoverso_services.telemetry import open_telemetry


class Client:
    """Calls one address, whatever proxy the environment names."""

    def __init__(self, url: str) -> None:
        self.url = url

    def request(self, method: str, path: str, **parts) -> requests.Response:
        with requests.Session() as session:
            session.trust_env = False
            return session.request(method, self.url + path[1:], timeout=PATIENCE, **parts)

    def get(self, path: str, **parts) -> requests.Response:
        return self.request("GET", path, **parts)

    def post(self, path: str, json=None, **parts) -> requests.Response:
        return self.request("POST", path, json=json, **parts)

    def answer(self, path: str, **fields):
        """Give the result of a request that must succeed."""
        response = self.post(path, fields)
        assert response.status_code == 200, response.text
        return response.json()


class Front(Client):
    """Serves on a free loopback port until the block ends."""

    def __init__(self, translator: str, **changes) -> None:
        usual = {"http_port": 0, "retry_seconds": 0.1, "http_seconds": PATIENCE}
        settings = Settings(translator=translator, **usual | changes)
        self.telemetry = open_telemetry("gateway", settings)
        self.gateway = Gateway(settings, self.telemetry)
        self._is_stopped = False
        super().__init__(self.gateway.url)

    def stop(self, grace_seconds: float = 0) -> None:
        if not self._is_stopped:
            self._is_stopped = True
            self.gateway.stop(grace_seconds=grace_seconds)

    def __enter__(self) -> Self:
        wait_for(self.gateway.check)
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()
