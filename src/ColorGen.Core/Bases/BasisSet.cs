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
        bool minimal = request.Basis == BasisKind.Minimal && Process.Partons.Count > 0;
        bool minimalLoop = minimal && request.Loop > 0 && request.LoopStructures is null;
        bool plainLoop = request.Loop == 1 && minimalLoop && Process.Legs.Count == Process.Partons.Count;
        int spare = plainLoop ? SparePartons(request, Process) : 0;
        if (request.Loop > 0)
            Limits.CheckPartons("Loops", Process.Partons.Count, Limits.LoopPartons + spare, Place.Process);

        // Only a request that asks for them gets traces by the hundred thousand.
        bool asked = request.Flows || request.Basis == BasisKind.Trace;
        int mostTraces = asked ? Limits.Slots(Process.Quarks.Length) : Limits.Subamplitudes;
        HasTrace = Process.IsOrdinary && TraceBasis.TreeCount(Process) <= mostTraces;
        Tree = Own(request.TreeStructures, nameof(request.TreeStructures)) ?? (minimal ? MinimalTree() : TraceTree());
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

    /// <summary>How far past the limits on partons a request may go: ladders and strings have the most symmetry.</summary>
    public static int SparePartons(SumRequest request, Process process) =>
        request is { Basis: BasisKind.Minimal, TreeStructures: null } && process.Quarks.Length <= 1 ? 1 : 0;

    /// <summary>The size of the tree trace basis, without building it.</summary>
    public static double TraceCount(Process process) => TraceBasis.TreeCount(process);

    /// <summary>The complete trace basis of a loop order.</summary>
    public Basis Trace(int loop) => _traces.GetOrAdd(loop, _ => TraceBasis.Complete(Context, loop));

    private UserBasis? Own(IReadOnlyList<string>? texts, string argument) => texts is null ? null : new(Context, texts, argument);

    private Basis TraceTree()
    {
        CheckTreeCount(TraceBasis.TreeCount(Process), Limits.Slots(Process.Quarks.Length), "trace");
        return Trace(0);
    }

    private Basis MinimalTree()
    {
        long orderings = Permutations.Count(Process.Partons.Count - 2) / Permutations.Count(Process.Quarks.Length);
        CheckTreeCount(MinimalPairings() * orderings, Limits.MinimalSlots(Process.Quarks.Length), "minimal");
        return MinimalBases.Of(SlotKind.Trees, Context);
    }

    private (Basis Loop, Basis QuarkLoop) MinimalLoops()
    {
        MinimalPairings();
        return (MinimalBases.Of(SlotKind.Loops, Context), MinimalBases.Of(SlotKind.QuarkLoops, Context));
    }

    /// <summary>Counts the pairings of quarks with antiquarks, and refuses a process that has no minimal basis.</summary>
    private int MinimalPairings()
    {
        int lines = Process.Quarks.Length;
        const int Most = Limits.MinimalQuarkLines;
        if (lines > Most)
        {
            throw Limits.Past(
                $"The minimal basis goes up to {Most} quark lines; this process has {lines}. Use {UseTrace}.", Place.Process);
        }
        int pairings = MinimalBases.Pairings(Process).Count();
        if (pairings == 0)
        {
            throw NoMinimalBasis(
                "The flavours of this process do not pair into quark lines joined by gluons, so it has no minimal basis.");
        }
        return pairings;
    }

    private static void CheckTreeCount(double count, int most, string basis)
    {
        if (count > most)
            throw Limits.Past($"The {basis} basis has {count:N0} tree subamplitudes; the limit is {most:N0}.", Place.Process);
    }

    private static RequestException NoMinimalBasis(string cause) =>
        new(ProblemKind.NoMinimalBasis, $"{cause} Use {UseTrace}, which is complete for any process.", Place.Process);
}
