"""The folder that holds the embedded site's database and generated secrets."""

import contextlib
import os
import secrets
import tempfile
from pathlib import Path


def kept_secret(path: Path, size: int) -> str:
    """The secret in `path`, made from `size` random bytes the first time. Only the file's owner can read it."""
    if not path.exists():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=path.parent) as draft:
            draft.write(secrets.token_hex(size))
            draft.flush()
            os.fsync(draft.fileno())
            # A link appears whole or not at all, so processes that start together agree on one secret.
            with contextlib.suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()
