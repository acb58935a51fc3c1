namespace ColorGen.Sums.Tests;

/// <summary>The documented rule for each built-in basis: which slots it has, and in which order.</summary>
public class SlotRuleTests
{
    public static TheoryData<string> Minimal => SumClass.Where(g => g.IsMinimal && g.Partons.Length > 0);
    public static TheoryData<string> Primitives => SumClass.Where(g => g.HasPrimitives);
    public static TheoryData<string> Routed =>
        SumClass.Where(g => g is { HasMinimalLoop: true, Quarks: not [], Partons.Length: > 2 });
    public static TheoryData<string> Traces => SumClass.Where(g => g.IsTrace && g.Partons.Length > 0);

    [Theory, MemberData(nameof(Minimal))]
    public void Minimal_trees_are_the_sorted_orderings_with_two_legs_fixed(string name)
    {
        var (g, sums, _) = SumClass.Open(name);
        var (partons, antiquarks) = (g.Partons, g.LegsOf(LegKind.Antiquark));
        CheckOrderings(g, sums.TreeBasis, g.Pairings.Length * Factorial(partons.Length - 2) / Factorial(g.Quarks.Length));
        Assert.All(sums.TreeBasis, slot => Assert.True(antiquarks is []
            ? slot.Legs[0] == partons[0] && slot.Legs[^1] == partons[^1]
            : slot.Legs[0] == antiquarks[0] && slot.QuarkLines.Contains(new(slot.Legs[1], slot.Legs[0]))));
    }

    [Theory, MemberData(nameof(Primitives))]
    public void Minimal_loops_are_the_sorted_orderings_from_the_first_leg(string name)
    {
        var (g, sums, _) = SumClass.Open(name);
        CheckOrderings(g, sums.LoopBasis, Factorial(sums.LegCount - 1) / (g.Quarks is [] ? 2 : 1));
        int first = g.LegsOf(LegKind.Antiquark).FirstOrDefault(1);
        Assert.All(sums.LoopBasis, slot => Assert.Equal(first, slot.Legs[0]));
        Assert.All(sums.LoopBasis, slot => Assert.True(g.Quarks is [_] || slot.Legs[1] < slot.Legs[^1]));
        var closed = sums.LoopBasis.Where(slot => g.Quarks is not [int quark] || slot.Legs.IndexOf(quark) > 2);
        Assert.Equal(closed.Select(slot => slot.Legs.ToArray()), sums.QuarkLoopBasis.Select(slot => slot.Legs.ToArray()));
    }

    [Theory, MemberData(nameof(Routed))]
    public void Primitives_with_quark_lines_are_sorted_by_ordering_pairing_and_turns(string name)
    {
        var (g, sums, _) = SumClass.Open(name);
        var (n, k, pairings) = (g.Partons.Length, g.Quarks.Length, g.Pairings.Length);
        int scaleless = g.HasBosons ? 0 : k * Factorial(n - 2) + k * g.Gluons.Length * Factorial(n - 3);
        Assert.Equal(pairings * ((Factorial(n - 1) << (2 * k - 1)) * Factorial(k) / Factorial(2 * k)), sums.LoopSize);
        Assert.Equal(pairings * (Factorial(n - 1) - scaleless) / Factorial(k), sums.QuarkLoopSize);
        CheckAscending([.. sums.LoopBasis.Select(Key)]);
        CheckAscending([.. sums.QuarkLoopBasis.Select(Key)]);

        static int[] Key(Subamplitude slot) =>
            [.. slot.Legs, .. slot.QuarkLines.Select(line => line.Antiquark), .. slot.Turns.Select(turn => (int)turn)];
    }

    [Theory, MemberData(nameof(Traces))]
    public void Trace_bases_are_complete_and_in_MadGraphs_order(string name)
    {
        var (g, sums, _) = SumClass.Open(name);
        SubamplitudeBasis[] bases = [sums.TreeBasis, sums.LoopBasis, sums.TwoLoopBasis];
        foreach (var (loop, basis) in bases.Take(sums.Loop + 1).Index())
        {
            int traces = loop + (g.Quarks is [] ? 1 : 0);
            Assert.Equal(Factorial(g.Quarks.Length) * Products(g.Gluons.Length, g.Quarks.Length, traces), basis.Count);
            int[][][] slots =
                [.. basis.Select(slot => StructureReader.Read(slot.Structure, 3).Single().Factors.Select(Key).ToArray())];
            Array.ForEach(slots, CheckAscending);
            CheckAscending([.. slots.Select(factors => factors.SelectMany(key => key).ToArray())]);
        }

        static int[] Key(Factor factor) => [factor.Symbol.Length, .. factor.Indices.Select(Factor.LegOf), 0];
    }

    private static int Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    // The last gluon follows another gluon or a quark, or forms a trace of two with one of the other gluons.
    private static int Products(int gluons, int lines, int traces) => gluons == 0 ? 1
        : (gluons - 1 + lines) * Products(gluons - 1, lines, traces)
            + (gluons > 1 && traces > 0 ? (gluons - 1) * Products(gluons - 2, lines, traces - 1) : 0);

    private static void CheckOrderings(SumClass g, SubamplitudeBasis basis, int count)
    {
        int[] partons = g.Partons;
        Assert.Equal(count, basis.Count);
        CheckAscending([.. basis.Select(slot => slot.Legs.ToArray())]);
        Assert.All(basis, slot => Assert.True(partons.SequenceEqual(slot.Legs.Order())));
        Assert.Equal(Enumerable.Range(0, count), basis.Select(slot => basis.IndexOf(slot.Legs.AsSpan())));
    }

    private static void CheckAscending(int[][] keys) =>
        Assert.All(keys.Zip(keys.Skip(1)), pair => Assert.True(pair.First.SequenceCompareTo(pair.Second) < 0));
}
