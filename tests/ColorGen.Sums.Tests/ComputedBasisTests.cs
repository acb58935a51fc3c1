namespace ColorGen.Sums.Tests;

/// <summary>The largest bases work out their slots from the first. Small ones that do so must act as listed ones do.</summary>
public class ComputedBasisTests
{
    private const string Ladder = "F({1},{0},x1) F({2},x1,x2) F({3},x2,x3) F({4},x3,{5})";

    private static readonly Dictionary<string, (SubamplitudeBasis Listed, SubamplitudeBasis Computed)> s_bases = new()
    {
        ["ladders"] = (Gluons6.TreeBasis, Computed(1, 4, Ladder, [], [1, 2, 3, 4, 5, 6])),
        ["strings"] = (Pair4G.TreeBasis, Computed(2, 4, "T({2},{3},{4},{5},{1},{0})", [1, 0], [1, 2, 3, 4, 5, 6])),
        ["traces"] = (TraceGluons5Nc2.TreeBasis, Computed(1, 4, "Tr({0},{1},{2},{3},{4})", [], [1, 2, 3, 4, 5])),
    };

    public static TheoryData<string> All => [.. s_bases.Keys];

    [Theory, MemberData(nameof(All))]
    public void The_slots_are_the_listed_ones(string name)
    {
        var (listed, computed) = s_bases[name];
        Assert.Equal(listed.Select(Describe), computed.Select(Describe));
        Assert.Equal(Enumerable.Range(0, listed.Count), listed.Select(slot => computed.IndexOf(slot.Structure)));
        Assert.Equal(
            Enumerable.Range(0, listed.Count), listed.Select(slot => computed.IndexOf([.. slot.Legs], [.. slot.QuarkLines], [])));
        Assert.Throws<ArgumentOutOfRangeException>(() => computed[listed.Count]);

        static string Describe(Subamplitude slot) => $"{slot} {slot.FermiSign} {string.Concat(slot.QuarkLines)}";
    }

    [Theory, MemberData(nameof(All))]
    public void Any_list_of_legs_is_found_or_missed_alike(string name)
    {
        var (listed, computed) = s_bases[name];
        var random = new Random(1);
        for (int turn = 0; turn < 2000; turn++)
        {
            int[] legs = [.. listed[random.Next(listed.Count)].Legs];
            legs[random.Next(legs.Length)] = random.Next(-1, 8);
            legs = legs[..^(turn % 10 == 0 ? 1 : 0)];
            Assert.Equal(listed.IndexOf(legs), computed.IndexOf(legs));
            Assert.Equal(listed.IndexOfReflected(legs, out _), computed.IndexOfReflected(legs, out _));
        }
    }

    [Theory]
    [InlineData("ladders", "F(2,-7,6) F(5,1,-3) F(3,-9,-7) F(4,-3,-9)", 23)]
    [InlineData("ladders", "F(2,1,-1) F(3,-1,-2) F(4,-2,-3) F(6,-3,5)", -1)]
    [InlineData("ladders", "2 F(2,1,-1) F(3,-1,-2) F(4,-2,-3) F(5,-3,6)", -1)]
    [InlineData("strings", "T(3,4,6,5,2,-1) Identity(-1,1)", 1)]
    [InlineData("strings", "T(3,4,5,6,1,2)", -1)]
    [InlineData("traces", "Tr(3,5,4,1,2)", 1)]
    [InlineData("traces", "Tr(1,2) Tr(3,4,5)", -1)]
    [InlineData("traces", "not a structure", -1)]
    public void A_structure_is_found_by_any_spelling(string name, string structure, int slot)
    {
        Assert.Equal(slot, s_bases[name].Listed.IndexOf(structure));
        Assert.Equal(slot, s_bases[name].Computed.IndexOf(structure));
    }

    private static SubamplitudeBasis Computed(int start, int gluons, string structure, int[] lineEnds, int[] legs) =>
        Kernels.PackedBasis.OfOrders(
            start, gluons, [structure], new([1, 0, 1, legs.Length, lineEnds.Length, .. lineEnds, 0, 1, 0, .. legs]));
}
