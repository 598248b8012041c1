#!/usr/bin/env python
"""The `kingpost` command, run from a checkout."""

from grader.cli import main

if __name__ == "__main__":
    main()
