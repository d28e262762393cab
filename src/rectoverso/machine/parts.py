"""The machine's classes: compiled if the installation could do that, and else as they stand."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

_JOINED = "rectoverso.machine._compiled"
COMPILED = find_spec(_JOINED) is not None

if TYPE_CHECKING or not COMPILED:
    from rectoverso.machine.cells import Cells, LimitReached
    from rectoverso.machine.forest import Forest
    from rectoverso.machine.heap import Heap
    from rectoverso.machine.outlook import Outlook
    from rectoverso.machine.replay import Replay
    from rectoverso.machine.search import Search
    from rectoverso.machine.supply import Supply
    from rectoverso.machine.tables import Tables
else:
    _joined = import_module(_JOINED)
    Cells, LimitReached, Heap = _joined.Cells, _joined.LimitReached, _joined.Heap
    Supply, Tables, Search = _joined.Supply, _joined.Tables, _joined.Search
    Outlook, Replay, Forest = _joined.Outlook, _joined.Replay, _joined.Forest

__all__ = [
    "COMPILED",
    "Cells",
    "Forest",
    "Heap",
    "LimitReached",
    "Outlook",
    "Replay",
    "Search",
    "Supply",
    "Tables",
]
