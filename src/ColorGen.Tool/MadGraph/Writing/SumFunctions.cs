namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The functions that stand for MadGraph's colour loops. Each is added to a module, and its name is returned.</summary>
internal static class SumFunctions
{
    public static string Born(ColorModule module, ListedBasis basis) => Add(module, basis, new(
        "born", "The sum over colours of |JAMPs|^2.", "real", "jamp",
        [$"complex(real64), intent(in) :: jamp({basis.Slots.Count})"],
        ["jamp"],
        trees => [$"total = {module.Name}_born({trees[0]})"]));

    public static string Pair(ColorModule module, ListedBasis basis) => Add(module, basis, new(
        "pair", "The real part of the sum over colours of conj(JAMPs of order n) times JAMPs of order m.", "real", "jamp, m, n",
        [$"complex(real64), intent(in) :: jamp({basis.Slots.Count}, *)", "integer, intent(in) :: m, n"],
        ["jamp(:, n)", "jamp(:, m)"],
        trees =>
        [
            $"if (m == n) total = {module.Name}_born({trees[0]})",
            $"if (m /= n) total = real({module.Name}_interference({trees[0]}, {trees[1]}))",
        ]));

    public static string Interference(ColorModule module, ListedBasis basis) => Add(module, basis, new(
        "interference", "The sum over colours of conj(bra) times ket.", "complex", "bra, ket",
        [$"complex(real64), intent(in) :: bra({basis.Slots.Count}), ket({basis.Slots.Count})"],
        ["bra", "ket"],
        trees => [$"total = {module.Name}_interference({trees[0]}, {trees[1]})"]));

    private static string Add(ColorModule module, ListedBasis basis, Function function) =>
        module.Add(function.Kind, string.Join(',', basis.Slots), (writer, name) =>
        {
            writer.Comment(function.Summary);
            writer.Block($"recursive function {name}({function.Arguments}) result(total)", () =>
            {
                writer.Lines("use, intrinsic :: iso_fortran_env, only: real64", $"use {module.Name}", "implicit none");
                writer.Lines([.. function.Declarations, $"{function.Type}(real64) :: total"]);
                string[] trees = function.Jamps;
                if (!basis.Slots.SequenceEqual(Enumerable.Range(0, module.Size)))
                {
                    trees = [.. trees.Select((_, k) => $"trees(:, {k + 1})")];
                    writer.Lines($"complex(real64) :: trees({module.Size}, {trees.Length})");
                    writer.Lines($"integer :: slots({basis.Slots.Count})");
                    writer.Data("slots", first: 1, columns: null, [.. basis.Slots.Select(slot => $"{slot + 1}")]);
                    writer.Lines(["trees = 0", .. function.Jamps.Select((jamps, k) => $"trees(slots, {k + 1}) = {jamps}")]);
                }
                writer.Lines([Banner.Call, .. function.Sum(trees)]);
            }, "end function");
        });

    /// <param name="Kind">A word for its name.</param>
    /// <param name="Summary">Its comment.</param>
    /// <param name="Type">That of its result.</param>
    /// <param name="Arguments">Their list.</param>
    /// <param name="Declarations">Those of the arguments.</param>
    /// <param name="Jamps">The vectors that it sums, in MadGraph's order.</param>
    /// <param name="Sum">The statements that set the result, given those vectors in the module's order.</param>
    private sealed record Function(
        string Kind, string Summary, string Type, string Arguments, string[] Declarations, string[] Jamps,
        Func<string[], string[]> Sum);
}
