"""Learned costs, as the stages and the pipeline apply them. See docs/ranking.md."""

from rectoverso.ranking.model import Beam, Evidence, Ranking, Scales
from rectoverso.ranking.weights import NONE, Weights, chosen_weights, load_weights

__all__ = [
    "NONE",
    "Beam",
    "Evidence",
    "Ranking",
    "Scales",
    "Weights",
    "chosen_weights",
    "load_weights",
]
