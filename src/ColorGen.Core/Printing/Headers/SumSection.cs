using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Each sum as a formula, with the basis of each span.</summary>
internal static class SumSection
{
    private const string Charges = "Ti is the colour charge of leg i. In either normalization Ti.Ti is N for a gluon and "
        + "(N^2 - 1)/(2 N) for a quark, and the Ti of all legs add up to zero.";

    private const string Tripoles = "Beside charges, f is normalized as they are: [Ti^a, Ti^b] = I f(a,b,c) Ti^c.";

    public static IEnumerable<string> Of(SumProgram program)
    {
        Signature[] sums = [.. program.Sums.Select(entry => entry.Sum.Signature)];
        yield return "SUMS";
        yield return Signature.Notation + " No sum has couplings, averages or symmetry factors. A span is in the basis of its "
            + "own name, unless another is given.";
        if (sums.Any(sum => sum.Formula.Contains("Ti")))
            yield return Charges + (sums.Any(sum => sum.Insertion == Insertion.Tripole) ? " " + Tripoles : "");
        foreach (NamedList list in program.Lists)
            yield return Invariant($"{list.Role.Name} ({list.Count:N0}): {list.Role.Summary}");
        foreach (Signature sum in sums)
        {
            string gives = sum.Outputs.Count == 0 ? "=" : $"writes {Spans(sum.Outputs)}:";
            yield return $"  {sum.UniqueName}({Spans(sum.Inputs)}) {gives} {sum.Formula}";
        }
    }

    private static string Spans(IEnumerable<SumSpan> spans) => string.Join(", ", spans.Select(span =>
        span.Basis is { } basis && !basis.Name.Equals(span.Name, StringComparison.OrdinalIgnoreCase)
            ? $"{span.Name} in {basis.Name}"
            : span.Name));
}
