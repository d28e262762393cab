"""From a grammar's rules to a parse program or a generate program, one pass a module."""

from rectoverso.compiler.passes import Compilation, compile_clauses

__all__ = ["Compilation", "compile_clauses"]
