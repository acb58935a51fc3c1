using System.CommandLine;
using System.Text.Json.Nodes;
using ColorGen.Core.Bases;
using ColorGen.Core.Printing;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Tool.Exact;
using ColorGen.Tool.Reduction;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class ReduceCommand : RequestCommand
{
    private readonly Choice<FormulaFormat> _format = new("--format", "How to print; text by default.");

    private readonly Argument<string> _structure = new("structure")
    {
        Description = "A sum of products of T, Tr, f, F and d. Numbers are legs, and names are summed indices.",
    };

    public ReduceCommand()
        : base("reduce", "Write a colour structure in the basis of one loop order.") => Add(_structure);

    public override string[] Examples =>
    [
        "reduce gggg \"f(1,4,x) f(x,2,3)\"",
        "reduce \"qbq gg\" \"I f(3,4,x) T(x,2,1)\"",
        "reduce gggg \"f(1,a,b) f(2,b,c) f(3,c,d) f(4,d,a)\" --loop 1 --basis trace",
    ];

    protected override Option[] OwnOptions => [_format];

    protected override string Run(Job job)
    {
        BasisSet bases = job.Bases(Limits.Subamplitudes);
        InputBasis[] inputs = InputBasis.OfOrder(bases, job.Request.Loop);
        job.Progress.Stage = "reducing";
        string structure = job.Parsed.GetRequiredValue(_structure);
        IReadOnlyList<Component> components =
            Decomposer.Of(structure, _structure.Name, [.. inputs.Select(input => input.Basis)], NcOf(job, structure))
            ?? throw Outside(job.Request, inputs[0]);

        var terms = components.Select(component => (
            Input: inputs.First(input => input.Basis == component.Basis),
            component.Slot,
            Coefficient: ComplexText.Of(component.Real.ToString(), component.Imaginary.ToString()))).ToArray();
        FormulaFormat format = job.Parsed.GetValue(_format);
        if (AlgebraSystem.Of(format) is { } system)
        {
            string[] comments =
            [
                Title.Of(bases.Context, NcOf(job, structure), "Nc"),
                $"{ProblemText.OneLine(structure)}, in terms of these structures:",
                .. terms.Select(term => term.Input.Definition(term.Slot)),
            ];
            return system.Sum(comments, [.. terms.Select(term => new ExactTerm(term.Coefficient, term.Input.Name, term.Slot))]);
        }
        if (format == FormulaFormat.Json)
        {
            return Json.Of(Json.List(terms.Select(term =>
            {
                JsonObject json = term.Input.Describe(term.Slot, new() { ["basis"] = term.Input.Name, ["slot"] = term.Slot });
                json["coefficient"] = Json.Formula(term.Coefficient);
                return json;
            })));
        }
        IEnumerable<string[]> rows = terms.Select(term => (string[])
            [term.Coefficient, $"{term.Input.Name}[{term.Slot}]",
                term.Input.Ordering(term.Slot), term.Input.Structure(term.Slot)]);
        return terms.Length == 0
            ? "0\n"
            : TextTable.Of([["coefficient", "slot", "ordering", "structure"], .. rows], column => column == 0);
    }

    protected override Needs NeedsOf(Job job) => new([job.Request.Loop]);

    protected override string? Typed(Job job, Place place) =>
        place.Argument == _structure.Name ? job.Parsed.GetValue(_structure) : base.Typed(job, place);

    private static ToolException Outside(SumRequest request, InputBasis input) => new(
        $"The structure lies outside the {input.Name} basis. " + input.Basis switch
        {
            { IsMinimal: true } => "Try --basis trace, which holds more.",
            { IsTrace: false } when ExoticColors.HasEpsilon(request) =>
                "Your structures do not span it, unless by an identity that holds for N = 3 alone.",
            { IsTrace: false } => "Your structures do not span it.",
            _ when request.Loop < 2 => $"Try --loop {request.Loop + 1}, which allows one more trace.",
            _ => "It has more traces than two loops allow.",
        });
}
