"""The commands that need no database."""

COMMANDS = ("solve", "mark", "render")
