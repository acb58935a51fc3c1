"""Runs the native executable that the package holds."""

from __future__ import annotations

import errno
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

EXECUTABLE = Path(__file__).absolute().with_name("bin") / ("colorgen.exe" if sys.platform == "win32" else "colorgen")

# The tool's exit codes for a request that it refuses, and for arguments that it cannot read.
_REFUSALS = (1, 2)


class RequestError(ValueError):
    """ColorGen refuses the request. The message is the tool's, and says what to write."""


def run(arguments: Sequence[str]) -> tuple[str, str]:
    """What the tool prints, and its warnings."""
    try:
        done = subprocess.run(
            [str(EXECUTABLE), *arguments], stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", check=False
        )
    except OSError as error:
        if error.errno == errno.E2BIG:
            raise RequestError("The request is too long for a command line. Pass its structures in a file.") from None
        raise
    messages = done.stderr.strip()
    if done.returncode in _REFUSALS:
        raise RequestError(messages.removeprefix("colorgen: "))
    if done.returncode != 0:
        raise RuntimeError(f"colorgen stopped with the status {done.returncode}. {messages}")
    return done.stdout, messages


def main() -> NoReturn:
    """The colorgen command."""
    arguments = [str(EXECUTABLE), *sys.argv[1:]]
    if sys.platform == "win32":
        # There, exec returns to the shell before the new program has ended.
        sys.exit(subprocess.call(arguments))
    os.execv(EXECUTABLE, arguments)
