using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>
/// Reads a list of particles such as <c>qbq 3g</c> or <c>21 21</c>, word by word. A word is a PDG code, one name, or a run of
/// Standard Model names. A word that cannot be read to its end is refused whole, and <see cref="Runs"/> refuses the runs that
/// are likelier to be one particle of some other model.
/// </summary>
/// <param name="line">The line that holds the list.</param>
/// <param name="reading">Which of the spellings with two meanings have their second.</param>
/// <param name="withLabels">Whether p and j are names too.</param>
internal sealed class ParticleReader(ProcessLine line, Doubts reading, bool withLabels = false)
{
    private const string Bar = @"~|[-_]?bar|x|[\u0304\u0305\u00AF]";
    private const string Helicity = @"\{[-+0-9a-z, ]*\}|\[[-+0-2lrt,]+\]";

    // A plus that ends a name is a charge, as in g+ or h++.
    private const string Separator = @"[ ,;()|!""`]|(?<=^|[- ,;)~]|bar|gg)\+|\+(?=[^ +])";

    /// <summary>From here on a number before a space is a PDG code: nobody asks for 21 of one particle.</summary>
    private const int FirstBosonCode = 21;

    private static readonly Regex s_separators = new($@"\G(?:{Separator})*");
    private static readonly Regex s_wordEnd = new($@"\G(?:{Separator}|$)");
    private static readonly Regex s_nameEnd = new($@"\G(?:{Bar})?(?:{Helicity})?(?:{Separator}|$)");
    private static readonly Regex s_code = new($@"\G(?<code>-?[0-9]+)(?:{Helicity})?(?=[ ,;+|""`]|$)");
    private static readonly Regex s_counted = new(@"\G *(?:(?<times>\*|x )|!?(?<name>[^-+0-9 ,;|""`][^ ,;]*))");
    private static readonly Regex s_leadingCount = new(@"\G([0-9]+) *(?:\*|x(?![12]))? *!?");
    private static readonly Regex s_innerCount = new(@"\G([0-9]+)");
    private static readonly Regex s_anti = new(@"\Ganti[-_ ]?");
    private static readonly Regex s_bar = new($@"\G(?:{Bar})");
    private static readonly Regex s_b = new($@"\Gb(?!{Bar}|ottom)");
    private static readonly Regex s_genericMarks = new($@"\G('*)({Bar}|b)?('*)");
    private static readonly Regex s_helicity = new($@"\G(?:{Helicity})");
    private static readonly Regex s_unsignedInBraces = new(@"\G\{ *[0-9][-0-9, ]*\}");
    private static readonly Regex s_bracket = new(@"\G *[(\[]");

    private readonly TypedText _text = line.Text;
    private readonly Dictionary<Doubts, Extent> _doubts = [];
    private string _list = "";
    private int _position;
    private bool _hasCodes;

    /// <summary>The spellings with two meanings that were met, each with its first place.</summary>
    public IEnumerable<KeyValuePair<Doubts, Extent>> Doubtful => _doubts.Where(doubt => doubt.Key != Doubts.Code || _hasCodes);

    public List<Word> Read(Extent extent)
    {
        (_list, _position) = (line.Lowered.Substring(0, extent.End), extent.Start);
        List<Word> words = [];
        for (Take(s_separators); _position < extent.End; Take(s_separators))
            words.Add(ReadCode() ?? ReadNames());
        return words;
    }

    private Word? ReadCode()
    {
        Match match = s_code.Match(_list, _position);
        if (!match.Success)
            return null;
        Group digits = match.Groups["code"];
        int code = Number(digits.Value);
        if (code >= 0 && match.Length == digits.Length && IsCount(code, match))
            return null;

        _hasCodes = true;
        Particle particle = ParticleNames.OfCode(code) ?? throw UnknownWords.Code(_text, digits, code);
        RefuseMultiplicity(digits, isNamed: false);
        _position += match.Length;
        return new(match, [new(particle, match, digits)], IsRun: false);
    }

    private bool IsCount(int number, Extent digits)
    {
        Match next = s_counted.Match(_list, digits.End);
        Group name = next.Groups["name"];
        if (!next.Success)
            return false;
        if (!name.Success || name.Value is "gluons" or "photons")
            return true;
        if (number >= FirstBosonCode)
            return false;
        if (ParticleNames.OfCode(number) is not { } particle)
            return true;
        if (particle.IsLepton && ParticleNames.At(_list, name.Index).FirstOrDefault() is { Particle.IsLepton: true })
            return false;
        return !Chooses(Doubts.Code, digits);
    }

    private Word ReadNames()
    {
        int start = _position;
        List<TypedParticle> names = [], legs = [];
        do
        {
            int first = _position;
            Match count = Take(names.Count == 0 ? s_leadingCount : s_innerCount);
            TypedParticle? name = ReadName(startsWord: names.Count == 0);
            if (name is null)
                throw UnknownWords.Name(_text, _list, names.Count == 0 ? _position : names[0].Name.Start, start);
            name = name with { Extent = new(first, _position) };
            names.Add(name);

            int copies = count.Success ? Number(count.Groups[1].Value) : 1;
            if (copies > ProcessParser.MaxLegs - legs.Count)
                throw ProcessParser.TooManyLegs(_text, name.Extent);
            legs.AddRange(Enumerable.Repeat(name, copies));
            RefuseDecay(name);
        }
        while (!s_wordEnd.IsMatch(_list, _position));

        var word = new Word(new(start, _position), legs, IsRun: names.Count > 1);
        return Runs.CanStandTogether(names, _list) ? word : throw UnknownWords.Name(_text, _list, start, start);
    }

    private TypedParticle? ReadName(bool startsWord)
    {
        int start = _position;
        bool anti = Take(s_anti).Success;
        if (ParticleNames.At(_list, _position).FirstOrDefault(candidate => Fits(candidate, startsWord)) is not { } spelling)
        {
            _position = start;
            return null;
        }
        Particle particle = spelling.Particle;
        char initial = _text.Plain[_position];
        _position += spelling.Text.Length;
        var name = new Extent(start, _position);
        if (particle.IsGenericQuark)
        {
            GroupCollection marks = Take(s_genericMarks).Groups;
            particle = particle with { Flavor = (spelling.Text.Length == 1 ? initial : 'q') + marks[1].Value + marks[3].Value };
            anti |= marks[2].Success;
        }
        else if (particle is { Species: Species.Quark or Species.Neutrino, Anti: false } or { IsWildcard: true })
        {
            anti |= Take(s_bar).Success || TakeBAsBar(spelling, start);
        }
        RefuseMultiplicity(new(start, _position), isNamed: true);
        Take(s_helicity);
        return new(anti ? particle.Conjugate : particle, name, name);
    }

    /// <summary>
    /// A name of another model must be a whole word, so that <c>h2g</c> is h and two gluons. h+ and h- need not.
    /// </summary>
    private bool Fits(Spelling spelling, bool startsWord)
    {
        int end = _position + spelling.Text.Length;
        if (spelling.Particle.NewName is null)
            return withLabels || !spelling.Particle.IsLabel;
        if (spelling.Particle.NewName != "h")
            return startsWord && s_nameEnd.IsMatch(_list, end);
        bool mayBeSeparator = spelling.Text == "h+" && end < _list.Length && char.IsLetterOrDigit(_list[end]);
        return !mayBeSeparator || Chooses(Doubts.ChargedHiggs, new(_position, end));
    }

    private bool TakeBAsBar(Spelling spelling, int start)
    {
        // vlb is what several models call a vector-like quark.
        bool isBar = s_b.IsMatch(_list, _position) && spelling.Text is not ("v" or "vl")
            && (spelling.Particle.IsLepton || !Chooses(Doubts.Bottom, new(start, _position + 1)));
        _position += isBar ? 1 : 0;
        return isBar;
    }

    /// <summary>Brackets may group particles, but not straight after a name, nor after a particle that decays.</summary>
    private void RefuseDecay(TypedParticle parent)
    {
        Match bracket = s_bracket.Match(_list, _position);
        if (!bracket.Success || (bracket.Length > 1 && !parent.Particle.MayDecay))
            return;
        int close = _list.IndexOfAny([')', ']'], _position);
        var decay = new Extent(parent.Name.Start, close < 0 ? _position + bracket.Length : close + 1);
        throw _text.Error($"{_text.Quote(decay)} is a decay chain. {ProcessLine.FinalParticles}", decay);
    }

    /// <summary>Sherpa writes <c>21{3}</c> for up to three gluons. MadGraph's <c>w+{0}</c> has a name, and one reading.</summary>
    private void RefuseMultiplicity(Extent particle, bool isNamed)
    {
        Match braces = s_unsignedInBraces.Match(_list, particle.End);
        if (!braces.Success || (isNamed && braces.Value.Replace(" ", "") == "{0}"))
            return;
        var whole = new Extent(particle.Start, particle.End + braces.Length);
        throw _text.Error(
            $"{_text.Quote(whole)} is ambiguous: braces hold a helicity in MadGraph, and in Sherpa the most particles to add. "
            + "Leave them out, and name each particle of one subprocess.", whole);
    }

    /// <summary>Notes a spelling with two meanings, and tells whether it has the second.</summary>
    private bool Chooses(Doubts doubt, Extent extent)
    {
        _doubts.GetOrAdd(doubt, _ => extent);
        return reading.HasFlag(doubt);
    }

    private static int Number(string digits) =>
        int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) && number > int.MinValue
            ? number
            : int.MaxValue;

    private Match Take(Regex pattern)
    {
        Match match = pattern.Match(_list, _position);
        _position += match.Length;
        return match;
    }
}
