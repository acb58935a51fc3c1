using System.Text.RegularExpressions;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>What kernels tell the reader of generated code.</summary>
public class DescriptionTests
{
    [Fact]
    public void The_method_gives_the_group_the_blocks_and_the_operations()
    {
        // For SU(2) the strings of four gluons span only the singlet and triplets in four vectors: 3 + 6 of 24 dimensions.
        Kernel born = Programs.Of(new("qbq 4g") { Nc = 2 }).Sums[0].Kernel;
        Assert.Contains("24 x 24, is unchanged by S4 on legs 3,4,5,6", born.Method[0]);
        MatchCollection blocks = Regex.Matches(born.Method[0], @"of rank (\d)(?:, (\d) times)?");
        Assert.Equal(9, blocks.Sum(block => Digit(block.Groups[1]) * Digit(block.Groups[2])));
        Assert.Equal($"Operations on complex numbers: {born.Operations}. The dense sum takes 324.", born.Method[1]);

        static int Digit(Group group) => group.Success ? group.Value[0] - '0' : 1;
    }

    [Theory, InlineData("7g"), InlineData("qbq QbQ 4g")]
    public void A_remark_marks_each_block_whether_it_is_unrolled_or_not(string process)
    {
        (Sum born, Kernel kernel) = Programs.Of(new(process)).Sums[0];
        (Routine entry, int blocks) = (kernel.Entry, born.Plan.Operations.OfType<Squares>().Count());
        Assert.InRange(blocks, 5, 14);
        IEnumerable<Statement> statements = entry.Body.Concat(entry.Body.OfType<Call>().SelectMany(call => call.Routine.Body));
        IEnumerable<string> remarks = statements.Select(statement => statement.Remark ?? "");
        Assert.Equal(blocks, remarks.Where(remark => remark.StartsWith("Block [", StringComparison.Ordinal))
            .Select(remark => remark.Split(' ')[1]).Distinct().Count());
    }

    [Fact]
    public void Routines_are_named_for_their_stage()
    {
        Routine entry = Programs.Of(new("7g")).Sums[0].Kernel.Entry;
        string[] names = [.. entry.Body.OfType<Call>().Select(call => call.Routine.Name)];
        Assert.Equal("BornTransform1", names[0]);
        Assert.StartsWith("BornBlocks", names[^1]);
    }
}
