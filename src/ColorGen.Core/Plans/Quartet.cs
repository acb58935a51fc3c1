namespace ColorGen.Core.Plans;

/// <summary>
/// Four complex numbers of one point, which fill a vector of 512 bits. Its sources are of one kind. In the work space they count
/// complex numbers, so lane k of work slot s is number 4s + k.
/// </summary>
public sealed record Quartet(Source[] Lanes)
{
    public const int Width = 4;

    public Source Kind => Lanes[0].Kind;
}

/// <summary>The work slots of one run of a network, and what each is read from. Null means in place.</summary>
public sealed record QuartetTuple(int[] Slots, Quartet?[] Reads);

/// <summary>A <see cref="Mix"/> that collects its lanes from anywhere. It stands only in a plan in quartets.</summary>
public sealed record QuartetMix(Network Network, QuartetTuple[] Tuples) : Operation
{
    public override long Cost => (long)Tuples.Length * (Network.Cost + Network.Size * Costs.QuartetRead);
}
