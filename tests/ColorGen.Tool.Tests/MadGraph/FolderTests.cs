using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Whatever is run, and wherever it stops, no byte of the folder is lost.</summary>
public sealed class FolderTests : IDisposable
{
    private const string Matrix = "SubProcesses/P1/matrix1_orig.f", Recycled = "SubProcesses/P1/matrix1_optim.f";
    private const string Template = "SubProcesses/P1/template_matrix1.f", Selection = "SubProcesses/P1/Hel/selection";

    private readonly SampleFolder _folder = new();
    private readonly string[] _original;

    /// <summary>A folder that has been run before.</summary>
    public FolderTests()
    {
        _folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair) { Amplitudes = 400 });
        string plain = _folder.Add("P2", new(Layout.MadEvent, SampleFolder.TopPair));
        _folder.Write(plain, _folder.Read(plain).ReplaceLineEndings("\r\n").TrimEnd());
        _folder.Write(Selection, "good helicities");
        _folder.Write("SubProcesses/P1/matrix1_orig.o", "\0\xff");
        File.CreateSymbolicLink(_folder[Recycled], "matrix1_orig.f");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(_folder[Matrix], UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        _original = _folder.Snapshot();
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Undo_restores_every_byte_link_and_permission()
    {
        _folder.Rewrite().Succeeded();
        Assert.False(File.Exists(_folder[Recycled]) || File.Exists(_folder[Selection]));
        Assert.NotNull(new FileInfo(_folder["SubProcesses/P1/makefile"]).LinkTarget);
        Assert.DoesNotMatch("[^\r]\n", _folder.Read("SubProcesses/P2/matrix1.f"));

        // A run leaves products that need the library.
        _folder.Write(Recycled, _folder.Read(Template));
        _folder.Write("SubProcesses/P1/matrix1_optim.o", "compiled");
        _folder.Write("Source/COLORGEN/libcolorgen.a", "compiled");

        Assert.Equal("Restored 4 files.\n", _folder.Rewrite("--undo").Succeeded());
        Assert.Equal(_original, _folder.Snapshot());
        Assert.Equal("Nothing to undo.\n", _folder.Rewrite("--undo").Succeeded());
    }

    [Fact]
    public void A_second_run_keeps_what_has_been_built_since_the_first()
    {
        _folder.Rewrite().Succeeded();
        _folder.Write(Recycled, "recycled anew");
        string[] rewritten = _folder.Snapshot();

        Assert.EndsWith("Already rewritten: 2 of 2 subprocesses.\n", _folder.Rewrite().Succeeded());
        Assert.Equal(rewritten, _folder.Snapshot());
    }

    [Fact]
    public void A_dry_run_changes_nothing()
    {
        Assert.EndsWith("Would rewrite 2 of 2 subprocesses.\n", _folder.Rewrite("--dry-run").Succeeded());
        Assert.Equal(_original, _folder.Snapshot());

        _folder.Rewrite().Succeeded();
        string[] rewritten = _folder.Snapshot();
        Assert.Equal("Would restore 4 files.\n", _folder.Rewrite("--undo", "--dry-run").Succeeded());
        Assert.Equal(rewritten, _folder.Snapshot());
    }

    [Fact]
    public async Task Ctrl_C_after_the_last_check_changes_nothing()
    {
        using var interruption = new CancellationTokenSource();
        using var output = new Interrupter("P2/", interruption);

        var terminal = new Terminal(output, TextWriter.Null, ShowsProgress: false);
        int status = await CommandLine.RunAsync(["madgraph", _folder.Root], terminal, interruption.Token);

        Assert.Equal(ExitCode.Interrupted, status);
        Assert.Equal(_original, _folder.Snapshot());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Either_command_goes_on_from_where_a_killed_one_stopped(int written)
    {
        void RewriteUpToTheKill()
        {
            _folder.Rewrite().Succeeded();
            string[] listed = File.ReadAllLines(_folder["Source/COLORGEN/changed.txt"]);
            foreach (string path in listed[written..].Select(line => line.Split(' ')[1]))
                File.Copy(_folder[$"Source/COLORGEN/originals/{path}"], _folder[path], overwrite: true);
            _folder.Write("Source/COLORGEN/next", "half a fi");
            _folder.Write("Source/COLORGEN.partial/colorgen.mk", "half a fi");
        }
        _folder.Rewrite().Succeeded();
        string[] rewritten = _folder.Snapshot();

        RewriteUpToTheKill();
        _folder.Rewrite().Succeeded();
        Assert.Equal(rewritten, _folder.Snapshot());

        RewriteUpToTheKill();
        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal(_original, _folder.Snapshot());
    }

    [Fact]
    public void A_failure_to_write_leaves_the_folder_as_it_was()
    {
        _folder.Write("Source/COLORGEN", "a file in the way");
        string[] before = _folder.Snapshot();

        Assert.Equal(ExitCode.Failure, _folder.Rewrite().ExitCode);
        Assert.Equal(before, _folder.Snapshot());
    }

    [Fact]
    public void An_edit_to_a_rewritten_file_is_never_overwritten()
    {
        _folder.Rewrite().Succeeded();
        _folder.Edit(Matrix, "C     A made-up", "C     My own");
        string[] edited = _folder.Snapshot();

        Assert.Contains($"{Matrix} was edited", _folder.Rewrite().Refused());
        Assert.Contains($"{Matrix} was edited", _folder.Rewrite("--undo").Refused());
        Assert.Equal(edited, _folder.Snapshot());

        File.Delete(_folder[Matrix]);
        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal(_original, _folder.Snapshot());
    }

    [Fact]
    public void A_file_that_MadGraph_has_written_anew_is_the_new_original()
    {
        _folder.Rewrite().Succeeded();
        string path = _folder.Add("P2", new(Layout.MadEvent, SampleFolder.TopPair) { Orders = 2 }), text = _folder.Read(path);

        Assert.EndsWith("Rewrote 2 of 2 subprocesses.\n", _folder.Rewrite().Succeeded());
        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal(text, _folder.Read(path));
    }

    [Fact]
    public void Other_folders_are_refused()
    {
        Assert.Contains("does not exist", Colorgen.Run(["madgraph", _folder["absent"]]).Refused());
        Assert.Contains("lacks Source or SubProcesses", Colorgen.Run(["madgraph", _folder["Source"]]).Refused());
        Colorgen.Run("madgraph").Refused(ExitCode.Usage);

        _folder.Write("Cards/grid_card.dat", "  .true.  =  GridRun\n");
        Assert.Contains("gridpack", _folder.Rewrite().Refused());

        using var empty = new SampleFolder();
        Assert.Contains("tree level", empty.Rewrite().Refused());
        empty.Write("Source/COLORGEN/mine.f", "");
        Assert.Contains("did not write it", empty.Rewrite("--undo").Refused());
    }

    private sealed class Interrupter(string line, CancellationTokenSource interruption) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            if (value!.StartsWith(line, StringComparison.Ordinal))
                interruption.Cancel();
        }
    }
}
