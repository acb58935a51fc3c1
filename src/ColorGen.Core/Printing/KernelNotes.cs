using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing;

/// <summary>
/// What makes a program's routines readable in any language. A routine knows its inputs only by number, and several sums may
/// call it, so their names and their subamplitudes are traced here from the sums' signatures.
/// </summary>
public sealed class KernelNotes
{
    /// <summary>How to read any kernel. A printer adds how it spells the arithmetic.</summary>
    public const string Introduction =
        "A value holds the real and the imaginary part of a complex number side by side, for one point or for several, and "
        + "arithmetic acts on each part alike. Amplitudes are written as they stand. Any other result is the total of an "
        + "output's two parts, so a product x y stands for Re(conj(x) y), and x x for |x|^2. A complex result takes a second "
        + "output, in which (i x) y stands for Im(conj(x) y). "
        + "A sum a x + b y + ... is computed as a (x + (b/a) y + ...), and the factor a is applied later.";

    private readonly Dictionary<Routine, List<Use>> _uses = [];
    private readonly Dictionary<Routine, RoutineNotes> _notes = [];
    private readonly SumProgram _program;

    public KernelNotes(SumProgram program)
    {
        _program = program;
        foreach ((Sum sum, Kernel kernel) in program.Sums)
        {
            Trace(kernel.Entry, new Use(sum, 0));
            if (kernel.WidePoint is { } wide)
                Trace(wide.Entry, new Use(sum, 0));
        }
    }

    public RoutineNotes this[Routine routine] => _notes.GetOrAdd(routine, Notes);

    /// <summary>Paragraphs on what a sum is, how it is computed, and what its parameters are.</summary>
    public static string[] Method(Sum sum, Kernel kernel) =>
        [$"{sum.UniqueName}: {kernel.Entry.Purpose}", .. kernel.Method, .. sum.Scalars.Select(Parameters)];

    private static string Parameters(ScalarParameters scalar)
    {
        string numbers = scalar.Count == 1
            ? Invariant($"Parameter {scalar.First} is")
            : Invariant($"Parameters {scalar.First} to {scalar.First + scalar.Count - 1} are");
        return $"{numbers} {scalar.Scalar.Meaning}";
    }

    private void Trace(Routine routine, Use use)
    {
        _uses.GetOrAdd(routine, _ => []).Add(use);
        foreach (Call call in routine.Body.SelectMany(statement => statement.Parts()).OfType<Call>())
            Trace(call.Routine, use with { FirstInput = use.FirstInput + call.InputOffset });
    }

    private RoutineNotes Notes(Routine routine)
    {
        List<Use> uses = _uses.TryGetValue(routine, out List<Use> known) ? known : [];
        Space[] inputs = [.. routine.Spaces.Where(space => space.IsInput())];
        Dictionary<Space, SumSpan[]> spans =
            inputs.ToDictionary(input => input, input => uses.Select(use => use[input]).ToArray());

        // Where the names that the callers share do not tell the inputs apart, as with bra and ket, the first caller's do.
        Dictionary<Space, string> names = inputs.ToDictionary(input => input, input => SharedName(input, spans[input]));
        if (names.Values.Distinct().Count() < inputs.Length)
            names = inputs.ToDictionary(input => input, input => spans[input][0].Name);
        return new RoutineNotes(names, inputs.ToDictionary(input => input, input => SharedBasis(spans[input])));
    }

    private static string SharedName(Space input, SumSpan[] spans) =>
        spans.Length == 0 ? Invariant($"input{input.InputNumber()}")
        : spans.All(span => span.Name == spans[0].Name) ? spans[0].Name
        : spans.All(span => span.Basis == spans[0].Basis) ? CamelCase(spans[0].Basis!.Name)
        : "amplitude";

    private Basis? SharedBasis(SumSpan[] spans) =>
        spans.Select(span => _program.Overview.FirstAlike[span.Basis!].Basis).Distinct().ToArray() is [var only] ? only : null;

    private static string CamelCase(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    /// <summary>A sum runs a routine whose input 0 is one of its own.</summary>
    private sealed record Use(Sum Sum, int FirstInput)
    {
        public SumSpan this[Space input] => Sum.Inputs[FirstInput + input.InputNumber()].Span;
    }
}
