using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Fortran;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>
/// The source file of one request: its module, and an external function for each order that JAMPs come in. Fixed-form callers
/// then need neither USE nor a module path.
/// </summary>
internal sealed class ColorModule
{
    private readonly SumProgram _program;
    private readonly SortedDictionary<string, Caller> _callers = new(StringComparer.Ordinal);

    public ColorModule(SumRequest request, CancellationToken cancellation)
    {
        _program = SumCompiler.Compile(request, cancellation);
        Name = Names.For("sum", $"{request.Process}: {string.Join(';', request.TreeStructures ?? Enumerable.Empty<string>())}");
        Matrix = Limits.WithinRange(() => new ExactMatrix(_program.Bases[0].Basis));
    }

    public string Name { get; }

    /// <summary>The matrix that the module sums with.</summary>
    public ExactMatrix Matrix { get; }

    public bool IsCalled => _callers.Count > 0;

    /// <summary>Adds the function for JAMPs that fill these slots, and returns its name.</summary>
    public string Function(IReadOnlyList<int> slots, bool hasOrders)
    {
        string name = Names.For(hasOrders ? "pair" : "born", $"{Name}: {string.Join(',', slots)}");
        _callers[name] = new Caller(slots, hasOrders);
        return name;
    }

    public string Print()
    {
        string[] needed = _callers.Values.Any(caller => caller.HasOrders) ? ["Born", "Interference"] : ["Born"];
        SumProgram used = _program with { Sums = [.. _program.Sums.Where(entry => needed.Contains(entry.Sum.Name))] };
        var writer = new FortranWriter();
        foreach ((string name, Caller caller) in _callers)
            PrintFunction(writer, name, caller);
        return $"{FortranPrinter.Print(used, Name)}\n{writer}";
    }

    private void PrintFunction(FortranWriter writer, string name, Caller caller)
    {
        int count = caller.Slots.Count, size = _program.Bases[0].Basis.Count;
        bool inPlace = caller.Slots.SequenceEqual(Enumerable.Range(0, size));
        (string bra, string ket) = inPlace ? ("jamp(:, n)", "jamp(:, m)") : ("bra", "ket");
        string[] Placed(string tree, string order) => inPlace ? [] : [$"{tree} = 0", $"{tree}(slots) = jamp(:, {order})"];

        writer.Gap();
        writer.Comment(caller.HasOrders
            ? "The real part of the sum over colours of conj(JAMPs of order n) times JAMPs of order m."
            : "The sum over colours of |JAMPs|^2.");
        writer.Block($"function {name}({(caller.HasOrders ? "jamp, m, n" : "jamp")}) result(total)", () =>
        {
            writer.Lines("use, intrinsic :: iso_fortran_env, only: real64", $"use {Name}", "implicit none");
            writer.Lines($"complex(real64), intent(in) :: jamp({count}, *)");
            writer.Lines(caller.HasOrders ? "integer, intent(in) :: m, n" : "integer, parameter :: m = 1");
            writer.Lines("real(real64) :: total");
            if (!inPlace)
            {
                writer.Lines($"complex(real64) :: {(caller.HasOrders ? $"bra({size}), " : "")}ket({size})");
                writer.Lines($"integer :: slots({count})");
                writer.Data("slots", first: 1, columns: null, [.. caller.Slots.Select(slot => $"{slot + 1}")]);
            }
            writer.Lines(Placed(ket, "m"));
            string born = $"total = {Name}_born({ket})";
            if (!caller.HasOrders)
            {
                writer.Lines(born);
                return;
            }
            writer.Block("if (m == n) then", () => writer.Lines(born), "else");
            writer.Indented(() => writer.Lines([.. Placed(bra, "n"), $"total = real({Name}_interference({bra}, {ket}))"]));
            writer.Lines("end if");
        }, "end function");
    }

    private sealed record Caller(IReadOnlyList<int> Slots, bool HasOrders);
}
