from __future__ import annotations

import contextlib
import ctypes
import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path


class BuildError(RuntimeError):
    """The C kernel could not be compiled or loaded."""


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


def _processor() -> str:
    """What a kernel built for this machine depends on: the system, and the processor's instructions."""
    try:
        lines = Path("/proc/cpuinfo").read_text(errors="replace").splitlines()
    except OSError:
        lines = []
    features = sorted({line for line in lines if line.partition(":")[0].strip() in ("flags", "Features")})
    # Where the instructions are not known, a kernel serves only the machine that built it.
    return repr((sys.platform, platform.machine(), platform.libc_ver(), sys.maxsize, features or platform.node()))


def _cache_folder() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(base, "colorgen")


@contextlib.contextmanager
def _turn(path: Path) -> Iterator[None]:
    """Lets one job build while the others wait. Where the disk has no locks each builds its own, which is as safe."""
    with path.open("a") as file:
        if sys.platform != "win32":
            import fcntl

            with contextlib.suppress(OSError):
                fcntl.flock(file, fcntl.LOCK_EX)
        yield


class _Kernel:
    """C source that is compiled on first use, and kept for later runs.

    A library's file is named for all that went into it, and then for its own bytes. It appears whole, by a rename, and is
    never written again. So any number of jobs and machines can share a folder, and a damaged file is passed over.
    """

    def __init__(self, name: str, source: str) -> None:
        self.name = name
        self._source = source
        self._library: ctypes.CDLL | None = None
        self._lock = threading.Lock()

    def library(self) -> ctypes.CDLL:
        with self._lock:
            if self._library is None:
                self._library = self._load()
            return self._library

    def _load(self) -> ctypes.CDLL:
        inputs = (self._source, os.environ.get("COLORGEN_CFLAGS", ""), _processor())
        stem = f"{self.name}-{_digest(repr(inputs).encode())}"
        try:
            return self._load_from(Path(os.environ.get("COLORGEN_CACHE") or _cache_folder()).absolute(), stem)
        except BuildError:
            raise
        except (OSError, RuntimeError):
            pass  # There is no home, or the cache is read-only, or nothing in it may be run.
        folder = None
        try:
            folder = Path(tempfile.mkdtemp(prefix="colorgen-"))
            return self._load_from(folder, stem)
        except OSError as error:
            raise BuildError(f"Cannot keep or load the kernel. Set COLORGEN_CACHE to a writable folder. {error}") from error
        finally:
            if folder is not None:
                shutil.rmtree(folder, ignore_errors=True)

    def _load_from(self, cache: Path, stem: str) -> ctypes.CDLL:
        found = self._find(cache, stem)
        if found is None:
            cache.mkdir(parents=True, exist_ok=True)
            with _turn(cache / f"{stem}.lock"):
                found = self._find(cache, stem) or self._build(cache, stem)
        return ctypes.CDLL(str(found))

    @staticmethod
    def _find(cache: Path, stem: str) -> Path | None:
        return next((path for path in cache.glob(f"{stem}-*.so") if path.stem == f"{stem}-{_digest(path.read_bytes())}"), None)

    def _build(self, cache: Path, stem: str) -> Path:
        with tempfile.TemporaryDirectory(prefix="building-", dir=cache) as folder:
            source, built = Path(folder, "kernel.c"), Path(folder, "kernel.so")
            source.write_text(self._source, encoding="utf-8")
            self._compile(source, built)
            path = cache / f"{stem}-{_digest(built.read_bytes())}.so"
            found = self._find(cache, stem)
            return found or built.replace(path)

    @staticmethod
    def _compile(source: Path, built: Path) -> None:
        usual = [name for name in ("cc", "gcc", "clang") if shutil.which(name)]
        compiler = shlex.split(os.environ.get("CC", ""), posix=os.name == "posix") or usual[:1]
        if not compiler or not shutil.which(compiler[0]):
            raise BuildError(f"The C compiler {' '.join(compiler) or 'cc'} was not found. Install GCC or Clang, or set CC.")
        chosen = shlex.split(os.environ.get("COLORGEN_CFLAGS", ""))
        fixed = ["-O3", "-shared", *([] if os.name == "nt" else ["-fPIC"]), source.name, "-o", built.name]
        faults = []
        # Compilers name the processor at hand in one of two ways, and some cannot.
        for flags in [chosen] if chosen else [["-march=native"], ["-mcpu=native"], []]:
            command = [*compiler, *fixed, *flags]
            command[0] = os.path.abspath(shutil.which(command[0]) or command[0])
            run = subprocess.run(command, cwd=source.parent, capture_output=True, text=True, errors="replace", check=False)
            if run.returncode == 0 and built.exists():
                return
            faults.append(f"{shlex.join(command)}\n{run.stderr[-2000:]}")
            # Any other fault must not leave a slow kernel in the cache.
            if "native" not in run.stderr:
                break
        raise BuildError("The kernel did not compile:\n" + "\n".join(faults))
