"""From a user's terms to lexicon entries and the links between them. See docs/glossaries.md.

Import from the modules: a translation with no glossary loads only `store`.
"""
