namespace ColorGen.Core.Algebra;

/// <summary>Every threshold at which a <see cref="Real"/> is taken for another. One operation errs by about 1e-32.</summary>
public static class Tolerances
{
    /// <summary>How far rounding may have moved a number, relative to the size of the terms that it came from.</summary>
    public const double Rounding = 1e-29;

    /// <summary>
    /// The smallest pivot of a matrix that is not zero, relative to its diagonal. True pivots of the built-in bases stay above
    /// 1e-8, and rounding leaves about 1e-30 of one that vanishes.
    /// </summary>
    public const double Pivot = 1e-26;

    /// <summary>
    /// Matrices that are factored together share a pivot if it is at least this part of the best that each has.
    /// </summary>
    public const double SharedPivot = 1e-3;

    /// <summary>A later pivot must be larger by this factor, so that rounding does not decide between equal ones.</summary>
    public const double PivotMargin = 1 + 1e-9;

    /// <summary>
    /// The largest numerator and denominator of a fraction that is recognised. An irrational number is mistaken for one with a
    /// chance of about this squared times <see cref="Rounding"/>, and even then is moved only by rounding.
    /// </summary>
    public const long SmallFraction = 10_000_000;
}
