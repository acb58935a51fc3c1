using System.Numerics;

namespace AmplitudeDemo.Amplitudes;

/// <summary>The outgoing helicity of each leg. Bit k − 1 of <paramref name="Negative"/> is that of leg k.</summary>
internal readonly record struct Helicities(int LegCount, uint Negative)
{
    /// <summary>Whether just two are negative: the maximally helicity violating case.</summary>
    public bool IsMhv => BitOperations.PopCount(Negative) == 2;

    public static IEnumerable<Helicities> All(int legs) =>
        Enumerable.Range(0, 1 << legs).Select(bits => new Helicities(legs, (uint)bits));

    /// <summary>From a sign for each leg, as in <c>-+-+</c>.</summary>
    public static Helicities Parse(string signs) =>
        new(signs.Length, (uint)signs.Select((sign, k) => sign == '-' ? 1 << k : 0).Sum());

    public bool IsNegative(int leg) => (Negative >> (leg - 1) & 1) != 0;

    public bool Same(int i, int j) => IsNegative(i) == IsNegative(j);

    /// <summary>A massless quark keeps its helicity, so the two outgoing ends of a line have opposite ones.</summary>
    public bool Allows(QuarkLine line) => !Same(line.Quark, line.Antiquark);
}
