using System.Text.Json;
using ColorGen.Tests;

namespace ColorGen.Sums.Tests;

public class MadGraphTests
{
    [Theory, MemberData(nameof(ReferenceFile.MadGraphTrees), MemberType = typeof(ReferenceFile))]
    public void The_process_as_typed_has_MadGraphs_basis_and_matrix(string name)
    {
        var file = ReferenceFile.Load(name);
        var sums = ClassOf(file).Sums;
        Assert.Equal(Items(file.Root, "basis").Select(item => item.GetString()), sums.TreeBasis.Select(slot => slot.Structure));
        var incoming = Items(file.Root, "legs").Select(leg => leg.GetProperty("incoming").GetBoolean());
        Assert.Equal(incoming, sums.Legs.Select(leg => leg.Incoming));

        var matrix = file.Root.GetProperty("matrix");
        foreach (var (k, (row, denominator)) in Items(matrix, "numerators").Zip(Items(matrix, "denominators")).Index())
        {
            var unit = new Complex[sums.TreeSize];
            unit[k] = 1;
            double[] expected = [.. row.EnumerateArray().Select(numerator => numerator.GetDouble() / denominator.GetDouble())];
            Expect.Entries(expected, [.. sums.ApplyMatrix(unit).Select(entry => entry.Real)], 1e-13, $"row {k}");
        }
    }

    [Theory, MemberData(nameof(ReferenceFile.MadGraphTrees), MemberType = typeof(ReferenceFile))]
    public void Jamps_give_MadGraphs_born_and_correlations(string name)
    {
        var file = ReferenceFile.Load(name);
        var sums = ClassOf(file).Sums;
        Assert.NotEmpty(file.Helicities);
        foreach (var helicity in file.Helicities)
        {
            Expect.Relative(helicity.Born, sums.Born(helicity.Jamps));
            if (helicity.Correlations is not [])
                Expect.Entries(helicity.Correlations, sums.Correlate(helicity.Jamps));
        }
    }

    // Every tree of these processes is MHV or its conjugate, so one helicity has the ratio of poles to Born that all have.
    [Theory]
    [InlineData("gg_gg", nameof(Gluons4))]
    [InlineData("uux_gg", nameof(Pair2G))]
    [InlineData("uux_ggg", nameof(Pair3G))]
    public void The_poles_of_the_primitives_and_of_Catanis_operator_are_MadLoops(string name, string minimal)
    {
        var (file, loop) = (ReferenceFile.Load($"madgraph/{name}"), ReferenceFile.Load($"madgraph/loop_{name}"));
        var (g, sums, _) = SumClass.Open(minimal);
        var (trace, jamps, n) = (ClassOf(file).Sums, file.Helicities[0].Jamps, sums.LegCount);
        double unit = loop.Number("born") * loop.Number("alpha_s") / (2 * Math.PI), nf = loop.Number("nf"), b0 = 11 - 2 * nf / 3;
        double[][] p = [.. Items(loop.Root, "momenta").Select(momentum => momentum.Deserialize<double[]>()!)];
        double Log((int I, int J) pair) => Math.Log(
            2 * p[pair.I - 1].Zip(p[pair.J - 1], (a, b) => a * b).Select((term, mu) => mu == 0 ? term : -term).Sum()
            / Math.Pow(loop.Number("mu_R"), 2));

        // Catani: −Σ γ_i − Σ_{i≠j} T_i·T_j ln(s_ij/μ²), with γ = 3C_F/2 for a quark and b₀/2 for a gluon.
        double soft = trace.Correlate(jamps).Select((entry, k) => k / n == k % n ? 0 : entry * Log((k / n + 1, k % n + 1))).Sum();
        double catani = -4 * g.Quarks.Length - g.Gluons.Length * b0 / 2 - soft / trace.Born(jamps);
        Expect.Relative(loop.Number("single_pole") / unit, catani, 1e-10);

        // The primitives are not renormalised: each of the tree's n − 2 couplings adds −b₀/2ε.
        Complex[] tree = [.. sums.TreeBasis.Select(slot => jamps[trace.TreeBasis.IndexOf(slot.Legs.AsSpan())])];
        double Pole(Func<int[], double> ring, double closed) => sums.Virtual(
            tree,
            Poles.Primitives(sums, sums.LoopBasis, tree, ring),
            Poles.Primitives(sums, sums.QuarkLoopBasis, tree, _ => closed),
            nf) / (2 * sums.Born(tree));
        var (collinear, closed) = g.Quarks is [] ? (11 / 3.0, 2 / 3.0) : (1.5, 0);
        double single = Pole(legs => Poles.Neighbors(g, legs).Sum(Log) - collinear, closed) - (n - 2) * b0 / 2;
        Expect.Relative(loop.Number("single_pole") / unit, single, 1e-10);
        Expect.Relative(loop.Number("double_pole") / unit, Pole(legs => -Poles.Neighbors(g, legs).Count(), 0), 1e-10);
    }

    private static SumClass ClassOf(ReferenceFile file) =>
        SumClass.All.Single(g => g is { IsTrace: true, Half: true } && g.Request.Process == file.Process);

    private static JsonElement.ArrayEnumerator Items(JsonElement parent, string name) =>
        parent.GetProperty(name).EnumerateArray();
}
