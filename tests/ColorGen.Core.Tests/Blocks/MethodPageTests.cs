using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Tests.Blocks;

/// <summary>The example that docs/method.md works by hand has the numbers that the compiler finds.</summary>
public class MethodPageTests
{
    private static readonly SumRequest s_request = new("qbq ggg");
    private static readonly Rational s_factor = new(8, 9);
    private static readonly string s_page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "method.md"));

    private static Basis Tree => BasisSet.For(s_request, [], default).Tree;

    [Fact]
    public void The_row()
    {
        IEnumerable<Rational> row = new ColorMatrix(Tree, Tree).Row(0).Select(entry => entry.Real.At(3) / s_factor);
        Assert.Contains($"| c | {string.Join(" | ", row)} |", s_page);
    }

    [Fact]
    public void The_blocks()
    {
        Basis tree = Tree;
        Operand operand = new Amplitude(3, tree).Operands(keepsN: false).Single();
        var group =
            new Symmetries(tree.Process, relabeling => !relabeling.Conjugates && operand.Action.Of(relabeling) is not null)
            .Subgroups().Single(subgroup => subgroup.Order == 6);
        var spectrum = new Spectrum(operand, group, new GroupTransform(group.Degrees));
        BlockMatrix matrix = new ReducedMatrix(spectrum, spectrum, adjoint: null, tree.Context)
            .Evaluate(entry => entry.At(3) / s_factor);

        Assert.Equal(3, matrix.Whole.Length);
        foreach ((int block, RealMatrix[] parts, _, _) in matrix.Whole)
        {
            Real gain = spectrum.Blocks[block].Irrep.Gain;
            var entries = RealMatrix.Of(parts[0].Rows, parts[0].Columns, (i, j) => gain * parts[0][i, j]);
            string text = entries.Rows == 1 ? Text(entries[0, 0]) : $"({Row(entries, 0)}), ({Row(entries, 1)})";
            Assert.Contains($"| {spectrum.Blocks[block].Irrep.Name} | {entries.Rows} | {text} |", s_page);
        }

        static string Row(RealMatrix entries, int row) => string.Join(", ", entries.Row(row).Select(Text));
        static string Text(Real entry) => entry.AsFraction()?.ToString() ?? $"{entry / ((Real)3).Sqrt()}√3";
    }

    [Fact]
    public void The_sum()
    {
        var lanes = Interpreter.Run(SumCompiler.Compile(s_request, default).Sums[0].Sum.Plan, [[1, 0, 2, 0, 0, 0]], []);
        Programs.AssertClose([256], lanes);
        Assert.Contains("/ 6 = 256,", s_page);
    }
}
