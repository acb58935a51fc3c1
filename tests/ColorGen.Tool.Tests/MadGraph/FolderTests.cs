using ColorGen.Tool.MadGraph.Folders;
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
        _folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair));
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
    public void A_dry_run_names_each_file_that_would_go_and_changes_nothing()
    {
        string report = _folder.Rewrite("--dry-run").Succeeded();
        Assert.Contains($"Would remove {Selection}\n", report);
        Assert.Contains($"Would remove {Recycled}\n", report);
        Assert.Contains($"Would replace {Matrix}\n", report);
        Assert.EndsWith("Would rewrite 2 of 2 subprocesses.\n", report);
        Assert.Equal(_original, _folder.Snapshot());

        _folder.Rewrite().Succeeded();
        _folder.Write("SubProcesses/P1/matrix1_optim.o", "compiled");
        string[] rewritten = _folder.Snapshot();
        report = _folder.Rewrite("--undo", "--dry-run").Succeeded();
        Assert.Contains("Would delete SubProcesses/P1/matrix1_optim.o\n", report);
        Assert.EndsWith("Would delete Source/COLORGEN\nWould restore 4 files.\n", report);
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
    [Trait("Suite", "Full")]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Either_command_goes_on_from_wherever_a_killed_one_stopped(bool killsUndo, bool rewritesNext)
    {
        int steps = 0;
        for (bool wasKilled = true; wasKilled; steps++)
        {
            if (killsUndo)
                _folder.Rewrite().Succeeded();
            wasKilled = _folder.Kill(killsUndo, steps);
            if (rewritesNext)
            {
                _folder.Rewrite().Succeeded();
                Assert.Contains("COLORGEN_", _folder.Read(Template));
            }
            _folder.Rewrite("--undo").Succeeded();
            Assert.Equal(_original, _folder.Snapshot());
        }
        Assert.True(steps > 8);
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

    [Theory]
    [InlineData(Matrix, "", "was edited")]
    [InlineData("SubProcesses/makefile", "include ../../Sou", "was edited")]
    [InlineData("Source/COLORGEN/changed.txt", "", "lacks a line")]
    [InlineData("Source/COLORGEN/changed.txt", "0 ../outside\n", "damaged")]
    [InlineData("Source/COLORGEN/contents.txt", "Record version 3, written by ColorGen 9.0.0\n", "a later ColorGen")]
    [InlineData("Source/COLORGEN/colorgen.mk", "COLORGEN_FLAGS = -O1\n", "colorgen.mk was edited")]
    [InlineData("Source/COLORGEN/mine.f90", "! mine", "mine.f90 is not one of")]
    [InlineData("Source/COLORGEN.partial/mine.txt", "mine", "mine.txt is not one of")]
    [InlineData("Source/COLORGEN/originals/mine.txt", "mine", "lacks a line")]
    [InlineData("Source/COLORGEN/originals/" + Matrix, "cut sho", "is not the original")]
    [InlineData("RunWeb", "4711", "MadGraph is running")]
    [InlineData("Cards/grid_card.dat", "  .true.  =  GridRun\n", "gridpack")]
    [InlineData("Cards/grid_card.dat", " True = GridRun !comment\n", "gridpack")]
    [InlineData("bin/gridrun", "", "gridpack")]
    public void Both_commands_refuse_what_they_did_not_leave_so(string path, string text, string cause)
    {
        _folder.Rewrite().Succeeded();
        _folder.Write(path, text);
        string[] before = _folder.Snapshot();

        Assert.Contains(cause, _folder.Rewrite().Refused());
        Assert.Contains(cause, _folder.Rewrite("--undo").Refused());
        Assert.Equal(before, _folder.Snapshot());
    }

    [Fact]
    public void The_folder_that_a_gridpack_was_made_from_is_served()
    {
        _folder.Write("Cards/grid_card.dat", "  .false.  =  GridRun !True = Runs in the grid mode\n");
        _folder.Write("bin/gridrun", "");

        _folder.Rewrite().Succeeded();
    }

    [Fact]
    public void A_second_command_is_kept_out_while_the_first_works()
    {
        using (new FolderLock(new(_folder.Root)))
        {
            Assert.Contains("another colorgen", _folder.Rewrite().Refused());
            Assert.Contains("another colorgen", _folder.Rewrite("--undo").Refused());
        }
        Assert.Equal(_original, _folder.Snapshot());
    }

    [Fact]
    public void An_edited_recycled_file_stops_the_undo_or_is_kept()
    {
        _folder.Rewrite().Succeeded();
        string recycled = SampleMatrix.Recycle(_folder.Read(Template), _folder.Read(Matrix));
        _folder.Write(Recycled, recycled.Replace("write(*,*) TS(K)", "write(*,*) 2*TS(K)"));
        Assert.Contains($"{Recycled} was edited", _folder.Rewrite("--undo").Refused());

        // No template shows an edit of the lines that the recycler wrote.
        _folder.Write(Recycled, recycled.Replace("= ROW", "= 2*ROW"));
        Assert.Contains($"Moved {Recycled} to Source/COLORGEN.kept", _folder.Rewrite("--undo").Succeeded());
        Assert.Contains("= 2*ROW", _folder.Read($"Source/COLORGEN.kept/{Recycled}"));
    }

    [Fact]
    public void Folders_that_share_Source_keep_each_others_originals()
    {
        using var other = new SampleFolder(_folder.Root);
        Directory.Delete(other["Source"], recursive: true);
        Directory.CreateSymbolicLink(other["Source"], _folder["Source"]);
        _folder.Rewrite().Succeeded();

        Assert.Contains("is a link", other.Rewrite().Refused());
        Assert.Contains("shares Source", other.Rewrite("--undo").Refused());
        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal(_original, _folder.Snapshot());
    }

    [Fact]
    public void Undo_follows_the_files_into_a_renamed_folder_and_into_a_copy_without_links()
    {
        using var expected = new SampleFolder(_folder.Root, followsLinks: true);
        _folder.Rewrite().Succeeded();
        using var copy = new SampleFolder(_folder.Root, followsLinks: true);
        foreach (SampleFolder folder in (SampleFolder[])[expected, copy])
            Directory.Move(folder["SubProcesses/P1"], folder["SubProcesses/P1_renamed"]);

        copy.Rewrite("--undo").Succeeded();

        Assert.Equal(expected.Snapshot(), copy.Snapshot());
    }

    [Fact]
    public void The_originals_of_a_folder_that_is_gone_are_kept()
    {
        string original = _folder.Read(Matrix);
        _folder.Rewrite().Succeeded();
        Directory.Delete(_folder["SubProcesses/P1"], recursive: true);

        _folder.Rewrite("--undo").Succeeded();

        Assert.False(Directory.Exists(_folder["SubProcesses/P1"]));
        Assert.Equal(original, _folder.Read($"Source/COLORGEN.kept/{Matrix}"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_record_of_version_1_is_undone_whole(bool rewritesFirst)
    {
        using SampleFolder before = Stored("before"), after = Stored("after");
        Assert.Equal("0.1.0", after.Json("--status").Text("rewrittenBy"));
        if (rewritesFirst)
            after.Rewrite().Succeeded();

        after.Rewrite("--undo").Succeeded();

        Assert.Equal(before.Snapshot(), after.Snapshot());
    }

    [Fact]
    public void A_source_in_a_record_of_version_1_is_kept_if_it_is_newer_than_the_record()
    {
        const string Source = "Source/COLORGEN/colorgen_sum_d7af5da539.f90";
        using SampleFolder after = Stored("after");
        after.Write(Source, "! mine");
        File.SetLastWriteTimeUtc(after[Source], DateTime.UtcNow.AddMinutes(1));

        after.Rewrite("--undo").Succeeded();

        Assert.Equal("! mine", after.Read($"Source/COLORGEN.kept/{Source}"));
    }

    /// <summary>A copy of a folder from before or after the release 0.1.0 rewrote it. A checkout keeps no dates.</summary>
    private static SampleFolder Stored(string name)
    {
        var folder = new SampleFolder(Path.Combine(Checkout.Root, "tests/ColorGen.Tool.Tests/MadGraph/Stored/version-1", name));
        foreach (string path in folder.Files())
            File.SetLastWriteTimeUtc(folder[path], DateTime.UtcNow);
        return folder;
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
