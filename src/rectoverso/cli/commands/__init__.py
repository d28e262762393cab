"""The subcommands: a module each, named as the command is."""
