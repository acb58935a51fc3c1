"""Adds `output madevent_colorgen` and `output standalone_colorgen`: MadGraph's own output, then `colorgen madgraph` on it."""

import logging
import os
import subprocess

from madgraph import MadGraph5Error
from madgraph.iolibs import export_v4


class Rewritten:
    def pass_information_from_cmd(self, cmd):
        # MadGraph decides by this name on much that a run needs, such as the routines for helicity recycling.
        cmd._export_format = self.opt["export_format"] = self.plain_format
        return super().pass_information_from_cmd(cmd)

    def finalize(self, *arguments, **options):
        result = super().finalize(*arguments, **options)
        command = [os.environ.get("COLORGEN", "colorgen"), "madgraph", self.dir_path]
        try:
            run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
        except OSError as error:
            raise MadGraph5Error(f"Cannot run colorgen: {error}. Put it on the PATH, or name it in $COLORGEN.") from error
        if run.returncode != 0:
            raise MadGraph5Error(run.stdout)
        logging.getLogger("madgraph").info(run.stdout.rstrip())
        return result


class MadEvent(Rewritten, export_v4.ProcessExporterFortranMEGroup):
    plain_format = "madevent"


class Standalone(Rewritten, export_v4.ProcessExporterFortranSA):
    plain_format = "standalone"


new_output = {"madevent_colorgen": MadEvent, "standalone_colorgen": Standalone}
new_cluster = {}
new_interface = None

minimal_mg5amcnlo_version = (2, 9, 0)
maximal_mg5amcnlo_version = (1000, 1000, 1000)
latest_validated_version = (3, 5, 7)
