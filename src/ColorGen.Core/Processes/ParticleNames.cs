namespace ColorGen.Core.Processes;

/// <summary>The spellings of the particles, in lower case and without bars.</summary>
internal static class ParticleNames
{
    private static readonly (string Spelling, Particle Particle)[] _longestFirst =
    [
        .. Table()
            .SelectMany(row => row.Spellings.Split(' ').Select(spelling => (spelling, row.Particle)))
            .OrderByDescending(entry => entry.spelling.Length),
    ];

    /// <summary>The particle with the longest spelling that starts at an offset, so that ta+ is no top and photon.</summary>
    public static (Particle Particle, int Length)? At(string text, int start)
    {
        foreach (var (spelling, particle) in _longestFirst)
        {
            if (string.CompareOrdinal(text, start, spelling, 0, spelling.Length) == 0)
                return (particle, spelling.Length);
        }
        return null;
    }

    private static IEnumerable<(string Spellings, Particle Particle)> Table()
    {
        yield return ("g gluon gluons", new(Species.Gluon, "g"));
        yield return ("a photon photons gamma γ gamma* γ*", new(Species.Photon, "a"));
        yield return ("z z0 z⁰ z*", new(Species.NeutralBoson, "z"));
        yield return ("h h0 h⁰ higgs", new(Species.NeutralBoson, "h"));
        yield return ("w+ w^+ wplus", new(Species.W, "w", 3));
        yield return ("w- w^- wminus", new(Species.W, "w", -3, Anti: true));

        yield return ("q quark", new(Species.Quark, "q", null));
        yield return ("ū", new(Species.Quark, "u", -2, Anti: true));
        foreach (string name in (string[])["up", "charm", "top"])
            yield return ($"{name[0]} {name}", new(Species.Quark, name.Substring(0, 1), 2));
        foreach (string name in (string[])["down", "strange", "bottom"])
            yield return ($"{name[0]} {name}", new(Species.Quark, name.Substring(0, 1), -1));

        foreach (string[] family in (string[][])[["e"], ["mu", "m", "μ"], ["ta", "t", "tau", "τ"], [Particle.AnyFamily, "ℓ"]])
        {
            var lepton = new Particle(Species.ChargedLepton, family[0], -3);
            foreach (string name in family)
            {
                yield return ($"v{name} nu{name} nu_{name} ν{name} ν_{name}", new(Species.Neutrino, family[0]));
                if (name == "t")
                    continue; // t+ is a top quark and a plus sign
                yield return ($"{name}- {name}^-", lepton);
                yield return ($"{name}+ {name}^+", lepton.Conjugate);
            }
        }
        yield return ("electron", new(Species.ChargedLepton, "e", -3));
        yield return ("positron", new(Species.ChargedLepton, "e", 3, Anti: true));
        yield return ("v nu ν", new(Species.Neutrino, Particle.AnyFamily));
    }
}
