"""The two-way transfer lexicon, applied to semantic forms. See docs/transfer.md."""

from rectoverso.transfer.lexicon import TransferLexicon
from rectoverso.transfer.search import MAX_READINGS

__all__ = ["MAX_READINGS", "TransferLexicon"]
