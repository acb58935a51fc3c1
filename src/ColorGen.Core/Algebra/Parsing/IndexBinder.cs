using System.Globalization;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Numbers the indices of one term, and checks that it is a colour singlet of the process's legs.</summary>
internal sealed class IndexBinder(TypedText text, Process process, Normalization normalization)
{
    private const string EachLegOnce = "each term holds every coloured leg once";

    private readonly bool[] _seen = new bool[process.Legs.Count];
    private readonly List<SummedIndex> _summed = [];
    private int _numbersUsed;
    private int _gluonDeltas;

    /// <summary>The term in the tensors of the algebra. With sextets or epsilons it becomes a sum of several.</summary>
    public List<Term> Bind(TypedTerm term)
    {
        List<BoundTensor> tensors = [.. Identities.Contract(text, term.Tensors).Select(Bind)];
        Extent whole = term.Tensors.Length == 0 ? default : new(term.Tensors[0].Extent.Start, term.Tensors[^1].Extent.End);
        int vertices = tensors.Count(x => x.Kind is TensorKind.StructureConstant or TensorKind.Adjoint or TensorKind.Symmetric);
        if (vertices > StructureLimits.Vertices)
            throw text.PastLimit($"A term may hold at most {StructureLimits.Vertices} of f, F and d.", whole);
        if (_summed.Find(index => !index.IsClosed) is { First: var once })
            throw text.Error($"The index {text.Quote(once)} stands once in its term; a summed index stands twice.", once);
        if (process.Legs.FirstOrDefault(leg => leg.IsColored && !_seen[leg.Number - 1]) is { } missing)
            throw text.Error($"Leg {missing.Number} ({missing.Name}) is missing; {EachLegOnce}.", whole);
        if (Deltas.Count(tensors) > StructureLimits.Terms)
            throw TermArithmetic.TooManyTerms(text, whole);

        // δᵃᵇ is tr(TᵃTᵇ) over its norm.
        Rational coefficient = normalization == Normalization.Half && _gluonDeltas > 0
            ? term.Coefficient * (1 << _gluonDeltas)
            : term.Coefficient;
        return Deltas.Rewrite(new(coefficient, [], term.PowerOfN, term.Imaginary), tensors, process);
    }

    private BoundTensor Bind(TypedTensor tensor)
    {
        if (tensor.Kind == TensorKind.Identity)
            tensor = BetweenLegs(tensor);
        List<int> numbers = [];
        for (int k = 0; k < tensor.Indices.Count; k++)
        {
            Token index = tensor.Indices[k];
            LegKind place = Place(tensor.Kind, fromEnd: tensor.Indices.Count - k);
            int first = index.Kind == TokenKind.Number ? BindLeg(index, place, tensor.Kind) : BindSummed(index, place);
            numbers.Add(first);
            if (IsSextet(place))
                numbers.Add(first < 0 ? first - 1 : first + 1);
        }
        return new(tensor.Kind, [.. numbers]);
    }

    /// <summary>A unit matrix as the tensor of its legs' representation. The legs may come in either order.</summary>
    private TypedTensor BetweenLegs(TypedTensor identity)
    {
        Leg first = LegOf(identity.Indices[0]), second = LegOf(identity.Indices[1]);
        if (second.Kind != Conjugate(first.Kind))
        {
            throw text.Error(
                $"A unit matrix cannot join {Describe(first.Kind)} to {Describe(second.Kind)}. "
                + "An incoming quark counts as an outgoing antiquark.", identity.Extent);
        }
        if (first.Kind == LegKind.Gluon)
        {
            _gluonDeltas++;
            return identity with { Kind = TensorKind.Trace };
        }
        return new(
            IsSextet(first.Kind) ? TensorKind.SextetLine : TensorKind.QuarkLine,
            first.Kind is LegKind.Quark or LegKind.Sextet ? identity.Indices : identity.Indices.Reversed(),
            identity.Extent);
    }

    private Leg LegOf(Token index)
    {
        int.TryParse(index.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (number < 1 || number > process.Legs.Count)
        {
            throw text.Error(
                $"There is no leg {text.Quote(index)}: the legs are 1 to {process.Legs.Count}. "
                + "A summed index has a name, such as x.", index);
        }
        Leg leg = process.Legs[number - 1];
        return leg.IsColored
            ? leg
            : throw text.Error($"Leg {number} ({leg.Name}) has no colour; leave it out of the structure.", index);
    }

    private int BindLeg(Token index, LegKind place, TensorKind tensor)
    {
        Leg leg = LegOf(index);
        if (leg.Kind != place)
        {
            throw text.Error(
                $"Leg {leg.Number} ({(leg.Incoming ? "incoming " : "")}{leg.Name}) counts as {Describe(leg.Kind)}, but stands in "
                + $"the place of {Describe(place)}. {Places(tensor)}", index);
        }
        if (_seen[leg.Number - 1])
            throw text.Error($"Leg {leg.Number} stands twice in one term; {EachLegOnce}.", index);
        _seen[leg.Number - 1] = true;
        int parton = 0;
        while (process.Partons[parton].Number != leg.Number)
            parton++;
        return parton;
    }

    private int BindSummed(Token index, LegKind place)
    {
        if (_summed.Find(other => other.First.Text == index.Text) is not { } known)
        {
            _summed.Add(new(index, place, -1 - _numbersUsed));
            _numbersUsed += IsSextet(place) ? 2 : 1;
            return _summed.Count <= StructureLimits.SummedIndices
                ? _summed[^1].Number
                : throw TermArithmetic.TooManyIndices(text, index);
        }
        if (known.IsClosed)
        {
            throw text.Error(
                $"The index {text.Quote(index)} stands three times in its term; a summed index stands twice.",
                index);
        }
        if (place != Conjugate(known.Place))
        {
            throw text.Error(
                $"The index {text.Quote(index)} joins the place of {Describe(known.Place)} to that of {Describe(place)}. "
                + "A sum joins two gluons, a quark and an antiquark, or a sextet and an antisextet.", index);
        }
        known.IsClosed = true;
        return known.Number;
    }

    /// <summary>What a leg must be to stand in a tensor; the last index is 1 from the end.</summary>
    private static LegKind Place(TensorKind tensor, int fromEnd) => (tensor, fromEnd) switch
    {
        (TensorKind.QuarkLine, 2) or (TensorKind.ClebschBar, < 3) or (TensorKind.Epsilon, _) => LegKind.Quark,
        (TensorKind.QuarkLine, 1) or (TensorKind.Clebsch, < 3) or (TensorKind.EpsilonBar, _) => LegKind.Antiquark,
        (TensorKind.SextetLine, 2) or (TensorKind.Clebsch, _) => LegKind.Sextet,
        (TensorKind.SextetLine, 1) or (TensorKind.ClebschBar, _) => LegKind.Antisextet,
        _ => LegKind.Gluon,
    };

    private static string Places(TensorKind tensor) => tensor switch
    {
        TensorKind.Clebsch or TensorKind.ClebschBar =>
            "K6 takes an outgoing sextet, then two outgoing antiquarks; K6Bar takes their conjugates.",
        TensorKind.SextetLine => "T6 takes gluons, then an outgoing sextet, then an outgoing antisextet.",
        TensorKind.Epsilon or TensorKind.EpsilonBar => "Epsilon takes outgoing quarks, and EpsilonBar outgoing antiquarks.",
        _ => "T takes gluons, then an outgoing quark, then an outgoing antiquark; Tr, f, F and d take gluons.",
    };

    private static bool IsSextet(LegKind kind) => kind is LegKind.Sextet or LegKind.Antisextet;

    private static LegKind Conjugate(LegKind kind) => kind switch
    {
        LegKind.Quark => LegKind.Antiquark,
        LegKind.Antiquark => LegKind.Quark,
        LegKind.Sextet => LegKind.Antisextet,
        LegKind.Antisextet => LegKind.Sextet,
        _ => kind,
    };

    private static string Describe(LegKind kind) => kind switch
    {
        LegKind.Gluon => "a gluon",
        LegKind.Quark => "a quark",
        LegKind.Sextet => "a sextet",
        LegKind.Antisextet => "an antisextet",
        _ => "an antiquark",
    };

    private sealed record SummedIndex(Token First, LegKind Place, int Number)
    {
        public bool IsClosed { get; set; }
    }
}
