using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Matrices;

/// <summary>
/// Takes the U(1) part out of every gluon. Summing over SU(N) is summing over U(N) with one side so projected, and a sum over
/// U(N) is N to the number of index loops.
/// </summary>
internal static class Projector
{
    public static TraceSum Apply(TraceSum tensor, Process process)
    {
        foreach (int gluon in process.Gluons)
        {
            var projected = new TraceSumBuilder();
            for (int k = 0; k < tensor.Count; k++)
            {
                Monomial monomial = tensor.Monomials[k];
                (long value, int power) = tensor.Weights[k];
                if (monomial[gluon] == gluon)
                    continue;
                int before = monomial.Before(gluon, process.Partons.Count);
                Monomial singlet = monomial.With(before, monomial[gluon]).With(gluon, gluon);
                projected.Add(monomial, value, power);
                projected.Add(singlet, -value, power - 1);
            }
            tensor = projected.Build(tensor.Scale);
        }
        return tensor;
    }
}
