using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Amplitudes;

/// <summary>
/// A product of traces, times N to a power, times a weight, times the coefficient of one of an amplitude's tensors.
/// </summary>
internal readonly record struct TraceTerm(Monomial Monomial, int Power, int Tensor, Rational Weight);

/// <summary>
/// A colour tensor that a user gives as one span for each of some bases. A second span is multiplied by nf.
/// <para>
/// There are several ways to write it, and each is an exact map away from the one before: its own tensors, those of a
/// <see cref="Regrouping"/>, and products of traces. Whoever needs a matrix picks the cheapest of these operands.
/// </para>
/// </summary>
internal sealed class Amplitude(int nc, params Basis[] bases)
{
    private const int SampledTensors = 31;

    private readonly Regrouping _regrouping = new(bases);
    private readonly Dictionary<bool, List<Operand>> _operands = [];
    private readonly Dictionary<int, Rational> _powers = [];

    public BasisContext Context => bases[0].Context;

    /// <summary>Past this many terms, a map into traces is found and run an orbit at a time.</summary>
    public int ListedTerms { get; init; } = Costs.ListedTerms;

    /// <summary>The amplitude, written out.</summary>
    public TraceTerm[] Terms => field ??= [.. TermsOf(Enumerable.Range(0, Shortest.Tensors.Count), null)];

    /// <summary>Whether leading colour is the top power of N in its matrix, and is cheaper so than as a sum over flows.</summary>
    public bool LeadsByMatrix => (_regrouping.Minimal ?? bases[0]).LeadsByMatrix;

    private Operand Direct => _regrouping.Direct;

    private Operand Shortest => _regrouping.Shortest;

    /// <summary>The ways of writing it that may make a matrix cheapest.</summary>
    /// <param name="keepsN">Whether the coefficients must be free of N.</param>
    public IEnumerable<Operand> Operands(bool keepsN) => _operands.GetOrAdd(keepsN, _ => Candidates(keepsN));

    /// <summary>The map to its coefficients in a trace basis, at the number of colours; null if a term lies outside.</summary>
    /// <param name="basis">The products.</param>
    /// <param name="operator">What is applied to the amplitude first, if anything.</param>
    public LinearMap? MapOf(Basis basis, IColorOperator? @operator = null) =>
        MapOf(tensors => AtNc(TermsOf(tensors, @operator)), @operator, basis.Count, term => basis.IndexOf(term.Monomial));

    /// <summary>The map to the coefficients of its terms with the highest power of N, in any numbering of the products.</summary>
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
            TraceSum written = _regrouping.Written(index), tensor = @operator?.Apply(written, Context.Process) ?? written;
            for (int k = 0; k < tensor.Count; k++)
                yield return new(tensor.Monomials[k], tensor.Weights[k].Power, index, tensor.Scale * tensor.Weights[k].Value);
        }
    }

    private IEnumerable<TraceTerm> AtNc(IEnumerable<TraceTerm> terms) =>
        terms.Select(term => term with { Weight = term.Weight * PowerOfNc(term.Power) });

    private List<Operand> Candidates(bool keepsN)
    {
        Operand minimal = _regrouping.InMinimal;
        List<Operand> candidates = minimal == Direct ? [Direct] : [Direct, minimal];

        // Traces can be fewer, or more symmetric, than the structures of several quark lines or of a user.
        if (bases[0].MayBeCheaperInTraces && !IsLongBeside(minimal))
        {
            Operand traces = InTraces([], keepsN);
            candidates.Add(traces);
            if (CompleteTraces(keepsN) is { } complete && complete.Count > traces.Tensors.Count)
                candidates.Add(InTraces(complete.Monomials, keepsN));
        }
        if (_regrouping.IsList && candidates.Exists(IsLongBeside))
            candidates.Remove(Direct);
        return candidates;
    }

    private bool IsLongBeside(Operand other) => Direct.Tensors.Count > Costs.LongList * other.Tensors.Count;

    /// <summary>The first trace basis that holds a list. It has the symmetry that the list's own traces may lack.</summary>
    private Basis? CompleteTraces(bool keepsN)
    {
        if (!_regrouping.IsList || _regrouping.Minimal is not null || (keepsN && Terms.Any(term => term.Power != 0)))
            return null;
        return ContainingBases.Traces(Context, _regrouping.MostSlots)
            .FirstOrDefault(basis => Terms.All(term => basis.IndexOf(term.Monomial) >= 0));
    }

    private LinearMap? MapOf(
        Func<IEnumerable<int>, IEnumerable<TraceTerm>> termsOf, IColorOperator? @operator, int count, Func<TraceTerm, int> rowOf)
    {
        // A few tensors tell about how long they all are.
        int tensors = Shortest.Tensors.Count, sampled = Math.Min(tensors, SampledTensors);
        double terms = (double)termsOf(Arrays.Of(sampled, k => k * tensors / sampled)).Count() * tensors / Math.Max(1, sampled);
        if (_regrouping.IsBuiltIn && terms > ListedTerms && terms > 2 * tensors)
        {
            var orbits = new OrbitExpansion(Shortest, @operator, terms, Context.Process);
            return orbits.MapOf(termsOf(orbits.Representatives), count, rowOf) is { } large ? Shortest.Map.Then(large) : null;
        }

        Context.Budget.Charge(terms * WorkBudget.MapTerm);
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

    /// <summary>The amplitude in products of traces. The given products come first, whether it has them or not.</summary>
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
}
