namespace ColorGen.Sums.Tests;

/// <summary>The tree-level members against the oracle's sum over the printed structures, at the promised accuracy.</summary>
public class TreeTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);
    public static TheoryData<string> WithTraces => SumClass.Where(g => g.Sums.TraceSize > 0);

    [Theory, MemberData(nameof(All))]
    public void Born_and_Interference_are_the_sums_over_colours(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        Complex[] bra = g.Input(sums.TreeBasis, random), ket = Array.ConvertAll(bra, slot => slot * random.NextComplex());
        Expect.Square(g.Tree(bra), sums.Born(bra));
        Expect.Overlap(g.Tree(bra), g.Tree(ket), sums.Interference(bra, ket));
    }

    [Theory, MemberData(nameof(All))]
    public void ApplyMatrix_has_the_rows_of_the_exact_matrix(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        Complex[] tree = g.Input(sums.TreeBasis, random), dual = sums.ApplyMatrix(tree);
        var amplitude = g.Tree(tree);
        var rows = random.NextOrdering(Enumerable.Range(0, sums.TreeSize)).Take(4 * g.Budget)
            .Select(row => (row, Structure: g.Structure(sums.TreeBasis[row])))
            .ToArray();
        double tolerance = 1e-13 * amplitude.Scale * rows.Max(row => row.Structure.Scale);
        foreach (var (row, structure) in rows)
            Expect.Close(structure.Overlap(amplitude), dual[row], tolerance, $"Row {row} of ApplyMatrix");
    }

    [Theory, MemberData(nameof(All))]
    public void Born_Interference_and_ApplyMatrix_agree_on_dense_input(string name)
    {
        var (_, sums, random) = SumClass.Open(name);
        Complex[] bra = random.NextVector(sums.TreeSize), ket = random.NextVector(sums.TreeSize), dual = sums.ApplyMatrix(ket);
        double tolerance = 1e-13 * Math.Sqrt(bra.Dot(bra).Real * dual.Dot(dual).Real);
        Expect.Relative(ket.Dot(dual), sums.Born(ket));
        Expect.Close(bra.Dot(dual), sums.Interference(bra, ket), tolerance);
        Expect.Close(dual.Dot(bra), sums.Interference(ket, bra), tolerance);
    }

    [Theory, MemberData(nameof(WithTraces))]
    public void ToTraceBasis_keeps_the_tensor(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        Expect.SameTensor(g.Tree(tree), g.Amplitude(sums.TraceBasis, sums.ToTraceBasis(tree)));
    }

    [Theory, MemberData(nameof(All))]
    public void LeadingColorBorn_squares_the_traces_that_survive_at_large_N(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        Complex[] leading = [.. (g with { N = 1e20 }).Tree(tree).Vector.Coefficients.Values];
        int lines = g.Gluons.Length + g.Quarks.Length;
        double factor = lines < 2 ? Math.Pow(g.N, lines) : Math.Pow(g.N, lines - 2) * (g.N * g.N - 1);
        Expect.Relative(factor * leading.Dot(leading), sums.LeadingColorBorn(tree));
    }
}
