using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Amplitudes;

/// <summary>
/// Regroups the slots of some bases into fewer tensors, by maps that are free of N. A second basis is multiplied by nf.
/// <para>
/// First structures that are multiples of each other are merged. Diagrams of gluons then go into the minimal basis that
/// contains them. Other long lists go onto the monomials that they expand to: products of traces, each with a power of N.
/// </para>
/// </summary>
internal sealed class Regrouping(Basis[] bases)
{
    private const int NfParameter = 0;

    private Basis? _minimal;

    /// <summary>Whether the structures are a user's own.</summary>
    public bool IsList => bases[0] is { IsMinimal: false, IsTrace: false };

    /// <summary>The amplitude in its own tensors.</summary>
    public Operand Direct => field ??=
        bases.All(basis => basis.IsMinimal || basis.Orders is not null || basis.Count == 0) ? InSlots() : Merged();

    /// <summary>The amplitude in the minimal basis that contains it, or else <see cref="Direct"/>.</summary>
    public Operand InMinimal => field ??= FindMinimal() ?? Direct;

    /// <summary>The minimal basis that holds a list, if one does.</summary>
    public Basis? Minimal => InMinimal == Direct ? null : _minimal;

    /// <summary>The amplitude in the fewest tensors. These are the ones that are expanded, and that operators act on.</summary>
    public Operand Shortest => field ??= InMinimal.Tensors.Count < Direct.Tensors.Count ? InMinimal
        : IsList && Monomials.Count < Direct.Tensors.Count ? InMonomials()
        : Direct;

    /// <summary>Whether <see cref="Written"/> gives the whole tensors of a built-in basis, with their symmetry.</summary>
    public bool IsBuiltIn => !IsList || (Shortest == InMinimal && Minimal is { Kind: SlotKind.Trees });

    /// <summary>A built-in basis is symmetric, so it is worth a look even with more slots than a list has structures.</summary>
    public double MostSlots => Math.Min(
        Limits.Subamplitudes, Math.Max(Direct.Tensors.Count, Math.Pow(Direct.Tensors.Count, 2) / Costs.BuiltInSlot));

    private BasisContext Context => bases[0].Context;

    private Dictionary<(Monomial Monomial, int Power), int> Monomials => field ??= NumberMonomials();

    /// <summary>
    /// A tensor of <see cref="Shortest"/>. A ring's terms that no structure has are left out: they cancel whatever the inputs
    /// are, and would pass for flows or traces that the amplitude needs.
    /// </summary>
    public TraceSum Written(int index) => IsBuiltIn || Shortest == Direct
        ? Shortest.Tensors[index]
        : Shortest.Tensors[index].Where((monomial, power) => Monomials.ContainsKey((monomial, power)));

    private Operand InSlots()
    {
        if (bases is [{ Count: > 0 }])
            return new Operand(new BasisTensors(bases), map: null, Context);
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

    private Operand? FindMinimal()
    {
        foreach (Basis basis in IsList ? ContainingBases.Minimal(Context, MostSlots) : [])
        {
            var tensors = new BasisTensors(basis);
            if (new Projection(tensors, Context.Cancellation).Of(Direct.Tensors) is not { } projection)
                continue;
            _minimal = basis;
            return new Operand(tensors, Direct.Map.Then(projection), Context);
        }
        return null;
    }

    private Dictionary<(Monomial, int), int> NumberMonomials()
    {
        var numbers = new Dictionary<(Monomial, int), int>();
        for (int index = 0; index < Direct.Tensors.Count; index++)
        {
            TraceSum structure = Direct.Tensors[index];
            for (int k = 0; k < structure.Count; k++)
                numbers.Number((structure.Monomials[k], structure.Weights[k].Power));
        }
        return numbers;
    }

    private Operand InMonomials()
    {
        var table = new TensorTable();
        foreach ((Monomial monomial, int power) in Monomials.Keys)
            table.Add(TraceSum.Of(monomial, power));
        var weights = new SparseMapBuilder(table.Count);
        for (int index = 0; index < Direct.Tensors.Count; index++)
        {
            TraceSum structure = Direct.Tensors[index];
            for (int k = 0; k < structure.Count; k++)
                weights.Add(Monomials[(structure.Monomials[k], structure.Weights[k].Power)], index, structure.Weights[k].Value);
        }
        return new Operand(table, Direct.Map.Then(weights.Build(Direct.Tensors.Count)), Context);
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
