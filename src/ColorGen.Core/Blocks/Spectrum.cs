using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>An operand, split into the irreducible representations of a group.</summary>
/// <remarks>
/// The coefficients of each orbit of tensors are spread over the whole group, x(g) = the coefficient of g·representative, and
/// transformed to a matrix x̂(ρ) for each representation. If s elements keep the representative, every tensor is reached s times
/// and takes the weight 1/s. Then x̂ = x̂·P, where P is the mean of ±ρ over those elements. P is a projector, so only as many
/// columns of x̂ as its rank are independent, and only those are used.
/// </remarks>
internal sealed class Spectrum
{
    public Spectrum(Operand operand, SymmetryGroup group, GroupTransform transform, Orbit[]? orbits = null)
    {
        (Operand, Group, Transform, Orbits) = (operand, group, transform, orbits ?? operand.Action.Orbits(group));
        Blocks = [.. transform.Irreps.Select(irrep => new SpectrumBlock(irrep))];
        var known = new Dictionary<int[], IndependentColumns[]>(ArrayComparer<int>.Instance);
        foreach (Orbit orbit in Orbits)
        {
            int[] signs = Array.ConvertAll(orbit.Images, image => image.Slot == orbit.Representative ? image.Sign : 0);
            IndependentColumns[] columns = known.GetOrAdd(signs, _ => ColumnsOf(signs, orbit.Stabilizers));
            for (int block = 0; block < Blocks.Length; block++)
                Blocks[block].Add(columns[block]);
        }
    }

    public Operand Operand { get; }
    public SymmetryGroup Group { get; }
    public GroupTransform Transform { get; }
    public Orbit[] Orbits { get; }
    public SpectrumBlock[] Blocks { get; }

    /// <summary>How many values its transform reads: one for each orbit and element.</summary>
    public int Size => Orbits.Length * Transform.Order;

    /// <summary>The tensor whose coefficient the transform reads at a position, and its weight.</summary>
    public (int Tensor, Real Weight) Spread(int position)
    {
        Orbit orbit = Orbits[position / Transform.Order];
        SignedSlot image = orbit.Images[Transform.ElementAt(position % Transform.Order)];
        return (image.Slot, orbit.Stabilizers == 1 ? image.Sign : (Real)image.Sign / orbit.Stabilizers);
    }

    /// <param name="signs">For each element, the sign with which it keeps the representative, or 0.</param>
    /// <param name="stabilizers">How many of them are not 0.</param>
    private IndependentColumns[] ColumnsOf(int[] signs, int stabilizers)
    {
        if (stabilizers == 1)
            return [.. Transform.Irreps.Select(irrep => new IndependentColumns(Arrays.Range(0, irrep.Dimension), null))];
        Real weight = Real.One / stabilizers;
        RealMatrix[][] projectors = Arrays.Of(Transform.Parts, part =>
            Transform.Matrices(Arrays.Of(signs.Length, element => signs[element] * weight), part));
        return Arrays.Of(Blocks.Length, block =>
        {
            RealMatrix[] parts = Array.ConvertAll(projectors, own => own[block]);
            (Cholesky[] factors, int[] pivots) = Cholesky.Of(parts, Arrays.Of(parts[0].Rows, _ => 1.0), CancellationToken.None);
            return new IndependentColumns(pivots, Array.ConvertAll(factors, factor => factor.InTermsOf(pivots)));
        });
    }
}
