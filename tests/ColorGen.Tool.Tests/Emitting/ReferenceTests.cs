using System.Text.Json;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>The reference values, through the emitted code. Slots are found with <c>colorgen basis</c>.</summary>
public abstract class ReferenceTests(string compiler, bool isQuad = false)
{
    private const double Tolerance = 1e-10;

    private readonly Compiler _compiler = new(compiler) { IsQuad = isQuad };

    [Theory]
    [MemberData(nameof(ReferenceFile.Primitives), MemberType = typeof(ReferenceFile))]
    public void Primitive_amplitudes_give_their_sums(string name)
    {
        var file = ReferenceFile.Load(name);
        string request = $"\"{file.Process}\" --nc {file.Nc} --loop {(file.ByNf("virtual").Length > 0 ? 1 : 0)}";
        JsonElement bases = Colorgen.Json($"basis {request}");
        Numbers Read(ReferenceHelicity helicity, string table) => Table(bases, helicity, table);

        (double Expected, Func<ReferenceHelicity, Call> Call)[] sums =
        [
            (file.Number("born"), h => new("born", Kind.Double, Read(h, "tree"))),
            .. file.ByNf("virtual").Select(sum => (sum.Value, new Func<ReferenceHelicity, Call>(h =>
                new("virtual", Kind.Double, Read(h, "tree"), Read(h, "loop"), Read(h, "quarkLoop"), new Real(sum.Nf))))),
            .. file.ByNf("loopSquared").Select(sum => (sum.Value, new Func<ReferenceHelicity, Call>(h =>
                new("loop_squared", Kind.Double, Read(h, "loop"), Read(h, "quarkLoop"), new Real(sum.Nf))))),
        ];
        double[][] found = _compiler.Run(request, [.. sums.SelectMany(sum => file.Helicities.Select(sum.Call))]);

        foreach ((var sum, double[][] helicities) in sums.Zip(found.Chunk(file.Helicities.Length)))
            Expect.Close([sum.Expected], [helicities.Sum(value => value[0])], Tolerance);
    }

    [Theory]
    [MemberData(nameof(ReferenceFile.MadGraphTrees), MemberType = typeof(ReferenceFile))]
    public void JAMPs_give_MadGraphs_sums(string name)
    {
        var file = ReferenceFile.Load(name);
        int legs = file.Root.List("legs").Length;
        ReferenceHelicity[] correlated = [.. file.Helicities.Where(helicity => helicity.Correlations.Length > 0)];
        double[][] found = _compiler.Run(
            $"\"{file.Process}\" --basis trace --normalization half{(correlated.Length > 0 ? " --correlators" : "")}",
            [
                .. file.Helicities.Select(h => new Call("born", Kind.Double, Numbers.Of(h.Jamps))),
                .. correlated.Select(h =>
                    new Call("correlate", null, Numbers.Of(h.Jamps), new Numbers(Kind.Double, [legs, legs]))),
            ]);

        double[][] expected = [.. file.Helicities.Select(h => new[] { h.Born }), .. correlated.Select(h => h.Correlations)];
        foreach ((double[] wanted, double[] values) in expected.Zip(found))
            Expect.Close(wanted, values, Tolerance);
    }

    [Fact]
    public void A_photon_made_from_a_gluon_gives_its_virtual()
    {
        var file = ReferenceFile.Load("nlojet/qbq-gg-photon");
        JsonElement example = file.Root.List("virtualExamples")[0];
        double[] charges = example.GetProperty("loopCharges").Deserialize<double[]>()!;
        var charge = new Real(example.GetProperty("charge").GetDouble());
        string request = $"\"{file.Process}\" --loop 1";
        JsonElement gluons = Colorgen.Json("basis \"qbq ggg\" --loop 1"), own = Colorgen.Json($"basis {request}");
        Numbers Room(string table) => new(Kind.Complex, [own.List(table).Length]);

        double[][] parts = _compiler.Run(request, [.. file.Helicities.SelectMany(h => (Call[])
        [
            new("tree_from_gluons", null, Table(gluons, h, "tree"), charge, Room("tree")),
            new("loop_from_gluons", null, Table(gluons, h, "loop"), charge, Room("loop")),
            new("quark_loop_from_gluons", null, Table(gluons, h, "quarkLoop"), charge,
                new Numbers(Kind.Double, [charges.Length], charges), new Count(charges.Length), Room("quarkLoop")),
        ])]);
        double[][] found = _compiler.Run(request, [.. parts.Chunk(3).Select(inputs => new Call("virtual", Kind.Double,
            [.. inputs.Select(input => new Numbers(Kind.Complex, [input.Length / 2], input)), new Real(charges.Length)]))]);

        Expect.Close([example.GetProperty("virtual").GetDouble()], [found.Sum(value => value[0])], Tolerance);
    }

    private static Numbers Table(JsonElement bases, ReferenceHelicity helicity, string table) =>
        Numbers.Of(helicity.Table(table, bases.List(table).Select(slot => slot.Legs())));
}

[Trait("Suite", "Full")]
public class CReferenceTests() : ReferenceTests("gcc");

[Trait("Suite", "Full")]
public class CppReferenceTests() : ReferenceTests("g++");

[Trait("Suite", "Full")]
public class FortranReferenceTests() : ReferenceTests("gfortran");

[Trait("Suite", "Full")]
public class PythonReferenceTests() : ReferenceTests("python -O0");

/// <summary>The reference values have only 16 digits, so a few serve. <see cref="QuadFormTests"/> checks the other 14.</summary>
[Trait("Suite", "Full")]
public class QuadReferenceTests
{
    [Theory]
    [InlineData("gcc", "random/qbq3g-loop-nc4")]
    [InlineData("gfortran", "random/5g-loop")]
    public void Primitive_amplitudes_give_their_sums(string compiler, string name) =>
        new InQuad(compiler).Primitive_amplitudes_give_their_sums(name);

    private sealed class InQuad(string compiler) : ReferenceTests(compiler, isQuad: true);
}
