using System.Text.Json;
using ColorGen.Core.Channels;
using ColorGen.Core.Requests;
using ColorGen.Tests;

namespace ColorGen.Core.Tests.Channels;

/// <summary>Which channels a line has, and which of them share a kernel.</summary>
public class ChannelListTests
{
    private const int Gluon = 21;

    [Theory]
    [InlineData("3j"), InlineData("ttbar-2j"), InlineData("tth-j"), InlineData("2a-j"), InlineData("w-2j"), InlineData("ww-j")]
    [InlineData("lepton-pair-2j"), InlineData("lepton-neutrino-j"), InlineData("ee-4j"), InlineData("dis-2j")]
    public void The_channels_and_their_factors_are_MadGraphs(string name)
    {
        var file = ReferenceFile.Load("channels/" + name);
        bool hasTwoProtons = file.Process.StartsWith("p p", StringComparison.Ordinal);

        // MadGraph lists one order of two protons' partons. Its IDEN also averages over the four helicities that come in.
        IEnumerable<string> expected =
            from iden in file.Root.GetProperty("channelsByIden").EnumerateObject()
            from codes in iden.Value.Deserialize<string[]>()!
            let pdg = Array.ConvertAll(codes.Split(' '), int.Parse)
            from order in hasTwoProtons ? [pdg, [pdg[1], pdg[0], .. pdg[2..]]] : (int[][])[pdg]
            select $"{Key(order)}: {iden.Name}";
        IEnumerable<string> found = Of(file.Process).Channels
            .Select(channel => $"{Key(channel.Pdg)}: {4 * channel.ColorStates(3) * channel.IdenticalOrders}");

        Assert.Equal(expected.Distinct().Order(), found.Order());
    }

    [Theory]
    [InlineData(2, 5), InlineData(3, 0), InlineData(3, 1), InlineData(3, 5), InlineData(4, 2)]
    public void The_channels_are_the_orders_of_partons_that_conserve_each_flavour(int jets, int flavors)
    {
        int[] partons = [Gluon, .. Enumerable.Range(1, flavors).SelectMany(code => (int[])[code, -code])];
        IEnumerable<int[]> orders = [[]];
        for (int leg = 0; leg < 2 + jets; leg++)
            orders = orders.SelectMany(start => partons.Select(parton => (int[])[.. start, parton]));
        static int Net(int[] side, int code) => side.Count(code) - side.Count(-code);
        bool Conserves(int[] pdg) => Enumerable.Range(1, flavors).All(code => Net(pdg[..2], code) == Net(pdg[2..], code));

        // The orders of one channel's outgoing partons are jets! times its symmetry factor.
        Dictionary<string, int> expected = orders.Where(Conserves).CountBy(Key).ToDictionary();
        int all = Enumerable.Range(1, jets).Aggregate((product, factor) => product * factor);

        Dictionary<string, int> found = Of($"p p > {jets}j", flavors).Channels
            .ToDictionary(channel => Key(channel.Pdg), channel => all / (int)channel.IdenticalOrders);

        Assert.Equal(expected, found);
    }

    /// <summary>
    /// With k quark lines there is a kernel for each way to group them into flavours: 1, 1, 2 and 3 for k up to 3.
    /// </summary>
    [Theory]
    [InlineData("p p > j j j", BasisKind.Minimal, 276, 4)]
    [InlineData("p p > 4j", BasisKind.Minimal, 891, 7)]
    [InlineData("p p > 4j", BasisKind.Trace, 891, 4)]
    [InlineData("p p > t t~ j", BasisKind.Minimal, 31, 2)]
    [InlineData("p p > h j", BasisKind.Minimal, 31, 2)]
    [InlineData("p p > h", BasisKind.Minimal, 11, 2)]
    [InlineData("p p > z", BasisKind.Minimal, 10, 1)]
    [InlineData("e+ e- > j j", BasisKind.Minimal, 5, 1)]
    [InlineData("h > j j j", BasisKind.Minimal, 6, 2)]
    [InlineData("p p > go go", BasisKind.Minimal, 11, 2)]
    [InlineData("u u~ > g g", BasisKind.Minimal, 1, 1)]
    public void Crossings_and_renamings_share_a_kernel(string line, BasisKind basis, int channels, int kernels)
    {
        var family = Family.Of(new(line) { Flavors = 5, Basis = basis }, TestContext.Current.CancellationToken);

        Assert.Equal((channels, kernels), (family.Channels.Count, family.Kernels.Count));
    }

    [Theory]
    [InlineData("pp > jjj", "p p > j j j")]
    [InlineData("p p -> 3 jets", "p p > j j j")]
    [InlineData("p pbar > 2j", "p p > j j")]
    [InlineData("pp → ttbar+2j", "p p > t t~ j j")]
    [InlineData("pp > w+jj", "p p > w+ j j")]
    [InlineData("p p > t tb j QED=0 # top pairs", "p p > t t~ j")]
    [InlineData("e+e- > 3j", "e+ e- > j j j")]
    [InlineData("p p > 23 j", "p p > z j")]
    public void A_line_is_read_as_that_of_one_process(string typed, string usual) => Assert.Equal(usual, Of(typed).Line);

    [Fact]
    public void The_colour_average_follows_the_number_of_colours() =>
        Assert.Equal(24 * 5, Of("g u > j j").Channels.Single().ColorStates(nc: 5));

    private static Family Of(string line, int flavors = 5) =>
        Family.Of(new(line) { Flavors = flavors }, TestContext.Current.CancellationToken);

    private static string Key(int[] pdg) => string.Join(' ', pdg[..2].Concat(pdg[2..].Order()));
}
