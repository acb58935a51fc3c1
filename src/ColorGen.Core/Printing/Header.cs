using System.Text.RegularExpressions;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing;

/// <summary>What a generated file says about itself, in lines that are safe in a comment of any language.</summary>
public static class Header
{
    private const int Width = 110, ListedSlots = 24, ListedRows = 6;
    private const string Unsafe = @"[^ -~]|\\|\*(?=/)|/(?=\*)";

    public static IEnumerable<string> Lines(SumProgram program) => Introduction(program)
        .Concat(program.Bases.Where(basis => basis.Basis.Count > 0).GroupBy(basis => basis.Basis).SelectMany(Slots))
        .Concat(Matrix(program.Bases[0].Basis))
        .Concat(["", "Operations for one point, each on a real and an imaginary part at once:"])
        .Concat(program.Sums.Select(sum => Invariant($"  {sum.Sum.UniqueName,-22}{sum.Kernel.Operations,12:N0}")))
        .SelectMany(line => Wrapped(Plain(line)));

    private static string[] Introduction(SumProgram program) =>
    [
        Invariant($"Colour sums for {program.Process}, with N = {program.Request.Nc} colours. Written by ColorGen; do not edit."),
        "",
        "Legs: " + string.Join(", ", program.Process.Legs.Select(leg => Invariant($"{leg.Number} = {leg.Name}"))) + ".",
        $"Generators have Tr(a,b) = {(program.Request.Normalization == Normalization.Half ? "delta/2" : "delta")}. "
            + "T(a...,i,j) runs from outgoing quark i to outgoing antiquark j.",
        "The sums carry no couplings, averages or symmetry factors.",
    ];

    private static IEnumerable<string> Slots(IGrouping<Basis, NamedBasis> names)
    {
        Basis basis = names.Key;
        yield return "";
        yield return Invariant($"{string.Join(", ", names.Select(name => name.Name))}: {basis.Count:N0} ")
            + (basis.Count == 1 ? "slot." : "slots.");
        for (int slot = 0; slot < basis.Count && basis.Count <= ListedSlots; slot++)
            yield return Invariant($"  {slot,2}  A({string.Join(",", basis.Legs(slot))})  {basis.Text(slot)}");
    }

    private static IEnumerable<string> Matrix(Basis tree)
    {
        if (tree.Count > ListedRows || ExactRows(tree) is not { } matrix)
            return [];
        var entries = new Dictionary<MatrixEntry, int>();
        string Name(MatrixEntry entry) => Invariant($"  c{entries.Number(entry) + 1,-2}");
        string[] rows = Array.ConvertAll(matrix, row => string.Concat(row.Select(Name)));
        IEnumerable<string> values = entries.Select(entry => Invariant($"  c{entry.Value + 1} = {Text(entry.Key)}"));
        return ["", "The colour matrix of the tree:", .. rows, .. values];
    }

    /// <summary>Null if the matrix is out of reach. The sums may not be, as they can go by way of single traces.</summary>
    private static MatrixEntry[][]? ExactRows(Basis tree)
    {
        try
        {
            return Arrays.Of<MatrixEntry[]>(tree.Count, new ColorMatrix(tree, tree).Row);
        }
        catch (Exception fault) when (fault is OverflowException or RequestException)
        {
            return null;
        }
    }

    private static string Text(MatrixEntry entry) =>
        entry.Imaginary.IsZero ? entry.Real.ToString() : $"{entry.Real} + I ({entry.Imaginary})";

    /// <summary>A user's structure may hold line breaks, any script, a backslash, or what opens or ends a comment.</summary>
    private static string Plain(string line) => Regex.Replace(line.TrimEnd(), Unsafe, match => match.Value[0] switch
    {
        '*' or '/' => match.Value + " ",
        var c when char.IsWhiteSpace(c) => " ",
        var c => Invariant($"U+{(int)c:X4}"),
    });

    private static IEnumerable<string> Wrapped(string line)
    {
        const string Indent = "        ";
        string indent = "";
        int start = 0;
        for (; line.Length - start > Width - indent.Length; indent = Indent)
        {
            int room = Width - indent.Length, space = line.LastIndexOf(' ', start + room, room / 2);
            int end = space < 0 ? start + room : space;
            yield return (indent + line.Substring(start, end - start)).TrimEnd();
            start = space < 0 ? end : end + 1;
        }
        yield return indent + line.Substring(start);
    }
}
