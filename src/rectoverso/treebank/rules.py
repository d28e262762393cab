"""Loading a transducer's rules, each checked for its types, its binarity and its leaves."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from rectoverso import yamlfile
from rectoverso.errors import Diagnostic, InputError, SourceError
from rectoverso.resources import ROOT
from rectoverso.treebank.categories import ATOM, check_type, eliminate
from rectoverso.treebank.patterns import SAME_LABEL, Item, Labels, Output, Rule, members, read_rule
from rectoverso.yamlfile import Table, Text, as_table, as_text

ARGUMENT_OF = "@"
"""`@x` is the type that the label of `x` has as an argument."""


class RuleSet(NamedTuple):
    """All that a transducer knows of a treebank. Earlier rules have priority."""

    words: dict[tuple[str, str], str]
    """The new label of a word, by its label and its spelling."""
    corrections: list[Rule]
    roots: list[tuple[Labels, str]]
    arguments: list[tuple[Labels, str]]
    rules: list[Rule]


def shipped_folder(language: str) -> Path:
    """Give the folder of what is known about a language's treebanks."""
    return ROOT / "grammars" / language / "treebank"


def entries(table: Table, key: str) -> list[tuple[Text, Text]]:
    """List the `name: text` lines of a section, which may be absent."""
    section = as_table(table.find(key) or Table())
    return [(name, as_text(value)) for name, value in section.items()]


def load_rules(folder: Path) -> RuleSet:
    """Read labels.yaml, corrections.yaml and rules.yaml, and report their mistakes together."""
    labels, corrections, rules = (
        yamlfile.load(folder / f"{name}.yaml") for name in ("labels", "corrections", "rules")
    )
    labels.allow("atoms", "sets", "roots", "arguments")
    corrections.allow("words", "rules")
    rules.allow("rules")
    atoms = set(as_text(labels.find("atoms") or Text()).split())
    loaded = RuleSet({}, [], [], [], [])
    sets: dict[str, frozenset[str]] = {}
    mistakes: list[Diagnostic] = []

    @contextmanager
    def noting_mistakes(name: Text) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            mistakes.append(Diagnostic(name.position, f"{name}: {error}"))

    for name, text in entries(labels, "sets"):
        with noting_mistakes(name):
            sets[name] = members(text.split(), sets)
    for key, table in (("roots", loaded.roots), ("arguments", loaded.arguments)):
        for name, text in entries(labels, key):
            with noting_mistakes(name):
                _check_atoms(text, atoms)
                table.append((Labels("|".join(name.split()), sets), str(text)))
    for name, text in entries(corrections, "words"):
        loaded.words.update({(name.partition("-")[0], word): str(name) for word in text.split()})
    kinds: list[tuple[Table, list[Rule], Callable[[Rule], None]]] = [
        (corrections, loaded.corrections, _check_correction),
        (rules, loaded.rules, lambda rule: _check_transduction(rule, atoms)),
    ]
    for source, target, check in kinds:
        for name, text in entries(source, "rules"):
            with noting_mistakes(name):
                rule = read_rule(str(name), text, sets)
                _check_leaves(rule)
                check(rule)
                target.append(rule)
    if mistakes:
        raise SourceError(mistakes)
    return loaded


def _all_items(items: Sequence[Item]) -> list[Item]:
    return [each for item in items for each in (item, *_all_items(item.inside))]


def _all_outputs(outputs: Sequence[Output]) -> list[Output]:
    return [each for output in outputs for each in (output, *_all_outputs(output.parts))]


def _check_leaves(rule: Rule) -> None:
    named = {item.name: item for item in _all_items(rule.items)}
    if len(named) < len(_all_items(rule.items)):
        raise InputError("two children have the same name")
    used = [output.name for output in _all_outputs(rule.outputs) if not output.parts]
    if unknown := [name for name in used if name not in named]:
        raise InputError(f"the pattern has no '{unknown[0]}'")

    def leaves(items: Sequence[Item]) -> list[str]:
        return [item.name for item in _all_items(items) if not item.inside]

    if leaves([named[name] for name in used]) != leaves(rule.items):
        raise InputError("the output must have the leaves of the pattern, once each and in order")
    for output in _all_outputs(rule.outputs):
        model = output.name.partition(SAME_LABEL)[2]
        if model and (model not in named or named[model].repeat):
            raise InputError(f"'{output.name}' must name one child of the pattern")
        if output.parts and all(
            not part.parts and named[part.name].repeat in ("*", "?") for part in output.parts
        ):
            raise InputError(f"the phrase '{output.name}' could be empty")


def _check_correction(rule: Rule) -> None:
    if len(rule.outputs) != 1 or not rule.outputs[0].parts:
        raise InputError("a correction gives one phrase, as in '^[a b]'")
    if rule.type or any(each.type or not each.name for each in _all_outputs(rule.outputs)):
        raise InputError("a correction has no types")


def _check_transduction(rule: Rule, atoms: set[str]) -> None:
    if not rule.type:
        raise InputError("the pattern has no type: write LABEL:T for any")
    single = {item.name for item in _all_items(rule.items) if not item.repeat}
    known = atoms | {atom for atom in ATOM.findall(rule.type) if atom.isupper()}
    _check_atoms(rule.type, known)
    known |= {ARGUMENT_OF + name for name in single}

    def type_of(output: Output) -> str:
        if not output.name:
            return eliminated(output.parts)
        if not output.parts and output.name not in single:
            raise InputError(f"'{output.name}' is a run of children: put it in a phrase")
        if not output.type:
            raise InputError(f"'{output.name}' has no type")
        if any(part.type or not part.name for part in _all_outputs(output.parts)):
            raise InputError(f"the inside of '{output.name}' is typed by later rules, not here")
        _check_atoms(output.type, known)
        return output.type

    def eliminated(outputs: Sequence[Output]) -> str:
        if len(outputs) != 2:
            raise InputError(f"the output is not binary: a node has {len(outputs)} children")
        left, right = map(type_of, outputs)
        if (result := eliminate(left, right)) is None:
            raise InputError(f"no elimination joins {left} and {right}")
        return result[0]

    found = type_of(rule.outputs[0]) if len(rule.outputs) == 1 else eliminated(rule.outputs)
    if found != rule.type:
        raise InputError(f"the output has type {found}, and the pattern {rule.type}")


def _check_atoms(category: str, known: set[str]) -> None:
    check_type(category)
    for atom in ATOM.findall(category):
        if atom not in known:
            raise InputError(f"'{atom}' is neither a declared atom nor bound by the pattern")
