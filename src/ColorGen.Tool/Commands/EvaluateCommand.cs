using System.CommandLine;
using System.Text.Json.Nodes;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Tool.Exact;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class EvaluateCommand : TextCommand
{
    private readonly Argument<string> _structure = new("structure")
    {
        Description = "A sum of products of T, Tr, f, F and d, in which every index stands twice.",
    };

    private readonly Choice<FormulaFormat> _format = new("--format", "How to print; text by default.");

    public EvaluateCommand()
        : base("evaluate", "Print the value of a colour structure that has no legs.")
    {
        Add(_structure);
        foreach (Option option in (Option[])[_format, Shared.Nc, Shared.Normalization])
            Add(option);
    }

    public override string[] Examples =>
    [
        "evaluate \"f(a,b,c) f(a,b,c)\" --normalization half",
        "evaluate \"Tr(a,b,a,b)\" --nc 3",
        "evaluate \"d(1,2,3) d(1,2,3)\" --format mathematica",
    ];

    protected override SumRequest Read(ParseResult parsed)
    {
        var request = new SumRequest("") { StatedNormalization = Shared.Normalization.Stated(parsed) };
        return request with { Nc = parsed.GetValue(Shared.Nc) ?? request.Nc };
    }

    protected override string Produce(Job job)
    {
        RequestCheck.Require(job.Request);
        string structure = job.Parsed.GetRequiredValue(_structure);
        var context = new BasisContext(new Process([], _ => true), job.Request.StatedNormalization, job.Cancellation);
        Tensor tensor = Basis.OfStructures(context, [structure], _structure.Name).Expand(0);
        int? nc = NcOf(job, structure);
        string value = ComplexText.Of(Formula(tensor.Real, nc), Formula(tensor.Imaginary, nc));

        FormulaFormat format = job.Parsed.GetValue(_format);
        if (AlgebraSystem.Of(format) is { } system)
            return system.Value([Title.Of(context, nc, "Nc"), $"The value of {ProblemText.OneLine(structure)}"], value);
        return format == FormulaFormat.Json
            ? Json.Of(new JsonObject { ["value"] = AlgebraSystem.InNc(value) })
            : AlgebraSystem.InNc(value) + "\n";
    }

    protected override string? Typed(Job job, Place place) =>
        place.Argument == _structure.Name ? job.Parsed.GetValue(_structure) : null;

    /// <summary>
    /// Without legs, each term of a tensor is a number times a power of N. Factors such as N² − 1 are pulled out.
    /// </summary>
    private static string Formula(TraceSum part, int? nc)
    {
        var value = new Polynomial(part.Weights.Select(weight => (weight.Power, part.Scale * weight.Value)));
        if (nc is { } n)
            return value.At(n).ToString();
        if (value.IsZero)
            return "0";
        var factor = CommonFactor.Of([new(value, Polynomial.Zero)]);
        return (factor with { Power = factor.Power * value.Over(factor.Value)! }).ToString();
    }
}
