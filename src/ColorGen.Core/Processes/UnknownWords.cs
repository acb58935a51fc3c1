using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>Says why a word is no particle, and what to write. Each message quotes the whole word.</summary>
internal static class UnknownWords
{
    public const string ByColor =
        "For a particle of another model write its colour: singlet, triplet, octet or sextet, with ~ for the conjugate.";

    private static readonly Regex s_word = new(@"\G[^ ,;]?[^ ,;()!""`]*");
    private static readonly Regex s_multiparticle = new(@"^(?:[pj]+|p+(?:~|bar)|protons?|jets?)(?:$|\+.)");
    private static readonly Regex s_withJets = new(@"^(?:[zhat~]|w[-+]?|bar)+[0-9]?j+$");
    private static readonly Regex s_uncharged = new(@"^(?:w|e|mu|ta|tau|l)$");

    /// <param name="text">The line.</param>
    /// <param name="list">The line in lower case, up to the end of the list of particles.</param>
    /// <param name="start">Where the word's first name starts.</param>
    /// <param name="countStart">Where the word starts, with the number that counts it.</param>
    public static RequestException Name(TypedText text, string list, int start, int countStart)
    {
        Match word = s_word.Match(list, start);
        if (start > countStart && (word.Length == 0 || !char.IsLetter(list[start])))
        {
            Extent number = s_word.Match(list, countStart);
            return text.Error(
                $"{text.Quote(number)} is no PDG code, and a number must count a particle that follows it, as in '4g'.", number);
        }
        if (s_multiparticle.IsMatch(word.Value) || s_withJets.IsMatch(word.Value))
        {
            return text.Error(
                $"{text.Quote(word)} is ambiguous: p and j stand for gluons and quarks, whose colours differ. "
                + $"For all channels of the line, use {Mention.Either("[ColorSums]", "'channels', or 'emit' with --flavors")}. "
                + "For one, name its partons, as in 'u u~ > g g'.", word);
        }
        if (s_uncharged.IsMatch(word.Value))
            return text.Error($"{text.Quote(word)} needs its charge: write {word.Value}+ or {word.Value}-.", word);
        return text.Error(
            $"{text.Quote(word)} is not a known particle. {ByColor} Known names, with spaces between them, are g, q, qb, Q, Qb, "
            + "u d s c b t (u~ for an antiquark), a, z, w+, w-, h, the leptons and MadGraph's MSSM particles.", word);
    }

    /// <summary>Sherpa's codes 90 to 99 are containers, such as 93 for a jet.</summary>
    public static RequestException Code(TypedText text, Extent digits, int code) => text.Error(
        Math.Abs(code) is >= 90 and <= 99
            ? $"{text.Quote(digits)} is a container of Sherpa's, which stands for several particles whose colours may differ. "
                + "Name the particles of one subprocess, as in '2 -2 -> 21 21'."
            : $"{text.Quote(digits)} is not a known PDG code. {ByColor} A count stands straight before its particle, as in '4g'.",
        digits);

    /// <summary>A run that can be split into known names, but then makes the process impossible.</summary>
    /// <param name="text">The line.</param>
    /// <param name="run">The word.</param>
    /// <param name="fault">What comes of splitting it.</param>
    public static RequestException Run(TypedText text, Word run, string fault) => text.Error(
        $"{text.Quote(run.Extent)} is not a known particle, and as '{run.Reading}' it {fault}. "
        + ByColor, run.Extent);
}
