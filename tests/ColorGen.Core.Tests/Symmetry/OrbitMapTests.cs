using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Lowering;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Tests.Lowering;

namespace ColorGen.Core.Tests.Symmetry;

/// <summary>Changes of basis that are run an orbit at a time, against the same with every term listed.</summary>
public class OrbitMapTests
{
    // Between them: signs under reflection, stabilisers on both sides, swaps of quarks, two inputs, and an operator.
    [Theory]
    [InlineData("6g", 0, false), InlineData("5g", 1, false), InlineData("qbq 4g", 1, false), InlineData("qbq qbq ggg", 0, false)]
    [InlineData("qbq qbq qbq gg", 0, false), InlineData("6g", 0, true)]
    public void The_map_and_its_adjoint_are_the_same(string process, int loop, bool correlated)
    {
        var bases = BasisSet.For(new SumRequest(process) { Loop = loop }, [], default);
        Basis[] from = loop == 0 ? [bases.Tree] : [bases.Loop, bases.QuarkLoop];
        Basis to = bases.Trace(correlated ? 1 : loop);
        LinearMap Map(int listed) =>
            new Amplitude(3, from) { ListedTerms = listed }.MapOf(to, correlated ? new ColorCharge(0, 2) : null)!;
        LinearMap whole = Map(int.MaxValue), byOrbits = Map(0);

        var forward = Plan.Of(to.Count, byOrbits.WriteOutputs);
        Assert.Contains(forward.Operations, operation => operation is Convolve);
        int[] sizes = Array.ConvertAll(from, basis => basis.Count);
        Check(Plan.Of(to.Count, whole.WriteOutputs), forward, sizes);
        Check(Plan.Of(to.Count, whole.WriteOutputs), Plan.Of(to.Count, plan => plan.Output(byOrbits.Flat())), sizes);
        Check(Adjoint(whole, sizes), Adjoint(byOrbits, sizes), [to.Count]);
    }

    [Fact]
    public void A_term_outside_the_basis_gives_no_map()
    {
        var bases = BasisSet.For(new SumRequest("5g") { Loop = 1 }, [], default);
        Assert.Null(new Amplitude(3, bases.Loop) { ListedTerms = 0 }.MapOf(bases.Trace(0)));
    }

    private static Plan Adjoint(LinearMap map, int[] sizes) => Plan.Of(sizes.Sum(), plan => plan.Output(map.WriteAdjointSums(
        Arrays.Of(map.Rows, row => new Source(Spaces.Input(0), row)),
        column => column.Space.InputNumber() * sizes[0] + column.Slot,
        sizes.Sum(),
        plan)));

    private static void Check(Plan expected, Plan actual, int[] sizes)
    {
        var random = new Random(5);
        Complex[][] inputs =
            [.. sizes.Select(size => Arrays.Of(size, _ => new Complex(random.NextDouble(), random.NextDouble())))];
        Complex[] values = Interpreter.Run(expected, inputs, [4.5]);
        Programs.AssertClose(values, Interpreter.Run(actual, inputs, [4.5]));
        var lowerer = new Lowerer(default);
        var kernel = lowerer.Lower(actual, "Map", "", unrolled: 0, sizes);
        Programs.AssertClose(values, new Machine(lowerer.Library, [4.5], choice: 0).Run(kernel, inputs));
    }
}
