"""Measuring translations against parallel text."""

from rectoverso.evaluation.corpus import Row, normalised, rows_in, rows_of, sample_of
from rectoverso.evaluation.figures import Figures, Metrics, Scores, figures_of
from rectoverso.evaluation.outcomes import Outcome, outcomes_of

__all__ = [
    "Figures",
    "Metrics",
    "Outcome",
    "Row",
    "Scores",
    "figures_of",
    "normalised",
    "outcomes_of",
    "rows_in",
    "rows_of",
    "sample_of",
]
