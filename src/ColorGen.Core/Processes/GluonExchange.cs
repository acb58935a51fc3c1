using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A reason why the partons of a process may be joined by something other than gluons.</summary>
/// <param name="Cause">A sentence that says so.</param>
/// <param name="Extent">The part of the line that it is about; empty for the whole.</param>
internal sealed record OtherExchange(string Cause, Extent Extent)
{
    /// <summary>Whether no diagram is left in which gluons join all partons.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Whether it can close a trace of gluons, which the trees of the trace basis do not have either.</summary>
    public bool ClosesTrace { get; init; }

    /// <summary>
    /// Whether the diagrams with gluon exchange are there too, so that no structure of the trace basis is lost.
    /// </summary>
    public bool KeepsGluons { get; init; }
}

/// <summary>
/// Tells whether gluons and quarks join all the partons in each tree diagram of a line. The minimal bases hold those diagrams
/// and no others: where a colourless boson is the only link between two groups of partons, each group is a colour singlet.
/// </summary>
/// <param name="line">The line, with its coupling orders.</param>
/// <param name="restrictions">The particles that it requires or forbids.</param>
/// <param name="process">Its legs.</param>
/// <param name="outgoing">Their particles, counted as outgoing.</param>
internal sealed class GluonExchange(
    ProcessLine line, Restrictions restrictions, Process process, IReadOnlyList<Particle> outgoing)
{
    /// <summary>Whether the flavours allow quark lines that exchange no W.</summary>
    public bool FlavorsAllow => QuarkLines == 0 || Permutations.Of(QuarkLines).Any(process.FlavorsAllow);

    private int QuarkLines => process.Quarks.Length;

    private int ColorlessLegs => outgoing.Count(particle => !particle.IsColored);

    private int HiggsBosons => outgoing.Count(particle => particle.Flavor == "h");

    private bool HasHeavyQuark =>
        outgoing.Any(leg => leg.Species == Species.Quark && (leg.Flavor is "t" or "b" || leg.NewName is not null));

    /// <summary>Whether another model may have a coloured particle or a vertex that stands in for a gluon.</summary>
    private bool HasNewPhysics => line.Orders.Any(order => order.IsNew && order.AllowsMoreThan(0))
        || outgoing.Any(particle => particle is { IsColored: true, NewName: not null })
        || restrictions.Required.Any(name => name.Particle is null or { IsColored: true, NewName: not null });

    /// <summary>The strongest reason to doubt it, or null. Up to three partons cannot be split into two singlets.</summary>
    public OtherExchange? Doubt()
    {
        if (process.ColoredLegs <= 3 || !process.IsOrdinary)
            return null;
        OtherExchange?[] all =
            [RequiredBoson(), EffectiveVertex(), ForbiddenGluon(), TooFewStrongVertices(), HiggsFusion(), ElectroweakOrders()];
        return all.OfType<OtherExchange>().OrderByDescending(doubt => doubt.IsCertain).FirstOrDefault();
    }

    /// <summary>
    /// An s-channel boson does no harm if the colourless legs account for it, as in <c>u u~ > z > e+ e- g g</c>. A tree with k
    /// colourless outgoing legs has room for k − 1 such propagators. If no colour comes in, the partons as a whole are one more
    /// such leg, and the propagator that makes them is one more again.
    /// </summary>
    private OtherExchange? RequiredBoson()
    {
        Restriction[] bosons = [.. restrictions.Required.Where(name => !name.IsColored)];
        int decayProducts = process.Legs.Count(leg => leg is { IsColored: false, Incoming: false });
        bool colorComesIn = process.Legs.Any(leg => leg is { IsColored: true, Incoming: true });
        bool legsCanMakeW = outgoing.Any(particle => particle.Species is Species.W or Species.Neutrino || particle.IsWildcard);
        Restriction? link = bosons.Length > Math.Max(0, decayProducts + (colorComesIn ? -1 : 1))
            ? bosons[^1]
            : bosons.FirstOrDefault(name => name.Particle?.Species == Species.W && !legsCanMakeW);

        // A Higgs boson hardly couples to the beams, so it is likelier to come with a Z, and each decays to a quark pair.
        Restriction? higgs = QuarkLines > 1 && decayProducts < 2 ? Array.Find(bosons, x => x.Particle?.Flavor == "h") : null;
        if ((link ?? higgs) is not { } boson)
            return null;
        bool isCertain = link is not null && Array.TrueForAll(bosons, name => name.Particle is not null);
        return new($"With {Quote(boson.Extent)} in the s channel, {Verdict(isCertain)}.", boson.Extent)
        {
            IsCertain = isCertain,
            ClosesTrace = QuarkLines < 2 || HasOnlyGluons(incoming: true) || HasOnlyGluons(incoming: false),
        };
    }

    private OtherExchange? EffectiveVertex()
    {
        // Without heavy quarks, each Higgs boson that the line names uses up one of the vertices that HIG counts.
        int named = HiggsBosons + restrictions.Required.Count(name => name.Particle?.Flavor == "h");
        int Spent(CouplingOrder order) => order.Name == "hig" && !HasHeavyQuark ? named : 0;
        return line.Orders.FirstOrDefault(order => order.IsNew && order.AllowsMoreThan(Spent(order))) is { } found
            ? new($"With {Quote(found.Extent)}, an effective vertex may bring colour structures that QCD lacks.", found.Extent)
            {
                ClosesTrace = true,
            }
            : null;
    }

    private OtherExchange? ForbiddenGluon()
    {
        Restriction? anywhere = restrictions.Forbidden.FirstOrDefault(name => name.IsGluon);
        Restriction? gluon = anywhere ?? restrictions.ForbiddenInSChannel.FirstOrDefault(name => name.IsGluon);
        if (QuarkLines < 2 || gluon is null)
            return null;
        bool isCertain = anywhere is not null && !HasNewPhysics;
        return new($"With {Quote(gluon.Extent)} forbidden, {Verdict(isCertain)}.", gluon.Extent) { IsCertain = isCertain };
    }

    private OtherExchange? TooFewStrongVertices()
    {
        if (line.Orders.FirstOrDefault(order => order.Excludes(process.ColoredLegs - 2, ColorlessLegs)) is not { } bound)
            return null;
        bool isCertain = !HasNewPhysics && !bound.IsRelative;
        return new($"With {Quote(bound.Extent)}, {Verdict(isCertain)}.", bound.Extent) { IsCertain = isCertain };
    }

    /// <summary>Generic quarks may be heavy, and a Higgs boson can also couple to an external W or Z.</summary>
    private OtherExchange? HiggsFusion()
    {
        bool hasNothingToCoupleTo = !HasHeavyQuark && !HasNewPhysics
            && !outgoing.Any(leg => leg.IsGenericQuark || leg.Species == Species.W || leg.IsLepton || leg.Flavor == "z");
        return QuarkLines > 1 && HiggsBosons > 0 && hasNothingToCoupleTo && OrdersAllowElectroweakLink()
            ? new("A Higgs boson beside light quarks can come from a W or Z between their lines, or from gluons.", default)
            : null;
    }

    /// <summary>
    /// A line without orders means the fewest electroweak vertices. Once it has any order, MadGraph leaves the others unbounded,
    /// so in its own text <c>QCD=2</c> alone lets them in. Elsewhere only an order that counts them is taken to do so.
    /// </summary>
    private OtherExchange? ElectroweakOrders()
    {
        CouplingOrder? order = line.Orders.FirstOrDefault(each => each.CountsElectroweak);
        if (order is null && line.IsFromMadGraph && line.Orders is [var first, ..])
            order = first;
        return QuarkLines > 1 && order is not null && OrdersAllowElectroweakLink()
            ? new($"With {Quote(order.Extent)}, a photon, Z or W may join two quark lines in place of a gluon.", order.Extent)
            {
                KeepsGluons = true,
            }
            : null;
    }

    /// <summary>Whether the orders allow a diagram with two electroweak vertices in place of two strong ones.</summary>
    private bool OrdersAllowElectroweakLink()
    {
        int effective = line.Orders.Any(order => order.Name == "hig" && order.AllowsMoreThan(0)) ? HiggsBosons : 0;
        return line.Orders.All(order => order.AllowsElectroweakLink(process.ColoredLegs - 2, ColorlessLegs - effective));
    }

    private bool HasOnlyGluons(bool incoming) =>
        process.Partons.Where(leg => leg.Incoming == incoming).Select(leg => leg.Kind).Distinct().ToArray() is [LegKind.Gluon];

    private static string Verdict(bool isCertain) =>
        isCertain ? "gluons cannot join all the partons" : "the partons may be joined by something other than gluons";

    private string Quote(Extent extent) => line.Text.Quote(extent);
}
