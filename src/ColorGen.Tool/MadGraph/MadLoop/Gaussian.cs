using ColorGen.Core.Algebra;

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>A complex number whose parts are fractions.</summary>
internal sealed record Gaussian(Rational Real, Rational Imaginary)
{
    public static Gaussian Zero { get; } = new(Rational.Zero, Rational.Zero);

    public bool IsZero => Real.Sign == 0 && Imaginary.Sign == 0;

    public static Gaussian operator -(Gaussian a, Gaussian b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    public static Gaussian operator *(Gaussian a, Gaussian b) => a.IsZero || b.IsZero
        ? Zero
        : new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Real * b.Imaginary + a.Imaginary * b.Real);

    public Gaussian Inverse()
    {
        Rational norm = Real * Real + Imaginary * Imaginary;
        return new(Real / norm, -Imaginary / norm);
    }
}
