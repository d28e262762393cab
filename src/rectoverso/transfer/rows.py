"""Packs an entry, with the clues by which most forms are refused before it is unpacked."""

import marshal

from rectoverso.transfer.candidates import Row
from rectoverso.transfer.entries import BIND_END, HAS_SLOT, HAS_VALUE, IS_CONCEPT, Entry, Key
from rectoverso.transfer.graph import clue

MARSHAL_VERSION = 4
"""Fixed, so that every Python that shares a cache can read it."""


def row_of(key: Key, entry: Entry) -> Row:
    """Pack an entry that is filed under a key."""
    cost, order, _, _, line, target, formality, conditions, exceptions, rewrite = entry
    here = anywhere = 0
    concepts: tuple[str, ...] = ()
    packed = None
    if rewrite or conditions or exceptions:
        for operation, slot, label, operand in (rewrite.steps if rewrite else ()) + conditions:
            if operation == IS_CONCEPT and key not in operand:
                concepts = tuple(sorted(operand))
                anywhere |= clue("", concepts[0]) if len(concepts) == 1 else 0
            elif operation in (HAS_VALUE, HAS_SLOT, BIND_END):
                bit = clue(label, operand if operation == HAS_VALUE else "")
                anywhere |= bit
                here |= 0 if slot else bit
        packed = marshal.dumps(
            (conditions, exceptions, rewrite and tuple(rewrite)), MARSHAL_VERSION
        )
    kind = (rewrite is not None, bool(conditions))
    return cost, order, line, str(target), str(formality), *kind, here, anywhere, concepts, packed
