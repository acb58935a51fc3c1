using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Processes;

/// <summary>One leg as it was typed, and where.</summary>
internal sealed record TypedParticle(Particle Particle, Extent Extent);

/// <summary>Reads a list of particles such as <c>qbq 3g</c>. Spaces between them are optional.</summary>
/// <param name="line">The line that holds the list.</param>
/// <param name="bIsBar">Whether the b of <c>ub</c> is a bar, as that of <c>qb</c> is, or a bottom quark.</param>
internal sealed class ParticleReader(ProcessLine line, bool bIsBar)
{
    private const string Bar = @"~|[-_]?bar|x|[\u0304\u0305\u00AF]";

    private static readonly Regex _separators = new(@"\G[ ,;+()|!""`]*");
    private static readonly Regex _count = new(@"\G(?:(?<![a-z~])([0-9]+) *[*x]? *|([0-9]+))");
    private static readonly Regex _anti = new(@"\Ganti[-_ ]?");
    private static readonly Regex _bar = new($@"\G(?:{Bar})");
    private static readonly Regex _barOrB = new($@"\G(?:{Bar}|(?<b>b)(?!{Bar}|ottom))");
    private static readonly Regex _genericMarks = new($@"\G('*)({Bar}|b)?('*)");
    private static readonly Regex _polarization = new(@"\G\{[-+0-9a-z,]*\}");
    private static readonly Regex _unchargedName = new(@"\G(?:w|e|mu|tau|l)(?![a-z])");
    private static readonly Regex _multiparticle = new(@"\G(?:[pj]+|protons?|jets?)(?![a-z])");
    private static readonly Regex _word = new(@"\G[^ ,;]*");

    private readonly TypedText _text = line.Text;
    private string _list = "";
    private int _position;

    /// <summary>The first name such as <c>ub</c> whose b was read as a bar.</summary>
    public Extent? Doubtful { get; private set; }

    public List<TypedParticle> Read(Extent extent)
    {
        (_list, _position) = (line.Lowered.Substring(0, extent.End), extent.Start);
        List<TypedParticle> particles = [];
        for (Take(_separators); _position < extent.End; Take(_separators))
        {
            int start = _position;
            Match count = Take(_count);
            var particle = new TypedParticle(ReadParticle(count), new(start, _position));
            int copies = 1;
            if (count.Success && !int.TryParse(Digits(count), NumberStyles.None, CultureInfo.InvariantCulture, out copies))
                copies = int.MaxValue;
            if (copies > ProcessParser.MaxLegs - particles.Count)
                throw ProcessParser.TooManyLegs(_text, particle.Extent);
            particles.AddRange(Enumerable.Repeat(particle, copies));
        }
        return particles;
    }

    private static string Digits(Match count) => count.Groups[1].Value + count.Groups[2].Value;

    private Particle ReadParticle(Match count)
    {
        int start = _position;
        bool anti = Take(_anti).Success;
        var (particle, length) = ParticleNames.At(_list, _position) ?? throw Unreadable(start, count);
        char initial = _text.Plain[_position];
        _position += length;
        if (particle.IsGeneric)
        {
            GroupCollection marks = Take(_genericMarks).Groups;
            particle = particle with { Flavor = (length == 1 ? initial : 'q') + marks[1].Value + marks[3].Value };
            anti |= marks[2].Success;
        }
        else if (particle is { Species: Species.Quark or Species.Neutrino, Anti: false })
        {
            Match bar = Take(bIsBar && particle.IsColored ? _barOrB : _bar);
            anti |= bar.Success;
            if (bar.Groups["b"].Success)
                Doubtful ??= new(start, _position);
        }
        Take(_polarization);
        return anti ? particle.Conjugate : particle;
    }

    private RequestException Unreadable(int position, Match count)
    {
        if (_multiparticle.Match(_list, position) is { Success: true } group)
        {
            return _text.Error(
                $"{_text.Quote(group)} is ambiguous: it stands for gluons and quarks, whose colours differ. "
                + "Name the partons of one subprocess, as in 'u u~ > g g'.", group);
        }
        if (_unchargedName.Match(_list, position) is { Success: true } name)
            return _text.Error($"{_text.Quote(name)} needs its charge: write {name.Value}+ or {name.Value}-.", name);
        if (count.Success && (position == _list.Length || !char.IsLetter(_list[position])))
        {
            var digits = new Extent(count.Index, count.Index + Digits(count).Length);
            return _text.Error($"The number {_text.Quote(digits)} must count a particle that follows it, as in '4g'.", digits);
        }

        int start = position;
        while (start > 0 && char.IsLetter(_list[start - 1]))
            start--;
        var word = new Extent(start, position + _word.Match(_list, position).Length);
        return _text.Error(
            $"{_text.Quote(word)} is not a known particle. Use g, q, qb, Q, Qb, the quarks u d s c b t (u~ for an antiquark), "
            + "a, z, w+, w-, h or a lepton; h serves for any neutral colourless particle.", word);
    }

    private Match Take(Regex pattern)
    {
        Match match = pattern.Match(_list, _position);
        _position += match.Length;
        return match;
    }
}
