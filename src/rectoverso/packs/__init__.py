"""A user's own packs: folders laid over the shipped grammars. See docs/packs.md."""

from rectoverso.packs.folder import Pack, chosen_packs, grammar_layers, open_pack, transfer_folders

__all__ = ["Pack", "chosen_packs", "grammar_layers", "open_pack", "transfer_folders"]
