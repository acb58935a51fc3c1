using ColorGen.Tool.MadGraph.Writing;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>The new text of a file.</summary>
internal sealed record Edit(string Path, string Text);

/// <summary>All that a rewrite will do to a folder, gathered in memory.</summary>
internal sealed class Changes(ProcessFolder folder, Survey survey)
{
    private readonly OrderedDictionary<string, string> _makefiles = [], _sources = [], _library = [];
    private readonly SortedSet<string> _pinned = new(StringComparer.Ordinal);

    // Each file is read once, so all proofs see the same text, and so does the record.
    private readonly Dictionary<string, string> _originals = [];

    public ProcessFolder Folder => folder;

    /// <summary>The files of <see cref="Record.Home"/> that a build reads, by their names.</summary>
    public IReadOnlyList<Edit> Library => _sources.Count == 0 ? [] :
    [
        .. Makefiles.Rules, Banner.Source, .. AsEdits(_library),
        .. _pinned.Select(path => new Edit(Record.Pinned + path, _sources.GetValueOrDefault(path) ?? Original(path))),
    ];

    /// <summary>The files to replace, makefiles first.</summary>
    public IReadOnlyList<Edit> Edits => _sources.Count == 0 ? [] : [.. AsEdits(_makefiles), .. AsEdits(_sources)];

    /// <summary>The text of a file as it was before any rewrite.</summary>
    public string Original(string path) =>
        _originals.TryGetValue(path, out string? text) ? text : _originals[path] = survey.Original(path);

    /// <summary>Has the programs of a subprocess folder linked with the library.</summary>
    /// <exception cref="UnprovenException">The folder has no makefile of a known form.</exception>
    public void Link(string subprocess)
    {
        if (!Makefiles.FileNames.Any(name => Include($"{subprocess}/{name}")))
            throw new UnprovenException("it has no makefile in this folder that sets LIBS and LINKLIBS");

        // Output made with --prefix has a makefile of its own for all subprocesses together.
        const string Shared = $"{ProcessFolder.Subprocesses}/makefile";
        if (folder.Target(Shared) is { } shared && Makefiles.ServesAllSubprocesses(Original(shared)))
            Include(Shared);
    }

    /// <summary>
    /// Gives a source of MadGraph's a new text, and pins it. Files are written in the order of these calls, and the folder must
    /// give the right numbers after each.
    /// </summary>
    public void Replace(string path, string text)
    {
        _sources[path] = text;
        Pin(path);
    }

    /// <summary>Has the build stop if a file that a proof rests on is edited after the rewrite.</summary>
    public void Pin(string path) => _pinned.Add(path);

    /// <summary>Adds a free-form source, named colorgen_*.f90. It may use no module of another file.</summary>
    public void AddToLibrary(string name, string text) => _library[name] = text;

    /// <summary>Refuses if a file was edited while the proofs ran.</summary>
    public void RequireUnchanged()
    {
        foreach (string path in _makefiles.Keys.Concat(_pinned).Where(path => folder.ReadIfThere(path) != Original(path)))
            throw new ToolException($"{path} changed while the command was running. Run it again.");
    }

    private bool Include(string makefile)
    {
        if (folder.Target(makefile) is not { } path || !File.Exists(folder[path]))
            return false;
        if (!_makefiles.ContainsKey(path) && Makefiles.Including(Original(path)) is { } text)
            _makefiles[path] = text;
        return _makefiles.ContainsKey(path);
    }

    private static IEnumerable<Edit> AsEdits(OrderedDictionary<string, string> files) =>
        files.Select(file => new Edit(file.Key, file.Value));
}
