using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>One operator of a sum's insertion. Each is Hermitian, so it may be applied to the bra.</summary>
/// <param name="Name">What a header calls it.</param>
/// <param name="Apply">Applies it.</param>
internal sealed record InsertedOperator(string Name, Func<Tensor, Tensor> Apply)
{
    /// <summary>Those on different legs, each once.</summary>
    public static InsertedOperator[] All(Insertion insertion, Process process)
    {
        ColorCharge[] pairs = [.. ColorCharge.All(process).Where(pair => pair.First != pair.Second)];
        return insertion switch
        {
            Insertion.None => [new("", tensor => tensor)],
            Insertion.Pair => [.. pairs.Select(pair => Real(Text(pair), pair))],
            Insertion.TwoPairs => [.. pairs.SelectMany((a, k) => pairs.Skip(k), Double)],
            _ => [.. from a in pairs from b in pairs where a.Second == b.First select Tripole(a.First, a.Second, b.Second)],
        };

        string Charge(int parton) => Invariant($"T{process.Partons[parton].Number}");

        string Text(ColorCharge pair) => $"{Charge(pair.First)}.{Charge(pair.Second)}";

        InsertedOperator Real(string name, IColorOperator @operator) =>
            new(name, tensor => new(@operator.Apply(tensor.Real, process), @operator.Apply(tensor.Imaginary, process)));

        InsertedOperator Double(ColorCharge a, ColorCharge b) => Real($"({Text(a)})({Text(b)})", new DoubleCharge(a, b));

        // A tripole is i times a commutator, whose adjoint is minus itself.
        InsertedOperator Tripole(int i, int j, int k)
        {
            var commutator = new ChargeCommutator(i, j, k);
            return new(
                $"f {Charge(i)} {Charge(j)} {Charge(k)}",
                tensor => new(commutator.Adjoint.Apply(tensor.Imaginary, process), commutator.Apply(tensor.Real, process)));
        }
    }
}
