namespace ColorGen;

/// <summary>How well a full set of gluon trees obeys the relations that the minimal basis rests on.</summary>
public sealed class GluonTreeReport
{
    private const double DefaultTolerance = 1e-10;

    internal GluonTreeReport(RelationViolation reflection, RelationViolation decoupling, RelationViolation kleissKuijf) =>
        (Reflection, Decoupling, KleissKuijf) = (reflection, decoupling, kleissKuijf);

    /// <summary>The worst violation of A(1,2,…,n) = (−1)ⁿ A(n,…,2,1).</summary>
    public RelationViolation Reflection { get; }

    /// <summary>The worst violation of U(1) decoupling. The second leg of its ordering takes every place.</summary>
    public RelationViolation Decoupling { get; }

    /// <summary>The worst violation of the Kleiss–Kuijf relation, which gives A(1,α,n,β) from the trees A(1,σ,n).</summary>
    public RelationViolation KleissKuijf { get; }

    /// <summary>Whether all three relations hold. A tree that is not finite makes this false.</summary>
    /// <param name="tolerance">The largest violation that counts as rounding, as a fraction of the largest tree.</param>
    public bool Holds(double tolerance = DefaultTolerance) =>
        Reflection.Size <= tolerance && Decoupling.Size <= tolerance && KleissKuijf.Size <= tolerance;

    /// <summary>A line for each relation, with its verdict at the default tolerance.</summary>
    public override string ToString() => string.Join(
        '\n', Line("Reflection", Reflection), Line("U(1) decoupling", Decoupling), Line("Kleiss-Kuijf", KleissKuijf));

    private static string Line(string relation, RelationViolation worst) =>
        $"{relation,-16} {(worst.Size <= DefaultTolerance ? "holds" : "FAILS")}: {worst}";
}
