using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>One leg as it was typed.</summary>
/// <param name="Particle">What it was read as.</param>
/// <param name="Extent">Where it stands, with the number that counts it.</param>
/// <param name="Name">Where its name stands, without a bar.</param>
internal sealed record TypedParticle(Particle Particle, Extent Extent, Extent Name);

/// <summary>Particles that were typed with nothing between them, such as <c>ttbar</c>, or one alone.</summary>
/// <param name="Extent">Where it stands.</param>
/// <param name="Legs">Its particles, each as often as it is counted.</param>
/// <param name="IsRun">Whether it holds more than one name.</param>
internal sealed record Word(Extent Extent, IReadOnlyList<TypedParticle> Legs, bool IsRun)
{
    /// <summary>Whether it is a run with a quark that lacks its own antiquark, as a name such as <c>hs</c> would be.</summary>
    public bool IsOpenRun => IsRun && Legs
        .GroupBy(leg => leg.Particle.Flavor)
        .Any(flavor => flavor.Sum(leg => leg.Particle.QuarkNumber) != 0);

    /// <summary>The particles that it was read as.</summary>
    public string Reading => string.Join(" ", Legs.Select(leg => leg.Particle.Name));
}

/// <summary>
/// The spellings that have two meanings. A set of flags is one way to read a line: each flag picks the second meaning.
/// </summary>
[Flags]
internal enum Doubts
{
    None = 0,

    /// <summary>The b of <c>ub</c> is a bar, or a bottom quark.</summary>
    Bottom = 1,

    /// <summary>The plus of <c>h+g</c> is a separator, or a charge.</summary>
    ChargedHiggs = 2,

    /// <summary>In a line with PDG codes, the 2 of <c>2 g</c> is a count, or a code.</summary>
    Code = 4,
}
