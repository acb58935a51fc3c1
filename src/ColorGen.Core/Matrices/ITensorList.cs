using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;

namespace ColorGen.Core.Matrices;

/// <summary>Real colour tensors: the rows or the columns of a matrix.</summary>
internal interface ITensorList
{
    int Count { get; }

    TraceSum this[int index] { get; }

    /// <summary>The tensor that a relabelling turns this one into, if it is in the list.</summary>
    SignedSlot? Image(int index, Relabeling relabeling);

    /// <summary>
    /// The matrix of the list with itself, if it can be computed without expanding the tensors; otherwise null.
    /// </summary>
    OrderingRows? OwnRows { get; }
}

/// <summary>The tensors of some real bases, one basis after another. They are expanded only when asked for.</summary>
internal sealed class BasisTensors(params Basis[] bases) : ITensorList
{
    public int Count { get; } = bases.Sum(basis => basis.Count);

    public OrderingRows? OwnRows { get; } = bases is [{ Orders: { } orders } basis] ? new(basis, orders) : null;

    public TraceSum this[int index] => Locate(index, out int first).Expand(index - first).Real;

    public SignedSlot? Image(int index, Relabeling relabeling)
    {
        SignedSlot? image = Locate(index, out int first).Image(index - first, relabeling);
        return image is var (slot, sign) ? new SignedSlot(first + slot, sign) : null;
    }

    private Basis Locate(int index, out int first)
    {
        int basis = 0;
        for (first = 0; index >= first + bases[basis].Count; basis++)
            first += bases[basis].Count;
        return bases[basis];
    }
}
