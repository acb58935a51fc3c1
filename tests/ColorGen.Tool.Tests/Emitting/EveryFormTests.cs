using System.Numerics;
using System.Text.Json;
using ColorGen.Core;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Commands;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>Every form of every sum gives what the interpreter makes of its plan.</summary>
public abstract class EveryFormTests
{
    protected const string Everything = " --correlators --flows --expansion";

    protected const string Nnlo = " --loop-correlators --double-correlators --exchange";

    // Its matrix is complex.
    protected const string Mixed = """ggg --tree-structures "f(1,2,3)" "Tr(1,2,3)" "d(1,2,3)" --nc 4 --correlators""";

    private const double Nf = 4.5, Charge = -0.75;
    private static double[] LoopCharges { get; } = [0.5, -0.25, 2];
    private static double[] LineCharges { get; } = [0.3, -1.2];

    private readonly Random _random = new(1);
    private readonly List<(Call Call, double[] Expected)> _cases = [];

    /// <summary>Fewer points than any vector holds, several tiles with a tail, and none.</summary>
    protected virtual int[] PointCounts => [1, 37, 0];

    protected void Check(string compiler, string request)
    {
        var options = new RequestOptions();
        var command = new System.CommandLine.RootCommand();
        options.AddTo(command);
        SumProgram program = SumCompiler.Compile(options.Read(command.Parse(request)), CancellationToken.None);
        foreach ((Sum sum, _) in program.Sums)
        {
            AddPoints(program, sum);
            foreach (int points in PointCounts)
                AddMany(program, sum, points);
        }
        Compare(compiler, request, _cases);
    }

    /// <summary>One part of an input. A float holds it exactly.</summary>
    protected virtual double Draw(Random random) => random.NextSingle() - 0.5f;

    private protected virtual void Compare(string compiler, string request, IReadOnlyList<(Call Call, double[] Expected)> cases)
    {
        double[][] found = new Compiler(compiler).Run(request, [.. cases.Select(entry => entry.Call)]);
        foreach (((Call call, double[] expected), double[] values) in cases.Zip(found))
            Expect.Close(expected, values, call.Result.Kind == Kind.Float ? 1e-5 : 1e-12, call.Name);
    }

    private static string Name(Sum sum) => JsonNamingPolicy.SnakeCaseLower.ConvertName(sum.UniqueName);

    private static Complex[] Weights(Sum sum) =>
        [.. Enumerable.Range(1, sum.ParameterCount / 2).Select(k => new Complex(k * k % 7 - 2.5, 3 - k % 5))];

    /// <summary>The arguments that stand before the counts and the outputs.</summary>
    private static Argument[] Leading(Sum sum, IEnumerable<Argument> inputs) =>
    [
        .. sum.Signature.Scalars.Contains(Scalar.PairWeights) ? [Numbers.Of(Weights(sum))] : (Argument[])[],
        .. inputs,
        .. sum.Signature.Scalars.SelectMany(scalar => scalar.Arguments).SelectMany(argument => argument.Name switch
        {
            "nf" => [new Real(Nf)],
            "charge" => [new Real(Charge)],
            "lineCharges" => [new Numbers(Kind.Double, [LineCharges.Length], LineCharges)],
            "loopCharges" => [new Numbers(Kind.Double, [LoopCharges.Length], LoopCharges), new Count(LoopCharges.Length)],
            _ => (Argument[])[],
        }),
    ];

    private static IEnumerable<double> Parameters(SumProgram program, Sum sum, ScalarParameters own) => NameOf(own) switch
    {
        "nf" => [Nf],
        "lineCharges" => LineCharges,
        "loopCharges" => Enumerable.Range(0, own.Count).Select(m => LoopCharges.Average(charge => Math.Pow(charge, m))),
        "weights" => Numbers.Of(Weights(sum)).Values!,
        _ => Enumerable.Range(0, own.Count)
            .Select(m => Math.Pow(Charge, program.Photons - m) * LoopCharges.Average(charge => Math.Pow(charge, m))),
    };

    private static string NameOf(ScalarParameters own) => own.Scalar.Arguments[0].Name;

    private static Kind KindOf(Sum sum) => sum.Signature.IsComplex ? Kind.Complex : Kind.Double;

    private static Call Giving(Sum sum, string name, Argument[] arguments) => sum.Outputs is []
        ? new(name, KindOf(sum), arguments)
        : new(name, null, [.. arguments, .. sum.Outputs.Select(output => new Numbers(KindOf(sum), [.. output.Shape.Reverse()]))]);

    private static double[] Interpret(SumProgram program, Sum sum, Complex[][] inputs, int choice = 0)
    {
        double[] parameters = [.. sum.Scalars.SelectMany(own => Parameters(program, sum, own))];
        return [.. Interpreter.Run(sum.Plan, inputs, parameters, choice).SelectMany(z => sum.Result == ResultKind.Vector
            ? [z.Real, z.Imaginary]
            : (double[])[z.Real + z.Imaginary])];
    }

    private Complex[][] Inputs(Sum sum) => [.. sum.Inputs.Select(input => Enumerable.Range(0, input.Size)
        .Select(_ => new Complex(Draw(_random), Draw(_random))).ToArray())];

    private void AddPoints(SumProgram program, Sum sum)
    {
        int legs = program.Process.Legs.Count;
        bool selects = sum.Signature.TakesPair;

        // From the last leg with itself, by way of both orders, to the first.
        (int, int)[] pairs = [(legs, legs), (legs, 1), (legs - 1, legs), (1, 2), (1, 1)];
        foreach ((int i, int j) in pairs.Take(selects ? pairs.Length : 1))
        {
            Complex[][] inputs = Inputs(sum);
            int choice = selects ? program.Selector!.Table[(i - 1) * legs + (j - 1)] : 0;
            Argument[] pair = selects ? [new Integer(i), new Integer(j)] : [];
            Call call = Giving(sum, Name(sum), [.. Leading(sum, inputs.Select(input => Numbers.Of(input))), .. pair]);
            _cases.Add((call, Interpret(program, sum, inputs, choice)));
        }
    }

    private void AddMany(SumProgram program, Sum sum, int count)
    {
        if (sum.CallForms == CallForms.Point)
            return;

        // A stride leaves room for more points, whose numbers must not be read.
        const int Spare = 3;
        Complex[][][] points = [.. Enumerable.Range(0, count).Select(_ => Inputs(sum))];
        double[][] results = [.. points.Select(point => Interpret(program, sum, point))];
        int parts = sum.Signature.IsComplex ? 2 : 1;
        double[] byResult =
            [.. Enumerable.Range(0, sum.ResultCount).SelectMany(k => results.SelectMany(all => all.Skip(k * parts).Take(parts)))];
        if (sum.CallForms.HasFlag(CallForms.Helicities))
        {
            IEnumerable<Argument> inputs =
                sum.Inputs.Select((input, k) => Numbers.Of(points.SelectMany(p => p[k]), input.Size, count));
            double[] totals = [.. Enumerable.Range(0, sum.Plan.OutputSize).Select(k => results.Sum(result => result[k]))];
            _cases.Add((Giving(sum, $"{Name(sum)}_sum", [.. Leading(sum, inputs), new Count(count)]), totals));
        }
        foreach (int stride in count == 0 ? [count] : (int[])[count, count + Spare])
        {
            Numbers[] rows = [.. sum.Inputs.Select((input, k) => Numbers.Of(
                from slot in Enumerable.Range(0, input.Size)
                from point in Enumerable.Range(0, stride)
                select point < count ? points[point][k][slot] : Complex.NaN,
                stride,
                input.Size) with { Filled = count })];
            if (sum.CallForms.HasFlag(CallForms.Batch))
                Add("", KindOf(sum), Leading(sum, rows));
            if (sum.CallForms.HasFlag(CallForms.SplitBatch))
            {
                Add("_split", Kind.Double, Parts(rows[0], Kind.Double));
                Add("_float", Kind.Float, Parts(rows[0], Kind.Float));
            }

            void Add(string form, Kind kind, Argument[] inputs) => _cases.Add((
                new($"{Name(sum)}_batch{form}{(stride > count ? "_strided" : "")}", null, [
                    .. inputs,
                    .. stride > count ? [new Count(stride)] : (Argument[])[],
                    new Count(count),
                    new Numbers(kind, [count, .. sum.Outputs.SelectMany(output => output.Shape.Reverse())])]),
                byResult));
        }

        static Argument[] Parts(Numbers rows, Kind kind) =>
            [.. Enumerable.Range(0, 2)
                .Select(part => rows with { Kind = kind, Values = [.. rows.Values!.Where((_, k) => k % 2 == part)] })];
    }
}

/// <summary>One small request with every kind of sum in each language, for the quick suite.</summary>
public class SmallFormTests : EveryFormTests
{
    [Theory]
    [InlineData("gcc -O0"), InlineData("g++ -O0"), InlineData("gfortran -O0"), InlineData("python -O0")]
    public void Every_form_agrees_with_the_interpreter(string compiler) =>
        Check(compiler, "\"qbq g a\" --loop 1" + Everything + Nnlo);
}

[Trait("Suite", "Full")]
public class CFormTests : EveryFormTests
{
    private const string SmallTiles = " -DCG_TILES=1 -DCG_RUN_BYTES=128";

    [Theory]
    [InlineData("gcc -O3 -march=native", "gggg --loop 1" + Everything + Nnlo)]
    [InlineData("gcc -O2 -DCG_NO_DISPATCH" + SmallTiles, "6g --flows --expansion")]
    [InlineData("gcc -O1 -DCG_VECTOR_BYTES=64 -Wno-psabi", Mixed)]
    [InlineData("gcc -O0 -DCG_VECTOR_BYTES=64 -Wno-psabi" + SmallTiles, "8g")]
    [InlineData("gcc -O0 -DCG_VECTOR_BYTES=64 -Wno-psabi", "7g --nc 2")]
    [InlineData("g++ -O2 -march=native", "\"qbq 4g\"")]
    [InlineData("gcc -O0" + SmallTiles, "\"qbq ggg a\" --loop 1" + Everything)]
    [InlineData("gcc -O0 -DCG_PORTABLE", "\"u u~ > g g z\" --loop 2 --basis trace" + Everything + Nnlo)]
    [InlineData("gcc -O0", "\"e+ e- > mu+ mu-\" --loop 2" + Everything + Nnlo)]
    [InlineData("g++ -O3 -march=native", "\"u u~ > g a a\" --loop 1" + Everything)]
    [InlineData("g++ -O0 -DCG_PORTABLE" + SmallTiles, "\"u u > u u g g\"" + Everything)]
    [InlineData("g++ -O0", Mixed)]
    [InlineData("gcc -O0", "\"u u > u u a a\" --loop 1")]
    public void Every_form_agrees_with_the_interpreter(string compiler, string request) => Check(compiler, request);
}

[Trait("Suite", "Full")]
public class FortranFormTests : EveryFormTests
{
    [Theory]
    [InlineData("gfortran -O3 -march=native", "gggg --loop 1" + Everything + Nnlo)]
    [InlineData("gfortran -O2", Mixed)]
    [InlineData("gfortran -O0", "\"u u > u u a a\" --loop 1")]
    [InlineData("gfortran -O0 -fcheck=all,no-array-temps", "8g")]
    [InlineData("gfortran -O0 -fcheck=all,no-array-temps", "\"qbq ggg a\" --loop 1" + Everything)]
    [InlineData("gfortran -O0", "\"u u~ > g g z\" --loop 2 --basis trace" + Everything + Nnlo)]
    [InlineData("gfortran -O0", "\"e+ e- > mu+ mu-\" --loop 2" + Everything + Nnlo)]
    public void Every_form_agrees_with_the_interpreter(string compiler, string request) => Check(compiler, request);
}

/// <summary>Eleven partons, whose joins share their networks.</summary>
[Trait("Suite", "Full")]
public class ElevenPartonFormTests : EveryFormTests
{
    protected override int[] PointCounts => [2];

    [Theory]
    [InlineData("gcc -O0 -DCG_VECTOR_BYTES=64 -Wno-psabi", "11g --nc 2")]
    [InlineData("gfortran -O0", "\"qbq 9g\"")]
    public void Every_form_agrees_with_the_interpreter(string compiler, string request) => Check(compiler, request);
}

[Trait("Suite", "Full")]
public class PythonFormTests : EveryFormTests
{
    [Theory]
    [InlineData("python -O1 -march=native -Wall -Wextra -Werror", "gggg --loop 1" + Everything)]
    [InlineData("python -O0", Mixed)]
    [InlineData("python -O0", "\"qbq gg a\" --loop 1" + Everything + Nnlo)]
    [InlineData("python -O0", "\"u u~ > g z\" --loop 2 --basis trace" + Everything + Nnlo)]
    [InlineData("python -O0", "\"e+ e- > mu+ mu-\" --loop 2" + Everything + Nnlo)]
    public void Every_form_agrees_with_the_interpreter(string compiler, string request) => Check(compiler, request);
}
