using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Tells the names that people run together, such as <c>gga</c>, <c>ttbar</c> and <c>e+e-</c>, from the particles of other
/// models whose names happen to split into known ones, such as <c>vlq</c>, <c>zd</c> and <c>stop</c>.
/// </summary>
internal static class Runs
{
    /// <summary>Whether a word may hold these names, whatever else is in the line.</summary>
    /// <param name="names">The word's names, each once.</param>
    /// <param name="list">The line in lower case.</param>
    public static bool CanStandTogether(IReadOnlyList<TypedParticle> names, string list)
    {
        for (int k = 1; k < names.Count; k++)
        {
            Particle before = names[k - 1].Particle, particle = names[k].Particle;
            bool gluedNeutrino = before.IsLepton != particle.IsLepton
                && (before.Species == Species.Neutrino || particle.Species == Species.Neutrino);

            // A letter before a quark's full name makes one particle, as in squark and stop. But topantitop is two.
            bool prefixedQuark = particle.Species == Species.Quark
                && names[k].Name.Length > 1 && list[names[k].Name.Start] != 'a';

            // A digit before a quark or neutrino is part of a name, as in s3d and v2u. But in qbq3g and 2u2d it is a count.
            bool indexed = IsCounted(names[k]) && !IsCounted(names[0]) && particle.Species is Species.Quark or Species.Neutrino;

            // zp and tp are particles of other models; but pp is two beams.
            bool gluedBeam = before.Flavor == "p" != (particle.Flavor == "p");
            if (gluedNeutrino || prefixedQuark || indexed || gluedBeam)
                return false;
        }
        return true;
    }

    /// <summary>Refuses a run that the rest of the line shows to be one particle.</summary>
    public static void Check(ProcessLine line, List<Word> incoming, List<Word> outgoing)
    {
        bool isSpaced = incoming.Count > 1 && !incoming.Exists(word => word.IsRun);
        HashSet<string> typed = [.. incoming.Concat(outgoing).Select(word => line.Part(word.Extent))];
        foreach (Word word in incoming.Concat(outgoing))
        {
            string spelling = line.Part(word.Extent);
            bool isSplit = word.IsRun || spelling is [_, 'b'] && word.Legs is [{ Particle.IsGenericQuark: false }];
            bool isOneName = typed.Contains(spelling + "~")
                || isSpaced && outgoing.Count > 1 && LooksLikeOneName(word, spelling)
                || isSpaced && line.IsFromMadGraph && LooksLikeLabel(word, spelling);
            if (isSplit && isOneName)
                throw UnknownWords.Name(line.Text, line.Lowered, word.Extent.Start, word.Extent.Start);
        }
        CheckCapitals(line, [.. incoming, .. outgoing]);
    }

    /// <summary>The run to blame if the process is impossible. One who writes <c>uu > gg</c> does mean two quarks.</summary>
    public static Word? Suspect(List<Word> incoming, List<Word> outgoing) =>
        incoming.Exists(word => word.IsRun) ? null : outgoing.Find(word => word.IsOpenRun);

    private static bool IsCounted(TypedParticle name) => name.Extent.Start < name.Name.Start;

    /// <summary>One named quark with a, z or h, as in <c>zd</c> and <c>hs</c>, or a ghost of a UFO model.</summary>
    private static bool LooksLikeOneName(Word word, string spelling) =>
        spelling is "ghg" or "gha" or "ghz"
        || word.Legs.Count(leg => leg.Particle.Species == Species.Quark) == 1
            && !word.Legs.Any(leg => leg.Particle.IsGenericQuark)
            && word.Legs.Any(leg => leg.Particle.Species is Species.Photon or Species.NeutralBoson);

    /// <summary>MadGraph's users define <c>bb</c> and <c>vv</c> to stand for a particle or its antiparticle.</summary>
    private static bool LooksLikeLabel(Word word, string spelling) =>
        !word.IsRun || spelling.All(char.IsLetter) && word.Legs.All(leg => leg.Particle.Species == Species.Neutrino);

    /// <summary>
    /// Whizard and CalcHEP write U for u~. So a capital quark is ambiguous in a line with small letters and no antiquark.
    /// </summary>
    private static void CheckCapitals(ProcessLine line, List<Word> words)
    {
        string plain = line.Text.Plain;
        List<TypedParticle> legs = [.. words.SelectMany(word => word.Legs)];
        List<TypedParticle> quarks = legs.FindAll(leg => leg.Particle is { Species: Species.Quark, Thirds: not null });
        if (quarks.Exists(leg => leg.Particle.Anti) || !legs.Exists(leg => char.IsLower(plain[leg.Name.Start])))
            return;
        if (quarks.Find(leg => leg.Name.Length == 1 && char.IsUpper(plain[leg.Name.Start])) is not { } capital)
            return;
        Extent whole = words.First(word => word.Legs.Contains(capital)).Extent;
        string quark = capital.Particle.Name;
        throw line.Text.Error(
            $"{line.Text.Quote(whole)} is ambiguous: some programs write antiquarks in capitals. "
            + $"Write {quark}~ for the antiquark and {quark} for the quark. {UnknownWords.ByColor}", whole);
    }
}
