using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a mix of quartets to loops over its tuples, with each lane's source in a table.</summary>
internal static class QuartetLoops
{
    private const int Parts = 2;

    public static IEnumerable<CountedCall> Lower(QuartetMix mix, LibraryBuilder library) => mix.Tuples
        .GroupBy(tuple => new EquatableList<Source?>(tuple.Reads.Select(read => read?.Kind)))
        .Select(like => Lower(mix.Network, [.. like], library));

    private static CountedCall Lower(Network network, QuartetTuple[] tuples, LibraryBuilder library)
    {
        var codelet = new Codelet(tuples.Length);
        var places = new Load[network.Size];
        for (int k = 0; k < places.Length; k++)
            places[k] = new Load(Space.Work, codelet.Near(Array.ConvertAll(tuples, tuple => tuple.Slots[k])));
        Scaled[] values = Arrays.Of(network.Size, k => tuples[0].Reads[k] is null
            ? codelet.Graph.Leaf(places[k])
            : Read(codelet, Array.ConvertAll(tuples, tuple => tuple.Reads[k]!)));
        codelet.Graph.Run(network, values);

        Result[] results = Arrays.Of(network.Size, k => new Result(places[k], codelet.Graph.Applied(values[k])));
        string purpose = Invariant($"Collects {network.Size} vectors of four numbers each")
            + (network.Steps.Length == 0 ? "." : ", and mixes them: a step of the Fourier transform.");
        return codelet.Finish(library, "Collect", purpose, results);
    }

    /// <summary>The quartet of each turn.</summary>
    private static Scaled Read(Codelet codelet, Quartet[] turns)
    {
        var entries = new Position[Quartet.Width];
        for (int lane = 0; lane < entries.Length; lane++)
            entries[lane] = codelet.Entry(Array.ConvertAll(turns, turn => Parts * turn.Lanes[lane].Slot));
        Scaled value = codelet.Graph.Leaf(new Collected(turns[0].Kind.Space, entries[0]));
        return codelet.Graph.OfKind(turns[0].Kind, Weighted(codelet, value, turns));
    }

    private static Scaled Weighted(Codelet codelet, Scaled value, Quartet[] turns)
    {
        Real first = turns[0].Lanes[0].Weight;
        if (turns.SelectMany(turn => turn.Lanes).All(source => source.Weight == first))
            return value.Times(first);

        var entries = new Position[Parts * Quartet.Width];
        for (int lane = 0; lane < entries.Length; lane++)
            entries[lane] = codelet.Entry(Array.ConvertAll(turns, turn => turn.Lanes[lane / Parts].Weight));
        Node weights = codelet.Graph.Leaf(new LaneConstants(entries[0])).Node;
        return new Scaled(codelet.Graph.Apply(Operator.Multiply, weights, value.Node));
    }
}
