using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>A name between two arrows, or after a slash or dollar signs. It is no leg, so it need not be known.</summary>
/// <param name="Extent">Where it stands.</param>
/// <param name="Particle">What it means, or null if it is not known. The labels p and j count as a gluon.</param>
internal sealed record Restriction(Extent Extent, Particle? Particle)
{
    public bool IsColored => Particle is { IsColored: true };

    public bool IsGluon => Particle is { Species: Species.Gluon, NewName: null };
}

/// <summary>Reads the particles that a line in MadGraph's syntax requires or forbids inside its diagrams.</summary>
internal sealed class Restrictions
{
    private static readonly Regex s_word = new(@"[^ ,|]+");
    private static readonly Regex s_alternatives = new(@"[^ ,|]+(?: *\| *[^ ,|]+)*");
    private static readonly Regex s_partons = new(@"^(?:p|j|jets?)$");

    private readonly ProcessLine _line;

    /// <exception cref="RequestException">A slash can also be read as "or".</exception>
    public Restrictions(ProcessLine line)
    {
        _line = line;
        Required = line.SChannel is { } between ? [.. Find(s_alternatives, between).SelectMany(FirstAlternative)] : [];
        Forbidden = [.. line.Exclusions.Where(list => list.Mark == "/").SelectMany(ForbiddenBy)];
        ForbiddenInSChannel = [.. line.Exclusions.Where(list => list.Mark == "$$").SelectMany(list => Names(list.Names))];
    }

    /// <summary>Those that each diagram has as an s-channel propagator, as in <c>u u~ &gt; z &gt; d d~</c>.</summary>
    public IReadOnlyList<Restriction> Required { get; }

    /// <summary>Those after a slash, which no diagram has as a propagator.</summary>
    public IReadOnlyList<Restriction> Forbidden { get; }

    /// <summary>Those after two dollar signs. A single one cuts on the kinematics, and removes no diagram.</summary>
    public IReadOnlyList<Restriction> ForbiddenInSChannel { get; }

    /// <summary>In <c>z | a</c> one of the two is required.</summary>
    private List<Restriction> FirstAlternative(Extent choice) => Read(Find(s_word, choice).First());

    /// <summary>
    /// MadGraph reads <c>z/a g g</c> as a Z without photon or gluon propagators, and people write it for a Z or photon with two
    /// gluons. The readings have the same legs only if the slash has one name after it.
    /// </summary>
    private List<Restriction> ForbiddenBy(Exclusion list)
    {
        List<Restriction> names = Names(list.Names);
        string before = _line.Lowered.Substring(0, list.Start);
        Particle[] known = [.. names.Select(name => name.Particle).OfType<Particle>()];
        bool isZOrPhoton = (before.TrimEnd().LastOrDefault(), known.FirstOrDefault()?.Name) is ('z', "a") or ('a', "z");
        bool mayMeanOr = !before.EndsWith(" ", StringComparison.Ordinal)
            || (isZOrPhoton && names.Exists(name => name.IsColored))
            || known.Distinct().Count() < known.Length;
        return mayMeanOr && names.Count > 1 ? throw ProcessLine.AmbiguousSlash(_line.Text, list.Start) : names;
    }

    private List<Restriction> Names(Extent list) => [.. Find(s_word, list).SelectMany(Read)];

    private IEnumerable<Extent> Find(Regex pattern, Extent list) => pattern.Matches(_line.Part(list)).Cast<Match>()
        .Select(match => new Extent(list.Start + match.Index, list.Start + match.Index + match.Length));

    private List<Restriction> Read(Extent word)
    {
        try
        {
            List<Word> words = new ParticleReader(_line, Doubts.Bottom).Read(word);
            return [.. words.SelectMany(each => each.Legs).Select(name => new Restriction(name.Extent, name.Particle))];
        }
        catch (RequestException)
        {
            return [new(word, s_partons.IsMatch(_line.Part(word)) ? new Particle(Species.Gluon, "g") : null)];
        }
    }
}
