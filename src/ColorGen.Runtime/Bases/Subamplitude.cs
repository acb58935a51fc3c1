using System.Collections.Immutable;
using System.Globalization;

namespace ColorGen;

/// <summary>Says what one slot of an input span holds.</summary>
public sealed class Subamplitude
{
    private readonly SlotPattern _pattern;
    private readonly Subamplitude? _first;

    internal Subamplitude(SlotPattern pattern, ImmutableArray<int> legs, Subamplitude? first)
    {
        _pattern = pattern;
        _first = first;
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

    /// <summary>The parity of <see cref="QuarkLines"/> relative to slot 0. The sums do not apply it: you do.</summary>
    public int FermiSign => _first is null ? 1 : Parity * _first.Parity;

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

    /// <summary>The ordering and its structure.</summary>
    public override string ToString() => $"A({string.Join(',', Legs)}) {Structure}".TrimEnd();
}
