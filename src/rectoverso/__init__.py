"""English-French translation and paraphrase from reversible grammars.

`Translator` is the way in. The names in `__all__` are the public API; the submodules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rectoverso.errors import InputError, RectoversoError, ServiceError, SourceError

if TYPE_CHECKING:
    from rectoverso.client.credentials import Credentials
    from rectoverso.client.translator import Translator
    from rectoverso.documents.results import DocumentTranslation, PassageTranslation
    from rectoverso.glossary.reading import load_glossary
    from rectoverso.semantics import Form, Node, from_penman, to_penman
    from rectoverso.stages import Analysis, Reading, Realisation, Wording
    from rectoverso.terms import Glossary, GlossaryEntry, Term
    from rectoverso.text.detection import Detection, detect_language
    from rectoverso.translation import (
        Explanation,
        Paraphrases,
        RoundTrip,
        SentenceTranslation,
        Stage,
        Status,
        Translation,
    )

__version__ = "0.1.0"

__all__ = [
    "Analysis",
    "Credentials",
    "Detection",
    "DocumentTranslation",
    "Explanation",
    "Form",
    "Glossary",
    "GlossaryEntry",
    "InputError",
    "Node",
    "Paraphrases",
    "PassageTranslation",
    "Reading",
    "Realisation",
    "RectoversoError",
    "RoundTrip",
    "SentenceTranslation",
    "ServiceError",
    "SourceError",
    "Stage",
    "Status",
    "Term",
    "Translation",
    "Translator",
    "Wording",
    "detect_language",
    "from_penman",
    "load_glossary",
    "to_penman",
]

_PUBLIC_MODULES = (
    "terms",
    "semantics",
    "stages",
    "text.detection",
    "translation",
    "documents.results",
    "client.translator",
    "glossary.reading",
)


def __getattr__(name: str) -> object:
    """Import a public name on first use, so that importing one layer does not load them all."""
    if name in __all__:
        for module in _PUBLIC_MODULES:
            if hasattr(home := import_module(f"{__name__}.{module}"), name):
                return getattr(home, name)
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
