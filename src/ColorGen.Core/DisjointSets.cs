namespace ColorGen.Core;

/// <summary>The numbers below a count, in sets that can be joined.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parents = Arrays.Range(0, count);

    public int Count { get; private set; } = count;

    /// <summary>The number that stands for an item's set.</summary>
    public int Find(int item)
    {
        while (_parents[item] != item)
            item = _parents[item] = _parents[_parents[item]];
        return item;
    }

    public void Join(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        _parents[b] = a;
        Count -= a == b ? 0 : 1;
    }

    /// <summary>The sets, each sorted, by their lowest items.</summary>
    public IEnumerable<int[]> Sets() => Enumerable.Range(0, _parents.Length).GroupBy(Find, (_, set) => set.ToArray());
}
