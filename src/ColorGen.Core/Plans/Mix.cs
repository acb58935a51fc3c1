using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>The work slots of one run of a network, and the source of each. Without sources it runs in place.</summary>
/// <remarks>
/// In a plan for a wide point, a tuple may have two sources a and b for each slot. The slot then starts as a + b in the even part
/// of the vector, and as a − b in the odd part.
/// </remarks>
public sealed record MixTuple(int[] Slots, Source[]? Sources = null);

/// <summary>Runs a network on tuples that share no slot.</summary>
public sealed record Mix(Network Network, MixTuple[] Tuples) : Operation
{
    /// <summary>Whether many mixes have its network in other patterns of slots, so that one routine should serve any.</summary>
    public bool IsScattered { get; init; }

    /// <summary>Whether its sources are work slots that keep their distances from tuple to tuple, as its own slots do.</summary>
    public bool HasRegularSources { get; init; }

    public override long Cost =>
        Tuples.Sum(tuple => (long)Network.Cost + (tuple.Sources?.Length > Network.Size ? Network.Size : 0));

    /// <summary>The transposed mix. Its sources, which must be plain work slots, trade places with its slots.</summary>
    public Mix Transposed() => this with
    {
        Network = Network.Transposed,
        Tuples = Array.ConvertAll(Tuples, tuple => tuple.Sources is not { } sources ? tuple : new MixTuple(
            Array.ConvertAll(sources, source => source.Slot),
            Array.ConvertAll(tuple.Slots, slot => new Source(Space.Work, slot)))),
        Stage = Stage.Backwards(),
    };
}

/// <summary>Many sources that differ only in their slots, and perhaps in their weights.</summary>
/// <param name="Model">What they have in common.</param>
/// <param name="Slots">The slot of each.</param>
/// <param name="Weights">The weight of each; null if all have the model's.</param>
public sealed record SourceList(Source Model, int[] Slots, Real[]? Weights = null)
{
    public Source this[int index] => Model with { Slot = Slots[index], Weight = Weights?[index] ?? Model.Weight };
}

/// <summary>
/// A mix whose tuples take their sources from a list, one tuple after another. This is how a <see cref="Loop"/> reads slots that
/// follow no stride. Between them, the turns of the loops around it go through the whole list.
/// </summary>
/// <param name="Network">What runs on each tuple.</param>
/// <param name="Slots">The work slots of the first tuple. Each later tuple lies the size of the network further on.</param>
/// <param name="Count">How many tuples there are.</param>
/// <param name="List">The sources.</param>
public sealed record IndexedMix(Network Network, int[] Slots, int Count, SourceList List) : Operation
{
    /// <summary>The work slots of each tuple.</summary>
    public IEnumerable<int[]> Tuples =>
        Enumerable.Range(0, Count).Select(k => Array.ConvertAll(Slots, slot => slot + k * Network.Size));

    /// <summary>Where its first tuple starts in the list.</summary>
    public int First { get; init; }

    /// <summary>Whether it takes two sources for each slot, as a <see cref="MixTuple"/> may.</summary>
    public bool ReadsPairs { get; init; }

    /// <summary>
    /// Whether it runs the other way: it reads the tuples, and sets the slots of the list, which has no weights.
    /// </summary>
    public bool Writes { get; init; }

    /// <summary>How much of the list one tuple takes.</summary>
    public int TupleLength => ReadsPairs ? 2 * Network.Size : Network.Size;

    public override long Cost => (long)Count * (Network.Cost + TupleLength - Network.Size);
}
