using System.Numerics;

namespace ColorGen.Relations;

/// <summary>The coefficients of 1/ε² and 1/ε.</summary>
internal readonly record struct Poles(Complex Double, Complex Single)
{
    /// <summary>The larger modulus; not a number if either coefficient is not.</summary>
    public double Size => Math.Max(Double.Magnitude, Single.Magnitude);

    public static Poles operator *(Complex factor, Poles poles) => new(factor * poles.Double, factor * poles.Single);

    public static Poles operator -(Poles a, Poles b) => new(a.Double - b.Double, a.Single - b.Single);

    /// <summary>
    /// The poles of a primitive over its tree. With m outermost lines, a closed quark loop has −2(m − 1)/(3ε). A loop with a
    /// gluon has −(μ²/−s)^ε/ε² for each pair of neighbours that it touches, and [11(m − 1)/3 − 3m/2]/ε.
    /// </summary>
    public static Poles Of(Routing routing, SlotKind kind, Func<int, int, double> invariant)
    {
        int m = routing.OutermostLines;
        if (kind == SlotKind.QuarkLoops)
            return new(0, -2.0 * (m - 1) / 3);
        var poles = new Poles(0, 11.0 * (m - 1) / 3 - 1.5 * m);
        foreach (var (i, j) in routing.Neighbors)
        {
            double s = invariant(i, j);
            if (s == 0 || !double.IsFinite(s))
                throw new ArgumentException($"The invariant of legs {i} and {j} must be finite and not zero.", nameof(invariant));

            // ln(−s − i0)
            poles = new(poles.Double - 1, poles.Single + new Complex(Math.Log(Math.Abs(s)), s > 0 ? -Math.PI : 0));
        }
        return poles;
    }

    /// <summary>conj(a)·b.</summary>
    public static Complex Dot(Poles a, Poles b) =>
        Complex.Conjugate(a.Double) * b.Double + Complex.Conjugate(a.Single) * b.Single;
}
