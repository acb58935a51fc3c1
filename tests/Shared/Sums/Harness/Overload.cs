using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.InteropServices;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>
/// A method of the evaluator that the catalogue of sums promises, made callable on plain bytes. So a new sum is tested as
/// soon as a class has it.
/// </summary>
internal sealed class Overload
{
    private const double Nf = 4.5, Charge = 0.5;
    private static readonly double[] s_loopCharges = [0.7, -0.3], s_lineCharges = [0.6, -0.9, 0.2, 1.1];

    private readonly MethodInfo _declared;

    private Overload(SumMethod method)
    {
        Method = method;
        Inputs = [.. method.Inputs];
        if (method.Signature.Scalars.Contains(Scalar.PairWeights))
            Inputs = [new("weights", ListRole.Pairs), .. Inputs];
        _declared = typeof(ColorSumEvaluator).GetMethods().Single(IsThis);
    }

    /// <summary>The spans that it does not have are ignored. One that writes its results returns 0.</summary>
    public delegate Complex Invocation(
        ColorSumEvaluator sums,
        ReadOnlySpan<byte> input0,
        ReadOnlySpan<byte> input1,
        ReadOnlySpan<byte> input2,
        ReadOnlySpan<byte> input3,
        int stride,
        Span<byte> output0,
        Span<byte> output1);

    public static Overload[] All { get; } =
        [.. Catalogue.Signatures.SelectMany(SumMethod.Of).Select(method => new Overload(method))];

    public SumMethod Method { get; }

    /// <summary>The spans that it reads, weights included.</summary>
    public SumSpan[] Inputs { get; }

    public string Name => Method.Signature.UniqueName + Method.Name[Method.Signature.Name.Length..]
        + (Method.CallForm == CallForms.SplitBatch ? $" of {Method.Precision}" : "") + (Method.IsStrided ? ", strided" : "");

    public Invocation Invoke => field ??= Compile();

    public static IEnumerable<Overload> Of(ColorSumEvaluator sums)
    {
        HashSet<MethodInfo> overridden =
            [.. sums.GetType().GetMethods().Where(m => m.DeclaringType == sums.GetType()).Select(m => m.GetBaseDefinition())];
        return All.Where(overload => overridden.Contains(overload._declared));
    }

    /// <summary>The length of a span for one point, from the members that its dimensions name.</summary>
    public static int Size(ColorSumEvaluator sums, SumSpan span) => span.Shape.Aggregate(1, (size, dimension) =>
    {
        object? value = typeof(ColorSumEvaluator).GetProperty(dimension.Length.Split('.')[0])!.GetValue(sums);
        return size * (value is ICollection list ? list.Count : (int)value!);
    });

    /// <summary>The bytes of one entry of a span.</summary>
    public int EntrySize(SumSpan span) => Marshal.SizeOf(EntryOf(_declared.GetParameters().Single(p => p.Name == span.Name)));

    private static Type EntryOf(ParameterInfo span) => span.ParameterType.GenericTypeArguments[0];

    private bool IsThis(MethodInfo candidate)
    {
        ParameterInfo[] parameters = candidate.GetParameters();
        ParameterInfo[] spans =
            [.. parameters.Where(p => p.ParameterType.IsByRefLike && p.Name is not ("loopCharges" or "lineCharges"))];
        return candidate.IsVirtual && candidate.Name == Method.Name
            && spans.Select(span => span.Name).SequenceEqual(Inputs.Concat(Method.Outputs).Select(span => span.Name))
            && parameters.Any(p => p.Name == "lineCharges") == Method.Signature.Scalars.Contains(Scalar.LineCharges)
            && parameters.Any(p => p.Name == "stride") == Method.IsStrided
            && (EntryOf(spans[0]) == typeof(float)) == (Method.Precision == "float");
    }

    private Invocation Compile()
    {
        ParameterInfo[] general = typeof(Invocation).GetMethod("Invoke")!.GetParameters();
        ParameterExpression[] given = [.. general.Select(p => Expression.Parameter(p.ParameterType, p.Name))];
        Expression call = Expression.Call(given[0], _declared, _declared.GetParameters().Select(Argument));
        Expression result = call.Type == typeof(void)
            ? Expression.Block(call, Expression.Default(typeof(Complex)))
            : Expression.Convert(call, typeof(Complex));
        return Expression.Lambda<Invocation>(result, given).Compile();

        Expression Given(string name) => given.Single(parameter => parameter.Name == name);

        Expression Argument(ParameterInfo parameter) => parameter.Name switch
        {
            "nf" => Expression.Constant(Nf),
            "charge" => Expression.Constant(Charge),
            "loopCharges" => Expression.Convert(Expression.Constant(s_loopCharges), parameter.ParameterType),
            "lineCharges" => Expression.Call(typeof(Overload), nameof(LineCharges), [], given[0]),
            "i" => Expression.Constant(1),
            "j" => Expression.Property(given[0], nameof(ColorSumEvaluator.LegCount)),
            "stride" => Given("stride"),
            var name when Array.FindIndex(Inputs, input => input.Name == name) is >= 0 and var k =>
                Expression.Call(typeof(Overload), nameof(Read), [EntryOf(parameter)], Given($"input{k}")),
            var name => Expression.Call(
                typeof(Overload),
                nameof(Written),
                [EntryOf(parameter)],
                Given(name == Method.Outputs[0].Name ? "output0" : "output1")),
        };
    }

    private static ReadOnlySpan<double> LineCharges(ColorSumEvaluator sums) =>
        s_lineCharges.AsSpan(0, sums.TreeBasis[0].QuarkLines.Length);

    private static ReadOnlySpan<T> Read<T>(ReadOnlySpan<byte> bytes)
        where T : struct => MemoryMarshal.Cast<byte, T>(bytes);

    private static Span<T> Written<T>(Span<byte> bytes)
        where T : struct => MemoryMarshal.Cast<byte, T>(bytes);
}
