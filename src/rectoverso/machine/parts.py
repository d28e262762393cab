"""The machine's classes: compiled if the installation could do that, and else as they stand."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

COMPILED = find_spec("rectoverso.machine._compiled") is not None

if TYPE_CHECKING or not COMPILED:
    from rectoverso.machine.cells import Cells, LimitReached
    from rectoverso.machine.forest import Forest
    from rectoverso.machine.heap import Heap
    from rectoverso.machine.replay import Replay
    from rectoverso.machine.search import Search
    from rectoverso.machine.supply import Supply
    from rectoverso.machine.tables import Tables
else:
    from rectoverso.machine._compiled import (
        Cells,
        Forest,
        Heap,
        LimitReached,
        Replay,
        Search,
        Supply,
        Tables,
    )

__all__ = [
    "COMPILED",
    "Cells",
    "Forest",
    "Heap",
    "LimitReached",
    "Replay",
    "Search",
    "Supply",
    "Tables",
]
