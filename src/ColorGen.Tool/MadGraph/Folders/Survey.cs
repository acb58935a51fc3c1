using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// What has become of the files that a record lists. A rewritten file is known by its text and not by its place, since users
/// rename and copy subprocess folders, and <c>cp -rL</c> turns each link to a makefile into a makefile.
/// </summary>
internal sealed partial class Survey
{
    private readonly ProcessFolder _folder;
    private readonly OrderedDictionary<string, string> _rewritten = [];
    private readonly Dictionary<string, string> _places = [];
    private readonly List<string> _problems, _homeless = [], _edited = [];

    public Survey(ProcessFolder folder)
    {
        _folder = folder;
        Record = new Record(folder);
        _problems = [.. Record.Problems];
        if (!Record.Exists)
            return;

        string[] listed = [.. Record.Written.Keys, .. Record.Kept.Where(IsUnlisted)];
        HashSet<string> names = [.. Makefiles.FileNames, .. listed.Select(path => Path.GetFileName(path))];
        Dictionary<string, string> digests = folder.Files(ProcessFolder.Subprocesses, depth: 2).Union(listed)
            .Where(path => names.Contains(Path.GetFileName(path)) && folder.Target(path) == path && File.Exists(folder[path]))
            .ToDictionary(path => path, path => Names.Digest(folder.Read(path)));
        HashSet<string> known = [];
        ILookup<string, string> holders = digests.ToLookup(file => file.Value, file => file.Key);
        foreach (string path in listed)
            Follow(path, digests, holders, known);
        foreach (string path in digests.Keys.Where(path => !known.Contains(path) && !_rewritten.ContainsKey(path)))
        {
            if (listed.Contains(path) || UsesLibrary(folder.Read(path)))
                Refuse(path);
        }
    }

    public Record Record { get; }

    /// <summary>Each file to put back, with the listed path whose original it takes, in the order of rewriting.</summary>
    public IReadOnlyDictionary<string, string> Rewritten => _rewritten;

    /// <summary>Where each listed file is now, rewritten or not.</summary>
    public IReadOnlyDictionary<string, string> Places => _places;

    /// <summary>The listed paths whose folder is gone.</summary>
    public IReadOnlyList<string> Homeless => _homeless;

    /// <summary>The files that hold neither what was written nor their original.</summary>
    public IReadOnlyList<string> Edited => _edited;

    /// <summary>Why no command may change the folder, in sentences for the user.</summary>
    public IReadOnlyList<string> Problems => _problems;

    /// <summary>The text of a file as it was before any rewrite.</summary>
    public string Original(string path) =>
        _folder.Read(_rewritten.TryGetValue(path, out string? listed) ? Record.OriginalOf(listed) : path);

    public static bool UsesLibrary(string text) => LibraryName().IsMatch(text);

    private bool IsUnlisted(string kept) => !Record.Written.ContainsKey(kept) && !Products.Is(kept);

    private void Follow(string path, Dictionary<string, string> digests, ILookup<string, string> holders, HashSet<string> known)
    {
        string? written = Record.Written.GetValueOrDefault(path), here = digests.GetValueOrDefault(path);
        if (_folder.ReadIfThere(Record.OriginalOf(path)) is not { } text)
        {
            // The user may have moved it back.
            known.Add(path);
            if (here is null || UsesLibrary(_folder.Read(path)))
                _problems.Add($"The original of {path} is missing from {Record.Home}. Put it back there, or in its own place.");
            return;
        }
        string original = Names.Digest(text);
        string[] restored = [.. holders[original]], copies = written is null ? [] : [.. holders[written]];
        known.UnionWith(restored);
        if (written is null && here != original)
        {
            known.Add(path);
            _problems.Add($"{Record.Home}/{Record.List} lacks a line for {Record.OriginalOf(path)}. "
                + $"If you have not edited {path}, copy that original over it. If it is no original, move it away.");
            return;
        }

        // Two files may have been given one text. Each then takes its own original.
        foreach (string copy in copies.Where(copy => copy == path || Record.Written.GetValueOrDefault(copy) != written))
            _rewritten[copy] = path;
        string parent = ProcessFolder.Parent(path);
        bool isMissing = !Path.Exists(_folder[path]) && !_folder.IsLink(path) && _folder.Target(parent) == parent;
        if (isMissing)
            _rewritten[path] = path;

        string[] places = [.. copies, .. restored];
        string? place = isMissing || places.Contains(path) ? path : places.OrderBy(Record.Written.ContainsKey).FirstOrDefault();
        if (place is not null)
            _places[path] = place;
        else if (!Path.Exists(_folder[path]))
            _homeless.Add(path);
        else if (here is null)
            _problems.Add($"{path} has become a link or a folder. Put the rewritten file in its place.");
    }

    private void Refuse(string path)
    {
        _edited.Add(path);
        _problems.Add(Record.Written.ContainsKey(path)
            ? $"{path} was edited after it was rewritten. Move it away, run --undo to get the original, and edit that."
            : $"{path} is an edited copy of a rewritten file. Move it away, and run the command again.");
    }

    [GeneratedRegex(@"colorgen(_[a-z]|\.mk)", RegexOptions.IgnoreCase)]
    private static partial Regex LibraryName();
}
