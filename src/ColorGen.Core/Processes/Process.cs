namespace ColorGen.Core.Processes;

/// <summary>
/// The legs of a process. The colour algebra knows only the coloured ones, and calls each by its index in
/// <see cref="Partons"/>; leg numbers appear only in text. It knows only quarks and gluons too. So a sextet is two quarks
/// with one leg number, and quarks that only an epsilon can join get antiquarks with the number 0, which stand for an epsilon.
/// </summary>
public sealed class Process
{
    /// <summary>The most coloured legs that a process may have.</summary>
    public const int MaxPartons = 16;

    /// <param name="legs">All legs, as typed.</param>
    /// <param name="flavorsAllow">See <see cref="FlavorsAllow"/>.</param>
    public Process(IReadOnlyList<Leg> legs, Func<int[], bool> flavorsAllow)
    {
        Legs = legs;
        FlavorsAllow = flavorsAllow;
        List<Leg> partons = [.. legs.SelectMany(PartonsOf)];
        int excess = partons.Count(leg => leg.Kind == LegKind.Quark) - partons.Count(leg => leg.Kind == LegKind.Antiquark);
        var standIn = new Leg(0, "epsilon", excess > 0 ? LegKind.Antiquark : LegKind.Quark, Incoming: false);
        Partons = [.. partons, .. Enumerable.Repeat(standIn, Math.Abs(excess))];
        LoneEpsilons = Math.Abs(excess) / 3;
        Gluons = PartonsOf(LegKind.Gluon);
        Quarks = PartonsOf(LegKind.Quark);
        Antiquarks = PartonsOf(LegKind.Antiquark);
    }

    public IReadOnlyList<Leg> Legs { get; }
    public IReadOnlyList<Leg> Partons { get; }
    public int ColoredLegs => Legs.Count(leg => leg.IsColored);
    public int[] Gluons { get; }
    public int[] Quarks { get; }
    public int[] Antiquarks { get; }

    /// <summary>How many epsilons of each term have no anti-epsilon. Each gets three partons, which come last.</summary>
    public int LoneEpsilons { get; }

    /// <summary>Whether each parton is one leg: there is no sextet and no lone epsilon.</summary>
    public bool IsOrdinary => Partons.Count == Legs.Count(leg => leg.IsParton);

    /// <summary>Whether there can be quark lines from each <c>Quarks[i]</c> to <c>Antiquarks[pairing[i]]</c>.</summary>
    public Func<int[], bool> FlavorsAllow { get; }

    /// <summary>The process in its usual spelling.</summary>
    public override string ToString()
    {
        string Side(bool incoming) => string.Join(" ", Legs.Where(leg => leg.Incoming == incoming).Select(leg => leg.Name));
        return Legs.Any(leg => leg.Incoming) ? $"{Side(true)} > {Side(false)}" : Side(false);
    }

    private static IEnumerable<Leg> PartonsOf(Leg leg) => leg.Kind switch
    {
        LegKind.Sextet => Enumerable.Repeat(leg with { Kind = LegKind.Quark }, 2),
        LegKind.Antisextet => Enumerable.Repeat(leg with { Kind = LegKind.Antiquark }, 2),
        _ => leg.IsParton ? [leg] : [],
    };

    private int[] PartonsOf(LegKind kind) => [.. Enumerable.Range(0, Partons.Count).Where(i => Partons[i].Kind == kind)];
}
