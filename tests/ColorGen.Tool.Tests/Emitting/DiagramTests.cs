using System.Numerics;
using ColorGen.Core;
using ColorGen.Core.Code;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>Long lists of diagrams: what Born costs, and its value for dense input against the oracle's.</summary>
[Trait("Suite", "Full")]
public class DiagramTests
{
    [Theory]
    [InlineData(7, 945, 6_000), InlineData(8, 10_395, 110_000)]
    public void All_graphs_of_gluons(int gluons, int count, int operations)
    {
        string[] graphs = TreeDiagrams.OfGluons(gluons);
        Assert.Equal(count, graphs.Length);
        Check(new SumRequest($"{gluons}g") { TreeStructures = new(graphs) }, operations);
    }

    [Theory]
    [InlineData("gg_ttxggg", 7_000), InlineData("gg_gggg", 1_000)]
    public void The_amplitudes_of_MadGraph(string name, int operations)
    {
        var file = ReferenceFile.Load("diagrams/" + name);
        IEnumerable<string> structures = file.Root.List("structures").Select(structure => structure.GetString()!);
        Check(new SumRequest(file.Process) { TreeStructures = new(structures), Normalization = Normalization.Half }, operations);
    }

    // Without symmetry, 1,500 structures are past the limit on a matrix. The basis that holds them is not.
    [Theory]
    [InlineData("8g", "f(1,2,3)", 25_000), InlineData("qbq 6g", "T(3,2,1)", 25_000)]
    public void A_list_without_symmetry_borrows_that_of_a_basis(string process, string start, int operations) =>
        Check(new(process) { TreeStructures = new(TreeDiagrams.Grown(start, 4, 5, 6, 7, 8).Take(1_500)) }, operations);

    [Fact]
    public void Fifty_thousand_amplitudes_are_merged_into_their_graphs()
    {
        string[] graphs = TreeDiagrams.OfGluons(5);
        IEnumerable<string> factors = Enumerable.Range(0, 50_000).Select(k => (k % 7 < 3 ? "-" : "") + graphs[k * 11 % 15]);
        Check(new SumRequest("5g") { TreeStructures = new(factors) }, operations: 50_200);
    }

    // No basis holds four traces, and the matrix has so many constants that it is first met in a dry run.
    [Fact]
    public void A_list_without_symmetry_or_a_basis_gets_its_dense_matrix()
    {
        var random = new Random(1);
        IEnumerable<string> traces = Enumerable.Range(0, 330)
            .Select(_ => $"Tr({string.Join(',', random.NextOrdering(Enumerable.Range(1, 8)))})")
            .Append("Tr(1,2) Tr(3,4) Tr(5,6) Tr(7,8)");
        Check(new SumRequest("8g") { TreeStructures = new(traces) }, operations: 60_000);
    }

    private static void Check(SumRequest request, int operations)
    {
        (Sum born, Kernel kernel) = SumCompiler.Compile(request, default).Sums.Single(sum => sum.Sum.UniqueName == "Born");
        Assert.InRange(kernel.Operations, 1, operations);

        var random = new Random(request.TreeStructures!.Count);
        Complex[] amplitudes = random.NextVector(request.TreeStructures.Count);
        IEnumerable<Term[]> parts = request.TreeStructures.Zip(amplitudes, Part);
        double expected = new Amplitude([.. parts], 3, request.Normalization == Normalization.Half).Vector.Squared;
        Complex lanes = Interpreter.Run(born.Plan, [amplitudes], [])[0];
        Assert.Equal(1, (lanes.Real + lanes.Imaginary) / expected, 1e-12);
    }

    // The oracle takes any number for a leg, so MadGraph's negative indices become names.
    private static Term[] Part(string structure, Complex amplitude) =>
        [.. StructureReader.Read(structure.Replace("(-", "(x").Replace(",-", ",x"), 3).Select(term => amplitude * term)];
}
