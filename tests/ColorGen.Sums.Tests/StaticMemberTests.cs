namespace ColorGen.Sums.Tests;

/// <summary>The static members as a user calls them, with values that can be worked out by hand.</summary>
public class StaticMemberTests
{
    private static Complex I { get; } = Complex.ImaginaryOne;

    [Fact]
    public void The_smallest_processes_have_their_textbook_factors()
    {
        Expect.Relative(4, NoColor.Born([2 * I]));
        Expect.Relative(3, Pair.Born([1]));
        Expect.Relative(8, Gluons2.Born([1]));
        Expect.Relative(8, Pair1G.Born([1]));
        Expect.Relative(48, Gluons3.Born([1]));
        Expect.Relative(2, TraceHiggs.Born([0.5]));
        Expect.Relative(-4, Pair.Correlate([1], 1, 2));
        Expect.Relative(-3 * I, Pair.Interference([I], [1]));
    }

    [Fact]
    public void Sizes_are_constants()
    {
        const int Tree = Pair3G.TreeSize, Loop = Pair3G.LoopSize, QuarkLoop = Pair3G.QuarkLoopSize, Legs = Pair2G1Photon.LegCount;
        const int Trace = Gluons5.TraceSize, TraceLoop = Gluons5.TraceLoopSize, TwoLoop = Gluons6.TwoLoopSize;
        const int Flows = Gluons5.FlowCount, Nc = Pair3GNc4.Nc, Order = Gluons6.Loop, NoQuarkLoop = MgGgGg.QuarkLoopSize;
        Assert.Equal([6, 24, 12, 5], [Tree, Loop, QuarkLoop, Legs]);
        Assert.Equal([24, 44, 265], [Trace, TraceLoop, TwoLoop]);
        Assert.Equal([24, 4, 2, 0], [Flows, Nc, Order, NoQuarkLoop]);
    }

    [Fact]
    public void Trace_loops_need_no_quark_loop_and_no_nf()
    {
        var random = new Random(1);
        Complex[] tree = random.NextVector(MgGgGg.TreeSize), loop = random.NextVector(MgGgGg.LoopSize);
        double interference = MgGgGg.Virtual(tree, loop, [], nf: 5), squared = MgGgGg.LoopSquared(loop, [], nf: 5);
        Expect.Relative(interference, MgGgGg.Virtual(tree, loop));
        Expect.Relative(interference, MgGgGg.VirtualSum(tree, loop));
        Expect.Relative(interference, 2 * MgGgGg.TreeLoopInterference(tree, loop).Real);
        Expect.Relative(squared, MgGgGg.LoopSquared(loop));
        Expect.Relative(squared, MgGgGg.LoopSquaredSum(loop));
        Expect.Relative(squared, MgGgGg.LoopInterference(loop, loop));
        Assert.Equal(loop, Outputs.Written<Complex>(loop.Length, trace => MgGgGg.LoopToTraceBasis(loop, trace)));

        var results = new double[4];
        MgGgGg.VirtualBatch(tree, loop, results.AsSpan(0, 1));
        MgGgGg.VirtualBatch(tree, loop, stride: 1, results.AsSpan(1, 1));
        MgGgGg.LoopSquaredBatch(loop, results.AsSpan(2, 1));
        MgGgGg.LoopSquaredBatch(loop, stride: 1, results.AsSpan(3, 1));
        Expect.Entries([interference, interference, squared, squared], results);

        var powers = MgGgGg.VirtualPowers;
        double[] byPower = Outputs.Written<double>(powers.Length, terms => MgGgGg.VirtualExpansion(tree, loop, terms));
        Expect.Relative(interference, byPower.Zip(powers, (term, power) => term * Math.Pow(3, power.Nc)).Sum());
    }

    // The ladder's square is 4N²(N² − 1).
    [Fact]
    public void BornExpansion_lists_only_the_powers_that_occur()
    {
        Assert.Equal([4, 2], Gluons4.BornPowers.AsEnumerable());
        Expect.Entries([4, -4], Outputs.Written<double>(2, byPower => Gluons4.BornExpansion([1, 0], byPower)));
    }

    // In u ū → g g the incoming quark's colour goes to the last gluon of the string, and the antiquark's to the first.
    [Fact]
    public void FlowTags_follow_the_Les_Houches_rule_for_incoming_legs()
    {
        int[] color = new int[4], anticolor = new int[4];
        MgUuxGg.FlowTags(MgUuxGg.FlowBasis.IndexOf("T(3,4,2,1)"), color, anticolor);
        Assert.Equal([503, 0, 502, 503], color);
        Assert.Equal([0, 501, 501, 502], anticolor);
    }

    [Fact]
    public void A_leading_double_trace_is_a_flow_after_the_single_traces() => Assert.Equal(
        [.. Gluons4.FlowBasis.Select(flow => flow.Structure), "Tr(1,3) Tr(2,4)"],
        OwnDoubleTraces.FlowBasis.Select(flow => flow.Structure));

    [Theory]
    [InlineData(0, 1), InlineData(0.24, 1), InlineData(0.25, 3), InlineData(1, 3)]
    public void PickFlow_never_picks_a_flow_without_weight(double random, int flow) =>
        Assert.Equal(flow, Gluons4.PickFlow([0, 1, 0, 3, 0, 0], random));

    [Fact]
    public void A_wrong_length_names_the_parameter_and_both_lengths()
    {
        var refusal = Assert.Throws<ArgumentException>(
            "loop", () => Pair3G.Virtual(new Complex[6], new Complex[23], new Complex[12], 5));
        Assert.Matches(@"loop\b.*\b23\b.*\b24\b", refusal.Message);
        Assert.Throws<ArgumentException>("loop", () => Pair3G.VirtualSum(new Complex[12], new Complex[24], new Complex[24], 5));
    }

    [Fact]
    public void Legs_flows_and_weights_out_of_range_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("i", () => Gluons4.Correlate([1, 0], 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("j", () => Gluons4.Correlate([1, 0], 1, 5));
        Assert.Throws<ArgumentOutOfRangeException>("j", () => MgUuxGg.ApplyCorrelator([1, 0], 1, 5, new Complex[3]));
        Assert.Throws<ArgumentOutOfRangeException>("flow", () => Pair2G.FlowTags(-1, new int[4], new int[4]));
        Assert.Throws<ArgumentException>("anticolor", () => Pair2G.FlowTags(0, new int[4], new int[3]));
        int[] tags = new int[4];
        Assert.Throws<ArgumentException>("anticolor", () => Pair2G.FlowTags(0, tags, tags));
        Assert.Throws<ArgumentException>("incoming", () => Pair2G.FlowTags(0, [true], new int[4], new int[4]));
        Assert.Throws<ArgumentOutOfRangeException>("random", () => Pair2G.PickFlow([1, 1], double.NaN));
        Assert.Throws<ArgumentException>("weights", () => Pair2G.PickFlow([1, -1], 0.5));
        Assert.Throws<ArgumentException>("weights", () => Pair2G.PickFlow([1, double.NaN], 0.5));
        Assert.Throws<ArgumentException>("weights", () => Pair2G.PickFlow([1], 0.5));
    }

    [Fact]
    public void Instance_says_what_the_attribute_needs_for_a_member_that_it_lacks()
    {
        var sums = Gluons6Nc2.Instance;
        static void Needs(string property, Action call) =>
            Assert.Contains(property, Assert.Throws<NotSupportedException>(call).Message);
        Needs("Loop = 1", () => sums.LoopSquared([]));
        Needs("Loop = 2", () => sums.TwoLoopVirtual([], []));
        Needs("Correlators = true", () => sums.Correlate([], 1, 2));
        Needs("Flows = true", () => sums.PickFlow([], 0));
        Needs("Expansion = true", () => sums.BornExpansion([], []));
        Needs("photons", () => sums.TreeFromGluons([], 1, []));
        Needs("minimal basis", () => MgGgGg.Instance.TreeOfOrdering([], 1, 2, 3, 4));
        Assert.Equal((0, 0), (sums.LoopSize, sums.LoopBasis.Count));
    }

    [Fact]
    public void Instance_lists_the_legs_as_typed()
    {
        Leg[] legs =
        [
            new(1, "u", LegKind.Antiquark, true), new(2, "d~", LegKind.Quark, true), new(3, "w+", LegKind.Colorless, false),
            new(4, "g", LegKind.Gluon, false), new(5, "g", LegKind.Gluon, false),
        ];
        Assert.Equal(legs, PairWithW.Instance.Legs);
        Assert.Equal("u d~ > w+ g g", PairWithW.Instance.Process);
    }
}
