"""An independent check of AB derivations. It shares no code with what builds them."""

from collections.abc import Sequence

from rectoverso.treebank.trees import Derivation


def fault_of(derivation: Derivation, words: Sequence[str]) -> str | None:
    """Say what is wrong, unless it uses only the two eliminations and has these words in order."""
    found = []
    waiting = [derivation]
    while waiting:
        node = waiting.pop()
        if not node.children:
            found.append(node.word)
            continue
        if len(node.children) != 2:
            return f"a node of type {node.type} has {len(node.children)} children"
        left, right = node.children
        forward = left.type == f"{_inner(node.type)}/{_inner(right.type)}"
        backward = right.type == f"{_inner(left.type)}\\{_inner(node.type)}"
        if not (forward or backward):
            return f"no elimination makes {node.type} from {left.type} and {right.type}"
        waiting += [right, left]
    return None if found == list(words) else "the words are not those of the sentence, in order"


def _inner(category: str) -> str:
    return f"({category})" if "/" in category or "\\" in category else category
