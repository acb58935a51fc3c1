using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;

namespace ColorGen.Core.Matrices;

/// <summary>An exact matrix entry. It is real unless the user's structures mix f with traces.</summary>
public sealed record MatrixEntry(Polynomial Real, Polynomial Imaginary);

/// <summary>The exact matrix between any two bases, Σ over colours of conj(bra_i)·ket_j, a row at a time.</summary>
public sealed class ColorMatrix(Basis bra, Basis ket)
{
    private readonly OrderingRows? _orderings = bra == ket && ket.Orders is { } orders ? new(ket, orders) : null;

    // Column 2j is the real part of ket j, and column 2j + 1 its imaginary part.
    private MatrixRows Expanded => field ??=
        new(Enumerable.Range(0, ket.Count).SelectMany(slot => ket.Expand(slot).Parts()), ket.Context);

    public MatrixEntry[] Row(int slot) => _orderings is null
        ? Row(bra.Expand(slot))
        : Array.ConvertAll(_orderings.Row(slot), entry => new MatrixEntry(entry, Polynomial.Zero));

    /// <summary>The row of any tensor of the same process.</summary>
    public MatrixEntry[] Row(Tensor tensor)
    {
        Polynomial[] re = Expanded.Row(tensor.Real), im = Expanded.Row(tensor.Imaginary);
        return Arrays.Of(ket.Count, j => new MatrixEntry(re[2 * j] + im[2 * j + 1], re[2 * j + 1] - im[2 * j]));
    }
}
