using System.Text.RegularExpressions;

namespace ColorGen.Sums.Tests;

/// <summary>
/// No sum depends on which gluon has which number. On dense input this reaches every slot, which the oracle's sparse
/// input cannot.
/// </summary>
public partial class RelabelingTests
{
    public static TheoryData<string> Classes => SumClass.Where(g => g.IsBuiltIn && Movable(g).Length > 1);

    [Theory, MemberData(nameof(Classes))]
    public void Sums_are_the_same_when_gluons_change_places(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        int[] gluons = Movable(g);
        int Next(int leg) => gluons.Contains(leg) ? gluons[(gluons.IndexOf(leg) + 1) % gluons.Length] : leg;
        (Complex[], Complex[]) Pair(SubamplitudeBasis basis)
        {
            Complex[] values = random.NextVector(basis.Count), moved = new Complex[basis.Count];
            for (int slot = 0; slot < basis.Count; slot++)
            {
                var (image, sign) = g.IsTrace ? TraceImage(basis, slot, Next) : OrderingImage(basis, slot, Next);
                moved[image] = sign * values[slot];
            }
            return (values, moved);
        }

        var ((tree, movedTree), (loop, movedLoop)) = (Pair(sums.TreeBasis), Pair(sums.LoopBasis));
        var (quarks, movedQuarks) = Pair(sums.QuarkLoopBasis);
        Expect.Relative(sums.Born(tree), sums.Born(movedTree));
        Expect.Relative(sums.LeadingColorBorn(tree), sums.LeadingColorBorn(movedTree));
        if (sums.Loop == 0)
            return;
        double squared = sums.LoopSquared(loop, quarks, 5), tolerance = 1e-13 * Math.Sqrt(squared * sums.Born(tree));
        Expect.Relative(squared, sums.LoopSquared(movedLoop, movedQuarks, 5));
        Expect.Close(sums.Virtual(tree, loop, quarks, 5), sums.Virtual(movedTree, movedLoop, movedQuarks, 5), tolerance);
    }

    // A ladder keeps its two ends.
    private static int[] Movable(SumClass g) =>
        g is { IsMinimal: true, Quarks: [], Gluons: [_, .. var rungs, _] } ? rungs : g.Gluons;

    private static (int Slot, int Sign) TraceImage(SubamplitudeBasis basis, int slot, Func<int, int> next) => (basis.IndexOf(
        Number().Replace(basis[slot].Structure, leg => Factor.IndexOf(next(Factor.LegOf(leg.Value))))), 1);

    private static (int Slot, int Sign) OrderingImage(SubamplitudeBasis basis, int slot, Func<int, int> next)
    {
        int[] legs = [.. basis[slot].Legs.Select(next)];
        int image = basis.IndexOf(legs, basis[slot].QuarkLines.AsSpan(), basis[slot].Turns.AsSpan());
        return image >= 0 ? (image, 1) : (basis.IndexOfReflected(legs, out int sign), sign);
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();
}
