"""A bounded load of good and bad requests from many clients, checked against an engine here."""

import random
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count
from threading import Lock

from google.protobuf.wrappers_pb2 import BytesValue

from processes import PATIENCE
from rectoverso import InputError, ServiceError
from rectoverso.client.calls import Method, Waiting
from rectoverso.client.connection import Connection
from rectoverso.client.remote import TRANSLATE, RemoteEngine
from rectoverso.stages import Options
from rectoverso.v1.grammar_pb2 import GenerateRequest, GenerateResponse
from rectoverso.v1.translator_pb2 import TranslateRequest

FAKE_TEXTS = {
    "en": ["Hello.", "Hi.", "Bye.", "Hello.  Bye.\n", "Gadget.", "Odd."],
    "fr": ["Bonjour.", "Salut.", "Adieu. Ciao."],
}
_ODD_TEXTS = ["", " \n", "\x00", "…", "🙂", "<b>&amp;</b>", "%s {0}", "a" * 2000]
_OPTIONS = [Options()] * 4 + [Options(limit=3), Options(formality="informal", explain=True)]
_OTHER = {"en": "fr", "fr": "en"}
_GENERATE = Method("/rectoverso.v1.GrammarService/Generate", GenerateResponse.FromString)


def _translation(**fields) -> tuple[Method, TranslateRequest]:
    usual = {"texts": ["Hello."], "source_language": "en", "target_language": "fr"}
    return TRANSLATE, TranslateRequest(**usual | fields)


# Sent as they are, since the client would refuse most of them itself.
_BAD = [
    (*_translation(source_language="de"), "unknown language 'de'"),
    (*_translation(target_language="en"), "are both 'en'"),
    (*_translation(options={"domain": "law"}), "unknown domain 'law'"),
    (*_translation(options={"all": True, "limit": 2}), "not both"),
    (*_translation(options={"limit": 10**6}), "--max-results"),
    (*_translation(options={"glossary": [{}]}), "there is no term"),
    (*_translation(texts=[""] * 10_001), "--max-batch"),
    (_GENERATE, GenerateRequest(language="fr", forms=[{}]), "at least one node"),
    (TRANSLATE, BytesValue(value=b"\xff\xfe"), "not a message"),
]


@dataclass
class Tally:
    kinds: Counter = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)
    """The requests that were lost, or answered otherwise than in process."""


class Soak:
    """Request number n is always the same request."""

    def __init__(self, address: str, local, texts: dict[str, Sequence[str]]) -> None:
        self.tally = Tally()
        self._address, self._texts = address, texts
        self._expected = lru_cache(4096)(lambda name, *rest: getattr(local, name)(*rest))
        self._numbers = count()
        self._lock = Lock()

    def run(
        self, clients: int, requests: int, seconds: float, done: Callable[[int], None] = int
    ) -> Tally:
        """Stop after so many requests or seconds. `done` is told the count after each."""
        deadline = time.monotonic() + seconds

        def client(_: int) -> None:
            # With no retries, so that a request which the service loses is seen to be lost.
            connection = Connection("translator", self._address, retry_seconds=0)
            while time.monotonic() < deadline and (number := next(self._numbers)) < requests:
                kind, fault = self._send(connection, number)
                with self._lock:
                    self.tally.kinds[kind] += 1
                    self.tally.faults += [f"request {number} ({kind}): {fault}"] if fault else []
                    done(self.tally.kinds.total())
            connection.close()

        with ThreadPoolExecutor(clients) as pool:
            list(pool.map(client, range(clients)))
        return self.tally

    def _send(self, connection: Connection, number: int) -> tuple[str, str]:
        chance = random.Random(number)
        if chance.random() < 0.25:
            return "bad", _send_bad(connection, *chance.choice(_BAD))
        language = chance.choice(list(_OTHER))
        kind = chance.choices(["known", "odd", "new word"], [8, 1, 1])[0]
        text = chance.choice(_ODD_TEXTS if kind == "odd" else self._texts[language])
        if kind == "new word":  # Never seen before, so that a cache with no bound would show.
            text = "".join(chance.choices("bcdfgklmnprstvz", k=9)) + "."
        name = chance.choices(["translate", "paraphrase", "parse", "round_trip"], [14, 2, 3, 1])[0]
        way = (language, _OTHER[language]) if name in ("translate", "round_trip") else (language,)
        arguments = (text,), *way, chance.choice(_OPTIONS)
        try:
            answer = getattr(RemoteEngine(connection, PATIENCE), name)(*arguments)
        except (InputError, ServiceError) as error:
            return kind, str(error)
        is_same = answer == self._expected(name, *arguments)
        return kind, "" if is_same else f"{name}{arguments} gave {answer}"


def _send_bad(connection: Connection, method: Method, request, cause: str) -> str:
    try:
        connection.call(Waiting(PATIENCE), method, request)
    except (InputError, ServiceError) as error:
        return "" if isinstance(error, InputError) and cause in str(error) else str(error)
    return f"it was answered, and not refused with '{cause}'"
