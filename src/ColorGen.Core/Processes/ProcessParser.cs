using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>Turns <c>qbq ggg</c> or <c>u u~ > g g g</c> into a <see cref="Process"/>.</summary>
public static class ProcessParser
{
    /// <summary>The most legs, colourless ones included.</summary>
    public const int MaxLegs = 32;

    /// <summary>The longest process string.</summary>
    public const int MaxLength = 1000;

    /// <exception cref="RequestException">The text is no possible process, or is past a limit.</exception>
    public static Process Parse(string text, ICollection<Problem> warnings)
    {
        var typed = new TypedText(text, Place.Process, ProblemKind.BadProcess);
        if (text.Length > MaxLength)
            throw typed.PastLimit($"The process string has {text.Length} characters; the limit is {MaxLength}.");
        var line = new ProcessLine(typed);
        Process process = ReadEitherWay(line);
        foreach (Extent restriction in Restrictions(line, process))
        {
            warnings.Add(new(
                ProblemKind.CouplingOrder,
                $"With {typed.Quote(restriction)} MadGraph may list fewer colour structures than ColorGen, which lists them all. "
                + "Place each JAMP with TreeBasis.IndexOf, or give MadGraph's list as TreeStructures; "
                + "then remove the restriction.",
                typed.PlaceOf(restriction)));
        }
        return process;
    }

    internal static RequestException TooManyLegs(TypedText text, Extent extent) => text.PastLimit(
        $"The process has too many legs; the limit is {MaxLegs}, of which {Process.MaxPartons} may be coloured.", extent);

    /// <summary><c>ub</c> is u~ to some people and u b to others. It is accepted where only one reading is possible.</summary>
    private static Process ReadEitherWay(ProcessLine line)
    {
        Process? WithBottoms()
        {
            try
            {
                return Read(line, new(line, bIsBar: false));
            }
            catch (RequestException)
            {
                return null;
            }
        }

        var reader = new ParticleReader(line, bIsBar: true);
        Process withBars;
        try
        {
            withBars = Read(line, reader);
        }
        catch (RequestException) when (reader.Doubtful is not null && WithBottoms() is { } withBottoms)
        {
            return withBottoms;
        }
        if (reader.Doubtful is not { } name || WithBottoms() is null)
            return withBars;
        throw line.Text.Error(
            $"{line.Text.Quote(name)} is ambiguous. Write ~ for an antiquark, or a space before a bottom quark.", name);
    }

    private static Process Read(ProcessLine line, ParticleReader reader)
    {
        TypedText text = line.Text;
        List<TypedParticle> incoming = line.Incoming is { } before ? reader.Read(before) : [];
        List<TypedParticle> typed = [.. incoming, .. reader.Read(line.Outgoing)];
        if (line.Incoming is not null && (incoming.Count == 0 || incoming.Count == typed.Count))
            throw text.Error("The arrow needs particles on both sides. Leave it out if all are outgoing.", line.Arrow);

        List<TypedParticle> outgoing =
            [.. typed.Select((leg, i) => i < incoming.Count ? leg with { Particle = leg.Particle.Conjugate } : leg)];
        CheckCounts(text, outgoing);
        var flavors = new FlavorRules([.. outgoing.Select(leg => leg.Particle)]);
        if (!flavors.ConservesCharge)
        {
            string hint = incoming.Count == 0 ? "Without an arrow all particles are outgoing." : "Check the flavours and signs.";
            throw text.Error($"The process does not conserve electric charge. {hint}");
        }
        return new(
            [.. typed.Select((leg, i) => new Leg(i + 1, leg.Particle.Name, outgoing[i].Particle.Kind, i < incoming.Count))],
            flavors.Allow);
    }

    private static void CheckCounts(TypedText text, List<TypedParticle> legs)
    {
        List<TypedParticle> partons = legs.FindAll(leg => leg.Particle.IsColored);
        if (legs.Count > MaxLegs || partons.Count > Process.MaxPartons)
            throw TooManyLegs(text, (legs.Count > MaxLegs ? legs[MaxLegs] : partons[Process.MaxPartons]).Extent);

        List<TypedParticle> quarks = legs.FindAll(leg => leg.Particle.Kind == LegKind.Quark);
        List<TypedParticle> antiquarks = legs.FindAll(leg => leg.Particle.Kind == LegKind.Antiquark);
        if (quarks.Count != antiquarks.Count)
        {
            var (more, fewer) = quarks.Count > antiquarks.Count ? (quarks, antiquarks) : (antiquarks, quarks);
            int Count(List<TypedParticle> list, TypedParticle like) =>
                list.Count(leg => leg.Particle.Flavor == like.Particle.Flavor);
            Extent odd = more.Last(leg => Count(more, leg) > Count(fewer, leg)).Extent;
            throw text.Error(
                $"{text.Quote(odd)} has no partner: each quark needs an antiquark, but the process has {quarks.Count} and "
                + $"{antiquarks.Count}. An incoming quark counts as an outgoing antiquark.", odd);
        }
        if (partons is [var gluon])
            throw text.Error("A single gluon cannot conserve colour. Add another coloured leg.", gluon.Extent);
        if (legs.Count < 2)
            throw text.Error("A process needs two or more particles, as in 'qbq ggg' or 'g g > t t~'.");
    }

    /// <summary>The parts of a MadGraph line that may remove every diagram with some colour structure.</summary>
    private static IEnumerable<Extent> Restrictions(ProcessLine line, Process process)
    {
        var reader = new ParticleReader(line, bIsBar: false);
        List<TypedParticle> excluded = [.. line.Excluded.SelectMany(reader.Read)];
        List<TypedParticle> required = line.SChannel is { } between ? reader.Read(between) : [];
        bool colorComesIn = process.Partons.Any(leg => leg.Incoming);

        // Up to three partons, a tree has no choice of structure that a restriction could remove.
        return process.Partons.Count <= 3 ? [] :
        [
            .. required.Where(leg => leg.Particle.IsColored || colorComesIn).Take(1).Select(leg => leg.Extent),
            .. excluded.Where(leg => leg.Particle.IsColored).Take(1).Select(leg => leg.Extent),
            .. line.Orders.Where(order => order.ExcludesStrongDiagrams(process)).Take(1).Select(order => order.Extent),
        ];
    }
}
