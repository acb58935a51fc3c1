using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>A slot, and the sign with which a tensor equals that slot's.</summary>
public readonly record struct SignedSlot(int Slot, int Sign);

/// <summary>
/// A basis with a slot for each of some colour orderings, listed lexicographically. A decomposition gives the orderings, the
/// structure of an ordering, and any identity that brings other orderings back into the list.
/// </summary>
public abstract class OrderingBasis : Basis
{
    private readonly int[][] _orderings;
    private readonly Dictionary<int[], int> _slots = new(ArrayComparer<int>.Instance);

    // Orderings that differ only in which gluon stands where share one expansion and one pattern.
    private readonly Dictionary<int[], Tensor> _tensors = new(ArrayComparer<int>.Instance);
    private readonly Dictionary<int[], SlotPattern> _patterns = new(ArrayComparer<int>.Instance);

    protected OrderingBasis(BasisContext context, IEnumerable<int[]> orderings)
        : base(context)
    {
        _orderings = [.. orderings.OrderBy(ordering => ordering, ArrayComparer<int>.Instance)];
        for (int slot = 0; slot < _orderings.Length; slot++)
            _slots.Add(_orderings[slot], slot);
    }

    public override int Count => _orderings.Length;

    public override int[] Ordering(int slot) => _orderings[slot];

    public override Tensor Expand(int slot)
    {
        int[] ordering = _orderings[slot], model = WithSortedGluons(ordering);
        var images = new int[model.Length];
        for (int k = 0; k < model.Length; k++)
            images[model[k]] = ordering[k];
        Tensor tensor = _tensors.GetOrAdd(model, _ => Fierz.Expand(StructureOf(model), Process, Context.Cancellation));
        return tensor with { Real = tensor.Real.Relabel(new Relabeling(images)) };
    }

    public override SlotPattern Pattern(int slot) => _patterns.GetOrAdd(WithSortedGluons(_orderings[slot]), model =>
    {
        Structure structure = StructureOf(model);
        if (Context.Normalization == Normalization.Half)
            structure = Generators.ToHalf(structure);
        return new SlotPattern(WithHoles(structure, model), new([model.Length]), new(LineEnds(model)));
    });

    /// <summary>The slot of an ordering, if it has one.</summary>
    public SignedSlot? Find(int[] ordering, int sign = 1) =>
        _slots.TryGetValue(ordering, out int slot) ? new SignedSlot(slot, sign) : null;

    /// <summary>The slot whose tensor a relabelling turns this one's into, if there is one.</summary>
    public virtual SignedSlot? Image(int slot, Relabeling relabeling) =>
        relabeling.Conjugates ? null : Find(relabeling.Apply(_orderings[slot]));

    /// <summary>The real tensor that the subamplitude of an ordering multiplies.</summary>
    protected abstract Structure StructureOf(int[] ordering);

    /// <summary>(F^gluons[0] F^gluons[1] …)_{row, column}. Its own summed indices come after those already used.</summary>
    protected static Factor[] AdjointChain(int[] gluons, int row, int column, int used)
    {
        int Link(int k) => k == 0 ? row : k == gluons.Length ? column : -(used + k);
        return Arrays.Of(gluons.Length, k => new Factor(Symbol.Adjoint, gluons[k], Link(k), Link(k + 1)));
    }

    private int[] WithSortedGluons(int[] ordering)
    {
        int next = 0;
        bool IsGluon(int parton) => Process.Partons[parton].Kind == LegKind.Gluon;
        return Array.ConvertAll(ordering, parton => IsGluon(parton) ? Process.Gluons[next++] : parton);
    }

    /// <summary>Quarks open brackets and antiquarks close them, reading from position 1 round to position 0.</summary>
    private IEnumerable<int> LineEnds(int[] ordering)
    {
        var open = new Stack<int>();
        foreach (int position in Enumerable.Range(1, ordering.Length).Select(k => k % ordering.Length))
        {
            LegKind kind = Process.Partons[ordering[position]].Kind;
            if (kind == LegKind.Quark)
                open.Push(position);
            if (kind != LegKind.Antiquark)
                continue;
            yield return open.Pop();
            yield return position;
        }
    }
}
