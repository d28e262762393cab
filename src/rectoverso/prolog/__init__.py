"""A compiled program as SWI-Prolog, which is the machine's oracle and its peer in speed."""

from rectoverso.prolog.program import export

__all__ = ["export"]
