using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>What all the bases of one request share.</summary>
public sealed record BasisContext(Process Process, Normalization Normalization, CancellationToken Cancellation)
{
    /// <summary>What the external gluons bring to a colour sum that was worked out with tr(λᵃλᵇ) = δ.</summary>
    internal Rational GluonFactor => Normalization == Normalization.Half ? new(1, 1 << Process.Gluons.Length) : Rational.One;
}
