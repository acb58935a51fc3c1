namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>What built before a rewrite builds after it, unless a source was edited since.</summary>
[Trait("Suite", "Full")]
public sealed class BuildTests : IDisposable
{
    private readonly SampleFolder _folder = new();

    public BuildTests() => Folder.Require("make", "gfortran");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Targets_link_that_run_in_another_folder_or_take_objects_alone()
    {
        _folder.Add("P1", new(Layout.Standalone, SampleFolder.TopPair));
        _folder.Write("Source/make_opts", "FC = gfortran\nFFLAGS = -w -fPIC -fno-automatic\n");
        _folder.Write("SubProcesses/makefile", _folder.Read("SubProcesses/makefile")
            + "elsewhere: matrix.o\n\tmkdir -p a/b && cd a/b && $(FC) -o ../../$@ ../../matrix.o $(LINKLIBS)\n"
            + "libmeP1.so: matrix.o\n\tgfortran -shared -Wl,--no-undefined -o libmeP1.so \\\n\t  matrix.o\n");
        _folder.Rewrite().Succeeded();
        using var parent = new Folder();
        string moved = parent["it's a folder"];
        SampleFolder.Copy(_folder.Root, moved);

        Command.Run($"{moved}/SubProcesses/P1", "make", "COLORGEN_FLAGS=-O0", "elsewhere", "libmeP1.so").Succeeded();

        Assert.StartsWith("Colour sums by ColorGen", Command.Run(moved, $"{moved}/SubProcesses/P1/elsewhere").Errors);
    }

    [Theory]
    [InlineData("P1")]
    [InlineData("P1_renamed")]
    public void An_edit_after_the_rewrite_stops_the_build(string name)
    {
        _folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair));
        _folder.Rewrite().Succeeded();
        if (name != "P1")
            Directory.Move(_folder["SubProcesses/P1"], _folder[$"SubProcesses/{name}"]);
        Command Make() => Command.Run(_folder[$"SubProcesses/{name}"], "make", "COLORGEN_FLAGS=-O0");
        Make().Succeeded();

        _folder.Edit($"SubProcesses/{name}/matrix1_orig.f", "JAMP(1,1) = ", "JAMP(1,1) = 1");

        Command stopped = Make();
        Assert.NotEqual(0, stopped.ExitCode);
        Assert.Contains($"edited after the rewrite: SubProcesses/{name}/matrix1_orig.f.", stopped.Errors);
    }
}
