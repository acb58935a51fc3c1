namespace ColorGen.Core.Sums.Signatures;

/// <summary>How a plan's outputs become the result. An output's value is the sum of its real and imaginary lanes.</summary>
public enum ResultKind
{
    /// <summary>Returns the value of the only output.</summary>
    Real,

    /// <summary>Returns a complex number from the values of two outputs.</summary>
    Complex,

    /// <summary>Writes the value of each output to a span.</summary>
    Reals,

    /// <summary>Writes a complex number to a span for each two outputs.</summary>
    Complexes,

    /// <summary>
    /// Writes the outputs themselves, to one span after another: their two lanes are the parts of a complex number.
    /// </summary>
    Vector,
}
