"""MadGraph's own output, followed by `colorgen madgraph` on it.

The plugin adds the formats `madevent_colorgen` and `standalone_colorgen`. MadGraph takes no format from a plugin for NLO or loop
output, so the plugin also has a prompt of its own, `mg5_aMC --mode=colorgen`, at which every plain `output` is rewritten.
"""

from __future__ import annotations

import logging
import os
import subprocess
from typing import Any

from madgraph import MadGraph5Error
from madgraph.iolibs import export_v4

logger = logging.getLogger("madgraph")


def rewrite(folder: str) -> None:
    """Runs the command on a folder, and packs the folder's archive anew, since MadGraph has packed it already."""
    archives = {f"{name}.tar.gz": f"bin/internal/make_{name}_tar" for name in ("madevent", "amcatnlo")}
    packers = [packer for archive, packer in archives.items() if exists(folder, archive) and exists(folder, packer)]
    command = [os.environ.get("COLORGEN", "colorgen"), "madgraph", folder]
    try:
        run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    except OSError as error:
        raise MadGraph5Error(f"Cannot run colorgen: {error}. Put it on the PATH, or name it in $COLORGEN.") from error
    if run.returncode != 0:
        raise MadGraph5Error(run.stdout)
    for packer in packers:
        subprocess.run([os.path.join(os.path.abspath(folder), packer)], cwd=folder, check=True)

    # The command says that an archive keeps its old code, which is not so once it is packed anew.
    lines = [line for line in run.stdout.splitlines() if not any(packer in line for packer in packers)]
    logger.info("\n".join(lines))


def exists(folder: str, name: str) -> bool:
    return os.path.exists(os.path.join(folder, name))


def note_reweighting() -> None:
    logger.info("Reweighting and MadSpin generate their own code during a run, and that code keeps MadGraph's colour sums.")


def groups_subprocesses(cmd: Any) -> bool:
    """MadGraph's own choice: left to itself, it keeps the channels of a decay with multiparticles apart."""
    option = getattr(cmd, "options", {}).get("group_subprocesses", True)
    if option != "Auto":
        return bool(option)
    amplitudes = cmd._curr_amps
    numbers = [amplitude.get("process").get("id") for amplitude in amplitudes if "process" in amplitude]
    return bool(amplitudes[0].get_ninitial() != 1 or len(set(numbers)) == len(numbers))


def is_loop_induced(cmd: Any) -> bool:
    return any(type(amplitude).__name__ == "LoopAmplitude" for amplitude in getattr(cmd, "_curr_amps", []))


def rewriting(exporter: Any, is_madevent: bool) -> None:
    """Has an exporter run the command when it is done."""
    finalize = exporter.finalize

    def finalize_and_rewrite(*arguments: Any, **options: Any) -> Any:
        result = finalize(*arguments, **options)
        if is_madevent:
            note_reweighting()
        rewrite(exporter.dir_path)
        return result

    exporter.finalize = finalize_and_rewrite


class MadEvent(export_v4.ProcessExporterFortranMEGroup):  # type: ignore[misc]
    def pass_information_from_cmd(self, cmd: Any) -> None:
        # MadGraph decides by this name on much that a run needs, such as the routines for helicity recycling.
        cmd._export_format = self.opt["export_format"] = "madevent"
        grouped = groups_subprocesses(cmd)
        if grouped and not is_loop_induced(cmd):
            rewriting(self, is_madevent=True)
            super().pass_information_from_cmd(cmd)
            return

        # A plugin's format has one exporter, and this output needs another of MadGraph's.
        cmd._curr_exporter = export_v4.ExportV4Factory(
            cmd, not self.opt["clean"], group_subprocesses=grouped, cmd_options=self.opt["output_options"]
        )
        rewriting(cmd._curr_exporter, is_madevent=True)
        cmd._curr_exporter.pass_information_from_cmd(cmd)


class Standalone(export_v4.ProcessExporterFortranSA):  # type: ignore[misc]
    def pass_information_from_cmd(self, cmd: Any) -> None:
        cmd._export_format = self.opt["export_format"] = "standalone"
        rewriting(self, is_madevent=False)
        super().pass_information_from_cmd(cmd)


def new_interface(**options: Any) -> Any:
    """The prompt of `mg5_aMC --mode=colorgen`."""
    from madgraph.interface.master_interface import MasterCmd

    class Prompt(MasterCmd):  # type: ignore[misc]
        def do_output(self, line: str, *arguments: Any, **settings: Any) -> None:
            """Writes the usual output, and has ColorGen rewrite its colour sums."""
            before = self._done_export
            super().do_output(line, *arguments, **settings)
            if self._done_export is before or any(word in new_output for word in line.split()[:1]):
                return
            folder, kind = self._done_export
            if kind not in ("madevent", "standalone", "NLO"):
                logger.info("ColorGen does not rewrite %s output.", kind)
                return
            if kind != "standalone":
                note_reweighting()
            rewrite(folder)

    return Prompt(**options)


new_output = {"madevent_colorgen": MadEvent, "standalone_colorgen": Standalone}
new_cluster: dict[str, Any] = {}

minimal_mg5amcnlo_version = (2, 9, 0)
maximal_mg5amcnlo_version = (1000, 1000, 1000)
latest_validated_version = (3, 6, 6)
