using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Blocks;

/// <summary>
/// A product of traces, times N to a power, times a weight, times the coefficient of one of an amplitude's tensors.
/// </summary>
internal readonly record struct TraceTerm(Monomial Monomial, int Power, int Tensor, Rational Weight);

/// <summary>
/// A colour tensor that a user gives as one span for each of some bases. A second span is multiplied by nf.
/// <para>
/// There are several ways to write it, and each is an exact map away from the one before. First structures that are multiples
/// of each other are merged. Diagrams of gluons then go into the minimal basis that holds them. From there it is
/// written out in products of traces. Whoever needs a matrix picks the cheapest of these operands.
/// </para>
/// </summary>
internal sealed class Amplitude(int nc, params Basis[] bases)
{
    private const int NfParameter = 0, SampledTensors = 31;

    private readonly Dictionary<bool, List<Operand>> _operands = [];
    private readonly Dictionary<int, Rational> _powers = [];

    public BasisContext Context => bases[0].Context;

    /// <summary>Past this many terms, a map into traces is found and run an orbit at a time.</summary>
    public int ListedTerms { get; init; } = Costs.ListedTerms;

    /// <summary>The amplitude, written out.</summary>
    public TraceTerm[] Terms => field ??= [.. TermsOf(Enumerable.Range(0, Shortest.Tensors.Count), null)];

    /// <summary>In its own tensors.</summary>
    private Operand Direct => field ??=
        bases.All(basis => basis.IsMinimal || basis.Orders is not null || basis.Count == 0) ? InSlots() : Merged();

    /// <summary>In a minimal basis that holds its structures, or else <see cref="Direct"/>.</summary>
    private Operand Hosted => field ??= InMinimalBasis() ?? Direct;

    /// <summary>The operand whose tensors are written out and meet operators. Its map is free of N.</summary>
    private Operand Shortest => field ??= Hosted.Tensors.Count < Direct.Tensors.Count ? Hosted
        : IsList && Axes.Count < Direct.Tensors.Count ? OnAxes()
        : Direct;

    /// <summary>The products of traces, with their powers of N, that its structures have.</summary>
    private Dictionary<(Monomial Monomial, int Power), int> Axes => field ??= NumberAxes();

    private bool IsList => bases[0] is { IsMinimal: false, IsTrace: false };

    /// <summary>A built-in basis is symmetric, so it is worth a look even with more slots than a list has structures.</summary>
    private double LargestHost => Math.Min(
        Limits.Subamplitudes, Math.Max(Direct.Tensors.Count, Math.Pow(Direct.Tensors.Count, 2) / MapCosts.HostSlot));

    /// <summary>The ways of writing it that may make a matrix cheapest.</summary>
    /// <param name="keepsN">Whether the coefficients must be free of N.</param>
    public IEnumerable<Operand> Operands(bool keepsN) => _operands.GetOrAdd(keepsN, _ => Candidates(keepsN));

    /// <summary>The map to its coefficients in a trace basis, at the number of colours; null if a term lies outside.</summary>
    /// <param name="basis">The products.</param>
    /// <param name="operator">What is applied to the amplitude first, if anything.</param>
    public LinearMap? MapOf(Basis basis, IColorOperator? @operator = null) =>
        MapOf(tensors => AtNc(TermsOf(tensors, @operator)), @operator, basis.Count, term => basis.IndexOf(term.Monomial));

    /// <summary>The same for the terms with the highest power of N, and any numbering of the products.</summary>
    /// <param name="count">How many rows there are at least.</param>
    /// <param name="rowOf">The row of a product, or −1.</param>
    public LinearMap? LeadingMapOf(int count, Func<Monomial, int> rowOf) =>
        MapOf(tensors => AtNc(Leading([.. TermsOf(tensors, null)])), null, count, term => rowOf(term.Monomial));

    /// <summary>The terms with the highest power of N.</summary>
    public static TraceTerm[] Leading(TraceTerm[] terms)
    {
        int top = terms.Select(term => term.Power).DefaultIfEmpty().Max();
        return Array.FindAll(terms, term => term.Power == top);
    }

    private IEnumerable<TraceTerm> TermsOf(IEnumerable<int> tensors, IColorOperator? @operator)
    {
        foreach (int index in tensors)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            TraceSum tensor = @operator?.Apply(Written(index), Context.Process) ?? Written(index);
            for (int k = 0; k < tensor.Count; k++)
                yield return new(tensor.Monomials[k], tensor.Weights[k].Power, index, tensor.Scale * tensor.Weights[k].Value);
        }
    }

    private IEnumerable<TraceTerm> AtNc(IEnumerable<TraceTerm> terms) =>
        terms.Select(term => term with { Weight = term.Weight * PowerOfNc(term.Power) });

    /// <summary>
    /// A tensor of <see cref="Shortest"/>. A host's terms that no structure has are left out: they cancel whatever the
    /// inputs are, and would pass for flows or traces that the amplitude needs.
    /// </summary>
    private TraceSum Written(int index) => Shortest == Direct
        ? Direct.Tensors[index]
        : Shortest.Tensors[index].Where((monomial, power) => Axes.ContainsKey((monomial, power)));

    private Dictionary<(Monomial, int), int> NumberAxes()
    {
        var axes = new Dictionary<(Monomial, int), int>();
        for (int index = 0; index < Direct.Tensors.Count; index++)
        {
            TraceSum structure = Direct.Tensors[index];
            for (int k = 0; k < structure.Count; k++)
                axes.Number((structure.Monomials[k], structure.Weights[k].Power));
        }
        return axes;
    }

    private Operand OnAxes()
    {
        var table = new TensorTable();
        foreach ((Monomial monomial, int power) in Axes.Keys)
            table.Add(TraceSum.Of(monomial, power));
        var weights = new SparseMapBuilder(table.Count);
        for (int index = 0; index < Direct.Tensors.Count; index++)
        {
            TraceSum structure = Direct.Tensors[index];
            for (int k = 0; k < structure.Count; k++)
                weights.Add(Axes[(structure.Monomials[k], structure.Weights[k].Power)], index, structure.Weights[k].Value);
        }
        return new Operand(table, Direct.Map.Then(weights.Build(Direct.Tensors.Count)), Context);
    }

    private List<Operand> Candidates(bool keepsN)
    {
        List<Operand> candidates = Hosted == Direct ? [Direct] : [Direct, Hosted];

        // Traces can be fewer, or more symmetric, than the structures of several quark lines or of a user.
        if (bases[0].MayBeCheaperInTraces && !IsLongBeside(Hosted))
        {
            Operand traces = InTraces([], keepsN);
            candidates.Add(traces);
            if (CompleteTraces(keepsN) is { } complete && complete.Count > traces.Tensors.Count)
                candidates.Add(InTraces(complete.Monomials, keepsN));
        }
        if (IsList && candidates.Exists(IsLongBeside))
            candidates.Remove(Direct);
        return candidates;
    }

    private bool IsLongBeside(Operand other) => Direct.Tensors.Count > MapCosts.LongList * other.Tensors.Count;

    /// <summary>The first trace basis that holds a list. It has the symmetry that the list's own traces may lack.</summary>
    private Basis? CompleteTraces(bool keepsN) => !IsList || Hosted != Direct || (keepsN && Terms.Any(term => term.Power != 0))
        ? null
        : HostBases.Traces(Context, LargestHost).FirstOrDefault(basis => Terms.All(term => basis.IndexOf(term.Monomial) >= 0));

    private LinearMap? MapOf(
        Func<IEnumerable<int>, IEnumerable<TraceTerm>> termsOf, IColorOperator? @operator, int count, Func<TraceTerm, int> rowOf)
    {
        // A built-in basis is symmetric, and a few of its tensors tell how long they all are.
        int tensors = Shortest.Tensors.Count, sampled = IsList ? 0 : Math.Min(tensors, SampledTensors);
        double terms = (double)termsOf(Arrays.Of(sampled, k => k * tensors / sampled)).Count() * tensors / Math.Max(1, sampled);
        if (terms > ListedTerms && terms > 2 * tensors)
        {
            var orbits = new OrbitExpansion(Shortest, @operator, terms, Context.Process);
            return orbits.MapOf(termsOf(orbits.Representatives), count, rowOf) is { } large ? Shortest.Map.Then(large) : null;
        }

        var weights = new SparseMapBuilder(count);
        foreach (TraceTerm term in termsOf(Enumerable.Range(0, tensors)))
        {
            int row = rowOf(term);
            if (row < 0)
                return null;
            weights.Add(row, term.Tensor, term.Weight);
        }
        return Shortest.Map.Then(weights.Build(tensors));
    }

    private Rational PowerOfNc(int power) =>
        _powers.TryGetValue(power, out Rational known) ? known : _powers[power] = ((Rational)nc).Pow(power);

    private Operand InSlots()
    {
        Source[] columns = [.. Slots().Select(slot => slot.Source)];
        var map = new LinearMap(columns, SparseMap.Identity(columns.Length), Context.Cancellation);
        return new Operand(new BasisTensors([.. bases.Where(basis => basis.Count > 0)]), map, Context);
    }

    /// <summary>The real and imaginary parts of the structures, with those that are multiples of each other as one.</summary>
    private Operand Merged()
    {
        var table = new TensorTable();
        var columns = new List<Source>();
        var weights = new SparseMapBuilder(0);
        foreach ((Basis basis, Source source) in Slots())
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            Tensor tensor = basis.Expand(source.Slot);
            Add(tensor.Real, source);
            Add(tensor.Imaginary, source with { TimesI = true });
        }
        return new Operand(table, new LinearMap([.. columns], weights.Build(columns.Count), Context.Cancellation), Context);

        void Add(TraceSum part, Source column)
        {
            if (part.Count == 0)
                return;
            (int index, Rational multiple) = table.Add(part);
            weights.Add(index, columns.Count, multiple);
            columns.Add(column);
        }
    }

    private Operand? InMinimalBasis()
    {
        foreach (Basis basis in IsList ? HostBases.Minimal(Context, LargestHost) : [])
        {
            var tensors = new BasisTensors(basis);
            if (new Projection(tensors, Context.Cancellation).Of(Direct.Tensors) is { } projection)
                return new Operand(tensors, Direct.Map.Then(projection), Context);
        }
        return null;
    }

    /// <summary>In its products of traces, after some that are listed whether it has them or not.</summary>
    private Operand InTraces(IEnumerable<Monomial> listed, bool keepsN)
    {
        var table = new TensorTable();
        var rows = new Dictionary<(Monomial, int), int>();
        foreach (Monomial monomial in listed)
            RowOf(monomial, 0);
        LinearMap map = MapOf(Chosen, null, table.Count, term => RowOf(term.Monomial, keepsN ? term.Power : 0))!;
        return new Operand(table, map, Context);

        IEnumerable<TraceTerm> Chosen(IEnumerable<int> tensors) => keepsN ? TermsOf(tensors, null) : AtNc(TermsOf(tensors, null));

        int RowOf(Monomial monomial, int power) => rows.TryGetValue((monomial, power), out int row)
            ? row
            : rows[(monomial, power)] = table.Add(TraceSum.Of(monomial, power)).Index;
    }

    private IEnumerable<(Basis Basis, Source Source)> Slots()
    {
        for (int input = 0; input < bases.Length; input++)
        {
            int parameter = input == 0 ? Source.NoParameter : NfParameter;
            for (int slot = 0; slot < bases[input].Count; slot++)
                yield return (bases[input], new Source(Spaces.Input(input), slot, Parameter: parameter));
        }
    }
}
