import argparse
import os
import sys
from collections.abc import Sequence

from exercises.commands import mark, render, solve
from exercises.commands.files import CommandError


def run(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="kingpost")
    commands = parser.add_subparsers(required=True)
    for module in (solve, mark, render):
        command = commands.add_parser(module.__name__.rpartition(".")[2], description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    options = parser.parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except CommandError as error:
        print(error, file=sys.stderr)
        return 1
    except BrokenPipeError:
        # As under `| head`. Python would otherwise complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status
