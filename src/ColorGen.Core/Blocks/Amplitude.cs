using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>A source, times N to a power, times a product of traces.</summary>
internal readonly record struct TraceTerm(Monomial Monomial, int Power, Source Source);

/// <summary>A colour tensor that a user gives as one span for each of some bases. A second span is multiplied by nf.</summary>
internal sealed class Amplitude(int nc, params Basis[] bases)
{
    private const int NfParameter = 0;

    private readonly Dictionary<bool, Operand> _inTraces = [];
    private readonly Dictionary<int, double> _powers = [];

    public BasisContext Context => bases[0].Context;

    /// <summary>The amplitude, written out.</summary>
    public TraceTerm[] Terms => field ??= [.. TermsOf(tensor => tensor)];

    private Operand Direct => field ??= bases.All(basis => basis.IsMinimal || basis.Count == 0)
        ? InSlots()
        : Tabulate(Parts());

    /// <summary>
    /// The ways of writing it. Traces can be fewer, or more symmetric, than the structures of several quark lines or of a user.
    /// </summary>
    /// <param name="keepsN">Whether the coefficients must be free of N.</param>
    public IEnumerable<Operand> Operands(bool keepsN) =>
        bases[0].MayBeCheaperInTraces ? [Direct, InTraces(keepsN)] : [Direct];

    /// <summary>A linear operator applied to the amplitude, written out.</summary>
    public IEnumerable<TraceTerm> TermsOf(Func<TraceSum, TraceSum> apply)
    {
        foreach ((TraceSum part, Source source) in Parts())
        {
            TraceSum tensor = apply(part);
            double scale = tensor.Scale.ToDouble();
            for (int k = 0; k < tensor.Count; k++)
                yield return new(tensor.Monomials[k], tensor.Weights[k].Power, source.Times(scale * tensor.Weights[k].Value));
        }
    }

    /// <summary>Some terms as coefficients of a trace basis, at the number of colours; null if one lies outside.</summary>
    public Source[][]? Collect(IEnumerable<TraceTerm> terms, Basis basis) => Collect(terms, basis.Count, basis.IndexOf);

    /// <summary>The same for any numbering of the products, in at least <paramref name="count"/> rows.</summary>
    public Source[][]? Collect(IEnumerable<TraceTerm> terms, int count, Func<Monomial, int> slotOf)
    {
        var rows = new SourceRows(count);
        foreach ((Monomial monomial, int power, Source source) in terms)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            int slot = slotOf(monomial);
            if (slot < 0)
                return null;
            rows.Add(slot, AtNc(source, power));
        }
        return rows.ToArray();
    }

    private Source AtNc(Source source, int power) => source.Times(_powers.GetOrAdd(power, p => ((Rational)nc).Pow(p).ToDouble()));

    private Operand InSlots()
    {
        Source[][] rows = [.. Slots().Select(slot => new[] { slot.Source })];
        return new Operand(new BasisTensors(bases), rows, Context);
    }

    private Operand InTraces(bool keepsN) => _inTraces.GetOrAdd(keepsN, _ => Tabulate(Terms.Select(term => keepsN
        ? (TraceSum.Of(term.Monomial, term.Power), term.Source)
        : (TraceSum.Of(term.Monomial), AtNc(term.Source, term.Power)))));

    private Operand Tabulate(IEnumerable<(TraceSum Tensor, Source Source)> terms)
    {
        var table = new TensorTable();
        var rows = new SourceRows(0);
        foreach ((TraceSum tensor, Source source) in terms)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            (int index, Rational multiple) = table.Add(tensor);
            rows.Add(index, multiple == Rational.One ? source : source.Times(multiple.ToDouble()));
        }
        return new Operand(table, rows.ToArray(), Context);
    }

    private IEnumerable<(TraceSum Tensor, Source Source)> Parts()
    {
        foreach ((Basis basis, Source source) in Slots())
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            Tensor tensor = basis.Expand(source.Slot);
            if (tensor.Real.Count > 0)
                yield return (tensor.Real, source);
            if (tensor.Imaginary.Count > 0)
                yield return (tensor.Imaginary, source with { TimesI = true });
        }
    }

    private IEnumerable<(Basis Basis, Source Source)> Slots()
    {
        for (int input = 0; input < bases.Length; input++)
        {
            int parameter = input == 0 ? Source.NoParameter : NfParameter;
            for (int slot = 0; slot < bases[input].Count; slot++)
                yield return (bases[input], new Source(Space.Input0 + input, slot, Parameter: parameter));
        }
    }
}
