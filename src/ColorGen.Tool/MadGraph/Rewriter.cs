using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Rewrites the tree-level matrix elements of standalone and madevent output.</summary>
internal sealed class Rewriter(Changes changes, CancellationToken cancellation) : IRewriter
{
    // Below this, a call costs as much as MadGraph's loop.
    private const int FewestJamps = 3;

    private readonly Dictionary<SumRequest, ColorModule> _modules = [];
    private readonly Dictionary<string, JampRoutine> _routines = [];
    private readonly Subprocess[] _subprocesses = [.. changes.Folder.FindSubprocesses()];

    public IEnumerable<string> Find() => _subprocesses.Select(subprocess => subprocess.Matrix);

    public void Finish()
    {
        foreach (ColorModule module in _modules.Values.Where(module => module.IsCalled))
            changes.AddToLibrary($"{module.Name}.f90", module.Print());
        foreach (JampRoutine routine in _routines.Values)
            changes.AddToLibrary($"{routine.Name}.f90", routine.Text);
    }

    public string Rewrite(string path)
    {
        Subprocess subprocess = _subprocesses.First(subprocess => subprocess.Matrix == path);
        if (subprocess is { IsRecycled: true, Template: null })
            throw new UnprovenException("its template for helicity recycling is missing");
        ProvenFile matrix = Prove(subprocess.Matrix);
        ProvenFile[] files = subprocess.Template is { } template ? [matrix, ProveTemplate(template)] : [matrix];
        changes.Link(subprocess.Folder);

        string sums = RewriteSums(matrix, files.ElementAtOrDefault(1));
        foreach (ProvenFile file in files)
        {
            file.Loop.CallInstead(file.Module.Function(file.Slots, file.Loop.Orders > 1).ToUpperInvariant());
            file.Data.RemoveIfUnused();
            changes.Replace(file.Path, file.Source.ToString());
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
        if (changes.Folder.Target(path) != path)
            throw new UnprovenException("it is a link to another file");
        var source = new FixedFormFile(changes.Original(path));
        int size = source.Parameter("NCOLOR") ?? throw new UnprovenException("NCOLOR is not set");
        if (size < FewestJamps)
            throw new NothingToGainException($"nothing to gain with {size} JAMP{(size == 1 ? "" : "s")}");
        var loop = ColorLoop.Find(source);
        var data = new ColorData(source, loop, size);
        var basis = ListedBasis.Of(data.Structures, cancellation);
        if (!_modules.TryGetValue(basis.Request, out ColorModule? module))
            _modules[basis.Request] = module = new ColorModule(basis.Request, cancellation);
        module.Matrix.RequireEqual(data, basis.Slots);
        return new(path, source, loop, data, module, basis.Slots);
    }

    /// <summary>A file whose colour matrix is that of a module.</summary>
    private sealed record ProvenFile(
        string Path, FixedFormFile Source, ColorLoop Loop, ColorData Data, ColorModule Module, IReadOnlyList<int> Slots);
}
