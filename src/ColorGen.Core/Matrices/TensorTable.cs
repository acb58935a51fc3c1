using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;

namespace ColorGen.Core.Matrices;

/// <summary>Tensors of which none is a multiple of another. Their symmetries are found by looking up their images.</summary>
internal sealed class TensorTable : ITensorList
{
    private readonly List<TraceSum> _tensors = [];
    private readonly Dictionary<TraceSum, int> _index = new(new UpToScale());

    public int Count => _tensors.Count;

    public OrderingRows? OwnRows => null;

    public TraceSum this[int index] => _tensors[index];

    /// <summary>Returns the entry that the tensor is a multiple of, which is new if need be, and that multiple.</summary>
    public (int Index, Rational Multiple) Add(TraceSum tensor)
    {
        TraceSum normal = tensor.Normalized();
        int index = _index.Number(normal);
        if (index == Count)
            _tensors.Add(normal with { Scale = Rational.One });
        return (index, normal.Scale);
    }

    public SignedSlot? Image(int index, Relabeling relabeling)
    {
        TraceSum image = _tensors[index].Relabel(relabeling).Normalized();
        return _index.TryGetValue(image, out int slot) ? new SignedSlot(slot, image.Scale.Sign) : null;
    }

    private sealed class UpToScale : IEqualityComparer<TraceSum>
    {
        private readonly ArrayComparer<Monomial> _monomials = ArrayComparer<Monomial>.Instance;
        private readonly ArrayComparer<Weight> _weights = ArrayComparer<Weight>.Instance;

        public bool Equals(TraceSum x, TraceSum y) =>
            _monomials.Equals(x.Monomials, y.Monomials) && _weights.Equals(x.Weights, y.Weights);

        public int GetHashCode(TraceSum obj) => _monomials.GetHashCode(obj.Monomials) ^ _weights.GetHashCode(obj.Weights);
    }
}
