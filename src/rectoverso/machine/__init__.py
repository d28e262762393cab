"""Runs a compiled program. It knows no language.

A module with a .pxd file beside it is compiled by Cython, and runs as it is without a compiler.
"""

from rectoverso.machine.cells import COMPILED

__all__ = ["COMPILED"]
