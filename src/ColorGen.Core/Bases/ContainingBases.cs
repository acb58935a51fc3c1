using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>The built-in bases of at most some size that a list of structures may lie in.</summary>
internal static class ContainingBases
{
    /// <summary>The ladders and rings of gluons. With quarks, a minimal basis is at least about as long as the traces.</summary>
    public static IEnumerable<Basis> Minimal(BasisContext context, double mostSlots)
    {
        int gluons = context.Process.Gluons.Length;
        if (gluons < 3 || gluons < context.Process.Partons.Count)
            yield break;
        if (Permutations.Count(gluons - 2) <= mostSlots)
            yield return new LadderBasis(context);
        if (Permutations.Count(gluons - 1) / 2 <= mostSlots)
            yield return new RingBasis(context, quarkLoop: false);
    }

    /// <summary>The complete trace bases, by loop order.</summary>
    public static IEnumerable<Basis> Traces(BasisContext context, double mostSlots)
    {
        int loops = context.Process.Partons.Count <= Limits.LoopPartons ? 2 : 0;
        for (int loop = 0; loop <= loops && TraceBasis.TreeCount(context.Process) <= mostSlots; loop++)
        {
            Basis traces = TraceBasis.Complete(context, loop);
            if (traces.Count > mostSlots)
                yield break;
            yield return traces;
        }
    }
}
