using System.Numerics;
using ColorGen.Core.Channels;
using ColorGen.Core.Processes;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The two members of a family's type, and the table of channels behind them.</summary>
internal static class ChannelData
{
    private const string Table = $"global::{CSharpPrinter.Generated}.Family.Table";

    public static string NamespaceOf(int kernel) => Invariant($"Kernel{kernel + 1}");

    public static Member[] Members(Family family) =>
    [
        new(
            Invariant($"The {family.Channels.Count:N0} channels of {family.Line}, with one order of the outgoing particles."),
            "ImmutableArray<Channel>",
            "Channels",
            null,
            Table + ".Channels"),
        new(
            "The channel of some particles, with its legs numbered as they are passed; null if they are no channel.",
            "Channel?",
            "Find",
            [new("params ReadOnlySpan<int>", "pdg", "PDG codes: the incoming particles, then the outgoing ones in any order.")],
            Table + ".Find(pdg)")
        {
            Remarks = "It is thread-safe, and allocates nothing for particles that it has seen.",
        },
    ];

    public static void Write(SourceWriter writer, Family family)
    {
        var particles = new Dictionary<string, int>();
        var divisors = new Dictionary<BigInteger, int>();
        List<int> numbers = [family.LegCount, family.IncomingCount, family.Channels.Count];
        foreach (Channel channel in family.Channels)
        {
            numbers.AddRange(channel.Process.Legs.Select(leg => particles.Number(Particle(channel.Pdg[leg.Number - 1], leg))));
            numbers.AddRange([.. channel.KernelLegs, channel.Kernel]);
            numbers.AddRange([divisors.Number(channel.ColorStates(family.Request.Nc)), divisors.Number(channel.IdenticalOrders)]);
        }

        writer.Braced("file static class Family", () =>
        {
            writer.Lines("public static readonly ChannelTable Table = new(", "particles:", "[");
            writer.Indented(() => writer.Lines(particles.Keys));
            writer.Lines("],", "kernels:", "[");
            writer.Lines(family.Kernels.Select((_, k) => $"    legs => new {NamespaceOf(k)}.Evaluator(legs),"));
            writer.Lines(
                "],",
                $"divisors: [{string.Join(", ", divisors.Keys.Select(divisor => Numbers.Literal((double)divisor)))}],",
                "new(typeof(PackedChannels)));");
        });
        PackedData.WritePacked(writer, "PackedChannels", PackedText.Of(numbers));
    }

    /// <summary>A leg's kind is that of an outgoing particle, so an incoming quark has to be crossed back.</summary>
    private static string Particle(int code, Leg leg)
    {
        LegKind kind = leg.Kind is not (LegKind.Quark or LegKind.Antiquark) ? leg.Kind
            : code > 0 ? LegKind.Quark
            : LegKind.Antiquark;
        return Invariant($"({code}, \"{leg.Name}\", LegKind.{kind}),");
    }
}
