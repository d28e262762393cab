"""A suite's baseline: what each stage last gave that was accepted, and what is known to be right.

`accept` never touches the second, so no update can make a wrong translation pass.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import InputError, SourceError
from rectoverso.files import write_atomically
from rectoverso.regression.cases import Case, Check
from rectoverso.regression.naming import baseline_of
from rectoverso.regression.results import Change, Result, Step, diff, form_lines
from rectoverso.regression.wording import KNOWN_RIGHT
from rectoverso.semantics import forms_in
from rectoverso.yamlfile import Table, Text, as_items, as_table, as_text

_HEADING = f"""\
# Written by rectoverso roundtrip. --update rewrites what is `accepted`.
# Only a person adds to `{KNOWN_RIGHT}`, with --review or here.
format: {yamlfile.FORMAT}

cases:
"""
_IDENTITY = ("sentence", "from", "domain", "formality")
_TEXT_STEPS = (Step.GENERATE, Step.GENERATE_BACK)
_ACCEPTED_FAILURE = "it failed when the baseline was accepted"
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")


class _Key(NamedTuple):
    sentence: str
    language: str
    domain: str
    formality: str
    repeat: int
    """How many earlier cases have the same sentence and settings."""


class _Record(NamedTuple):
    outputs: dict[Step, str]
    passes: bool
    right: tuple[str, ...] = ()


class Baseline:
    """The records of one suite's cases, which are named by their indexes."""

    def __init__(self, suite: str | Path, cases: Sequence[Case]) -> None:
        self.path = baseline_of(suite)
        self.exists = self.path.exists()
        self._records = _read(self.path) if self.exists else {}
        self._keys = _keys([(c.sentence, c.language, c.domain, c.formality) for c in cases])
        self.cases = [
            replace(case, known_right=self._records[key].right) if key in self._records else case
            for case, key in zip(cases, self._keys, strict=True)
        ]
        """The suite's cases, each with the translations that are known to be right."""

    def gone(self) -> list[str]:
        """List the recorded sentences that the suite has lost."""
        return [key.sentence for key in self._gone()]

    def compared(self, index: int, result: Result) -> Result:
        """Add to a result how it differs from its record."""
        record = self._records.get(self._keys[index])
        if record is None:
            return replace(result, change=result.change or Change.NEW)
        if result.text in record.right:  # It may have been confirmed since the run.
            others = (each for each in result.failures if each.check != KNOWN_RIGHT)
            result = replace(result, failures=tuple(others))
        outputs, passes = dict(result.outputs), not result.failures
        changed = [step for step in Step if outputs.get(step, "") != record.outputs.get(step, "")]
        if not record.passes and not passes and not result.known:
            is_tolerated = all(each.check == Check.ROUND_TRIP for each in result.failures)
            result = replace(result, known=_ACCEPTED_FAILURE if is_tolerated else "")
        change = Change.CHANGED if changed else result.change
        if passes != record.passes:
            change = Change.FIXED if passes else Change.BROKEN
        if (
            change is Change.BROKEN
            and changed
            and (first := result.failures[0]).stage != changed[0]
        ):
            # What changed first is surer than any inference.
            first = first._replace(stage=changed[0], reason="its output changed first", forms=())
            result = replace(result, failures=(first, *result.failures[1:]))
        return replace(
            result, change=change, difference=tuple(_difference(record, outputs, changed))
        )

    def accept(self, index: int, result: Result, is_right: bool = False) -> None:
        """Record a result, and with `is_right` its translation as one that is right."""
        old = self._records.get(self._keys[index])
        right, failures = old.right if old else (), result.failures
        if is_right:
            right = tuple(dict.fromkeys((*right, result.text)))
            failures = tuple(each for each in failures if each.check != KNOWN_RIGHT)
        self._records[self._keys[index]] = _Record(dict(result.outputs), not failures, right)

    def drop_gone(self) -> None:
        """Forget the sentences that the suite has lost."""
        for key in self._gone():
            del self._records[key]

    def save(self) -> None:
        """Replace the file, whole or not at all. The order does not depend on the run."""
        ranks = {key: rank for rank, key in enumerate(dict.fromkeys(k[0] for k in self._keys))}
        keys = sorted(self._records, key=lambda key: (ranks.get(key.sentence, len(ranks)), key))
        text = _HEADING + "\n".join(_written(key, self._records[key]) for key in keys)
        try:
            write_atomically(self.path, text.encode(), durably=True)
        except OSError as error:
            raise InputError(f"cannot write {self.path}: {error.strerror}") from None

    def _gone(self) -> list[_Key]:
        """The records of a direction or a domain that this run left out are not gone."""
        own, settings = set(self._keys), {key[1:4] for key in self._keys}
        return [key for key in self._records if key not in own and key[1:4] in settings]


def _keys(identities: Sequence[tuple[str, str, str, str]]) -> list[_Key]:
    seen: Counter[tuple[str, ...]] = Counter()
    keys = []
    for identity in identities:
        keys.append(_Key(*identity, seen[identity]))
        seen[identity] += 1
    return keys


def _difference(record: _Record, outputs: dict[Step, str], changed: list[Step]) -> Iterator[str]:
    """Show the first stage that changed, and the translation if that changed too."""
    for step in dict.fromkeys(changed[:1] + [s for s in changed if s is Step.GENERATE]):
        yield f"{step} differs from what was accepted (-):"
        yield from diff(*(_lines(step, side.get(step, "")) for side in (record.outputs, outputs)))


def _lines(step: Step, output: str) -> Sequence[str]:
    try:
        return output.splitlines() if step in _TEXT_STEPS else form_lines(*forms_in(output))
    except InputError:  # A form that was edited by hand.
        return [output]


def _written(key: _Key, record: _Record) -> str:
    lines = [f"- sentence: {_scalar(key.sentence)}"]
    lines += (f"  {name}: {value}" for name, value in zip(_IDENTITY[1:], key[1:4], strict=True))
    if record.right:
        lines += [f"  {KNOWN_RIGHT}:", *(f"  - {_scalar(text)}" for text in record.right)]
    lines += ["  accepted:", f"    passes: {'yes' if record.passes else 'no'}"]
    lines += (f"    {step}: {_scalar(text)}" for step, text in record.outputs.items() if text)
    return "\n".join(lines) + "\n"


def _scalar(text: str) -> str:
    """Quote a text on one line, in a way that leaves the quotation marks of names readable."""
    if text.replace("\xa0", " ").isprintable() and text.count("'") < text.count('"'):
        return "'" + text.replace("'", "''") + "'"
    quoted = json.dumps(text, ensure_ascii=False)
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", quoted)


def _read(path: Path) -> dict[_Key, _Record]:
    table = yamlfile.load(path)
    table.allow("cases")
    identities, records = [], []
    for item in map(as_table, as_items(listed) if (listed := table.find("cases")) else ()):
        item.allow(*_IDENTITY, KNOWN_RIGHT, "accepted")
        sentence, language, domain, formality = (str(as_text(_needed(item, k))) for k in _IDENTITY)
        accepted = as_table(_needed(item, "accepted"))
        accepted.allow("passes", *Step)
        passes = as_text(_needed(accepted, "passes")) == "yes"
        outputs = {s: str(as_text(accepted[Text(s.value)])) for s in Step if s.value in accepted}
        right = as_items(texts) if (texts := item.find(KNOWN_RIGHT)) else []
        identities.append((sentence, language, domain, formality))
        records.append(_Record(outputs, passes, tuple(str(as_text(text)) for text in right)))
    return dict(zip(_keys(identities), records, strict=True))


def _needed(table: Table, key: str) -> yamlfile.Value:
    if (value := table.find(key)) is None:
        raise SourceError.at(table.position, f"this record has no '{key}'")
    return value
