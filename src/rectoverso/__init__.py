"""English-French translation and paraphrase from reversible grammars."""
