"""`rectoverso serve` over stages that answer from tables: real processes at little cost.

"Gate." is parsed as "Hello.", but only once the file that FAKE_GATE names exists. A pack's
greeting.txt holds the French for "Hello.", and one that is empty breaks the French grammar alone.
"""

import os
import sys
import time
from argparse import ArgumentParser
from collections import deque
from pathlib import Path

from fakes import TableGrammar, TableTransfer, pipeline_of, segment, small_world
from rectoverso import InputError, RectoversoError, cancellation
from rectoverso.resources import DOMAINS
from rectoverso_services import serve
from rectoverso_services.loading import Loaded, Translating

COMMAND = (sys.executable, str(Path(__file__).resolve()))
VERSIONS = {domain: f"{domain}-1" for domain in DOMAINS}


def loaded(stage, packs: str = "none") -> Loaded:
    return Loaded(stage, f"release=fake packs={packs}", VERSIONS)


def translating() -> Loaded:
    return Loaded(Translating(segment, {}), "release=fake", {})


def forgetful_world():
    """The small world, without the record of calls that would grow under load."""
    stages = small_world()
    for stage in stages:
        stage.calls = deque(maxlen=0)
    return stages


def in_process():
    return pipeline_of(*forgetful_world())


class FakeLoader:
    def __init__(self, weights, packs) -> None:
        self._packs = packs

    def grammar(self, language):
        english, _, french = forgetful_world()
        greeting = self._greeting()
        if language == "en":
            english.parse = _gated(english.parse)
            return loaded(english, greeting)
        if not greeting:
            raise InputError("greeting.txt is empty")
        return loaded(
            TableGrammar({greeting: {f"{greeting}.": 0}}) if self._packs else french, greeting
        )

    def transfer(self):
        greeting = self._greeting()
        own = TableTransfer({"hello": {greeting: 0}})
        return loaded(own if self._packs else forgetful_world()[1], greeting)

    def translator(self):
        return translating()

    def _greeting(self) -> str:
        return Path(self._packs[0], "greeting.txt").read_text() if self._packs else "none"


def _gated(parse):
    def gated(sentences, options):
        if "Gate." in sentences:
            gate = Path(os.environ["FAKE_GATE"])
            gate.with_suffix(f".{os.getpid()}").touch()  # Says which process holds the call.
            while not gate.exists():
                cancellation.current().check()
                time.sleep(0.05)
        return parse(["Hello." if each == "Gate." else each for each in sentences], options)

    return gated


if __name__ == "__main__":
    parser = ArgumentParser()
    serve.configure(parser)
    try:
        serve.serve(parser.parse_args(sys.argv[2:]), FakeLoader, (*COMMAND, "serve"))
    except RectoversoError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
