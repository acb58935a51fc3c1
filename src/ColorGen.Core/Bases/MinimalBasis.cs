using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>
/// A basis with a slot for each of some primitives, listed in the order of their keys. A decomposition gives the keys, the
/// structure of a key, and any identity that brings other keys back into the list.
/// </summary>
/// <param name="context">The process.</param>
/// <param name="kind">What the slots hold.</param>
/// <param name="keys">The keys, in any order.</param>
/// <param name="orders">Set if the keys are all the orders of some gluons. Only the first is read: slot 0.</param>
internal abstract class MinimalBasis(BasisContext context, SlotKind kind, IEnumerable<SlotKey> keys, GluonOrders? orders = null)
    : Basis(context)
{
    private readonly SlotKeys _keys = SlotKeys.Of(keys, orders);

    // Keys that differ only in which of several like partons stands where share one expansion and one pattern.
    private readonly Dictionary<SlotKey, Tensor> _tensors = [];
    private readonly Dictionary<SlotKey, SlotPattern> _patterns = [];

    public override int Count => _keys.Count;

    public override SlotKind Kind => kind;

    public override GluonOrders? Orders { get; } = orders;

    public override bool IsMinimal => true;

    public override SlotKey Key(int slot) => _keys[slot];

    public override Tensor Expand(int slot)
    {
        SlotKey key = _keys[slot], model = ModelOf(key);
        var images = new int[key.Ordering.Length];
        for (int k = 0; k < images.Length; k++)
            images[model.Ordering[k]] = key.Ordering[k];
        Tensor tensor = _tensors.GetOrAdd(model, _ => Fierz.Expand(StructureOf(model), Process, Context.Cancellation));
        return tensor with { Real = tensor.Real.Relabel(new Relabeling(images)) };
    }

    public override SlotPattern Pattern(int slot) => _patterns.GetOrAdd(ModelOf(_keys[slot]), PatternOf);

    public override SignedSlot? Find(SlotKey key, int sign = 1) =>
        _keys.IndexOf(key) is >= 0 and var slot ? new SignedSlot(slot, sign) : null;

    public override SignedSlot? Image(int slot, Relabeling relabeling) =>
        relabeling.Conjugates ? null : Find(_keys[slot].Relabel(relabeling));

    /// <summary>The real tensor that a primitive multiplies.</summary>
    protected abstract Structure StructureOf(SlotKey key);

    /// <summary>(F^gluons[0] F^gluons[1] …)_{row, column}. Its own summed indices come after those already used.</summary>
    protected static Factor[] AdjointChain(int[] gluons, int row, int column, int used)
    {
        int Link(int k) => k == 0 ? row : k == gluons.Length ? column : -(used + k);
        return Arrays.Of(gluons.Length, k => new Factor(Symbol.Adjoint, gluons[k], Link(k), Link(k + 1)));
    }

    private SlotPattern PatternOf(SlotKey key)
    {
        int[] ordering = key.Ordering;
        Structure structure = StructureOf(key);
        if (Context.Normalization == Normalization.Half)
            structure = Generators.ToHalf(structure);
        IEnumerable<int> ends = key.Lines.Length == 0
            ? LineEnds(ordering)
            : key.Lines.SelectMany(line => (int[])[line.Quark, line.Antiquark], (_, end) => Array.IndexOf(ordering, end));
        return new SlotPattern(WithHoles(structure, ordering), new([ordering.Length]), new(ends))
        {
            Turns = new(key.Lines.Select(line => line.Turn)),
        };
    }

    /// <summary>The key in which the gluons, the quarks and the antiquarks each stand in rising order.</summary>
    private SlotKey ModelOf(SlotKey key)
    {
        var images = new int[key.Ordering.Length];
        int gluons = 0, quarks = 0, antiquarks = 0;
        foreach (int parton in key.Ordering)
        {
            images[parton] = Process.Partons[parton].Kind switch
            {
                LegKind.Gluon => Process.Gluons[gluons++],
                LegKind.Quark => Process.Quarks[quarks++],
                _ => Process.Antiquarks[antiquarks++],
            };
        }
        return key.Relabel(new Relabeling(images));
    }

    /// <summary>In a tree, quarks open brackets and antiquarks close them, reading from position 1 round to position 0.</summary>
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
