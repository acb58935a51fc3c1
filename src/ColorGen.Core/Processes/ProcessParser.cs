using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Turns <c>qbq ggg</c> or <c>u u~ > g g g</c> into a <see cref="Process"/>. A few spellings have two meanings (see
/// <see cref="Doubts"/>). The line is then read in each way, and accepted if just one of them is a possible process.
/// </summary>
public static class ProcessParser
{
    /// <summary>The most legs, colourless ones included.</summary>
    public const int MaxLegs = 32;

    /// <summary>The longest process string.</summary>
    public const int MaxLength = 1000;

    /// <summary>Reads the process of a request that leaves every option at its default.</summary>
    /// <exception cref="RequestException">The text is no possible process, or is past a limit.</exception>
    public static Process Parse(string text, ICollection<Problem> warnings) => Parse(new SumRequest(text), warnings);

    /// <summary>Reads the process of a request, and holds it against the other options.</summary>
    /// <exception cref="RequestException">The text is no possible process, is past a limit, or needs other options.</exception>
    public static Process Parse(SumRequest request, ICollection<Problem> warnings)
    {
        var typed = new TypedText(request.Process, Place.Process, ProblemKind.BadProcess);
        if (request.Process.Length > MaxLength)
            throw typed.PastLimit($"The process string has {request.Process.Length} characters; the limit is {MaxLength}.");
        var line = new ProcessLine(typed);
        bool ownTree = request.TreeStructures is not null;
        Reading reading = OnlyReading(line, ownTree);

        var restrictions = new Restrictions(line);
        var exchange = new GluonExchange(line, restrictions, reading.Process, reading.Outgoing);
        new LineCheck(request, line, reading.Process, reading.Outgoing).Require(exchange);
        if (request.Basis == BasisKind.Trace && !ownTree
            && new MadGraphNotices(line, restrictions, exchange).For(reading.Process, reading.Outgoing) is { } notice)
        {
            warnings.Add(notice);
        }
        return reading.Process;
    }

    internal static RequestException TooManyLegs(TypedText text, Extent extent) => text.PastLimit(
        $"The process has too many legs; the limit is {MaxLegs}, of which {Process.MaxPartons} may be coloured.", extent);

    private static Reading OnlyReading(ProcessLine line, bool ownTree)
    {
        List<Doubts> ways = [Doubts.None];
        List<Reading> possible = [];
        Dictionary<Doubts, Extent> places = [];
        RequestException? firstRefusal = null;
        for (int k = 0; k < ways.Count; k++)
        {
            var reader = new ParticleReader(line, ways[k]);
            try
            {
                possible.Add(Read(line, reader, ways[k], ownTree));
            }
            catch (RequestException refusal)
            {
                firstRefusal ??= refusal;
            }
            foreach (KeyValuePair<Doubts, Extent> doubt in reader.Doubtful)
            {
                places.GetOrAdd(doubt.Key, _ => doubt.Value);
                if (!ways.Contains(ways[k] | doubt.Key))
                    ways.Add(ways[k] | doubt.Key);
            }
        }

        // Generic quarks can make up for any charge, and so can epsilons for three quarks. Such readings are a last resort.
        Prefer(possible, reading => !reading.Way.HasFlag(Doubts.ChargedHiggs));
        Prefer(possible, reading => reading.Process.IsOrdinary);
        if (possible.Count <= 1)
            return possible.FirstOrDefault() ?? throw firstRefusal!;
        Doubts differences = possible[0].Way ^ possible[1].Way;
        KeyValuePair<Doubts, Extent> cause = places.First(place => differences.HasFlag(place.Key));
        string cure = cause.Key == Doubts.Code
            ? "Write a count straight before its particle, and a name in place of a PDG code."
            : "Write ~ for an antiquark, or a space before a bottom quark.";
        throw line.Text.Error($"{line.Text.Quote(cause.Value)} is ambiguous. {cure}", cause.Value);
    }

    private static void Prefer(List<Reading> readings, Predicate<Reading> preferred)
    {
        if (readings.Exists(preferred))
            readings.RemoveAll(reading => !preferred(reading));
    }

    private static Reading Read(ProcessLine line, ParticleReader reader, Doubts way, bool ownTree)
    {
        List<Word> before = line.Incoming is { } side ? reader.Read(side) : [], after = reader.Read(line.Outgoing);
        List<TypedParticle> typed = [.. before.Concat(after).SelectMany(word => word.Legs)];
        int incoming = before.Sum(word => word.Legs.Count);
        if (line.Incoming is not null && (incoming == 0 || incoming == typed.Count))
            throw line.Text.Error("The arrow needs particles on both sides. Leave it out if all are outgoing.", line.Arrow);
        Runs.Check(line, before, after);

        List<TypedParticle> outgoing =
            [.. typed.Select((leg, i) => i < incoming ? leg with { Particle = leg.Particle.Conjugate } : leg)];
        Particle[] particles = [.. outgoing.Select(leg => leg.Particle)];
        var flavors = new FlavorRules(particles);
        new ConservationCheck(line, outgoing, Runs.Suspect(before, after)).Require(flavors, allowsEpsilons: ownTree);
        Leg[] legs = [.. typed.Select((leg, i) => new Leg(i + 1, leg.Particle.Name, particles[i].Kind, i < incoming))];
        return new(way, new Process(legs, flavors.Allow), particles);
    }

    /// <param name="Way">How the spellings with two meanings were taken.</param>
    /// <param name="Process">What came of it.</param>
    /// <param name="Outgoing">Its particles, counted as outgoing.</param>
    private sealed record Reading(Doubts Way, Process Process, IReadOnlyList<Particle> Outgoing);
}
