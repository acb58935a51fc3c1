using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>One choice of particles for a line with labels.</summary>
/// <param name="Process">Its legs.</param>
/// <param name="Pdg">The code of each leg's physical particle.</param>
internal sealed record Subprocess(Process Process, int[] Pdg);

/// <summary>
/// Turns a line such as <c>p p > j j j</c> into its subprocesses. Each is held to the rules of a single process.
/// </summary>
internal sealed class FamilyParser
{
    private readonly SumRequest _request;
    private readonly ProcessLine _line;
    private readonly CancellationToken _cancellation;
    private readonly Reading _labelled;

    /// <exception cref="RequestException">The line cannot be read, or has no channel.</exception>
    public FamilyParser(SumRequest request, CancellationToken cancellation)
    {
        (_request, _line, _cancellation) = (request, ProcessParser.LineOf(request), cancellation);
        _labelled = ProcessParser.OnlyReading(_line, Read, withLabels: true);
    }

    /// <summary>The particles and labels of the line, in their usual spelling.</summary>
    public string Spelling => _labelled.Process.ToString();

    /// <summary>Does some work for one channel, and names the channel in a refusal that may not hold for the others.</summary>
    public static void InChannel(Process channel, Action work)
    {
        try
        {
            work();
        }
        catch (RequestException refusal) when (
            refusal.Problem.Kind is ProblemKind.PastLimit or ProblemKind.NoMinimalBasis or ProblemKind.UnstatedBasis)
        {
            Problem problem = refusal.Problem;
            throw new RequestException(problem.Kind, $"The channel '{channel}' is refused. {problem.Wording}", problem.Place);
        }
    }

    /// <summary>The subprocesses, one by one, so that a caller can stop at the first that is past a limit.</summary>
    /// <exception cref="RequestException">A subprocess needs other options.</exception>
    public IEnumerable<Subprocess> Subprocesses(ICollection<Problem> warnings)
    {
        foreach (Particle[] particles in Choices(_labelled).All())
        {
            var reading = new Reading(_labelled.Way, particles, _labelled.Incoming);
            InChannel(reading.Process, () => ProcessParser.Check(_request, _line, reading, warnings));
            yield return new(reading.Process, Array.ConvertAll(particles, particle => ParticleNames.CodeOf(particle)!.Value));
        }
    }

    private PartonChoices Choices(Reading reading) =>
        new(reading.Physical, reading.Incoming, _request.Flavors!.Value, _cancellation);

    private Reading Read(ParticleReader reader, Doubts way)
    {
        (List<TypedParticle> typed, int incoming, _) = ProcessParser.ReadLegs(_line, reader);
        ConservationCheck.RequireCount(_line.Text, typed);
        typed.ForEach(RequireCode);
        var reading = new Reading(way, [.. typed.Select(leg => leg.Particle)], incoming);
        if (Choices(reading).Any())
            return reading;
        throw _line.Text.Error(
            $"The line has no channel with {Mention.Option(nameof(_request.Flavors), _request.Flavors!)}. A channel conserves "
            + "colour and charge, has gluons and no W between its quark lines, and has a quark line for any photon, Z, W or "
            + $"lepton. For other processes, {Mention.Either("give each to a [ColorSum]", "name the partons of one")}.");
    }

    private void RequireCode(TypedParticle leg)
    {
        string quote = _line.Text.Quote(leg.Extent);
        if (_line.Part(leg.Name) == "jets" && leg.Extent.Start == leg.Name.Start)
            throw _line.Text.Error($"{quote} needs a count, as in '3 jets'.", leg.Extent);
        if (!leg.Particle.IsLabel && ParticleNames.CodeOf(leg.Particle) is null)
        {
            throw _line.Text.Error(
                $"{quote} has no PDG code, by which a channel is found. Name a particle, such as u or e+, or write j for any "
                + "parton.", leg.Extent);
        }
    }
}
