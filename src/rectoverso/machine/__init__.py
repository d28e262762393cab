"""Runs a compiled program. It knows no language.

setup.py joins the modules that have a .pxd file beside them into one, which Cython compiles.
Without a C compiler they run as they are.
"""

from rectoverso.machine.parts import COMPILED

__all__ = ["COMPILED"]
