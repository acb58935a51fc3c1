using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>
/// A basis with a slot for each of some primitives, listed in the order of their keys. A decomposition gives the keys, the
/// structure of a key, and any identity that brings other keys back into the list.
/// </summary>
internal abstract class MinimalBasis : Basis
{
    private readonly SlotKey[] _keys;
    private readonly Dictionary<SlotKey, int> _slots = [];

    // Keys that differ only in which gluon stands where share one expansion and one pattern.
    private readonly Dictionary<SlotKey, Tensor> _tensors = [];
    private readonly Dictionary<SlotKey, SlotPattern> _patterns = [];

    protected MinimalBasis(BasisContext context, SlotKind kind, IEnumerable<SlotKey> keys)
        : base(context)
    {
        Kind = kind;
        _keys = [.. keys.OrderBy(key => key, SlotKey.SlotOrder)];
        for (int slot = 0; slot < _keys.Length; slot++)
            _slots.Add(_keys[slot], slot);
    }

    public override int Count => _keys.Length;

    public override SlotKind Kind { get; }

    public override bool IsMinimal => true;

    public override SlotKey Key(int slot) => _keys[slot];

    public override Tensor Expand(int slot)
    {
        SlotKey key = _keys[slot], model = WithSortedGluons(key);
        var images = new int[key.Ordering.Length];
        for (int k = 0; k < images.Length; k++)
            images[model.Ordering[k]] = key.Ordering[k];
        Tensor tensor = _tensors.GetOrAdd(model, _ => Fierz.Expand(StructureOf(model), Process, Context.Cancellation));
        return tensor with { Real = tensor.Real.Relabel(new Relabeling(images)) };
    }

    public override SlotPattern Pattern(int slot) => _patterns.GetOrAdd(WithSortedGluons(_keys[slot]), PatternOf);

    public override SignedSlot? Find(SlotKey key, int sign = 1) =>
        _slots.TryGetValue(key, out int slot) ? new SignedSlot(slot, sign) : null;

    public override SignedSlot? Image(int slot, Relabeling relabeling) =>
        relabeling.Conjugates ? null : Find(_keys[slot].Relabel(relabeling));

    /// <summary>The real tensor that a primitive multiplies.</summary>
    protected abstract Structure StructureOf(SlotKey key);

    protected virtual SlotPattern PatternOf(SlotKey key)
    {
        Structure structure = StructureOf(key);
        if (Context.Normalization == Normalization.Half)
            structure = Generators.ToHalf(structure);
        return new SlotPattern(WithHoles(structure, key.Ordering), new([key.Ordering.Length]), new(LineEnds(key.Ordering)));
    }

    /// <summary>(F^gluons[0] F^gluons[1] …)_{row, column}. Its own summed indices come after those already used.</summary>
    protected static Factor[] AdjointChain(int[] gluons, int row, int column, int used)
    {
        int Link(int k) => k == 0 ? row : k == gluons.Length ? column : -(used + k);
        return Arrays.Of(gluons.Length, k => new Factor(Symbol.Adjoint, gluons[k], Link(k), Link(k + 1)));
    }

    private SlotKey WithSortedGluons(SlotKey key)
    {
        int next = 0;
        bool IsGluon(int parton) => Process.Partons[parton].Kind == LegKind.Gluon;
        int[] ordering = Array.ConvertAll(key.Ordering, parton => IsGluon(parton) ? Process.Gluons[next++] : parton);
        return key with { Ordering = ordering };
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
