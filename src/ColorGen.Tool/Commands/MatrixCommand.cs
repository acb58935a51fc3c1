using System.CommandLine;
using ColorGen.Core.Bases;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Exact;
using ColorGen.Tool.Matrices;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal enum MatrixFormat { Text, Json, Latex, Svg, Mathematica, Form, Sympy }

internal sealed class MatrixCommand() : RequestCommand("matrix", "Print the exact colour matrices of a sum.")
{
    private static readonly string s_sumHelp =
        $"Whose matrices: {string.Join(", ", SumChoice.All.Select(sum => sum.Spelling))}. The first is the default. "
        + "A loop sum sets --loop.";

    private readonly NamedChoice<SumChoice> _sum =
        new("--sum", s_sumHelp, SumChoice.All, sum => sum.Spelling) { HelpName = "sum" };

    private readonly Choice<MatrixFormat> _format = new("--format", "How to print; text by default.");
    private readonly Option<string> _pair = new("--pair")
    {
        Description = "The two legs of a correlator or an exchange; three for a tripole, and four for a double correlator.",
        HelpName = "i,j",
    };

    private readonly Option<string> _rows = new("--rows")
    {
        Description = "Print only the rows of these slots, such as 0,4-7.",
        HelpName = "slots",
    };

    public override string[] Examples =>
    [
        "matrix \"qbq ggg\" --loop 1 --sum virtual",
        "matrix \"g g > t t~ g\" --basis trace --normalization half --nc 3",
        "matrix gggg --loop 2 --sum two-loop-virtual --format mathematica",
        "matrix 6g --format svg --output six-gluons.svg",
        "matrix \"qbq gg\" --sum correlate --pair 1,3 --format latex",
        "matrix \"u d > u d\" --sum exchange --pair 1,3",
    ];

    protected override Option[] OwnOptions => [_sum, _format, _rows, _pair];

    protected override string Run(Job job)
    {
        SumChoice kind = Chosen(job);
        int order = kind.Orders.DefaultIfEmpty().Max(), loop = job.Parsed.GetValue(Shared.Loop) ?? order;

        // The full basis is the same whichever basis the amplitudes come in.
        BasisKind? basis = job.Request.StatedBasis ?? (kind.Orders is [] ? BasisKind.Trace : null);
        job = job with { Request = job.Request with { Loop = loop, StatedBasis = basis } };
        BasisSet bases = job.Bases();
        if (loop < order)
            throw new ToolException($"--sum {kind.Spelling} needs --loop {order}.");
        Process process = bases.Context.Process;
        if (!process.IsOrdinary && (kind.Insertion != Insertion.None || kind.IsInFullBasis))
            throw ExoticColors.Barred($"--sum {kind.Spelling}", process, "--sum");
        if (kind.IsInFullBasis)
            Limits.CheckPartons("Matrices in the full basis", process.Partons.Count, Limits.NnloPartons, Place.Process);

        IMatrixFormat format = job.Parsed.GetValue(_format) switch
        {
            MatrixFormat.Json => new JsonFormat(),
            MatrixFormat.Latex => new LatexFormat(),
            MatrixFormat.Svg => new SvgFormat(),
            MatrixFormat.Mathematica => new ExactFormat(new Mathematica()),
            MatrixFormat.Form => new ExactFormat(new FormLanguage()),
            MatrixFormat.Sympy => new ExactFormat(new SymPy()),
            _ => new TextFormat(),
        };
        var sum = new SumMatrices(kind, bases, NcOf(job), Partons(kind, job.Parsed.GetValue(_pair), process));
        var choice = new RowChoice(job.Parsed.GetValue(_rows), format);
        return format.Write(sum, sum.Blocks(choice, job.Progress));
    }

    protected override Needs NeedsOf(Job job) => new(Chosen(job).Orders);

    private SumChoice Chosen(Job job) => job.Parsed.GetValue(_sum) ?? SumChoice.All[0];

    private static int[] Partons(SumChoice kind, string? typed, Process process)
    {
        if (kind.Legs is [] && typed is not null)
            throw new ToolException("--pair goes with --sum correlate. It also goes with the other correlators, and exchange.");
        if (kind.Legs is [])
            return [];
        string[] legs = [.. process.Partons.Select(leg => $"{leg.Number}")];
        int[] partons = [.. (typed?.Split(',') ?? []).Select(leg => Array.IndexOf(legs, leg.Trim()))];
        bool distinct = kind.Insertion == Insertion.Tripole;
        if (partons.Length == kind.Legs.Length && !partons.Contains(-1) && (!distinct || partons.Distinct().Count() == 3))
            return partons;
        string count = distinct ? "three different ones" : kind.Legs.Length == 2 ? "two" : "four";
        throw new ToolException($"--sum {kind.Spelling} needs --pair {string.Join(',', kind.Legs)} "
            + $"with {count} of the coloured legs ({string.Join(", ", legs)}).");
    }
}
