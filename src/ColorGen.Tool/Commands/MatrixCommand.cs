using System.CommandLine;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Processes;
using ColorGen.Tool.Matrices;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal enum MatrixFormat { Text, Json, Latex, Svg }

internal sealed class MatrixCommand() : RequestCommand("matrix", "Print the exact colour matrices of a sum.")
{
    private readonly Choice<SumKind> _sum = new("--sum", "Whose matrices; born by default. A loop sum sets --loop.");
    private readonly Choice<MatrixFormat> _format = new("--format", "How to print; text by default.");
    private readonly Option<string> _pair = new("--pair") { Description = "The two legs of --sum correlate.", HelpName = "i,j" };

    private readonly Option<string> _rows = new("--rows")
    {
        Description = "Print only the rows of these slots, such as 0,4-7.",
        HelpName = "slots",
    };

    public override string[] Examples =>
    [
        "matrix \"qbq ggg\" --loop 1 --sum virtual",
        "matrix \"g g > t t~ g\" --basis trace --normalization half --nc 3",
        "matrix 6g --format svg --output six-gluons.svg",
        "matrix \"qbq gg\" --sum correlate --pair 1,3 --format latex",
    ];

    protected override Option[] OwnOptions => [_sum, _format, _rows, _pair];

    protected override string Run(Job job)
    {
        SumKind kind = job.Parsed.GetValue(_sum);
        int loop = job.Parsed.GetValue(Shared.Loop) ?? kind.LoopOrder();
        job = job with { Request = job.Request with { Loop = loop } };
        BasisSet bases = job.Bases();
        if (loop < kind.LoopOrder())
            throw new ToolException($"--sum {Choice<SumKind>.Spelling(kind)} needs --loop {kind.LoopOrder()}.");

        IMatrixFormat format = job.Parsed.GetValue(_format) switch
        {
            MatrixFormat.Json => new JsonFormat(),
            MatrixFormat.Latex => new LatexFormat(),
            MatrixFormat.Svg => new SvgFormat(),
            _ => new TextFormat(),
        };
        ColorCharge? charge = Charge(kind, job.Parsed.GetValue(_pair), bases.Context.Process);
        var sum = new SumMatrices(kind, bases, NcOf(job), charge);
        var choice = new RowChoice(job.Parsed.GetValue(_rows), format);
        return format.Write(sum, sum.Blocks(choice, job.Progress));
    }

    protected override Needs NeedsOf(Job job) => job.Parsed.GetValue(_sum) switch
    {
        SumKind.LoopSquared => new([1]),
        var kind => new([0, kind.LoopOrder()]),
    };

    private static ColorCharge? Charge(SumKind kind, string? pair, Process process)
    {
        if (kind != SumKind.Correlate)
            return pair is null ? null : throw new ToolException("--pair goes with --sum correlate.");
        if (!process.IsOrdinary)
            throw ExoticColors.Barred("--sum correlate", process, "--sum");
        string[] legs = [.. process.Partons.Select(leg => $"{leg.Number}")];
        int[]? partons = pair?.Split(',').Select(leg => Array.IndexOf(legs, leg.Trim())).ToArray();
        return partons is [>= 0 and var first, >= 0 and var second]
            ? new ColorCharge(first, second)
            : throw new ToolException(
                $"--sum correlate needs --pair i,j with two of the coloured legs ({string.Join(", ", legs)}).");
    }
}
