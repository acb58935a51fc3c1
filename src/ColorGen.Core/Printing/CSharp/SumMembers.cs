using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The methods of one sum. Each checks its arguments, then hands the sum's kernel to a driver of the runtime.</summary>
internal sealed class SumMembers(Sum sum, SumProgram program)
{
    private string Kernel => KernelWriter.NameOf(sum);

    private bool HasWidePoint => program.Sums.First(entry => ReferenceEquals(entry.Sum, sum)).Kernel.WidePoint is not null;

    public IEnumerable<Member> All()
    {
        var docs = new SumDocs(dimension => program.Lengths[dimension]);
        foreach (SumMethod method in SumMethod.Of(sum.Signature))
        {
            Member member = method.Declare(docs);
            member = member with { Body = [.. Body(method, member)] };
            yield return member;
            if (sum.HasShortForm)
                yield return member.Shortened() with { IsInherited = true };
        }
    }

    private IEnumerable<string> Body(SumMethod method, Member member) => method switch
    {
        // Two partons have no triples, and no driver takes a kernel without results.
        { IsBatch: true } when sum.ResultCount == 0 => OutputLengths(method),
        { CallForm: CallForms.Point } when sum.ResultCount == 0 => PointChecks(method),
        { CallForm: CallForms.Point } => ForChannel(method, [.. OnePoint(method)]),
        { CallForm: CallForms.Helicities } => ForChannel(method, [.. Helicities(method)]),
        { IsStrided: true } => ForChannel(method, [.. Strided(method)]),
        _ => Packed(method, member),
    };

    /// <summary>
    /// In a family, what is indexed by legs, pairs, triples or quark lines goes into the kernel's order before the driver runs,
    /// which is the last statement, and back into the channel's order after it. Subamplitudes pass as they are.
    /// </summary>
    private string[] ForChannel(SumMethod method, string[] statements)
    {
        if (!program.ServesChannels)
            return statements;
        IEnumerable<string> before =
            from own in sum.Scalars
            where own.Scalar == Scalar.LineCharges || own.Scalar == Scalar.PairWeights
            let order = own.Scalar == Scalar.LineCharges ? "LineOrder" : "PairOrder"
            select Call($"channel.{order}.ToKernel", Call("parameters.Slice", own.First, own.Count));
        if (sum.Signature.TakesPair)
            before = before.Append("(i, j) = (channel.KernelLeg(i), channel.KernelLeg(j))");
        IEnumerable<string> after =
            from output in method.Outputs
            where output.LegAxis is not null
            let order = (output.LegAxis as ListRole)?.Item ?? "Leg"
            select Call($"channel.{order}Order.{(output.Shape.Length == 2 ? "MatrixFromKernel" : "FromKernel")}", output.Name);
        return [.. statements.Take(statements.Length - 1), .. before, statements[^1], .. after];
    }

    private IEnumerable<string> PointChecks(SumMethod method) =>
    [
        .. method.Inputs.Select(input => Call("Check.Length", input.Name, Size(input))),
        .. OutputLengths(method),
        .. Apart(method),
    ];

    private IEnumerable<string> OnePoint(SumMethod method) =>
    [
        .. PointChecks(method),
        .. SetParameters(),
        Call(
            HasWidePoint
                ? $"WidePoint.{PointDriver}<{Kernel}, {KernelWriter.WidePointOf(sum)}>"
                : $"Point.{PointDriver}<{Kernel}>",
            [Bundle(method.Inputs.Select(input => input.Name)), .. method.Outputs.Select(output => output.Name)]),
    ];

    private string PointDriver => sum.Result switch
    {
        ResultKind.Real => "Real",
        ResultKind.Complex => "ComplexNumber",
        ResultKind.Reals => "Reals",
        ResultKind.Complexes => "ComplexNumbers",
        _ => "Vector",
    };

    private IEnumerable<string> Helicities(SumMethod method)
    {
        SumSpan first = method.Inputs[0];
        string bundle = Bundle(method.Inputs.Select(input => Commas(input.Name, Size(input))));
        return
        [
            "int count = " + Call("Check.Multiple", first.Name, Size(first)),
            .. method.Inputs.Skip(1).Select(input => Call("Check.Length", input.Name, Size(input), "count")),
            .. OutputLengths(method),
            .. Apart(method),
            .. SetParameters(),
            Call($"Helicities.Sum<{Kernel}>", [bundle, "count", .. method.Outputs.Select(output => output.Name)]),
        ];
    }

    /// <summary>
    /// The body of a batch without a stride. It calls the strided overload, with the number of points as the stride.
    /// </summary>
    private IEnumerable<string> Packed(SumMethod method, Member member)
    {
        string[] names = [.. member.Arguments.Select(argument => argument.Name)];
        return
        [
            "int points = " + Points(method),
            .. method.Inputs.Select(input => Call("Check.Length", input.Name, Size(input), "points")),
            Call(method.Name, [.. names.Take(names.Length - 1), "points", names[^1]]),
        ];
    }

    private IEnumerable<string> Strided(SumMethod method)
    {
        string output = method.Outputs[0].Name;
        string bundle = Bundle(method.Inputs.Select(input => Commas(input.Name, "stride", Size(input))));
        return
        [
            "int points = " + Points(method),
            .. method.Inputs.Select(input => Call("Check.Rows", input.Name, Size(input), "points", "stride")),
            .. Apart(method),
            .. SetParameters(),
            method.CallForm == CallForms.SplitBatch
                ? Call($"SplitBatch.Run<{Kernel}>", "re", "im", sum.Inputs[0].Size, "stride", output)
                : Call($"Batch.Run<{Kernel}>", bundle, output),
        ];
    }

    private string Points(SumMethod method) => method.Outputs[0] switch
    {
        { Shape: [] } results => results.Name + ".Length",
        var results => Call($"Check.Multiple<{method.Number}>", results.Name, Size(results)),
    };

    private IEnumerable<string> OutputLengths(SumMethod method) =>
        method.Outputs.Select(output => Call($"Check.Length<{method.Number}>", output.Name, Size(output)));

    /// <summary>The checks that no output overlaps an input or an earlier output.</summary>
    private IEnumerable<string> Apart(SumMethod method)
    {
        string check = $"Check.Apart<{method.InputNumber}, {method.Number}>";
        IEnumerable<string> leading = sum.Signature.Scalars.Where(scalar => scalar.Leads).Select(NameOf);
        List<string> earlier = [.. leading, .. method.Inputs.Select(input => input.Name)];
        foreach (SumSpan output in method.Outputs)
        {
            foreach (string span in earlier)
                yield return Call(check, span, output.Name);
            earlier.Add(output.Name);
        }
    }

    /// <summary>Whether each scalar is one parameter, so that a collection expression can pass them all.</summary>
    private bool ListsParameters => sum.Signature.Scalars.All(scalar => scalar.Arguments is [{ Type: ArgumentType.Real }]);

    private IEnumerable<string> SetParameters()
    {
        if (ListsParameters)
            yield break;
        yield return Invariant($"Span<double> parameters = stackalloc double[{sum.ParameterCount}]");
        foreach ((Scalar scalar, int first, int count) in sum.Scalars)
        {
            string own = Call("parameters.Slice", first, count);
            yield return scalar.Arguments[^1].Type switch
            {
                ArgumentType.Real => Invariant($"parameters[{first}] = {Parameter(scalar)}"),
                ArgumentType.Reals => Call("Charges.Copy", NameOf(scalar), own),
                ArgumentType.Complexes => Call("Check.Parts", NameOf(scalar), own),
                _ => Call("Charges.Fill", own, scalar.HasCharge ? "charge" : 1, NameOf(scalar)),
            };
        }
    }

    private static string NameOf(Scalar scalar) => scalar.Arguments[^1].Name;

    private string Parameter(Scalar scalar) =>
        scalar.Rule == ParameterRule.ChargePower ? Call("Math.Pow", NameOf(scalar), program.Photons) : NameOf(scalar);

    /// <summary>The runtime's <c>Arguments</c>, from what constructs each of its inputs.</summary>
    private string Bundle(IEnumerable<string> inputs)
    {
        List<string> fields = [.. inputs.Select((input, k) => Invariant($"Input{k} = new({input})"))];
        if (!ListsParameters)
            fields.Add("Parameters = parameters");
        else if (sum.Scalars.Count > 0)
            fields.Add($"Parameters = [{Commas([.. sum.Signature.Scalars.Select(Parameter)])}]");
        if (sum.Signature.TakesPair)
            fields.Add("Choice = " + Call("Check.Case", "i", "j", program.Process.Legs.Count, "Data.PairCases"));
        return $"new() {{ {Commas([.. fields])} }}";
    }

    private int Size(SumSpan span) => span.Shape.Aggregate(1, (size, dimension) => size * program.Lengths[dimension]);

    private static string Call(string method, params object[] arguments) => $"{method}({Commas(arguments)})";

    private static string Commas(params object[] items) => string.Join(", ", items.Select(item => Invariant($"{item}")));
}
