"""Holds results that were given no folder."""

import os
import shutil
import tempfile
import weakref
from pathlib import Path


class Scratch:
    """A temporary folder that goes when nothing refers to this any more, or with Python."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="sinew-"))
        self.remove = weakref.finalize(self, _remove, self.path, os.getpid())


def _remove(path: Path, owner: int) -> None:
    # The child of a fork leaves it to its parent.
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)
