using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>Maps that run one after another. They are multiplied out only if that is cheaper than running each.</summary>
internal sealed class MapChain(SparseMap last, CancellationToken cancellation, MapChain? earlier = null)
{
    public int Rows => last.Rows.Count;

    /// <summary>Whether every row is a multiple of one column, so that nothing has to be added up.</summary>
    public bool IsSelection { get; } = earlier is not { IsSelection: false } && last.Rows.All(row => row.Length == 1);

    public SumNetwork Network => field ??= Cheapest();

    /// <summary>The whole chain as one map.</summary>
    public SparseMap Product => field ??= earlier?.Product.Then(last) ?? last;

    public MapChain Transposed => field ??= TransposedAfter(null);

    public MapChain Then(SparseMap next) => new(next, cancellation, this);

    private MapChain TransposedAfter(MapChain? before)
    {
        var chain = new MapChain(last.Transposed(), cancellation, before);
        return earlier?.TransposedAfter(chain) ?? chain;
    }

    private SumNetwork Cheapest()
    {
        if (IsSelection)
            return SumNetwork.Flat(Product);
        if (earlier is null or { IsSelection: true })
            return SumNetwork.Of(Product, cancellation);
        SumNetwork inTurn = earlier.Network.Then(SumNetwork.Of(last, cancellation)).Fused();
        if (inTurn.Cost > Costs.MultipliedOut)
            return inTurn;
        SumNetwork atOnce = SumNetwork.Of(Product, cancellation);
        return atOnce.Cost < inTurn.Cost ? atOnce : inTurn;
    }
}
