namespace ColorGen.Tool.Tests.Commands;

/// <summary>Where a default is refused, the cure that the message names gives the textbook number.</summary>
public class DefaultsTests
{
    [Theory]
    [InlineData("\"u c > u c h\"", "CG0020", "--basis trace", 9)]
    [InlineData("\"u c > u c h\"", "CG0020", "--basis minimal", 8)]
    [InlineData("\"u u~ > d d~ QCD=0\"", "CG0006", "--basis trace", 9)]
    [InlineData("\"generate g g > t t~\" --basis trace", "CG0021", "--normalization half", 16.0 / 3)]
    [InlineData("\"g g > t t~\" --tree-structures \"C     1 T(1,2,3,4)\"", "CG0021", "--normalization half", 16.0 / 3)]
    [InlineData("\"g g > t t~\" --tree-structures \"t[{1,2},3,4]\"", "CG0021", "--normalization half", 16.0 / 3)]
    [InlineData("ggg --tree-structures cOlf(1,2,3)", "CG0021", "--normalization half", 24)]
    [InlineData("qbq --tree-structures \"T(a,a,2,1) - CF T(2,1)\"", "CG0021", "--normalization half", 0)]
    public void The_cure_gives_the_right_colour_factor(string request, string id, string cure, double expected)
    {
        string errors = Colorgen.Run($"matrix {request}").Refused();
        var matrix = Colorgen.Json($"matrix {request} {cure} --nc 3").List("matrices")[0];

        Assert.Contains(id, errors);
        Assert.Contains(cure, errors);
        Assert.Equal(expected, Formula.At(matrix.List("entries")[0][0].GetString()!, 3).Real, 1e-12);
    }

    /// <summary>The two directions of the loop add up to d(1,2,3), whose square is 2 (N² − 4)(N² − 1)/N = 80/3.</summary>
    [Fact]
    public void A_quark_loop_beside_a_photon_gives_d()
    {
        const string Process = "\"g g > g a [noborn=QCD]\"";
        var loops = Colorgen.Json($"matrix {Process} --sum loop-squared --nc 3").List("matrices")[^1];

        Assert.Contains("--loop 1", Colorgen.Run($"matrix {Process}").Refused());
        Assert.Equal(
            80.0 / 3,
            loops.List("entries").SelectMany(row => row.EnumerateArray()).Sum(entry => Formula.At(entry.GetString()!, 3).Real),
            1e-12);
    }
}
