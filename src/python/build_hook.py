"""Builds the colorgen command as a native executable, and puts it into the wheel."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags


class NativeExecutable(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        dotnet = shutil.which("dotnet")
        if dotnet is None:
            raise RuntimeError(
                "Building colorgen needs the .NET 10 SDK, but dotnet is not on the PATH. A built wheel needs no .NET."
            )
        self._work = tempfile.TemporaryDirectory(prefix="colorgen-")
        published = Path(self._work.name, "published")

        # Messages link to the copy of the manual that the wheel has beside the executable.
        options = ["-p:Native=true", "-p:ManualUrl=docs", "--artifacts-path", self._work.name, "--disable-build-servers"]
        subprocess.run([dotnet, "publish", "src/ColorGen.Tool", "-o", published, *options], cwd=self.root, check=True)

        build_data["force_include"][str(published)] = "colorgen/bin"
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{next(platform_tags())}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._work.cleanup()
