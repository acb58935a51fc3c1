using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>The table of minimal bases. An input gets the first one of its kind that serves the process.</summary>
internal static class MinimalBases
{
    private static Entry[] Table { get; } =
    [
        new(SlotKind.Trees, HasQuarks, context => new MeliaBasis(context)),
        new(SlotKind.Trees, Any, context => new LadderBasis(context)),
        new(SlotKind.Loops, HasQuarks, context => new MixedLoopBasis(context)),
        new(SlotKind.Loops, Any, context => new RingBasis(context, quarkLoop: false)),
        new(SlotKind.QuarkLoops, HasQuarks, context => new ClosedLoopBasis(context)),
        new(SlotKind.QuarkLoops, ObeysFurry, context => new RingBasis(context, quarkLoop: true)),
        new(SlotKind.QuarkLoops, Any, context => new DirectedRingBasis(context)),
    ];

    public static Basis Of(SlotKind kind, BasisContext context) =>
        Table.First(entry => entry.Kind == kind && entry.Serves(context.Process)).Create(context);

    /// <summary>The ways to join quarks to antiquarks that the flavours allow; for gluons alone, the one without lines.</summary>
    public static IEnumerable<int[]> Pairings(Process process) =>
        Permutations.Of(process.Quarks.Length).Where(pairing => pairing.Length == 0 || process.FlavorsAllow(pairing));

    private static bool HasQuarks(Process process) => process.Quarks.Length > 0;

    /// <summary>Whether Furry's theorem pairs each ordering of a closed quark loop with another, its mirror image.</summary>
    private static bool ObeysFurry(Process process) => process.Partons.Count > 2 && !ColorlessLegs.ReachClosedLoops(process);

    private static bool Any(Process process) => true;

    private sealed record Entry(SlotKind Kind, Func<Process, bool> Serves, Func<BasisContext, Basis> Create);
}
