namespace ColorGen.Core;

internal static class Permutations
{
    /// <summary>Every order of the items; lexicographic if the items are sorted.</summary>
    public static IEnumerable<int[]> Of(IReadOnlyList<int> items)
    {
        int[] order = Arrays.Range(0, items.Count);
        do
        {
            yield return Array.ConvertAll(order, i => items[i]);
        }
        while (Advance(order));
    }

    /// <summary>Turns an order into the next one in lexicographic order, if it is not the last.</summary>
    public static bool Advance(int[] order)
    {
        int pivot = order.Length - 2, larger = order.Length - 1;
        while (pivot >= 0 && order[pivot] > order[pivot + 1])
            pivot--;
        if (pivot < 0)
            return false;
        while (order[larger] < order[pivot])
            larger--;
        (order[pivot], order[larger]) = (order[larger], order[pivot]);
        for (int left = pivot + 1, right = order.Length - 1; left < right; left++, right--)
            (order[left], order[right]) = (order[right], order[left]);
        return true;
    }

    /// <summary>How many orders of the same distinct items come before this one.</summary>
    public static int Rank(int[] order)
    {
        int rank = 0;
        for (int place = 0; place < order.Length; place++)
        {
            rank *= order.Length - place;
            for (int later = place + 1; later < order.Length; later++)
                rank += (order[later] - order[place]) >>> 31;
        }
        return rank;
    }

    /// <summary>The order of 0 to count − 1 that has a rank.</summary>
    public static int[] AtRank(int count, int rank)
    {
        List<int> free = [.. Arrays.Range(0, count)];
        var order = new int[count];
        for (int place = 0; place < count; place++)
        {
            order[place] = free[Math.DivRem(rank, (int)Count(count - 1 - place), out rank)];
            free.Remove(order[place]);
        }
        return order;
    }

    public static IEnumerable<int[]> Of(int count) => Of(Arrays.Range(0, count));

    /// <summary>n!, exact up to 20.</summary>
    public static long Count(int n) => n <= 1 ? 1 : n * Count(n - 1);

    /// <summary>(−1)ⁿ.</summary>
    public static int Sign(int n) => n % 2 == 0 ? 1 : -1;
}
