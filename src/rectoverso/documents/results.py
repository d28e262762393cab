"""What translating a document gives back."""

from dataclasses import dataclass, field

from rectoverso.translation import Status


@dataclass(frozen=True)
class PassageTranslation:
    """One paragraph, attribute, message or cell. Its texts have their inline markup."""

    line: int
    source: str
    text: str
    status: Status
    unknown: tuple[str, ...] = ()
    problem: str = ""
    """Why a person should look at it: a line for each cause."""
    truncated: bool = False
    round_trip: bool | None = None


@dataclass(frozen=True)
class DocumentTranslation:
    """A translated document."""

    source: str = field(repr=False)
    text: str
    data: bytes = field(repr=False)
    """The text in the source's own encoding, with its byte-order mark if it had one."""
    passages: tuple[PassageTranslation, ...] = ()

    @property
    def status(self) -> Status:
        """The worst of the passages' statuses."""
        statuses = (each.status for each in self.passages)
        return max(statuses, key=list(Status).index, default=Status.COMPLETE)

    @property
    def truncated(self) -> bool:
        """Whether a limit or a budget cut the work on some passage short."""
        return any(each.truncated for each in self.passages)

    @property
    def round_trip(self) -> bool | None:
        """With `verify`: whether every passage leads back to its forms."""
        verdicts = [each.round_trip for each in self.passages if each.round_trip is not None]
        return all(verdicts) if verdicts else None

    @property
    def unknown(self) -> tuple[str, ...]:
        """The words that a grammar or the transfer lexicon lacks, each once."""
        return tuple(dict.fromkeys(word for each in self.passages for word in each.unknown))
