using System.Numerics;

namespace ColorGen.Generator.Tests.Channels;

/// <summary>What a type with <c>[ColorSums]</c> gets, and which lines are refused.</summary>
public class FamilyDeclarationTests
{
    private static readonly Lazy<LoadedFamily> s_jets = new(() => new("\"p p > j j j\", Flavors = 2, Only = [\"Born\"]"));

    [Theory]
    [InlineData("CG0005", "«\"p p > 8j\"»", "The channel 'd d > d d d d d d~ d~ d~' is refused. The minimal basis goes up to 4")]
    [InlineData("CG0005", "«\"p p > 14j\"»", "The channel 'g g > g g g g g g g g g g g g g g' is refused.")]
    [InlineData("CG0005", "«\"p p > 7j\"», Loop = 1", "The channel 'g g > g g g d d d~ d~' is refused. Loops go up to 8")]
    [InlineData("CG0005", "\"p p > 6j\", Exchange = «true»", "The channel 'g g > g g g g g g' is refused.")]
    [InlineData("CG0005", "\"p p > «15j»\"", "too many legs")]
    [InlineData("CG0020", "«\"p p > h j j\"»", "The channel 'd d > h d d' is refused. A Higgs boson")]
    [InlineData("CG0006", "\"p p > j j «QCD=0»\"", "gluons cannot join all the partons")]
    [InlineData("CG0001", "«\"p p > t j\"»", "The line has no channel with Flavors = 5.")]
    [InlineData("CG0001", "«\"p p > w+ j\"», Flavors = 1", "The line has no channel with Flavors = 1.")]
    [InlineData("CG0001", "«\"p p > e+ 14j\"»", "no channel")]
    [InlineData("CG0001", "«\"g g > a a\"»", "no channel")]
    [InlineData("CG0001", "\"p p > «l+» l- j\"", "'l+' has no PDG code")]
    [InlineData("CG0001", "\"p p > «zp» j\"", "'zp' is not a known particle")]
    [InlineData("CG0001", "\"p p > z + «jets»\"", "needs a count")]
    [InlineData("CG0009", "\"p p > j j\", Flavors = «6»", "from 0 to 5")]
    [InlineData("CG0009", "\"p p > j j\", Only = [«\"Virtual\"»]", "Loop = 1")]
    public void A_line_that_cannot_be_served_is_refused(string id, string arguments, string cause) =>
        Marked.AssertRefused(id, $"[ColorSums({arguments})] static partial class Sums;", cause);

    [Fact]
    public void A_label_in_the_attribute_of_one_process_points_to_the_other() =>
        Marked.AssertRefused("CG0001", "[ColorSum(\"«p» p > j j\")] static partial class Sums;", "[ColorSums]");

    [Fact]
    public void One_type_may_have_both_attributes() => Assert.NotNull(
        Build.Of("[ColorSum(\"ggg\"), ColorSums(\"e+ e- > j j\")] static partial class Sums;").Load().GetType("Sums"));

    [Fact]
    public void Find_gives_the_listed_channels_themselves()
    {
        LoadedFamily jets = s_jets.Value;

        Assert.All(jets.Channels, channel => Assert.Same(channel, jets.Find(channel.Pdg.AsSpan())));
    }

    [Fact]
    public void Find_numbers_the_legs_as_they_are_passed()
    {
        Channel channel = s_jets.Value.Find([2, 21, 21, 2, 21])!;

        Assert.Equal([2, 21, 21, 2, 21], channel.Pdg.AsSpan());
        Assert.Equal(("u g > g u g", 1.0 / 24, 0.5), (channel.Sums.Process, channel.ColorAverage, channel.SymmetryFactor));
        Assert.Equal(new Leg(1, "u", LegKind.Antiquark, Incoming: true), channel.Sums.Legs[0]);
        Assert.Equal("T(2,3,5,4,1)", channel.Sums.TreeBasis[0].Structure);
    }

    [Theory]
    [InlineData]
    [InlineData(21, 21, 21, 21)]
    [InlineData(21, 21, 21, 21, 21, 21)]
    [InlineData(21, 21, 21, 21, 2)]
    [InlineData(21, 21, 21, 3, -3)]
    [InlineData(21, 21, 21, 21, -21)]
    [InlineData(2, 1, 21, -2, -1)]
    [InlineData(0, 0, 0, int.MinValue, int.MaxValue)]
    public void Find_gives_null_for_what_is_no_channel(params int[] pdg) => Assert.Null(s_jets.Value.Find(pdg));

    [Fact]
    public void Find_allocates_nothing_for_particles_that_it_has_seen()
    {
        LoadedFamily jets = s_jets.Value;
        int[] shuffled = [1, -2, -2, 21, 1], none = [1, 1, 21, 21, 21];
        Channel first = jets.Find(shuffled)!;
        jets.Find(none);

        long before = GC.GetAllocatedBytesForCurrentThread();
        (Channel? again, Channel? missing) = (jets.Find(shuffled), jets.Find(none));

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Same(first.Sums, again?.Sums);
        Assert.Null(missing);
    }

    [Fact]
    public void Threads_that_find_a_new_order_at_once_get_one_channel()
    {
        LoadedFamily jets = s_jets.Value;
        int[][] reversed = [.. jets.Channels.Select(channel => (int[])[.. channel.Pdg[..2], .. channel.Pdg[2..].Reverse()])];
        var found = new Channel?[4][];

        Parallel.For(0, found.Length, thread => found[thread] = Array.ConvertAll(reversed, pdg => jets.Find(pdg)));

        Assert.DoesNotContain(null, found[0]);
        Assert.All(found, channels => Assert.Equal(found[0], channels));
    }

    [Fact]
    public void A_sum_that_is_missing_names_the_channel()
    {
        ColorSumEvaluator sums = s_jets.Value.Find([-1, 2, 21, 2, -1])!.Sums;

        var fault = Assert.Throws<NotSupportedException>(() => sums.Correlate(new Complex[sums.TreeSize], 1, 2));

        Assert.Equal("Correlate was not generated for \"d~ u > g u d~\". Its attribute needs Correlators = true.", fault.Message);
    }
}
