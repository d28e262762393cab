"""Semantic forms, their normal form and their text notation."""

from rectoverso.semantics.concepts import is_name, is_number, lemma_of, suffix_of
from rectoverso.semantics.form import Form, Node, check_form
from rectoverso.semantics.notation import forms_in, from_penman, to_penman

__all__ = [
    "Form",
    "Node",
    "check_form",
    "forms_in",
    "from_penman",
    "is_name",
    "is_number",
    "lemma_of",
    "suffix_of",
    "to_penman",
]
