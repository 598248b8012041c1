"""The `kingpost` command. Django is loaded only for the commands that need it."""

import os
import sys

from exercises.commands import COMMANDS
from exercises.version import VERSION

USAGE = """\
usage: kingpost COMMAND [options]

  demo      serve the site with a sample course
  serve     serve the site
  solve     print the keys of problem files
  mark      mark a file of submissions
  render    write one variant as HTML, PDF or SVG

`kingpost COMMAND --help` gives a command's options. `kingpost help` lists Django's commands, such as migrate.\
"""


def main() -> None:
    command = sys.argv[1] if len(sys.argv) > 1 else "--help"
    if command in ("-h", "--help", "--version"):
        print(VERSION if command == "--version" else USAGE)
    elif command in COMMANDS:
        from exercises.commands.main import run

        sys.exit(run(sys.argv[1:]))
    else:
        from django.core.management import execute_from_command_line

        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
        execute_from_command_line(sys.argv)
