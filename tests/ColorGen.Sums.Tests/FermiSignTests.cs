namespace ColorGen.Sums.Tests;

public class FermiSignTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);

    [Theory, MemberData(nameof(All))]
    public void Coefficients_of_traces_hold_their_sign(string name)
    {
        var sums = SumClass.Named(name).Sums;
        Assert.All(
            [.. sums.TraceBasis, .. sums.TraceLoopBasis, .. sums.FlowBasis, .. sums.TwoLoopBasis],
            (Subamplitude slot) => Assert.Equal(1, slot.FermiSign));
    }

    /// <summary>Each exchange squares to N² − 1, and their interference is −(N² − 1)/N before the Fermi sign.</summary>
    [Fact]
    public void Identical_quarks_are_filled_with_opposite_signs()
    {
        var tree = new Complex[LikeQuarkScattering.TreeSize];
        LikeQuarkScattering.TreeBasis.Fill(tree, _ => 1);
        Assert.Equal(8 + 8 + 2 * 8 / 3.0, LikeQuarkScattering.Born(tree), 1e-12);
    }

    /// <summary>Gluon exchange is T(2,4) T(3,1) − T(2,1) T(3,4)/N, which squares to N² − 1. Half takes no factor here.</summary>
    [Fact]
    public void Traces_are_filled_as_they_are()
    {
        var tree = new Complex[MgUuxDd.TreeSize];
        MgUuxDd.TreeBasis.Fill(tree, slot => slot.Structure == "T(2,4) T(3,1)" ? 1 : -1 / 3.0);
        Assert.Equal(8, MgUuxDd.Born(tree), 1e-12);
    }

    [Fact]
    public void Fill_refuses_a_span_of_another_length() =>
        Assert.Throws<ArgumentException>("slots", () => Gluons4.TreeBasis.Fill(new Complex[3], _ => 1));
}
