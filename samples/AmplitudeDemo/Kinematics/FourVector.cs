namespace AmplitudeDemo.Kinematics;

/// <summary>A complex four-vector, as the matrix v·σ = ((E + z, x − iy), (x + iy, E − z)).</summary>
internal readonly record struct FourVector(Complex Plus, Complex PerpBar, Complex Perp, Complex Minus)
{
    public (double E, double X, double Y, double Z) Cartesian =>
        ((Plus + Minus).Real / 2, Perp.Real, Perp.Imaginary, (Plus - Minus).Real / 2);

    public static FourVector Momentum(double e, double x, double y, double z) => new(e + z, new(x, -y), new(x, y), e - z);

    /// <summary>The Minkowski product, with the metric (+,−,−,−).</summary>
    public Complex Dot(FourVector v) => 0.5 * (Plus * v.Minus + Minus * v.Plus - Perp * v.PerpBar - PerpBar * v.Perp);

    public static FourVector operator +(FourVector a, FourVector b) =>
        new(a.Plus + b.Plus, a.PerpBar + b.PerpBar, a.Perp + b.Perp, a.Minus + b.Minus);

    public static FourVector operator -(FourVector a, FourVector b) =>
        new(a.Plus - b.Plus, a.PerpBar - b.PerpBar, a.Perp - b.Perp, a.Minus - b.Minus);

    public static FourVector operator *(Complex c, FourVector v) => new(c * v.Plus, c * v.PerpBar, c * v.Perp, c * v.Minus);
}
