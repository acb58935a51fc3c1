using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>The new text of a file.</summary>
internal sealed record Edit(string Path, string Text);

/// <summary>All that a rewrite will do to a folder, gathered in memory.</summary>
internal sealed class Changes(ProcessFolder folder, Journal journal)
{
    private readonly OrderedDictionary<string, string> _makefiles = [], _sources = [], _library = [];
    private readonly SortedSet<string> _pinned = new(StringComparer.Ordinal);

    public ProcessFolder Folder => folder;

    /// <summary>The files of <see cref="Journal.Home"/>, by their names.</summary>
    public IReadOnlyList<Edit> Library =>
        _sources.Count == 0 ? [] : [new(Makefiles.RulesFile, Makefiles.Rules), .. AsEdits(_library)];

    /// <summary>The files to replace, makefiles first.</summary>
    public IReadOnlyList<Edit> Edits => _sources.Count == 0 ? [] : [.. AsEdits(_makefiles), .. AsEdits(_sources)];

    /// <summary>The text of a file as it was before any rewrite.</summary>
    public string Original(string path) => journal.Original(path);

    /// <summary>Has the programs of a subprocess folder linked with the library.</summary>
    /// <exception cref="UnprovenException">The folder has no makefile of a known form.</exception>
    public void Link(string subprocess)
    {
        // CUDACPP wraps MadGraph's makefile in one of its own.
        if (!Include($"{subprocess}/makefile_original.mk", "../..") && !Include($"{subprocess}/makefile", "../.."))
            throw new UnprovenException("it has no makefile in this folder that sets LIBS and LINKLIBS");

        // Output made with --prefix has a makefile of its own for all subprocesses together.
        const string Shared = $"{ProcessFolder.Subprocesses}/makefile";
        if (folder.Target(Shared) is { } shared && Original(shared).Contains("LINKLIBS_ALL"))
            Include(Shared, "..");
    }

    /// <summary>Gives a source of MadGraph's a new text, and pins it.</summary>
    public void Replace(string path, string text)
    {
        _sources[path] = text;
        Pin(path);
    }

    /// <summary>Has the build stop if a file that a proof rests on is edited after the rewrite.</summary>
    public void Pin(string path) => _pinned.Add(path);

    /// <summary>Adds a free-form source, whose name ends in .f90. It may use no module of another file.</summary>
    public void AddToLibrary(string name, string text) => _library[name] = text;

    private bool Include(string makefile, string root)
    {
        if (folder.Target(makefile) is not { } path || Makefiles.Including(Original(path), $"{root}/{Journal.Home}") is not { } text)
            return false;
        _makefiles.TryAdd(path, text);
        return true;
    }

    private static IEnumerable<Edit> AsEdits(OrderedDictionary<string, string> files) =>
        files.Select(file => new Edit(file.Key, file.Value));
}
