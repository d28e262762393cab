"""An entry as it is compiled for one direction."""

from typing import Any, NamedTuple, TypeAlias

DIRECTIONS = {"en-fr": ("en", "fr"), "fr-en": ("fr", "en")}
SPARE = "spare "
"""Before a direction, names the index of the entries that are mainly read the other way."""
INDEXES = (*DIRECTIONS, *(SPARE + direction for direction in DIRECTIONS))

COST_UNIT = 1_000_000
"""Costs are whole millionths, so that ties do not depend on the order of additions."""

USER_LAYER, GLOSSARY_LAYER = 100, 1_000_000
"""The layers of a user's first pack and of a glossary. The general one is 0, and a domain's 1."""

CONCEPT = None
"""The label of the fact that gives a node its concept."""

OF_THE_UTTERANCE = frozenset(
    ["mood", "force", "stop", "tag", "quoted", "quote", "link", "aside", "vocative", "remark"]
)
"""The attributes and roles that belong to whichever node heads a clause."""

Template: TypeAlias = tuple[int, str | None, str | int]
"""A fact to fill in from a binding: a slot, a label, and a concept, a value or another slot."""

Step: TypeAlias = tuple[int, int, str, Any]
"""One step of matching: an operation, the slot that it looks at, a label and an operand."""
Steps: TypeAlias = tuple[Step, ...]

IS_CONCEPT = 0  # The node's concept is among the operand's.
HAS_SUFFIX = 1  # The same for the operand's first item, or it ends in one of the second's.
HAS_VALUE = 2  # The node has the operand under the label.
HAS_SLOT = 3  # The node has the content of the operand's slot under the label.
IS_VALUE = 4  # The slot holds one of the operand's values.
BIND_END = 5  # Add a slot for each thing that the node has under the label.
BIND_START = 6  # Add a slot for each node that has the slot's content under the label.
BIND_ANY = 7  # Add a slot for each node.

Key: TypeAlias = str | tuple[str, ...]
"""What a node needs for an entry to be tried: a concept, (label, value), (label,) or ()."""


def opposite(direction: str) -> str:
    """Give the other direction."""
    return "-".join(reversed(DIRECTIONS[direction]))


class Rewrite(NamedTuple):
    """What a rule finds and what it makes. Slot 0 is the node at which the rule is tried."""

    steps: Steps
    covers: tuple[Template, ...]
    produces: tuple[Template, ...]
    hints: tuple[tuple[int, str, str], ...]
    source_top: int
    target_top: int
    created: int
    """How many new nodes there are. Their slots follow those that the steps bind."""
    kept: tuple[int, ...]
    deleted: tuple[int, ...]
    required: bool


class Entry(NamedTuple):
    """One translation of a word, or one rule."""

    cost: int
    order: int
    """The entry's place among those of all the files."""
    layer: int
    file: int
    line: int
    target: str
    """The concept that a word becomes, or a rule's two sides as they were written."""
    formality: str
    conditions: Steps = ()
    exceptions: tuple[Steps, ...] = ()
    rewrite: Rewrite | None = None
    """None for a word."""
