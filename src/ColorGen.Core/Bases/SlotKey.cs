using ColorGen.Core.Algebra;

namespace ColorGen.Core.Bases;

/// <summary>Right if the loop is on the side of the legs met in going from a line's antiquark on to its quark.</summary>
public enum LoopTurn { Right, Left }

/// <summary>A quark line of a one-loop primitive, by its partons.</summary>
public readonly record struct RoutedLine(int Quark, int Antiquark, LoopTurn Turn)
{
    /// <summary>The turn as tables give it: +1 for right, and −1 for left.</summary>
    public int TurnSign => Turn == LoopTurn.Right ? 1 : -1;

    /// <summary>Its turn with the loop in front of a position: right if, going on from there, its quark comes first.</summary>
    public LoopTurn TurnAt(int[] ordering, int position)
    {
        int Steps(int parton) => (Array.IndexOf(ordering, parton) - position + ordering.Length) % ordering.Length;
        return Steps(Quark) < Steps(Antiquark) ? LoopTurn.Right : LoopTurn.Left;
    }
}

/// <summary>A slot, and the sign with which a tensor equals that slot's.</summary>
public readonly record struct SignedSlot(int Slot, int Sign)
{
    /// <summary>The signed slot that a relabelling turns this one into, given the image of every slot.</summary>
    public SignedSlot MovedBy(SignedSlot[] images) => new(images[Slot].Slot, images[Slot].Sign * Sign);
}

/// <summary>The ordering and the turns that identify a subamplitude. Keys compare by value.</summary>
/// <param name="Ordering">The colour ordering, as partons.</param>
/// <param name="Lines">For a one-loop primitive, its quark lines, sorted by quark.</param>
public sealed record SlotKey(int[] Ordering, params RoutedLine[] Lines)
{
    /// <summary>The order of slots: by ordering, then by pairing, then by turns.</summary>
    internal static IComparer<SlotKey> SlotOrder { get; } = Comparer<SlotKey>.Create(Compare);

    /// <summary>The key with another parton in the place of each.</summary>
    public SlotKey Relabel(Relabeling relabeling)
    {
        int[] images = relabeling.Images;
        var lines = Array.ConvertAll(Lines, line => new RoutedLine(images[line.Quark], images[line.Antiquark], line.Turn));
        Array.Sort(lines, (a, b) => a.Quark - b.Quark);
        return new SlotKey(relabeling.Apply(Ordering), lines);
    }

    public bool Equals(SlotKey? other) => other is not null
        && ArrayComparer<int>.Instance.Equals(Ordering, other.Ordering)
        && ArrayComparer<RoutedLine>.Instance.Equals(Lines, other.Lines);

    public override int GetHashCode() =>
        ArrayComparer<int>.Instance.GetHashCode(Ordering) ^ ArrayComparer<RoutedLine>.Instance.GetHashCode(Lines);

    private static int Compare(SlotKey a, SlotKey b)
    {
        int order = ArrayComparer<int>.Instance.Compare(a.Ordering, b.Ordering);
        for (int k = 0; order == 0 && k < a.Lines.Length; k++)
            order = a.Lines[k].Antiquark - b.Lines[k].Antiquark;
        for (int k = 0; order == 0 && k < a.Lines.Length; k++)
            order = a.Lines[k].Turn - b.Lines[k].Turn;
        return order;
    }
}
