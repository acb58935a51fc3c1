using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>
/// Rewrites the virtual corrections, in standalone output and in the V folders of an NLO subprocess. MadLoop multiplies each
/// counterterm and each loop diagram with every Born diagram through a table. The rewrite applies that table in factors.
/// </summary>
internal sealed partial class MadLoopRewriter(Changes changes, CancellationToken cancellation) : IRewriter
{
    private const string MainFile = "loop_matrix.f";

    private readonly ProcessFolder _folder = changes.Folder;

    public IEnumerable<string> Find() => _folder.Files(ProcessFolder.Subprocesses, depth: 2)
        .Where(path => Path.GetFileName(path) == MainFile && path.StartsWith("SubProcesses/P", StringComparison.Ordinal));

    public void Finish()
    {
    }

    public string Rewrite(string path)
    {
        var main = new SourceFile(path, changes);
        Routine matrix = main.RoutinesWith(MatrixHeader().IsMatch).FirstOrDefault()
            ?? throw new UnprovenException("it lacks SLOOPMATRIX");
        string prefix = matrix.Name[..^"SLOOPMATRIX".Length];
        if (matrix.Declared("NBORNAMPS") is null)
            throw new NothingToGainException("a loop-induced process has no Born diagrams to factor");
        (int rows, int columns) = (matrix.Parameter("NLOOPAMPS"), matrix.Parameter("NBORNAMPS"));
        if (columns == 1)
            throw new NothingToGainException("nothing to gain with 1 Born diagram");

        SourceFile polynomial = Beside(main, "polynomial.f"), quad = Beside(main, "mp_compute_loop_coefs.f");
        SourceFile[] sources = [main, polynomial, quad];
        TableLoops[] loops =
        [
            new TableLoops(matrix, prefix).WithCounterterms(),
            new TableLoops(Named(quad, $"{prefix}MP_COMPUTE_LOOP_COEFS"), prefix).WithCountertermsTwice(),
            new TableLoops(Named(polynomial, $"{prefix}CREATE_LOOP_COEFS"), prefix).WithRow(isQuad: false),
            new TableLoops(Named(polynomial, $"MP_{prefix}CREATE_LOOP_COEFS"), prefix).WithRow(isQuad: true),
        ];
        Array.ForEach(loops, loop => loop.RequireNoOtherUse(rows, columns));
        RequireNoOtherOwner(sources, loops, $"{prefix}CF");
        int counterterms = matrix.Parameter("NCTAMPS");
        int[] bornOrders = AmplitudeOrders.Read(main, prefix, "BORN", columns);
        int[] loopOrders = AmplitudeOrders.Read(main, prefix, "LOOP", rows);
        if (counterterms > rows || loops[1].Routine.Parameter("NCTAMPS") != counterterms
            || loops[2..].Any(loop => loop.Routine.Parameter("NAMPSO") < bornOrders.Max()))
        {
            throw new UnprovenException("its files differ in their numbers of counterterms or of split orders");
        }

        string subprocess = ProcessFolder.SubprocessOf(path);
        var table = new ColorTable(_folder, $"{subprocess}/MadLoop5_resources/{prefix}", rows, columns);
        var factors = new TableFactors(table, bornOrders, cancellation);
        var module = LoopModule.Of(table, factors, loopOrders[..counterterms]);
        changes.Link(subprocess);

        (int, int) last = (loopOrders[counterterms - 1], bornOrders[^1]);
        (int, int)[] pairs = [.. loopOrders[..counterterms].Distinct()
            .SelectMany(loop => factors.Orders.Select(born => (loop, born))).OrderBy(pair => pair == last)];
        Array.ForEach(loops, loop => loop.Edit(module.Name, pairs));
        Array.ForEach(sources, source => source.Commit());
        changes.AddToLibrary($"{module.Name}.f90", module.Text);
        return $"{rows} loops and counterterms by {columns} Born diagrams: rank {factors.Rank}";
    }

    private static Routine Named(SourceFile source, string name) =>
        source.RoutinesWith(text => text.StartsWith($"SUBROUTINE{name}(", StringComparison.Ordinal)).FirstOrDefault()
        ?? throw new UnprovenException($"{Path.GetFileName(source.Path)} lacks {name}");

    private SourceFile Beside(SourceFile main, string name) => File.Exists(_folder[$"{main.Folder}/{name}"])
        ? new($"{main.Folder}/{name}", changes)
        : throw new UnprovenException($"it lacks {name}, as MadLoop's output does without loop_optimized_output");

    /// <summary>The run checks the table once, so nothing may change it after that.</summary>
    private static void RequireNoOtherOwner(SourceFile[] sources, TableLoops[] loops, string block)
    {
        IEnumerable<string> routines = sources.SelectMany(source => source.RoutinesWith(text => text.Contains($"/{block}/")))
            .Except(loops.Select(loop => loop.Routine)).Select(routine => routine.Name);
        foreach (string owner in routines)
            throw new UnprovenException($"{owner} shares the common block {block}, and could change the colour factors");
        sources[0].RequireOnlyOwnerOf(block, sources);
    }

    [GeneratedRegex(@"^SUBROUTINE\w*SLOOPMATRIX\(\w+,\w+\)$")]
    private static partial Regex MatrixHeader();
}
