using System.Numerics;
using ColorGen.Core.Code;
using ColorGen.Core.Lowering;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Lowering;

public class LowererTests
{
    private static readonly double[] s_parameters = [4.5, .. Enumerable.Range(1, 20).Select(k => Math.Sin(k))];

    // The first and the second parton.
    private const int Pair = 2;

    public static TheoryData<string> All => Programs.Names;

    [Theory, MemberData(nameof(All))]
    public void Unrolled_code_computes_what_the_plan_does(string name) => Check(name, unrolled: 5000);

    [Theory, MemberData(nameof(All))]
    public void Loops_over_tables_do_too(string name) => Check(name, unrolled: 0);

    // Some pairs of legs fill the whole result, others leave slots at zero, and one with the photon runs nothing.
    [Fact]
    public void Every_choice_of_a_pair_sets_every_output()
    {
        SumProgram program = Programs.Compiled("traces");
        foreach ((Sum sum, Kernel kernel) in program.Sums.Where(entry => entry.Sum.Signature.TakesPair))
        {
            Complex[][] inputs = Programs.RandomInputs(sum);
            foreach (int choice in program.Selector!.Table.Distinct())
            {
                Complex[] lowered = new Machine(program.Library, s_parameters, choice).Run(kernel, inputs);
                Programs.AssertClose(Interpreter.Run(sum.Plan, inputs, s_parameters, choice), lowered);
            }
        }
    }

    // Only nine partons have such long sums, so a short one is run many times over.
    [Theory]
    [InlineData("Correlate"), InlineData("CorrelatePair"), InlineData("Virtual")]
    public void A_long_entry_is_cut_into_pieces_that_compute_the_same(string name)
    {
        Sum sum = Programs.Compiled("gluons").Sums.Select(entry => entry.Sum).First(sum => sum.UniqueName == name);
        IEnumerable<Operation> many = Enumerable.Repeat(sum.Plan.Operations, Costs.LongestEntry / 2).SelectMany(run => run);
        Plan plan = sum.Plan with { Operations = [.. many] };

        var lowerer = new Lowerer(default);
        Kernel kernel = lowerer.Lower(plan, name, sum.Summary, unrolled: 0);

        Call[] pieces = [.. kernel.Entry.Body.SelectMany(statement => statement.Parts()).OfType<Call>()];
        Assert.All(pieces, piece => Assert.InRange(piece.Routine.Body.OfType<Call>().Count(), 1, Costs.CallsInPiece));
        Complex[][] inputs = Programs.RandomInputs(sum);
        Complex[] lowered = new Machine(lowerer.Library, s_parameters, Pair).Run(kernel, inputs);
        Programs.AssertClose(Interpreter.Run(plan, inputs, s_parameters, Pair), lowered);
    }

    private static void Check(string name, int unrolled)
    {
        var lowerer = new Lowerer(default);
        foreach ((Sum sum, _) in Programs.Compiled(name).Sums)
        {
            Kernel kernel = lowerer.Lower(sum.Plan, sum.UniqueName, sum.Summary, unrolled);
            Complex[][] inputs = Programs.RandomInputs(sum);
            Complex[] lowered = new Machine(lowerer.Library, s_parameters, Pair).Run(kernel, inputs);
            Programs.AssertClose(Interpreter.Run(sum.Plan, inputs, s_parameters, Pair), lowered);
        }
    }
}
