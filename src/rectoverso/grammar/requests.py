"""A user's question to a grammar file, as one more rule of that grammar."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace

from rectoverso.errors import InputError
from rectoverso.notation.reader import read_rule
from rectoverso.notation.syntax import Nonterminal, Part, Path, Rule, Structure

_CATEGORY = "<request>"


def goals_rule(text: str) -> Rule:
    """Make the rule for some goals. It reads no word, and its features are their variables."""
    rule = read_rule(f"Request -> , {text.strip().rstrip(';')}\n;")
    assert isinstance(rule.head, Nonterminal)
    variables = {path.variable.text: path.variable for path in _paths(rule.parts)}
    shown = tuple((name, Path(name)) for text, name in variables.items() if text[0] != "_")
    variable = replace(rule.head.variable, text=_CATEGORY)
    return replace(rule, head=Nonterminal(_CATEGORY, variable, Structure(shown, checked=False)))


def features_rule(text: str, category: str) -> tuple[Rule, set[str]]:
    """Make the rule for a category's phrases that have some features, and list those."""
    rule = read_rule(f"Request -> Phrase{text}\n;")
    phrase = rule.parts[0].content
    assert isinstance(rule.head, Nonterminal) and isinstance(phrase, Nonterminal)
    if len(rule.parts) > 1 or phrase.structure is None or phrase.hole:
        raise InputError("write the features in one pair of brackets: [num = pl]")
    head = replace(rule.head, category=_CATEGORY)
    rule = replace(rule, head=head, parts=(Part(replace(phrase, category=category)),))
    return rule, {name.text for name, _ in phrase.structure.fields}


def _paths(syntax: object) -> Iterator[Path]:
    if isinstance(syntax, Path):
        yield syntax
    elif is_dataclass(syntax):
        for field in fields(syntax):
            yield from _paths(getattr(syntax, field.name))
    elif isinstance(syntax, tuple):
        for item in syntax:
            yield from _paths(item)
