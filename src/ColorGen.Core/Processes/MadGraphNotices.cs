using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Warns where MadGraph's JAMPs may not be those of the trace basis. MadGraph lists the structures of the diagrams that it
/// keeps. When gluons join all quark lines, these are the whole trace basis. There are fewer when a restriction or the flavours
/// leave only a colourless exchange, and more when an effective vertex closes a trace.
/// </summary>
internal sealed class MadGraphNotices(ProcessLine line, Process process, IReadOnlyList<Particle> outgoing)
{
    private static readonly Regex _word = new(@"[^ ,|]+");
    private static readonly Regex _partons = new(@"^(?:p|j|jets?)$");

    private static string TreeStructures => Mention.Option(nameof(SumRequest.TreeStructures));

    private static string PlaceEach =>
        $"Place each JAMP {Mention.Either("with TreeBasis.IndexOf", "by the structures that 'colorgen basis' lists")}, "
        + $"or give MadGraph's list as {TreeStructures}";

    private int QuarkLines => process.Quarks.Length;

    public static bool MayDecay(Particle particle) =>
        particle.NewName is not null || particle.Flavor is "t" or "w" or "z" or "h"
        || particle is { Species: Species.ChargedLepton, Flavor: "ta" };

    /// <summary>The parts of the line that may remove every diagram with some colour structure.</summary>
    public IEnumerable<Problem> Restrictions()
    {
        // Up to three partons, a tree has no choice of structure that a restriction could remove.
        if (process.ColoredLegs <= 3)
            return [];
        bool colorComesIn = process.Legs.Any(leg => leg is { IsColored: true, Incoming: true });
        List<Mentioned> required = line.SChannel is { } between ? Particles(between) : [];
        List<Mentioned> excluded = [.. line.Excluded.SelectMany(Particles)];
        return
        [
            .. required.Where(name => name.IsColored || colorComesIn).Take(1).Select(name => Fewer(name.Extent, name.IsKnown)),
            .. excluded.Where(name => name.IsColored).Take(1).Select(name => Fewer(name.Extent, name.IsKnown)),
            .. line.Orders.Where(order => order.ExcludesStrongDiagrams(process)).Take(1).Select(order => Fewer(order.Extent)),
        ];
    }

    /// <summary>What the process itself says against taking the JAMPs for the trace basis, or null.</summary>
    public Problem? OtherList()
    {
        if (line.Incoming is null || outgoing.Any(particle => particle.IsGenericQuark) || !process.IsOrdinary)
            return null;
        if (line.Orders.FirstOrDefault(BringsStructures) is { } order)
        {
            return Notice(
                $"With {line.Text.Quote(order.Extent)} an effective vertex may bring colour structures that the trace basis "
                + $"lacks, or leave some out. Give MadGraph's list as {TreeStructures}.", order.Extent);
        }
        if (QuarkLines > 1 && WhyNoGluonExchange() is { } cause)
            return Notice($"{cause} So MadGraph may list fewer colour structures than the trace basis has. {PlaceEach}.");
        if (line.FileLabel is { } label && process.Legs.Any(leg => !leg.Incoming && MayDecay(outgoing[leg.Number - 1])))
        {
            return Notice(
                "The 'Process:' line of a MadGraph file leaves out the decays. If the file has a 'Decay:' line too, its legs and "
                + "colour matrix are those of the final particles: name these. If not, remove the label.", label);
        }
        return null;
    }

    private bool BringsStructures(CouplingOrder order)
    {
        // Without heavy quarks, each outer Higgs boson uses up one of its vertices with gluons.
        int spent = order.Name == "hig" && !HasHeavyQuark() ? outgoing.Count(particle => particle.Flavor == "h") : 0;
        return order.IsNew && order.AllowsMoreThan(spent) && process.Partons.Count > 3;
    }

    private string? WhyNoGluonExchange()
    {
        if (!Permutations.Of(QuarkLines).Any(process.FlavorsAllow))
            return "The flavours of this process need a W boson between its quark lines.";
        bool onlyHiggs = outgoing.Any(particle => particle is { Flavor: "h", NewName: null })
            && !outgoing.Any(particle => particle.Species == Species.W || particle.IsLepton || particle.Flavor == "z");
        return onlyHiggs && !HasHeavyQuark() && !line.Orders.Any(order => order.IsNew && order.AllowsMoreThan(0))
            ? "A Higgs boson couples to light quarks only through a W or Z boson between their lines."
            : null;
    }

    private bool HasHeavyQuark() =>
        outgoing.Any(leg => leg.Species == Species.Quark && (leg.Flavor is "t" or "b" || leg.NewName is not null));

    /// <summary>The names of a restriction. They are no legs, so one that is not known does no harm.</summary>
    private List<Mentioned> Particles(Extent list)
    {
        List<Mentioned> names = [];
        foreach (Match match in _word.Matches(line.Part(list)))
        {
            var extent = new Extent(list.Start + match.Index, list.Start + match.Index + match.Length);
            try
            {
                foreach (TypedParticle name in new ParticleReader(line, Doubts.Bottom).Read(extent).SelectMany(word => word.Legs))
                    names.Add(new(name.Extent, name.Particle.IsColored, IsKnown: true));
            }
            catch (RequestException)
            {
                names.Add(new(extent, IsColored: _partons.IsMatch(match.Value), IsKnown: false));
            }
        }
        return names;
    }

    private Problem Fewer(Extent restriction, bool isKnown = true) => new(
        isKnown ? ProblemKind.CouplingOrder : ProblemKind.OtherJamps,
        $"With {line.Text.Quote(restriction)} MadGraph may list fewer colour structures than ColorGen, which lists them all. "
        + $"{PlaceEach}; then remove the restriction.",
        line.Text.PlaceOf(restriction));

    private Problem Notice(string message, Extent extent = default) =>
        new(ProblemKind.OtherJamps, message, line.Text.PlaceOf(extent));

    private sealed record Mentioned(Extent Extent, bool IsColored, bool IsKnown);
}
