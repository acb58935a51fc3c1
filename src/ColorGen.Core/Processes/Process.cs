namespace ColorGen.Core.Processes;

/// <summary>
/// The legs of a process. The colour algebra knows only the coloured ones, and calls each by its index in
/// <see cref="Partons"/>; leg numbers appear only in text.
/// </summary>
public sealed class Process
{
    /// <summary>The most coloured legs that a process may have.</summary>
    public const int MaxPartons = 16;

    /// <param name="legs">All legs, as typed, with as many quarks as antiquarks.</param>
    /// <param name="flavorsAllow">See <see cref="FlavorsAllow"/>.</param>
    public Process(IReadOnlyList<Leg> legs, Func<int[], bool> flavorsAllow)
    {
        Legs = legs;
        FlavorsAllow = flavorsAllow;
        Partons = [.. legs.Where(leg => leg.IsParton)];
        Gluons = PartonsOf(LegKind.Gluon);
        Quarks = PartonsOf(LegKind.Quark);
        Antiquarks = PartonsOf(LegKind.Antiquark);
    }

    public IReadOnlyList<Leg> Legs { get; }
    public IReadOnlyList<Leg> Partons { get; }
    public int[] Gluons { get; }
    public int[] Quarks { get; }
    public int[] Antiquarks { get; }

    /// <summary>Whether there can be quark lines from each <c>Quarks[i]</c> to <c>Antiquarks[pairing[i]]</c>.</summary>
    public Func<int[], bool> FlavorsAllow { get; }

    /// <summary>The process in its usual spelling.</summary>
    public override string ToString()
    {
        string Side(bool incoming) => string.Join(" ", Legs.Where(leg => leg.Incoming == incoming).Select(leg => leg.Name));
        return Legs.Any(leg => leg.Incoming) ? $"{Side(true)} > {Side(false)}" : Side(false);
    }

    private int[] PartonsOf(LegKind kind) => [.. Enumerable.Range(0, Partons.Count).Where(i => Partons[i].Kind == kind)];
}
