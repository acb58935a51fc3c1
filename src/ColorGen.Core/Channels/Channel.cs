using System.Numerics;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Channels;

/// <summary>A subprocess of a family, and the kernel that computes its sums.</summary>
/// <param name="Process">Its legs.</param>
/// <param name="Pdg">The code of each leg's physical particle.</param>
/// <param name="Kernel">Which of the family's kernels serves it, counted from 0.</param>
/// <param name="KernelLegs">For each of its legs, the number of the kernel's leg.</param>
public sealed record Channel(Process Process, int[] Pdg, int Kernel, int[] KernelLegs)
{
    /// <summary>The number of orders of the identical particles that go out: n! for each n of them.</summary>
    public BigInteger IdenticalOrders => Process.Legs.Where(leg => !leg.Incoming)
        .GroupBy(leg => Pdg[leg.Number - 1])
        .SelectMany(identical => Enumerable.Range(1, identical.Count()))
        .Aggregate(BigInteger.One, (product, factor) => product * factor);

    /// <summary>The number of colour states that come in: N for each quark or antiquark, and N² − 1 for each gluon.</summary>
    public BigInteger ColorStates(int nc) => Process.Partons.Where(leg => leg.Incoming)
        .Aggregate(BigInteger.One, (product, leg) => product * (leg.Kind == LegKind.Gluon ? (long)nc * nc - 1 : nc));
}
