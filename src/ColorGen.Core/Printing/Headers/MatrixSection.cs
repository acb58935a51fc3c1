using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Overviews;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Gives each matrix of the sums: its entries if they are few, and otherwise the command that prints them.</summary>
internal sealed class MatrixSection(SumProgram program)
{
    public IEnumerable<string> Lines()
    {
        yield return "MATRICES";
        yield return "For x in a basis X and y in Y, <x|y> is the sum over i and j of conj(x[i]) C(X, Y)[i,j] y[j], and C(Y, X) "
            + "is the conjugate transpose. A row or a column is headed by its slot. A long entry is named v1, v2 and so on.";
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

    private IEnumerable<string> Listed(ListedMatrix matrix)
    {
        ListedEntries entries = matrix.Entries!;
        string factor = entries.Factor == "1" ? "" : $", is {entries.Factor} times the entries below";
        string rule = entries.PermutedLegs.Count == 0 ? "" : $". {Rule(matrix)}";
        var layout = new MatrixLayout(matrix);
        return ["", $"{Title(matrix)}{factor}{rule}:", .. layout.Entries(), .. layout.Legend(program.Request.Nc)];
    }

    private static string Rule(ListedMatrix matrix)
    {
        IEnumerable<string> sets = matrix.Entries!.PermutedLegs
            .Select(legs => $"{{{string.Join(",", legs.Select(leg => Numbers.Whole(leg)))}}}");
        string where = matrix.Sum.Insertion == Insertion.None ? "two structures" : "two structures and the charges";
        return $"Permuting the legs {string.Join(" or ", sets)} alike in {where} keeps their entry, so the other rows "
            + "follow from these";
    }
}
