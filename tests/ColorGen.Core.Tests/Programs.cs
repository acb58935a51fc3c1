using System.Collections.Concurrent;
using System.Numerics;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests;

/// <summary>Requests that between them reach every kind of operation, group and stabiliser.</summary>
internal static class Programs
{
    private static readonly Dictionary<string, SumRequest> s_requests = new()
    {
        ["no colour"] = WithNnlo(new("e+ e- > a a") { Loop = 1 }),
        ["quark pair"] = WithNnlo(new("qbq") { Loop = 2 }),
        ["traces"] = WithNnlo(new("qbq a gg") { Loop = 2, Basis = BasisKind.Trace }),
        ["gluons"] = WithNnlo(new("5g") { Loop = 2 }),
        ["singular blocks"] = new("qbq 4g") { Loop = 1, Nc = 2 },
        ["large blocks"] = new("7g") { Nc = 5 },
        ["photons"] = new("qbq gg aa") { Loop = 1 },
        ["photons on two lines"] = new("qbq qbq aa") { Loop = 1 },
        ["stabilisers"] = new("6g") { Loop = 1, Basis = BasisKind.Trace, Normalization = Normalization.Half },
        ["identical lines"] = new("qbq qbq gg"),
        ["three lines"] = new("u~ u d~ d s~ s g") { Loop = 1, Basis = BasisKind.Trace },
        ["complex"] = WithNnlo(new("gggg")) with
        {
            Loop = 1,
            TreeStructures = new(
                ["f(1,2,x) d(x,3,4)", "Tr(1,2,3,4)", "I Tr(1,2,3,4) + 1/Nc Tr(1,2) Tr(3,4)", "f(1,3,x) f(x,2,4)"]),
            LoopStructures = new(["Nc Tr(1,3,2,4)", "f(1,2,x) Tr(x,3,4)"]),
        },
        ["vanishing"] = WithNnlo(new("ggg")) with
        {
            Loop = 1,
            TreeStructures = new(["Tr(1) Tr(2,3)"]),
            LoopStructures = new(["f(1,2,3) + f(2,1,3)"]),
        },
    };

    private static readonly ConcurrentDictionary<SumRequest, Lazy<SumProgram>> s_programs = new();

    public static TheoryData<string> Names => [.. s_requests.Keys];

    public static IEnumerable<SumProgram> All => s_requests.Keys.Select(Compiled);

    public static SumProgram Compiled(string name) =>
        Of(s_requests[name] with { Correlators = true, Flows = true, Expansion = true });

    /// <summary>The program of any request. It is compiled once, however many tests read it.</summary>
    public static SumProgram Of(SumRequest request) =>
        s_programs.GetOrAdd(request, _ => new(() => SumCompiler.Compile(request, default))).Value;

    public static Complex[][] RandomInputs(Sum sum)
    {
        var random = new Random(7);
        Complex Next() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        return [.. sum.Inputs.Select(input => Arrays.Of(input.Size, _ => Next()))];
    }

    public static void AssertClose(Complex[] expected, Complex[] actual)
    {
        double size = expected.Select(Complex.Abs).Append(1).Max();
        Assert.Equal(expected, actual, (a, b) => Complex.Abs(a - b) <= 1e-12 * size);
    }

    private static SumRequest WithNnlo(SumRequest request) =>
        request with { LoopCorrelators = true, DoubleCorrelators = true, Exchange = true };
}
