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
        jobs = [self.start("import fcntl; fcntl.lockf = lambda *_: open('')") for _ in range(3)]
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

    def test_only_what_the_user_or_the_sole_owner_of_a_named_folder_wrote_is_loaded(self) -> None:
        # To a job that takes itself for another user, all that the first one writes is foreign.
        other = "import os; os.geteuid = lambda uid=os.geteuid(): uid + 1"
        self.cache = self.root / "colorgen"
        self.assertEqual((self.printed(), self.printed(other), self.builds()), ("8", "8", 1))
        self.assertEqual((self.printed(other, COLORGEN_CACHE="", XDG_CACHE_HOME=str(self.root)), self.builds()), ("8", 2))
        self.cache.chmod(0o1777)
        self.assertEqual((self.printed(other), self.printed(), self.builds()), ("8", "8", 3))
        for library in self.cache.glob("*.so"):
            library.chmod(0o664)
        self.assertEqual((self.printed(), self.printed(), self.builds()), ("8", "8", 4))

    def test_a_library_under_the_name_of_another_is_passed_over(self) -> None:
        self.assertEqual(self.printed(), "8")
        (first,) = self.cache.glob("*.so")
        self.assertEqual(self.printed(COLORGEN_CFLAGS="-DOTHER"), "8")
        (second,) = set(self.cache.glob("*.so")) - {first}
        second.replace(first)
        self.assertEqual((self.printed(), self.builds()), ("8", 3))

    def test_a_lock_that_cannot_be_opened_does_not_stop_the_cache(self) -> None:
        self.assertEqual(self.printed(), "8")
        (library,), (lock,) = self.cache.glob("*.so"), self.cache.glob("*.lock")
        library.unlink()
        lock.unlink()
        lock.mkdir()
        self.assertEqual((self.printed(), self.printed(), self.builds()), ("8", "8", 2))

    def test_a_child_that_is_forked_during_the_build_gets_its_sum(self) -> None:
        # The compiler waits until the child exists.
        self.compiler.write_text(self.compiler.read_text().replace("exec", f"until [ -e {self.root}/go ]; do sleep 0.1; done;"))
        script = f"""if 1:
            import os, signal, threading, time
            threading.Thread(target=sums.born, args=([1],)).start()
            while not os.path.exists("{self.root}/builds"):
                time.sleep(0.01)
            if (child := os.fork()) == 0:
                signal.alarm(120)
                open("{self.root}/go", "w").close()
                os._exit(round(sums.born([1])))
            print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))"""
        self.assertEqual((self.printed(f"exec({script!r})", PYTHONWARNINGS="ignore"), self.builds()), ("8\n8", 1))

    def test_the_path_of_the_compiler_may_hold_spaces(self) -> None:
        spaced = self.compiler.rename(self.root / "my own cc")
        for k, command in enumerate([f"{spaced}", f"{spaced} -g0", f"'{spaced}' -g0"]):
            self.assertEqual((self.printed(CC=command, COLORGEN_CFLAGS=f"-DRUN={k}"), self.builds()), ("8", k + 1))

    def test_a_missing_or_failing_compiler_is_reported(self) -> None:
        self.assertIn("BuildError: The C compiler no-such-compiler was not found", self.printed(CC="no-such-compiler"))
        self.assertIn("BuildError: The kernel did not compile", self.printed(COLORGEN_CFLAGS="--no-such-option"))


if __name__ == "__main__":
    unittest.main()
