using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>The bases that a request's inputs come in. One that the request does not reach is empty.</summary>
public sealed class BasisSet
{
    private readonly Dictionary<int, Basis> _traces = [];

    /// <summary>Chooses the bases of a checked request.</summary>
    internal BasisSet(SumRequest request, BasisContext context)
    {
        Context = context;
        IsExotic = !Process.IsOrdinary || ExoticColors.HasEpsilon(request);
        CheckLimits(request, Process);
        bool minimal = IsMinimal(request, Process);
        bool minimalLoop = minimal && request.Loop > 0 && request.LoopStructures is null;

        // Only a request that asks for them gets traces by the hundred thousand.
        bool asked = request.Flows || request.Basis == BasisKind.Trace;
        int mostTraces = asked ? Limits.Slots(Process.Quarks.Length) : Limits.Subamplitudes;
        HasTrace = Process.IsOrdinary && TraceBasis.TreeCount(Process) <= mostTraces;
        Tree = Own(request.TreeStructures, nameof(request.TreeStructures))
            ?? (minimal ? MinimalBases.Of(SlotKind.Trees, context) : Trace(0));
        Loop = QuarkLoop = TwoLoop = new TraceBasis(context, []);
        if (minimalLoop)
            (Loop, QuarkLoop) = MinimalLoops();
        else if (request.Loop >= 1)
            Loop = Own(request.LoopStructures, nameof(request.LoopStructures)) ?? Trace(1);
        if (request.Loop >= 2)
            TwoLoop = Own(request.TwoLoopStructures, nameof(request.TwoLoopStructures)) ?? Trace(2);
    }

    public BasisContext Context { get; }
    public Basis Tree { get; }
    public Basis Loop { get; }
    public Basis QuarkLoop { get; }
    public Basis TwoLoop { get; }

    /// <summary>Whether there is a sextet or an epsilon, so that the tree has no colour flows and no leading colour.</summary>
    public bool IsExotic { get; }

    /// <summary>Whether the legs have a tree trace basis, and it is within the limit.</summary>
    public bool HasTrace { get; }

    private static string UseTrace => Mention.Option(nameof(SumRequest.Basis), BasisKind.Trace);

    private Process Process => Context.Process;

    /// <summary>Checks a request, reads its process and chooses its bases.</summary>
    public static BasisSet For(SumRequest request, ICollection<Problem> warnings, CancellationToken cancellation)
    {
        RequestCheck.Require(request);
        Process process = ProcessParser.Parse(request, warnings);
        ExoticColors.Check(request, process);
        var context = new BasisContext(process, request.StatedNormalization, cancellation);
        return Limits.WithinRange(() => new BasisSet(request, context));
    }

    /// <summary>Refuses a process whose built-in bases are past a limit, without building them.</summary>
    public static void CheckLimits(SumRequest request, Process process)
    {
        bool minimal = IsMinimal(request, process);
        bool plainLoop = minimal && request is { Loop: 1, LoopStructures: null } && process.Legs.Count == process.Partons.Count;
        int spare = plainLoop ? SparePartons(request, process) : 0;
        if (request.Loop > 0)
            Limits.CheckPartons("Loops", process.Partons.Count, Limits.LoopPartons + spare, Place.Process);

        int most = minimal ? Limits.MinimalSlots(process.Quarks.Length) : Limits.Slots(process.Quarks.Length);
        if (request.TreeStructures is null && TreeCount(request, process) is var count && count > most)
        {
            string basis = minimal ? "minimal" : "trace";
            throw Limits.Past($"The {basis} basis has {count:N0} tree subamplitudes; the limit is {most:N0}.", Place.Process);
        }
    }

    /// <summary>The size of a request's built-in tree basis, without building it.</summary>
    public static double TreeCount(SumRequest request, Process process) => IsMinimal(request, process)
        ? MinimalPairings(process) * (Permutations.Count(process.Partons.Count - 2) / Permutations.Count(process.Quarks.Length))
        : TraceCount(process);

    /// <summary>How far past the limits on partons a request may go: ladders and strings have the most symmetry.</summary>
    public static int SparePartons(SumRequest request, Process process) =>
        request is { Basis: BasisKind.Minimal, TreeStructures: null } && process.Quarks.Length <= 1 ? 1 : 0;

    /// <summary>The size of the tree trace basis, without building it.</summary>
    public static double TraceCount(Process process) => TraceBasis.TreeCount(process);

    /// <summary>The complete trace basis of a loop order.</summary>
    public Basis Trace(int loop) => _traces.GetOrAdd(loop, _ => TraceBasis.Complete(Context, loop));

    private UserBasis? Own(IReadOnlyList<string>? texts, string argument) => texts is null ? null : new(Context, texts, argument);

    private static bool IsMinimal(SumRequest request, Process process) =>
        request.Basis == BasisKind.Minimal && process.Partons.Count > 0;

    private (Basis Loop, Basis QuarkLoop) MinimalLoops()
    {
        MinimalPairings(Process);
        return (MinimalBases.Of(SlotKind.Loops, Context), MinimalBases.Of(SlotKind.QuarkLoops, Context));
    }

    /// <summary>Counts the pairings of quarks with antiquarks, and refuses a process that has no minimal basis.</summary>
    private static int MinimalPairings(Process process)
    {
        int lines = process.Quarks.Length;
        const int Most = Limits.MinimalQuarkLines;
        if (lines > Most)
        {
            throw Limits.Past(
                $"The minimal basis goes up to {Most} quark lines; this process has {lines}. Use {UseTrace}.", Place.Process);
        }
        int pairings = MinimalBases.Pairings(process).Count();
        if (pairings == 0)
        {
            throw NoMinimalBasis(
                "The flavours of this process do not pair into quark lines joined by gluons, so it has no minimal basis.");
        }
        return pairings;
    }

    private static RequestException NoMinimalBasis(string cause) =>
        new(ProblemKind.NoMinimalBasis, $"{cause} Use {UseTrace}, which is complete for any process.", Place.Process);
}
