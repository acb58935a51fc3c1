using ColorGen.Core.Printing;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Printing;

public class HeaderTests
{
    // Structures that share two traces are summed in those traces, so only the header works out their own matrix.
    [Theory, InlineData("4", true), InlineData("10000000000", false)]
    public void The_matrix_is_listed_unless_its_entries_overflow(string coefficient, bool listed)
    {
        string[] structures = [.. new[] { "0", "1", "2", "3", "5", coefficient }.Select(c => $"Tr(1,2,3) + {c} Tr(1,3,2)")];
        SumProgram program = SumCompiler.Compile(new SumRequest("ggg") { TreeStructures = new(structures) }, default);
        Assert.Equal(listed, Header.Lines(program).Contains("The colour matrix of the tree:"));
    }
}
