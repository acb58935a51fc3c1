using System.Numerics;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Sums;

/// <summary>The sums of a request with every NNLO option, run by the interpreter. That spares a build of their code.</summary>
internal sealed class PlannedSums(SumRequest request)
{
    public const double Nf = 5;

    public SumProgram Program { get; } =
        SumCompiler.Compile(request with { LoopCorrelators = true, DoubleCorrelators = true, Exchange = true }, default);

    public int[][] Pairs => Entries(ListRole.Pairs);

    public int[][] Triples => Entries(ListRole.Triples);

    public Basis BasisOf(SumSpan span) => Program.BasisOf(span).Basis;

    /// <summary>Where two legs stand in a matrix of correlations.</summary>
    public int Entry(int i, int j) => (i - 1) * Program.Process.Legs.Count + j - 1;

    public Complex[] Run(string name, params Complex[][] inputs) => Run(name, inputs, [Nf]);

    public Complex[] Exchange(IEnumerable<Complex> weights, Complex[] full) =>
        Run("ApplyExchange", [full], [.. weights.SelectMany(weight => (double[])[weight.Real, weight.Imaginary])]);

    public Complex Overlap(Complex[] bra, Complex[] ket) => Run("FullInterference", bra, ket)[0];

    private int[][] Entries(ListRole role) => [.. Program.Lists.Single(list => list.Role == role).Numbers.Chunk(role.Width)];

    private Complex[] Run(string name, Complex[][] inputs, double[] parameters)
    {
        Sum sum = Program.Sums.Single(entry => entry.Sum.UniqueName == name).Sum;
        Complex[] lanes = Interpreter.Run(sum.Plan, inputs, parameters);
        IEnumerable<double> values = lanes.Select(output => output.Real + output.Imaginary);
        return sum.Result == ResultKind.Vector ? lanes
            : sum.Signature.IsComplex ? [.. values.Chunk(2).Select(parts => new Complex(parts[0], parts[1]))]
            : [.. values.Select(value => new Complex(value, 0))];
    }
}
