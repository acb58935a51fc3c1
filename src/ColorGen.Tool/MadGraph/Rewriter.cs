using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Works out the changes to a folder, a subprocess at a time, and writes nothing.</summary>
internal sealed class Rewriter(ProcessFolder folder, Journal journal, CancellationToken cancellation)
{
    // Below this, a call costs as much as MadGraph's loop.
    private const int FewestJamps = 3;

    private readonly Dictionary<SumRequest, ColorModule> _modules = [];
    private readonly Dictionary<string, JampRoutine> _routines = [];
    private readonly OrderedDictionary<string, string> _makefiles = [];
    private readonly List<Edit> _sources = [];

    public int Rewritten { get; private set; }

    /// <summary>Takes in a subprocess, whole or not at all, and says what becomes of it.</summary>
    public string Add(Subprocess subprocess)
    {
        try
        {
            string outcome = Rewrite(subprocess);
            Rewritten++;
            return outcome;
        }
        catch (Exception exception) when (exception is UnprovenException or RequestException)
        {
            return $"left alone: {exception.Message}";
        }
    }

    public Changes Finish()
    {
        if (_sources.Count == 0)
            return new([], []);

        // Output made with --prefix has a makefile of its own for all subprocesses together.
        const string Shared = $"{ProcessFolder.Subprocesses}/makefile";
        if (folder.Target(Shared) is { } shared && journal.Original(shared) is var text && text.Contains("LINKLIBS_ALL")
            && Makefiles.Including(text, $"../{Journal.Home}") is { } including)
        {
            _makefiles.TryAdd(shared, including);
        }
        IEnumerable<Edit> modules = _modules.Values.Where(module => module.IsCalled)
            .Select(module => new Edit($"{module.Name}.f90", module.Print()));
        IEnumerable<Edit> routines = _routines.Values.Select(routine => new Edit($"{routine.Name}.f90", routine.Text));
        return new(
            [new(Makefiles.RulesFile, Makefiles.Rules), .. modules, .. routines],
            [.. _makefiles.Select(makefile => new Edit(makefile.Key, makefile.Value)), .. _sources]);
    }

    private string Rewrite(Subprocess subprocess)
    {
        if (subprocess is { IsRecycled: true, Template: null })
            throw new UnprovenException("its template for helicity recycling is missing");
        ProvenFile matrix = Prove(subprocess.Matrix);
        ProvenFile[] files = subprocess.Template is { } template ? [matrix, ProveTemplate(template)] : [matrix];
        Edit makefile = Makefile(subprocess);

        _makefiles[makefile.Path] = makefile.Text;
        string sums = RewriteSums(matrix, files.ElementAtOrDefault(1));
        foreach (ProvenFile file in files)
        {
            file.Loop.CallInstead(file.Module.Function(file.Slots, file.Loop.Orders > 1).ToUpperInvariant());
            file.Data.RemoveIfUnused();
            _sources.Add(new Edit(file.Path, file.Source.ToString()));
        }
        return $"{matrix.Data.Size} JAMPs: matrix{sums}";
    }

    /// <summary>Says what becomes of the JAMP sums, to follow the word "matrix".</summary>
    private string RewriteSums(ProvenFile matrix, ProvenFile? template)
    {
        try
        {
            var lines = new JampLines(matrix.Source, matrix.Data.Size, matrix.Loop.Orders);
            JampRoutine? routine = template is null
                ? JampRewrite.InMatrix(matrix.Source, lines, cancellation)
                : JampRewrite.InTemplate(template.Source, matrix.Source, lines, cancellation);
            if (routine is null)
                return "; nothing to gain in the JAMP sums";
            _routines[routine.Name] = routine;
            return " and JAMP sums";
        }
        catch (UnprovenException exception)
        {
            return $"; JAMP sums left alone: {exception.Message}";
        }
    }

    private ProvenFile ProveTemplate(string path)
    {
        try
        {
            return Prove(path);
        }
        catch (UnprovenException exception)
        {
            throw new UnprovenException($"in {Path.GetFileName(path)}, {exception.Message}");
        }
    }

    private ProvenFile Prove(string path)
    {
        if (folder.Target(path) != path)
            throw new UnprovenException("it is a link to another file");
        var source = new FixedFormFile(journal.Original(path));
        int size = source.Parameter("NCOLOR") ?? throw new UnprovenException("NCOLOR is not set");
        if (size < FewestJamps)
            throw new UnprovenException($"nothing to gain with {size} JAMP{(size == 1 ? "" : "s")}");
        var loop = ColorLoop.Find(source);
        var data = new ColorData(source, loop, size);
        var basis = ListedBasis.Of(data.Structures, cancellation);
        if (!_modules.TryGetValue(basis.Request, out ColorModule? module))
            _modules[basis.Request] = module = new ColorModule(basis.Request, cancellation);
        module.Matrix.RequireEqual(data, basis.Slots);
        return new(path, source, loop, data, module, basis.Slots);
    }

    private Edit Makefile(Subprocess subprocess)
    {
        // CUDACPP wraps MadGraph's makefile in one of its own.
        foreach (string name in (string[])["makefile_original.mk", "makefile"])
        {
            if (folder.Target($"{subprocess.Folder}/{name}") is { } path
                && Makefiles.Including(journal.Original(path), $"../../{Journal.Home}") is { } text)
            {
                return new Edit(path, text);
            }
        }
        throw new UnprovenException("it has no makefile in this folder that sets LIBS and LINKLIBS");
    }

    /// <summary>A file whose colour matrix is that of a module.</summary>
    private sealed record ProvenFile(
        string Path, FixedFormFile Source, ColorLoop Loop, ColorData Data, ColorModule Module, IReadOnlyList<int> Slots);
}
