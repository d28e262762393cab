"""What the pipeline asks of a grammar and of a transfer, in process or over gRPC."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Protocol

from rectoverso.resources import GENERAL
from rectoverso.semantics import Form
from rectoverso.terms import NO_GLOSSARY, Glossary

FORMALITIES = ("formal", "informal")


@dataclass(frozen=True)
class Options:
    """The settings of one call to a stage."""

    domain: str = GENERAL
    formality: str = "formal"
    limit: int | None = 1
    """How many distinct results to give for each input, best first. None asks for all."""
    explain: bool = False
    pieces: bool = False
    """Parse and generate parts of sentences, for those that cannot be translated whole."""
    glossary: Glossary = NO_GLOSSARY


@dataclass(frozen=True)
class Reading:
    """A semantic form that a parser or a transfer proposes."""

    form: Form
    cost: float
    trace: tuple[str, ...] = ()
    """With `explain`: the rules and entries that made it, a line each, with file and line."""
    concessions: int = 0
    """Of a transfer: how many choices it gives up that a condition, formality or an edit made."""
    from_pack: bool = False
    """Of a transfer: whether it uses an entry of a domain pack."""
    evidence: tuple[tuple[str, float], ...] = field(default=(), compare=False, repr=False)
    """With `explain`, in process: what its learned costs were made from. Training reads this."""


@dataclass(frozen=True)
class Wording:
    """A sentence that a generator proposes."""

    text: str
    cost: float
    trace: tuple[str, ...] = ()


@dataclass(frozen=True)
class Piece:
    """A reading of the tokens from `start` up to `end`."""

    start: int
    end: int
    reading: Reading


@dataclass(frozen=True)
class Analysis:
    """What a grammar makes of one sentence."""

    readings: tuple[Reading, ...] = ()
    count: int = 0
    """The derivations of the whole sentence, several of which may share a form."""
    truncated: bool = False
    """Whether `limit` or the step budget may have left readings out."""
    unknown: tuple[str, ...] = ()
    problem: str = ""
    """Why there is no reading, in words for the user."""
    tokens: tuple[str, ...] = ()
    """With `Options.pieces`: the sentence's tokens, each with a blank before it if it had one."""
    pieces: tuple[Piece, ...] = ()


@dataclass(frozen=True)
class Transferred:
    """The target language's forms for one source form."""

    readings: tuple[Reading, ...] = ()
    truncated: bool = False
    unknown: tuple[str, ...] = ()
    """The words, as lemmas, that no entry translates."""
    problem: str = ""


@dataclass(frozen=True)
class Realisation:
    """The sentences that a grammar gives for one form."""

    wordings: tuple[Wording, ...] = ()
    truncated: bool = False
    problem: str = ""


class Grammar(Protocol):
    """One language, in both directions. Each result answers the input at the same index."""

    def parse(self, sentences: Sequence[str], options: Options) -> list[Analysis]:
        """Find the forms of each sentence."""

    def generate(self, forms: Sequence[Form], options: Options) -> list[Realisation]:
        """Find the sentences of each form, following its hints where the language allows."""


class Transfer(Protocol):
    """The lexicon that links the two languages' forms."""

    def apply(
        self,
        forms: Sequence[Form],
        source: str,
        target: str,
        options: Options,
        goals: Sequence[Form] = (),
    ) -> list[Transferred]:
        """Find the target language's forms for each source form, or else only each one's goal."""
