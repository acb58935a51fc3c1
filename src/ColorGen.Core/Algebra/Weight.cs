using System.Numerics;

namespace ColorGen.Core.Algebra;

/// <summary>
/// A whole number times a power of N. A long list of graphs has ten million of these, so the small ones are shared.
/// </summary>
public sealed record Weight
{
    private const int SharedValues = 16, SharedPowers = 16;

    private static readonly Weight[][] s_shared = Arrays.Of(2 * SharedPowers + 1, power =>
        Arrays.Of(2 * SharedValues + 1, value => new Weight(value - SharedValues, power - SharedPowers)));

    private Weight(BigInteger value, int power) => (Value, Power) = (value, power);

    public BigInteger Value { get; }
    public int Power { get; }

    public static Weight Of(BigInteger value, int power) =>
        value >= -SharedValues && value <= SharedValues && Math.Abs(power) <= SharedPowers
            ? s_shared[power + SharedPowers][(int)value + SharedValues]
            : new(value, power);

    public void Deconstruct(out BigInteger value, out int power) => (value, power) = (Value, Power);
}
