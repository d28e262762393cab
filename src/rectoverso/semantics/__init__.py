"""Semantic forms, their normal form and their text notation."""

from rectoverso.semantics.form import Form, Node

__all__ = ["Form", "Node"]
