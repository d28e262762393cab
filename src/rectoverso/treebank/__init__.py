"""Learning syntax from treebanks. Nothing on the translation path imports this package.

Its modules are imported one by one, since only some of them need the `learn` extra.
"""
