"""Times the sums that two builds of the colorgen tool emit, side by side in one program.

Each sum is emitted by both, as C# or as C. The two then run in turn on the same input, and the fastest round of each counts.
"""

from __future__ import annotations

import argparse
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent


class Call(NamedTuple):
    """How to call a sum. In both spellings X stands for the emitted name."""

    title: str
    points: int
    csharp: str
    c: str


class Case(NamedTuple):
    request: str
    calls: list[Call]
    old_request: str | None = None


BORN = [
    Call("Born", 1, "Sink += X.Born(In(0, X.TreeSize))", "sink += X_born(in(0))"),
    Call("BornBatch", 64, "X.BornBatch(In(0, 64 * X.TreeSize), Out(64))", "X_born_batch(in(0), 64, out)"),
]
VIRTUAL = Call(
    "Virtual",
    1,
    "Sink += X.Virtual(In(0, X.TreeSize), In(1, X.LoopSize), In(2, X.QuarkLoopSize), 5)",
    "sink += X_virtual(in(0), in(1), in(2), 5)",
)
CORRELATE = Call("Correlate", 1, "X.Correlate(In(0, X.TreeSize), Out(X.LegCount * X.LegCount))", "X_correlate(in(0), out)")

CASES = [
    *(Case(process, BORN) for n in range(6, 11) for process in (f"{n}g", f"'qbq {n - 2}g'")),
    *(Case(f"{process} --loop 1 --correlators", [VIRTUAL, CORRELATE]) for process in ("8g", "'qbq 6g'")),
    Case("'qbq QbQ 5g'", BORN),
    # The first release stops at ten partons, so larger sums are set against those.
    *(Case(f"{n}g", BORN[:1], "10g") for n in (11, 12)),
    *(Case(f"'qbq {n - 2}g'", BORN[:1], "'qbq 8g'") for n in (11, 12)),
]


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def emit(tools: dict[str, str], cases: list[Case], language: str, extension: str, folder: Path) -> None:
    for number, case in enumerate(cases):
        for age, tool in tools.items():
            name = f"{age}{number}"
            options = ["--language", language, "--name", name, "--output", str(folder / f"{name}.{extension}")]
            request = (age == "Old" and case.old_request) or case.request
            run(*shlex.split(tool), "emit", *shlex.split(request), *options)


def time_csharp(tools: dict[str, str], cases: list[Case], folder: Path) -> None:
    emit(tools, cases, "csharp", "cs", folder)
    lines = ["using static Harness;"]
    for number, case in enumerate(cases):
        for call in case.calls:
            loops = (f"n => {{ while (n-- > 0) {call.csharp.replace('X.', f'{age}{number}.')}; }}" for age in tools)
            lines.append(f'Compare("{case.request}", "{call.title}", {call.points}, {", ".join(loops)});')
    (folder / "Program.cs").write_text("\n".join(lines))
    shutil.copy(HERE / "Harness.cs", folder)
    (folder / "Compare.csproj").write_text(
        '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>'
        "<AllowUnsafeBlocks>true</AllowUnsafeBlocks><RunAnalyzers>false</RunAnalyzers></PropertyGroup></Project>"
    )
    run("dotnet", "run", "--configuration", "Release", "--project", folder)


def time_c(tools: dict[str, str], cases: list[Case], folder: Path) -> None:
    emit(tools, cases, "c", "c", folder)
    for number, case in enumerate(cases):
        names = [f"{age}{number}" for age in tools]
        lines = [f'#define {name.upper()}_HEADER_ONLY\n#include "{name}.c"' for name in names]
        lines += [f'#include "{HERE / "harness.h"}"', "int main(void) {", "fill();"]
        for call in case.calls:
            sides = ", ".join(call.c.replace("X_", f"{name}_") for name in names)
            lines.append(f'COMPARE("{case.request}", "{call.title}", {call.points}, {sides});')
        (folder / "main.c").write_text("\n".join([*lines, "}"]))
        run("gcc", "-O3", "-march=native", *(folder / f"{name}.c" for name in ["main", *names]), "-lm", "-o", folder / "main")
        run(folder / "main")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", help="the command that runs the earlier tool")
    parser.add_argument("new", help="the command that runs the later tool")
    parser.add_argument("--language", choices=["csharp", "c"], default="csharp")
    parser.add_argument("--filter", default="", help="a regular expression that picks requests")
    arguments = parser.parse_args()

    cases = [case for case in CASES if re.search(arguments.filter, case.request)]
    print("| Request | Sum | Old, ns a point | New | Gain |\n|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        time = time_c if arguments.language == "c" else time_csharp
        time({"Old": arguments.old, "New": arguments.new}, cases, Path(folder))


if __name__ == "__main__":
    main()
