"""Tests the installed package, in an empty folder that is also the home folder."""

import inspect
import os
import pickle
import re
import runpy
import shutil
import subprocess
import sys
import unittest
import urllib.parse
from pathlib import Path

import colorgen


def tool(*arguments):
    return subprocess.run(["colorgen", *arguments], capture_output=True, text=True, check=True).stdout


class PackageTest(unittest.TestCase):
    def test_there_is_no_dotnet(self):
        self.assertIsNone(shutil.which("dotnet"))

    def test_the_module_has_what_emit_writes(self):
        tool("emit", "qbq gg", "--loop", "1", "--correlators", "--language", "python", "--name", "sums", "--output", "sums.py")
        emitted = runpy.run_path("sums.py")
        sums = colorgen.sums("qbq gg", loop=1, correlators=True)

        self.assertEqual(emitted["__all__"], sums.__all__)
        self.assertEqual(emitted["__doc__"], sums.__doc__)
        # The matrix has (N² − 1)²/N on its diagonal, and a quark's Casimir is 4/3.
        self.assertAlmostEqual(64 / 3, sums.born([1, 0]))
        self.assertAlmostEqual(64 / 3 * 4 / 3, sums.correlate([1, 0])[0, 0])

    def test_every_option_of_a_request_is_a_keyword(self):
        options = set(re.findall(r"^ +(?:-\w, )?--([\w-]+)", tool("emit", "--help"), re.MULTILINE))
        keywords = {name.replace("_", "-") for name in inspect.signature(colorgen.sums).parameters}

        self.assertEqual(options - {"language", "name", "namespace", "precision", "output", "help"}, keywords - {"process"})

    def test_keywords_reach_the_tool(self):
        self.assertAlmostEqual(16 / 3, colorgen.sums("g g > t t~", basis="trace", normalization="half").born([1, 0]))
        self.assertAlmostEqual(15, colorgen.sums("qbq QbQ", nc=4).born([1]))
        self.assertFalse(hasattr(colorgen.sums("gggg", only=["Born"]), "interference"))
        own = colorgen.sums("qbq QbQ", normalization="half", tree_structures=["-T(a,2,1) T(a,4,3)", "T(2,1) T(4,3)"])
        self.assertAlmostEqual(2 + 9, own.born([1, 1]))

    def test_a_line_with_flavors_gives_its_channels(self):
        channel = colorgen.sums("p p > j j", flavors=5).find([2, -2, 21, 21])

        self.assertAlmostEqual(64 / 3 / 9, channel.born([1, 0]) * channel.color_average)

    def test_a_new_process_takes_the_module_from_the_cache(self):
        sums = colorgen.sums("qbq g")
        script = "import colorgen; colorgen._tool.run = None; print(colorgen.sums('qbq g').__name__)"

        self.assertIs(sums, colorgen.sums("qbq g"))
        self.assertEqual(sums.__name__, subprocess.check_output([sys.executable, "-c", script], text=True).strip())
        self.assertIs(sums.born, pickle.loads(pickle.dumps(sums.born)))

    def test_a_cached_module_that_others_can_write_is_not_run(self):
        colorgen.sums("ggg")
        for path in Path(".cache/colorgen").glob("*.bytecode"):
            path.chmod(0o666)
        script = "import colorgen; colorgen._tool.run = lambda _: exit(7); colorgen.sums('ggg')"

        self.assertEqual(7, subprocess.call([sys.executable, "-c", script]))

    def test_an_edited_file_of_structures_gives_new_sums(self):
        file = Path("my structures.txt")
        for structure, born in [("T(2,1)", 3), ("2 T(2,1)", 12)]:
            file.write_text(structure)
            self.assertAlmostEqual(born, colorgen.sums("qbq", tree_structures_file=file).born([1]))

    def test_a_warning_comes_from_the_cache_too(self):
        for _ in range(2):
            with self.assertWarnsRegex(UserWarning, "--basis has no effect"):
                colorgen.sums("qbq", basis="trace", tree_structures=["T(2,1)"])

    def test_bad_requests_raise_the_message_of_the_tool(self):
        os.mkfifo("pipe")
        for process, keywords, cause in [
            ("g g > nonsense", {}, "CG0001.*nonsense"),
            ("--help", {}, "CG0001"),
            ("gggg", {"loop": 3}, "CG0003"),
            ("gggg", {"nc": 2.5}, "whole number"),
            ("gggg", {"basis": "ladder"}, "ladder"),
            ("gggg", {"tree_structures": []}, "tree_structures is empty"),
            ("gggg", {"tree_structures": ["Tr(1,2,3,4)" * 100_000]}, "in a file"),
            ("gggg", {"tree_structures_file": "absent.txt"}, "absent.txt"),
            ("gggg", {"tree_structures_file": "pipe"}, "not an ordinary file"),
        ]:
            with self.subTest(cause), self.assertRaisesRegex(colorgen.RequestError, cause):
                colorgen.sums(process, **keywords)
        self.assertTrue(issubclass(colorgen.RequestError, ValueError))

    def test_a_message_links_to_the_manual_in_the_package(self):
        with self.assertRaises(colorgen.RequestError) as refusal:
            colorgen.sums("g g > nonsense")
        page = Path(urllib.parse.urlparse(str(refusal.exception).split()[-1]).path)

        self.assertIn("CG0001", page.read_text(encoding="utf-8"))

    def test_the_example_of_the_manual_prints_what_it_says(self):
        page = Path(colorgen.__file__).with_name("bin") / "docs" / "python.md"
        code, comment = re.search(r"```python\n(import colorgen.*?)# (.*?)\n```", page.read_text("utf-8"), re.DOTALL).groups()

        self.assertEqual(comment, subprocess.check_output([sys.executable, "-c", code], text=True).strip())

    def test_the_plugin_comes_with_it(self):
        self.assertIn("madevent_colorgen", (colorgen.madgraph_plugin / "__init__.py").read_text(encoding="utf-8"))


unittest.main()
