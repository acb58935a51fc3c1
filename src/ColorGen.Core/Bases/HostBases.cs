using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>The built-in bases that a list of structures may lie in. None is built unless it can be within the given size.</summary>
internal static class HostBases
{
    /// <summary>That of trees, then that of one-loop diagrams with gluons in the loop, where the process has them.</summary>
    public static IEnumerable<Basis> Minimal(BasisContext context, double mostSlots)
    {
        Process process = context.Process;
        int lines = process.Quarks.Length, partons = process.Partons.Count;
        if (partons < 3 || lines > Limits.MinimalQuarkLines)
            yield break;
        double orderings = (double)Permutations.Count(partons - 2) / Permutations.Count(lines);
        if (MinimalBases.Pairings(process).Count() * orderings is > 0 and var trees && trees <= mostSlots)
            yield return MinimalBases.Of(SlotKind.Trees, context);
        if (lines <= 1 && partons <= Limits.LoopPartons && Permutations.Count(partons - 1) / (2 - lines) <= mostSlots)
            yield return MinimalBases.Of(SlotKind.Loops, context);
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
