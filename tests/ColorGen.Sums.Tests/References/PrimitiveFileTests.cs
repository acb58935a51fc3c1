using ColorGen.Tests;

namespace ColorGen.Sums.Tests;

/// <summary>Random subamplitudes with exact sums, and real ones with the sums of NLOJet++.</summary>
public class PrimitiveFileTests
{
    private const double Tolerance = 1e-10;

    [Theory, MemberData(nameof(ReferenceFile.Primitives), MemberType = typeof(ReferenceFile))]
    public void Sums_over_the_listed_helicities_match(string name)
    {
        var file = ReferenceFile.Load(name);
        var (gluons, quarks) = (file.Process.Count(letter => letter == 'g'), file.Process.Count(letter => letter == 'b'));
        SumClass[] fitting = [.. SumClass.All
            .Where(g => g is { IsMinimal: true, Half: false } && g.Partons.Length == g.Sums.LegCount)
            .Where(g => (g.Gluons.Length, g.Quarks.Length, g.Sums.Nc) == (gluons, quarks, file.Nc))];

        Assert.NotEmpty(fitting);
        Assert.All(fitting, sumClass => Match(file, sumClass.Sums));
    }

    private static void Match(ReferenceFile file, ColorSumEvaluator sums)
    {
        Complex[] Table(string table, SubamplitudeBasis basis) => [.. file.Helicities.SelectMany(h => Read(h, table, basis))];

        var trees = Table("tree", sums.TreeBasis);
        Expect.Relative(file.Number("born"), sums.BornSum(trees), Tolerance);
        foreach (var (nf, value) in file.ByNf("virtual"))
        {
            var (loops, quarkLoops) = (Table("loop", sums.LoopBasis), Table("quarkLoop", sums.QuarkLoopBasis));
            Expect.Relative(value, sums.VirtualSum(trees, loops, quarkLoops, nf), Tolerance);
        }
        foreach (var (nf, value) in file.ByNf("loopSquared"))
        {
            var (loops, quarkLoops) = (Table("loop", sums.LoopBasis), Table("quarkLoop", sums.QuarkLoopBasis));
            Expect.Relative(value, sums.LoopSquaredSum(loops, quarkLoops, nf), Tolerance);
        }
    }

    [Fact]
    public void A_photon_made_from_a_gluon_matches_for_each_set_of_charges()
    {
        var file = ReferenceFile.Load("nlojet/qbq-gg-photon");
        var sums = Pair2G1Photon.Instance;
        Complex[] Tree(ReferenceHelicity h, double charge) => sums.TreeFromGluons(Read(h, "tree", sums.GluonTreeBasis), charge);
        double Virtual(double charge, params double[] loopCharges) => file.Helicities.Sum(h => sums.Virtual(
            Tree(h, charge),
            sums.LoopFromGluons(Read(h, "loop", sums.GluonLoopBasis), charge),
            sums.QuarkLoopFromGluons(Read(h, "quarkLoop", sums.GluonQuarkLoopBasis), charge, loopCharges),
            loopCharges.Length));
        double Part(string part) => file.Root.GetProperty("virtualByCharge").GetProperty(part).GetDouble();

        Expect.Relative(4 * file.Number("born"), file.Helicities.Sum(h => sums.Born(Tree(h, -2))), Tolerance);
        Expect.Relative(Part("line"), Virtual(1), Tolerance);
        Expect.Relative(Part("line") + Part("linePerFlavour"), Virtual(1, 0), Tolerance);
        Expect.Relative(Part("line") + Part("linePerFlavour") + Part("loop"), Virtual(1, 1), Tolerance);
        foreach (var example in file.Root.GetProperty("virtualExamples").EnumerateArray())
        {
            double[] loopCharges = [.. example.GetProperty("loopCharges").EnumerateArray().Select(charge => charge.GetDouble())];
            double found = Virtual(example.GetProperty("charge").GetDouble(), loopCharges);
            Expect.Relative(example.GetProperty("virtual").GetDouble(), found, Tolerance);
        }
    }

    private static Complex[] Read(ReferenceHelicity helicity, string table, SubamplitudeBasis basis) =>
        helicity.Table(table, basis.Select(slot => slot.Legs.AsEnumerable()));
}
