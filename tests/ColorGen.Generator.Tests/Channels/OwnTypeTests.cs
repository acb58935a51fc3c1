using System.Numerics;
using System.Reflection;
using ColorGen.Oracles;

namespace ColorGen.Generator.Tests.Channels;

/// <summary>A channel, with its outgoing legs shuffled, gives all that a type of its own gives for the same amplitudes.</summary>
[Trait("Suite", "Full")]
public class OwnTypeTests
{
    private const string Nnlo = "LoopCorrelators = true, DoubleCorrelators = true, Exchange = true";

    [Fact]
    public void Every_channel_of_three_jets_is_its_own_process()
    {
        const string Options = "Correlators = true, Flows = true, Only = [\"Born\", \"CorrelatePair\", \"FlowWeights\"]";
        var family = new LoadedFamily($"\"p p > j j j\", Flavors = 2, {Options}");
        var random = new Random(1);
        int[] Shuffled(Channel channel) => [.. channel.Pdg[..2], .. random.NextOrdering(channel.Pdg[2..])];

        Compare(family, Options, [.. family.Channels.Select(Shuffled)]);
    }

    /// <summary>Each list of channels is chosen so that the kernel has its legs, and its quark lines, in another order.</summary>
    [Theory]
    [InlineData("p p > 3j", $"Loop = 1, Flows = true, Expansion = true, {Nnlo}", "-2 21 21 21 -2; 2 -1 -1 21 2; 21 -2 -2 2 -2")]
    [InlineData("p p > a j j", "Loop = 1, Correlators = true, Nc = 4", "2 -2 21 22 21; -1 2 2 22 -1; 2 -2 -2 2 22")]
    [InlineData("p p > w+ j j", "Loop = 1, Normalization = ColorNormalization.Half", "2 -1 -2 24 2; 2 2 1 2 24; -1 -2 -2 24 -2")]
    [InlineData("p p > t t~ j", "Basis = ColorBasis.Trace, Loop = 2, Correlators = true, Flows = true", "-1 21 -6 -1 6")]
    [InlineData("p p > go go j", "Correlators = true", "21 21 21 1000021 1000021")]
    [InlineData(
        "u p > a 4j",
        "Correlators = true, Flows = true, Only = [\"Born\", \"Correlate\", \"FlowWeights\", \"TreeFromGluons\"]",
        "2 1 2 -2 22 1 2; 2 -1 -1 1 -1 2 22; 2 -3 22 -3 2 -1 1")]
    public void Every_sum_is_that_of_a_type_of_its_own(string line, string options, string channels) => Compare(
        new LoadedFamily($"\"{line}\", Flavors = 3, {options}"),
        options,
        [.. channels.Split("; ").Select(codes => Array.ConvertAll(codes.Split(' '), int.Parse))]);

    private static void Compare(LoadedFamily family, string options, int[][] channels)
    {
        IEnumerable<string> lines = channels.Select(pdg => $"{string.Join(' ', pdg[..2])} > {string.Join(' ', pdg[2..])}");
        string Declaration(string line, int k) => $"[ColorSum(\"{line}\", {options})] static partial class Own{k};";
        Assembly own = Build.Of([.. lines.Select(Declaration)]).Load();
        foreach ((int k, int[] pdg) in channels.Index())
        {
            var expected = (ColorSumEvaluator)own.GetType($"Own{k}")!.GetProperty("Instance")!.GetValue(null)!;
            ColorSumEvaluator found = family.Find(pdg)!.Sums;
            Assert.Equal(expected.Process, found.Process);
            Assert.Equal(expected.Legs.AsSpan(), found.Legs.AsSpan());
            Assert.Equal(expected.Pairs.AsSpan(), found.Pairs.AsSpan());
            Assert.Equal(expected.Triples.AsSpan(), found.Triples.AsSpan());
            Assert.Equal(expected.BornPowers.AsSpan(), found.BornPowers.AsSpan());

            bool isTrace = options.Contains("Trace", StringComparison.Ordinal);
            Dictionary<string, Complex[]> wanted = new Observables(expected, expected, isTrace).All();
            Dictionary<string, Complex[]> given = new Observables(found, expected, isTrace).All();
            Assert.Equal(wanted.Keys, given.Keys);
            Assert.True(wanted["Born"][0].Real > 0);
            foreach ((string name, Complex[] values) in wanted)
            {
                double allowed = 1e-11 * values.Append(wanted["Born"][0] / 1000).Max(value => value.Magnitude);
                Assert.Equal(values.Length, given[name].Length);
                Assert.True(
                    values.Zip(given[name]).All(both => (both.First - both.Second).Magnitude <= allowed),
                    $"{name} of {found} is {string.Join(' ', given[name])}, not {string.Join(' ', values)}.");
            }
        }
    }
}
