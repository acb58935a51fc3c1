using ColorGen.Core.Bases;
using ColorGen.Core.Printing;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Printing;

public class HeaderTests
{
    // The sums may go through traces, and then only the header works out the structures' own matrix.
    [Theory, InlineData("4", true), InlineData("10000000000", false)]
    public void The_matrix_is_listed_unless_its_entries_overflow(string coefficient, bool listed)
    {
        var request = new SumRequest("ggg") { TreeStructures = new([$"Tr(1,2,3) + {coefficient} Tr(1,3,2)"]) };
        NamedBasis tree = new(BasisRole.Tree, BasisSet.For(request, [], default).Tree);
        SumProgram program = SumCompiler.Compile(new SumRequest("ggg"), default) with { Bases = [tree] };
        Assert.Equal(listed, Header.Lines(program).Contains("The colour matrix of the tree:"));
    }
}
