using System.Runtime.Intrinsics.X86;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>The emitted C under the options that users give.</summary>
[Trait("Suite", "Full")]
public class OptimizerTests
{
    /// <summary>A ladder of n gluons squares to (2N)^(n − 2) (N² − 1). Without CG_HAS_LOOPS, GCC 12 makes this 0.</summary>
    [Fact]
    public void Gcc_drops_no_routine() => Assert.Equal("13436928", new Compiler("gcc -O2 -march=native -fwhole-program").Run(
        "10g --only born", """
        #include <stdio.h>
        #include "sums.c"
        static double tree[2 * SUMS_TREE_SIZE] = {1};
        int main(void) { return printf("%.0f", sums_born(tree)) < 0; }

        """).Succeeded());

    [Theory]
    [InlineData("gcc", "-Wall", true)]
    [InlineData("clang", "-Wall", true)]
    [InlineData("gcc", "-DCG_NO_DISPATCH", false)]
    public void Code_for_any_x86_has_a_copy_for_AVX2_unless_that_is_turned_off(string compiler, string option, bool hasCopy)
    {
        Folder.Require(compiler);
        using var folder = new Folder();
        folder.Write("sums.c", Colorgen.Run("emit 5g --only born --language c --name sums").Succeeded());

        string code = folder.Run(compiler, option, "-O2", "-S", "sums.c", "-o", "-").Succeeded();

        Assert.Equal(hasCopy && X86Base.IsSupported, Regex.IsMatch(code, "vfn?madd.*ymm"));
    }
}
