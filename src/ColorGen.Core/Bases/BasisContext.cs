using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>What all the bases of one request share.</summary>
/// <param name="Process">The legs.</param>
/// <param name="StatedNormalization">Null if the request leaves it at its default.</param>
/// <param name="Cancellation">Stops the work.</param>
public sealed record BasisContext(Process Process, Normalization? StatedNormalization, CancellationToken Cancellation)
{
    public Normalization Normalization => StatedNormalization ?? Normalization.Unit;

    internal WorkBudget Budget { get; } = new();

    /// <summary>
    /// What multiplies a colour sum of the partons that was worked out with tr(λᵃλᵇ) = δ: the norm of each external gluon, and
    /// 1/6 for each epsilon that stands in for missing quarks.
    /// </summary>
    internal Rational GluonFactor =>
        new Rational(1, Normalization == Normalization.Half ? 1 << Process.Gluons.Length : 1)
        * new Rational(1, 6).Pow(Process.LoneEpsilons);
}
