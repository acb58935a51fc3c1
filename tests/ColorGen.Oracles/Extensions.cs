using System.Numerics;

namespace ColorGen.Oracles;

internal static class Extensions
{
    extension(Leg leg)
    {
        public bool IsParton => leg.Kind is LegKind.Gluon or LegKind.Quark or LegKind.Antiquark;
    }

    public static Complex NextComplex(this Random random) => new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);

    public static Complex[] NextVector(this Random random, int size) =>
        [.. Enumerable.Range(0, size).Select(_ => random.NextComplex())];

    public static int[] NextOrdering(this Random random, IEnumerable<int> legs)
    {
        int[] ordering = [.. legs];
        random.Shuffle(ordering);
        return ordering;
    }

    public static int[] RotatedTo(this int[] ordering, int first) =>
        [.. ordering[ordering.IndexOf(first)..], .. ordering[..ordering.IndexOf(first)]];

    public static Complex Sum(this IEnumerable<Complex> values) => values.Aggregate(Complex.Zero, Complex.Add);

    /// <summary>Σ conj(bra) × ket.</summary>
    public static Complex Dot(this Complex[] bra, Complex[] ket) => bra.Zip(ket, (b, k) => Complex.Conjugate(b) * k).Sum();
}
