namespace AmplitudeDemo.Amplitudes;

/// <summary>The coefficients of 1/ε², 1/ε and 1, in 4 − 2ε dimensions.</summary>
internal readonly record struct Laurent(Complex DoublePole, Complex SinglePole, Complex Finite)
{
    /// <summary>1/ε.</summary>
    public static Laurent Pole => new(0, 1, 0);

    /// <summary>(μ²/−s)^ε/ε², from the logarithm of −s/μ².</summary>
    public static Laurent Soft(Complex log) => new(1, -log, log * log / 2);

    public static Laurent Sum(IEnumerable<Laurent> terms) => terms.Aggregate(default(Laurent), (a, b) => a + b);

    public static Laurent operator +(Laurent a, Laurent b) =>
        new(a.DoublePole + b.DoublePole, a.SinglePole + b.SinglePole, a.Finite + b.Finite);

    public static Laurent operator +(Laurent a, Complex finite) => a with { Finite = a.Finite + finite };

    public static Laurent operator -(Laurent a, Laurent b) => a + -1 * b;

    public static Laurent operator *(Complex c, Laurent a) => new(c * a.DoublePole, c * a.SinglePole, c * a.Finite);
}
