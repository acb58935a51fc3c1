from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

_Result = TypeVar("_Result")


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


def _cached(name: str, inputs: object, build: Callable[[Path], None], use: Callable[[Path], _Result]) -> _Result:
    """Gives use(path) for the file that build(path) writes. The file is kept, and is built again only for other inputs.

    Both functions get a path that ends in name, in a private folder that is deleted afterwards. The repr of inputs must hold all
    that the file depends on. Without a cache that can be written, the file is built for this call alone.
    """
    entry = _CacheEntry(Path(name).stem + "-" + _digest(repr(inputs).encode()), Path(name).suffix)

    def find_or_build() -> bytes:
        with entry.turn():
            if found := entry.read():
                return found
            with _private_folder(None) as folder:
                build(folder / name)
                built = (folder / name).read_bytes()
            entry.write(built)
            return built

    def use_copy(parent: Path | None) -> _Result:
        with _private_folder(parent) as folder:
            (folder / name).write_bytes(content)
            return use(folder / name)

    content = entry.read() or find_or_build()
    try:
        return use_copy(None)
    except OSError:
        # Some systems run nothing from the folder for temporary files.
        return use_copy(Path(os.path.expanduser("~")))


@contextlib.contextmanager
def _private_folder(parent: Path | None) -> Iterator[Path]:
    # A TemporaryDirectory would be deleted by any forked child that exits.
    folder = Path(tempfile.mkdtemp(prefix="colorgen-", dir=parent))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


class _CacheEntry:
    """The files that hold one result, in a folder that any number of jobs, machines and users may share.

    What is kept there gets run. So a file counts only if nobody but its owner can write it, and that owner is the user or, for a
    folder that the user has named, the one person who can write that folder. The owner is asked of the open file that is then
    read, so it cannot be swapped in between. A file ends in a digest of its key and its content, so a damaged or a renamed one is
    passed over. It appears whole, by a rename, and is never written again.
    """

    def __init__(self, key: str, suffix: str) -> None:
        self._key, self._suffix = key, suffix
        named = os.environ.get("COLORGEN_CACHE")
        usual = os.path.join(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "colorgen")
        self._folder, self._is_named = Path(named or usual), bool(named)
        if sys.platform == "win32":
            # Python cannot tell a file's owner there, but only the user can write their profile.
            self._is_usable = self._folder.resolve().is_relative_to(Path.home().resolve())
        else:
            self._is_usable = self._is_named or self._folder.is_absolute()

    def read(self) -> bytes | None:
        paths: list[Path] = []
        with contextlib.suppress(OSError):
            paths = list(self._folder.glob(f"{self._key}-*{self._suffix}")) if self._is_usable else []
        for path in paths:
            with contextlib.suppress(OSError), open(path, "rb", opener=self._open) as file:
                if self._is_trusted(os.fstat(file.fileno())):
                    sealed = file.read()
                    content = sealed[: -len(self._seal(b""))]
                    if sealed == content + self._seal(content):
                        return content
        return None

    def write(self, content: bytes) -> None:
        path = self._folder / f"{self._key}-{os.urandom(8).hex()}{self._suffix}"
        unfinished = path.with_suffix(".part")
        try:
            if self._is_usable:
                with open(unfinished, "xb", opener=self._open) as file:
                    file.write(content + self._seal(content))
                unfinished.replace(path)
        except OSError:
            with contextlib.suppress(OSError):
                unfinished.unlink()

    @contextlib.contextmanager
    def turn(self) -> Iterator[None]:
        """Lets one of the user's jobs build while the others wait. Without a lock each builds its own, which is as safe."""
        with contextlib.ExitStack() as held:
            with contextlib.suppress(OSError):
                if self._is_usable:
                    self._folder.mkdir(mode=0o755, parents=True, exist_ok=True)
                if self._is_usable and sys.platform != "win32":
                    import fcntl

                    lock = self._open(self._folder / f"{self._key}-{os.geteuid()}.lock", os.O_WRONLY | os.O_CREAT, 0o600)
                    held.callback(os.close, lock)
                    # Another user could hold a lock for ever. This kind of lock does not pass to a forked child.
                    if os.fstat(lock).st_uid == os.geteuid():
                        fcntl.lockf(lock, fcntl.LOCK_EX)
            yield

    def _seal(self, content: bytes) -> bytes:
        return _digest(self._key.encode() + content).encode()

    def _is_trusted(self, file: os.stat_result) -> bool:
        if sys.platform == "win32":
            return True
        others_write, folder = stat.S_IWGRP | stat.S_IWOTH, self._folder.stat()
        owners = {os.geteuid(), folder.st_uid} if self._is_named and not folder.st_mode & others_write else {os.geteuid()}
        return stat.S_ISREG(file.st_mode) and file.st_uid in owners and not file.st_mode & others_write

    @staticmethod
    def _open(path: str | Path, flags: int, mode: int = 0o644) -> int:
        """Follows no link, and waits for no pipe, that somebody has put in a file's place."""
        return os.open(path, flags | getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_NONBLOCK", 0), mode)
