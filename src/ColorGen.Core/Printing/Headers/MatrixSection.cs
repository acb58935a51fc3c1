using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Overviews;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Lays out each matrix: a grid of letters, and the polynomial in N that each letter stands for.</summary>
internal sealed class MatrixSection(SumProgram program)
{
    // None of these can be taken for a tensor, a digit or N.
    private const string Letters = "abceghjkmpqrsuvwyz";

    public IEnumerable<string> Lines()
    {
        yield return "MATRICES";
        yield return "For x in a basis X and y in Y, <x|y> is the sum over a and b of conj(x[a]) C(X, Y)[a,b] y[b], and C(Y, X) "
            + $"is the conjugate transpose. An entry is given {(program.Overview.IsForAnyN ? "for any N, and then " : "")}"
            + Invariant($"for N = {program.Request.Nc}.");
        IReadOnlyList<ListedMatrix> matrices = program.Overview.Matrices;
        foreach (string line in matrices.Where(matrix => matrix.Entries is not null).SelectMany(Listed))
            yield return line;
        if (program.Sums.Any(entry => entry.Sum.Name == "ApplyExchange") && program.Process.Partons.Count >= 2)
        {
            int size = program.Lengths[BasisRole.Full];
            yield return "";
            yield return "This prints row 0 of the matrix by which Ti.Tj acts on Full. --pair takes any coloured legs.";
            yield return Invariant($"  E(Full, Full), {size} x {size}:");
            yield return "    " + MatrixCommand.OfExchange(program);
        }

        ListedMatrix[] large = [.. matrices.Where(matrix => matrix.Entries is null)];
        if (large.Length == 0)
            yield break;
        yield return "";
        if (large is [{ Bra.Basis.Count: > Limits.GluonOrders } huge])
        {
            yield return $"{Title(huge)}, is too large to print. ApplyMatrix of a unit vector gives one of its rows.";
            yield break;
        }
        yield return MatrixCommand.Explanation(program.Request, large.Select(matrix => matrix.Sum));
        foreach (IGrouping<Signature, ListedMatrix> ofSum in large.GroupBy(matrix => matrix.Sum))
        {
            yield return $"  {string.Join("; ", ofSum.Select(Title))}:";
            yield return "    " + MatrixCommand.Of(program, ofSum.Key);
        }
    }

    private static string Title(ListedMatrix matrix)
    {
        string between = matrix.Sum.Insertion switch
        {
            Insertion.None => "",
            Insertion.Pair => " with Ti.Tj between the two",
            Insertion.Tripole => " with f(a,b,c) Ti^a Tj^b Tk^c between the two",
            _ => " with half of (Ti.Tj)(Tk.Tl) + (Tk.Tl)(Ti.Tj) between the two",
        };
        (NamedBasis bra, NamedBasis ket, _) = matrix;
        return Invariant($"C({bra.Name}, {ket.Name}){between}, {bra.Basis.Count} x {ket.Basis.Count}");
    }

    private static IEnumerable<string> Listed(ListedMatrix matrix)
    {
        ListedEntries entries = matrix.Entries!;
        yield return "";
        yield return Title(matrix) + (entries.PermutedLegs.Count == 0 ? ":" : $". {Rule(matrix)}");
        foreach (ListedGrid grid in entries.Grids)
        {
            if (grid.Operators.Count > 0)
                yield return $"  {string.Join(" and ", grid.Operators)}:";
            foreach (string line in Grid(grid.Rows, entries))
                yield return line;
        }
        if (entries.Factor != "1")
            yield return $"  K = {entries.Factor}";
        for (int k = 0; k < entries.Values.Count; k++)
            yield return $"  {Name(k + 1, entries)} = {Equation(entries.Values[k], entries.Factor != "1")}";
    }

    private static string Rule(ListedMatrix matrix)
    {
        IEnumerable<string> sets = matrix.Entries!.PermutedLegs
            .Select(legs => $"{{{string.Join(",", legs.Select(leg => Numbers.Whole(leg)))}}}");
        string where = matrix.Sum.Insertion == Insertion.None ? "two structures" : "two structures and the charges";
        return $"Permuting the legs {string.Join(" or ", sets)} alike in {where} keeps their entry, so the other rows "
            + "follow from:";
    }

    private static string Equation(ListedValue value, bool hasFactor)
    {
        string general = !hasFactor ? value.Polynomial : value.Polynomial switch
        {
            "1" => "K",
            "-1" => "-K",
            var whole when whole.All(letter => letter is '-' or (>= '0' and <= '9')) => $"{whole} K",
            var polynomial => $"K ({polynomial})",
        };
        return general == value.AtNc ? general : $"{general} = {value.AtNc}";
    }

    /// <summary>Short rows stand under the numbers of their columns. Each line of a long one says where it starts.</summary>
    private static IEnumerable<string> Grid(EquatableList<ListedRow> rows, ListedEntries entries)
    {
        (int width, int inLine) = entries.Values.Count <= Letters.Length ? (3, 24) : (5, 12);
        int columns = rows[0].Cells.Count;
        string Line(string start, IEnumerable<string> cells) => start + string.Concat(cells.Select(cell => cell.PadLeft(width)));

        if (columns <= inLine)
            yield return Line(new string(' ', 10), Arrays.Of(columns, column => Numbers.Whole(column)));
        foreach (ListedRow row in rows)
        {
            string[] cells = [.. row.Cells.Select(cell => Name(cell, entries))];
            for (int first = 0; first < columns; first += inLine)
            {
                string start = columns <= inLine ? "" : Invariant($", from column {first,3}");
                yield return Line(Invariant($"  row {row.Slot,3}{start}:"), cells.Skip(first).Take(inLine));
            }
        }
    }

    private static string Name(int cell, ListedEntries entries) =>
        cell == 0 ? "0"
        : cell < 0 ? "-" + Name(-cell, entries)
        : entries.Values.Count <= Letters.Length ? Letters[cell - 1].ToString()
        : Invariant($"c{cell}");
}
