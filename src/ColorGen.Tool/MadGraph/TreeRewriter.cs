using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Rewrites the tree-level matrix elements of standalone and madevent output.</summary>
internal sealed class TreeRewriter(Changes changes, CancellationToken cancellation) : IRewriter
{
    private readonly ColorLibrary _library = new(cancellation);
    private readonly Subprocess[] _subprocesses = [.. changes.Folder.FindSubprocesses()];

    public IEnumerable<string> Find() => _subprocesses.Select(subprocess => subprocess.Matrix);

    public string Rewrite(string path)
    {
        Subprocess subprocess = _subprocesses.First(subprocess => subprocess.Matrix == path);
        if (subprocess is { IsRecycled: true, Template: null })
            throw new UnprovenException("its template for helicity recycling is missing");
        var matrix = new MatrixFile(new SourceFile(path, changes), _library);
        MatrixFile? template = subprocess.Template is null ? null : ProveTemplate(subprocess.Template);
        changes.Link(subprocess.Folder);

        string sums = JampRewrite.Rewrite(_library, matrix.Routine.Source, template?.Routine);
        matrix.Rewrite();

        // The recycler copies lines of the matrix file into the template.
        template?.Rewrite(keepsMatrix: matrix.Data.HasOtherReaders);
        return $"{matrix.Data.Rows} JAMPs: matrix{sums}";
    }

    public void Finish() => _library.WriteTo(changes);

    private MatrixFile ProveTemplate(string path)
    {
        try
        {
            return new MatrixFile(new SourceFile(path, changes), _library);
        }
        catch (UnprovenException exception)
        {
            throw new UnprovenException($"in {Path.GetFileName(path)}, {exception.Message}");
        }
    }
}
