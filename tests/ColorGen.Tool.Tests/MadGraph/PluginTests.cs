namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Runs the plugin against a stand-in for the few names that it takes from MadGraph.</summary>
[Trait("Suite", "Full")]
public sealed class PluginTests : IDisposable
{
    private readonly SampleFolder _folder = new();

    public PluginTests()
    {
        Folder.Require("python3", "sh");
        _folder.Add("P1", new(Layout.Standalone, SampleFolder.TopPair));
        _folder.Write("bin/colorgen", $"#!/bin/sh\nexec dotnet '{Colorgen.Assembly}' \"$@\"\n");
        _folder.Write("bin/internal/make_madevent_tar", "#!/bin/sh\ncp SubProcesses/P1/matrix.f madevent.tar.gz\n");
        _folder.Write("madevent.tar.gz", "packed before the rewrite");
        _folder.Write("madgraph/__init__.py", "class MadGraph5Error(Exception): pass\n");
        _folder.Write("madgraph/iolibs/export_v4.py", """
            class Exporter:
                dir_path, opt = ".", {"clean": True, "output_options": {}}
                def pass_information_from_cmd(self, cmd): pass
                def finalize(self, *arguments): print(self.kind)
            class ProcessExporterFortranMEGroup(Exporter): kind = "grouped"
            class ProcessExporterFortranME(Exporter): kind = "ungrouped"
            class ProcessExporterFortranSA(Exporter): kind = "alone"
            def ExportV4Factory(cmd, noclean, group_subprocesses, cmd_options):
                return ProcessExporterFortranMEGroup() if group_subprocesses else ProcessExporterFortranME()
            """);
        _folder.Write("madgraph/interface/master_interface.py", """
            class MasterCmd:
                _done_export = False
                def do_output(self, line): self._done_export = (".", line)
            """);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("madevent", 2, "grouped")]
    [InlineData("madevent", 1, "ungrouped")]
    [InlineData("standalone", 2, "alone")]
    public void The_output_is_the_plain_one_and_is_then_rewritten_and_packed(string format, int incoming, string exporter)
    {
        string printed = Run($$"""
            class Amplitude(dict):
                def get_ninitial(self): return {{incoming}}
            cmd = types.SimpleNamespace(options={"group_subprocesses": "Auto"}, _curr_amps=[Amplitude(process={"id": 1})] * 2)
            cmd._curr_exporter = colorgen.new_output["{{format}}_colorgen"]()
            cmd._curr_exporter.pass_information_from_cmd(cmd)
            print(cmd._export_format)
            cmd._curr_exporter.finalize([], [])
            """);

        Assert.StartsWith($"{format}\n{exporter}\n", printed);
        Assert.Equal(format == "madevent", printed.Contains("Reweighting"));
        Assert.EndsWith("Rewrote 1 of 1 subprocess.", printed);
        Assert.DoesNotContain("madevent.tar.gz", printed);
        Assert.Contains("COLORGEN_", _folder.Read("madevent.tar.gz"));
    }

    [Theory]
    [InlineData("NLO", "Rewrote 1 of 1 subprocess.")]
    [InlineData("pythia8", "ColorGen does not rewrite pythia8 output.")]
    public void Its_own_prompt_rewrites_plain_output(string kind, string outcome) =>
        Assert.EndsWith(outcome, Run($"colorgen.new_interface().do_output('{kind}')"));

    private string Run(string script)
    {
        _folder.Write("run.py", $"""
            import logging, os, sys, types
            sys.path.append(sys.argv[1])
            os.chmod("bin/colorgen", 0o755)
            os.chmod("bin/internal/make_madevent_tar", 0o755)
            os.environ["COLORGEN"] = "bin/colorgen"
            logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(message)s")
            import colorgen
            {script}
            """);
        return Command.Run(_folder.Root, "python3", "-B", "run.py", Path.Combine(Checkout.Root, "plugins", "madgraph"))
            .Succeeded();
    }
}
