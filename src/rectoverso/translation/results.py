"""What the pipeline gives back."""

from dataclasses import dataclass
from enum import StrEnum

from rectoverso.stages import Reading, Word, Wording
from rectoverso.text.detection import Detection


class Status(StrEnum):
    """How much of a text was understood, from best to worst."""

    COMPLETE = "complete"
    """One analysis of the whole sentence was transferred and generated."""
    PARTIAL = "partial"
    """Some phrases were translated, and the rest copied."""
    UNTRANSLATED = "untranslated"
    """The sentence was copied as it stood."""

    @property
    def rank(self) -> int:
        """Its place in that order."""
        return _STATUSES.index(self)


_STATUSES = list(Status)


class Stage(StrEnum):
    """A step of translation."""

    PARSE = "parse"
    TRANSFER = "transfer"
    GENERATE = "generate"


@dataclass(frozen=True)
class Explanation:
    """What each stage chose for one sentence, as far as the sentence got."""

    parse: Reading
    transfer: Reading | None = None
    generate: Wording | None = None
    rival: "Explanation | None" = None
    """The same for the translation that came nearest to winning, if another was met."""


@dataclass(frozen=True)
class SentenceTranslation:
    """The translation of one sentence."""

    source: str
    status: Status
    wordings: tuple[Wording, ...] = ()
    """Distinct translations, best first, each with the total cost of the three stages."""
    truncated: bool = False
    unknown: tuple[str, ...] = ()
    failed_stage: Stage | None = None
    problem: str = ""
    """Why the sentence is not complete, with the stage that failed."""
    round_trip: bool | None = None
    explanation: Explanation | None = None
    tokens: tuple[str, ...] = ()
    """With `Options.align`: the source's tokens."""
    words: tuple[Word, ...] = ()
    """With `Options.align`: the best translation's words, which name those tokens."""

    @property
    def text(self) -> str:
        """The best translation, or the source where there is none."""
        return self.wordings[0].text if self.wordings else self.source


@dataclass(frozen=True)
class Translation:
    """The translation of a text of any number of sentences, with its layout kept."""

    source: str
    text: str
    status: Status
    """The worst of the sentences' statuses."""
    alternatives: tuple[str, ...] = ()
    """Other translations, best first, without `text`."""
    truncated: bool = False
    """Whether a limit or a budget cut the results short."""
    round_trip: bool | None = None
    """With `verify`: whether the output parses and transfers back to the source's form."""
    sentences: tuple[SentenceTranslation, ...] = ()
    detected: Detection | None = None
    """The text's language, if the source was "auto"."""

    @property
    def unknown(self) -> tuple[str, ...]:
        """The words that a grammar or the transfer lexicon lacks, each once."""
        return tuple(dict.fromkeys(word for each in self.sentences for word in each.unknown))

    @property
    def problem(self) -> str:
        """Why the text is not complete: a line for each sentence that is not."""
        return "\n".join(each.problem for each in self.sentences if each.problem)


@dataclass(frozen=True)
class Paraphrases:
    """The wordings that share a text's meaning."""

    source: str
    paraphrases: tuple[str, ...] = ()
    """Best first, the source's own among them. There are none if a sentence does not parse."""
    truncated: bool = False
    unknown: tuple[str, ...] = ()
    problem: str = ""


@dataclass(frozen=True)
class RoundTrip:
    """A text translated, and its translation translated back."""

    there: Translation
    back: Translation

    @property
    def form_kept(self) -> bool:
        """Whether the translation leads back to the source's form, in whatever words."""
        return bool(self.there.round_trip) and self.back.status is Status.COMPLETE
