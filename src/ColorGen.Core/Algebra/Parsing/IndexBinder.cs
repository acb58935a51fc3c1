using System.Globalization;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Numbers the indices of one term, and checks that it is a colour singlet of the process's legs.</summary>
internal sealed class IndexBinder(TypedText text, Process process)
{
    private readonly bool[] _seen = new bool[process.Partons.Count];
    private readonly List<(Token First, LegKind Slot, bool Closed)> _summed = [];

    public Term Bind(TypedTerm term)
    {
        List<Factor> factors = [.. term.Tensors.Select(Bind)];
        Extent whole = factors.Count == 0 ? default : new(term.Tensors[0].Extent.Start, term.Tensors[^1].Extent.End);
        if (factors.Count(factor => factor.IsVertex) > StructureLimits.Vertices)
            throw text.PastLimit($"A term may hold at most {StructureLimits.Vertices} of f, F and d.", whole);
        if (_summed.FindIndex(index => !index.Closed) is >= 0 and var open)
        {
            Extent once = _summed[open].First.Extent;
            throw text.Error($"The index {text.Quote(once)} stands once in its term; a summed index stands twice.", once);
        }
        if (Array.IndexOf(_seen, false) is >= 0 and var parton)
        {
            Leg leg = process.Partons[parton];
            throw text.Error($"Leg {leg.Number} ({leg.Name}) is missing; each term holds every coloured leg once.", whole);
        }
        return new(term.Coefficient, factors, term.PowerOfN, term.Imaginary);
    }

    private Factor Bind(TypedTensor tensor) => new(tensor.Symbol, [.. tensor.Indices.Select((index, i) =>
    {
        LegKind slot = (tensor.Symbol, tensor.Indices.Count - i) switch
        {
            (Symbol.QuarkLine, 2) => LegKind.Quark,
            (Symbol.QuarkLine, 1) => LegKind.Antiquark,
            _ => LegKind.Gluon,
        };
        return index.Kind == TokenKind.Number ? BindLeg(index, slot) : BindSummed(index, slot);
    })]);

    private int BindLeg(Token index, LegKind slot)
    {
        int.TryParse(index.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (number < 1 || number > process.Legs.Count)
        {
            throw text.Error(
                $"There is no leg {text.Quote(index.Extent)}: the legs are 1 to {process.Legs.Count}. "
                + "A summed index has a name, such as x.", index.Extent);
        }
        Leg leg = process.Legs[number - 1];
        if (!leg.IsParton)
            throw text.Error($"Leg {number} ({leg.Name}) has no colour; leave it out of the structure.", index.Extent);
        if (leg.Kind != slot)
        {
            throw text.Error(
                $"Leg {number} ({(leg.Incoming ? "incoming " : "")}{leg.Name}) counts as {Describe(leg.Kind)}, but stands in "
                + $"the place of {Describe(slot)}. T takes gluons, then an outgoing quark, then an outgoing antiquark; "
                + "the other tensors take gluons.", index.Extent);
        }
        int parton = process.Partons.Count(other => other.Number < number);
        if (_seen[parton])
            throw text.Error($"Leg {number} stands twice in one term; each term holds every coloured leg once.", index.Extent);
        _seen[parton] = true;
        return parton;
    }

    private int BindSummed(Token index, LegKind slot)
    {
        int known = _summed.FindIndex(other => other.First.Text == index.Text);
        if (known < 0)
        {
            _summed.Add((index, slot, false));
            return _summed.Count <= StructureLimits.SummedIndices
                ? -_summed.Count
                : throw TermArithmetic.TooManyIndices(text, index.Extent);
        }

        var (first, firstSlot, closed) = _summed[known];
        if (closed)
        {
            throw text.Error(
                $"The index {text.Quote(index.Extent)} stands three times in its term; a summed index stands twice.",
                index.Extent);
        }
        if ((firstSlot, slot) is not
            ((LegKind.Gluon, LegKind.Gluon) or (LegKind.Quark, LegKind.Antiquark) or (LegKind.Antiquark, LegKind.Quark)))
        {
            throw text.Error(
                $"The index {text.Quote(index.Extent)} joins the place of {Describe(firstSlot)} to that of {Describe(slot)}. "
                + "A sum joins two gluons, or a quark and an antiquark.", index.Extent);
        }
        _summed[known] = (first, firstSlot, true);
        return -1 - known;
    }

    private static string Describe(LegKind kind) => kind switch
    {
        LegKind.Gluon => "a gluon",
        LegKind.Quark => "a quark",
        _ => "an antiquark",
    };
}
