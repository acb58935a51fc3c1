namespace ColorGen.Sums.Tests;

/// <summary>LoopToTraceBasis against the paper's formulas for the one-loop subamplitudes, by their labels there.</summary>
public class PermutationSumTests
{
    private const double Nf = 5;

    public static TheoryData<string> Gluons => SumClass.Where(g => g is { HasPrimitives: true, Quarks: [], Gluons.Length: < 7 });
    public static TheoryData<string> Pairs => SumClass.Where(g => g is { HasPrimitives: true, Quarks: [_], Gluons.Length: < 5 });

    [Theory, MemberData(nameof(Gluons))]
    public void Gluons_follow_LoopColor_and_sublanswer(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        Complex Either(Complex[] values, int[] legs) => Right(sums.LoopBasis, values, legs) + Left(sums.LoopBasis, values, legs);
        Check(sums, loop, quarkLoop, legs => g.N * Either(loop, legs) + Nf * Either(quarkLoop, legs), legs => Either(loop, legs));
    }

    [Theory, MemberData(nameof(Pairs))]
    public void A_quark_pair_follows_qqleadanswer_qqsublanswer_and_qqreflection(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        var (rings, closed) = (sums.LoopBasis, sums.QuarkLoopBasis);
        Check(
            sums,
            loop,
            quarkLoop,
            legs => g.N * Left(rings, loop, legs) - Right(rings, loop, legs) / g.N + Nf * Left(closed, quarkLoop, legs),
            legs => Left(rings, loop, legs) - Nf / g.N * Right(closed, quarkLoop, legs));
    }

    private static void Check(
        ColorSumEvaluator sums, Complex[] loop, Complex[] quarkLoop, Func<int[], Complex> leading, Func<int[], Complex> summand)
    {
        int[][] orderings =
        [
            .. sums.LoopBasis
                .SelectMany(slot => new int[][] { [.. slot.Legs], [slot.Legs[0], .. slot.Legs.Skip(1).Reverse()] })
                .DistinctBy(legs => string.Concat(legs)),
        ];
        foreach (var (slot, found) in sums.TraceLoopBasis.Zip(sums.LoopToTraceBasis(loop, quarkLoop, Nf)))
        {
            var expected = slot.Factors is [var beta, var alpha]
                ? (alpha.Length % 2 == 0 ? 1 : -1) * orderings
                    .Where(legs => KeepsCyclicOrder(legs, [.. alpha.Reverse()]) && KeepsCyclicOrder(legs, [.. beta]))
                    .Select(summand)
                    .Sum()
                : leading([.. slot.Legs]);
            Expect.Close(expected, found, 1e-12, $"The coefficient of {slot.Structure}");
        }
    }

    private static bool KeepsCyclicOrder(int[] legs, int[] part) =>
        legs.RotatedTo(part[0]).Where(part.Contains).SequenceEqual(part);

    private static Complex Right(SubamplitudeBasis basis, Complex[] values, int[] legs) =>
        basis.IndexOf(legs) is >= 0 and int slot ? values[slot] : 0;

    private static Complex Left(SubamplitudeBasis basis, Complex[] values, int[] legs) =>
        basis.IndexOfReflected(legs, out int sign) is >= 0 and int slot ? sign * values[slot] : 0;
}
