"""A case, and its making from the fields of a row or of a YAML mapping."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import product
from typing import TypeAlias

from rectoverso.errors import InputError, suggestion
from rectoverso.resources import DOMAINS, GENERAL, LANGUAGES
from rectoverso.semantics import from_penman
from rectoverso.stages import FORMALITIES

Fields: TypeAlias = Mapping[str, Sequence[str]]
"""By name, the values that were written. A field that is empty is absent."""

SETTINGS = ("from", "checks", "domain", "formality")
"""The fields that a whole suite may set."""
LISTS = (*LANGUAGES, "translation", "contains", "forbidden", "paraphrases")
"""The fields that may hold several texts."""
FIELDS = (*SETTINGS, *LISTS, "sentence", "readings", "form", "known failure", "note")
_BOTH = "both"


class Check(StrEnum):
    """What `checks` may ask for."""

    ROUND_TRIP = "round trip"
    TRANSLATES = "translates"
    REGENERATES = "regenerates"
    PARSES = "parses"
    PIECE = "piece"
    REJECTED = "rejected"


@dataclass(frozen=True)
class Case:
    """One sentence, in one direction and one domain, with all that is asserted of it."""

    file: str
    line: int
    sentence: str
    language: str
    domain: str = GENERAL
    formality: str = "formal"
    checks: frozenset[Check] = frozenset([Check.ROUND_TRIP])
    translations: tuple[str, ...] = ()
    """The best translation is one of these."""
    contains: tuple[str, ...] = ()
    """It has one of these stretches of text."""
    forbidden: tuple[str, ...] = ()
    """It has none of these runs of words."""
    paraphrases: tuple[str, ...] = ()
    readings: int | None = None
    form: str = ""
    known_failure: str = ""
    note: str = ""
    known_right: tuple[str, ...] = ()
    """From the baseline: the translations that a person has confirmed."""

    @property
    def is_translated(self) -> bool:
        """Whether any assertion needs its translation."""
        asked = self.checks & {Check.ROUND_TRIP, Check.TRANSLATES}
        return bool(asked or self.translations or self.contains or self.forbidden)


def cases_of(file: str, line: int, fields: Fields, defaults: Fields) -> list[Case]:
    """Make a case for each direction, domain and formality that some fields ask for."""
    try:
        return list(_cases(file, line, fields, defaults))
    except InputError as error:
        raise InputError(f"{file}:{line}: {error}") from None


def check_settings(place: str, settings: Fields) -> None:
    """Refuse a suite's own settings where they are written, and not at its first case."""
    try:
        for name in settings:
            _chosen(settings, name)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _cases(file: str, line: int, own: Fields, defaults: Fields) -> Iterator[Case]:
    fields = {**defaults, **own}
    is_pair = any(language in fields for language in LANGUAGES)
    if is_pair and ("sentence" in fields or "translation" in fields):
        raise InputError("give either 'sentence' and 'translation', or 'en' and 'fr'")
    if not is_pair and "sentence" not in fields:
        raise InputError("this case has no sentence")
    languages = _chosen(fields, "from")
    if len(languages) > 1 and not is_pair:
        raise InputError("a sentence has one language: to go both ways, give 'en' and 'fr'")
    if "from" in own and is_pair and (missing := [k for k in languages if k not in fields]):
        raise InputError(f"this case starts from '{missing[0]}', and has no such sentence")
    if form := _one(fields, "form"):
        from_penman(form)
    settings = product(languages, _chosen(fields, "domain"), _chosen(fields, "formality"))
    for language, domain, formality in settings:
        if is_pair and language not in fields:
            continue
        others = [text for k in LANGUAGES if k != language for text in fields.get(k, ())]
        yield Case(
            file,
            line,
            fields[language][0] if is_pair else _one(fields, "sentence"),
            language,
            domain,
            formality,
            _checks(fields, has_translation=bool(others)),
            translations=tuple(others or fields.get("translation", ())),
            contains=tuple(fields.get("contains", ())),
            forbidden=tuple(fields.get("forbidden", ())),
            paraphrases=tuple(fields.get("paraphrases", ())),
            readings=_count(_one(fields, "readings")),
            form=form,
            known_failure=_known_failure(_one(fields, "known failure")),
            note=_one(fields, "note"),
        )


def _checks(fields: Fields, has_translation: bool) -> frozenset[Check]:
    is_bilingual = has_translation or any(
        name in fields for name in ("translation", "contains", "forbidden")
    )
    is_monolingual = any(name in fields for name in ("paraphrases", "readings", "form"))
    if "checks" not in fields:
        return frozenset([] if is_monolingual and not is_bilingual else [Check.ROUND_TRIP])
    checks = frozenset(map(Check, _chosen(fields, "checks")))
    if Check.REJECTED in checks and (len(checks) > 1 or is_bilingual or is_monolingual):
        raise InputError("nothing else can be asserted of a sentence that is rejected")
    return checks


def _chosen(fields: Fields, name: str) -> list[str]:
    """Read a setting, which lists some of its choices with commas or bars between them."""
    choices: Sequence[str] = {
        "from": (*LANGUAGES, _BOTH),
        "checks": [check.value for check in Check],
        "domain": DOMAINS,
        "formality": FORMALITIES,
    }[name]
    text = ",".join(fields[name]).replace("|", ",").replace("-", " ").replace("_", " ")
    values = [" ".join(value.lower().split()) for value in text.split(",") if value.strip()]
    for value in values or [text]:
        if value not in choices:
            hint = suggestion(value, choices) or f"; use {', '.join(choices)}"
            raise InputError(f"'{value}' is not a value of '{name}'{hint}")
    return list(LANGUAGES if _BOTH in values else dict.fromkeys(values))


def _one(fields: Fields, name: str) -> str:
    if len(values := fields.get(name, ())) > 1:
        raise InputError(f"'{name}' takes one value")
    return values[0] if values else ""


def _count(text: str) -> int | None:
    whole, _, decimals = text.replace(",", ".").partition(".")  # A spreadsheet writes 2.0.
    if text and (not whole.isdecimal() or decimals not in ("", "0", "00") or len(whole) > 6):
        raise InputError(f"'readings' takes a whole number, not '{text}'")
    return int(whole) if text else None


def _known_failure(text: str) -> str:
    return "" if text.lower() in ("no", "false", "0", "non", "faux") else text
