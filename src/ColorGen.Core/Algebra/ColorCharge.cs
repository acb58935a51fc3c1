using System.Numerics;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Algebra;

/// <summary>The Catani–Seymour operator T_i·T_j of two partons: a gluon exchanged between their colour lines.</summary>
public readonly record struct ColorCharge(int First, int Second) : IColorOperator
{
    public IColorOperator Adjoint => this;

    /// <summary>The operators of a process: one for each pair of partons, and one for each parton with itself.</summary>
    public static IEnumerable<ColorCharge> All(Process process) =>
        from first in Enumerable.Range(0, process.Partons.Count)
        from second in Enumerable.Range(first, process.Partons.Count - first)
        select new ColorCharge(first, second);

    public TraceSum Apply(TraceSum tensor, Process process)
    {
        var sum = new TraceSumBuilder();
        for (int k = 0; k < tensor.Count; k++)
        {
            Monomial monomial = tensor.Monomials[k];
            (BigInteger value, int power) = tensor.Weights[k];
            foreach ((int a, int signA) in Lines(First, monomial, process))
            {
                foreach ((int b, int signB) in Lines(Second, monomial, process))
                {
                    // By the Fierz identity the two lines cross over (one line closes a loop), minus 1/N times the lines as they
                    // were.
                    Monomial crossed = monomial.With(a, monomial[b]).With(b, monomial[a]);
                    if (!crossed.Vanishes(process))
                        sum.Add(crossed, signA * signB * value, a == b ? power + 1 : power);
                    sum.Add(monomial, -signA * signB * value, power - 1);
                }
            }
        }
        return sum.Build(tensor.Scale / 2);
    }

    public ColorCharge Relabel(Relabeling relabeling)
    {
        int a = relabeling.Images[First], b = relabeling.Images[Second];
        return new ColorCharge(Math.Min(a, b), Math.Max(a, b));
    }

    IColorOperator IColorOperator.Relabel(Relabeling relabeling) => Relabel(relabeling);

    /// <summary>The lines that touch a parton, each named by the parton that it starts on.</summary>
    private static IEnumerable<(int Line, int Sign)> Lines(int parton, Monomial monomial, Process process)
    {
        LegKind kind = process.Partons[parton].Kind;
        if (kind != LegKind.Antiquark)
            yield return (parton, 1);
        if (kind != LegKind.Quark)
            yield return (monomial.Before(parton, process.Partons.Count), -1);
    }
}
