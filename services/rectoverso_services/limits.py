"""Refusing a request that asks for too much, in words that name the limit."""

from collections.abc import Iterable, Sequence, Sized
from dataclasses import replace

import grpc

from rectoverso.client.wire.forms import decode_form
from rectoverso.client.wire.options import decode_options
from rectoverso.errors import RectoversoError
from rectoverso.semantics import Form
from rectoverso.stages import Options
from rectoverso.v1 import form_pb2, options_pb2
from rectoverso_services.settings import Settings, flag_of


class Refusal(RectoversoError):
    """A call that is not served. `reason` goes in a trailer, and labels a metric."""

    def __init__(self, message: str, code: grpc.StatusCode, reason: str) -> None:
        super().__init__(message)
        self.code = code
        self.reason = reason


class Limits:
    """Reads the parts of a request, within one server's limits."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def check_message(self, message: bytes) -> None:
        """Refuse a message that is too large."""
        code = grpc.StatusCode.RESOURCE_EXHAUSTED
        self._check("max_message_bytes", len(message), "the request has {} bytes", code)

    def check_batch(self, inputs: Sized) -> None:
        """Refuse too many texts, sentences or forms."""
        self._check("max_batch", len(inputs), "the request has {} inputs")

    def check_sentences(self, sentences: Iterable[str]) -> None:
        """Refuse a sentence that is too long."""
        longest = max(map(len, sentences), default=0)
        self._check("max_sentence_characters", longest, "a sentence has {} characters")

    def options(self, message: options_pb2.Options, usual_limit: int = 1) -> Options:
        """Read options. `all` means as many results as this server gives."""
        most = self._settings.max_results
        options = decode_options(message, min(usual_limit, most))
        if options.limit is not None:
            self._check("max_results", options.limit, "the request asks for {} results")
        elif most < Settings.max_results:  # The engine itself stops there.
            return replace(options, limit=most)
        return options

    def forms(self, messages: Sequence[form_pb2.Form]) -> list[Form]:
        """Read forms."""
        self.check_batch(messages)
        forms = []
        for message in messages:
            self._check("max_form_nodes", len(message.nodes), "a form has {} nodes")
            forms.append(form := decode_form(message))
            if len(form.nodes) > self._settings.max_form_depth:
                self._check("max_form_depth", _depth_of(form), "a form is {} nodes deep")
        return forms

    def _check(
        self,
        setting: str,
        found: int,
        finding: str,
        code: grpc.StatusCode = grpc.StatusCode.INVALID_ARGUMENT,
    ) -> None:
        if found > (most := getattr(self._settings, setting)):
            raise over_limit(finding.format(found), setting, most, code)


def over_limit(
    finding: str, setting: str, most: float, code: grpc.StatusCode, reason: str = ""
) -> Refusal:
    """Make the refusal that names a limit. Its reason is the limit's name, unless one is given."""
    flag, shown = flag_of(setting), int(most) if most == int(most) else most
    return Refusal(f"{finding}, and the server's {flag} is {shown}", code, reason or flag[2:])


def _depth_of(form: Form) -> int:
    """Count the nodes on the shortest way from the root to the farthest."""
    depths = {0: 1}
    queue = [0]
    for index in queue:
        for _, end in form.nodes[index].edges:
            if end not in depths:
                depths[end] = depths[index] + 1
                queue.append(end)
    return depths[queue[-1]]
