using System.Text;
using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// What a rewrite keeps in <see cref="Home"/>. Users store these folders, so every version of the format stays readable.
/// <para>
/// Version 1 has the library's sources with <c>colorgen.mk</c>, a copy of each replaced or removed file under <c>originals</c>,
/// and <c>changed.txt</c>, which has a line "digest path" for the new text of each replaced file. Version 2 adds <c>pinned</c>,
/// the copies that make compares sources with, and <c>contents.txt</c>, which names both versions in its first line and then
/// has a line "digest name" for each file of the record that must not change.
/// </para>
/// </summary>
internal sealed partial class Record
{
    public const string Home = "Source/COLORGEN";

    /// <summary>The record while it is being written or deleted. Nothing in it is then the only copy.</summary>
    public const string Draft = Home + ".partial";

    /// <summary>A file on its way to its place.</summary>
    public const string Next = "next";

    /// <summary>Says that an undo has begun.</summary>
    public const string Undoing = "undoing";

    public const string Originals = "originals/", Pinned = "pinned/", List = "changed.txt";

    private const string Contents = "contents.txt";

    // The digest of colorgen.mk in every record of version 1.
    private const string FirstRules = "f3285d97543ad762585d50530db4d01473c3a3a1694013ce12ca76e01e8592f9";

    private readonly ProcessFolder _folder;
    private readonly OrderedDictionary<string, string> _written = [];
    private readonly List<string> _problems = [];

    public Record(ProcessFolder folder)
    {
        _folder = folder;
        _problems.AddRange(Strangers(Draft, name => DraftFile().IsMatch(name)));
        Exists = Path.Exists(folder[Home]);
        if (!Exists)
            return;
        if (!File.Exists(folder[$"{Home}/{List}"]))
        {
            _problems.Add($"{Home} has no {List}, so this command did not write it. Move it away.");
            return;
        }
        _written = Digests(List, Lines(List));
        Kept = [.. Below($"{Home}/{Originals[..^1]}")];
        IsFirstVersion = !File.Exists(folder[$"{Home}/{Contents}"]);
        OrderedDictionary<string, string> contents =
            IsFirstVersion ? new() { [Makefiles.RulesFile] = FirstRules } : ReadContents();
        _problems.AddRange(Strangers(Home, name =>
            contents.ContainsKey(name) || OtherFile().IsMatch(name) || (IsFirstVersion && FirstSource().IsMatch(name))));
        foreach ((string name, string digest) in contents)
        {
            if (folder.ReadIfThere($"{Home}/{name}") is not { } text || Names.Digest(text) == digest)
                continue;
            _problems.Add(name.StartsWith(Originals, StringComparison.Ordinal)
                ? $"{Home}/{name} is not the original that was kept there. Put that back, and move this file away."
                : $"{Home}/{name} was edited after it was written. Move it away, and run the command again.");
        }
    }

    public bool Exists { get; }

    public bool IsFirstVersion { get; }

    /// <summary>The version of ColorGen that wrote it.</summary>
    public string Writer { get; private set; } = "0.1.0";

    /// <summary>The digest of what was written to each path, in the order of writing.</summary>
    public IReadOnlyDictionary<string, string> Written => _written;

    /// <summary>The paths that have a copy among the originals.</summary>
    public IReadOnlyList<string> Kept { get; } = [];

    /// <summary>Why the record may not be deleted, in sentences for the user.</summary>
    public IReadOnlyList<string> Problems => _problems;

    /// <summary>
    /// The sources of the library that may have been edited. Version 1 has no digests for them, but wrote them just before its
    /// list, so a later date is the only sign.
    /// </summary>
    public IEnumerable<string> Doubtful => !IsFirstVersion ? [] : _folder.Entries(Home).Where(path =>
        FirstSource().IsMatch(Path.GetFileName(path))
        && File.GetLastWriteTimeUtc(_folder[path]) > File.GetLastWriteTimeUtc(_folder[$"{Home}/{List}"]).AddSeconds(2));

    public static string OriginalOf(string path) => $"{Home}/{Originals}{path}";

    /// <summary>The two lists of a new record. Their names and paths are stored in UTF-8.</summary>
    public static Edit[] Lists(Changes changes)
    {
        static string Text(IEnumerable<Edit> files) => Encoding.Latin1.GetString(
            Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{Names.Digest(file.Text)} {file.Path}\n"))));

        IEnumerable<Edit> originals = changes.Edits.Select(edit => new Edit(Originals + edit.Path, changes.Original(edit.Path)));
        string contents = $"Record version 2, written by {Banner.Release}\n{Text(changes.Library.Concat(originals))}";
        return [new(List, Text(changes.Edits)), new(Contents, contents)];
    }

    private OrderedDictionary<string, string> ReadContents()
    {
        string[] lines = Lines(Contents);
        Match header = Header().Match(lines.FirstOrDefault(""));
        Writer = header.Groups["writer"].Value;
        if (header.Groups["format"].Value != "2")
            _problems.Add($"{Home}/{Contents} is damaged, or a later ColorGen wrote it. Its first line says which.");
        return Digests(Contents, lines.Skip(1));
    }

    private string[] Lines(string name) => File.ReadAllLines(_folder[$"{Home}/{name}"]);

    private OrderedDictionary<string, string> Digests(string name, IEnumerable<string> lines)
    {
        OrderedDictionary<string, string> digests = [];
        foreach (string line in lines.Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            if (line.Split(' ', 2) is not [string digest, string path] || path.Split('/').Any(part => part is "" or "..")
                || path.Contains('\0') || !digests.TryAdd(path, digest))
            {
                _problems.Add($"{Home}/{name} is damaged at '{line}'.");
            }
        }
        return digests;
    }

    private IEnumerable<string> Below(string folder) => _folder.Files(folder).Select(path => path[(folder.Length + 1)..]);

    private IEnumerable<string> Strangers(string folder, Func<string, bool> isOurs) => Below(folder)
        .Where(name => !isOurs(name) && !Built().IsMatch(name))
        .Select(name => $"{folder}/{name} is not one of this command's files. Move it away, and run the command again.");

    [GeneratedRegex("^Record version (?<format>[0-9]+), written by ColorGen (?<writer>.+)$")]
    private static partial Regex Header();

    [GeneratedRegex(@"^(changed\.txt|contents\.txt|next|undoing|originals/.*)$")]
    private static partial Regex OtherFile();

    [GeneratedRegex(@"^colorgen_(sum|jamps)_[0-9a-f]{10}\.f90$")]
    private static partial Regex FirstSource();

    [GeneratedRegex(@"^(changed\.txt|contents\.txt|next|undoing|(originals|pinned)/.*|colorgen\.(mk|sh)|colorgen_\w+\.f90)$")]
    private static partial Regex DraftFile();

    // What colorgen.mk makes, also if it is killed on the way.
    [GeneratedRegex(@"^(libcolorgen\.a(\.[0-9]+)?|colorgen_\w+\.o(\.[0-9]+/.*)?)$")]
    private static partial Regex Built();
}
