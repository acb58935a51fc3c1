using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>Products of open strings and traces. Nothing relates their coefficients, so any amplitude fits.</summary>
internal sealed class TraceBasis : Basis
{
    private readonly (Monomial Monomial, Factor[] Factors)[] _slots;
    private readonly Dictionary<Monomial, int> _index = [];
    private readonly Dictionary<int[], SlotPattern> _patterns = new(ArrayComparer<int>.Instance);
    private bool _isComplete;

    /// <summary>The given products, in the given order.</summary>
    public TraceBasis(BasisContext context, IEnumerable<Monomial> monomials)
        : this(context, monomials.Select(monomial => (monomial, monomial.Factors(context.Process))))
    {
    }

    private TraceBasis(BasisContext context, IEnumerable<(Monomial, Factor[])> slots)
        : base(context)
    {
        _slots = [.. slots];
        foreach ((Monomial monomial, _) in _slots)
            _index.Number(monomial);
    }

    public override int Count => _slots.Length;

    public override string Rule
    {
        get
        {
            int most = _slots.Select(slot => slot.Factors.Count(factor => factor.Symbol == Symbol.Trace)).DefaultIfEmpty().Max();
            string traces = most == 1 ? "one trace Tr(...)" : FormattableString.Invariant($"{most} traces Tr(...)");
            string strings = "a string T(...) from each quark to any antiquark";
            string factors = Process.Quarks.Length > 0 ? most == 0 ? strings : $"{strings}, and up to {traces}"
                : most > 1 ? $"up to {traces}"
                : traces;
            return Process.Partons.Count == 0 ? ""
                : !_isComplete ? $"Structures with {factors}."
                : $"Every structure with {factors}, in MadGraph's order: by their factors as written.";
        }
    }

    public override bool IsTrace => true;

    /// <summary>For one quark line, or for two partons, the trace basis of a tree is also the minimal one.</summary>
    public override SlotKind Kind =>
        (Process.Quarks.Length == 1 || Process.Partons.Count <= 2) && Count == TreeCount(Process) && _slots.All(IsSingle)
            ? SlotKind.Trees
            : SlotKind.Coefficients;

    public override GluonOrders? Orders =>
        Process.Quarks.Length > 1 || Process.Gluons.Length < 2 || Count != TreeCount(Process) || !_slots.All(IsSingle) ? null
        : Process.Quarks.Length == 1 ? new(OrderRule.QuarkLine, First: 2, Process.Gluons.Length)
        : new(OrderRule.Trace, First: 1, Process.Gluons.Length - 1);

    public override IEnumerable<Monomial> Monomials => _slots.Select(slot => slot.Monomial);

    /// <summary>Every product that a loop order allows, in MadGraph's order. Each loop allows one more trace.</summary>
    public static TraceBasis Complete(BasisContext context, int loop)
    {
        Process process = context.Process;
        int traces = process.Quarks.Length == 0 ? loop + 1 : loop;
        var slots = Products(process, traces).Select(monomial => (monomial, Factors: monomial.Factors(process)));
        return new(context, slots.OrderBy(slot => SortKey(slot.Factors), ArrayComparer<int>.Instance)) { _isComplete = true };
    }

    /// <summary>The size of the complete tree basis, without building it.</summary>
    public static double TreeCount(Process process) => process.Quarks.Length is > 0 and var lines
        ? (double)lines * Permutations.Count(process.Gluons.Length + lines - 1)
        : Permutations.Count(process.Gluons.Length - 1);

    public override int IndexOf(Monomial monomial) => _index.TryGetValue(monomial, out int slot) ? slot : -1;

    public override SignedSlot? Image(int slot, Relabeling relabeling) =>
        IndexOf(relabeling.Apply(_slots[slot].Monomial)) is >= 0 and var image ? new SignedSlot(image, 1) : null;

    public override SlotKey Key(int slot) => new(_slots[slot].Factors is [var only]
        ? OrderingOf(only)
        : [.. _slots[slot].Factors.SelectMany(OrderingOf)]);

    public override Tensor Expand(int slot) => new(TraceSum.Of(_slots[slot].Monomial), TraceSum.Zero);

    public override SlotPattern Pattern(int slot)
    {
        Factor[] factors = _slots[slot].Factors;
        return _patterns.GetOrAdd(Array.ConvertAll(factors, factor => factor.Indices.Length), lengths =>
        {
            int[] ordering = Ordering(slot);
            IEnumerable<int> ends = factors
                .SelectMany(factor => factor.Indices.Skip(factor.AdjointCount))
                .Select(end => Array.IndexOf(ordering, end));
            return new SlotPattern(WithHoles(Structure.Product(factors), ordering), new(lengths), new(ends));
        });
    }

    private static bool IsSingle((Monomial Monomial, Factor[] Factors) slot) => slot.Factors.Length <= 1;

    /// <summary>T(σ,q,q̄) belongs to the ordering (q̄,q,σ).</summary>
    private static int[] OrderingOf(Factor factor) => factor.Symbol == Symbol.Trace
        ? [.. factor.Indices]
        : [factor.Indices[^1], factor.Indices[^2], .. factor.Indices.Take(factor.AdjointCount)];

    private static int[] SortKey(Factor[] factors)
    {
        int[] key = [];
        foreach (Factor factor in factors)
            key = [.. key, (int)factor.Symbol, .. factor.Indices, -1];
        return key;
    }

    /// <summary>Joins quarks to antiquarks in every way, and then adds the gluons one by one.</summary>
    private static IEnumerable<Monomial> Products(Process process, int maxTraces)
    {
        var products = Permutations.Of(process.Antiquarks).Select(ends => (Monomial: BareLines(process.Quarks, ends), Traces: 0));
        foreach (int gluon in process.Gluons)
            products = products.SelectMany(product => WithGluon(product.Monomial, product.Traces, gluon));
        return products.Select(product => product.Monomial).Where(monomial => !monomial.Vanishes(process));

        // A gluon goes behind a quark or an earlier gluon, or starts a trace.
        IEnumerable<(Monomial, int)> WithGluon(Monomial monomial, int traces, int gluon)
        {
            foreach (int host in process.Quarks.Concat(process.Gluons.Where(other => other < gluon)))
                yield return (monomial.With(gluon, monomial[host]).With(host, gluon), traces);
            if (traces < maxTraces)
                yield return (monomial.With(gluon, gluon), traces + 1);
        }
    }

    private static Monomial BareLines(int[] quarks, int[] antiquarks)
    {
        Monomial lines = default;
        for (int k = 0; k < quarks.Length; k++)
            lines = lines.With(quarks[k], antiquarks[k]).With(antiquarks[k], antiquarks[k]);
        return lines;
    }
}
