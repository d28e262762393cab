"""From text to words and back: sentences, tokens and spelling."""

from typing import TYPE_CHECKING

from rectoverso.text.segmenting import segment

if TYPE_CHECKING:
    from rectoverso.text.vocabulary import Vocabulary

__all__ = ["Vocabulary", "segment"]


def __getattr__(name: str) -> object:
    # A client that only segments text should not pay for importing the lexicon.
    if name == "Vocabulary":
        from rectoverso.text.vocabulary import Vocabulary

        return Vocabulary
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
