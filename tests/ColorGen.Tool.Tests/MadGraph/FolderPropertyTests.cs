using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Random sequences of edits, runs, kills, copies and commands, after none of which a byte may be lost.</summary>
public sealed class FolderPropertyTests : IDisposable
{
    private SampleFolder _folder = new();
    private Random _random = new();

    // The texts that must be somewhere in the folder, and those that its sources must have in the end.
    private readonly HashSet<string> _precious = [], _originals = [];

    // What the user has done that a command may refuse, and what each file held before.
    private readonly Stack<(string Path, string? Before, string After)> _damage = [];
    private readonly List<string> _history = [];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void No_byte_is_lost_in_one_sequence() => No_byte_is_lost(0);

    [Theory]
    [Trait("Suite", "Full")]
    [MemberData(nameof(Seeds))]
    public void No_byte_is_lost(int seed)
    {
        _random = new(seed);
        _folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair));
        _folder.Add("P2", new(Layout.MadEvent, SampleFolder.TopPair) { Orders = 2 });
        _originals.UnionWith(_folder.Files().Select(_folder.Read));
        _precious.UnionWith(_originals);
        Action[] moves =
            [Rewrite, Rewrite, Undo, Look, Kill, Kill, Kill, Run, Run, Edit, Edit, Repair, Repair, Copy, MoveSubprocess];
        for (int move = 0; move < 30; move++)
        {
            Action next = Pick(moves);
            _history.Add(next.Method.Name);
            next();
            HashSet<string> texts = [.. _folder.Files().Select(_folder.Read)];
            Check(_precious.IsSubsetOf(texts), "a text is lost");
            if (_damage.Count == 0)
                RequireAllThatABuildNeeds();
        }

        Repair();
        _folder.Rewrite("--undo").Succeeded();
        Check(!Directory.Exists(_folder["Source/COLORGEN"]), "the record stays");
        foreach (string path in Sources().Where(path => !path.EndsWith("_optim.f", StringComparison.Ordinal)))
            Check(_originals.Contains(_folder.Read(path)), $"{path} is not an original");
        Check(_precious.IsSubsetOf(_folder.Files().Select(_folder.Read)), "the undo lost a text");
        RequireAllThatABuildNeeds();
    }

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 10)];

    private void Rewrite() => Command();

    private void Undo() => Command("--undo");

    private void Command(params string[] options)
    {
        string[] before = Snapshot();
        Command run = _folder.Rewrite(options);
        if (run.ExitCode == ExitCode.Success)
            return;
        Check(_damage.Count > 0, run.Errors);
        Assert.Equal(before, Snapshot());
    }

    private void Look()
    {
        string[] before = _folder.Snapshot();
        _folder.Rewrite("--status").Succeeded();
        _folder.Rewrite("--dry-run");
        _folder.Rewrite("--undo", "--dry-run");
        Assert.Equal(before, _folder.Snapshot());
    }

    private void Kill()
    {
        try
        {
            _folder.Kill(undoes: _random.Next(2) == 0, steps: _random.Next(32));
        }
        catch (ToolException) when (_damage.Count > 0)
        {
            _history.Add("refused");
        }
    }

    /// <summary>Does what a run of MadGraph does. An object stands here as a copy of its source.</summary>
    private void Run()
    {
        if (_damage.Count > 0)
            return;
        foreach (string matrix in Sources().Where(path => path.EndsWith("_orig.f", StringComparison.Ordinal)))
        {
            string folder = Path.GetDirectoryName(matrix)!;
            if (File.Exists(_folder[$"{folder}/Hel/selection"]))
                continue;

            // MadGraph itself overwrites a recycled file here.
            if (File.Exists(_folder[$"{folder}/matrix1_optim.f"]))
                _precious.Remove(_folder.Read($"{folder}/matrix1_optim.f"));
            _folder.Write($"{folder}/Hel/selection", "good helicities");
            string recycled = SampleMatrix.Recycle(_folder.Read($"{folder}/template_matrix1.f"), _folder.Read(matrix));
            _folder.Write($"{folder}/matrix1_optim.f", recycled);
            if (_random.Next(2) == 0)
            {
                _folder.Edit($"{folder}/matrix1_optim.f", "= ROW", $"= {_random.Next()}*ROW");
                _precious.Add(_folder.Read($"{folder}/matrix1_optim.f"));
            }
        }
        foreach (string source in Sources().Where(path => Path.GetFileName(path).StartsWith("matrix", StringComparison.Ordinal)))
            _folder.Write(Path.ChangeExtension(source, "o"), $"compiled: {_folder.Read(source)}");
    }

    /// <summary>Edits a file that the command wrote, cuts one short, or adds one to the record.</summary>
    private void Edit()
    {
        if (!Directory.Exists(_folder["Source/COLORGEN"]))
            return;
        string[] rewritten =
            [.. Sources().Where(path => CallsLibrary(path) && !path.EndsWith("_optim.f", StringComparison.Ordinal))];
        string path = Pick(
            [.. rewritten, "Source/COLORGEN/colorgen.mk", "Source/COLORGEN/notes.txt", "Source/COLORGEN/changed.txt"]);
        if (_damage.Any(damage => damage.Path == path))
            return;
        string? before = File.Exists(_folder[path]) ? _folder.Read(path) : null;
        string after = path.EndsWith("changed.txt", StringComparison.Ordinal) ? before!.Split('\n', 2)[1]
            : before is not null && _random.Next(3) == 0 ? before[..10]
            : $"{before}\n# {_random.Next()}\n";
        _folder.Write(path, after);
        _damage.Push((path, before, after));
        if (!path.EndsWith("changed.txt", StringComparison.Ordinal) && after.Length > 10)
            _precious.Add(after);
    }

    private void Repair()
    {
        while (_damage.TryPop(out (string Path, string? Before, string After) damage))
        {
            _precious.Remove(damage.After);
            if (!File.Exists(_folder[damage.Path]) || _folder.Read(damage.Path) != damage.After)
                continue;
            if (damage.Before is null)
                File.Delete(_folder[damage.Path]);
            else
                _folder.Write(damage.Path, damage.Before);
        }
    }

    private void Copy()
    {
        if (_damage.Count > 0)
            return;
        using SampleFolder old = _folder;
        _folder = new(old.Root, followsLinks: _random.Next(2) == 0);
    }

    private void MoveSubprocess()
    {
        if (_damage.Count > 0)
            return;
        string[] folders = [.. Directory.GetDirectories(_folder["SubProcesses"]).Order(StringComparer.Ordinal)];
        string from = Pick(folders), to = _folder[$"SubProcesses/P{_random.Next(3, int.MaxValue)}"];
        if (folders.Length < 4 && _random.Next(2) == 0)
            SampleFolder.Copy(from, to);
        else
            Directory.Move(from, to);
    }

    /// <summary>What calls the library has it linked in, and MadGraph does not count on a recycled file that is gone.</summary>
    private void RequireAllThatABuildNeeds()
    {
        foreach (string path in _folder.Files().Where(path => path.StartsWith("SubProcesses", StringComparison.Ordinal)))
        {
            string folder = Path.GetDirectoryName(path)!;
            if (CallsLibrary(path))
                Check(CallsLibrary($"{folder}/makefile") && Directory.Exists(_folder["Source/COLORGEN"]), $"{path} is unlinked");
            if (path.EndsWith("Hel/selection", StringComparison.Ordinal))
                Check(File.Exists(_folder[$"{folder}/../matrix1_optim.f"]), $"{path} has no recycled file");
        }
    }

    private IEnumerable<string> Sources() => _folder.Files().Where(path =>
        path.StartsWith("SubProcesses", StringComparison.Ordinal)
            && (Path.GetExtension(path) == ".f" || Path.GetFileName(path) == "makefile"));

    private bool CallsLibrary(string path) => _folder.Read(path).Contains("COLORGEN", StringComparison.Ordinal);

    /// <summary>A refused command still clears the lock file of a killed one.</summary>
    private string[] Snapshot() => [.. _folder.Snapshot().Where(entry => !entry.Contains("COLORGEN.lock"))];

    private T Pick<T>(T[] items) => items[_random.Next(items.Length)];

    private void Check(bool holds, string fault) => Assert.True(holds, $"After {string.Join(", ", _history)}: {fault}");
}
