from __future__ import annotations

import ctypes
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import threading
from pathlib import Path

from cache import _cached


class BuildError(RuntimeError):
    """The C kernel could not be compiled or loaded."""


def _processor() -> str:
    """What a kernel built for this machine depends on: the system, and the processor's instructions."""
    try:
        lines = Path("/proc/cpuinfo").read_text(errors="replace").splitlines()
    except OSError:
        lines = []
    features = sorted({line for line in lines if line.partition(":")[0].strip() in ("flags", "Features")})
    # Where the instructions are not known, a kernel serves only the machine that built it.
    return repr((sys.platform, platform.machine(), platform.libc_ver(), sys.maxsize, features or platform.node()))


def _words(variable: str, text: str) -> list[str]:
    try:
        return [word.strip('"') for word in shlex.split(text, posix=os.name == "posix")]
    except ValueError as error:
        raise BuildError(f"{variable} cannot be split into words: {error}.") from None


def _compiler() -> list[str]:
    """The program that CC names, and its options. The path of the program may hold spaces, with or without quotes."""
    text = os.environ.get("CC", "").strip() or next(filter(shutil.which, ("cc", "gcc", "clang")), "cc")
    ends = [word.end() for word in re.finditer(r"\S+", text) if shutil.which(text[: word.end()])]
    words = [text[: ends[-1]], *_words("CC", text[ends[-1] :])] if ends else _words("CC", text)
    program = shutil.which(words[0])
    if program is None:
        raise BuildError(f"The C compiler {text} was not found. Install GCC or Clang, or set CC.")
    return [os.path.abspath(program), *words[1:]]


class _Kernel:
    """C source that is compiled on first use, and kept for later runs."""

    def __init__(self, name: str, source: str) -> None:
        self._name, self._source = name, source
        self._library: ctypes.CDLL | None = None
        self._locks: dict[int, threading.Lock] = {}

    def __reduce__(self) -> str:
        """It is pickled as its name in the module, so another process loads a library of its own."""
        return "_kernel"

    def library(self) -> ctypes.CDLL:
        # A forked child has none of its parent's other threads, so it must not wait for a lock that one of them held.
        with self._locks.setdefault(os.getpid(), threading.Lock()):
            if self._library is None:
                inputs = (self._source, os.environ.get("COLORGEN_CFLAGS", ""), _processor())
                try:
                    self._library = _cached(f"{self._name}.so", inputs, self._compile, lambda path: ctypes.CDLL(str(path)))
                except OSError as error:
                    raise BuildError(f"Cannot build or load the kernel. Set TMPDIR to a folder for programs. {error}") from error
            return self._library

    def _compile(self, built: Path) -> None:
        source, log = built.with_suffix(".c"), built.with_suffix(".log")
        source.write_text(self._source, encoding="utf-8")
        fixed = [*_compiler(), "-O3", "-shared", *([] if os.name == "nt" else ["-fPIC"]), str(source), "-o", str(built)]
        chosen = _words("COLORGEN_CFLAGS", os.environ.get("COLORGEN_CFLAGS", ""))
        faults = []
        # Compilers name the processor at hand in one of two ways, and some cannot.
        for flags in [chosen] if chosen else [["-march=native"], ["-mcpu=native"], []]:
            # Started like this, the compiler needs no pipe, which a child that is forked meanwhile would keep open.
            with log.open("wb") as file:
                status = subprocess.call([*fixed, *flags], stdout=file, stderr=file, close_fds=False)
            if status == 0 and built.exists():
                return
            messages = log.read_text(errors="replace")
            faults.append(f"{shlex.join([*fixed, *flags])}\n{messages[-2000:]}")
            # Any other fault must not leave a slow kernel in the cache.
            if "native" not in messages:
                break
        raise BuildError("The kernel did not compile:\n" + "\n".join(faults))
