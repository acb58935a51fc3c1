namespace ColorGen.Core;

public static class Arrays
{
    public static T[] Of<T>(int length, Func<int, T> item)
    {
        var items = new T[length];
        for (int i = 0; i < length; i++)
            items[i] = item(i);
        return items;
    }

    public static int[] Range(int first, int length) => Of(length, i => first + i);

    public static int[] IndicesWhere(int length, Func<int, bool> holds) => [.. Enumerable.Range(0, length).Where(holds)];
}
