using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The methods of one sum. Each checks its arguments, then hands the sum's kernel to one of the runtime's drivers.</summary>
internal sealed class SumMembers(Sum sum, SumProgram program)
{
    private const string BatchLayout = "subamplitude i of point p lies at [i * points + p]";
    private const string StrideLayout = "subamplitude i of point p lies at [i * stride + p]";
    private static readonly Argument s_stride = new("int", "stride");

    private string Kernel => KernelWriter.NameOf(sum);

    private Argument[] Extras => sum.Extra switch
    {
        Extra.Nf => [new("double", "nf")],
        Extra.Charge => [new("double", "charge")],
        Extra.Charges => [new("double", "charge"), new("ReadOnlySpan<double>", "loopCharges")],
        Extra.Pair => [new("int", "i"), new("int", "j")],
        _ => [],
    };

    public IEnumerable<Member> All()
    {
        List<Member> members = [OnePoint()];
        if (sum.Forms.HasFlag(Forms.Helicities))
            members.Add(Helicities());
        if (sum.Forms.HasFlag(Forms.Batch))
            members.AddRange(Batches());
        if (sum.Forms.HasFlag(Forms.SplitBatch))
            members.AddRange([.. SplitBatches("double"), .. SplitBatches("float")]);
        return sum.HasShortForm ? members.SelectMany(member => (Member[])[member, ShortForm(member)]) : members;
    }

    private static Argument Spanned(SumInput input) => new("ReadOnlySpan<Complex>", input.Name);

    private Member ShortForm(Member member) => member with
    {
        Arguments = [.. member.Arguments.Where(a => a.Name != "nf" && !sum.Inputs.Any(input => input.IsQuarkLoop && input.Name == a.Name))],
        IsInherited = true,
    };

    private Member OnePoint()
    {
        Argument[] arguments = [.. sum.Inputs.Select(Spanned), .. Extras];
        List<string> body = [.. sum.Inputs.Select(input => Invariant($"Check.Length({input.Name}, {input.Size})"))];
        if (sum.Extra == Extra.Charges)
            body.AddRange([Invariant($"Span<double> charges = stackalloc double[{program.Photons + 1}]"), "Charges.Fill(charges, charge, loopCharges)"]);
        (string type, string driver) = sum.Result switch
        {
            ResultKind.Real => ("double", "Real"),
            ResultKind.Complex => ("Complex", "RealPair"),
            ResultKind.Reals => ("double", "Reals"),
            ResultKind.Complexes => ("Complex", "RealPairs"),
            _ => ("Complex", "Vector"),
        };
        string run = $"Point.{driver}<{Kernel}>({Bundle(sum.Inputs, input => input.Name)}";
        return sum.OutputName is not { } output
            ? new(sum.Summary, type, sum.Name, arguments, [.. body, run + ")"])
            : new(sum.Summary, "void", sum.Name, [.. arguments, new($"Span<{type}>", output)], [
                .. body, Invariant($"Check.Length<{type}>({output}, {sum.OutputLength})"), .. Apart(type, output), $"{run}, {output})"]);
    }

    private Member Helicities()
    {
        SumInput[] inputs = sum.Inputs is [{ Name: "tree" } tree] ? [tree with { Name = "trees" }] : [.. sum.Inputs];
        string summary = $"The total of {sum.Name} over helicities, whose vectors lie one after another.";
        return new(summary, "double", sum.Name + "Sum", [.. inputs.Select(Spanned), .. Extras], [
            Invariant($"int count = Check.Multiple({inputs[0].Name}, {inputs[0].Size})"),
            .. inputs.Skip(1).Select(input => Invariant($"Check.Length({input.Name}, {input.Size}, count)")),
            $"Helicities.Sum<{Kernel}>({Bundle(inputs, input => Invariant($"{input.Name}, {input.Size}"))}, count)"]);
    }

    private Member[] Batches()
    {
        var output = new Argument("Span<double>", sum.OutputName is null ? "results" : "matrices");
        return WithAndWithoutStride(
            sum.OutputName is null ? "" : "; entry e of point p goes to [e * points + p]",
            [.. sum.Inputs.Select(input => (Spanned(input), input.Size))],
            output,
            sum.OutputName is null ? "results.Length" : Invariant($"Check.Multiple<double>({output.Name}, {sum.OutputLength})"),
            [.. Apart("double", output.Name), $"Batch.Run<{Kernel}>({Bundle(sum.Inputs, input => Invariant($"{input.Name}, stride, {input.Size}"))}, {output.Name})"]);
    }

    private Member[] SplitBatches(string type) => WithAndWithoutStride(
        ", with its real and imaginary parts apart",
        [(new($"ReadOnlySpan<{type}>", "re"), sum.Inputs[0].Size), (new($"ReadOnlySpan<{type}>", "im"), sum.Inputs[0].Size)],
        new($"Span<{type}>", "results"),
        "results.Length",
        [
            $"Check.Apart<{type}, {type}>(re, results)",
            $"Check.Apart<{type}, {type}>(im, results)",
            Invariant($"SplitBatch.Run<{Kernel}>(re, im, {sum.Inputs[0].Size}, stride, results)"),
        ]);

    private Member[] WithAndWithoutStride(string note, (Argument Span, int Size)[] inputs, Argument output, string points, string[] run)
    {
        Argument[] first = [.. inputs.Select(input => input.Span), .. Extras];
        string summary = sum.Name + " of each point: ", name = sum.Name + "Batch";
        return
        [
            new($"{summary}{BatchLayout}{note}.", "void", name, [.. first, output], [
                "int points = " + points,
                .. inputs.Select(input => Invariant($"Check.Length({input.Span.Name}, {input.Size}, points)")),
                $"{name}({string.Join(", ", first.Select(argument => argument.Name))}, points, {output.Name})"]),
            new($"{summary}{StrideLayout}{note}.", "void", name, [.. first, s_stride, output], [
                "int points = " + points,
                .. inputs.Select(input => Invariant($"Check.Rows({input.Span.Name}, {input.Size}, points, stride)")),
                .. run]),
        ];
    }

    private IEnumerable<string> Apart(string type, string output) =>
        sum.Inputs.Select(input => $"Check.Apart<Complex, {type}>({input.Name}, {output})");

    /// <summary>The runtime's <c>Arguments</c>.</summary>
    private string Bundle(IEnumerable<SumInput> inputs, Func<SumInput, string> layout)
    {
        long partons = program.Process.Partons.Aggregate(0L, (mask, leg) => mask | 1L << (leg.Number - 1));
        string[] extra = sum.Extra switch
        {
            Extra.Nf => ["Parameters = [nf]"],
            Extra.Charge => [Invariant($"Parameters = [Math.Pow(charge, {program.Photons})]")],
            Extra.Charges => ["Parameters = charges"],
            Extra.Pair => [Invariant($"Choice = Check.Pair(i, j, {program.Process.Legs.Count}, partons: {partons})")],
            _ => [],
        };
        return $"new() {{ {string.Join(", ", inputs.Select((input, k) => Invariant($"Input{k} = new({layout(input)})")).Concat(extra))} }}";
    }
}
