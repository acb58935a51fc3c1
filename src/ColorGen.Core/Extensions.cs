using System.Text;

namespace ColorGen.Core;

public static class Extensions
{
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> cache, TKey key, Func<TKey, TValue> create)
    {
        if (!cache.TryGetValue(key, out TValue value))
            cache[key] = value = create(key);
        return value;
    }

    /// <summary>The number of a key, which is new if the key is.</summary>
    public static int Number<TKey>(this Dictionary<TKey, int> numbers, TKey key)
    {
        if (!numbers.TryGetValue(key, out int number))
            numbers.Add(key, number = numbers.Count);
        return number;
    }

    public static T[] Reversed<T>(this IEnumerable<T> items) => [.. items.Reverse()];

    /// <summary>Consecutive runs of <paramref name="length"/> items; the last may be shorter.</summary>
    public static IEnumerable<T[]> InRunsOf<T>(this IReadOnlyList<T> items, int length)
    {
        for (int first = 0; first < items.Count; first += length)
            yield return Arrays.Of(Math.Min(length, items.Count - first), k => items[first + k]);
    }

    /// <summary>Starts a term of a sum. The first term has no plus, and no space after its minus.</summary>
    public static void AppendSign(this StringBuilder sum, int sign)
    {
        if (sum.Length > 0)
            sum.Append(sign < 0 ? " - " : " + ");
        else if (sign < 0)
            sum.Append('-');
    }
}
