using System.Globalization;

namespace ColorGen.Relations;

/// <summary>Operations on cyclic orderings of leg numbers.</summary>
internal static class Ordering
{
    /// <summary>Writes the rotation of <paramref name="legs"/> that starts with <paramref name="first"/>.</summary>
    public static void Rotate(ReadOnlySpan<int> legs, int first, Span<int> rotated)
    {
        int start = legs.IndexOf(first);
        legs[start..].CopyTo(rotated);
        legs[..start].CopyTo(rotated[(legs.Length - start)..]);
    }

    /// <summary>Writes the legs backwards into the start of <paramref name="space"/>, and returns that part.</summary>
    public static Span<int> Reverse(ReadOnlySpan<int> legs, Span<int> space)
    {
        var reversed = space[..legs.Length];
        legs.CopyTo(reversed);
        reversed.Reverse();
        return reversed;
    }

    /// <summary>(−1) to the given power.</summary>
    public static double Sign(int power) => power % 2 == 0 ? 1 : -1;

    public static long Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    public static string Format(ReadOnlySpan<int> legs) =>
        $"({string.Join(',', legs.ToArray().Select(leg => leg.ToString(CultureInfo.InvariantCulture)))})";
}
