namespace ColorGen.Oracles;

/// <summary>Lists the colour factors of cubic trees, as text, by putting each further gluon on each line in turn.</summary>
internal static class TreeDiagrams
{
    /// <summary>The (2n − 5)!! graphs of n gluons.</summary>
    public static string[] OfGluons(int count) => Grown("f(1,2,3)", [.. Enumerable.Range(4, count - 3)]);

    /// <summary>All that a diagram of T and f gives with more gluons.</summary>
    public static string[] Grown(string diagram, params int[] gluons)
    {
        List<Factor[]> diagrams = [StructureReader.Read(diagram, 3).Single().Factors];
        foreach (int gluon in gluons)
            diagrams = [.. diagrams.SelectMany(factors => WithGluon(factors, Factor.IndexOf(gluon)))];
        return [.. diagrams.Select(factors => string.Join(' ', factors.Select(Text)))];
    }

    private static string Text(Factor factor) => $"{factor.Symbol}({string.Join(',', factor.Indices)})";

    // A line is cut where it first stands, and the new vertex joins its two ends.
    private static IEnumerable<Factor[]> WithGluon(Factor[] factors, string gluon)
    {
        string inner = "x" + gluon;
        foreach (string line in factors.SelectMany(factor => factor.Indices).Distinct())
        {
            Factor host = factors.First(factor => factor.Indices.Contains(line));
            Factor vertex = (host.Symbol, Array.IndexOf(host.Indices, line)) switch
            {
                ("T", 1) => new("T", gluon, line, inner),
                ("T", 2) => new("T", gluon, inner, line),
                _ => new("f", line, gluon, inner),
            };
            Factor cut = host with { Indices = [.. host.Indices.Select(index => index == line ? inner : index)] };
            yield return [.. factors.Select(factor => factor == host ? cut : factor), vertex];
        }
    }
}
