"""Times the Python module's Born of seven gluons on 4,096 points, beside the C batch and NumPy's dense products.

Give it the command that runs the tool, if that is not colorgen: python3 born.py dotnet path/to/ColorGen.Tool.dll
"""

import ctypes
import importlib
import os
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np

POINTS = 4096


def seconds(call: Callable[[], object]) -> float:
    return min(timeit.repeat(call, number=10, repeat=30)) / 10


def measure(folder: str) -> bool:
    for language, file in (("python", "sums.py"), ("c", "sums.c")):
        emit = ["emit", "7g", "--language", language, "--name", "sums", "--output", f"{folder}/{file}"]
        subprocess.run([*(sys.argv[1:] or ["colorgen"]), *emit], check=True)
    subprocess.run(["cc", "-O3", "-march=native", "-shared", "-fPIC", "sums.c", "-o", "libsums.so"], cwd=folder, check=True)
    os.environ["COLORGEN_CACHE"] = folder
    sys.path.insert(0, folder)
    sums, library = importlib.import_module("sums"), ctypes.CDLL(f"{folder}/libsums.so")

    tree = np.random.default_rng(1).normal(size=(POINTS, 2 * sums.tree_size)).view(complex)
    rows, results = np.ascontiguousarray(tree.T), np.empty(POINTS)
    parts = rows.view(float)
    matrix = sums.apply_matrix(np.eye(sums.tree_size)).real.copy()

    def c_batch() -> Any:
        library.sums_born_batch(ctypes.c_void_p(rows.ctypes.data), POINTS, ctypes.c_void_p(results.ctypes.data))
        return results

    # The real product gets its input as it likes it best, which costs it nothing here.
    calls: dict[str, Callable[[], Any]] = {
        "module": lambda: sums.born(tree),
        "module, Fortran order": lambda: sums.born(rows.T),
        "C batch": c_batch,
        "NumPy, complex product": lambda: np.einsum("pa,pa->p", tree.view(float), (tree @ matrix).view(float)),
        "NumPy, real product": lambda: np.einsum("ap,ap->p", parts, matrix @ parts).reshape(-1, 2).sum(axis=1),
    }
    times = {}
    for name, call in calls.items():
        np.testing.assert_allclose(call(), sums.born(tree), rtol=1e-12)
        times[name] = seconds(call)
        print(f"{name:24}{1e9 * times[name] / POINTS:8.1f} ns a point")
    slower = times["module"] / times["C batch"]
    faster = min(time for name, time in times.items() if name.startswith("NumPy")) / times["module"]
    print(f"The module takes {slower:.2f} times the C batch (limit 2), and is {faster:.1f} times as fast as NumPy (target 4).")
    return slower <= 2 and faster >= 4


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(0 if measure(temporary) else 1)
