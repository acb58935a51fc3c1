using System.Collections.Immutable;
using System.Globalization;

namespace ColorGen;

/// <summary>Says what one slot of an input span holds.</summary>
public sealed class Subamplitude
{
    private readonly SlotPattern _pattern;
    private readonly Subamplitude? _first;
    private readonly int _firstSign;

    internal Subamplitude(SlotPattern pattern, ImmutableArray<int> legs, Subamplitude? first, int firstSign)
    {
        _pattern = pattern;
        _first = first;
        _firstSign = firstSign;
        Legs = legs;
        QuarkLines = pattern.QuarkLines(legs);
    }

    /// <summary>The colour ordering; for a product, the orderings of its factors one after another.</summary>
    public ImmutableArray<int> Legs { get; }

    /// <summary>The colour tensor that the subamplitude multiplies. Empty means 1.</summary>
    public string Structure =>
        field ??= string.Format(CultureInfo.InvariantCulture, _pattern.Structure, [.. Legs.Cast<object>()]);

    /// <summary>The legs of each factor of a product. A single ordering has one factor.</summary>
    public ImmutableArray<ImmutableArray<int>> Factors => field.IsDefault ? field = _pattern.Factors(Legs) : field;

    /// <summary>Which quark is joined to which antiquark, sorted by quark. Empty for your own structures.</summary>
    public ImmutableArray<QuarkLine> QuarkLines { get; }

    /// <summary>For a one-loop primitive, the side of each of <see cref="QuarkLines"/> that the loop is on. Else empty.</summary>
    public ImmutableArray<LoopTurn> Turns => field.IsDefault ? field = _pattern.SortedTurns(Legs) : field;

    /// <summary>
    /// The neighbours that give a one-loop primitive its double poles, −(μ²/−s_ij)^ε/ε² for each pair. Empty for a closed quark
    /// loop, which has none, and for all that is not a primitive.
    /// </summary>
    public ImmutableArray<(int I, int J)> SoftPairs =>
        field.IsDefault ? field = _pattern.Kind == SlotKind.Loops ? Routing.Neighbors : [] : field;

    /// <summary>How many quark lines face the loop of a one-loop primitive, which fixes its single pole. Else 0.</summary>
    public int OutermostLines => Turns.IsEmpty ? 0 : Routing.OutermostLines;

    /// <summary>
    /// The sign that the slot's subamplitude is multiplied by; <see cref="SubamplitudeBasis.Fill"/> does that, and the sums do
    /// not. In a minimal basis it is the parity of <see cref="QuarkLines"/> relative to slot 0 of the tree. It is +1 for traces
    /// and for your own structures, whose coefficients hold the sign already.
    /// </summary>
    public int FermiSign =>
        _pattern.Kind == SlotKind.Coefficients ? 1 : _first is null ? _firstSign : _firstSign * Parity * _first.Parity;

    /// <summary>Whether a rotation of its legs is the same ordering: not so for a product, or for most structures.</summary>
    internal bool IsCyclic => _pattern.FactorLengths.Length == 1
        && (_pattern.Kind != SlotKind.Coefficients || !QuarkLines.IsEmpty
            || SpellingReader.Read(Structure) is [{ Tensors: [{ Name: "Tr" or "f" or "d" }] }]);

    internal Routing Routing => new(Legs, QuarkLines, Turns);

    /// <summary>The ordering, with a semicolon between factors, and with the turns where there are several.</summary>
    internal string Label =>
        $"A({string.Join(';', Factors.Select(factor => string.Join(',', factor)))}{(Turns.Length > 1 ? $" | {Routing}" : "")})";

    private int Parity
    {
        get
        {
            int parity = 1;
            for (int i = 0; i < QuarkLines.Length; i++)
            {
                for (int j = 0; j < i; j++)
                    parity *= Math.Sign(QuarkLines[i].Antiquark - QuarkLines[j].Antiquark);
            }
            return parity;
        }
    }

    /// <summary>The ordering, with its turns if it has several, and its structure.</summary>
    public override string ToString() => $"{Label} {Structure}".TrimEnd();

    /// <summary>
    /// The slot that has its pattern with other legs, in a basis whose slot 0 is given, or is that slot itself.
    /// </summary>
    internal Subamplitude Relabeled(ImmutableArray<int> legs, Subamplitude? first) => new(_pattern, legs, first, _firstSign);

    /// <summary>Whether these are its lines, in any order, each with its turn or each with the opposite one.</summary>
    internal bool Has(ReadOnlySpan<QuarkLine> lines, ReadOnlySpan<LoopTurn> turns, bool opposite)
    {
        if (lines.Length != QuarkLines.Length || turns.Length != Turns.Length)
            return false;
        for (int k = 0; k < QuarkLines.Length; k++)
        {
            int given = lines.IndexOf(QuarkLines[k]);
            if (given < 0 || (!turns.IsEmpty && turns[given] != Turns[k] != opposite))
                return false;
        }
        return true;
    }
}
