namespace ColorGen.Core;

internal static class Permutations
{
    /// <summary>Every order of the items; lexicographic if the items are sorted.</summary>
    public static IEnumerable<int[]> Of(IReadOnlyList<int> items)
    {
        int[] order = Arrays.Range(0, items.Count);
        while (true)
        {
            yield return Array.ConvertAll(order, i => items[i]);
            int pivot = order.Length - 2;
            while (pivot >= 0 && order[pivot] > order[pivot + 1])
                pivot--;
            if (pivot < 0)
                yield break;
            int larger = Array.FindLastIndex(order, i => i > order[pivot]);
            (order[pivot], order[larger]) = (order[larger], order[pivot]);
            Array.Reverse(order, pivot + 1, order.Length - pivot - 1);
        }
    }

    public static IEnumerable<int[]> Of(int count) => Of(Arrays.Range(0, count));

    /// <summary>n!, exact up to 20.</summary>
    public static long Count(int n) => n <= 1 ? 1 : n * Count(n - 1);

    /// <summary>(−1)ⁿ.</summary>
    public static int Sign(int n) => n % 2 == 0 ? 1 : -1;
}
