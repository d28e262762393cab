"""A derivation as indented text, as JSON, as a λ-term and as SVG."""

from html import escape

from rectoverso.treebank.categories import FORWARD, eliminate
from rectoverso.treebank.trees import Derivation

_CHARACTER, _ROW, _GAP = 8.5, 26, 16
"""Sizes in pixels, for a monospaced font of 14."""


def slash_of(derivation: Derivation) -> str:
    """Give the slash that a derivation's last step eliminates."""
    joined = eliminate(*(child.type for child in derivation.children))
    assert joined, "only valid derivations are shown"
    return joined[1]


def functor_first(derivation: Derivation) -> tuple[Derivation, ...]:
    """Give the two children as functor and argument."""
    return derivation.children if slash_of(derivation) == FORWARD else derivation.children[::-1]


def as_text(derivation: Derivation, indent: str = "") -> str:
    """Write a node a line, with its children indented under it."""
    if not derivation.children:
        return f"{indent}{derivation.type}  {derivation.word}"
    below = (as_text(child, indent + "  ") for child in derivation.children)
    return "\n".join([f"{indent}{derivation.type}  [{slash_of(derivation)}E]", *below])


def as_line(derivation: Derivation) -> str:
    """Write the words with their types, in the derivation's brackets."""
    if not derivation.children:
        return f"{derivation.word}:{derivation.type}"
    return f"[{' '.join(map(as_line, derivation.children))}]"


def as_json(derivation: Derivation) -> dict[str, object]:
    """Give the words, their types, the derivation on one line, and its term."""
    leaves = derivation.leaves()
    return {
        "words": [leaf.word for leaf in leaves],
        "types": [leaf.type for leaf in leaves],
        "type": derivation.type,
        "derivation": as_line(derivation),
        "term": as_term(derivation),
    }


def as_term(derivation: Derivation) -> str:
    """Write the λ-term. Each word is a constant, and each elimination an application."""
    if not derivation.children:
        return derivation.word
    return f"({' '.join(map(as_term, functor_first(derivation)))})"


def as_svg(*derivations: Derivation) -> str:
    """Draw proofs in natural deduction: words on top, and each conclusion under its bar."""
    shapes: list[str] = []

    def write(text: str, middle: float, row: int, style: str = "") -> None:
        shapes.append(f'<text x="{middle:g}" y="{row * _ROW}"{style}>{escape(text)}</text>')

    def draw(node: Derivation, left: float, top: int) -> tuple[float, int]:
        right, row = left, top
        for child in node.children:
            right, below = draw(child, right, top)
            row = max(row, below)
        right = max(right, left + _CHARACTER * max(len(node.type), len(node.word)) + 2 * _GAP)
        end, height = right - 1.5 * _GAP, row * _ROW + 8
        shapes.append(f'<path d="M{left:g} {height}H{end:g}" stroke="black"/>')
        if node.children:
            write(f"{slash_of(node)}E", end + 8, row, ' dy="11" font-size="10"')
        else:
            write(node.word, (left + end) / 2, row, ' font-weight="bold"')
        write(node.type, (left + end) / 2, row + 1)
        return right, row + 1

    width, rows = 0.0, -1
    for derivation in derivations:
        right, rows = draw(derivation, _GAP, rows + 2)
        width = max(width, right)
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" height="{(rows + 1) * _ROW}"'
        ' font-family="monospace" font-size="14" text-anchor="middle">'
    )
    return "\n".join(
        [opening, '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>"]
    )
