using System.Numerics;
using System.Reflection;
using System.Text.Json;
using ColorGen.Tests;

namespace ColorGen.Generator.Tests;

/// <summary>Sextets and epsilons, and MadGraph's other hard lists, through generated code.</summary>
public class ExoticColorTests
{
    private static readonly string s_folder = Path.Combine(Checkout.Root, "tests", "reference", "madgraph-hard");

    /// <summary>Born of some structures with all coefficients 1, by group theory. Zero marks an identity.</summary>
    private static readonly (string Process, double Born, string[] Structures)[] s_known =
    [
        ("sextet sextet~", 6, ["T6(1,2)"]),
        ("u u > sextet", 6, ["K6(3,1,2)"]),
        ("u u > sextet", 0, ["K6(3,1,2)", "-K6(3,2,1)"]),
        ("u u > u u", 6, ["K6(m,1,2) K6Bar(m,3,4)"]),

        // The sextet has the index 5/2 and the Casimir 10/3, and its generators have the commutator of the triplet's.
        ("sextet sextet~ g", 8 * 2.5, ["T6(3,1,2)"]),
        ("sextet sextet~", 0, ["T6(a,a,1,2)", "-10/3 Identity(2,1)"]),
        ("sextet sextet~ g g", 0, ["T6(3,4,1,2) - T6(4,3,1,2)", "-I f(3,4,x) T6(x,1,2)"]),
        ("sextet sextet~ g g", 0, ["T6(3,4,1,2)", "-T6(3,1,m) T6(4,m,2)"]),

        // K6 and epsilon conserve colour.
        ("u u > sextet g", 0, ["K6(3,k,2) T(4,k,1)", "K6(3,1,k) T(4,k,2)", "-T6(4,3,m) K6(m,1,2)"]),
        (
            "u u > sextet 4g", 0,
            [
                "T6(4,3,a) T6(5,a,b) T6(x,b,c) T6(x,c,e) T6(6,e,h) T6(7,h,m) K6(m,1,2)",
                "-10/3 T6(4,5,6,7,3,m) K6(m,1,2)",
            ]),
        ("u d d u d d g g", 36 * 16.0 / 9, ["Epsilon(k,2,3) T(7,8,1,k) Epsilon(4,5,6)"]),
        ("u d d g", 0, ["Epsilon(k,2,3) T(4,1,k)", "Epsilon(1,k,3) T(4,2,k)", "Epsilon(1,2,k) T(4,3,k)"]),
        ("u d d", 6, ["Epsilon(1,2,3)"]),
        ("u~ d~ d~", 0, ["EpsilonBar(1,2,3)", "EpsilonBar(2,1,3)"]),
        ("u d d u d d", 36, ["Epsilon(1,2,3) Epsilon(4,5,6)"]),
        ("u u~", 0, ["Epsilon(1,j,k) EpsilonBar(2,j,k)", "-2 T(1,2)"]),
        ("sextet u", 0, ["K6(1,i,j) Epsilon(i,j,2)"]),

        // In three dimensions no four indices can be antisymmetric, which the algebra for any N does not know.
        ("u d d u u~", 0,
            ["Epsilon(1,2,3) T(4,5)", "-Epsilon(4,2,3) T(1,5)", "-Epsilon(1,4,3) T(2,5)", "-Epsilon(1,2,4) T(3,5)"]),
    ];

    [Fact]
    public void The_tensors_obey_their_group_theory()
    {
        Assembly assembly = Build.Of([.. s_known.Select((known, k) => Declare(k, known.Process, known.Structures))]).Load();

        Assert.All(s_known.Index(), pair =>
        {
            Complex[] ones = [.. pair.Item.Structures.Select(_ => Complex.One)];
            Assert.Equal(pair.Item.Born, assembly.Sums($"Case{pair.Index}").Born(ones), tolerance: 1e-12);
        });
    }

    [Fact]
    public void A_sextet_is_one_leg_and_has_no_leading_color()
    {
        Assembly assembly = Build.Of(Declare(0, "u u > g sextet", ["T(3,k,2) K6(4,1,k)"])).Load();
        ColorSumEvaluator sums = assembly.Sums("Case0");

        Assert.Equal([LegKind.Antiquark, LegKind.Antiquark, LegKind.Gluon, LegKind.Sextet], sums.Legs.Select(leg => leg.Kind));
        Assert.Equal([1, 2, 3, 4], sums.TreeBasis[0].Legs.Order());
        Assert.Equal("T(3,k,2) K6(4,1,k)", sums.TreeBasis[0].Structure);
        Assert.Empty(assembly.GetType("Case0")!.GetMember("LeadingColorBorn"));
        Assert.Empty(assembly.GetType("Case0")!.GetMember("ToTraceBasis"));
    }

    [Theory]
    [InlineData("CG0018", "No built-in basis", """ "u u > sextet" """)]
    [InlineData("CG0018", "Nc is 4", """ "u d d", Nc = 4, TreeStructures = ["Epsilon(1,2,3)"] """)]
    [InlineData("CG0018", "Nc is 2", """ "u d > u d", Nc = 2, TreeStructures = ["Epsilon(k,3,4) EpsilonBar(k,1,2)"] """)]
    [InlineData("CG0018", "Flows is", """ "u d > u d", Flows = true, TreeStructures = ["Epsilon(k,3,4) EpsilonBar(k,1,2)"]""")]
    [InlineData("CG0018", "Loop is not", """ "u d d", Loop = 1, TreeStructures = ["Epsilon(1,2,3)"] """)]
    [InlineData("CG0018", "Correlators is not", """ "u u > sextet", Correlators = true, TreeStructures = ["K6(3,1,2)"] """)]
    [InlineData("CG0018", "Expansion is not", """ "u u > sextet", Expansion = true, TreeStructures = ["K6(3,1,2)"] """)]
    [InlineData("CG0018", "Exchange is not", """ "u u > sextet", Exchange = true, TreeStructures = ["K6(3,1,2)"] """)]
    [InlineData("CG0007", "K6 takes", """ "u u > sextet", TreeStructures = ["K6Bar(3,1,2)"] """)]
    [InlineData("CG0007", "Epsilon takes", """ "u d d", TreeStructures = ["EpsilonBar(1,2,3)"] """)]
    [InlineData("CG0001", "give TreeStructures", """ "u d d" """)]
    [InlineData("CG0005", "counts as two", """ "5sextet 5sextet~", TreeStructures = ["1"] """)]
    public void What_cannot_work_gets_a_diagnostic(string id, string cause, string arguments)
    {
        string message = Build.Describe(Assert.Single(Build.OfAttribute(arguments).Diagnostics));

        Assert.Contains(id, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void MadGraphs_hard_cases_have_its_matrices_and_sums()
    {
        JsonElement[] files =
            [.. Directory.GetFiles(s_folder, "*.json").Select(path => JsonDocument.Parse(File.ReadAllText(path)).RootElement)];
        string[] BasisOf(JsonElement file) => file.GetProperty("basis").Deserialize<string[]>()!;
        Assembly assembly = Build.Of([.. files.Select((file, k) => Declare(k, ProcessOf(file), BasisOf(file)))]).Load();

        Assert.NotEmpty(files);
        Assert.All(files.Index(), pair => Compare(assembly.Sums($"Case{pair.Index}"), pair.Item));
    }

    private static void Compare(ColorSumEvaluator sums, JsonElement file)
    {
        double[][] numerators = file.GetProperty("matrix").GetProperty("numerators").Deserialize<double[][]>()!;
        double[] denominators = file.GetProperty("matrix").GetProperty("denominators").Deserialize<double[]>()!;
        var column = new Complex[sums.TreeSize];
        for (int k = 0; k < sums.TreeSize; k++)
        {
            var unit = new Complex[sums.TreeSize];
            unit[k] = 1;
            sums.ApplyMatrix(unit, column);
            for (int row = 0; row < sums.TreeSize; row++)
                Assert.Equal(0, (column[row] - numerators[row][k] / denominators[row]).Magnitude, tolerance: 1e-11);
        }

        foreach (JsonElement helicity in file.GetProperty("helicities").EnumerateArray())
        {
            const int Points = 19;
            Complex[] jamps = [.. helicity.GetProperty("jamp").Deserialize<double[][]>()!.Select(x => new Complex(x[0], x[1]))];
            Complex[] many = [.. Enumerable.Repeat(jamps, Points).SelectMany(point => point)];
            var batch = new double[Points];
            sums.BornBatch([.. jamps.SelectMany(jamp => Enumerable.Repeat(jamp, Points))], batch);
            double[] results = [sums.Born(jamps), sums.Interference(jamps, jamps).Real, sums.BornSum(many) / Points, .. batch];
            Assert.All(results, born => Assert.Equal(1, born / helicity.GetProperty("born").GetDouble(), tolerance: 1e-12));
        }
    }

    /// <summary>The legs after the decays. The diquark model's own names are given by their colours.</summary>
    private static string ProcessOf(JsonElement file)
    {
        string Side(bool incoming) => string.Join(' ', file.GetProperty("legs").EnumerateArray()
            .Where(leg => leg.GetProperty("incoming").GetBoolean() == incoming)
            .Select(leg => leg.GetProperty("name").GetString()!.Replace("six", "sextet").Replace("trip", "triplet")));
        return $"{Side(true)} > {Side(false)}";
    }

    private static string Declare(int number, string process, string[] structures) => $"""
        [ColorSum("{process}", Normalization = ColorNormalization.Half,
            TreeStructures = ["{string.Join("\", \"", structures)}"])]
        static partial class Case{number};
        """;
}
