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
