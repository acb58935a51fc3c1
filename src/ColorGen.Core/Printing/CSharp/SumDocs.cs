using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The doc comments of a sum's methods, as plain text.</summary>
/// <param name="lengthOf">The length of a dimension, or null where there is no process to give one.</param>
internal sealed class SumDocs(Func<Dimension, int?> lengthOf)
{
    public static string Remarks(SumMethod method)
    {
        string lead = method.IsBatch ? "For each point: " : method.CallForm == CallForms.Helicities ? "For each helicity: " : "";
        string formula = method.Signature.Formula;
        return $"{lead}{formula}.{(formula.Contains('>') ? " Here " + Signature.Notation : "")}";
    }

    public static IEnumerable<ExceptionDoc> Exceptions(SumMethod method)
    {
        string overlap = method.Outputs.Count > 0 ? ", or an output overlaps another span" : "";
        yield return new("ArgumentException", $"A span has the wrong length{overlap}.");
        if (method.Signature.TakesPair)
            yield return new("ArgumentOutOfRangeException", "A leg is not between 1 and LegCount.");
        if (method.IsStrided)
            yield return new("ArgumentOutOfRangeException", "The stride is less than the number of points.");
    }

    public static string Summary(SumMethod method) => method.CallForm switch
    {
        CallForms.Helicities => $"The total of {method.Signature.Name} over helicities.",
        CallForms.Batch => $"{method.Signature.Name} of each point of a batch.",
        CallForms.SplitBatch =>
            $"{method.Signature.Name} of each point of a batch, from real and imaginary parts that lie apart.",
        _ => method.Signature.Summary,
    };

    public string Weights() => $"{Length(ListRole.Pairs)} entries, in the order of Pairs.";

    public string Input(SumMethod method, SumSpan input)
    {
        string size = Length(input.Basis!), slot = $"slot a of {input.Basis!.Name}Basis";
        return method switch
        {
            { CallForm: CallForms.Point } => $"{size} entries, in the order of {input.Basis.Name}Basis.",
            { CallForm: CallForms.Helicities } =>
                $"{size} entries for each helicity h, with {slot} at [h * {input.Basis.Length} + a].",
            { IsStrided: true } => $"{size} rows, with {slot} of point p at [a * stride + p]. The last row needs no padding.",
            _ => $"{size} entries for each point p, with {slot} at [a * points + p].",
        };
    }

    public string Output(SumMethod method, SumSpan output)
    {
        if (output.Shape is [])
            return "Takes the result of each point. Its length is the number of points.";
        string size = string.Join(" by ", output.Shape.Select(Length));
        return method.IsBatch
            ? $"Takes {size} entries for each point p: entry e of {method.Signature.Name} goes to [e * points + p]."
            : $"Takes {size} entries, {Layout(output.Shape)}.";
    }

    private static string Layout(Dimension[] shape) => shape switch
    {
        [var only] => $"in the order of {NameOf(only)}",
        [var rows, var columns] when rows == Dimension.Legs && columns == Dimension.Legs =>
            "with legs i and j at [(i - 1) * LegCount + (j - 1)]",
        [var rows, var columns] =>
            $"with entry p of {NameOf(rows)} and entry q of {NameOf(columns)} at [p * {columns.Length} + q]",
        _ => "with the last index running fastest",
    };

    private static string NameOf(Dimension dimension) => dimension switch
    {
        BasisRole basis => basis.Name + "Basis",
        ListRole list => list.Name,
        _ => "the legs",
    };

    private string Length(Dimension dimension) =>
        lengthOf(dimension) is { } length ? Invariant($"{length} ({dimension.Length})") : dimension.Length;
}
