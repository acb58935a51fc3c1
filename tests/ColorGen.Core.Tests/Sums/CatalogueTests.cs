using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Sums;

public class CatalogueTests
{
    private static readonly Dictionary<string, Signature> s_faulty = new()
    {
        ["from 1 to 4 inputs"] = Named("LoopInterference") with { Inputs = [.. Named("LoopInterference").Inputs, SumSpan.Tree] },
        ["a name of its own"] = Named("ApplyMatrix") with { Outputs = [SumSpan.Tree] },
        ["at most one charge"] = Named("TreeFromGluons") with { Scalars = [Scalar.Charge, Scalar.Charges] },
        ["one line of ASCII"] = Named("Born") with { Formula = "⟨tree|tree⟩" },
        ["between its own inputs"] = Named("Born") with { Matrices = MatrixTerm.TreeWithLoop },
        ["no output"] = Named("Born") with { Outputs = [SumSpan.LegMatrix] },
        ["one output"] = Named("Correlate") with { Outputs = [] },
        ["since it writes a vector"] = Named("ApplyMatrix") with { CallForms = CallForms.Many },
        ["for a split batch"] = Named("Virtual") with { CallForms = CallForms.Point | CallForms.SplitBatch },
    };

    public static TheoryData<string> Rules => [.. s_faulty.Keys];

    [Fact]
    public void Every_signature_keeps_the_rules_and_has_a_name_of_its_own()
    {
        Assert.All(Catalogue.Signatures, signature => signature.Check());
        Assert.Distinct(Catalogue.Signatures.Select(signature => signature.UniqueName));
    }

    [Fact]
    public void The_test_programs_have_each_sum_of_the_catalogue_and_no_other() => Assert.Equal(
        Catalogue.Signatures.Select(signature => signature.UniqueName).Order(),
        Programs.All.SelectMany(program => program.Sums).Select(entry => entry.Sum.UniqueName).Distinct().Order());

    [Theory, MemberData(nameof(Rules))]
    public void A_signature_that_breaks_a_rule_is_refused(string rule) =>
        Assert.Contains(rule, Assert.Throws<InvalidOperationException>(s_faulty[rule].Check).Message);

    [Theory]
    [InlineData("Interference", "the outputs that its result takes"), InlineData("Virtual", "each input that its plan reads")]
    [InlineData("CorrelatePair", "a selector")]
    public void A_kernel_that_needs_more_than_its_signature_gives_is_refused(string name, string rule)
    {
        SumProgram program = Programs.Compiled("gluons");
        Sum born = program.Sums.Single(entry => entry.Sum.UniqueName == "Born").Sum;
        Kernel other = program.Sums.Single(entry => entry.Sum.UniqueName == name).Kernel;
        Assert.Contains(rule, Assert.Throws<InvalidOperationException>(() => born.Check(other)).Message);
    }

    [Fact]
    public void A_fifth_input_is_refused_and_not_taken_for_the_work_slots()
    {
        Assert.Equal(Space.Input3, Space.Input1.Shifted(2));
        Assert.Equal(Space.Work, Space.Work.Shifted(2));
        Assert.Throws<ArgumentOutOfRangeException>(() => Spaces.Input(4));
        Assert.Throws<ArgumentOutOfRangeException>(() => Space.Input2.Shifted(2));
    }

    [Fact]
    public void The_selector_tells_all_pairs_of_ten_partons_apart()
    {
        Process process = BasisSet.For(new SumRequest("qbq qbq qbq qbq a gg"), [], default).Context.Process;
        var selector = new PairSelector(process, 3);
        Dictionary<int, ColorCharge> charges = selector.Cases.ToDictionary();
        int Case(Leg a, Leg b) => selector.Table[(a.Number - 1) * process.Legs.Count + (b.Number - 1)];

        foreach (ColorCharge pair in ColorCharge.All(process).Where(pair => pair.First != pair.Second))
        {
            Assert.Equal(pair, charges[Case(process.Partons[pair.First], process.Partons[pair.Second])]);
            Assert.Equal(pair, charges[Case(process.Partons[pair.Second], process.Partons[pair.First])]);
        }
        Assert.Equal(45 + 2, charges.Count);
        Assert.All(process.Legs, leg => Assert.Equal(0, Case(leg, process.Legs[8])));
    }

    private static Signature Named(string name) => Catalogue.Signatures.Single(signature => signature.UniqueName == name);
}
