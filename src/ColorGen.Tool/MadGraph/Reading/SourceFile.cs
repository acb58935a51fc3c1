using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>A Fortran source of the folder, as routines. It remembers the other files that a proof has read through it.</summary>
internal sealed partial class SourceFile
{
    private readonly Changes _changes;
    private readonly Dictionary<string, FixedFormFile> _included = [];
    private readonly List<Range> _spans = [];
    private readonly Dictionary<Range, Routine> _routines = [];

    public SourceFile(string path, Changes changes)
    {
        if (changes.Folder.Target(path) != path)
            throw new UnprovenException("it is a link to another file");
        (Path, _changes, Code) = (path, changes, new FixedFormFile(changes.Original(path)));
        int first = 0;
        for (int k = 0; k < Code.Statements.Count; k++)
        {
            string text = Code.Statements[k].Text;
            if (text.StartsWith('#'))
                throw new UnprovenException($"line {Code.Line(k)} is for the preprocessor, which can change any statement");
            if (End().IsMatch(text))
                _spans.Add(first..(first = k + 1));
        }
    }

    /// <summary>Relative to the folder that MadGraph wrote.</summary>
    public string Path { get; }

    /// <summary>The folder that it is compiled in.</summary>
    public string Folder => Path[..Path.LastIndexOf('/')];

    public FixedFormFile Code { get; }

    /// <summary>The routines that have a statement of some kind.</summary>
    public IEnumerable<Routine> RoutinesWith(Func<string, bool> isWanted) => _spans
        .Where(span => Code.Statements.Take(span).Any(statement => isWanted(statement.Text)))
        .Select(span => _routines.GetValueOrDefault(span) ?? (_routines[span] = new Routine(this, span)));

    /// <summary>The file that an INCLUDE names. MadGraph's makefiles look beside the source, and then in Source.</summary>
    public FixedFormFile Include(string name)
    {
        string path = ((string[])[Folder, "Source"]).Select(folder => _changes.Folder.Target($"{folder}/{name}"))
            .FirstOrDefault(target => target is not null && File.Exists(_changes.Folder[target]))
            ?? throw new UnprovenException($"it includes {name}, which is not in the folder");
        return _included.GetValueOrDefault(path) ?? (_included[path] = new FixedFormFile(_changes.Original(path)));
    }

    /// <summary>
    /// Requires that no other source that may be linked with this one has a common block, but for some partners.
    /// </summary>
    public void RequireOnlyOwnerOf(string block, params SourceFile[] partners)
    {
        // The other subprocesses have blocks of their own, under the same name unless it has a prefix.
        string[] folders =
            [Folder, ProcessFolder.SubprocessOf(Path), ProcessFolder.Subprocesses, "Source", "Source/MODEL", "Source/DHELAS"];
        IEnumerable<string> paths = folders.SelectMany(_changes.Folder.Entries).Except(partners.Select(partner => partner.Path))
            .Where(path => path != Path && Fortran().IsMatch(path) && _changes.Folder.IsFile(path));
        foreach (string path in paths.Order(StringComparer.Ordinal))
        {
            if (Layout().Replace(_changes.Original(path), "").Contains($"/{block}/", StringComparison.OrdinalIgnoreCase))
                throw new UnprovenException($"{path} shares the common block {block}, and could change the colour matrix");
        }
    }

    /// <summary>Hands in the edited text. What it includes must then stay as the proof found it.</summary>
    public void Commit()
    {
        _changes.Replace(Path, Code.ToString());

        // Each run writes the length of its vectors of events into this one.
        foreach (string path in _included.Keys.Where(path => !path.EndsWith("/vector.inc", StringComparison.Ordinal)))
            _changes.Pin(path);
    }

    [GeneratedRegex(@"^END((SUBROUTINE|FUNCTION|PROGRAM|BLOCKDATA|MODULE)\w*)?$")]
    private static partial Regex End();

    // Blanks, and the marks that continue a line in either form.
    [GeneratedRegex(@"\n {5}\S|[\s&]")]
    private static partial Regex Layout();

    [GeneratedRegex(@"\.(f|for|f90|inc)$", RegexOptions.IgnoreCase)]
    private static partial Regex Fortran();
}
