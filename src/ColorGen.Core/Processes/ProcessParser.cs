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
        ProcessLine line = LineOf(request);
        bool ownTree = request.TreeStructures is not null;
        Reading reading = OnlyReading(line, (reader, way) => Read(line, reader, way, ownTree), withLabels: false);
        Check(request, line, reading, warnings);
        return reading.Process;
    }

    internal static ProcessLine LineOf(SumRequest request)
    {
        var typed = new TypedText(request.Process, Place.Process, ProblemKind.BadProcess);
        if (request.Process.Length > MaxLength)
            throw typed.PastLimit($"The process string has {request.Process.Length} characters; the limit is {MaxLength}.");
        return new ProcessLine(typed);
    }

    /// <summary>
    /// Holds one process of a line against the other options. A warning that is there already is not added again.
    /// </summary>
    internal static void Check(SumRequest request, ProcessLine line, Reading reading, ICollection<Problem> warnings)
    {
        var restrictions = new Restrictions(line);
        var exchange = new GluonExchange(line, restrictions, reading.Process, reading.Outgoing);
        new LineCheck(request, line, reading.Process, reading.Outgoing).Require(exchange);
        if (request is { Basis: BasisKind.Trace, TreeStructures: null }
            && new MadGraphNotices(line, restrictions, exchange).For(reading.Process, reading.Outgoing) is { } notice
            && !warnings.Contains(notice))
        {
            warnings.Add(notice);
        }
    }

    internal static RequestException TooManyLegs(TypedText text, Extent extent) => text.PastLimit(
        $"The process has too many legs; the limit is {MaxLegs}, of which {Process.MaxPartons} may be coloured.", extent);

    /// <param name="line">The line.</param>
    /// <param name="read">Reads it in one way, and throws if that is not possible.</param>
    /// <param name="withLabels">Whether p and j may stand in it.</param>
    internal static Reading OnlyReading(ProcessLine line, Func<ParticleReader, Doubts, Reading> read, bool withLabels)
    {
        List<Doubts> ways = [Doubts.None];
        List<Reading> possible = [];
        Dictionary<Doubts, Extent> places = [];
        RequestException? firstRefusal = null;
        for (int k = 0; k < ways.Count; k++)
        {
            var reader = new ParticleReader(line, ways[k], withLabels);
            try
            {
                possible.Add(read(reader, ways[k]));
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

    /// <summary>The legs as typed, how many of them come in, and the word that was likeliest misread.</summary>
    internal static (List<TypedParticle> Legs, int Incoming, Word? Suspect) ReadLegs(ProcessLine line, ParticleReader reader)
    {
        List<Word> before = line.Incoming is { } side ? reader.Read(side) : [], after = reader.Read(line.Outgoing);
        List<TypedParticle> typed = [.. before.Concat(after).SelectMany(word => word.Legs)];
        int incoming = before.Sum(word => word.Legs.Count);
        if (line.Incoming is not null && (incoming == 0 || incoming == typed.Count))
            throw line.Text.Error("The arrow needs particles on both sides. Leave it out if all are outgoing.", line.Arrow);
        Runs.Check(line, before, after);
        return (typed, incoming, Runs.Suspect(before, after));
    }

    private static Reading Read(ProcessLine line, ParticleReader reader, Doubts way, bool ownTree)
    {
        (List<TypedParticle> typed, int incoming, Word? suspect) = ReadLegs(line, reader);
        var reading = new Reading(way, [.. typed.Select(leg => leg.Particle)], incoming);
        List<TypedParticle> outgoing = [.. typed.Select((leg, i) => leg with { Particle = reading.Outgoing[i] })];
        new ConservationCheck(line, outgoing, suspect).Require(reading.Flavors, allowsEpsilons: ownTree);
        return reading;
    }
}
