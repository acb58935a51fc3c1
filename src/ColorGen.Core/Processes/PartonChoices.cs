namespace ColorGen.Core.Processes;

/// <summary>
/// Lists the channels of a line: the ways to put partons in place of its labels p and j so that gluons can join all quark lines
/// and no quark loop has to close. Incoming labels take every parton. Outgoing ones take each set of partons in one order:
/// gluons, then quarks, then antiquarks, each by rising PDG code.
/// </summary>
internal sealed class PartonChoices
{
    private readonly Particle[] _typed, _partons;
    private readonly int[] _labels;
    private readonly int _incoming, _flavorChanges;
    private readonly bool _needsQuarkLine;
    private readonly CancellationToken _cancellation;

    /// <param name="typed">The physical particles and labels of the line.</param>
    /// <param name="incoming">How many of them come in.</param>
    /// <param name="flavors">How many quark flavours a label stands for.</param>
    /// <param name="cancellation">Stops the search.</param>
    public PartonChoices(Particle[] typed, int incoming, int flavors, CancellationToken cancellation)
    {
        int[] quarks = Arrays.Range(1, flavors);
        int[] codes = [ParticleNames.GluonCode, .. quarks, .. quarks.Select(code => -code)];
        (_typed, _incoming, _cancellation) = (typed, incoming, cancellation);
        _partons = Array.ConvertAll(codes, code => ParticleNames.OfCode(code)!);
        _labels = Arrays.IndicesWhere(typed.Length, leg => typed[leg].IsLabel);
        _flavorChanges = new FlavorRules(Particle.AsOutgoing(typed, incoming)).WBosons;
        _needsQuarkLine = typed.Any(particle => !particle.IsColored && particle.Flavor != "h");
    }

    /// <summary>
    /// Whether there is any channel. A quark line between two outgoing labels can give way to two gluons, unless it emits a W or
    /// is the only one. So all but a few of those labels may be taken for gluons, which keeps the search short.
    /// </summary>
    public bool Any()
    {
        int otherEnds = _typed.Where((each, leg) => each.QuarkNumber != 0 || (each.IsLabel && leg < _incoming)).Count();
        Particle[] fewer = [.. _typed];
        foreach (int leg in _labels.Where(leg => leg >= _incoming).Skip(otherEnds + 2 * _flavorChanges + 2))
            fewer[leg] = _partons[0];
        return new PartonChoices(fewer, _incoming, _partons.Length / 2, _cancellation).All().Any();
    }

    /// <summary>The physical particles of each channel. They are found one by one, so a caller can stop at a limit.</summary>
    public IEnumerable<Particle[]> All()
    {
        var net = new Dictionary<string, int>();
        for (int leg = 0; leg < _typed.Length; leg++)
            Count(net, _typed[leg], leg, times: 1);
        return Choose([.. _typed], net, label: 0, firstParton: 0);
    }

    /// <param name="chosen">The particles, with the labels before <paramref name="label"/> filled in.</param>
    /// <param name="net">For each flavour, how many more quarks than antiquarks they have, with all counted as outgoing.</param>
    /// <param name="label">The next label to fill in.</param>
    /// <param name="firstParton">The first parton that it may take.</param>
    private IEnumerable<Particle[]> Choose(Particle[] chosen, Dictionary<string, int> net, int label, int firstParton)
    {
        _cancellation.ThrowIfCancellationRequested();

        // A quark without its antiquark needs a label that is still open, or a W, which makes up for two.
        int open = _labels.Length - label;
        if (Math.Abs(net.Values.Sum()) > open || net.Values.Sum(Math.Abs) > open + 2 * _flavorChanges)
            yield break;
        if (open == 0)
        {
            if (IsChannel(Particle.AsOutgoing(chosen, _incoming)))
                yield return [.. chosen];
            yield break;
        }

        int leg = _labels[label];
        for (int parton = firstParton; parton < _partons.Length; parton++)
        {
            Count(net, chosen[leg] = _partons[parton], leg, times: 1);
            foreach (Particle[] channel in Choose(chosen, net, label + 1, leg < _incoming ? 0 : parton))
                yield return channel;
            Count(net, _partons[parton], leg, times: -1);
        }
    }

    private void Count(Dictionary<string, int> net, Particle particle, int leg, int times) =>
        net[particle.Flavor] = net.GetOrAdd(particle.Flavor, _ => 0) + (leg < _incoming ? -times : times) * particle.QuarkNumber;

    private bool IsChannel(Particle[] outgoing)
    {
        var flavors = new FlavorRules(outgoing);
        int lines = outgoing.Count(particle => particle.Kind == LegKind.Quark);
        return flavors.ConservesCharge && (lines > 0
            ? Permutations.Of(lines).Any(flavors.Allow)
            : !_needsQuarkLine && outgoing.Count(particle => particle.IsColored) > 1);
    }
}
