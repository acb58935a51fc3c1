namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Runs the plugin against a stand-in for the few names that it takes from MadGraph.</summary>
public class PluginTests
{
    [Theory]
    [InlineData("madevent")]
    [InlineData("standalone")]
    public void The_output_is_the_plain_one_and_is_then_rewritten(string format)
    {
        Folder.Require("python3", "sh");
        using var folder = new SampleFolder();
        folder.Add("P1", new(Layout.Standalone, SampleFolder.TopPair));
        folder.Write("bin/colorgen", $"#!/bin/sh\nexec dotnet '{Colorgen.Assembly}' \"$@\"\n");
        folder.Write("madgraph/__init__.py", "class MadGraph5Error(Exception): pass\n");
        folder.Write("madgraph/iolibs/export_v4.py", """
            class Exporter:
                dir_path, opt = ".", {}
                def pass_information_from_cmd(self, cmd): pass
                def finalize(self, *arguments): print("finalized")
            class ProcessExporterFortranMEGroup(Exporter): pass
            class ProcessExporterFortranSA(Exporter): pass
            """);
        folder.Write("run.py", $"""
            import logging, os, sys, types
            sys.path.append(sys.argv[1])
            os.chmod("bin/colorgen", 0o755)
            os.environ["COLORGEN"] = "bin/colorgen"
            logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(message)s")
            import colorgen
            exporter, cmd = colorgen.new_output["{format}_colorgen"](), types.SimpleNamespace()
            exporter.pass_information_from_cmd(cmd)
            print(cmd._export_format)
            exporter.finalize([], [])
            """);

        string plugins = Path.Combine(Checkout.Root, "plugins", "madgraph");
        string printed = Command.Run(folder.Root, "python3", "-B", "run.py", plugins).Succeeded();

        Assert.StartsWith($"{format}\nfinalized\nP1/matrix.f: 6 JAMPs: matrix", printed);
        Assert.EndsWith("Rewrote 1 of 1 subprocess.", printed);
    }
}
