"""Learning weights from parallel text. See docs/ranking.md."""

from rectoverso.training.trainer import USUAL_TUNING_ROWS, train

__all__ = ["USUAL_TUNING_ROWS", "train"]
