using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The methods of one sum. Each checks its arguments, then hands the sum's kernel to a driver of the runtime.</summary>
internal sealed class SumMembers(Sum sum, SumProgram program)
{
    private const string BatchLayout = "subamplitude i of point p lies at [i * points + p]";
    private const string StrideLayout = "subamplitude i of point p lies at [i * stride + p]";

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

    private Member ShortForm(Member member)
    {
        string[] omitted = ["nf", .. sum.Inputs.Where(input => input.IsQuarkLoop).Select(input => input.Name)];
        Argument[] arguments = [.. member.Arguments.Where(argument => !omitted.Contains(argument.Name))];
        return member with { Arguments = arguments, IsInherited = true };
    }

    private Member OnePoint()
    {
        (string type, string driver) = sum.Result switch
        {
            ResultKind.Real => ("double", "Real"),
            ResultKind.Complex => ("Complex", "RealPair"),
            ResultKind.Reals => ("double", "Reals"),
            ResultKind.Complexes => ("Complex", "RealPairs"),
            _ => ("Complex", "Vector"),
        };
        string run = $"Point.{driver}<{Kernel}>", bundle = Bundle(sum.Inputs.Select(input => input.Name));
        Argument[] arguments = [.. sum.Inputs.Select(Spanned), .. Extras];
        List<string> body = [.. sum.Inputs.Select(input => Call("Check.Length", input.Name, input.Size))];
        if (sum.Extra == Extra.Charges)
        {
            body.Add(Invariant($"Span<double> charges = stackalloc double[{program.Photons + 1}]"));
            body.Add("Charges.Fill(charges, charge, loopCharges)");
        }
        if (sum.OutputName is not { } output)
            return new(sum.Summary, type, sum.Name, arguments, [.. body, Call(run, bundle)]);

        body.Add(Call($"Check.Length<{type}>", output, sum.OutputLength));
        body.AddRange(Apart(type, output));
        body.Add(Call(run, bundle, output));
        return new(sum.Summary, "void", sum.Name, [.. arguments, new($"Span<{type}>", output)], [.. body]);
    }

    private Member Helicities()
    {
        SumInput[] inputs = sum.Inputs is [{ Name: "tree" } tree] ? [tree with { Name = "trees" }] : [.. sum.Inputs];
        string summary = $"The total of {sum.Name} over helicities, whose vectors lie one after another.";
        string bundle = Bundle(inputs.Select(input => Commas(input.Name, input.Size)));
        string[] body =
        [
            "int count = " + Call("Check.Multiple", inputs[0].Name, inputs[0].Size),
            .. inputs.Skip(1).Select(input => Call("Check.Length", input.Name, input.Size, "count")),
            Call($"Helicities.Sum<{Kernel}>", bundle, "count"),
        ];
        return new(summary, "double", sum.Name + "Sum", [.. inputs.Select(Spanned), .. Extras], body);
    }

    private Member[] Batches()
    {
        bool matrices = sum.OutputName is not null;
        string output = matrices ? "matrices" : "results";
        string bundle = Bundle(sum.Inputs.Select(input => Commas(input.Name, "stride", input.Size)));
        return WithAndWithoutStride(
            note: matrices ? "; entry e of point p goes to [e * points + p]" : "",
            inputs: [.. sum.Inputs.Select(input => (Spanned(input), input.Size))],
            output: new("Span<double>", output),
            points: matrices ? Call("Check.Multiple<double>", output, sum.OutputLength) : "results.Length",
            run: [.. Apart("double", output), Call($"Batch.Run<{Kernel}>", bundle, output)]);
    }

    private Member[] SplitBatches(string type)
    {
        int size = sum.Inputs[0].Size;
        Argument re = new($"ReadOnlySpan<{type}>", "re"), im = re with { Name = "im" };
        return WithAndWithoutStride(
            note: ", with its real and imaginary parts apart",
            inputs: [(re, size), (im, size)],
            output: new($"Span<{type}>", "results"),
            points: "results.Length",
            run:
            [
                $"Check.Apart<{type}, {type}>(re, results)",
                $"Check.Apart<{type}, {type}>(im, results)",
                Invariant($"SplitBatch.Run<{Kernel}>(re, im, {size}, stride, results)"),
            ]);
    }

    /// <summary>The method without a stride passes the number of points to the one with.</summary>
    private Member[] WithAndWithoutStride(
        string note, (Argument Span, int Size)[] inputs, Argument output, string points, string[] run)
    {
        string name = sum.Name + "Batch";
        Argument[] first = [.. inputs.Select(input => input.Span), .. Extras];
        string[] packed =
        [
            "int points = " + points,
            .. inputs.Select(input => Call("Check.Length", input.Span.Name, input.Size, "points")),
            Call(name, [.. first.Select(argument => argument.Name), "points", output.Name]),
        ];
        string[] strided =
        [
            "int points = " + points,
            .. inputs.Select(input => Call("Check.Rows", input.Span.Name, input.Size, "points", "stride")),
            .. run,
        ];
        return
        [
            new(Summary(BatchLayout), "void", name, [.. first, output], packed),
            new(Summary(StrideLayout), "void", name, [.. first, new("int", "stride"), output], strided),
        ];

        string Summary(string layout) => $"{sum.Name} of each point: {layout}{note}.";
    }

    private IEnumerable<string> Apart(string type, string output) =>
        sum.Inputs.Select(input => Call($"Check.Apart<Complex, {type}>", input.Name, output));

    /// <summary>The runtime's <c>Arguments</c>, from what constructs each of its inputs.</summary>
    private string Bundle(IEnumerable<string> inputs)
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
        return $"new() {{ {Commas([.. inputs.Select((input, k) => Invariant($"Input{k} = new({input})")), .. extra])} }}";
    }

    private static string Call(string method, params object[] arguments) => $"{method}({Commas(arguments)})";

    private static string Commas(params object[] items) => string.Join(", ", items.Select(item => Invariant($"{item}")));
}
