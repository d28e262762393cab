"""What the pipeline asks of a grammar and of a transfer, in process or over gRPC."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from rectoverso.resources import GENERAL
from rectoverso.semantics import Form, Node
from rectoverso.terms import NO_GLOSSARY, Glossary

FORMALITIES = ("formal", "informal")
TYPOGRAPHIES = ("standard", "curly", "narrow", "canadian", "tight", "plain")
ORIGIN = "origin"
"""With `Options.align`: the hint that lists the source tokens which a node stands for."""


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
    typography: str = ""
    """Conventions for the apostrophes and spaces of what is written, with commas between them."""
    lower_case: bool = False
    """Generate without the capital that opens a sentence."""
    align: bool = False
    """Report which source tokens each word of a translation stands for."""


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


class Word(NamedTuple):
    """A word as it is spelt alone, before any elision or contraction."""

    text: str
    origins: tuple[int, ...] = ()
    """The indexes of the source tokens that it stands for. A grammatical word has none."""


def origin_hint(tokens: Iterable[int]) -> tuple[str, str]:
    """Make the hint that carries a node's tokens from the parser to the generator."""
    return ORIGIN, " ".join(map(str, sorted(tokens)))


def origins_of(node: Node) -> tuple[int, ...]:
    """Give the tokens that a node's hint names."""
    indexes = dict(node.hints).get(ORIGIN, "").split()
    return tuple(int(index) for index in indexes if index.isdecimal() and len(index) < 10)


@dataclass(frozen=True)
class Wording:
    """A sentence that a generator proposes."""

    text: str
    cost: float
    trace: tuple[str, ...] = ()
    words: tuple[Word, ...] = ()
    """With `Options.align`: its words, in order."""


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
    """With `pieces` or `align`: the sentence's tokens, each with any blank before it."""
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
