"""Exact QCD colour sums for NumPy: sums("qbq ggg", loop=1) gives a module with born, virtual and the others."""

from __future__ import annotations

import marshal
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from types import ModuleType
from typing import Literal

from . import _tool
from ._cache import _cached, _digest
from ._tool import RequestError

__all__ = ["RequestError", "madgraph_plugin", "sums"]

madgraph_plugin = Path(__file__).absolute().with_name("madgraph")
"""The folder of the MadGraph plugin, for a link at PLUGIN/colorgen in MadGraph."""


def sums(
    process: str,
    *,
    loop: int | None = None,
    nc: int | None = None,
    basis: Literal["minimal", "trace"] | None = None,
    normalization: Literal["unit", "half"] | None = None,
    flavors: int | None = None,
    only: Iterable[str] | None = None,
    correlators: bool = False,
    loop_correlators: bool = False,
    double_correlators: bool = False,
    exchange: bool = False,
    flows: bool = False,
    expansion: bool = False,
    tree_structures: Iterable[str] | None = None,
    loop_structures: Iterable[str] | None = None,
    two_loop_structures: Iterable[str] | None = None,
    tree_structures_file: str | os.PathLike[str] | None = None,
    loop_structures_file: str | os.PathLike[str] | None = None,
    two_loop_structures_file: str | os.PathLike[str] | None = None,
) -> ModuleType:
    """The module that `colorgen emit --language python` writes for a process. It is cached, so only the first call takes long.

    The keywords are the options of that command. With flavors, the process is a line such as "p p > j j j", and the module has
    its channels. A request that the tool refuses raises RequestError, and the tool's warnings become Python's.
    """
    files = {
        "tree-structures-file": tree_structures_file,
        "loop-structures-file": loop_structures_file,
        "two-loop-structures-file": two_loop_structures_file,
    }
    values = {"loop": loop, "nc": nc, "basis": basis, "normalization": normalization, "flavors": flavors}
    lists = {
        "only": only,
        "tree-structures": tree_structures,
        "loop-structures": loop_structures,
        "two-loop-structures": two_loop_structures,
    }
    switches = {
        "correlators": correlators,
        "loop-correlators": loop_correlators,
        "double-correlators": double_correlators,
        "exchange": exchange,
        "flows": flows,
        "expansion": expansion,
    }
    paths = {name: os.fspath(path) for name, path in files.items() if path is not None}
    options = [
        *(f"--{name}={value}" for name, value in [*values.items(), *paths.items()] if value is not None),
        *_repeated(lists),
        *(f"--{name}" for name, is_on in switches.items() if is_on),
    ]
    return _module(["emit", "--language=python", "--name=sums", *options, "--", process], list(paths.values()))


def _repeated(lists: Mapping[str, Iterable[str] | None]) -> Iterator[str]:
    for name, given in lists.items():
        if given is not None:
            items = [given] if isinstance(given, str) else list(given)
            if not items:
                raise RequestError(f"{name.replace('-', '_')} is empty. List at least one, or leave it out.")
            yield from (f"--{name}={item}" for item in items)


def _module(arguments: list[str], files: list[str]) -> ModuleType:
    contents, tool = _digests(files), _tool.EXECUTABLE.stat()

    def build(path: Path) -> None:
        source, messages = _tool.run(arguments)
        if _digests(files) != contents:
            raise RequestError("A file of structures changed while it was being read. Try again.")

        # The name follows from the source, so a function that is pickled is found in any process that has made the same call.
        name = f"{__name__}.sums_{_digest(source.encode())}"
        path.write_bytes(marshal.dumps((name, compile(source, f"<{name}>", "exec", optimize=0), messages)))

    # Bytecode spares each new process the compilation, but serves only the Python that made it.
    inputs = (arguments, contents, str(_tool.EXECUTABLE), tool.st_size, tool.st_mtime_ns, sys.version)
    name, code, messages = marshal.loads(_cached("sums.bytecode", inputs, build, Path.read_bytes))
    if messages:
        warnings.warn(messages, stacklevel=3)
    if name in sys.modules:
        return sys.modules[name]
    module = ModuleType(name)
    exec(code, vars(module))  # noqa: S102 - this is the source that the tool wrote
    return sys.modules.setdefault(name, module)


def _digests(files: list[str]) -> list[str]:
    try:
        # A pipe would be empty by the time that the tool reads it, and a device may have no end.
        for file in files:
            if os.path.exists(file) and not os.path.isfile(file):
                raise RequestError(f"'{file}' is not an ordinary file.")
        return [_digest(Path(file).read_bytes()) for file in files]
    except OSError as error:
        raise RequestError(f"Cannot read '{error.filename}': {error.strerror}.") from None
