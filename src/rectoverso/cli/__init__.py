"""The `rectoverso` command. Each subcommand is a module with `configure` and `run`."""

from rectoverso.cli.dispatch import main

__all__ = ["main"]
