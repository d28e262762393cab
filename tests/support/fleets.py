"""Real server processes over the fake stages, and a steady load to keep on them."""

import socket
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread

import grpc

from clusters import DIRECT, request
from fake_serve import COMMAND
from processes import PATIENCE, Serving, wait_for
from rectoverso.v1.translator_pb2_grpc import TranslatorServiceStub
from rectoverso_services.ports import Reservation

ARGUMENTS = {
    "en": ("grammar", "--lang", "en"),
    "fr": ("grammar", "--lang", "fr"),
    "transfer": ("transfer",),
}
_BETWEEN_CALLS = 0.2


def fake(*arguments: str, **settings) -> Serving:
    return Serving(*arguments, command=COMMAND, **settings)


class Replica:
    """One service alone, which comes back at the same address each time that it is started."""

    def __init__(self, *arguments: str, **settings) -> None:
        # Kept between its lives, so that no other test's connection is given the port.
        self._port = Reservation("127.0.0.1", 0)
        self.address = self._port.address
        self._arguments = (*arguments, "--port", str(self._port.port), "--shared-port")
        self._settings = settings
        self.start()

    def start(self) -> None:
        self.serving = fake(*self._arguments, **self._settings)

    def end(self, signal: int) -> int:
        self.serving.process.send_signal(signal)
        status = self.serving.process.wait(PATIENCE)
        self.serving.__exit__()
        return status

    def __enter__(self) -> "Replica":
        return self

    def __exit__(self, *exception: object) -> None:
        self.serving.process.kill()
        self.serving.__exit__()
        self._port.release()


class Load:
    """Plain gRPC clients, which never try again. They stop by themselves after `PATIENCE`."""

    def __init__(self, address: str, clients: int = 3) -> None:
        self.answers: list = []
        self.losses: list[str] = []
        self._stopping = Event()
        self._threads = [Thread(target=self._call, args=[address]) for _ in range(clients)]

    def go_on(self, calls: int = 6) -> None:
        """Wait until some more calls have ended."""
        goal = len(self.answers) + len(self.losses) + calls
        wait_for(lambda: len(self.answers) + len(self.losses) >= goal)

    def texts(self) -> set[str]:
        return {each.translations[0].text for each in self.answers}

    def __enter__(self) -> "Load":
        for thread in self._threads:
            thread.start()
        self.go_on()
        return self

    def __exit__(self, *exception: object) -> None:
        self._stopping.set()
        for thread in self._threads:
            thread.join()

    def _call(self, address: str) -> None:
        deadline = time.monotonic() + PATIENCE
        with stub_of(address) as stub:
            while time.monotonic() < deadline and not self._stopping.wait(_BETWEEN_CALLS):
                try:
                    self.answers.append(stub.Translate(request(), timeout=PATIENCE))
                except grpc.RpcError as error:
                    self.losses.append(f"{error.code().name}: {error.details()}")


@contextmanager
def stub_of(address: str) -> Iterator[TranslatorServiceStub]:
    with grpc.insecure_channel(
        address, [*DIRECT, ("grpc.use_local_subchannel_pool", 1)]
    ) as channel:
        yield TranslatorServiceStub(channel)


def fetch(address: str, path: str) -> tuple[int, str]:
    """Give the status and body of a page of a metrics port."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        with opener.open(f"http://{address}{path}", timeout=PATIENCE) as page:
            return page.status, page.read().decode()
    except urllib.error.HTTPError as refusal:
        with refusal:
            return refusal.code, refusal.read().decode()


def is_listening(address: str) -> bool:
    host, port = address.split(":")
    with socket.socket() as probe:
        return probe.connect_ex((host, int(port))) == 0
