using System.Collections.Immutable;
using System.Globalization;

namespace ColorGen;

/// <summary>The place where a relation between trees is furthest from holding.</summary>
public sealed class RelationViolation
{
    internal RelationViolation(double size, ImmutableArray<int> legs) => (Size, Legs) = (size, legs);

    /// <summary>The modulus of the difference between the relation's two sides, over that of the largest tree.</summary>
    public double Size { get; }

    /// <summary>The ordering for which the difference is largest.</summary>
    public ImmutableArray<int> Legs { get; }

    /// <summary>The size and the ordering, in words.</summary>
    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture, $"off by {Size:0.0e+0} of the largest tree at A{Relations.Ordering.Format(Legs.AsSpan())}");
}
