using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Matrices;

/// <summary>
/// Takes the U(1) part out of every gluon. Summing over SU(N) is summing over U(N) with one side so projected, and a sum over
/// U(N) is N to the number of index loops.
/// </summary>
internal static class Projector
{
    public static TraceSum Apply(TraceSum tensor, BasisContext context)
    {
        foreach (int gluon in context.Process.Gluons)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var projected = new TraceSumBuilder();
            for (int k = 0; k < tensor.Count; k++)
            {
                Monomial monomial = tensor.Monomials[k];
                (BigInteger value, int power) = tensor.Weights[k];
                if (monomial[gluon] == gluon)
                    continue;
                int before = monomial.Before(gluon, context.Process.Partons.Count);
                Monomial singlet = monomial.With(before, monomial[gluon]).With(gluon, gluon);
                projected.Add(monomial, value, power);
                projected.Add(singlet, -value, power - 1);
            }
            tensor = projected.Build(tensor.Scale);
            Limits.CheckProjection(tensor.Count);
        }
        return tensor;
    }
}
