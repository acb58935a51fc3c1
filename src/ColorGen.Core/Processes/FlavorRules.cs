namespace ColorGen.Core.Processes;

/// <summary>Which quarks can share a line with which antiquarks. Only a W changes flavour, into any generation.</summary>
/// <param name="outgoing">All legs, counted as outgoing.</param>
internal sealed class FlavorRules(IReadOnlyList<Particle> outgoing)
{
    private readonly Particle[] _quarks = [.. outgoing.Where(particle => particle.Kind == LegKind.Quark)];
    private readonly Particle[] _antiquarks = [.. outgoing.Where(particle => particle.Kind == LegKind.Antiquark)];
    private readonly int _wPlus = CountWs(outgoing, 3), _wMinus = CountWs(outgoing, -3);
    private readonly bool _hasWildcard = outgoing.Any(particle => particle.IsWildcard);
    private bool? _pairsPlainly;

    /// <summary>How many legs, or pairs of leptons, can change a flavour.</summary>
    public int WBosons => _wPlus + _wMinus;

    /// <summary>Whether the charges add up to zero, with each generic quark up-type or down-type as needed.</summary>
    public bool ConservesCharge
    {
        get
        {
            if (_hasWildcard)
                return true;
            int named = outgoing.Sum(particle => particle.Thirds ?? 0);
            int quarks = _quarks.Count(quark => quark.IsGenericQuark);
            int antiquarks = _antiquarks.Count(quark => quark.IsGenericQuark);
            return named - quarks - 2 * antiquarks <= 0 && 0 <= named + 2 * quarks + antiquarks;
        }
    }

    /// <summary>See <see cref="Process.FlavorsAllow"/>.</summary>
    /// <remarks>
    /// A singlet or octet is taken to be neutral, and a triplet to be a flavour of its own, as long as some pairing remains.
    /// If none does, they are what changes the flavours.
    /// </remarks>
    public bool Allow(int[] pairing)
    {
        if (outgoing.Any(particle => particle.Species == Species.Sextet) || _quarks.Length != _antiquarks.Length)
            return false;
        if (!_hasWildcard || (_pairsPlainly ??= Permutations.Of(_quarks.Length).Any(AllowWithWs)))
            return AllowWithWs(pairing);
        int changes = Enumerable.Range(0, pairing.Length).Count(i => IsChange(_quarks[i], _antiquarks[pairing[i]]));
        return changes <= _wPlus + _wMinus + outgoing.Count(particle => particle is { IsWildcard: true, QuarkNumber: 0 });
    }

    private static bool IsChange(Particle quark, Particle antiquark) =>
        quark.Flavor != antiquark.Flavor && !quark.IsWildcard && !antiquark.IsWildcard;

    private bool AllowWithWs(int[] pairing)
    {
        int plus = 0, minus = 0, either = 0;
        for (int i = 0; i < pairing.Length; i++)
        {
            Particle quark = _quarks[i], antiquark = _antiquarks[pairing[i]];
            if (quark.Flavor == antiquark.Flavor)
                continue;
            // A neutral line such as u to c takes one W of each charge.
            int? charge = quark.Thirds + antiquark.Thirds;
            plus += charge <= 0 ? 1 : 0;
            minus += charge >= 0 ? 1 : 0;
            either += charge is null ? 1 : 0;
        }
        return plus <= _wPlus && minus <= _wMinus && plus + minus + either <= _wPlus + _wMinus;
    }

    /// <summary>The W bosons of one charge, with the lepton pairs that stand for one.</summary>
    private static int CountWs(IReadOnlyList<Particle> outgoing, int thirds)
    {
        Particle[] leptons = [.. outgoing.Where(p => p.Species == Species.ChargedLepton && p.Thirds == thirds)];
        Particle[] neutrinos = [.. outgoing.Where(p => p.Species == Species.Neutrino && p.Anti == thirds < 0)];
        int pairs = leptons.Concat(neutrinos).Any(lepton => lepton.Flavor == Particle.AnyFamily)
            ? Math.Min(leptons.Length, neutrinos.Length)
            : leptons.GroupBy(lepton => lepton.Flavor)
                .Sum(family => Math.Min(family.Count(), neutrinos.Count(neutrino => neutrino.Flavor == family.Key)));
        return pairs + outgoing.Count(p => p.Species == Species.W && p.Thirds == thirds);
    }
}
