"""Orders the claims of a pattern into steps that test early and scan the form last."""

from collections.abc import Sequence

from rectoverso.transfer import entries
from rectoverso.transfer.entries import CONCEPT, Key, Step, Template
from rectoverso.transfer.patterns import Claim, Pattern


def anchor(pattern: Pattern) -> tuple[str, list[Key]]:
    """Choose the node at which to try a rule, and the keys of which that node must have one."""
    if not pattern.claims:
        return pattern.top, [()]
    start, label, end = max(pattern.claims, key=_rarity)
    if label is CONCEPT:
        return start, list(end)
    return start, [(label,)] if isinstance(end, str) else [(label, value) for value in end]


def _rarity(claim: Claim) -> tuple[bool, ...]:
    # A flag such as `:perfect +` marks an exception, while every verb has a tense.
    is_constant = not isinstance(claim.end, str)
    is_argument = (claim.label or "").startswith("ARG")
    return claim.label is CONCEPT, claim.end in (("+",), ("-",)), is_constant, not is_argument


class Plan:
    """The steps that extend a binding until some claims hold, and the facts that they find."""

    def __init__(self, bound: Sequence[str], claims: Sequence[Claim]) -> None:
        self.slots = list(bound)
        """The variable of each slot. A slot that holds a choice among values has no name."""
        self.steps: list[Step] = []
        self.facts: list[Template] = []
        waiting = list(claims)
        while waiting:
            claim = min(waiting, key=self._effort)
            waiting.remove(claim)
            self._add(claim)

    def _effort(self, claim: Claim) -> int:
        is_constant = not isinstance(claim.end, str)
        if claim.start in self.slots:
            return 0 if is_constant or claim.end in self.slots else 1
        return 2 if claim.end in self.slots else 3

    def _add(self, claim: Claim) -> None:
        start, label, end = claim
        if start not in self.slots:
            if isinstance(end, str) and end in self.slots and label is not CONCEPT:
                slot = self._bind(start, (entries.BIND_START, self.slots.index(end), label, None))
                self.facts.append((slot, label, self.slots.index(end)))
                return
            self._bind(start, (entries.BIND_ANY, 0, "", None))
        slot = self.slots.index(start)
        found: str | int
        if label is CONCEPT:
            concepts = frozenset(concept for concept in end if not concept.startswith("*"))
            if suffixes := tuple(concept[1:] for concept in end if concept.startswith("*")):
                self.steps.append((entries.HAS_SUFFIX, slot, "", (concepts, suffixes)))
            else:
                self.steps.append((entries.IS_CONCEPT, slot, "", concepts))
            found = ""  # Whichever concept the node has.
        elif isinstance(end, str) and end in self.slots:
            found = self.slots.index(end)
            self.steps.append((entries.HAS_SLOT, slot, label, found))
        elif isinstance(end, str):
            found = self._bind(end, (entries.BIND_END, slot, label, None))
        elif len(end) == 1:
            found = end[0]
            self.steps.append((entries.HAS_VALUE, slot, label, found))
        else:
            found = self._bind("", (entries.BIND_END, slot, label, None))
            self.steps.append((entries.IS_VALUE, found, "", end))
        self.facts.append((slot, label, found))

    def _bind(self, variable: str, step: Step) -> int:
        self.steps.append(step)
        self.slots.append(variable)
        return len(self.slots) - 1
