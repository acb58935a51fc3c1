namespace ColorGen.Sums.Tests;

public class FlowTests
{
    public static TheoryData<string> All => SumClass.Where(g => g.Request.Flows);

    [Theory, MemberData(nameof(All))]
    public void FlowWeights_are_the_squares_of_the_trace_coefficients_at_large_N(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        var leading = (g with { N = 1e20 }).Tree(tree).Vector.Coefficients;
        var expected = sums.FlowBasis
            .Select(flow => g.Structure(flow).Vector.Coefficients.Single())
            .Select(flow => Math.Pow((leading.GetValueOrDefault(flow.Key) / flow.Value).Magnitude, 2));
        Expect.Entries([.. expected], sums.FlowWeights(tree));
        if (sums.TraceSize > 0)
            Assert.Equal(sums.TraceBasis.Select(slot => slot.Structure), sums.FlowBasis.Select(flow => flow.Structure));
    }

    [Theory, MemberData(nameof(All))]
    public void FlowTags_are_the_closed_lines_of_the_flow(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        int[] color = new int[sums.LegCount], anticolor = new int[sums.LegCount];
        foreach (int flow in random.NextOrdering(Enumerable.Range(0, sums.FlowCount)).Take(120))
        {
            var lines = g.Structure(sums.FlowBasis[flow]).Vector.Coefficients.Keys.Single();
            sums.FlowTags(flow, color, anticolor);
            CheckTags(lines, [.. sums.Legs.Select(leg => leg.Incoming)], color, anticolor);

            bool[] incoming = random.GetItems([true, false], sums.LegCount);
            sums.FlowTags(flow, incoming, color, anticolor);
            CheckTags(lines, incoming, color, anticolor);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void PickFlow_follows_the_weights(string name)
    {
        const int Picks = 500;
        var (g, sums, random) = SumClass.Open(name);
        double[] weights = sums.FlowWeights(g.Input(sums.TreeBasis, random)), counts = new double[sums.FlowCount];
        for (int k = 0; k < Picks; k++)
            counts[sums.PickFlow(weights, (k + 0.5) / Picks)]++;

        // Evenly spaced numbers hit a flow's interval as often as its length says, to within one.
        double total = weights.Sum();
        for (int flow = 0; flow < sums.FlowCount; flow++)
            Expect.Close(Picks * weights[flow] / total, counts[flow], weights[flow] == 0 ? 0 : 1);
    }

    [Theory, MemberData(nameof(All))]
    public void A_tree_of_zeros_has_no_flow(string name)
    {
        var sums = SumClass.Named(name).Sums;
        double[] weights = sums.FlowWeights(new Complex[sums.TreeSize]);
        Assert.Equal(new double[sums.FlowCount], weights);
        Assert.Equal(-1, sums.PickFlow(weights, 0.5));
    }

    // Counted as outgoing, each leg's colour is the anticolour of the leg that follows it, and no other tag is set.
    private static void CheckTags(Monomial lines, bool[] incoming, int[] color, int[] anticolor)
    {
        int[] starts = [.. incoming.Select((crossed, k) => crossed ? anticolor[k] : color[k])];
        int[] ends = [.. incoming.Select((crossed, k) => crossed ? color[k] : anticolor[k])];
        var tags = Enumerable.Range(501, lines.Sources.Length);
        Assert.Equal(tags, lines.Sources.Select(leg => starts[leg - 1]).Order());
        Assert.Equal(lines.Sources.Select(leg => starts[leg - 1]), lines.Sources.Select(leg => ends[lines[leg] - 1]));
        Assert.Equal(2 * lines.Sources.Length, color.Concat(anticolor).Count(tag => tag != 0));
    }
}
