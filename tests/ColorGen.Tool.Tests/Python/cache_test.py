"""How an emitted module builds and keeps its kernel. The module sums is "qbq g", whose Born at 1 is 8."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path


class Cache(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        self.cache = self.root / "cache"
        # A compiler that counts its runs.
        self.compiler = self.root / "counting-cc"
        self.compiler.write_text(f'#!/bin/sh\necho >> "{self.root}/builds"\nexec gcc "$@" -O0\n')
        self.compiler.chmod(0o755)

    def start(self, first: str = "pass", **settings: str) -> "subprocess.Popen[str]":
        environment = {**os.environ, "CC": str(self.compiler), "COLORGEN_CACHE": str(self.cache), **settings}
        code = f"import sums; {first}; print(round(sums.born([1])))"
        return subprocess.Popen(
            [sys.executable, "-c", code], env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )

    def printed(self, first: str = "pass", **settings: str) -> str:
        return self.start(first, **settings).communicate()[0].strip()

    def builds(self) -> int:
        return len((self.root / "builds").read_text())

    def test_jobs_that_start_at_once_build_once(self) -> None:
        jobs = [self.start() for _ in range(4)]
        self.assertEqual([job.communicate()[0] for job in jobs], ["8\n"] * 4)
        self.assertEqual(self.printed(CC="no-such-compiler"), "8")
        self.assertEqual(self.builds(), 1)

    def test_jobs_need_no_locks(self) -> None:
        jobs = [self.start("import fcntl; fcntl.flock = lambda *_: open('')") for _ in range(3)]
        self.assertEqual([job.communicate()[0] for job in jobs], ["8\n"] * 3)

    def test_another_processor_gets_its_own_kernel_and_a_damaged_one_is_passed_over(self) -> None:
        self.assertEqual(self.printed(), "8")
        (library,) = self.cache.glob("*.so")
        library.write_bytes(library.read_bytes()[:2000])
        self.assertEqual((self.printed(), self.builds()), ("8", 2))
        other = "sums.Path.read_text = lambda *_, **__: 'flags : sse2'"
        self.assertEqual((self.printed(other), self.builds()), ("8", 3))

    def test_a_cache_that_cannot_be_written_is_done_without(self) -> None:
        # Even root cannot make a folder inside a file.
        self.assertEqual(self.printed(COLORGEN_CACHE=str(self.compiler / "cache"), TMPDIR=str(self.root)), "8")
        self.assertEqual(sorted(path.name for path in self.root.iterdir()), ["builds", "counting-cc"])

    def test_a_missing_or_failing_compiler_is_reported(self) -> None:
        self.assertIn("BuildError: The C compiler no-such-compiler was not found", self.printed(CC="no-such-compiler"))
        self.assertIn("BuildError: The kernel did not compile", self.printed(COLORGEN_CFLAGS="--no-such-option"))


if __name__ == "__main__":
    unittest.main()
