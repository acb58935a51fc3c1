namespace ColorGen.Core.Processes;

/// <summary>The spellings of the particles, in lower case and without bars, and their PDG codes.</summary>
internal static class ParticleNames
{
    public const int GluonCode = 21;

    private const int LeftPartner = 1_000_000, RightPartner = 2_000_000;

    private static readonly Entry[] s_entries =
        [.. Bosons(), .. Quarks(), .. Leptons(), .. Superpartners(), .. Wildcards(), .. Labels()];

    private static readonly Spelling[] s_longestFirst =
    [
        .. s_entries
            .SelectMany(entry => entry.Spellings.Split(' ').Select(text => new Spelling(text, entry.Particle)))
            .OrderByDescending(spelling => spelling.Text.Length),
    ];

    /// <summary>The spellings that start at an offset, the longest first, so that ta+ is no top and photon.</summary>
    public static IEnumerable<Spelling> At(string text, int start) =>
        s_longestFirst.Where(spelling => string.CompareOrdinal(text, start, spelling.Text, 0, spelling.Text.Length) == 0);

    public static bool IsName(string word) => At(word, 0).Any(spelling => spelling.Text == word);

    /// <summary>The particle of a PDG code, or null.</summary>
    public static Particle? OfCode(int code)
    {
        Particle? particle = code == 0 ? null : Array.Find(s_entries, entry => entry.Code == Math.Abs(code))?.Particle;
        return code < 0 ? particle?.Conjugate : particle;
    }

    /// <summary>The PDG code of a particle, or null.</summary>
    public static int? CodeOf(Particle particle) => particle.Anti
        ? -CodeOf(particle.Conjugate)
        : Array.Find(s_entries, entry => entry.Code is not null && entry.Particle == particle)?.Code;

    private static IEnumerable<Entry> Bosons() =>
    [
        new("g gluon gluons", new(Species.Gluon, "g"), GluonCode),
        new("a photon photons gamma γ gamma* γ*", new(Species.Photon, "a"), 22),
        new("z z0 z⁰ z*", new(Species.NeutralBoson, "z"), 23),
        new("h h0 h⁰ higgs", new(Species.NeutralBoson, "h"), 25),
        .. Charged("w", new(Species.W, "w", 3), 24),
        new("wplus", new(Species.W, "w", 3)),
        new("wminus", new(Species.W, "w", -3, Anti: true)),
    ];

    private static IEnumerable<Entry> Quarks()
    {
        yield return new("q quark", new(Species.Quark, "q", null));
        yield return new("ū", Quark(2).Conjugate);
        string[] names = ["down", "up", "strange", "charm", "bottom", "top"];
        for (int code = 1; code <= 6; code++)
            yield return new($"{Quark(code).Flavor} {names[code - 1]}", Quark(code), code);
    }

    private static IEnumerable<Entry> Leptons() =>
    [
        .. Family(11, "e"), .. Family(13, "mu", "m", "μ"), .. Family(15, "ta", "t", "tau", "τ"),
        .. Family(null, Particle.AnyFamily, "ℓ"),
        new("electron", new(Species.ChargedLepton, "e", -3)),
        new("positron", new(Species.ChargedLepton, "e", 3, Anti: true)),
        new("v nu ν", new(Species.Neutrino, Particle.AnyFamily)),
    ];

    private static IEnumerable<Entry> Family(int? code, params string[] names)
    {
        foreach (string name in names)
        {
            yield return new($"v{name} nu{name} nu_{name} ν{name} ν_{name}", new(Species.Neutrino, names[0]), code + 1);
            if (name == "t")
                continue; // t+ is a top quark and a plus sign
            foreach (Entry lepton in Charged(name, new(Species.ChargedLepton, names[0], -3), code))
                yield return lepton;
        }
    }

    /// <summary>The MSSM, by MadGraph's names and then by those in its model file MSSM_SLHA2.</summary>
    private static List<Entry> Superpartners()
    {
        List<Entry> entries =
        [
            New("go", new(Species.Gluon, "g"), LeftPartner + 21),
            New("h1 h01", new(Species.NeutralBoson, "h"), null),
            New("h2 h02", new(Species.NeutralBoson, "h"), 35),
            New("h3 h03 a0", new(Species.NeutralBoson, "h"), 36),
            .. NewCharged("h", new(Species.W, "w", 3), 37),
            .. NewCharged("x1", new(Species.W, "w", 3), LeftPartner + 24),
            .. NewCharged("x2", new(Species.W, "w", 3), LeftPartner + 37),
        ];
        int[] neutralinos = [22, 23, 25, 35];
        for (int k = 0; k < neutralinos.Length; k++)
            entries.Add(New($"n{k + 1}", new(Species.NeutralBoson, "n"), LeftPartner + neutralinos[k]));

        string[] families = ["e", "mu", "ta"];
        for (int k = 0; k < 3; k++)
        {
            // The third generation mixes, so its scalars are numbered and not left and right.
            var (left, right) = k < 2 ? ("l", "r") : ("1", "2");
            foreach (int code in (int[])[2 * k + 1, 2 * k + 2])
            {
                Particle quark = Quark(code);
                string type = code % 2 == 0 ? "su" : "sd";
                entries.Add(New($"{quark.Flavor}{left} {type}{k + 1}", quark, LeftPartner + code));
                entries.Add(New($"{quark.Flavor}{right} {type}{k + 4}", quark, RightPartner + code));
            }
            var lepton = new Particle(Species.ChargedLepton, families[k], -3);
            entries.AddRange(NewCharged($"{families[k]}{left} sl{k + 1}", lepton, LeftPartner + 11 + 2 * k));
            entries.AddRange(NewCharged($"{families[k]}{right} sl{k + 4}", lepton, RightPartner + 11 + 2 * k));
            entries.Add(New($"sv{families[k][0]} sv{k + 1}", new(Species.Neutrino, families[k]), LeftPartner + 12 + 2 * k));
        }
        return entries;
    }

    private static IEnumerable<Entry> Wildcards() =>
    [
        New("singlet singlets", new(Species.NeutralBoson, "singlet", null), null),
        New("triplet triplets", new(Species.Quark, "triplet", null), null),
        New("octet octets", new(Species.Gluon, "octet", null), null),
        New("sextet sextets", new(Species.Sextet, "sextet", null), null),
    ];

    /// <summary>A proton and an antiproton hold the same partons.</summary>
    private static IEnumerable<Entry> Labels() =>
    [
        new("p p~ pbar proton protons", new(Species.Gluon, "p") { IsLabel = true }),
        new("j jet jets", new(Species.Gluon, "j") { IsLabel = true }),
    ];

    private static Particle Quark(int code) => new(Species.Quark, "duscbt".Substring(code - 1, 1), code % 2 == 0 ? 2 : -1);

    private static Entry New(string spellings, Particle like, int? code) =>
        new(spellings, like with { NewName = spellings.Split(' ')[0] }, code);

    private static IEnumerable<Entry> NewCharged(string stems, Particle like, int code) =>
        Charged(stems, like with { NewName = stems.Split(' ')[0] }, code);

    /// <summary>A particle and its antiparticle, whose names end in the signs of their charges.</summary>
    private static IEnumerable<Entry> Charged(string stems, Particle particle, int? code)
    {
        foreach (Particle each in (Particle[])[particle, particle.Conjugate])
        {
            char sign = each.Thirds > 0 ? '+' : '-';
            foreach (string stem in stems.Split(' '))
                yield return new($"{stem}{sign} {stem}^{sign}", each, each.Anti ? null : code);
        }
    }

    private sealed record Entry(string Spellings, Particle Particle, int? Code = null);
}

/// <summary>One way to write a particle.</summary>
internal sealed record Spelling(string Text, Particle Particle);
