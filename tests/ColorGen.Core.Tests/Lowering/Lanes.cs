using System.Numerics;
using ColorGen.Core.Algebra;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>The two lanes of one point, with as many digits as the constants have.</summary>
internal readonly record struct Lanes(Real Re, Real Im)
{
    public static Lanes NaN => Spread(Real.Zero / 0);

    public static Lanes Spread(Real number) => new(number, number);

    public static Lanes Of(Complex value) => new(Exact(value.Real), Exact(value.Imaginary));

    /// <summary>A double, to 2⁻⁶⁰.</summary>
    public static Real Exact(double value) => (long)value + (Real)(long)Math.ScaleB(value % 1, 60) / (1L << 60);

    public static Lanes operator +(Lanes a, Lanes b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Lanes operator -(Lanes a, Lanes b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Lanes operator *(Lanes a, Lanes b) => new(a.Re * b.Re, a.Im * b.Im);

    public Lanes TimesI() => new(-Im, Re);

    public Complex ToComplex() => new(Re.ToDouble(), Im.ToDouble());
}
