namespace ColorGen.Core.Sums.Signatures;

/// <summary>
/// An argument that is the same for all points of a call. Each gives the plan some parameters, which are numbered on in the
/// order of the signature.
/// </summary>
public enum Scalar
{
    /// <summary><c>nf</c>: one parameter.</summary>
    Nf,

    /// <summary><c>charge</c>: one parameter, its M-th power for M photons.</summary>
    Charge,

    /// <summary>
    /// <c>charge</c> and <c>loopCharges</c>. Parameter m, up to M, is charge^(M − m) × the mean of their m-th powers.
    /// </summary>
    Charges,

    /// <summary><c>lineCharges</c>: a parameter for each quark, in the order of their legs.</summary>
    LineCharges,

    /// <summary><c>loopCharges</c>. Parameter m, up to M, is the mean of their m-th powers.</summary>
    LoopCharges,

    /// <summary>
    /// <c>weights</c>, a complex number for each of the pairs: its real part, then its imaginary one. It comes first.
    /// </summary>
    PairWeights,
}
