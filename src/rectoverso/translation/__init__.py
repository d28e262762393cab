"""The pipeline: parse, transfer, generate, and the ranking that joins them."""

from rectoverso.translation.engine import Engine
from rectoverso.translation.pipeline import Pipeline
from rectoverso.translation.results import (
    Explanation,
    Paraphrases,
    RoundTrip,
    SentenceTranslation,
    Stage,
    Status,
    Translation,
)

__all__ = [
    "Engine",
    "Explanation",
    "Paraphrases",
    "Pipeline",
    "RoundTrip",
    "SentenceTranslation",
    "Stage",
    "Status",
    "Translation",
]
