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
    public Spectrum(Operand operand, SymmetryGroup group, GroupTransform transform)
    {
        (Operand, Group, Transform, Orbits) = (operand, group, transform, operand.Action.Orbits(group));
        Blocks = [.. transform.Irreps.Select(irrep => new SpectrumBlock(irrep))];
        var known = new Dictionary<int[], Share[]>(ArrayComparer<int>.Instance);
        foreach (Orbit orbit in Orbits)
        {
            int[] signs = Array.ConvertAll(orbit.Images, image => image.Slot == orbit.Representative ? image.Sign : 0);
            Share[] shares = known.GetOrAdd(signs, _ => SharesOf(signs, orbit.Stabilizers));
            for (int block = 0; block < Blocks.Length; block++)
                Blocks[block].Add(shares[block]);
        }
    }

    public Operand Operand { get; }
    public SymmetryGroup Group { get; }
    public GroupTransform Transform { get; }
    public Orbit[] Orbits { get; }
    public SpectrumBlock[] Blocks { get; }

    /// <summary>How many places its transform works on: one for each orbit and element.</summary>
    public int Size => Orbits.Length * Transform.Order;

    /// <summary>The tensor whose coefficient is spread to a place, and its weight.</summary>
    public (int Tensor, Real Weight) Spread(int place)
    {
        Orbit orbit = Orbits[place / Transform.Order];
        SignedSlot image = orbit.Images[place % Transform.Order];
        return (image.Slot, orbit.Stabilizers == 1 ? image.Sign : (Real)image.Sign / orbit.Stabilizers);
    }

    /// <param name="signs">For each element, the sign with which it keeps the representative, or 0.</param>
    /// <param name="stabilizers">How many of them are not 0.</param>
    private Share[] SharesOf(int[] signs, int stabilizers)
    {
        if (stabilizers == 1)
            return [.. Transform.Irreps.Select(irrep => new Share(Arrays.Range(0, irrep.Dimension), Expansion: null))];
        Real weight = Real.One / stabilizers;
        var shares = new List<Share>();
        foreach (RealMatrix projector in Transform.Matrices(Array.ConvertAll(signs, sign => sign * weight)))
        {
            var factor = Cholesky.Of(projector, Arrays.Of(projector.Rows, _ => 1.0), CancellationToken.None);
            shares.Add(new Share([.. factor.Columns.Take(factor.Rank)], factor.InTermsOfPivots()));
        }
        return [.. shares];
    }
}
