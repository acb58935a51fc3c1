namespace ColorGen.Core;

/// <summary>Compares arrays by their items; the order is lexicographic.</summary>
internal sealed class ArrayComparer<T> : IEqualityComparer<T[]>, IComparer<T[]>
{
    public static ArrayComparer<T> Instance { get; } = new();

    public bool Equals(T[] x, T[] y)
    {
        if (x.Length != y.Length)
            return false;
        for (int i = 0; i < x.Length; i++)
        {
            if (!EqualityComparer<T>.Default.Equals(x[i], y[i]))
                return false;
        }
        return true;
    }

    public int GetHashCode(T[] obj)
    {
        int hash = obj.Length;
        foreach (T item in obj)
            hash = unchecked(hash * -1521134295 + EqualityComparer<T>.Default.GetHashCode(item));
        return hash;
    }

    public int Compare(T[] x, T[] y)
    {
        for (int i = 0; i < x.Length && i < y.Length; i++)
        {
            if (Comparer<T>.Default.Compare(x[i], y[i]) is not 0 and var order)
                return order;
        }
        return x.Length - y.Length;
    }
}
