namespace ColorGen.Sums.Tests;

/// <summary>Amplitudes that are zero as tensors though their slots are not. A plain x†Cx can round below zero for them.</summary>
public class SingularMatrixTests
{
    // In SU(2) the generators are Pauli matrices, so any four of them, made antisymmetric, give zero.
    [Fact]
    public void Born_of_an_antisymmetric_string_is_zero_at_two_colours()
    {
        var basis = Pair4GNc2.TreeBasis;
        Complex[] tree = [.. basis.Select(slot => new Complex(0.3, -0.7) * Parity([.. slot.Legs]))];
        Assert.InRange(Pair4GNc2.Born(tree), 0, 1e-24);
    }

    [Fact]
    public void Born_of_the_Jacobi_identity_is_zero()
    {
        var z = new Complex(0.3, -0.7);
        Assert.InRange(OwnGluons4.Born([z, z, z, 0, 0, 0]), 0, 1e-24);
    }

    [Fact]
    public void Born_of_the_symmetric_d_is_zero_at_two_colours() => Assert.InRange(OwnGluons3Nc2.Born([1, 0, 0]), 0, 1e-24);

    private static int Parity(int[] legs) => legs.Index().Sum(a => legs[..a.Index].Count(b => b > a.Item)) % 2 == 0 ? 1 : -1;
}
